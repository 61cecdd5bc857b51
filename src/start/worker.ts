import { loadProgram } from './load.js';

loadProgram().program.serveAsWorker();

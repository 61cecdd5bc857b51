import { loadProgram } from './load.js';

loadProgram('program', 'tuned').serveAsWorker();

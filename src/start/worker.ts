import { loadProgram } from './load.js';

loadProgram('tuned').serveAsWorker();

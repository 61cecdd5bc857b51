import { loadProgram } from './load.js';

loadProgram('ctags').serveAsWorker();

import { loadProgram } from './load.js';

void loadProgram('inverter').serveAsWorker();

import { loadProgram } from './load.js';

// Exiting outright saves waiting for workers and freeing the heap. All output is written synchronously.
loadProgram('plain').runCommand(process.argv.slice(2)).then(process.exit);

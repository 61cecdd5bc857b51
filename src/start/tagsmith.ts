import { loadProgram } from './load.js';

// Exiting outright saves waiting for workers and freeing the heap. All output is written synchronously.
loadProgram().program.runCommand(process.argv.slice(2)).then(process.exit);

import { loadProgram, rootFor } from './load.js';

const args = process.argv.slice(2);
// Exiting outright saves waiting for workers and freeing the heap. All output is written synchronously.
loadProgram(rootFor(args)).runCommand(args).then(process.exit);

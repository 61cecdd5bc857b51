// The entry point of the executable.
import { encodeUtf8 } from '../tags/byte-string.js';
import { main } from './main.js';
import { processTerminal } from './terminal.js';

// Exiting outright saves waiting for workers and freeing the heap. All output is written synchronously.
process.exit(await main(process.argv.slice(2).map(encodeUtf8), processTerminal()));

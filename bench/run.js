// Races Tagsmith against the installed peers.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { freshness } from './freshness.js';
import { queries } from './queries.js';
import { server } from './server.js';
import { oneFile, tagging } from './tagging.js';

const BENCHMARKS = { tagging, 'one-file': oneFile, queries, freshness, server };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '5' },
    only: { type: 'string', default: Object.keys(BENCHMARKS).join() },
  },
});
// npm runs scripts in the package's folder, not the user's.
const folders = positionals.map((folder) => path.resolve(process.env.INIT_CWD ?? '.', folder));
const chosen = values.only.split(',');

if (folders.length === 0 || !folders.every(fs.existsSync) || !chosen.every((name) => name in BENCHMARKS)) {
  console.error(`usage: npm run bench -- [--runs N] [--only ${Object.keys(BENCHMARKS).join()}] FOLDER...`);
  process.exit(2);
}
console.log(`Median wall time, peak memory and time relative to the first row, over ${values.runs} runs`);
for (const folder of folders) for (const name of chosen) await BENCHMARKS[name](folder, Number(values.runs));

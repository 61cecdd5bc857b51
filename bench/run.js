// Races Tagsmith against the installed peers.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { folderOf } from '../accuracy/corpora.js';
import { SetupError } from '../accuracy/programs.js';
import { drawChart } from './chart.js';
import { freshness } from './freshness.js';
import { inversion } from './inversion.js';
import { queries } from './queries.js';
import { scaling } from './scaling.js';
import { server } from './server.js';
import { headline, oneFile, tagging } from './tagging.js';

const ON_FOLDERS = { headline, tagging, 'one-file': oneFile, queries, freshness, server };
/** These make their own input. */
const STANDALONE = { scaling, inversion };
const BENCHMARKS = { ...STANDALONE, ...ON_FOLDERS };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '5' },
    chart: { type: 'string' },
    only: { type: 'string' },
  },
});
const folders = positionals.map((name) => {
  try {
    return folderOf(name);
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(error.message);
    return process.exit(2);
  }
});
const chosen = values.only?.split(',') ?? Object.keys(folders.length > 0 ? BENCHMARKS : STANDALONE);
const onFolders = chosen.filter((name) => name in ON_FOLDERS);

if ((folders.length === 0 && onFolders.length > 0) || !chosen.every((name) => name in BENCHMARKS)) {
  console.error(
    `usage: npm run bench -- [--runs N] [--chart FILE.svg] [--only ${Object.keys(BENCHMARKS).join()}] [CORPUS | FOLDER]...`,
  );
  process.exit(2);
}
console.log(`Median wall time, peak memory and time relative to the first row, over ${values.runs} runs`);
for (const name of chosen) STANDALONE[name]?.(Number(values.runs));
const rows = [];
for (const folder of folders) {
  for (const name of onFolders) {
    const row = await BENCHMARKS[name](folder, Number(values.runs));
    if (row) rows.push(row);
  }
}
if (values.chart && rows.length > 0) drawChart(path.resolve(process.env.INIT_CWD ?? '.', values.chart), rows);

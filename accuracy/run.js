// Scores Tagsmith, and Universal Ctags if it is installed, against each language's own parser. With --jumps, scores the
// language server against each language's compiler.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { CORPORA, folderOf, isCorpus } from './corpora.js';
import { jumpsByTags, jumpsFrom } from './jumps.js';
import { truthOf } from './oracles.js';
import { outputOf, SetupError, succeeds, withFolder } from './programs.js';
import { score, tagsByFile } from './score.js';
import { usesIn } from './uses.js';

const USAGE = `usage: npm run accuracy -- [--jumps] [--verbose] [--min PERCENT] (CORPUS | FOLDER)...
corpora: ${Object.keys(CORPORA).join(' ')}`;
const TAGSMITH = [process.execPath, fileURLToPath(new URL('../bin/tagsmith.js', import.meta.url)), 'ctags'];
const UNIVERSAL_CTAGS = ['ctags-universal'];

function tagsFileOf(tagger, folder) {
  return withFolder(os.tmpdir(), (scratch) => {
    const file = path.join(scratch, 'tags');
    outputOf([...tagger, '--options=NONE', '-n', '-R', '-f', file, '.'], { cwd: folder });
    return fs.readFileSync(file);
  });
}

const tagsOf = (tagger, folder) => tagsByFile(tagsFileOf(tagger, folder));

const figures = ({ recall, precision }) => `recall ${recall.toFixed(2)}%, precision ${precision.toFixed(2)}%`;

/** Prints the scores of some code, and returns the lower of Tagsmith's. */
function measureTags(name, isVerbose) {
  const folder = folderOf(name);
  const truth = truthOf(folder, { isUnchanging: isCorpus(name) });
  const ours = score(truth, tagsOf(TAGSMITH, folder));
  console.log(`${name}: ${ours.definitions} definitions in the ${truth.length} files that parse`);
  console.log(`  Tagsmith         ${figures(ours)}`);
  if (isVerbose) {
    for (const place of ours.missed) console.log(`    missed ${place}`);
    for (const place of ours.wrong) console.log(`    wrong  ${place}`);
  }
  if (succeeds([...UNIVERSAL_CTAGS, '--version'])) {
    console.log(`  Universal Ctags  ${figures(score(truth, tagsOf(UNIVERSAL_CTAGS, folder)))}`);
  }
  return Math.min(ours.recall, ours.precision);
}

/** Prints how often the first jump is right, and returns that for the names that the project defines. */
async function measureJumps(name, isVerbose) {
  const folder = folderOf(name);
  const jumps = await jumpsFrom(usesIn(folder, { isUnchanging: isCorpus(name) }), folder);
  const percentRight = (some) => (100 * some.filter(({ isRight }) => isRight).length) / Math.max(1, some.length);
  const inside = percentRight(jumps.filter(({ sort }) => sort !== 'outside'));
  console.log(`${name}: the first jump is right for ${inside.toFixed(1)}% of the project's own names`);
  for (const wanted of ['local', 'name', 'member', 'outside']) {
    const some = jumps.filter(({ sort }) => sort === wanted);
    console.log(`  ${wanted.padEnd(9)}${percentRight(some).toFixed(1)}% of ${some.length}`);
    for (const { path: file, line, name: word, answer, targets } of isVerbose
      ? some.filter(({ isRight }) => !isRight)
      : [])
      console.log(
        `    ${file}:${line} ${word}: ${answer?.join(':') ?? 'nothing'}, not ${targets[0]?.join(':') ?? 'nothing'}`,
      );
  }
  if (succeeds([...UNIVERSAL_CTAGS, '--version'])) {
    const own = jumps.filter(({ sort }) => sort !== 'outside');
    const theirs = jumpsByTags(own, String(tagsFileOf(UNIVERSAL_CTAGS, folder)));
    const withoutLocals = theirs.filter(({ sort }) => sort !== 'local');
    console.log(
      `  by ctags ${percentRight(theirs).toFixed(1)}%, or without locals ${percentRight(withoutLocals).toFixed(1)}%`,
    );
  }
  return inside;
}

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      jumps: { type: 'boolean' },
      verbose: { type: 'boolean', short: 'v' },
      min: { type: 'string', default: '0' },
    },
  });
  const least = Number(values.min);
  if (positionals.length === 0 || Number.isNaN(least)) throw new SetupError(USAGE);
  for (const name of positionals) {
    if ((await (values.jumps ? measureJumps : measureTags)(name, values.verbose)) >= least) continue;
    console.log(`  Tagsmith is below ${least}%`);
    process.exitCode = 1;
  }
}

try {
  await main();
} catch (error) {
  if (!(error instanceof SetupError || error.code?.startsWith('ERR_PARSE_ARGS'))) throw error;
  console.error(error.message);
  process.exitCode = 2;
}

import fs from 'node:fs';
import path from 'node:path';
import { Session } from '../../src/inversion/session.ts';
import { execute, project, ROOT } from './run.js';

export const LIBRARY = path.join(ROOT, 'src/inversion/haskell');

class Enough extends Error {}

/** Runs a query in this process. An undecided constraint shows as an answer `undecided`. */
async function run(file, query, take = Number.POSITIVE_INFINITY, exchange = undefined) {
  const answers = [];
  const report = ({ kind, answer }) => {
    if (kind === 'warning') return;
    if (answers.push(kind === 'answer' ? answer.text : kind) >= take) throw new Enough();
  };
  try {
    await new Session({ file, query }, { library: LIBRARY, exchange, report, tick() {} }).run();
  } catch (error) {
    if (!(error instanceof Enough)) throw error;
  }
  return answers;
}

export const evaluated = async (file, expression) => (await run(file, { kind: 'evaluate', expression }))[0];

export function answers(file, fn, result, { take, exchange, ...options } = {}) {
  const query = { kind: 'invert', fn, result, fixed: {}, free: false, strategy: 'breadth-first', ...options };
  return run(file, query, take, exchange);
}

/** From a table of `(f x y, (x, y))`, the result that `turn` picks, and all the arguments that give it. */
export async function preimageIn(file, table, turn) {
  const rows = [...(await evaluated(file, table)).matchAll(/\((-?\d+),(\(.*?\))\)/g)];
  const result = rows[(7 * turn) % rows.length][1];
  return { result, expected: rows.filter((row) => row[1] === result).map((row) => row[2]) };
}

export const moduleOf = (text) => path.join(project({ 'M.hs': text }), 'M.hs');

/** The comments of a module that begin with the prompt, each with the comment lines under it. */
export function transcriptOf(file, prompt) {
  const entries = fs.readFileSync(file, 'utf8').matchAll(/^-- (>>>|\$) (.*)\n((?:-- (?!>>> |\$ ).*\n)+)/gm);
  return [...entries]
    .filter((entry) => entry[1] === prompt)
    .map(([, , input, output]) => ({ input, output: output.match(/(?<=^-- ).*/gm) }));
}

/** Splits a command line that has only simple quoting. */
export function wordsOf(line) {
  const words = line.matchAll(/'([^']*)'|"((?:\\.|[^"\\])*)"|(\S+)/g);
  return Array.from(words, ([, single, double, bare]) => single ?? double?.replace(/\\"/g, '"') ?? bare);
}

const CATCHING = `catching s = Control.Exception.catch (length s \`seq\` putStrLn s) (\\(Control.Exception.SomeException _) -> putStrLn "(error)")`;

/** What GHC shows for each expression, in the module's scope. */
export function inGhc(file, expressions) {
  const input = [CATCHING, ...expressions.map((each) => `catching (show (${each}))`), ''].join('\n');
  const flags = ['-v0', '-w', '-ignore-dot-ghci', '-XBangPatterns', '-XLambdaCase', '-XTupleSections'];
  // At the prompt, the module's own extensions are off.
  const pragmas = fs.readFileSync(file, 'utf8').match(/(?<=^\{-# LANGUAGE ).*/gm) ?? [];
  flags.push(...pragmas.flatMap((line) => line.match(/\w+/g)).map((name) => `-X${name}`));
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  const { stdout, stderr } = execute(path.dirname(file), ['ghc', '--interactive', ...flags, path.basename(file)], {
    input,
    env,
  });
  if (stderr !== '') throw new Error(stderr);
  return stdout.split('\n').slice(0, -1);
}

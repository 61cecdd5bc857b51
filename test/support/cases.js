import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './run.js';

const CASES = path.join(ROOT, 'test/cases');
/** `CASES='lisp|ada' npx vitest run test/languages` tries only the inputs whose paths match. */
export const CHOSEN = process.env.CASES ? new RegExp(process.env.CASES) : undefined;

/** Every input in test/cases/FAMILY/LANGUAGE/, with the flags from its optional .args file. */
export const cases = fs
  .readdirSync(CASES, { recursive: true })
  .map((title) => title.replaceAll(path.sep, '/'))
  .filter((title) => /^[^/]+\/[^/]+\/[^/]+(?<!\.tags|\.args)$/.test(title) && (CHOSEN?.test(title) ?? true))
  .sort()
  .map((title) => {
    const argsFile = path.join(CASES, `${title}.args`);
    const args = fs.existsSync(argsFile) ? fs.readFileSync(argsFile, 'utf8').split('\n').filter(Boolean) : [];
    return { title, folder: path.dirname(argsFile), file: path.basename(title), args };
  });

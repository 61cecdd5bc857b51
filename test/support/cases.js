import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './run.js';

const CASES = path.join(ROOT, 'test/cases');

/** Every input in test/cases/LANGUAGE/, with the flags from its optional .args file. */
export const cases = fs.readdirSync(CASES).flatMap((group) => {
  const folder = path.join(CASES, group);
  return fs
    .readdirSync(folder)
    .filter((file) => !/\.(tags|args)$/.test(file))
    .map((file) => {
      const argsFile = path.join(folder, `${file}.args`);
      const args = fs.existsSync(argsFile) ? fs.readFileSync(argsFile, 'utf8').split('\n').filter(Boolean) : [];
      return { title: `${group}/${file}`, folder, file, args };
    });
});

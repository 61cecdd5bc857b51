// What the oracles that run on Node share. Their argument is a folder whose `node_modules` holds their parser.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

export const modules = path.resolve(process.argv[2], 'node_modules');
export const requireParser = createRequire(`${modules}/`);

/** `describe` gives a file's `defs` and `optional` names, or undefined if it does not parse. */
export function answer(describe) {
  for (const file of fs.readFileSync(0, 'utf8').split('\n').filter(Boolean)) {
    const result = describe(file);
    if (result)
      console.log(JSON.stringify({ path: file, defs: result.defs, optional: [...result.optional].filter(Boolean) }));
  }
}

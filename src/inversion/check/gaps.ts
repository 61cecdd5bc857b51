// Why an import gives less here than in GHC.
import fs from 'node:fs';
import { path } from '../../system/paths.js';
import { once } from '../core.js';
import type { Exports } from './imports.js';

/** Each line has a module of the library, and the names that it exports only in GHC. */
export const LACKING_NAMES = 'lacking.txt';

export function missingModule(module: string, file: string): Exports {
  const cause = `${module}, which is not in the library, and there is no "${file}"`;
  return {
    values: new Map(),
    types: new Map(),
    explain: (name, isNamed) => ({
      reason: `${name} ${isNamed ? 'comes' : 'may come'} from ${cause}`,
      isSure: isNamed,
    }),
  };
}

/** A name that the program asks this module for may be one of a later version, so it need not be on the list. */
export function libraryGap(module: string, library: string): NonNullable<Exports['explain']> {
  const listed = once(() => {
    const lines = fs.readFileSync(path.join(library, LACKING_NAMES), 'utf8').split(/\r?\n/);
    return (
      lines
        .find((line) => line.startsWith(`${module} `))
        ?.split(' ')
        .slice(1) ?? []
    );
  });
  return (name, isNamed) => {
    const isSure = isNamed || listed().includes(name);
    return isSure ? { reason: `the library's ${module} lacks ${name}`, isSure } : undefined;
  };
}

import fs from 'node:fs';
import vm from 'node:vm';

type Program = typeof import('./program.js');

/** V8 accepts saved code only under the flags that it was saved with, and workers start after the compiler is tuned. */
export type Flavour = 'plain' | 'tuned';

export const cacheFile = (name: string, flavour: Flavour): string => `${__dirname}/${name}.${flavour}.cache`;

export const loadedParts = new Map<string, { readonly exports: unknown; readonly script: vm.Script }>();

/** Loads a part of the program with the code that V8 compiled for it during the build, if this V8 accepts that. */
function loadPart(name: string, flavour: Flavour = 'plain'): unknown {
  let part = loadedParts.get(name);
  if (!part) {
    const filename = `${__dirname}/${name}.cjs`;
    const cache = cacheFile(name, flavour);
    const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined;
    // The build escapes all beyond ASCII, and this decoding is the quickest.
    const script = new vm.Script(fs.readFileSync(filename, 'latin1'), { filename, cachedData });
    part = { exports: script.runInThisContext()(require, filename, loadPart), script };
    loadedParts.set(name, part);
  }
  return part.exports;
}

export function loadProgram(flavour: Flavour): Program {
  return loadPart('program', flavour) as Program;
}

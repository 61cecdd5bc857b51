import fs from 'node:fs';
import vm from 'node:vm';

interface Roots {
  program: typeof import('./program.js');
  ctags: typeof import('./ctags.js');
  inverter: typeof import('../inversion/worker.js');
}

function sizeOfNode(): number {
  try {
    return fs.statSync(process.execPath).size;
  } catch {
    return 0;
  }
}

/** V8 accepts code that another build of nearly the same Node saved, and then crashes. The size tells builds apart. */
const NODE_BUILD = `${process.version}-${sizeOfNode()}`;

export const cacheFile = (name: string): string => `${__dirname}/${name}.${NODE_BUILD}.cache`;

export const loadedParts = new Map<string, { readonly exports: unknown; readonly script: vm.Script }>();

function compile(name: string): vm.Script {
  const filename = `${__dirname}/${name}.cjs`;
  const cache = cacheFile(name);
  const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined;
  // The build escapes all beyond ASCII, and this decoding is the quickest.
  return new vm.Script(fs.readFileSync(filename, 'latin1'), { filename, cachedData });
}

export const rootFor = (args: readonly string[]): 'ctags' | 'program' => (args[0] === 'ctags' ? 'ctags' : 'program');

/** Loads the program with the code that V8 compiled for it during the build, if this V8 accepts that. */
export function loadProgram<Root extends keyof Roots>(root: Root): Roots[Root] {
  const loadPart = (name: string): unknown => {
    let part = loadedParts.get(name);
    if (!part) {
      const script = compile(name);
      part = { exports: script.runInThisContext()(require, `${__dirname}/${name}.cjs`, loadPart), script };
      loadedParts.set(name, part);
    }
    return part.exports;
  };
  return loadPart(root) as Roots[Root];
}

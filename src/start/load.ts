import fs from 'node:fs';
import vm from 'node:vm';

interface Roots {
  program: typeof import('./program.js');
  ctags: typeof import('./ctags.js');
  inverter: typeof import('../inversion/worker.js');
}

/** V8 accepts saved code only under the flags that it was saved with, and a large job tunes the compiler. */
export type Flavour = 'plain' | 'tuned';

export const cacheFile = (name: string, flavour: Flavour): string => `${__dirname}/${name}.${flavour}.cache`;

export const loadedParts = new Map<string, { readonly exports: unknown; readonly script: vm.Script }>();

function compile(name: string, flavour: Flavour): vm.Script {
  const filename = `${__dirname}/${name}.cjs`;
  const cache = cacheFile(name, flavour);
  const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined;
  // The build escapes all beyond ASCII, and this decoding is the quickest.
  return new vm.Script(fs.readFileSync(filename, 'latin1'), { filename, cachedData });
}

export const rootFor = (args: readonly string[]): 'ctags' | 'program' => (args[0] === 'ctags' ? 'ctags' : 'program');

/** Loads the program with the code that V8 compiled for it during the build, if this V8 accepts that. */
export function loadProgram<Root extends keyof Roots>(root: Root, first: Flavour): Roots[Root] {
  const loadPart = (name: string): unknown => {
    let part = loadedParts.get(name);
    if (!part) {
      const program = loadedParts.get(root)?.exports as Partial<Roots['program']> | undefined;
      const script = compile(name, program?.compiler?.isTuned ? 'tuned' : first);
      part = { exports: script.runInThisContext()(require, `${__dirname}/${name}.cjs`, loadPart), script };
      loadedParts.set(name, part);
    }
    return part.exports;
  };
  return loadPart(root) as Roots[Root];
}

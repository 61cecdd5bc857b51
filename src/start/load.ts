import fs from 'node:fs';
import vm from 'node:vm';

type Program = typeof import('./program.js');

const SCRIPT = `${__dirname}/program.cjs`;
export const CODE_CACHE = `${__dirname}/program.cache`;

/** Loads the bundle with the code that V8 compiled for it during the build, if this V8 accepts that. */
export function loadProgram(): { program: Program; script: vm.Script } {
  const cachedData = fs.existsSync(CODE_CACHE) ? fs.readFileSync(CODE_CACHE) : undefined;
  // The build escapes all beyond ASCII, and this decoding is the quickest.
  const script = new vm.Script(fs.readFileSync(SCRIPT, 'latin1'), { filename: SCRIPT, cachedData });
  return { program: script.runInThisContext()(require, SCRIPT), script };
}

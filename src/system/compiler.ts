import { lazyModule } from './lazy.js';

const v8 = lazyModule<typeof import('node:v8')>('node:v8');

// V8's defaults suit programs that run for minutes. In a run of a second or two it pays to optimize sooner and to
// inline less, which halves the time that the compiler takes.
const FLAGS = [
  '--interrupt-budget=20000',
  '--max-inlined-bytecode-size=60',
  '--max-inlined-bytecode-size-cumulative=120',
  '--no-turbo-loop-peeling',
];

export const compiler = { isTuned: false };

/** Changes the whole process, so it is for commands and not for the library. */
export function tuneCompiler(): void {
  // Flags come and go between versions, and these were measured on that of Node 20.
  if (!process.versions.v8.startsWith('11.3.')) return;
  v8().setFlagsFromString(FLAGS.join(' '));
  compiler.isTuned = true;
}

import { errorCode } from '../../system/errors.js';
import { lazyModule } from '../../system/lazy.js';
import { once } from '../core.js';

/** The reply when the optional package is not there. */
export const NO_SOLVER = 'absent';

const z3 = lazyModule<typeof import('z3-solver')>('z3-solver');

const start = once(async (): Promise<(script: string) => Promise<string>> => {
  try {
    const { Z3 } = await z3().init();
    const context = Z3.mk_context(Z3.mk_config());
    return (script) => Z3.eval_smtlib2_string(context, script);
  } catch (error) {
    if (errorCode(error) !== 'MODULE_NOT_FOUND') throw error;
    return async () => NO_SOLVER;
  }
});

/** Runs a script, and loads Z3 the first time. */
export async function askZ3(script: string): Promise<string> {
  return (await start())(script);
}

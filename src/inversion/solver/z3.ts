import { once } from '../core.js';

/** The reply when the optional package is not there. */
export const NO_SOLVER = 'absent';

const start = once(async (): Promise<(script: string) => Promise<string>> => {
  const z3 = await import('z3-solver').catch(() => undefined);
  if (!z3) return async () => NO_SOLVER;
  const { Z3 } = await z3.init();
  const context = Z3.mk_context(Z3.mk_config());
  return (script) => Z3.eval_smtlib2_string(context, script);
});

/** Runs a script, and loads Z3 the first time. */
export async function askZ3(script: string): Promise<string> {
  return (await start())(script);
}

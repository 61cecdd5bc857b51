import { errorCode } from '../../system/errors.js';
import { lazyModule } from '../../system/lazy.js';
import { once } from '../core.js';

export interface Question {
  /** Declarations and assertions in SMT-LIB. */
  readonly script: string;
  readonly milliseconds: number;
}

/** A model is in Z3's own text. `absent` means that the optional package is not there. */
export type Reply = { readonly model: string } | 'unsatisfiable' | 'undecided' | 'absent';

const z3 = lazyModule<typeof import('z3-solver')>('z3-solver');

const start = once(async () => {
  try {
    return (await z3().init()).Z3;
  } catch (error) {
    if (errorCode(error) !== 'MODULE_NOT_FOUND') throw error;
    return undefined;
  }
});

/** Loads Z3 the first time. */
export async function askZ3({ script, milliseconds }: Question): Promise<Reply> {
  const api = await start();
  if (!api) return 'absent';
  const config = api.mk_config();
  api.set_param_value(config, 'timeout', String(milliseconds));
  const context = api.mk_context(config);
  try {
    const solver = api.mk_solver(context);
    api.solver_inc_ref(context, solver);
    // The call that runs a whole script reads it on another thread, after its memory has been handed back.
    api.solver_from_string(context, solver, script);
    const code = api.get_error_code(context);
    if (code !== z3().Z3_error_code.Z3_OK) throw new Error(`Z3 refused a problem: ${api.get_error_msg(context, code)}`);
    const outcome = await api.solver_check(context, solver);
    const { Z3_L_TRUE, Z3_L_FALSE } = z3().Z3_lbool;
    let reply: Reply = outcome === Z3_L_FALSE ? 'unsatisfiable' : 'undecided';
    if (outcome === Z3_L_TRUE) reply = { model: api.model_to_string(context, api.solver_get_model(context, solver)) };
    api.solver_dec_ref(context, solver);
    return reply;
  } finally {
    api.del_context(context);
    api.del_config(config);
  }
}

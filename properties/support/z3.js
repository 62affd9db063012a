import { init, killThreads } from 'z3-solver';

/** Z3, answering one SMT-LIB script at a time. Close it, or its threads keep the process alive. */
export async function openZ3() {
  const { Z3, em } = await init();
  Z3.global_param_set('timeout', '100000');
  return {
    async answer(script) {
      const config = Z3.mk_config();
      const context = Z3.mk_context(config);
      Z3.del_config(config);
      try {
        // Parsed before the solver's thread starts: a script handed to that thread can be overwritten as it is read.
        const solver = Z3.mk_solver_for_logic(context, Z3.mk_string_symbol(context, 'QF_NRA'));
        Z3.solver_inc_ref(context, solver);
        Z3.solver_from_string(context, solver, script);
        const error = Z3.get_error_code(context);
        if (error !== 0) throw new Error(Z3.get_error_msg(context, error));
        return ['unsat', 'unknown', 'sat'][(await Z3.solver_check(context, solver)) + 1];
      } finally {
        Z3.del_context(context);
      }
    },
    close: () => killThreads(em),
  };
}

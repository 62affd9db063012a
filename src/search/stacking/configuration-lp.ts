import type { Highs, InitOptions } from 'highs';
import { waitFor } from '../search.js';
import type { Search } from '../search.js';
import { price } from './pricing.js';
import type { Pattern } from './pricing.js';

/** The dual is rounded down to multiples of 1/PAR. That keeps ninths and all coarser fractions. */
const PAR = 5040;

let loading: Promise<Highs> | undefined;

/** HiGHS is 3 MB of WebAssembly, so it loads only when a linear program must be solved. */
function loadHighs(): Promise<Highs> {
  // The package's types describe its CommonJS build, where the loader sits one level deeper.
  return (loading ??= import('highs').then((module) =>
    (module.default as unknown as (options?: InitOptions) => Promise<Highs>)(),
  ));
}

export interface Relaxation {
  /** How often to use each pattern. These are floats, and only advise the rounding. */
  readonly uses: readonly { readonly pattern: Pattern; readonly times: number }[];
  /** An exactly feasible dual: no pattern's values add up to more than `whole`. */
  readonly values: readonly number[];
  readonly whole: number;
}

/**
 * Gilmore and Gomory's program, by column generation: the fewest patterns that cover the demands.
 * Heights are above 1/9 of the capacity, so rounding the dual loses less than 9/PAR of the optimum.
 */
export function* solveConfigurationLp(
  heights: readonly bigint[],
  demands: readonly number[],
  capacity: bigint,
  initial: readonly Pattern[],
): Search<Relaxation> {
  const highs = yield* waitFor(loadHighs());
  const model = highs.createModel();
  try {
    model.options.set({ output_flag: false });
    for (const demand of demands) model.addRow(demand, Infinity, { indices: [], values: [] });
    const patterns = new Map<string, Pattern>();
    const addColumns = (candidates: readonly Pattern[]): boolean => {
      const before = patterns.size;
      for (const pattern of candidates) {
        if (patterns.has(pattern.join())) continue;
        patterns.set(pattern.join(), pattern);
        const indices = [...pattern.keys()].filter((i) => pattern[i]! > 0);
        model.addCol(1, 0, Infinity, { indices, values: indices.map((i) => pattern[i]!) });
      }
      return patterns.size > before;
    };
    addColumns(initial);
    for (;;) {
      model.run();
      const { colValue, rowDual } = model.getSolution();
      const values = Array.from(rowDual, (dual) => Math.max(0, Math.floor(dual * PAR + 1e-6)));
      const { best, improving } = price(heights, values, capacity, PAR);
      if (!addColumns(improving)) {
        const uses = [...patterns.values()].map((pattern, i) => ({ pattern, times: colValue[i]! }));
        return { uses, values, whole: Math.max(best, 1) };
      }
      yield;
    }
  } finally {
    model.dispose();
  }
}

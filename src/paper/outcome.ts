import { Refutation } from '../claims/failures.js';
import type { CheckMade } from '../claims/trace.js';
import type { Layout } from '../geometry/layout.js';
import type { Search } from '../search/search.js';

export interface Packed {
  readonly kind: 'packed';
  /** None is empty. */
  readonly bins: readonly Layout[];
  /** The branch and the cases that built it. */
  readonly steps: readonly string[];
}

/** The instance does not fit the number of bins that the branch supposed. */
export interface Refuted {
  readonly kind: 'refuted';
  readonly check: CheckMade;
}

export type Outcome = Packed | Refuted;

/** What a case returns: its name, and bins of which some may be empty. */
export type Built = Omit<Packed, 'kind'>;

export function packed(branch: string, { bins, steps }: Built): Packed {
  return {
    kind: 'packed',
    bins: bins.filter((layout) => layout.length > 0),
    steps: [branch, ...steps],
  };
}

/** Runs a branch that supposes something of the optimum. A broken invariant is not caught. */
export function* outcomeOf(branch: string, construction: Search<Built>): Search<Outcome> {
  try {
    return packed(branch, yield* construction);
  } catch (error) {
    if (error instanceof Refutation) return { kind: 'refuted', check: error.check };
    throw error;
  }
}

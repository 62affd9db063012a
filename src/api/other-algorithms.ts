import type { Proof } from '../claims/proof.js';
import type { Layout } from '../geometry/layout.js';
import { ffdh, nfdh } from '../related/decreasing-height.js';
import { packHarmonic } from '../related/harmonic.js';
import { roundAndApprox } from '../related/round-and-approx.js';
import { cutIntoBins, hybridFirstFit } from '../related/shelves-in-bins.js';
import { Random } from '../search/random.js';
import type { Search } from '../search/search.js';
import type { Grid } from './grid.js';
import type { Algorithm } from './names.js';

/** T₇ is within 0.2% of the limit, and more types only waste shelves. */
const DEFAULT_TYPES = 7;

/** The bins of one of the algorithms that the paper compares itself with. */
export function* runOther(
  algorithm: Exclude<Algorithm, 'harren-van-stee'>,
  proof: Proof,
  { bin, items }: Grid,
  { types = DEFAULT_TYPES, seed }: { types: number | undefined; seed: number },
): Search<Layout[]> {
  switch (algorithm) {
    case 'nfdh':
      return cutIntoBins(proof, bin, nfdh(proof, bin, items));
    case 'ffdh':
      return cutIntoBins(proof, bin, ffdh(proof, bin, items));
    case 'hff':
      return hybridFirstFit(proof, bin, items);
    case 'harmonic':
      return yield* packHarmonic(proof, bin, items, types);
    case 'round-and-approx':
      return yield* roundAndApprox(proof, bin, items, types, new Random(seed));
  }
}

import { claim } from '../../claims/claim.js';
import { valueOf } from '../../claims/proof.js';
import type { Proof } from '../../claims/proof.js';
import { Rational, sum } from '../../exact/rational.js';
import type { Bin } from '../../geometry/bin.js';
import type { Items } from '../../geometry/item.js';
import { shelfHeights, stackShelves } from '../../geometry/shelves.js';
import type { Searches } from '../../search/contracts.js';
import type { Search } from '../../search/search.js';
import type { LowerBound, Scale } from '../../verify/model.js';
import { applyScale, isDualFeasible } from '../../verify/scales.js';
import { confirmPacking } from '../confirm.js';
import { packed } from '../outcome.js';
import type { Packed } from '../outcome.js';
import { harmonicShelves } from './harmonic-shelves.js';

/** From this optimum on, the branch is within the factor 2. */
export const K = '1161';

export const manyBins = claim({
  id: 'many-bins',
  place: 'Sections 3 and 6, in place of the asymptotic algorithm',
  statement:
    "Harmonic shelves, stacked by a linear program, take at most twice the lower bound that the program's dual gives, once that bound reaches k.",
  symbols: {
    bins: 'the number of bins used',
    S: 'the total height of the shelves',
    D: "the shelves' total weight under the dual g",
    VS: "the items' area, with widths on the harmonic scale",
    VD: 'the same, with heights on the scale g',
    L: 'the lower bound on the optimum',
  },
  define: { k: K, allowed: 'max(9/8*S + 1, 27/25*max(S, D) + 126)' },
  facts: {
    'harmonic-shelves': ['S <= 7/4*VS + 3/2', 'D <= 7/4*VD + 3/2'],
    'conservative-scales': ['L >= VS', 'L >= VD'],
    contract: ['bins <= allowed'],
  },
  ensures: {
    asymptotic: 'bins <= max(63/32*L + 43/16, 189/100*L + 6381/50)',
    'factor-2': 'L >= k => bins <= 2*L',
  },
});

const HARMONIC: Scale = { kind: 'harmonic' };
const IDENTITY: Scale = { kind: 'identity' };

/** Equal lengths are common and a table of steps is long, so each length is scaled once. */
function remembered(scale: Scale, side: bigint): (length: bigint) => Rational {
  const known = new Map<bigint, Rational>();
  return (length) => {
    if (!known.has(length)) known.set(length, applyScale(scale, Rational.of(length, side)));
    return known.get(length)!;
  };
}

/**
 * Packs any instance. The linear program is spared if a quick stacking meets its contract in `enough` bins.
 *
 *     ┌─┬─┬──┬─┬─┬──┐
 *     ├─┴─┴─┬┴─┴─┴┬─┤
 *     ├─────┴───┬─┘ │
 *     └─────────┴───┘
 */
export function* packManyBins(
  proof: Proof,
  bin: Bin,
  items: Items,
  enough: number,
  searches: Searches,
): Search<Packed & { lowerBound: LowerBound }> {
  const shelves = harmonicShelves(bin, items);
  const heights = shelfHeights(shelves);
  const S = sum(heights.map((height) => bin.up(height)));
  const allowedWithoutDual = Number(valueOf(manyBins, 'allowed', { S, D: Rational.ZERO }).floor());
  const stacking = yield* searches.stacking({
    heights,
    capacity: bin.height,
    enough: Math.min(enough, allowedWithoutDual),
  });

  const dual: Scale = { kind: 'steps', steps: stacking.dual };
  const [weight, g] = [remembered(HARMONIC, bin.width), remembered(dual, bin.height)];
  const VS = sum(items.map((item) => weight(item.width).times(bin.up(item.height))));
  const VD = sum(items.map((item) => weight(item.width).times(g(item.height))));
  const L = VS.max(VD).ceil();
  const scope = proof.enter(manyBins, {
    bins: Rational.of(stacking.bins.length),
    S,
    D: sum(heights.map(g)),
    ...{ VS, VD, L: Rational.of(L) },
  });
  scope.confirm('dual', 'the dual is a dual feasible function', () =>
    isDualFeasible(dual) ? undefined : 'it is not',
  );

  const bins = confirmPacking(scope, stackShelves(shelves, stacking.bins), bin, { all: items });
  const evidence = {
    kind: 'conservative-scales',
    width: HARMONIC,
    height: VD.above(VS) ? dual : IDENTITY,
  } as const;
  return { ...packed(manyBins.id, { bins, steps: [] }), lowerBound: { bins: Number(L), evidence } };
}

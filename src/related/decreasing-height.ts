import { claim } from '../claims/claim.js';
import type { Proof } from '../claims/proof.js';
import { sumOf } from '../exact/integers.js';
import { Rational } from '../exact/rational.js';
import type { Bin } from '../geometry/bin.js';
import { tallestFirst } from '../geometry/item.js';
import type { Items } from '../geometry/item.js';
import { nextFitShelves, shelvesHeight } from '../geometry/shelves.js';
import { firstFit } from '../search/stacking/first-fit.js';

const SOURCE = 'Coffman, Garey, Johnson and Tarjan (1980)';
const SYMBOLS = {
  S: 'the total height of the shelves',
  A: 'the area of the items',
  hMax: 'their greatest height',
};

export const nextFitClaim = claim({
  id: 'nfdh',
  place: SOURCE,
  statement:
    'The shelves of next fit, the first aside, are at most twice as high as the area needs.',
  symbols: SYMBOLS,
  ensures: { height: 'S <= 2*A + hMax' },
});

export const firstFitClaim = claim({
  id: 'ffdh',
  place: SOURCE,
  statement:
    'The shelves of first fit, the first aside, are at most 1.7 times as high as the lowest packing.',
  symbols: {
    ...SYMBOLS,
    V: 'the area, with widths on a dual feasible scale: no packing is lower',
  },
  ensures: { height: 'S <= 2*A + hMax', weight: 'S <= 17/10*V + hMax' },
});

/** Garey, Graham, Johnson and Yao's weight of a width, in units of which a row holds at most 17 sides. */
function firstFitWeight(width: bigint, side: bigint): bigint {
  if (6n * width <= side) return 12n * width;
  if (3n * width <= side) return 18n * width - side;
  return 12n * width + (2n * width <= side ? side : 4n * side);
}

function measures(
  bin: Bin,
  items: Items,
  shelves: readonly Items[],
): Record<keyof typeof SYMBOLS, Rational> {
  return { S: bin.up(shelvesHeight(shelves)), A: bin.A(items), hMax: bin.hMax(items) };
}

/** Next fit decreasing height: each item goes on the last shelf, or opens one. */
export function nfdh(proof: Proof, bin: Bin, items: Items): Items[] {
  const shelves = nextFitShelves(items, bin.width);
  proof.enter(nextFitClaim, measures(bin, items, shelves));
  return shelves;
}

/** First fit decreasing height: each item goes on the first shelf with room. */
export function ffdh(proof: Proof, bin: Bin, items: Items): Items[] {
  const sorted = tallestFirst(items);
  const widths = sorted.map((item) => item.width);
  const shelves = firstFit(widths, bin.width, [...widths.keys()]).map((indices) =>
    indices.map((index) => sorted[index]!),
  );
  const weight = sumOf(items, ({ width, height }) => firstFitWeight(width, bin.width) * height);
  proof.enter(firstFitClaim, {
    ...measures(bin, items, shelves),
    V: Rational.of(weight, 17n * bin.area),
  });
  return shelves;
}

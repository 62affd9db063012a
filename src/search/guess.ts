import { tallestFirst } from '../geometry/item.js';
import { areaOf, fullestFirst } from '../geometry/layout.js';
import type { Guess, GuessRequest } from './contracts.js';
import { fillUp } from './heuristics/first-fit.js';
import { packInto } from './pack-into.js';
import type { Random } from './random.js';
import { GAVE_UP, race } from './search.js';
import type { Attempt, Search } from './search.js';

/** Packs the large items, and then tries each of their bins as B₁. */
function* fromLargeItems(
  { large, tiny, bin, bins, target }: GuessRequest,
  random: Random,
): Attempt<Guess | undefined> {
  const packing = yield* packInto(large, bin, bins, random);
  if (!packing) return undefined;
  const layouts = fullestFirst(packing);
  for (const [i, layout] of layouts.entries()) {
    const first = yield* fillUp(layout, tallestFirst(tiny), bin);
    if (areaOf(first) >= target) return { first, others: layouts.toSpliced(i, 1) };
  }
  return GAVE_UP;
}

/** Packs everything. The fullest bin then has at least the average area. */
function* fromAllItems(
  { large, tiny, bin, bins }: GuessRequest,
  random: Random,
): Search<Guess | undefined> {
  const packing = yield* packInto([...large, ...tiny], bin, bins, random);
  if (!packing) return undefined;
  const [first, ...others] = fullestFirst(packing);
  const largeKeys = new Set(large.map((item) => item.key));
  return {
    first: first!,
    others: others.map((layout) => layout.filter(({ item }) => largeKeys.has(item.key))),
  };
}

/** A guess for Section 5, or undefined only if the items do not fit that many bins. */
export function guess(request: GuessRequest, random: Random): Search<Guess | undefined> {
  return race(
    request.tiny.length > 0 ? [fromLargeItems(request, random)] : [],
    fromAllItems(request, random),
  );
}

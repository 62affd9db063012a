import { largestFirst, totalArea, transposeItem, transposeSize } from '../../geometry/item.js';
import type { Items, Size } from '../../geometry/item.js';
import { transposeLayout } from '../../geometry/layout.js';
import type { Layout } from '../../geometry/layout.js';
import { lowerBound } from '../bounds/lower-bound.js';
import { fillUp } from '../heuristics/first-fit.js';
import { ruinAndRecreate } from '../heuristics/ruin-and-recreate.js';
import type { Random } from '../random.js';
import { race } from '../search.js';
import type { Search } from '../search.js';
import { reduce } from './reduce.js';
import { sweep } from './sweep.js';

function* sweepUpwards(items: Items, box: Size): Search<Layout | undefined> {
  const layout = yield* sweep(items.map(transposeItem), transposeSize(box));
  return layout && transposeLayout(layout);
}

function* byHeuristic(items: Items, box: Size, random: Random): Search<Layout | undefined> {
  return (yield* ruinAndRecreate({ items, bin: box, start: [[]], spare: 0n }, random))[0];
}

/** A layout of all the items in the box, or undefined only if there is none. */
export function* fitOneBin(items: Items, box: Size, random: Random): Search<Layout | undefined> {
  if (totalArea(items) > box.width * box.height) return undefined;
  const greedy = yield* fillUp([], largestFirst(items), box);
  if (greedy.length === items.length) return greedy;

  const reduced = reduce(items, box);
  if (!reduced) return undefined;
  const { items: core, box: room, restore } = reduced;
  if (core.length === 0) return restore([]);
  if (lowerBound(core, room).bins > 1) return undefined;
  // One direction is often far easier than the other, and there is no telling which.
  const layout = yield* race(
    [byHeuristic(core, room, random), sweepUpwards(core, room)],
    sweep(core, room),
  );
  return layout && restore(layout);
}

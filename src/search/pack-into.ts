import type { Items, Size } from '../geometry/item.js';
import type { Layout } from '../geometry/layout.js';
import { lowerBound } from './bounds/lower-bound.js';
import { assignToBins } from './exact/assign.js';
import { fitOneBin } from './exact/one-bin.js';
import { ruinAndRecreate } from './heuristics/ruin-and-recreate.js';
import type { Random } from './random.js';
import { race } from './search.js';
import type { Attempt, Search } from './search.js';

type Answer = Layout[] | undefined;

function* allAtOnce(items: Items, bin: Size, random: Random): Search<Answer> {
  const layout = yield* fitOneBin(items, bin, random);
  return layout && [layout];
}

/** Exactly `count` layouts that hold all the items, or undefined only if there are none. */
export function* packInto(items: Items, bin: Size, count: number, random: Random): Search<Answer> {
  if (lowerBound(items, bin).bins > count) return undefined;
  const start = new Array<Layout>(count).fill([]);
  const rival: Attempt<Answer> =
    count === 1
      ? allAtOnce(items, bin, random)
      : ruinAndRecreate({ items, bin, start, spare: 0n }, random);
  return yield* race([rival], assignToBins(items, bin, count, random));
}

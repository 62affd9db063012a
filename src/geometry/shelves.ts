import { sumOf } from '../exact/integers.js';
import { tallestFirst } from './item.js';
import type { Item, Items } from './item.js';
import { moveBy, stackAcross } from './layout.js';
import type { Layout } from './layout.js';

/** Next fit by falling height. A shelf is as high as its first item. */
export function nextFitShelves(items: Items, width: bigint): Items[] {
  const shelves: Item[][] = [];
  let free = 0n;
  for (const item of tallestFirst(items)) {
    if (item.width > free) {
      shelves.push([]);
      free = width;
    }
    shelves.at(-1)!.push(item);
    free -= item.width;
  }
  return shelves;
}

export function shelfHeights(shelves: readonly Items[]): bigint[] {
  return shelves.map((shelf) => shelf[0]!.height);
}

export function shelvesHeight(shelves: readonly Items[]): bigint {
  return sumOf(shelves, (shelf) => shelf[0]!.height);
}

/** Lays the shelves of each bin one on another. */
export function stackShelves(
  shelves: readonly Items[],
  bins: readonly (readonly number[])[],
): Layout[] {
  return bins.map((indices) => {
    let top = 0n;
    return indices.flatMap((index) => {
      const shelf = shelves[index]!;
      const layout = moveBy(stackAcross(shelf), 0n, top);
      top += shelf[0]!.height;
      return layout;
    });
  });
}

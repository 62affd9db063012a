import type { Bin } from '../../geometry/bin.js';
import type { Item, Items } from '../../geometry/item.js';
import { nextFitShelves } from '../../geometry/shelves.js';

/**
 * Caprara's harmonic shelves with three types: wide items one to a shelf, items wider than 1/3 two
 * to a shelf, and the others by next fit. Each type goes by falling height, so a shelf is as high
 * as its first item, and no higher than any item of the shelf before.
 */
export function harmonicShelves(bin: Bin, items: Items): Items[] {
  const types: [Item[], Item[], Item[]] = [[], [], []];
  for (const item of items)
    types[bin.isWide(item) ? 0 : 3n * item.width > bin.width ? 1 : 2].push(item);
  // On the first two types, next fit takes exactly one item and two.
  return types.flatMap((type) => nextFitShelves(type, bin.width));
}

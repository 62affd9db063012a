import { min } from '../../exact/integers.js';
import type { Bin } from '../../geometry/bin.js';
import type { Item, Items } from '../../geometry/item.js';
import { nextFitShelves } from '../../geometry/shelves.js';

/**
 * Caprara's harmonic shelves. Type t holds the widths of which exactly t fit a shelf, and the last
 * type all narrower ones. Each type goes by falling height, so a shelf is as high as its first item,
 * and no higher than any item of the shelf before.
 */
export function harmonicShelves(bin: Bin, items: Items, types = 3): Items[] {
  const byType = Array.from({ length: types }, (): Item[] => []);
  const last = BigInt(types);
  for (const item of items) byType[Number(min(bin.width / item.width, last)) - 1]!.push(item);
  // On every type t but the last, next fit takes exactly t items.
  return byType.flatMap((type) => nextFitShelves(type, bin.width));
}

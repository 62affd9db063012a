import type { Item, Items } from '../../geometry/item.js';

/** A row of items, as a list from its last item back. */
interface Row {
  readonly width: bigint;
  readonly last?: { readonly item: Item; readonly before: Row };
}

/**
 * A subsequence in which no item ends past its deadline, less than `grain` narrower than the widest.
 *
 * Each interval of length `grain` keeps its narrowest and its widest row. Every reachable width then
 * has a kept one less than `grain` below it, so the error does not add up from item to item.
 */
export function widestRow(items: Items, deadline: (item: Item) => bigint, grain: bigint): Item[] {
  let rows: Row[] = [{ width: 0n }];
  for (const item of items) {
    const latestStart = deadline(item) - item.width;
    const longer = rows
      .filter((row) => row.width <= latestStart)
      .map((before) => ({ width: before.width + item.width, last: { item, before } }));
    rows = trim(merge(rows, longer), grain);
  }
  const chosen: Item[] = [];
  for (let link = rows.at(-1)!.last; link; link = link.before.last) chosen.push(link.item);
  return chosen;
}

/** Both lists, and the result, are by rising width. */
function merge(first: Row[], second: Row[]): Row[] {
  const merged: Row[] = [];
  let next = 0;
  for (const row of second) {
    while (next < first.length && first[next]!.width <= row.width) merged.push(first[next++]!);
    merged.push(row);
  }
  return merged.concat(first.slice(next));
}

function trim(rows: Row[], grain: bigint): Row[] {
  const intervals = rows.map((row) => row.width / grain);
  return rows.filter((_, i) => intervals[i - 1] !== intervals[i + 1] || i === 0);
}

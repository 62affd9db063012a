import { compare, max, sumOf } from '../../exact/integers.js';

export function byFallingHeight(heights: readonly bigint[]): number[] {
  return [...heights.keys()].sort((a, b) => compare(heights[b]!, heights[a]!));
}

/** First fit in one dimension, on top of the bins given, in O(n log n). All are indices into `heights`. */
export function firstFit(
  heights: readonly bigint[],
  capacity: bigint,
  order: readonly number[],
  start: readonly (readonly number[])[] = [],
): number[][] {
  const bins = start.map((bin) => [...bin]);
  const leaves = 2 ** Math.ceil(Math.log2(bins.length + order.length + 1));
  /** A binary tree over the bins: each node has the most room found below it. */
  const room = new Array<bigint>(2 * leaves).fill(capacity);
  const take = (leaf: number, height: bigint): void => {
    room[leaf]! -= height;
    for (let node = leaf >> 1; node > 0; node >>= 1)
      room[node] = max(room[2 * node]!, room[2 * node + 1]!);
  };
  bins.forEach((bin, i) => {
    take(
      leaves + i,
      sumOf(bin, (index) => heights[index]!),
    );
  });
  for (const index of order) {
    const height = heights[index]!;
    let node = 1;
    while (node < leaves) node = room[2 * node]! >= height ? 2 * node : 2 * node + 1;
    (bins[node - leaves] ??= []).push(index);
    take(node, height);
  }
  return bins;
}

export function firstFitDecreasing(heights: readonly bigint[], capacity: bigint): number[][] {
  return firstFit(heights, capacity, byFallingHeight(heights));
}

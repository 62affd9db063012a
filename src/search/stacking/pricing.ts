/** How many heights of each class one bin holds. */
export type Pattern = readonly number[];

export interface Priced {
  /** The greatest value of any pattern. */
  readonly best: number;
  /** Patterns worth more than `par`, at most one for each class. */
  readonly improving: readonly Pattern[];
}

/** An exact unbounded knapsack over whole values: for each value, the least height that reaches it. */
export function price(
  heights: readonly bigint[],
  values: readonly number[],
  capacity: bigint,
  par: number,
): Priced {
  const classes = [...heights.keys()].filter((i) => values[i]! > 0);
  const least = [0n];
  const last = [-1];
  for (let value = 1; ; value++) {
    let [height, chosen] = [capacity + 1n, -1];
    for (const i of classes) {
      const total = least[Math.max(0, value - values[i]!)]! + heights[i]!;
      if (total < height) {
        height = total;
        chosen = i;
      }
    }
    if (chosen < 0) break;
    least.push(height);
    last.push(chosen);
  }

  const improving = classes.flatMap((first) => {
    const room = capacity - heights[first]!;
    let value = least.findLastIndex((height) => height <= room);
    if (value + values[first]! <= par) return [];
    const pattern = heights.map((_, i) => Number(i === first));
    for (; value > 0; value -= values[last[value]!]!) pattern[last[value]!]!++;
    return [pattern];
  });
  return { best: least.length - 1, improving };
}

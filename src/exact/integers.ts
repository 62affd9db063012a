export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a < 0n ? -a : a;
}

export function lcm(a: bigint, b: bigint): bigint {
  return a % b === 0n ? a : (a / gcd(a, b)) * b;
}

export function compare(a: bigint, b: bigint): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function min(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

export function max(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}

/** ⌈a / b⌉ for a ≥ 0 and b > 0. */
export function ceilDiv(a: bigint, b: bigint): bigint {
  return (a + b - 1n) / b;
}

export function sumOf<T>(list: readonly T[], value: (entry: T) => bigint): bigint {
  let total = 0n;
  for (const entry of list) total += value(entry);
  return total;
}

/** The greatest of non-negative values, and 0 for none. */
export function maxOf<T>(list: readonly T[], value: (entry: T) => bigint): bigint {
  let greatest = 0n;
  for (const entry of list) greatest = max(greatest, value(entry));
  return greatest;
}

/** The first entry of least value, in a list that is not empty. */
export function leastBy<T>(list: readonly T[], value: (entry: T) => bigint): T {
  return list.reduce((least, entry) => (value(entry) < value(least) ? entry : least));
}

/** a / b as a double, for ranking candidates only. Safe where a and b themselves overflow one. */
export function approximateRatio(a: bigint, b: bigint): number {
  const divisor = Number(b);
  return divisor < 1e290 ? Number(a) / divisor : Number((a << 64n) / b) / 2 ** 64;
}

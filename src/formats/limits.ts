/** Far above real use, and low enough that no input can exhaust the memory before it is refused. */
export const LIMITS = {
  fileBytes: 256 * 2 ** 20,
  /** Of JSON lists and objects. */
  nesting: 100,
  /** After quantities. */
  items: 2_000_000,
  /** In one number. Every coordinate on an admissible grid is shorter. */
  characters: 5000,
  /** Of a height, a profit or a price that a strip or a knapsack states. */
  amountCharacters: 50_000,
  exponent: 1000,
  /** Of the common denominator of one axis, and of the bin's side once multiplied by it. */
  gridDigits: 1000,
} as const;

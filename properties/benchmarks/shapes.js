// Seeded instances of any size, for the timings.
import { Random } from '#dist/search/random.js';

const square = (side) => ({ width: side, height: side });
const list = (count, item) => Array.from({ length: count }, (_, i) => item(i));

export const SHAPES = {
  /** Sides from 1 to 500, in 1000 × 1000. */
  uniform: (count, random) => ({
    bin: square(1000),
    items: list(count, () => ({ width: random.between(1, 500), height: random.between(1, 500) })),
  }),
  identical: (count) => ({
    bin: square(1000),
    items: list(count, () => ({ width: 37, height: 23 })),
  }),
  /** One side up to 10, and the other up to the bin's 10,000. Half lie each way. */
  thin: (count, random) => ({
    bin: square(10_000),
    items: list(count, (i) => {
      const [long, short] = [random.between(1, 10_000), random.between(1, 10)];
      return i % 2 ? { width: long, height: short } : { width: short, height: long };
    }),
  }),
  /** From half of the bin's 10⁹ down to 1, by a constant factor. Heights vary by a factor of 2. */
  geometric: (count, random) => ({
    bin: square(1e9),
    items: list(count, (i) => {
      const side = 5e8 ** (1 - i / count);
      return { width: Math.ceil(side), height: Math.ceil((side * (1 + random.unit())) / 2) };
    }),
  }),
};

export const shaped = (shape, count, seed = 0) => SHAPES[shape](count, new Random(seed));

import { Random } from '#dist/search/random.js';

/** Sixty odd sizes that cover nearly two bins: far too hard to settle in a test's time. */
export function nearlyTwoBins() {
  const random = new Random(7);
  const items = [];
  for (let area = 2e6; area > 0;) {
    const [width, height] = [random.between(101, 260), random.between(101, 260)];
    const last = width * height > area;
    items.push({ width, height: last ? Math.max(1, Math.floor(area / width) - 1) : height });
    area = last ? 0 : area - width * height;
  }
  return { bin: { width: 1000, height: 1000 }, items };
}

/** It fits one bin, the shelves take three, and the proof of the factor 2 needs a search. */
export const NEEDS_A_SEARCH = {
  bin: { width: 10, height: 10 },
  items: [
    { width: 5, height: 3 },
    { width: 4, height: 7 },
    { width: 1, height: 7 },
    { width: 1, height: 2 },
    { width: 4, height: 6 },
    { width: 4, height: 4 },
  ],
};

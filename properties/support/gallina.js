// Runs the constructions that proofs/coq/Link extracts, and gives their results on the grid.
import { execFileSync } from 'node:child_process';
import { q } from './build.js';
import { inRepository } from './command.js';

const DRIVER = inRepository('proofs/coq/Link/build/driver');

const counted = (entries) => [entries.length, ...entries.flat()];
export const layoutWords = (layout) => counted(layout.map(({ item, x, y }) => [item.key, x, y]));
export const layoutsWords = (layouts) => counted(layouts.map(layoutWords));

export const fractionOf = (text) => q(...text.split('/').map(BigInt));

/** The bins that hold something, each as a sorted list, with coordinates rounded down as the product's are. */
export function runGallina(construction, bin, items, ...words) {
  const listed = counted(items.map(({ key, width, height }) => [key, width, height]));
  const input = [construction, bin.width, bin.height, ...listed, ...words.flat()].join(' ');
  const result = JSON.parse(execFileSync(DRIVER, { input, encoding: 'utf8', maxBuffer: 2 ** 28 }));
  const bins = result.bins.map((placements) =>
    placements.map(([key, x, y]) => ({
      item: { key },
      x: bin.gridWidth(fractionOf(x)),
      y: bin.gridHeight(fractionOf(y)),
    })),
  );
  return { ...result, bins: comparable(bins) };
}

export function comparable(layouts) {
  return layouts
    .filter((layout) => layout.length > 0)
    .map((layout) => layout.map(({ item, x, y }) => `${item.key} at ${x}, ${y}`).sort());
}

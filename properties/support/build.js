// Short ways to write instances on the grid, and a checker that shares nothing with the product.
import assert from 'node:assert/strict';
import { Rational } from '#dist/exact/rational.js';
import { Bin } from '#dist/geometry/bin.js';
import { makeItem } from '#dist/geometry/item.js';

export const q = (num, den = 1) => Rational.of(num, den);
export const binOf = (width, height = width) => new Bin(BigInt(width), BigInt(height));

/** From [width, height, copies = 1] entries. */
export function itemsFrom(sizes) {
  return sizes
    .flatMap(([width, height, copies = 1]) => Array(copies).fill([width, height]))
    .map(([width, height], key) => makeItem(key, BigInt(width), BigInt(height)));
}

/** From [width, height, x, y] entries. */
export function layoutFrom(entries) {
  return entries.map(([width, height, x, y], key) => ({
    item: makeItem(key, BigInt(width), BigInt(height)),
    x: BigInt(x),
    y: BigInt(y),
  }));
}

export function instanceOf(bin, items) {
  const size = ({ width, height }) => ({ width: String(width), height: String(height) });
  return { bin: size(bin), items: items.map(size) };
}

/** Compares every pair whose horizontal extents meet. */
export function assertPacks(layouts, bin, items) {
  const describe = (list) =>
    list.map(({ key, width, height }) => `${key}:${width}x${height}`).sort();
  assert.deepEqual(describe(layouts.flat().map(({ item }) => item)), describe(items));
  for (const layout of layouts) {
    const sorted = layout.toSorted((a, b) => Number(a.x - b.x));
    sorted.forEach(({ item, x, y }, i) => {
      assert.ok(
        x >= 0n && y >= 0n && x + item.width <= bin.width && y + item.height <= bin.height,
        'outside',
      );
      for (let j = i + 1; j < sorted.length && sorted[j].x < x + item.width; j++) {
        const other = sorted[j];
        if (other.y < y + item.height && y < other.y + other.item.height) assert.fail('overlap');
      }
    });
  }
}

// Instances that meet Steinberg's condition with equality.
import fc from 'fast-check';
import { max } from '#dist/exact/integers.js';
import { maxHeight, maxWidth, totalArea } from '#dist/geometry/item.js';
import { binOf, itemsFrom } from './build.js';

/** Twice the area that Steinberg's condition still allows. */
export function slack(bin, items) {
  const over = (length, side) => max(0n, 2n * length - side);
  return (
    bin.area -
    over(maxWidth(items), bin.width) * over(maxHeight(items), bin.height) -
    2n * totalArea(items)
  );
}

/** Takes the sizes that keep `spare` from going negative, and then fillers until it is exactly 0. */
export function tight(bin, sizes, spare) {
  const taken = [];
  const take = (size) => spare(itemsFrom([...taken, size])) >= 0n && taken.push(size);
  sizes.forEach(take);
  for (let left; (left = Number(spare(itemsFrom(taken))) / 2) > 0;) {
    const width = Math.min(left, Number(bin.width) / 2);
    taken.push([width, Math.min(Math.floor(left / width), Number(bin.height) / 2)]);
  }
  return itemsFrom(taken);
}

/** An even box, and sizes within one range of shares of it on each axis. */
export const problem = (ranges) =>
  fc
    .tuple(fc.integer({ min: 2, max: 60 }), fc.integer({ min: 2, max: 60 }), ranges)
    .chain(([u, v, [across, up]]) => {
      const length = (side, [from, to]) =>
        fc.integer({
          min: Math.max(1, Math.floor(from * side)),
          max: Math.max(1, Math.floor(to * side)),
        });
      const sizes = fc.array(fc.tuple(length(2 * u, across), length(2 * v, up)), {
        maxLength: 25,
        size: 'max',
      });
      return fc.tuple(fc.constant(binOf(2 * u, 2 * v)), sizes);
    });
export const range = fc.constantFrom(
  [0, 1],
  [0, 0.49],
  [0.25, 0.49],
  [0.3, 0.4],
  [0, 0.2],
  [0.4, 0.6],
);

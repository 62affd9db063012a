import type { Figure } from '../../claims/proof.js';
import { approximateRatio } from '../../exact/integers.js';
import type { Rational } from '../../exact/rational.js';
import type { Bin } from '../../geometry/bin.js';
import type { Item } from '../../geometry/item.js';
import type { Layout } from '../../geometry/layout.js';
import { drawBins } from '../bins-svg.js';
import { PALETTE, rounded } from '../markup.js';
import { classOf } from '../scene.js';
import type { Shape } from '../scene.js';

const SIDE = 300;

/** Layouts as the paper sees them: with the bin as a square. */
export function drawOnUnitBin(
  title: string,
  bin: Bin,
  { frame, layouts }: Figure,
  nameOf: (item: Item) => string,
): string {
  const shapesOf = (layout: Layout): Shape[] =>
    layout.map(({ item, x, y }) => ({
      label: '',
      name: nameOf(item),
      kind: classOf(bin.isWide(item), bin.isHigh(item)),
      isMarked: false,
      x: approximateRatio(x, frame.width),
      y: 1 - approximateRatio(y + item.height, frame.height),
      width: approximateRatio(item.width, frame.width),
      height: approximateRatio(item.height, frame.height),
    }));
  const isWholeBin = frame.width === bin.width && frame.height === bin.height;
  return drawBins({
    title,
    bins: layouts.map(shapesOf),
    width: SIDE * approximateRatio(frame.width, bin.width),
    height: SIDE * approximateRatio(frame.height, bin.height),
    ...(!isWholeBin && { caption: () => 'A box within a bin' }),
    overlay: `<rect class="box" fill="${PALETTE.yellow}" fill-opacity=".35" stroke="${PALETTE.vermilion}" stroke-width="2.5" stroke-dasharray="6 3"/>`,
  });
}

/** Steinberg's box in the pixels of `drawOnUnitBin`: x, y, width and height. */
export function boxPixels(bin: Bin, { frame, box }: Figure): number[] {
  const pixels = ({ num, den }: Rational, side: bigint): number =>
    SIDE * approximateRatio(num, den * side);
  const { x, y, u, v } = box!;
  const top = SIDE * approximateRatio(frame.height, bin.height) - pixels(y.plus(v), bin.height);
  return [pixels(x, bin.width), top, pixels(u, bin.width), pixels(v, bin.height)].map(rounded);
}

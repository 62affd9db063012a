import { MaxRectsPacker } from 'maxrects-packer/dist/maxrects-packer.mjs';

/** maxrects-packer with bins of a fixed size. Its origin is the top left, and its padding is our gap. */
export function maxrects({ rotate = false, gap = 0, border = 0 } = {}) {
  return ({ bin, items }) => {
    const packer = new MaxRectsPacker(bin.width, bin.height, gap, {
      smart: false,
      pot: false,
      allowRotation: rotate,
      border,
    });
    packer.addArray(items.map(({ id, width, height }) => ({ id, width, height })));
    return {
      bins: packer.bins.map(({ rects }) => ({
        placements: rects.map(({ id, x, y, rot }) => ({ item: id, x, y, rotated: Boolean(rot) })),
      })),
    };
  };
}

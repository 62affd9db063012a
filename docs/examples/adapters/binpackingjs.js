import { pack2D } from 'binpackingjs/2d';

/** binpackingjs fills the bins that it is given, so it gets one more until nothing is left over. */
export function binpackingjs({ rotate = false } = {}) {
  return ({ bin, items }) => {
    const boxes = items.map(({ id, width, height }) => ({
      id,
      width,
      height,
      constrainRotation: !rotate,
    }));
    const area = items.reduce((total, { width, height }) => total + width * height, 0);
    for (let count = Math.max(1, Math.floor(area / (bin.width * bin.height))); ; count++) {
      const { packedBins, unpackedBoxes } = pack2D({ bins: Array(count).fill(bin), boxes });
      if (unpackedBoxes.length > 0 && count < items.length) continue;
      return {
        bins: packedBins.map((packed) => ({
          placements: packed.boxes.map(({ sourceBox, x, y, width, height }) => ({
            item: sourceBox.id,
            x,
            y,
            width,
            height,
          })),
        })),
      };
    }
  };
}

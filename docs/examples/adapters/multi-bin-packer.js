import MultiBinPacker from 'multi-bin-packer';

export function multiBinPacker({ gap = 0 } = {}) {
  return ({ bin, items }) => {
    const packer = new MultiBinPacker(bin.width, bin.height, gap);
    packer.addArray(items.map(({ id, width, height }) => ({ width, height, data: id })));
    return {
      bins: packer.bins.map(({ rects }) => ({
        placements: rects.map(({ data, x, y, width, height }) => ({
          item: data,
          x,
          y,
          width,
          height,
        })),
      })),
    };
  };
}

import potpack from 'potpack';

/**
 * potpack chooses its own container. So each bin takes what lands inside it, and the rest is packed again.
 * That tests its layouts for overlaps. The count of bins says more about this adapter than about potpack.
 */
export function potpackInBins() {
  return ({ bin, items }) => {
    const bins = [];
    for (
      let boxes = items.map(({ id, width, height }) => ({ item: id, w: width, h: height }));
      boxes.length > 0;
    ) {
      potpack(boxes);
      const isInside = ({ x, y, w, h }) => x + w <= bin.width && y + h <= bin.height;
      bins.push({ placements: boxes.filter(isInside).map(({ item, x, y }) => ({ item, x, y })) });
      boxes = boxes.filter((box) => !isInside(box));
    }
    return { bins };
  };
}

// A second solver, for small whole numbers. It imports nothing from the product.

/** Covers the first free cell with the corner of an item, or else wastes it. Rows are bit masks. */
export function fitsByBruteForce(items, bin) {
  const [width, height] = [Number(bin.width), Number(bin.height)];
  const sizes = items.map((item) => [Number(item.width), Number(item.height)]);
  const rows = Array(height).fill(0);
  const failed = new Set();

  function cover(cell, left, spare) {
    if (left === 0) return true;
    if (spare < 0 || cell === width * height) return false;
    const [x, y] = [cell % width, Math.floor(cell / width)];
    if (rows[y] & (1 << x)) return cover(cell + 1, left, spare);
    const state = `${cell} ${left} ${rows[y] >> x} ${rows.slice(y + 1)}`;
    if (failed.has(state)) return false;
    for (const [i, [w, h]] of sizes.entries()) {
      const mask = ((1 << w) - 1) << x;
      if (
        !(left & (1 << i)) ||
        x + w > width ||
        y + h > height ||
        rows.slice(y, y + h).some((row) => row & mask)
      )
        continue;
      const toggle = () => rows.slice(y, y + h).forEach((_, j) => (rows[y + j] ^= mask));
      toggle();
      if (cover(cell + w, left ^ (1 << i), spare)) return true;
      toggle();
    }
    if (cover(cell + 1, left, spare - 1)) return true;
    failed.add(state);
    return false;
  }

  return cover(
    0,
    (1 << sizes.length) - 1,
    width * height - sizes.reduce((area, [w, h]) => area + w * h, 0),
  );
}

/** The fewest bins, over all partitions of the items. */
export function optimumByBruteForce(items, bin) {
  const fewest = [0];
  for (let set = 1; set < 1 << items.length; set++) {
    let best = Infinity;
    for (let part = (set - 1) & set; part > 0; part = (part - 1) & set)
      best = Math.min(best, fewest[part] + fewest[set ^ part]);
    const mayFit = items.every((_, i) => !(set & (1 << i)) || fewest[set ^ (1 << i)] <= 1);
    fewest[set] =
      mayFit &&
      fitsByBruteForce(
        items.filter((_, i) => set & (1 << i)),
        bin,
      )
        ? 1
        : best;
  }
  return fewest.at(-1);
}

// A small correct packer, and the same packer with one bug at a time.
import { pack } from 'packproof';

/** Next fit by falling height. `bug` overrides one of its decisions. */
export function shelves({
  gap = 0,
  border = 0,
  rotate = false,
  singleBin = false,
  unit = 1,
  ...bug
} = {}) {
  // Exact for decimals too, since it counts in whole units.
  const {
    count = (length) => Math.round(length * unit),
    overflows = (end, room) => end > room,
    shelfTop = Math.max,
  } = bug;
  return (input) => {
    const { bin, items } = bug.read?.(input) ?? input;
    const [g, b] = [gap, border].map(count);
    const [right, ceiling] = [count(bin.width) - b, count(bin.height) - b];
    const boxes = items.map(({ id, width, height }) => {
      const rotated =
        rotate &&
        (bug.turns?.(width, height) ?? (b + count(width) > right || b + count(height) > ceiling));
      return {
        item: id,
        rotated,
        w: count(rotated ? height : width),
        h: count(rotated ? width : height),
      };
    });
    const bins = [[]];
    let [x, y, top] = [b, b, b];
    for (const { item, rotated, w, h } of boxes.sort((p, q) => q.h - p.h)) {
      if (x > b && overflows(x + w, right)) [x, y] = [b, top + (bug.rowGap ?? g)];
      if (bins.at(-1).length > 0 && (bug.isFull ?? overflows)(y + h, ceiling)) {
        bins.push([]);
        [x, y, top] = [b, b, b];
      }
      bins.at(-1).push({ item, x: x / unit, y: y / unit, rotated });
      [x, top] = [x + w + g, shelfTop(top, y + h)];
    }
    const kept = (bug.finish?.(bins, input) ?? bins).slice(0, singleBin ? 1 : undefined);
    return { bins: kept.map((placements) => ({ placements })) };
  };
}

const eachPlacement = (change) => ({
  finish: (bins, { items, bin }) =>
    bins.map((list) => list.flatMap((p) => change(p, items[p.item], bin))),
});
const sized = (change) =>
  eachPlacement((p, { width, height }) => ({ ...p, ...change(width, height) }));
const exactly = (a, b) => a.width === b.width && a.height === b.height;
const failing = (test, fail) => ({ read: (input) => (test(input) ? fail(input) : input) });
const drifting = { count: (length) => length };

/** For each: the fault that it should be named for, its bug, the problem's options, and the fewest items that can show it if above 4. */
export const BUGGY = {
  'allows one unit too many across': [
    'outside',
    { overflows: (end, room) => end > room + 1, isFull: (end, room) => end > room },
  ],
  'allows one unit too many up': ['outside', { isFull: (end, room) => end > room + 1 }],
  'swaps the sides of the bin': [
    'outside',
    { read: ({ bin, items }) => ({ bin: { width: bin.height, height: bin.width }, items }) },
  ],
  'takes a shelf to be as high as its last item': ['overlap', { shelfTop: (top, next) => next }],
  'keeps coordinates in 16 bits': [
    'outside',
    eachPlacement((p) => ({ ...p, y: (p.y << 16) >> 16 })),
  ],
  'puts equal squares at the origin': [
    'overlap',
    eachPlacement((p, { width, height }) => (width === height ? { ...p, x: 0, y: 0 } : p)),
  ],
  'loses a row that ends exactly at the top': [
    'missing',
    eachPlacement((p, item, bin) => (p.y > 0 && p.y + item.height === bin.height ? [] : p)),
  ],
  'loses an item as large as the bin': [
    'missing',
    eachPlacement((p, item, bin) => (exactly(item, bin) ? [] : p)),
  ],
  'merges items of one size': [
    'missing',
    {
      read: ({ bin, items }) => ({
        bin,
        items: items.filter((a) => items.find((b) => exactly(a, b)) === a),
      }),
    },
  ],
  'stops at three bins': ['missing', { finish: (bins) => bins.slice(0, 3) }],
  'counts items in one byte': [
    'missing',
    { read: ({ bin, items }) => ({ bin, items: items.slice(0, 255) }) },
    {},
    256,
  ],
  'leaves the item that opened a bin in the one before': [
    'repeated',
    { finish: (bins) => (bins.length > 1 ? [...bins, [bins[1][0]]] : bins) },
  ],
  'counts items from 1': ['unknown', eachPlacement((p) => ({ ...p, item: p.item + 1 }))],
  'rounds odd widths down': [
    'resized',
    sized((width) => ({ width: width > 1 ? width - (width % 2) : width })),
  ],
  'turns very long items': [
    'turned',
    sized((width, height) => (height > 20 * width ? { width: height, height: width } : {})),
  ],
  'divides by the room beside a full row': [
    'not-a-number',
    eachPlacement((p, item, bin) => ({ ...p, x: p.x + 0 / (bin.width - item.width) })),
  ],
  'opens a bin for every shelf': [
    'ratio',
    {
      finish: (bins) =>
        bins.flatMap((list) =>
          [...new Set(list.map((p) => p.y))].map((y) => list.filter((p) => p.y === y)),
        ),
    },
    { ratio: 3 },
  ],
  'throws on a bin one unit wide': [
    'crash',
    failing(
      ({ bin }) => bin.width === 1,
      ({ bin }) => bin.columns.length,
    ),
  ],
  'loops on three equal items': [
    'hang',
    failing(
      ({ items }) => items.some((a) => items.filter((b) => exactly(a, b)).length >= 3),
      () => {
        for (;;);
      },
    ),
    { timeout: 0.5 },
  ],
  'gives no list of placements for a lone item': [
    'bad-output',
    { finish: (bins) => bins.map((list) => (list.length === 1 ? list[0] : list)) },
  ],
  'lists a bin for every unit of its width': [
    'output-too-large',
    { finish: (bins, { bin }) => [...bins, ...Array(Math.min(bin.width, 20_000)).fill([])] },
  ],
  'sorts its input in place': [
    'input-changed',
    { read: (input) => (input.items.sort((a, b) => b.height - a.height), input) },
  ],
  'lets decimals drift': ['overlap', drifting, { decimals: true }],
  'leaves no gap between rows': ['overlap', { rowGap: 0 }, { gap: 2 }],
  'forgets the border at the top': [
    'outside',
    { isFull: (end, room) => end > room + 3 },
    { border: 3 },
  ],
  'turns items without looking at the bin': [
    'outside',
    { turns: (width, height) => height > width },
    { rotate: true },
  ],
};

/** Packers that must never be blamed, with their options. */
export const CORRECT = {
  shelves: [shelves(), {}],
  'shelves, with a gap and a border': [
    shelves({ gap: 3, border: 2 }),
    { gap: 3, border: 2, origin: 'top-left' },
  ],
  'shelves, with a gap of 0.5': [shelves({ gap: 0.5, unit: 2 }), { gap: 0.5 }],
  'shelves, turning': [shelves({ rotate: true }), { rotate: true }],
  'shelves, in decimals': [shelves({ unit: 1000 }), { decimals: true }],
  'shelves, in floats with a tolerance': [shelves(drifting), { decimals: true, tolerance: 1e-6 }],
  'shelves, in a single bin': [shelves({ singleBin: true }), { singleBin: true }],
  'packproof, within the factor 2': [
    (instance) => pack(instance, { timeLimit: 100 }),
    { ratio: 2, timeout: 100 },
  ],
};

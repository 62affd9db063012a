import { ceilDiv } from '../exact/integers.js';
import { Bin } from '../geometry/bin.js';
import { makeItem } from '../geometry/item.js';
import type { Layout } from '../geometry/layout.js';
import { Random } from '../search/random.js';
import { isProvedOptimal, plantedItems } from './families/planted.js';
import type { Planted } from './families/planted.js';
import { MOST_ITEMS, solveExactly } from './families/solved.js';

/** The instance that these layouts hold, with an optimal packing, if one is cheaply known. */
export function replant(bin: Bin, layouts: readonly Layout[]): Planted | undefined {
  const planted = { bin, bins: layouts.filter((layout) => layout.length > 0) };
  if (planted.bins.length === 0) return undefined;
  if (isProvedOptimal(planted)) return planted;
  const items = plantedItems(planted);
  return items.length <= MOST_ITEMS ? solveExactly(items, bin, new Random(0)) : undefined;
}

/** Without a run of its items: first halves, and at last single ones. */
function* withFewerItems({ bin, bins }: Planted): Generator<Planted | undefined> {
  const placements = bins.flat();
  for (let run = placements.length >> 1; run > 0; run >>= 1) {
    for (let start = 0; start < placements.length; start += run) {
      const dropped = new Set(placements.slice(start, start + run));
      yield replant(
        bin,
        bins.map((layout) => layout.filter((placement) => !dropped.has(placement))),
      );
    }
  }
}

/** Every edge moved to a coarser grid. Order is kept, so the packing stays valid. */
function resized({ bin, bins }: Planted, width: bigint, height: bigint): Planted | undefined {
  const across = (x: bigint): bigint => (x * width) / bin.width;
  const up = (y: bigint): bigint => (y * height) / bin.height;
  const layouts = bins.map((layout) =>
    layout
      .map(({ item, x, y }) => ({
        item: makeItem(item.key, across(x + item.width) - across(x), up(y + item.height) - up(y)),
        x: across(x),
        y: up(y),
      }))
      .filter(({ item }) => item.area > 0n),
  );
  return replant(new Bin(width, height), layouts);
}

/** Sides rounded up to a coarser grid, which keeps thin items. The packing is lost, so it is found again. */
function roundedUp(planted: Planted, width: bigint, height: bigint): Planted | undefined {
  const { bin } = planted;
  const items = plantedItems(planted).map((item) =>
    makeItem(
      item.key,
      ceilDiv(item.width * width, bin.width),
      ceilDiv(item.height * height, bin.height),
    ),
  );
  return items.length <= MOST_ITEMS
    ? solveExactly(items, new Bin(width, height), new Random(0))
    : undefined;
}

function smallerSides(side: bigint): bigint[] {
  const sides = new Set([
    1n,
    2n,
    3n,
    4n,
    6n,
    12n,
    100n,
    side / 10n,
    side / 2n,
    (side * 3n) / 4n,
    side <= 32n ? side - 1n : side,
  ]);
  return [...sides].filter((smaller) => smaller > 0n && smaller < side);
}

function* candidates(planted: Planted): Generator<Planted | undefined> {
  const { bin, bins } = planted;
  for (const i of bins.keys()) yield replant(bin, bins.toSpliced(i, 1));
  yield* withFewerItems(planted);
  for (const coarsen of [resized, roundedUp]) {
    for (const width of smallerSides(bin.width)) yield coarsen(planted, width, bin.height);
    for (const height of smallerSides(bin.height)) yield coarsen(planted, bin.width, height);
  }
}

/** Instances with fewer items or smaller numbers, the boldest first. Each again has a known optimum. */
export function* simpler(planted: Planted): Generator<Planted> {
  for (const candidate of candidates(planted)) if (candidate) yield candidate;
}

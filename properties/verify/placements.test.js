import assert from 'node:assert/strict';
import fc from 'fast-check';
import { verify } from 'packproof';
import { findOverlap } from '#dist/verify/overlap.js';
import { runs } from '../support/effort.js';

const instance = {
  bin: { width: 10, height: 6 },
  items: [
    { id: 'a', width: 4, height: 6 },
    { width: 3, height: 2, quantity: 2 },
  ],
};
const good = [
  { item: 0, x: 0, y: 0 },
  { item: 1, x: 4, y: 0 },
  { item: 1, x: 7, y: 4 },
];
const packingOf = (...bins) => ({ bins: bins.map((placements) => ({ placements })) });
const changed = (index, change) => packingOf(good.with(index, { ...good[index], ...change }));

const misleading = (length) => Math.tan(length);

describe('the overlap sweep', () => {
  const span = fc.tuple(fc.nat(12), fc.integer({ min: 1, max: 5 }));
  const rectangle = fc
    .tuple(span, span)
    .map(([[left, w], [bottom, h]]) => ({ left, right: left + w, bottom, top: bottom + h }));
  const meet = (a, b) =>
    a.left < b.right && b.left < a.right && a.bottom < b.top && b.bottom < a.top;

  it('agrees with trying every pair', () => {
    fc.assert(
      fc.property(
        fc.array(rectangle, { maxLength: 30, size: 'max' }),
        rectangle,
        (drawn, extra) => {
          const apart = drawn.reduce(
            (kept, next) => (kept.some((other) => meet(other, next)) ? kept : [...kept, next]),
            [],
          );
          const all = [...apart, extra];
          const pair = findOverlap(all, { compare: (a, b) => a - b, rough: misleading });
          assert.equal(
            pair !== undefined,
            apart.some((other) => meet(other, extra)),
          );
          if (pair) assert.ok(pair[0] !== pair[1] && meet(all[pair[0]], all[pair[1]]));
        },
      ),
      { numRuns: runs(3000) },
    );
  });

  it('makes O(n log n) comparisons where every rectangle crosses one line [slow]', () => {
    const n = 2 ** 14;
    const strips = Array.from({ length: n }, (_, i) => (i * 7919) % n).map((y) => ({
      left: 0,
      right: 1 + y,
      bottom: y,
      top: y + 1,
    }));
    let comparisons = 0;
    assert.equal(
      findOverlap(strips, { compare: (a, b) => (comparisons++, a - b), rough: misleading }),
      undefined,
    );
    assert.ok(comparisons < 4 * n * 15);
  });
});

describe('verify, on placements', () => {
  it('accepts items that touch each other and the sides', () => {
    assert.deepEqual(verify(instance, packingOf(good)), {
      ok: true,
      bins: 1,
      faults: [],
      proved: 'optimal',
    });
    assert.ok(verify(instance, changed(0, { id: 'a', width: '8/2', height: 6 })).ok);
    assert.ok(verify(instance, changed(1, { id: 'any' })).ok);
  });

  const tiny = '0.000000000000000000000001';
  for (const [name, packing, kind, items, message] of [
    [
      'a hair of overlap',
      changed(1, { x: `3${tiny.slice(1).replace(/./g, (c) => (c === '.' ? c : 9))}` }),
      'overlap',
      [0, 1],
      /^bins\[0\]: items\[0\] \("a"\), 4 × 6 at \(0, 0\), and items\[1\], 3 × 2 at \(3.9+, 0\), overlap$/,
    ],
    [
      'left of the bin',
      changed(0, { x: `-${tiny}` }),
      'outside',
      [0],
      /at \(-0.0+1, 0\), leaves the 10 × 6 bin$/,
    ],
    ['below the bin', changed(1, { y: -1 }), 'outside', [1], /leaves/],
    ['right of the bin', changed(2, { x: 7.5 }), 'outside', [1], /leaves/],
    ['above the bin', changed(2, { y: '13/3' }), 'outside', [1], /at \(7, 13\/3\)/],
    ['a turned item', changed(1, { width: 2, height: 3 }), 'turned', [1], /is placed as 2 × 3$/],
    ['a narrowed item', changed(1, { width: 1 }), 'resized', [1], /is placed as 1 × 2$/],
    ['a lowered item', changed(1, { height: 1 }), 'resized', [1], /is placed as 3 × 1$/],
    [
      'a missing copy',
      packingOf(good.slice(0, 2)),
      'missing',
      [1],
      /^items\[1\] is placed 1 time, not 2$/,
    ],
    ['a copy too many', packingOf(good, [good[0]]), 'repeated', [0], /is placed 2 times, not 1$/],
    [
      'an index past the list',
      packingOf(good, [{ item: 2, x: 0, y: 0 }]),
      'unknown',
      [],
      /^bins\[1\]: placements\[0\] names item 2, but the instance lists 2 items$/,
    ],
    [
      'an unknown id',
      packingOf(good, [{ id: 'undefined', x: 0, y: 0 }]),
      'unknown',
      [],
      /the id "undefined", which no item has$/,
    ],
    [
      "another item's id",
      packingOf(good, [{ item: 0, id: 'b', x: 0, y: 0 }]),
      'unknown',
      [],
      /the id "b" but the index of items\[0\] \("a"\)$/,
    ],
    [
      'another bin',
      { ...packingOf(good), bin: { width: 10, height: 7 } },
      'wrong-bin',
      [],
      /for a bin of 10 × 7, not 10 × 6$/,
    ],
  ]) {
    it(`finds ${name}`, () => {
      const { ok, faults, proved } = verify(instance, packing);
      assert.deepEqual(
        [ok, proved, faults.map((fault) => [fault.kind, fault.items])],
        [false, 'unproved', [[kind, items]]],
      );
      assert.match(faults[0].message, message);
    });
  }

  describe('by id alone', () => {
    const square = (id, side, quantity) => ({ id, width: side, height: side, quantity });
    const shared = {
      bin: { width: 9, height: 9 },
      items: [square('s', 1, 2), square('s', 1), square(7, 1), square('t', 1), square('t', 2)],
    };
    const others = [{ id: '7' }, { id: 't', width: 2 }, { id: 't', height: 1 }];
    const faultsOf = (placements) =>
      verify(shared, packingOf(...placements.map((p) => [{ x: 0, y: 0, ...p }]))).faults;
    const copies = (count) => Array(count).fill({ id: 's' });

    it('shares placements among equal items of one id, and tells others by their size', () => {
      assert.deepEqual(faultsOf([...copies(3), ...others]), []);
      assert.deepEqual(
        faultsOf([...copies(4), ...others]).map(({ message }) => message),
        ['items[1] ("s") is placed 2 times, not 1'],
      );
      assert.deepEqual(
        faultsOf([...copies(2), { id: 's', width: 3 }, ...others]).map(({ kind }) => kind),
        ['resized'],
      );
    });

    it('takes an accent that is stored apart from its letter', () => {
      assert.ok(
        verify({ items: [square('Tür', 1)] }, packingOf([{ id: 'Tu\u0308r', x: 0, y: 0 }])).ok,
      );
    });

    it('does not guess between two sizes', () => {
      assert.match(
        faultsOf([...copies(3), ...others, { id: 't' }])[0].message,
        /different items share/,
      );
    });
  });
});

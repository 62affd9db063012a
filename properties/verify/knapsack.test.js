import assert from 'node:assert/strict';
import { packKnapsack, verifyKnapsack } from 'packproof';

const IDENTITY = { kind: 'identity' };
// Two of the three fit. Scales that know it show 6, the area shows 7, and all three are worth 9.
const instance = {
  items: [
    { width: 1, height: 0.4, profit: 3, quantity: 3 },
    { width: 2, height: 1, profit: 100 },
  ],
};
const rows = (...ys) => [{ placements: ys.map((y) => ({ item: 0, x: 0, y })) }];
const scales = (price, height) => ({ kind: 'conservative-scales', width: IDENTITY, height, price });
const [BY_ROWS, BY_AREA] = [scales(6, { kind: 'staircase', k: 2 }), scales('15/2', IDENTITY)];
const check = (stated) => verifyKnapsack(instance, { bins: rows(0, 0.4), ...stated });

describe("a knapsack's check", () => {
  it('adds up the profit, and without evidence is bounded by all that could go in', () => {
    assert.deepEqual(check({}), {
      ok: true,
      faults: [],
      profit: 6,
      bound: 9,
      proved: 'within-factor-2',
    });
    assert.equal(check({ bins: rows(0) }).proved, 'unproved');
  });

  for (const [what, profit, evidence, expected] of [
    ['tight scales', 6, BY_ROWS, [6, 'confirmed', 'optimal']],
    ['scales that show more than is stated', 8, BY_AREA, [7, 'confirmed', 'within-factor-2']],
    ['a useless price', 50, scales(50, IDENTITY), [9, 'confirmed', 'within-factor-2']],
    ['the total alone', 9, undefined, [9, 'confirmed', 'within-factor-2']],
    ['a search', 6, { kind: 'exhaustive-search' }, [9, 'not-rechecked', 'within-factor-2']],
    ['an unknown scale', 6, scales(6, { kind: 'new' }), [9, 'not-rechecked', 'within-factor-2']],
  ]) {
    it(`proves only what follows from ${what}`, () => {
      const { bound, statedBound, proved } = check({
        profit: 6,
        upperBound: { profit, evidence },
        gap: profit - 6,
      });
      assert.deepEqual([bound, statedBound, proved], expected);
    });
  }

  for (const [stated, kind, message, statedBound] of [
    [{ profit: 7 }, 'profit', 'the items are worth 6, not 7'],
    [
      { upperBound: { profit: 9 }, gap: 0 },
      'profit',
      'the gap to the upper bound is 3, not 0',
      'confirmed',
    ],
    [
      { upperBound: { profit: 5 } },
      'upper-bound',
      'the upper bound of 5 is refuted by this very choice, which is worth 6',
      'wrong',
    ],
    [
      { upperBound: { profit: 6, evidence: BY_AREA } },
      'upper-bound',
      'the upper bound of 6 is less than its evidence shows, which is 7',
      'wrong',
    ],
    [
      { upperBound: { profit: 6, evidence: scales(6, { kind: 'threshold', at: 1 }) } },
      'upper-bound',
      'the upper bound of 6 rests on a negative price, or a scale that is not dual feasible',
      'wrong',
    ],
    [{ bin: { width: 1, height: 2 } }, 'wrong-bin', 'the packing is for a bin of 1 × 2, not 1 × 1'],
  ]) {
    it(`finds that ${message}`, () => {
      const result = check(stated);
      assert.deepEqual(
        [result.ok, result.faults, result.statedBound, result.proved],
        [false, [{ kind, message, items: [] }], statedBound, 'unproved'],
      );
    });
  }

  it('does not refute a bound by a choice that is itself wrong', () => {
    const { faults } = check({
      bins: rows(0, 0.3, 0.6),
      upperBound: { profit: 6, evidence: BY_ROWS },
    });
    assert.deepEqual(
      faults.map(({ kind }) => kind),
      ['overlap'],
    );
  });

  it('does not guess between namesakes that differ in profit', () => {
    const items = [1, 2].map((profit) => ({ id: 'a', width: 1, height: 1, profit }));
    const { faults } = verifyKnapsack(
      { items },
      { bins: [{ placements: [{ id: 'a', x: 0, y: 0 }] }] },
    );
    assert.match(faults[0].message, /different items share: give its "item" index/);
  });

  it('opens a result whose profit is longer than any number of its instance', async () => {
    const side = `1/${2n ** 3000n}`;
    const extreme = {
      items: [
        { width: side, height: side },
        { width: 1, height: 0.4, profit: '9'.repeat(5000), quantity: 3 },
      ],
    };
    const result = await packKnapsack(extreme, { timeLimit: 0 });
    assert.ok(result.upperBound.profit.length > 10_000);
    assert.equal(verifyKnapsack(extreme, result).statedBound, 'confirmed');
  });
});

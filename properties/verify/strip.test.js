import assert from 'node:assert/strict';
import { packStrip, verifyStrip } from 'packproof';

const inStrip = (...sizes) => ({
  bin: { width: 10, height: 1 },
  items: sizes.map(([width, height, quantity]) => ({ width, height, quantity })),
});
const at = (...corners) => [{ placements: corners.map(([x, y], item) => ({ item, x, y })) }];
const messages = ({ faults }) => faults.map(({ kind, message }) => `${kind}: ${message}`);

describe("a strip's check", () => {
  const instance = inStrip([4, 3], [6, 2]);
  const [beside, stacked] = [at([0, 0], [4, 0]), at([0, 0], [0, 3])];

  it('measures the height, and proves what its own bound shows', () => {
    assert.deepEqual(verifyStrip(instance, { bins: beside }), {
      ok: true,
      faults: [],
      height: 3,
      bound: 3,
      proved: 'optimal',
    });
    assert.deepEqual(
      [4, 4.5].map((y) => verifyStrip(instance, { bins: at([0, 0], [0, y]) }).proved),
      ['within-factor-2', 'unproved'],
    );
  });

  for (const [by, sizes, bound] of [
    ['nothing', [], 0],
    [
      'the tallest item',
      [
        [1, 1],
        [1, 7],
        [1, 2],
      ],
      7,
    ],
    ['the stack of wide items', [[6, 2, 3]], 6],
    ['the area, where halves lie side by side', [[5, 2, 4]], 4],
    ['the area, rounded up to a stack', [[5, 2, 3]], 4],
    [
      'the area, rounded up to a common measure of fractions',
      [
        [5, '2/3', 4],
        [1, '4/5', 1],
      ],
      '22/15',
    ],
  ]) {
    it(`takes its bound from ${by}`, () =>
      assert.equal(verifyStrip(inStrip(...sizes), { bins: [] }).bound, bound));
  }

  it('confirms a stated bound, leaves it open, or refutes it', () => {
    const checks = [3, 5, 5.5].map((leastHeight) =>
      verifyStrip(instance, { bins: stacked, leastHeight }),
    );
    assert.deepEqual(
      checks.map(({ statedBound, proved }) => [statedBound, proved]),
      [
        ['confirmed', 'within-factor-2'],
        ['not-rechecked', 'within-factor-2'],
        ['wrong', 'unproved'],
      ],
    );
    assert.deepEqual(checks[2].faults, [
      {
        kind: 'lower-bound',
        message: 'the least height of 5.5 is refuted by this very strip, which is 5 high',
        items: [],
      },
    ]);
  });

  it('does not refute a bound by a strip that is itself wrong', () => {
    const { faults, statedBound } = verifyStrip(instance, { bins: at([0, 0]), leastHeight: 4 });
    assert.deepEqual([faults.map(({ kind }) => kind), statedBound], [['missing'], 'not-rechecked']);
  });

  const tooHigh = 'outside: bins[0]: items[1], 6 × 2 at (0, 3), leaves the 10 × 4 bin';
  for (const [what, strip, message] of [
    ['an item above the stated height', { bins: stacked, height: 4 }, tooHigh],
    ['an item above the stated bin', { bins: stacked, bin: { width: 10, height: 4 } }, tooHigh],
    [
      'another width',
      { bins: beside, bin: { width: 11, height: 3 } },
      'wrong-bin: the packing is for a bin of 11 × 3, not 10 × 3',
    ],
    [
      'a second bin',
      { bins: [...beside, { placements: [] }] },
      'extra-bins: there are 2 bins, not one',
    ],
    [
      'an unknown item',
      { bins: at([0, 0], [4, 0], [0, 9]) },
      'unknown: bins[0]: placements[2] names item 2, but the instance lists 2 items',
    ],
  ]) {
    it(`finds ${what}`, () => assert.deepEqual(messages(verifyStrip(instance, strip)), [message]));
  }

  it('passes an empty strip, and names a malformed field', async () => {
    assert.equal(verifyStrip(inStrip(), await packStrip(inStrip())).proved, 'optimal');
    assert.throws(
      () => verifyStrip(instance, { bins: [], height: 'x' }),
      /height must be a number/,
    );
  });
});

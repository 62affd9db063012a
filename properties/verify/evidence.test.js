import assert from 'node:assert/strict';
import fc from 'fast-check';
import { verify } from 'packproof';
import { axisScales } from '#dist/search/bounds/axis-scales.js';
import { applyScale, isDualFeasible } from '#dist/verify/scales.js';
import { q } from '../support/build.js';
import { runs } from '../support/effort.js';

/** The greatest value of any row, by dynamic programming over whole lengths. */
function heaviestRow(scale, side) {
  const best = [q(0)];
  for (let room = 1; room <= side; room++) {
    const rows = best.map((value, used) => value.plus(applyScale(scale, q(room - used, side))));
    best.push(rows.reduce((a, b) => a.max(b)).reduced());
  }
  return best[side];
}

describe('scales', () => {
  it('of every named kind are dual feasible and tight, on every side up to 36', () => {
    for (let side = 1; side <= Math.max(12, runs(36)); side++) {
      const lengths = Array.from({ length: side }, (_, i) => BigInt(i + 1));
      for (const { scale, whole, of } of axisScales(lengths, BigInt(side), 100)) {
        assert.ok(isDualFeasible(scale));
        assert.equal(heaviestRow(scale, side).toString(), '1');
        for (const length of lengths)
          assert.ok(applyScale(scale, q(length, side)).equals(q(of(length), whole)));
      }
      assert.ok(!heaviestRow({ kind: 'harmonic' }, side).above(q(1)));
    }
  });

  it('include the harmonic weights over 7/4', () => {
    const weights = [q(1, 3), q(34, 100), q(1, 2), q(51, 100), q(1, 6)].map((x) =>
      String(applyScale({ kind: 'harmonic' }, x)),
    );
    assert.deepEqual(weights, ['2/7', '2/7', '2/7', '4/7', '1/7']);
  });

  it('given as a table are accepted exactly if no row exceeds 1', () => {
    const step = fc.record({
      from: fc.integer({ min: 1, max: 20 }),
      value: fc.integer({ min: -1, max: 12 }),
    });
    const verdicts = new Set();
    fc.assert(
      fc.property(fc.array(step, { maxLength: 4 }), (table) => {
        const scale = {
          kind: 'steps',
          steps: table.map(({ from, value }) => ({ from: q(from, 20), value: q(value, 12) })),
        };
        verdicts.add(isDualFeasible(scale));
        assert.equal(isDualFeasible(scale), !heaviestRow(scale, 20).above(q(1)));
      }),
      { numRuns: runs(500) },
    );
    assert.equal(verdicts.size, 2);
  });
});

describe('verify, on evidence', () => {
  // Area 1.08, and no two share a bin.
  const instance = { items: [{ width: 0.6, height: 0.6, quantity: 3 }] };
  const check = (claims, spare = 0) =>
    verify(instance, {
      bins: [
        ...Array(3).fill({ placements: [{ item: 0, x: 0, y: 0 }] }),
        ...Array(spare).fill({ placements: [] }),
      ],
      ...claims,
    });
  const halves = { kind: 'staircase', k: 1 };
  const scales = (width, height = halves) => ({ kind: 'conservative-scales', width, height });
  const outcome = (bins, evidence) => {
    const { ok, lowerBound, proved } = check({ lowerBound: { bins, evidence } });
    assert.equal(lowerBound.bins, bins);
    return [ok, lowerBound.check, proved];
  };

  it('confirms area and conservative scales', () => {
    assert.deepEqual(outcome(2, { kind: 'area' }), [true, 'confirmed', 'within-factor-2']);
    assert.deepEqual(outcome(2, undefined), [true, 'confirmed', 'within-factor-2']);
    assert.deepEqual(outcome(3, scales(halves)), [true, 'confirmed', 'optimal']);
    assert.deepEqual(outcome(3, scales({ kind: 'steps', steps: [{ from: 0.6, value: 1 }] })), [
      true,
      'confirmed',
      'optimal',
    ]);
  });

  it('says what it has not rechecked, and proves nothing from it', () => {
    for (const evidence of [
      { kind: 'exhaustive-search' },
      undefined,
      { kind: 'toString' },
      scales({ kind: 'new' }),
    ]) {
      assert.deepEqual(outcome(3, evidence), [true, 'not-rechecked', 'within-factor-2']);
    }
  });

  it('gives up on a table too fine to check [slow]', () => {
    const tooFine = {
      kind: 'steps',
      steps: Array.from({ length: 3000 }, (_, i) => ({
        from: `${i + 1}/1000000`,
        value: '1/1000000',
      })),
    };
    assert.deepEqual(outcome(3, scales(halves, tooFine)), [
      true,
      'not-rechecked',
      'within-factor-2',
    ]);
  });

  it('confirms the harmonic scale', () => {
    assert.deepEqual(outcome(2, scales({ kind: 'harmonic' })), [
      true,
      'confirmed',
      'within-factor-2',
    ]);
    assert.deepEqual(outcome(3, scales({ kind: 'harmonic' })), [false, 'wrong', 'unproved']);
  });

  it('rejects a bound above its evidence or above the packing', () => {
    const objection = (bins, evidence) =>
      check({ lowerBound: { bins, evidence } }).faults.map(({ kind, message, items }) => [
        kind,
        message,
        items,
      ]);
    assert.deepEqual(outcome(3, { kind: 'area' }), [false, 'wrong', 'unproved']);
    assert.deepEqual(objection(3, { kind: 'area' }), [
      ['lower-bound', 'the lower bound of 3 bins is more than its evidence shows, which is 2', []],
    ]);
    assert.match(
      objection(4, { kind: 'exhaustive-search' })[0][1],
      /refuted by this very packing, which has 3$/,
    );
    const incomplete = verify(instance, {
      bins: [],
      lowerBound: { bins: 2, evidence: { kind: 'area' } },
    });
    assert.equal(incomplete.lowerBound.check, 'confirmed');
  });

  it('rejects a scale that is not dual feasible', () => {
    for (const scale of [
      { kind: 'staircase', k: 0 },
      { kind: 'threshold', at: 0.51 },
      { kind: 'counting', at: 0 },
      { kind: 'steps', steps: [{ from: 0.5, value: 1 }] },
      {
        kind: 'steps',
        steps: [
          { from: 0.6, value: 1 },
          { from: 0, value: 0 },
        ],
      },
    ]) {
      for (const evidence of [scales(scale), scales(halves, scale)]) {
        assert.match(
          check({ lowerBound: { bins: 3, evidence } }).faults[0].message,
          /not dual feasible$/,
        );
      }
    }
  });

  it('rejects a status that the bound does not give', () => {
    const faults = (status, spare) =>
      check({ status }, spare).faults.map(({ kind, message }) => `${kind}: ${message}`);
    assert.deepEqual(faults('optimal', 0), [
      'status: the status "optimal" does not follow from 3 bins and a lower bound of 2',
    ]);
    assert.deepEqual(faults('within-factor-2', 1), []);
    assert.equal(faults('within-factor-2', 2).length, 1);
    assert.deepEqual(faults('unproved', 2), []);
    assert.equal(check({}, 2).proved, 'unproved');
  });
});

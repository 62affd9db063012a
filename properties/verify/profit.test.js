import assert from 'node:assert/strict';
import { profitBoundFrom, profitDenominator } from '#dist/verify/profit.js';
import { q } from '../support/build.js';

const IDENTITY = { kind: 'identity' };
const item = (width, height, quantity, profit) => ({
  width: q(width),
  height: q(height),
  quantity,
  profit,
});
const inBin = (...items) => ({ bin: { width: q(10), height: q(10) }, items });
const bound = (instance, price, width = IDENTITY, height = IDENTITY) =>
  profitBoundFrom(instance, { kind: 'conservative-scales', width, height, price }).toString();

describe("a knapsack's bound", () => {
  it('is the price, and what each copy keeps after paying for its area', () => {
    // The quarters pay 2 each and keep 3. The half would pay 4, and keeps nothing.
    const instance = inBin(item(5, 5, 3, q(5)), item(10, 5, 1, q(1)));
    assert.deepEqual([bound(instance, q(8)), bound(instance, q(0))], ['17', '16']);
  });

  it('takes the area for a profit that is not given, and rescales it', () => {
    const rounding = { kind: 'threshold', at: q(1, 2) };
    assert.equal(bound(inBin(item(6, 6, 4)), q(36), rounding, rounding), '36');
  });

  it('leaves out items that are too wide or too high', () => {
    assert.equal(
      bound(inBin(item(11, 1, 1, q(50)), item(1, 11, 1, q(70)), item(10, 10, 1, q(3))), q(0)),
      '3',
    );
  });

  it('is rounded down to a total that the profits can have', () => {
    const instance = inBin(item(10, 10, 1, q(1, 2)), item(10, 10, 1, q(2, 6)));
    assert.deepEqual([profitDenominator(instance), bound(instance, q(3, 4))], [6n, '2/3']);
  });

  it('does not follow from a negative price, or if either scale is not dual feasible', () => {
    const generous = { kind: 'steps', steps: [{ from: q(1, 10), value: q(1) }] };
    const instance = inBin(item(5, 5, 1));
    assert.equal(bound(instance, q(-1)), 'unsound');
    assert.equal(bound(instance, q(1), generous), 'unsound');
    assert.equal(bound(instance, q(1), IDENTITY, generous), 'unsound');
  });
});

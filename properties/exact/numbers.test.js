import assert from 'node:assert/strict';
import fc from 'fast-check';
import { exactText, fromDecimal } from '#dist/exact/decimal.js';
import { approximateRatio } from '#dist/exact/integers.js';
import { encloseLogarithm } from '#dist/exact/logarithm.js';
import { sum } from '#dist/exact/rational.js';
import { q } from '../support/build.js';

const rational = fc
  .tuple(
    fc.bigInt(),
    fc.bigInt().filter((n) => n !== 0n),
  )
  .map(([num, den]) => q(num, den));

describe('exact numbers', () => {
  it('obey the laws of a field', () => {
    fc.assert(
      fc.property(rational, rational, rational, (a, b, c) => {
        assert.ok(a.plus(b).minus(b).equals(a));
        assert.ok(a.times(b.plus(c)).equals(a.times(b).plus(a.times(c))));
        assert.ok(sum([a, b, c, a]).equals(a.plus(b).plus(c).plus(a)));
        assert.ok(b.num === 0n || a.over(b).times(b).equals(a));
      }),
    );
  });

  it('round towards the right side, below zero too', () => {
    const rounded = (x) => [x.floor(), x.ceil()];
    assert.deepEqual([q(7, 2), q(-7, 2), q(6, -2)].map(rounded), [
      [3n, 4n],
      [-4n, -3n],
      [-3n, -3n],
    ]);
    assert.throws(() => q(1, 0), RangeError);
  });

  it('are read and written without loss', () => {
    assert.equal(fromDecimal('0.1').toString(), '1/10');
    assert.equal(fromDecimal('-25e-3').toString(), '-1/40');
    const long = '0.1000000000000000000000000000000000000001';
    assert.equal(exactText(fromDecimal(long)), long);
    assert.deepEqual([q(2, 6), q(1, 1024), q(-30, 3)].map(exactText), [
      '1/3',
      '0.0009765625',
      '-10',
    ]);
  });

  it('give a ratio where a double would overflow', () => {
    assert.equal(approximateRatio(10n ** 400n, 4n * 10n ** 400n), 0.25);
  });

  it('enclose ln 2 as its series does', () => {
    const partial = sum(
      Array.from({ length: 120 }, (_, i) => q(1n, BigInt(i + 1) << BigInt(i + 1))),
    );
    const { low, high } = encloseLogarithm(q(2));
    assert.ok(low.below(partial) && partial.plus(q(1n, 1n << 120n)).below(high));
    assert.ok(high.minus(low).below(q(1n, 10n ** 18n)));
  });
});

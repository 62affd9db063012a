import { encloseLogarithm } from '../../exact/logarithm.js';
import type { Enclosure } from '../../exact/logarithm.js';
import { Rational } from '../../exact/rational.js';

const QUARTER = Rational.of(1, 4);
const TWO = Rational.of(2);
const known = new Map<string, Enclosure>();

/** Encloses ∫ f from ε to 1/2, which is (1/4 − ε/2) − (1 + 2ε)/4 · ln(2/(1 + 2ε)). */
export function areaUnderCurve(eps: Rational): Enclosure {
  const key = eps.toString();
  if (!known.has(key)) {
    const stretch = Rational.ONE.plus(TWO.times(eps));
    const logarithm = encloseLogarithm(TWO.over(stretch));
    const integral = (ln: Rational): Rational =>
      QUARTER.minus(eps.over(TWO)).minus(stretch.times(QUARTER).times(ln)).reduced();
    known.set(key, { low: integral(logarithm.high), high: integral(logarithm.low) });
  }
  return known.get(key)!;
}

import { Decimal } from 'decimal.js';
import { fromDecimal } from './decimal.js';
import type { Rational } from './rational.js';

export interface Enclosure {
  readonly low: Rational;
  readonly high: Rational;
}

/** Rationals on either side of ln(x), for x > 0. The logarithm rises, so both steps round one way. */
export function encloseLogarithm(x: Rational): Enclosure {
  const rounded = (rounding: Decimal.Rounding): Rational => {
    const Directed = Decimal.clone({ precision: 20, rounding });
    return fromDecimal(new Directed(String(x.num)).div(String(x.den)).ln());
  };
  return { low: rounded(Decimal.ROUND_FLOOR), high: rounded(Decimal.ROUND_CEIL) };
}

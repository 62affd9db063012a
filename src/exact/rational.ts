import { compare, gcd } from './integers.js';

/** Small whole numbers exist once each. A large instance is mostly made of them, and then stays in the cache. */
const SHARED = 16_384n;
const shared = new Array<Rational | undefined>(Number(SHARED));

/**
 * An exact fraction with a positive denominator. Arithmetic does not reduce: nearly every value is
 * compared once and dropped, and a gcd costs more than the rest. Call `reduced` on values that last.
 */
export class Rational {
  static readonly ZERO = new Rational(0n, 1n);
  static readonly ONE = new Rational(1n, 1n);
  static readonly HALF = new Rational(1n, 2n);

  private constructor(
    readonly num: bigint,
    readonly den: bigint,
  ) {}

  /** A `number` must be an integer. */
  static of(num: bigint | number, den: bigint | number = 1n): Rational {
    const top = typeof num === 'bigint' ? num : BigInt(num);
    const bottom = typeof den === 'bigint' ? den : BigInt(den);
    if (bottom === 1n && top >= 0n && top < SHARED)
      return (shared[Number(top)] ??= new Rational(top, bottom));
    if (bottom === 0n) throw new RangeError('Division by zero');
    return bottom > 0n ? new Rational(top, bottom) : new Rational(-top, -bottom);
  }

  plus(other: Rational): Rational {
    if (other.num === 0n) return this;
    if (this.den === other.den) return new Rational(this.num + other.num, this.den);
    return new Rational(this.num * other.den + other.num * this.den, this.den * other.den);
  }

  minus(other: Rational): Rational {
    if (this.den === other.den) return new Rational(this.num - other.num, this.den);
    return new Rational(this.num * other.den - other.num * this.den, this.den * other.den);
  }

  times(other: Rational): Rational {
    return new Rational(this.num * other.num, this.den * other.den);
  }

  over(other: Rational): Rational {
    return Rational.of(this.num * other.den, this.den * other.num);
  }

  compare(other: Rational): number {
    if (this.den === other.den) return compare(this.num, other.num);
    return compare(this.num * other.den, other.num * this.den);
  }

  equals(other: Rational): boolean {
    return this.compare(other) === 0;
  }

  below(other: Rational): boolean {
    return this.compare(other) < 0;
  }

  above(other: Rational): boolean {
    return this.compare(other) > 0;
  }

  min(other: Rational): Rational {
    return this.above(other) ? other : this;
  }

  max(other: Rational): Rational {
    return this.below(other) ? other : this;
  }

  floor(): bigint {
    const quotient = this.num / this.den;
    return this.num < 0n && quotient * this.den !== this.num ? quotient - 1n : quotient;
  }

  ceil(): bigint {
    return -new Rational(-this.num, this.den).floor();
  }

  reduced(): Rational {
    if (this.den === 1n) return this;
    const common = gcd(this.num, this.den);
    return new Rational(this.num / common, this.den / common);
  }

  /** In lowest terms: "3", "-1/4". */
  toString(): string {
    const { num, den } = this.reduced();
    return den === 1n ? String(num) : `${num}/${den}`;
  }
}

/** The exact sum. Terms are grouped by denominator, so that a long sum does not swell. */
export function sumOver<T>(list: Iterable<T>, term: (entry: T) => Rational): Rational {
  const numerators = new Map<bigint, bigint>();
  for (const entry of list) {
    const { num, den } = term(entry);
    if (num !== 0n) numerators.set(den, (numerators.get(den) ?? 0n) + num);
  }
  let total = Rational.ZERO;
  for (const [den, num] of numerators) total = total.plus(Rational.of(num, den)).reduced();
  return total;
}

export function sum(terms: Iterable<Rational>): Rational {
  return sumOver(terms, (term) => term);
}

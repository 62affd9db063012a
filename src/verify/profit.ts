import { lcm } from '../exact/integers.js';
import { Rational, sum } from '../exact/rational.js';
import type { ExactInstance, ExactItem, ProfitEvidence } from './model.js';
import { applyScale, isDualFeasible } from './scales.js';

export const profitOf = ({ profit, width, height }: ExactItem): Rational =>
  profit ?? width.times(height);

/** Every total profit is a whole multiple of 1 over this. */
export function profitDenominator({ items }: ExactInstance): bigint {
  return items.reduce((common, item) => lcm(common, profitOf(item).reduced().den), 1n);
}

/**
 * The bound that the evidence proves, if it proves one. Let each item pay the price for its rescaled
 * area. One bin's items pay at most the price in all, so their profit is at most that and what all keep.
 */
export function profitBoundFrom(
  instance: ExactInstance,
  { width: across, height: up, price }: ProfitEvidence & { kind: 'conservative-scales' },
): Rational | undefined {
  if (![across, up].every(isDualFeasible) || price.below(Rational.ZERO)) return undefined;
  const { bin, items } = instance;
  const kept = items
    .filter(({ width, height }) => !width.above(bin.width) && !height.above(bin.height))
    .map((item) => {
      const size = applyScale(across, item.width.over(bin.width)).times(
        applyScale(up, item.height.over(bin.height)),
      );
      const surplus = profitOf(item).minus(price.times(size)).max(Rational.ZERO);
      return surplus.times(Rational.of(item.quantity));
    });
  const denominator = profitDenominator(instance);
  return Rational.of(sum(kept).plus(price).times(Rational.of(denominator)).floor(), denominator);
}

import { Rational, sumOver } from '../exact/rational.js';
import type { Evidence, ExactInstance, Scale } from './model.js';
import { applyScale, isDualFeasible } from './scales.js';

const IDENTITY: Scale = { kind: 'identity' };

/** The area of the items in bins, once their sides are rescaled. No packing has fewer bins. */
export function scaledArea({ bin, items }: ExactInstance, across: Scale, up: Scale): Rational {
  return sumOver(items, ({ width, height, quantity }) =>
    applyScale(across, width.over(bin.width))
      .times(applyScale(up, height.over(bin.height)))
      .times(Rational.of(quantity)),
  );
}

/** The bound that the evidence proves; "unsound" for a scale that is not dual feasible. */
export function boundFrom(
  instance: ExactInstance,
  evidence: Evidence,
): number | 'unsound' | 'not-rechecked' {
  if (evidence.kind === 'exhaustive-search') return 'not-rechecked';
  const [across, up] =
    evidence.kind === 'area' ? [IDENTITY, IDENTITY] : [evidence.width, evidence.height];
  const feasible = [across, up].map(isDualFeasible);
  if (feasible.includes(false)) return 'unsound';
  if (feasible.includes(undefined)) return 'not-rechecked';
  return Number(scaledArea(instance, across, up).ceil());
}

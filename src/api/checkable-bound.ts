import { lowerBound } from '../search/bounds/lower-bound.js';
import { boundFrom } from '../verify/evidence.js';
import type { Evidence, ExactInstance, ExactPacking, Scale } from '../verify/model.js';
import { Grid } from './grid.js';

/** A lower bound that needs no search to be checked. */
export interface ScaledBound {
  readonly bins: number;
  readonly width: Scale;
  readonly height: Scale;
}

const IDENTITY: Scale = { kind: 'identity' };

function scaled(instance: ExactInstance, evidence: Evidence | undefined): ScaledBound[] {
  const bins = evidence && boundFrom(instance, evidence);
  if (typeof bins !== 'number') return [];
  const { width, height } =
    evidence?.kind === 'conservative-scales' ? evidence : { width: IDENTITY, height: IDENTITY };
  return [{ bins, width, height }];
}

/** The better of the packing's own evidence and our scales, since it may have none, or only a search. */
export function checkableBound(instance: ExactInstance, packing: ExactPacking): ScaledBound {
  const { items, bin } = new Grid(instance);
  return [lowerBound(items, bin).evidence, packing.lowerBound?.evidence]
    .flatMap((evidence) => scaled(instance, evidence))
    .reduce((best, bound) => (bound.bins > best.bins ? bound : best));
}

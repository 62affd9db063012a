import { InvariantError } from '../claims/failures.js';
import type { Proof } from '../claims/proof.js';
import { encodeEvidence } from '../formats/evidence.js';
import { encodeExtent, encodeInstance } from '../formats/instance.js';
import { encodeBins, FORMAT } from '../formats/packing.js';
import type { Packing } from '../formats/packing.js';
import type { Built } from '../paper/outcome.js';
import type { Stop } from '../search/run.js';
import type { ExactInstance, LowerBound } from '../verify/model.js';
import { statusOf, verifyPacking } from '../verify/verify.js';
import type { Grid } from './grid.js';

/** Puts a result in the user's units. None leaves the library without passing the independent checker. */
export function certify(
  grid: Grid,
  built: Built,
  lowerBound: LowerBound,
  proof: Proof,
  stopped: Stop | undefined,
): Packing {
  const { instance } = grid;
  const bins = built.bins.map((layout) => grid.placements(layout));
  const status = statusOf(bins.length, lowerBound.bins);
  const [fault] = verifyPacking(instance, { bins, lowerBound, status }).faults;
  if (fault) {
    throw new InvariantError(
      {
        kind: 'check',
        claim: 'result',
        role: 'ensures',
        label: fault.kind,
        formula: fault.message,
        sides: [],
        holds: false,
      },
      'the independent checker',
    );
  }
  return {
    format: FORMAT,
    bin: encodeExtent(instance.bin),
    bins: encodeBins(instance, bins),
    lowerBound: { bins: lowerBound.bins, evidence: encodeEvidence(lowerBound.evidence) },
    status,
    steps: built.steps,
    checks: proof.checks,
    ...(stopped && { stopped }),
  };
}

/** Gives a broken invariant the instance that broke it. */
export async function blaming<T>(instance: ExactInstance, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InvariantError) error.instance = encodeInstance(instance);
    throw error;
  }
}

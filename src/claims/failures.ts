import { describeCheck } from './trace.js';
import type { CheckMade } from './trace.js';

/**
 * A check that no input should be able to fail has failed: a bug in packproof or a fault in the paper.
 *
 * @example
 * if (error instanceof InvariantError) console.log(error.check.claim, JSON.stringify(error.instance));
 */
export class InvariantError extends Error {
  override readonly name = 'InvariantError';
  /** The instance that was being packed, in the JSON format. */
  instance: unknown;

  constructor(
    readonly check: CheckMade,
    place: string,
  ) {
    super(`${check.claim} (${place}) broke "${check.label}": ${describeCheck(check)}`);
  }
}

/** Unwinds a branch whose hypothesis is false. The branch turns it into its typed result. */
export class Refutation extends Error {
  override readonly name = 'Refutation';

  constructor(readonly check: CheckMade) {
    super(describeCheck(check));
  }
}

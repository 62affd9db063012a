import type { Claim } from '../claims/claim.js';
import { firstFitClaim, nextFitClaim } from './decreasing-height.js';
import { harmonicClaim } from './harmonic.js';
import { roundingClaim } from './round-and-approx.js';
import { hybridClaim, inOrderClaim } from './shelves-in-bins.js';
import { stripClaim } from './strip.js';

/** Cited from other papers and asserted on each run. They are not audited, so the ledger leaves them out. */
export const RELATED_CLAIMS: readonly Claim[] = [
  ...[nextFitClaim, firstFitClaim, inOrderClaim, hybridClaim],
  ...[harmonicClaim, roundingClaim, stripClaim],
];

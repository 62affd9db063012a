import type { ExactConventions } from '../verify/conventions.js';
import { plural } from '../verify/describe.js';
import type { Verification } from '../verify/verify.js';

const MOST_FAULTS_LISTED = 20;

const PROVED = {
  optimal: 'Proved here: no packing has fewer bins.',
  'within-factor-2': 'Proved here: it uses at most twice the optimum.',
  unproved: 'Not proved here: that it uses at most twice the optimum.',
};

function boundLines({ lowerBound }: Verification): string[] {
  if (!lowerBound) return [];
  const bound = `The lower bound of ${plural(lowerBound.bins, 'bin')}`;
  if (lowerBound.check === 'confirmed') return [`${bound} is confirmed.`];
  return [
    `${bound} has not been rechecked: it rests on an exhaustive search, or on no evidence that this checker can redo.`,
  ];
}

export function verificationReport(
  verification: Verification,
  { singleBin }: ExactConventions,
): string[] {
  const { ok, bins, faults, proved } = verification;
  if (ok && singleBin) return ['Valid: no item is placed twice, outside the bin or over another.'];
  if (ok) {
    return [
      `Valid: every item is placed once, inside its bin, with no overlap, in ${plural(bins, 'bin')}.`,
      ...boundLines(verification),
      PROVED[proved],
    ];
  }
  const more = faults.length - MOST_FAULTS_LISTED;
  return [
    `Wrong: ${plural(faults.length, 'fault')}.`,
    ...faults.slice(0, MOST_FAULTS_LISTED).map(({ kind, message }) => `  ${kind}: ${message}`),
    ...(more > 0 ? [`  and ${more} more; --json lists them all`] : []),
  ];
}

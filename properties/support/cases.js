/** Every case of Section 4, as `steps` names it. */
export const ONE_BIN_CASES = [
  'lemma-2',
  'big-item',
  'lemma-6',
  'lemma-8-case-1',
  'lemma-8-case-2',
  'lemma-8-case-3',
];

/** Every way in which Section 5 can end, and the turn. */
export const FEW_BINS_CASES = [
  ...['1', '2a', '2b', '3.0', '3.1', '3.1-boxes', '3.2', '3.2-overflow'],
  ...['4.0', '4-stopped', '4-drained', '4-stacked', '4-turned'],
].map((name) => `lemma-9-case-${name}`);

/** The case that ended a run, so that a subcase does not count for its parent; and the turn, if there was one. */
export function casesOf({ steps }) {
  return [...steps.filter((step) => step.endsWith('turned')), steps.at(-1)];
}

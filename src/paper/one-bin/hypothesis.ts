import { claim } from '../../claims/claim.js';

/** The paper allows any ε below 1/200, which is slightly too much for this ξ (erratum E2). */
export const CONSTANTS = { eps: '1/256', xi: '3/40' };

export const oneBin = claim({
  id: 'one-bin',
  place: 'Section 4',
  statement: 'Suppose that the instance fits one bin. Then it can be packed in two.',
  symbols: {
    A: 'the area of all items',
    hW: 'the total height of the wide items',
    wH: 'the total width of the high items',
    deltas: 'how many candidates δ, upright or transposed, have h(W_δ) ≤ f(δ)',
    bigs: 'how many items are big',
  },
  define: CONSTANTS,
  assumes: { 'bins-hold-area': ['A <= 1'], 'long-items-stack': ['hW <= 1', 'wH <= 1'] },
});

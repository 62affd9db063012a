/**
 * By file of proofs/coq, each theorem with the ledger's entries whose statement it proves, or for a
 * printed one refutes. A theorem about a case covers its subcases.
 */
const THEOREMS: Readonly<Record<string, Readonly<Record<string, readonly string[]>>>> = {
  'Steinberg/Theorem1': {
    theorem_1: [
      'theorem-1',
      'steinberg-stack-and-hang',
      'steinberg-p1',
      'steinberg-p2',
      'steinberg-p3',
    ],
  },
  'Steinberg/Corollary1': {
    corollary_1: ['corollary-1', 'corollary-1-big-item'],
  },
  'OneBin/Lemma1': { lemma_1: ['lemma-1'] },
  'OneBin/Lemma2': { lemma_2: ['lemma-2', 'lemma-2-first-bin', 'lemma-2-second-bin'] },
  'OneBin/AreaUnderCurve': { wide_area: ['wide-area'] },
  'OneBin/Lemma3': { lemma_3: ['lemma-3'] },
  'OneBin/Lemma4': { lemma_4: ['lemma-4'] },
  'OneBin/Lemma5': { lemma_5: ['lemma-5', 'lemma-5-argument'] },
  'OneBin/BigItem': { big_item_case: ['big-item'] },
  'OneBin/Lemma6': { lemma_6: ['lemma-6'] },
  'OneBin/Lemma7': { lemma_7: ['lemma-7'] },
  'OneBin/Lemma8': {
    lemma_8: ['lemma-8'],
    lemma_8_case_1: ['lemma-8-case-1', 'lemma-8-case-1-single'],
    lemma_8_case_2: ['lemma-8-case-2'],
    lemma_8_case_3: ['lemma-8-case-3', 'lemma-8-case-3-step', 'lemma-8-case-3-sets'],
  },
  'OneBin/OneBin': { section_4: ['one-bin'] },
  'FewBins/Separation': { separation: ['lemma-9-separation'] },
  'FewBins/TopUp': { topping_up: ['lemma-9-top-up'] },
  'FewBins/Case1': { case_1: ['lemma-9-case-1'] },
  'FewBins/Case2': {
    case_2: ['lemma-9-case-2'],
    case_2a: ['lemma-9-case-2a'],
    case_2b: ['lemma-9-case-2b'],
  },
  'FewBins/Case3': { case_3_0: ['lemma-9-case-3.0'] },
  'FewBins/Case31': {
    case_3_1: ['lemma-9-case-3.1', 'lemma-9-case-3.1-done', 'lemma-9-case-3.1-boxes'],
  },
  'FewBins/Case32': {
    case_3_2: ['', '-done', '-overflow', '-top-up'].map((end) => `lemma-9-case-3.2${end}`),
  },
  'FewBins/Case4': {
    case_4: ['', '.0', '-moves', '-again', '-stopped', '-drained', '-stacked'].map(
      (end) => `lemma-9-case-4${end}`,
    ),
  },
  'FewBins/FewBins': {
    first_bin_filled: ['lemma-9-first-bin'],
    case_3: ['lemma-9-case-3'],
    section_5: ['few-bins', 'lemma-9', 'lemma-9-half-full-bin', 'lemma-9-case-4-turned'],
  },
  'Checker/Evidence': { is_dual_feasible_sound: ['many-bins-row'] },
  'Printed/Lemma3': { printed_lemma_3_is_false: ['lemma-3-printed'] },
  'Printed/Case2': { printed_case_2_is_false: ['lemma-9-case-2-printed'] },
};

export interface CoqTheorem {
  readonly name: string;
  readonly file: string;
}

/** By the id of an entry. */
export const COQ_THEOREMS: ReadonlyMap<string, CoqTheorem> = new Map(
  Object.entries(THEOREMS).flatMap(([module, theorems]) =>
    Object.entries(theorems).flatMap(([name, ids]) =>
      ids.map((id) => [id, { name, file: `proofs/coq/${module}.v` }] as const),
    ),
  ),
);

// Preloaded into a process, this gives Lemma 7 and Corollary 1 a false conclusion.
import { parseFormula } from '#dist/claims/parse.js';
import { lemma7 } from '#dist/paper/one-bin/lemma-7.js';
import { corollary1 } from '#dist/paper/steinberg/corollary-1.js';

const text = 'A >= 1';
for (const { lines } of [lemma7, corollary1])
  lines.push({ role: 'ensures', label: 'too-much', text, formula: parseFormula(text) });

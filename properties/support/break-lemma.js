// Preloaded into the command, this makes one of Lemma 3's conclusions false.
import { parseFormula } from '#dist/claims/parse.js';
import { lemma3 } from '#dist/paper/one-bin/lemma-3.js';

const text = 'AW + AH >= 2';
lemma3.lines.push({ role: 'ensures', label: 'too-much', text, formula: parseFormula(text) });

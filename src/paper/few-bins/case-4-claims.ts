import { cite, claim } from '../../claims/claim.js';
import { corollary1 } from '../steinberg/corollary-1.js';
import { separation } from './separation.js';

const place = 'Section 5, Case 4, as repaired by erratum E8';

export const case4 = claim({
  id: 'lemma-9-case-4',
  place: 'Section 5, Case 4',
  statement: 'Only the B bins are full, so no high item is left.',
  within: separation,
  when: { 'only-b-full': 'leastB >= half and leastC < half' },
  ensures: { 'no-high-left': 'wLeft = 0' },
});

export const case40 = claim({
  id: 'lemma-9-case-4.0',
  place: 'Section 5, Case 4',
  statement: 'No wide item is left either: top up.',
  within: case4,
  when: { 'no-wide-left': 'hLeft = 0' },
});

export const moving = claim({
  id: 'lemma-9-case-4-moves',
  place,
  statement:
    'Large small items move from B_i to C_i, one at a time. After each move B_i takes more wide items, and the tiny high items are poured afresh.',
  within: case4,
  symbols: {
    toMove: 'how many large small items are still in the B bins',
    hWide: 'the total height of the wide items now left',
    AWide: 'their area',
    wHigh: 'the total width of the high items now left',
    nowB: 'the least area among B₂ … B_ℓ now',
    nowC: 'the least area among C₂ … C_ℓ now',
  },
  when: { 'wide-left': 'hLeft > 0' },
  facts: {
    greedy: ['AWide > 0 => nowB > half', 'wHigh > 0 => nowC > half'],
    'area-by-sides': ['AWide >= hWide/2'],
    parts: ['AWide + (l - 1)*(nowB + nowC) <= rest'],
  },
});

export const moveAgain = claim({
  id: 'lemma-9-case-4-again',
  place,
  statement: 'Wide items are left, and there is another item to move.',
  within: moving,
  when: { 'can-move': 'wHigh = 0 and hWide > 0 and toMove > 0' },
});

export const stopped = claim({
  id: 'lemma-9-case-4-stopped',
  place,
  statement:
    'The last move left a high item over. The C bins go back, and C₁ takes the moved item and the wide ones: top up.',
  within: moving,
  symbols: { AMoved: 'the area of the item moved, r*', hMax: 'the greatest height in C₁' },
  when: { 'high-left': 'wHigh > 0' },
  facts: { selection: ['AMoved <= 1/4', 'hMax <= 1/2'] },
  ensures: { 'little-wide': 'AWide <= (2*l - 1)*eps' },
  meets: [cite(corollary1, { A: 'AMoved + AWide', hOther: 'hMax' })],
});

export const drained = claim({
  id: 'lemma-9-case-4-drained',
  place,
  statement: 'The moves made room for every wide item: top up.',
  within: moving,
  when: { 'none-left': 'wHigh = 0 and hWide = 0' },
});

export const stacked = claim({
  id: 'lemma-9-case-4-stacked',
  place,
  statement: 'Every item has moved, and the wide items left fit C₁ as a stack: top up.',
  within: moving,
  when: { 'one-stack': 'wHigh = 0 and toMove = 0 and 0 < hWide and hWide <= 1' },
});

export const turned = claim({
  id: 'lemma-9-case-4-turned',
  place,
  statement:
    'The wide items alone fill the B bins and more: transpose, and start again from step 3. There is too little area for the high items to do the same, so this happens once.',
  within: moving,
  symbols: {
    AllWide: 'the area of the items outside B₁ that are wide and not high',
    AllHigh: 'the area of those that are high and not wide',
  },
  define: { plenty: '(l - 1)*half + 1/2' },
  when: { 'much-wide': 'wHigh = 0 and toMove = 0 and hWide > 1' },
  facts: { parts: ['AllWide >= (l - 1)*nowB + AWide', 'AllWide + AllHigh <= rest'] },
  // After transposing, the second line contradicts the first: a second turn would break one of them.
  ensures: { 'plenty-wide': 'AllWide > plenty', 'not-again': 'AllHigh < plenty' },
});

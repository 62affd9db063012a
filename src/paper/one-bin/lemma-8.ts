import { cite, claim } from '../../claims/claim.js';
import type { Citation } from '../../claims/claim.js';
import type { Scope } from '../../claims/proof.js';
import { Rational } from '../../exact/rational.js';
import type { Bin } from '../../geometry/bin.js';
import { largestFirst, split, totalHeight, widestFirst } from '../../geometry/item.js';
import type { Items } from '../../geometry/item.js';
import { stackUp, widthAbove } from '../../geometry/layout.js';
import { lemma3 } from './lemma-3.js';
import type { Classes } from './lemma-3.js';
import { lemma7 } from './lemma-7.js';

export const lemma8 = claim({
  id: 'lemma-8',
  place: 'Section 4.2, Lemma 8',
  statement:
    'If the high items are at most 1/2 wide in all, W goes in bin 1 and H in bin 2, and the small items are shared out.',
  within: lemma3,
  symbols: {
    omega: 'the width of the wide stack just above height 1/2, or 1/2 if it ends there or before',
    wTall: 'the total width of H̃, the small items too tall for the room above the wide stack',
    A1: "the area of r', the largest other small item",
    A2: "the area of r'', the second largest",
    wMax: 'the greatest width of a small item',
    hMax: 'the greatest height of a small item',
  },
  when: { 'little-high': 'wH <= 1/2' },
  facts: {
    selection: [
      '1/2 <= omega and omega <= 1',
      'hW <= 1/2 => omega = 1/2 and wTall = 0',
      'A2 <= A1',
      'wMax <= 1/2',
      'hMax <= 1/2',
    ],
  },
});

export interface Lemma8 extends Classes {
  readonly scope: Scope;
  readonly bin: Bin;
  /** H̃. */
  readonly tall: Items;
  /** The other small items, largest first. */
  readonly short: Items;
}

/** Lemma 7's preconditions for small items of this area beside the stack of H. */
export function besideHigh(area: string): Citation {
  return cite(lemma7, { hW: 'wH', A: area, wMax: 'hMax', hMax: 'wMax' });
}

export function enterLemma8(outer: Scope, bin: Bin, classes: Classes): Lemma8 {
  const { wide, small } = classes;
  const room = bin.height - totalHeight(wide);
  const [tall, short] = split(largestFirst(small), (item) => item.height > room);
  const scope = outer.enter(lemma8, {
    omega: bin.across(widthAbove(stackUp(widestFirst(wide)), bin.height / 2n)).max(Rational.HALF),
    wTall: bin.w(tall),
    A1: bin.A(short.slice(0, 1)),
    A2: bin.A(short.slice(1, 2)),
    wMax: bin.wMax(small),
    hMax: bin.hMax(small),
  });
  return { ...classes, scope, bin, tall, short };
}

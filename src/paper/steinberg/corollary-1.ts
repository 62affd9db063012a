import { cite, claim } from '../../claims/claim.js';
import type { Proof } from '../../claims/proof.js';
import type { Rational } from '../../exact/rational.js';
import type { Bin } from '../../geometry/bin.js';
import { transposeItem } from '../../geometry/item.js';
import type { Items } from '../../geometry/item.js';
import { transposeLayout } from '../../geometry/layout.js';
import type { Layout } from '../../geometry/layout.js';
import { theorem1 } from './condition.js';
import { stackAndHang, stackAndHangStep } from './p1.js';
import { steinberg, steinbergAfter, WHOLE_BIN } from './steinberg.js';

export const corollary1 = claim({
  id: 'corollary-1',
  place: 'Section 2, Corollary 1',
  statement:
    'Items of area at most 1/2 fit a bin if none is high, a big one aside. The same holds transposed.',
  symbols: {
    A: 'the area of the items',
    hOther: 'the greatest height among those that are not big',
    wMax: 'the greatest width of all',
    hMax: 'the greatest height of all',
  },
  requires: { area: 'A <= 1/2', 'none-high': 'hOther <= 1/2' },
  facts: { selection: ['wMax <= 1', 'hMax > hOther => wMax > 1/2'] },
});

export const withoutBigItem = claim({
  id: 'corollary-1-no-big-item',
  place: 'Section 2, Corollary 1',
  statement: 'Without a big item, Theorem 1 applies as it stands.',
  within: corollary1,
  when: { 'no-big-item': 'hMax <= 1/2' },
  meets: [cite(theorem1, { u: '1', v: '1', S: 'A', wMax: 'wMax', hMax: 'hMax' })],
});

export const withBigItem = claim({
  id: 'corollary-1-big-item',
  place: 'Section 2, Corollary 1',
  statement: 'A big item goes in the stack of one P1 step, where its height does not count.',
  within: corollary1,
  symbols: { hNarrow: 'the greatest height among the items narrower than 1/2' },
  when: { 'big-item': 'hMax > 1/2' },
  facts: { selection: ['hNarrow <= hOther'] },
  meets: [cite(stackAndHangStep, { u: '1', v: '1', S: 'A', wMax: 'wMax', hNarrow: 'hNarrow' })],
});

function packWithoutHigh(proof: Proof, bin: Bin, items: Items): Layout {
  const scope = proof.enter(corollary1, {
    A: bin.A(items),
    hOther: bin.hMax(items.filter((item) => !bin.isBig(item))),
    wMax: bin.wMax(items),
    hMax: bin.hMax(items),
  });
  if (scope.isCase(withoutBigItem)) {
    scope.enter(withoutBigItem, {});
    return steinberg(proof, bin, items, WHOLE_BIN);
  }
  const onStacked = (hNarrow: Rational): unknown => scope.enter(withBigItem, { hNarrow });
  return steinbergAfter((task) => stackAndHang(task, onStacked), proof, bin, items, WHOLE_BIN);
}

/** Corollary 1, in whichever direction the items allow. */
export function packHalfFull(proof: Proof, bin: Bin, items: Items): Layout {
  if (items.every((item) => bin.isWide(item) || !bin.isHigh(item)))
    return packWithoutHigh(proof, bin, items);
  return transposeLayout(packWithoutHigh(proof, bin.transposed(), items.map(transposeItem)));
}

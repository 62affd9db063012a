import { cite, claim } from '../../claims/claim.js';
import type { Proof } from '../../claims/proof.js';
import { Rational } from '../../exact/rational.js';
import type { Bin } from '../../geometry/bin.js';
import { totalHeight, transposeItem, widestFirst } from '../../geometry/item.js';
import type { Items } from '../../geometry/item.js';
import { moveBy, stackUp, transposeLayout } from '../../geometry/layout.js';
import type { Layout } from '../../geometry/layout.js';
import { confirmLayout } from '../confirm.js';
import { theorem1 } from '../steinberg/condition.js';
import { steinberg } from '../steinberg/steinberg.js';

export const lemma7 = claim({
  id: 'lemma-7',
  place: 'Section 4.2, Lemma 7',
  statement:
    'Narrow items that clear the wide stack, and fill at most half the room above it, fit there.',
  symbols: {
    hW: 'the height of the stack',
    A: 'the area of the other items',
    wMax: 'their greatest width',
    hMax: 'their greatest height',
  },
  requires: { width: 'wMax <= 1/2', height: 'hMax <= 1 - hW', area: 'A <= 1/2 - hW/2' },
  meets: [cite(theorem1, { u: '1', v: '1 - hW', S: 'A', wMax: 'wMax', hMax: 'hMax' })],
});

/**
 *     ┌─────────────┐
 *     │  Steinberg  │
 *     ├────────┬────┤ hW
 *     └── W ───┴────┘
 */
export function packAboveWide(proof: Proof, bin: Bin, wide: Items, others: Items): Layout {
  const hW = bin.h(wide);
  const scope = proof.enter(lemma7, {
    hW,
    A: bin.A(others),
    wMax: bin.wMax(others),
    hMax: bin.hMax(others),
  });
  const above = steinberg(proof, bin, others, { u: Rational.ONE, v: Rational.ONE.minus(hW) });
  const layout = [...stackUp(widestFirst(wide)), ...moveBy(above, 0n, totalHeight(wide))];
  return confirmLayout(scope, layout, bin, { all: [...wide, ...others] });
}

/** Lemma 7 transposed. */
export function packBesideHigh(proof: Proof, bin: Bin, high: Items, others: Items): Layout {
  return transposeLayout(
    packAboveWide(proof, bin.transposed(), high.map(transposeItem), others.map(transposeItem)),
  );
}

import assert from 'node:assert/strict';
import { Proof } from '#dist/claims/proof.js';
import { itemsOf } from '#dist/geometry/layout.js';
import { packingFault } from '#dist/paper/confirm.js';
import { steinberg } from '#dist/paper/steinberg/steinberg.js';
import { binOf, itemsFrom, layoutFrom, q } from '../support/build.js';

describe("a lemma's check of its layout", () => {
  it('finds an item past any of the four sides', () => {
    const faultAt = (x, y) => {
      const layout = layoutFrom([[4, 3, x, y]]);
      return packingFault([layout], binOf(10, 8), { all: itemsOf(layout) });
    };
    assert.deepEqual([faultAt(0, 0), faultAt(6, 5)], [undefined, undefined]);
    for (const [x, y] of [
      [-1, 0],
      [0, -1],
      [7, 5],
      [6, 6],
    ])
      assert.equal(faultAt(x, y), 'item 0 leaves its box');
  });

  it("shows Steinberg's boxes upright, and then the layout in its frame", () => {
    const figures = [];
    const onFigure = ({ claim, frame, box, layouts }) =>
      figures.push([
        claim,
        `${frame.width}x${frame.height}`,
        layouts[0].length,
        box && [box.x, box.y, box.u, box.v].join(),
      ]);
    steinberg(
      new Proof({ onFigure }),
      binOf(20, 10),
      itemsFrom([
        [2, 6],
        [1, 1],
      ]),
      { u: q(1, 2), v: q(1) },
    );
    assert.deepEqual(figures, [
      ['theorem-1', '10x10', 0, '0,0,10,10'],
      ['theorem-1', '10x10', 0, '0,0,10,10'],
      ['theorem-1', '10x10', 1, '2,0,8,10'],
      ['theorem-1', '10x10', 2, undefined],
    ]);
  });
});

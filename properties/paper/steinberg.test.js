import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Proof } from '#dist/claims/proof.js';
import { totalArea, transposeItem } from '#dist/geometry/item.js';
import { packHalfFull } from '#dist/paper/steinberg/corollary-1.js';
import { steinberg, WHOLE_BIN } from '#dist/paper/steinberg/steinberg.js';
import { assertPacks, binOf, itemsFrom, q } from '../support/build.js';
import { runs } from '../support/effort.js';
import { problem, range, slack, tight } from '../support/tight-boxes.js';

describe("Steinberg's theorem", () => {
  it('packs instances that meet the condition with equality, by every procedure', () => {
    const proof = new Proof();
    fc.assert(
      fc.property(problem(fc.tuple(range, range)), ([bin, sizes]) => {
        const items = tight(bin, sizes, (some) => slack(bin, some));
        assert.equal(slack(bin, items), 0n);
        assertPacks([steinberg(proof, bin, items, WHOLE_BIN)], bin, items);
      }),
      { numRuns: runs(3000) },
    );
    for (const step of ['p0', 'p1', 'p2', 'p3', 'hung-item'])
      assert.ok(proof.entered.has(`steinberg-${step}`), step);
  });

  it('refuses an instance one unit past the condition', () => {
    const attempt = (sizes) => () => steinberg(new Proof(), binOf(10), itemsFrom(sizes), WHOLE_BIN);
    assert.throws(
      attempt([
        [5, 5, 2],
        [1, 1],
      ]),
      /theorem-1 .* broke "area"/,
    );
    assert.throws(
      attempt([
        [10, 1],
        [1, 10],
      ]),
      /theorem-1 .* broke "area"/,
    );
    assert.throws(attempt([[11, 1]]), /broke "width"/);
    assert.throws(attempt([[1, 11]]), /broke "height"/);
  });

  it('packs a box whose sides are not whole', () => {
    const items = itemsFrom([[1, 1, 11]]);
    assertPacks(
      [steinberg(new Proof(), binOf(10), items, { u: q(1, 3), v: q(2, 3) })],
      binOf(3, 6),
      items,
    );
  });

  it('packs 30,000 items, and a long chain of 3,000 nested boxes, without recursion [slow]', () => {
    const dust = itemsFrom([[1, 1, 30_000]]);
    assert.equal(steinberg(new Proof(), binOf(300, 200), dust, WHOLE_BIN).length, dust.length);
    // Each item spans half of the box that the one before it leaves.
    const side = 10n ** 7n;
    const chain = itemsFrom(
      Array.from({ length: 3000 }, (_, i) =>
        i % 2 ? [2n, side / 2n - BigInt(i + 1) / 2n] : [side / 2n - BigInt(i / 2), 2n],
      ),
    );
    const proof = new Proof();
    assertPacks([steinberg(proof, binOf(side), chain, WHOLE_BIN)], binOf(side), chain);
    assert.ok(proof.checks > 3000 * 20);
  });
});

describe('Corollary 1', () => {
  it('packs area exactly 1/2 with or without a big item, in both directions', () => {
    const proof = new Proof();
    const share = fc.integer({ min: 51, max: 99 });
    const ranges = fc.tuple(range, fc.constantFrom([0, 0.5], [0.4, 0.5], [0, 0.1]));
    fc.assert(
      fc.property(problem(ranges), fc.option(fc.tuple(share, share)), ([bin, sizes], big) => {
        const first = big
          ? [[(bin.width * BigInt(big[0])) / 100n + 1n, (bin.height * BigInt(big[1])) / 100n + 1n]]
          : [];
        const items = tight(bin, [...first, ...sizes], (some) => bin.area - 2n * totalArea(some));
        assertPacks([packHalfFull(proof, bin, items)], bin, items);
        const turned = items.map(transposeItem);
        assertPacks([packHalfFull(proof, bin.transposed(), turned)], bin.transposed(), turned);
      }),
      { numRuns: runs(1000) },
    );
    assert.ok(
      proof.entered.has('corollary-1-big-item') && proof.entered.has('corollary-1-no-big-item'),
    );
  });

  it('refuses more area, and wide items together with high ones', () => {
    assert.throws(
      () => packHalfFull(new Proof(), binOf(10), itemsFrom([[1, 1, 51]])),
      /corollary-1 .* broke "area"/,
    );
    assert.throws(
      () =>
        packHalfFull(
          new Proof(),
          binOf(10),
          itemsFrom([
            [6, 1],
            [1, 6],
          ]),
        ),
      /broke "none-high"/,
    );
  });
});

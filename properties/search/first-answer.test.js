import assert from 'node:assert/strict';
import fc from 'fast-check';
import { solve } from 'packproof';
import { largestFit } from '#dist/search/heuristics/largest-fit.js';
import { shaped, SHAPES } from '../benchmarks/shapes.js';
import { assertPacks, binOf, itemsFrom } from '../support/build.js';
import { classic, needsData } from '../support/data.js';

describe('the first answer', () => {
  it('by largest fit is a packing, also on a grid too fine for doubles', () => {
    const length = fc.integer({ min: 1, max: 20 });
    fc.assert(
      fc.property(
        fc.array(fc.tuple(length, length), { size: 'medium' }),
        fc.constantFrom(1n, 10n ** 30n + 1n),
        (sizes, scale) => {
          const items = itemsFrom(sizes.map((size) => size.map((side) => BigInt(side) * scale)));
          assertPacks(largestFit(items, binOf(20n * scale)), binOf(20n * scale), items);
        },
      ),
    );
  });

  for (const shape of Object.keys(SHAPES)) {
    it(`is close to its bound on 10,000 ${shape} items`, async () => {
      const { bins, lowerBound } = await solve(shaped(shape, 10_000), { timeLimit: 0 });
      assert.ok(
        bins.length <= 1.03 * lowerBound.bins + 2,
        `${bins.length} against ${lowerBound.bins}`,
      );
    });
  }

  describe('on the classic instances', () => {
    before(needsData);

    it('takes at most 7,420 bins, with the factor 2 proved on each', async () => {
      const packings = await Promise.all(
        classic().map(({ instance }) => solve(instance, { timeLimit: 0 })),
      );
      assert.ok(packings.every(({ status }) => status !== 'unproved'));
      assert.ok(packings.reduce((total, { bins }) => total + bins.length, 0) <= 7420);
    });
  });
});

import assert from 'node:assert/strict';
import fc from 'fast-check';
import { generate, InputError, pack, verify } from 'packproof';
import { Proof } from '#dist/claims/proof.js';
import { heaviestRow } from '#dist/related/harmonic.js';
import { roundAtRandom } from '#dist/related/round-and-approx.js';
import { Random } from '#dist/search/random.js';
import { run } from '#dist/search/run.js';
import { binOf, itemsFrom, q } from '../support/build.js';

const FAMILIES = ['uniform', 'thresholds', 'guillotine', 'pinwheel'];
const known = fc
  .record({ family: fc.constantFrom(...FAMILIES), seed: fc.nat() })
  .map((options) => generate(options));
const square = (side) => ({ width: side, height: side });
const sized = (...sizes) =>
  sizes.map(([width, height, quantity = 1]) => ({ width, height, quantity }));
const contents = ({ bins }) => bins.map(({ placements }) => placements.map(({ item }) => item));

describe('the algorithms that the paper compares itself with', () => {
  for (const [algorithm, numRuns, most] of [
    ['nfdh', 100, (optimum) => 4 * optimum + 2],
    ['ffdh', 100, (optimum) => 3.4 * optimum + 3],
    ['hff', 400, (optimum) => 3 * optimum],
    ['harmonic', 100, (optimum) => (61 / 36) * optimum + 7],
    ['round-and-approx', 30, (optimum) => 2 * optimum + 7],
  ]) {
    it(`${algorithm} packs validly, and within its bound`, () =>
      fc.assert(
        fc.asyncProperty(known, async (instance) => {
          const packing = await pack(instance, { algorithm });
          assert.deepEqual([verify(instance, packing).ok, packing.steps], [true, [algorithm]]);
          assert.ok(packing.checks > 0 && packing.bins.length <= most(instance.optimum));
        }),
        { numRuns },
      ));

    it(`${algorithm} packs an empty list`, async () =>
      assert.deepEqual((await pack({ items: [] }, { algorithm })).bins, []));
  }

  it('tells next fit, first fit and Hybrid First Fit apart', async () => {
    const instance = { bin: square(10), items: sized([6, 6], [7, 5], [4, 4], [10, 3]) };
    const packings = ['nfdh', 'ffdh', 'hff'].map((algorithm) => pack(instance, { algorithm }));
    assert.deepEqual((await Promise.all(packings)).map(contents), [
      [[0], [1, 2], [3]],
      [
        [0, 2],
        [1, 3],
      ],
      [[0, 2, 3], [1]],
    ]);
  });

  it('finds the heaviest row of each number of types, as an enumeration does', () => {
    for (let types = 2; types <= 14; types++) {
      const heaviest = (from, room) => {
        let best = room.times(q(types, types - 1));
        for (let type = from; type < types; type++) {
          const rest = room.minus(q(1, type + 1));
          if (rest.above(q(0))) best = best.max(q(1, type).plus(heaviest(type, rest.reduced())));
        }
        return best.reduced();
      };
      assert.equal(String(heaviestRow(types)), String(heaviest(1, q(1))));
    }
  });

  it('harmonic reaches T_K times the optimum on the heaviest row, and no more', async () => {
    const row = [904, 603, 259, 40];
    const instance = {
      bin: { width: 1806, height: 1 },
      items: sized(...row.map((width) => [width, 1, 360])),
    };
    for (const types of [3, 4, 7, 12]) {
      const { bins } = await pack(instance, { algorithm: 'harmonic', types });
      const { num, den } = heaviestRow(types);
      assert.ok(
        bins.length >= 1.68 * 360 && bins.length <= (360 * Number(num)) / Number(den) + types - 1,
      );
    }
  });

  it('harmonic stacks by the linear program where first fit would pass the bound', async () => {
    // Rows that weigh T_7 all but exactly, at heights on which first fit decreasing takes 11/9 of the optimum.
    const heights = [
      [51, 6],
      [27, 6],
      [26, 6],
      [23, 12],
    ];
    const items = heights.flatMap(([height, count]) =>
      [904, 603, 259, 40].map((width) => [width, height, 18 * count]),
    );
    const instance = { bin: { width: 1806, height: 100 }, items: sized(...items) };
    const { bins } = await pack(instance, { algorithm: 'harmonic' });
    assert.ok(bins.length <= (61 / 36) * 9 * 18 + 6, `${bins.length} bins`);
  });

  it('rounding leaves each item over with probability at most 1/T', async () => {
    const items = itemsFrom(Array.from({ length: 12 }, (_, i) => [51 + i, 30 + 5 * i]));
    const timesLeft = items.map(() => 0);
    for (let seed = 0; seed < 150; seed++) {
      const search = roundAtRandom(new Proof(), binOf(100), items, q(61, 36), new Random(seed));
      for (const { key } of (await run(search, { timeLimit: Infinity })).value.left)
        timesLeft[key]++;
    }
    const total = timesLeft.reduce((a, b) => a + b);
    assert.ok(total > 0 && total <= (150 * 12 * 36) / 61, `${total} left`);
    // Three standard deviations above 150/T.
    assert.ok(Math.max(...timesLeft) <= 107, `${timesLeft}`);
  });

  it('round-and-approx depends on its seed alone, and says so when it is cut off', async () => {
    const instance = generate({ family: 'guillotine', seed: 3 });
    const withSeed = (seed, rest) =>
      pack(instance, { algorithm: 'round-and-approx', seed, ...rest });
    assert.deepEqual(await withSeed(1), await withSeed(1));
    const { stopped, steps } = await withSeed(1, { timeLimit: 0 });
    assert.deepEqual([stopped, steps], ['time-limit', ['shelves-first-fit']]);
  });

  for (const [options, message] of [
    [{ algorithm: 'best' }, /the algorithm must be one of/],
    [{ algorithm: 'hff', branch: 'one-bin' }, /a branch goes only with/],
    [{ types: 3 }, /types goes only with/],
    [{ algorithm: 'harmonic', types: 1 }, /2 or more/],
  ]) {
    it(`refuses ${JSON.stringify(options)}`, () =>
      assert.rejects(
        pack({ items: [] }, options),
        (error) => error instanceof InputError && message.test(error.message),
      ));
  }
});

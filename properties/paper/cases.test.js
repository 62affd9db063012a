import assert from 'node:assert/strict';
import { Proof } from '#dist/claims/proof.js';
import { FAMILIES } from '#dist/oracle/families/families.js';
import { plantedItems } from '#dist/oracle/families/planted.js';
import { packFewBins } from '#dist/paper/few-bins/few-bins.js';
import { packOneBin } from '#dist/paper/one-bin/one-bin.js';
import { Random } from '#dist/search/random.js';
import { finish } from '#dist/search/search.js';
import { assertPacks } from '../support/build.js';
import { casesOf, FEW_BINS_CASES, ONE_BIN_CASES } from '../support/cases.js';
import { unhelpfulSearches } from '../support/unhelpful.js';

describe('every case, on planted instances with the least helpful searches', () => {
  const reached = new Set();

  function runFamily(name, seeds) {
    for (let seed = 0; seed < seeds; seed++) {
      const random = new Random(seed);
      const planted = FAMILIES[name](random);
      const [items, optimum, searches] = [
        plantedItems(planted),
        planted.bins.length,
        unhelpfulSearches(planted, random),
      ];
      const proof = new Proof();
      const outcome = finish(
        optimum === 1
          ? packOneBin(proof, planted.bin, items, searches)
          : packFewBins(proof, planted.bin, items, optimum, searches),
      );
      assert.equal(outcome.kind, 'packed', `${name}, seed ${seed}`);
      assert.ok(outcome.bins.length <= 2 * optimum);
      assertPacks(outcome.bins, planted.bin, items);
      for (const step of casesOf(outcome)) reached.add(step);
    }
  }

  before(() => {
    runFamily('guillotine', 300);
    runFamily('staircase', 300);
    runFamily('zones', 600);
  });

  for (const step of [...ONE_BIN_CASES, ...FEW_BINS_CASES])
    it(`${step} is reached`, () => assert.ok(reached.has(step)));
});

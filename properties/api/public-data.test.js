import assert from 'node:assert/strict';
import { pack, verify } from 'packproof';
import { classic, needsData, oneBinDecision, oneBinPerfect } from '../support/data.js';

describe('pack, on the public benchmarks', () => {
  before(needsData);

  it('is valid and proved within twice the best known on the 500 classic instances', async () => {
    const all = classic();
    assert.equal(all.length, 500);
    for (const { name, instance, bestKnown } of all) {
      const packing = await pack(instance, { timeLimit: Infinity });
      assert.notEqual(verify(instance, packing).proved, 'unproved', name);
      assert.ok(packing.bins.length <= 2 * bestKnown && packing.lowerBound.bins <= bestKnown, name);
    }
  });

  it('packs the instances known to fit one bin into two, by Section 4 alone', async () => {
    const all = [...oneBinDecision().filter(({ fits }) => fits), ...oneBinPerfect()];
    assert.equal(all.length, 33);
    for (const { name, instance } of all) {
      const packing = await pack(instance, { branch: 'one-bin', timeLimit: Infinity });
      assert.ok(
        packing.steps[0] === 'one-bin' && packing.bins.length <= 2 && verify(instance, packing).ok,
        name,
      );
    }
  });
});

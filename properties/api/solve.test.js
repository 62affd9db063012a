import assert from 'node:assert/strict';
import { generate, solve, verify } from 'packproof';
import { classic, needsData, oneBinDecision } from '../support/data.js';
import { nearlyTwoBins } from '../support/hard-instances.js';

describe('solve', () => {
  it('proves an optimum that no scale shows, and says how', async () => {
    const instance = {
      bin: { width: 10, height: 10 },
      items: [
        { width: 10, height: 3 },
        { width: 3, height: 8 },
        { width: 7, height: 1 },
      ],
    };
    const { bins, status } = await solve(instance);
    assert.deepEqual([bins.length, status], [2, 'optimal']);
    const packings = await Promise.all(
      Array.from({ length: 200 }, (_, seed) => solve(generate({ family: 'uniform', seed }))),
    );
    assert.deepEqual(
      [...new Set(packings.map(({ lowerBound }) => lowerBound.evidence.kind))].sort(),
      ['area', 'conservative-scales', 'exhaustive-search'],
    );
  });

  it('solves an empty list', async () => {
    const { bins, status } = await solve({ items: [] });
    assert.deepEqual([bins, status], [[], 'optimal']);
  });

  it('gives the same result for the same seed, also with others running beside it', async () => {
    const instances = Array.from({ length: 30 }, (_, seed) =>
      generate({ family: 'guillotine', seed }),
    );
    const alone = [];
    for (const instance of instances)
      alone.push(await solve(instance, { seed: 5, timeLimit: Infinity }));
    assert.deepEqual(
      await Promise.all(
        instances.map((instance) => solve(instance, { seed: 5, timeLimit: Infinity })),
      ),
      alone,
    );
  });

  it('reports progress, and keeps its best when it is stopped', async () => {
    const interrupt = new AbortController();
    const seen = [];
    const onProgress = (progress) => {
      seen.push(progress);
      if (progress.bins === 3) interrupt.abort();
    };
    const packing = await solve(nearlyTwoBins(), {
      timeLimit: Infinity,
      signal: interrupt.signal,
      onProgress,
    });
    assert.deepEqual(
      [packing.stopped, packing.status, seen.at(-1)],
      ['aborted', 'within-factor-2', { bins: 3, lowerBound: 2 }],
    );
    assert.ok(verify(nearlyTwoBins(), packing).ok);
  });

  it('searches among thousands of items without overflowing the stack', async () => {
    const instance = {
      bin: { width: 101, height: 101 },
      items: [{ width: 2, height: 2, quantity: 2501 }],
    };
    const packing = await solve(instance, { timeLimit: 1 });
    assert.equal(packing.bins.length, 2);
    const odd = {
      ...instance,
      items: [
        { width: 3, height: 2, quantity: 900 },
        { width: 2, height: 3, quantity: 800 },
      ],
    };
    assert.ok(verify(odd, await solve(odd, { timeLimit: 1 })).ok);
  });
});

describe('solve, on the public benchmarks', () => {
  before(needsData);

  it('decides all of one-bin-decision, and rightly', async () => {
    for (const { name, instance, fits } of oneBinDecision()) {
      const { bins, status } = await solve(instance, { timeLimit: Infinity });
      assert.equal(status, 'optimal', name);
      if (fits !== undefined) assert.equal(bins.length === 1, fits, name);
    }
  });

  it('proves the best known optimal on the classic instances with 20 items', async () => {
    for (const { name, instance, bestKnown } of classic().filter(
      ({ instance }) => instance.items.length === 20,
    )) {
      const { bins, status } = await solve(instance, { timeLimit: Infinity });
      assert.deepEqual([bins.length, status], [bestKnown, 'optimal'], name);
    }
  });
});

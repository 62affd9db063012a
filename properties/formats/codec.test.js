import assert from 'node:assert/strict';
import fc from 'fast-check';
import { decode, Flag, list, optional, record, wholeNumber } from '#dist/formats/codec.js';

const Shelves = record({ rows: list(record({ count: wholeNumber(1), full: optional(Flag) })) });

const mostly = (good) => fc.oneof({ arbitrary: good, weight: 9 }, fc.jsonValue({ maxDepth: 1 }));
const row = fc.record(
  { count: mostly(fc.integer({ min: 1, max: 9 })), full: mostly(fc.boolean()), note: fc.string() },
  { requiredKeys: ['count'] },
);
const shelves = mostly(fc.record({ rows: mostly(fc.array(mostly(row), { maxLength: 4 })) }));

describe('the first pass of decoding', () => {
  it('accepts what io-ts accepts, with the same values in the declared fields', () => {
    const seen = { Left: 0, Right: 0 };
    fc.assert(
      fc.property(shelves, (input) => {
        const tracked = Shelves.decode(input);
        const read = () => decode(Shelves, input, 'the shelves');
        seen[tracked._tag]++;
        if (tracked._tag === 'Left') return assert.throws(read, { name: 'InputError' });
        const rows = tracked.right.rows.map(({ count, full }) => ({ count, full }));
        assert.deepEqual(read(), { rows });
      }),
      { numRuns: 2000 },
    );
    assert.ok(seen.Left > 200 && seen.Right > 200, JSON.stringify(seen));
  });

  it('leaves every mistake to be named with its place', () => {
    const rows = [{ count: 0 }, { count: 1 }, { count: 1, full: 'yes' }];
    assert.throws(() => decode(Shelves, { rows }, 'the shelves'), {
      message:
        'rows[0].count must be a whole number, 1 or more, not 0\n' +
        'rows[2].full must be true or false, not "yes"',
    });
  });
});

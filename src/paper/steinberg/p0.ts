import { cite, claim } from '../../claims/claim.js';
import { Rational } from '../../exact/rational.js';
import { largestFirst } from '../../geometry/item.js';
import { stackUp } from '../../geometry/layout.js';
import { theorem1 } from './condition.js';
import { REST_SYMBOLS, restMeasures } from './task.js';
import type { Task } from './task.js';

export const p0Claim = claim({
  id: 'steinberg-p0',
  place: 'Section 2, Theorem 1',
  statement:
    "P0 puts the largest item in the corner, and the box beside it meets Steinberg's condition.",
  within: theorem1,
  symbols: { w: "the largest item's width", h: 'its height', ...REST_SYMBOLS },
  requires: { 'no-p1': 'wMax < u/2 and hMax < v/2', dominant: 'w*h >= S - u*v/4' },
  facts: { selection: ['max(w, wRest) <= wMax', 'max(h, hRest) <= hMax'] },
  meets: [cite(theorem1, { u: 'u - w', v: 'v', S: 'S - w*h', wMax: 'wRest', hMax: 'hRest' })],
});

/**
 * The last resort. By Steinberg's theorem it applies when no other procedure does, which its claim asserts.
 *
 *     ┌─────┬─────────────┐
 *     │     │             │
 *     ├─────┤  the rest   │
 *     └─────┴─────────────┘
 */
export function p0(task: Task): Task[] {
  const { bin, pool } = task;
  const largest = largestFirst(pool.widestFirst())[0]!;
  const scope = task.enter();
  pool.remove(largest);
  scope.enter(p0Claim, {
    w: bin.across(largest.width),
    h: bin.up(largest.height),
    ...restMeasures(task),
  });
  task.placeInCorner(stackUp([largest]));
  return [task.rightOf(Rational.of(largest.width))];
}

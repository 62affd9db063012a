import { cite, claim } from '../../claims/claim.js';
import { Rational } from '../../exact/rational.js';
import { theorem1 } from './condition.js';
import { REST_SYMBOLS, restMeasures } from './task.js';
import type { Task } from './task.js';

export const p3Claim = claim({
  id: 'steinberg-p3',
  place: 'Section 2, Theorem 1',
  statement: "P3 cuts the box in two, and both parts meet Steinberg's condition.",
  within: theorem1,
  symbols: {
    Z: 'the area of the widest items, which go left of the cut',
    hFront: 'their greatest height',
    ...REST_SYMBOLS,
  },
  define: { cut: 'max(u/2, 2*Z/v)' },
  requires: {
    'no-p1': 'wMax < u/2 and hMax < v/2',
    'front-area': 'S - u*v/4 <= Z and Z <= 3*u*v/8',
    'rest-narrow': 'wRest <= u/4',
  },
  facts: { selection: ['hFront <= hMax', 'hRest <= hMax'] },
  meets: [
    cite(theorem1, { u: 'cut', v: 'v', S: 'Z', wMax: 'wMax', hMax: 'hFront' }),
    cite(theorem1, { u: 'u - cut', v: 'v', S: 'S - Z', wMax: 'wRest', hMax: 'hRest' }),
  ],
});

/** Of the prefixes that P3 allows, the one that halves the list best: it keeps the recursion shallow. */
function prefixLength({ box, pool }: Task): number | undefined {
  const items = pool.widestFirst();
  const boxArea = box.u.times(box.v);
  const least = pool.area - boxArea.times(Rational.of(1, 4)).floor();
  const most = boxArea.times(Rational.of(3, 8)).floor();
  const narrow = box.u.times(Rational.of(1, 4)).floor();
  let found: number | undefined;
  let area = 0n;
  for (let m = 1; m < items.length; m++) {
    area += items[m - 1]!.area;
    if (area < least || area > most || items[m]!.width > narrow) continue;
    found = m;
    if (2 * m >= items.length) break;
  }
  return found;
}

/**
 *     ┌───────────┬───────┐
 *     │ the widest│  the  │
 *     │   items   │ rest  │
 *     └───────────┴───────┘
 *                cut
 */
export function p3(task: Task): Task[] | undefined {
  const count = prefixLength(task);
  if (count === undefined) return undefined;
  const { bin, box } = task;
  const [front, back] = task.pool.cut(count);
  const scope = task.enter().enter(p3Claim, {
    Z: bin.share(front.area),
    hFront: bin.up(front.maxHeight),
    ...restMeasures(task.part(box, back)),
  });
  const cut = scope.value('cut').times(Rational.of(bin.width)).reduced();
  return [task.part({ u: cut }, front), task.rightOf(cut, back)];
}

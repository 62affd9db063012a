import { cite, claim } from '../../claims/claim.js';
import { Rational } from '../../exact/rational.js';
import { totalHeight, totalWidth } from '../../geometry/item.js';
import { stackAcross, stackUp, widthAbove } from '../../geometry/layout.js';
import { theorem1 } from './condition.js';
import { REST_SYMBOLS, restMeasures } from './task.js';
import type { Task } from './task.js';

/** Stated apart from Theorem 1, because Corollary 1 has only this weaker hypothesis. */
export const stackAndHangStep = claim({
  id: 'steinberg-stack-and-hang',
  place: 'Section 2, Theorem 1 and Corollary 1',
  statement:
    "Stacking the broad items and hanging the tall ones leaves a box that meets Steinberg's condition. The stacked items' heights need not enter the hypothesis.",
  symbols: {
    u: 'the width of the box',
    v: 'the height of the box',
    S: 'the area of the items',
    wMax: 'their greatest width',
    hNarrow: 'the greatest height among the items narrower than u/2',
    hStack: 'the height of the stack',
    AStack: 'its area',
    wHung: 'the width of the hung items',
    AHung: 'their area',
    ...REST_SYMBOLS,
  },
  define: { SRest: 'S - AStack - AHung' },
  requires: {
    broad: 'wMax >= u/2 and u > 0',
    width: 'wMax <= u',
    height: 'hNarrow <= v',
    area: '2*S <= u*v - pos(2*wMax - u)*pos(2*hNarrow - v)',
  },
  facts: {
    parts: ['SRest >= 0', 'wHung = 0 => AHung = 0'],
    'area-by-sides': [
      'AStack >= hStack*u/2',
      'wHung > 0 => AHung > wHung*(v - hStack) and AHung <= wHung*v',
    ],
    selection: ['wRest <= u/2', 'hRest <= pos(v - hStack)'],
  },
  ensures: { 'stack-fits': 'hStack <= v', 'hung-items-fit': 'wHung <= u/2' },
  meets: [
    cite(theorem1, { u: 'u - wHung', v: 'v - hStack', S: 'SRest', wMax: 'wRest', hMax: 'hRest' }),
  ],
});

export const hungItemClears = claim({
  id: 'steinberg-hung-item',
  place: 'Section 2, Theorem 1 and Corollary 1',
  statement: 'A hung item clears the stack.',
  within: stackAndHangStep,
  symbols: {
    h: "the item's height",
    reach: "from the box's right side to the item's left edge",
    wBeside: "the width of the stack just above the item's lower edge",
  },
  facts: {
    selection: ['h > 0 and h <= hNarrow', 'wBeside >= u/2 and wBeside <= wMax'],
    'area-by-sides': ['AStack >= wBeside*(v - h)', 'AHung >= reach*h'],
  },
  ensures: {
    area: '2*(wBeside*(v - h) + reach*h) <= u*v - (2*wBeside - u)*(2*h - v)',
    clears: 'wBeside + reach <= u',
  },
});

export const p1Claim = claim({
  id: 'steinberg-p1',
  place: 'Section 2, Theorem 1',
  statement: 'P1 applies when some item spans half of the box.',
  within: theorem1,
  symbols: { hNarrow: 'the greatest height among the items narrower than u/2' },
  requires: { broad: 'wMax >= u/2 and u > 0' },
  facts: { selection: ['hNarrow <= hMax'] },
  meets: [cite(stackAndHangStep, { u: 'u', v: 'v', S: 'S', wMax: 'wMax', hNarrow: 'hNarrow' })],
});

/**
 *     ┌────────────┬──┬───┐
 *     │  the rest  │  │   │  hung: taller than the room above
 *     ├──────────┬─┤  │   │  the stack, tallest outermost
 *     ├──────────┴┐└──┤   │
 *     ├───────────┴─┐ └───┤
 *     └─────────────┴─────┘  stack: width ≥ u/2, widest first
 */
export function stackAndHang(task: Task, onStacked?: (hNarrow: Rational) => void): Task {
  const { bin, box, pool } = task;
  const { u, v, S, wMax } = task.measures();
  const broad = pool.takeWidest((width) => spansHalf(width, box.u));
  const hNarrow = bin.up(pool.maxHeight);
  onStacked?.(hNarrow);
  const stackHeight = Rational.of(totalHeight(broad));
  const room = box.v.minus(stackHeight);
  const hung = pool.takeTallest((height) => Rational.of(height).above(room));
  const scope = task.proof.enter(stackAndHangStep, {
    u,
    v,
    S,
    wMax,
    hNarrow,
    hStack: bin.h(broad),
    AStack: bin.A(broad),
    wHung: bin.w(hung),
    AHung: bin.A(hung),
    ...restMeasures(task),
  });

  const stack = stackUp(broad);
  task.placeInCorner(stack);
  for (const { item, x } of stackAcross(hung)) {
    const reach = x + item.width;
    const lowerEdge = box.v.minus(Rational.of(item.height));
    const wBeside = bin.across(widthAbove(stack, lowerEdge.floor()));
    scope.enter(hungItemClears, { h: bin.up(item.height), reach: bin.across(reach), wBeside });
    task.place(item, box.x.plus(box.u).minus(Rational.of(reach)), box.y.plus(lowerEdge));
  }
  return task.part({
    y: box.y.plus(stackHeight),
    u: box.u.minus(Rational.of(totalWidth(hung))),
    v: room,
  });
}

function spansHalf(width: bigint, u: Rational): boolean {
  return !Rational.of(2n * width).below(u);
}

export function p1(task: Task): Task[] | undefined {
  if (!spansHalf(task.pool.maxWidth, task.box.u)) return undefined;
  const scope = task.enter();
  return [stackAndHang(task, (hNarrow) => scope.enter(p1Claim, { hNarrow }))];
}

import { Rational } from '../exact/rational.js';
import { describeItem, describePoint, describeSize } from './describe.js';
import type { ExactInstance, ExactPacking, Fault } from './model.js';
import { findOverlap } from './overlap.js';
import type { Rectangle } from './overlap.js';
import { RollCall, statesSize } from './roll-call.js';

interface Placed extends Rectangle<Rational> {
  readonly index: number;
}

/** Each item exactly once, at its own size, inside its bin, over no other. One overlap a bin is named. */
export function placementFaults(
  { bin: size, items }: ExactInstance,
  bins: ExactPacking['bins'],
): Fault[] {
  const faults: Fault[] = [];
  const roll = new RollCall(items);
  const describe = ({ index, left, bottom }: Placed): string =>
    `${describeItem(index, items[index]!.id)}, ${describeSize(items[index]!)} at ${describePoint(left, bottom)},`;

  bins.forEach((placements, bin) => {
    const report = (kind: Fault['kind'], involved: Placed[], message: string): void => {
      faults.push({
        kind,
        message: `bins[${bin}]: ${message}`,
        items: involved.map(({ index }) => index),
        bin,
      });
    };
    const rectangles: Placed[] = [];
    placements.forEach((placement, position) => {
      const index = roll.call(placement);
      if (typeof index === 'string') {
        report('unknown', [], `placements[${position}] ${index}`);
        return;
      }
      const item = items[index]!;
      const { x: left, y: bottom } = placement;
      const placed = {
        index,
        left,
        bottom,
        right: left.plus(item.width),
        top: bottom.plus(item.height),
      };
      rectangles.push(placed);
      if (!statesSize(placement, item)) {
        const turned = statesSize(placement, { width: item.height, height: item.width });
        const stated = describeSize({
          width: placement.width ?? item.width,
          height: placement.height ?? item.height,
        });
        report(
          turned ? 'turned' : 'resized',
          [placed],
          `${describe(placed)} is placed as ${stated}`,
        );
      }
      if (
        left.min(bottom).below(Rational.ZERO) ||
        placed.right.above(size.width) ||
        placed.top.above(size.height)
      ) {
        report('outside', [placed], `${describe(placed)} leaves the ${describeSize(size)} bin`);
      }
    });
    const pair = findOverlap(rectangles, (a, b) => a.compare(b))?.map((i) => rectangles[i]!);
    if (pair) report('overlap', pair, `${pair.map(describe).join(' and ')} overlap`);
  });
  return [...faults, ...roll.miscounts()];
}

import type { Scope } from '../../claims/proof.js';
import { Rational } from '../../exact/rational.js';
import { without } from '../../geometry/item.js';
import type { Item, Items } from '../../geometry/item.js';
import { itemsOf } from '../../geometry/layout.js';
import type { Built } from '../outcome.js';
import {
  case4,
  case40,
  drained,
  moveAgain,
  moving,
  stacked,
  stopped,
  turned,
} from './case-4-claims.js';
import { separateLarge } from './separation.js';
import type { Separated } from './separation.js';
import { EMPTY, emptiest, pour, toFullWidth, toHalfArea, withItems } from './slot.js';
import type { Slot } from './slot.js';
import { topUp } from './top-up.js';

export const TURN = Symbol('transpose and start again');

interface Stage {
  readonly Bs: readonly Slot[];
  /** The C bins without their tiny items. */
  readonly largeCs: readonly Slot[];
  readonly Cs: readonly Slot[];
  readonly wide: Items;
  readonly high: Items;
}

function move({ bin, tiny }: Separated, stage: Stage, item: Item, i: number): Stage {
  const from = stage.Bs[i]!;
  const refill = pour(stage.wide, [{ ...from, items: without(from.items, [item]) }], () =>
    toHalfArea(bin),
  );
  const largeCs = stage.largeCs.with(i, withItems(stage.largeCs[i]!, [item]));
  // A bin of high items alone is a stack, and holds more by width than by area.
  const high = pour(tiny.high, largeCs, (slot) =>
    slot.items.every(bin.isHigh) ? toFullWidth(bin) : toHalfArea(bin),
  );
  return {
    Bs: stage.Bs.with(i, refill.slots[0]!),
    largeCs,
    Cs: high.slots,
    wide: refill.left,
    high: high.left,
  };
}

function enterTurned(scope: Scope, { bin, homes, tiny }: Separated): void {
  const outside = [...homes.flatMap(itemsOf), ...tiny.wide, ...tiny.high].filter(
    (item) => !bin.isBig(item),
  );
  scope.enter(turned, {
    AllWide: bin.A(outside.filter(bin.isWide)),
    AllHigh: bin.A(outside.filter(bin.isHigh)),
  });
}

export function packByCase4(state: Separated): Built | typeof TURN {
  const { bin } = state;
  const outer = state.scope.enter(case4, {});
  const finish = (step: string, { Bs, Cs }: Pick<Stage, 'Bs' | 'Cs'>, C1: Items): Built => ({
    bins: topUp(state, [...Bs, ...Cs, withItems(EMPTY, C1)]),
    steps: [step],
  });
  if (outer.isCase(case40)) return finish(outer.enter(case40, {}).claim.id, state, []);

  const toMove = state.Bs.flatMap((slot, i) =>
    slot.items.filter(bin.isSmall).map((item) => ({ item, i })),
  );
  const enterStage = ({ Bs, Cs, wide, high }: Stage): Scope =>
    outer.enter(moving, {
      toMove: Rational.of(toMove.length),
      ...{ hWide: bin.h(wide), AWide: bin.A(wide), wHigh: bin.w(high) },
      ...{ nowB: bin.A(emptiest(Bs).items), nowC: bin.A(emptiest(Cs).items) },
    });

  let stage: Stage = {
    Bs: state.Bs,
    Cs: state.Cs,
    largeCs: separateLarge(state).Cs,
    ...state.left,
  };
  let scope = enterStage(stage);
  while (scope.isCase(moveAgain)) {
    scope.enter(moveAgain, {});
    const { item, i } = toMove.shift()!;
    const next = move(state, stage, item, i);
    scope = enterStage(next);
    if (scope.isCase(stopped)) {
      const C1 = [item, ...next.wide];
      scope.enter(stopped, { AMoved: bin.share(item.area), hMax: bin.hMax(C1) });
      return finish(stopped.id, { Bs: next.Bs, Cs: stage.Cs }, C1);
    }
    stage = next;
  }
  if (scope.isCase(turned)) {
    enterTurned(scope, state);
    return TURN;
  }
  const ending = scope.isCase(drained) ? drained : stacked;
  return finish(scope.enter(ending, {}).claim.id, stage, stage.wide);
}

import { compare } from '../../exact/integers.js';
import { split, totalArea, transposeItem } from '../../geometry/item.js';
import type { Item, Items } from '../../geometry/item.js';

/** By an item's key, 1 if it is marked. */
type Marks = Uint8Array;

/** Items by falling width. Those that have left are skipped when met, so that leaving costs nothing. */
class Queue {
  private head = 0;

  constructor(
    private readonly sorted: Items,
    private readonly gone: Marks,
  ) {}

  first(): Item | undefined {
    while (this.head < this.sorted.length && this.gone[this.sorted[this.head]!.key]) this.head++;
    return this.sorted[this.head];
  }

  all(): Item[] {
    return this.sorted.filter((item) => !this.gone[item.key]);
  }
}

/**
 * The items still to be packed in one box. They are kept in order of width and, transposed, in
 * order of height, so that no step sorts and transposing is free.
 */
export class Pool {
  private constructor(
    private readonly along: Queue,
    private readonly across: Queue,
    private readonly shared: { area: bigint; readonly gone: Marks },
  ) {}

  static of(items: Items): Pool {
    const byWidth = (a: Item, b: Item): number => compare(b.width, a.width);
    const gone = new Uint8Array(items.reduce((most, { key }) => Math.max(most, key), 0) + 1);
    return Pool.sorted(items.toSorted(byWidth), items.map(transposeItem).sort(byWidth), gone);
  }

  private static sorted(along: Items, across: Items, gone: Marks): Pool {
    return new Pool(new Queue(along, gone), new Queue(across, gone), {
      area: totalArea(along),
      gone,
    });
  }

  get area(): bigint {
    return this.shared.area;
  }

  get maxWidth(): bigint {
    return this.along.first()?.width ?? 0n;
  }

  get maxHeight(): bigint {
    return this.across.first()?.width ?? 0n;
  }

  /** The same pool with the axes swapped: what leaves one leaves the other. */
  transposed(): Pool {
    return new Pool(this.across, this.along, this.shared);
  }

  widestFirst(): Item[] {
    return this.along.all();
  }

  remove(item: Item): void {
    this.shared.gone[item.key] = 1;
    this.shared.area -= item.area;
  }

  /** Removes and returns the widest items, for as long as their width passes the test. */
  takeWidest(test: (width: bigint) => boolean): Item[] {
    const taken: Item[] = [];
    for (let item; (item = this.along.first()) && test(item.width);) {
      this.remove(item);
      taken.push(item);
    }
    return taken;
  }

  takeTallest(test: (height: bigint) => boolean): Item[] {
    return this.transposed().takeWidest(test).map(transposeItem);
  }

  /** The `count` widest items, and the others. */
  cut(count: number): [Pool, Pool] {
    const [along, across] = [this.along.all(), this.across.all()];
    const [front, back] = [along.slice(0, count), along.slice(count)];
    // None of these has left, so their marks are free to be borrowed.
    const { gone } = this.shared;
    for (const { key } of front) gone[key] = 1;
    const [frontAcross, backAcross] = split(across, ({ key }) => gone[key] === 1);
    for (const { key } of front) gone[key] = 0;
    return [Pool.sorted(front, frontAcross, gone), Pool.sorted(back, backAcross, gone)];
  }
}

import { compare } from '../../exact/integers.js';
import { totalArea, transposeItem } from '../../geometry/item.js';
import type { Item, Items } from '../../geometry/item.js';

/** Items by falling width. Those that have left are skipped when met, so that leaving costs nothing. */
class Queue {
  private head = 0;

  constructor(
    private readonly sorted: Items,
    private readonly gone: ReadonlySet<number>,
  ) {}

  first(): Item | undefined {
    while (this.head < this.sorted.length && this.gone.has(this.sorted[this.head]!.key))
      this.head++;
    return this.sorted[this.head];
  }

  all(): Item[] {
    return this.sorted.slice(this.head).filter((item) => !this.gone.has(item.key));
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
    private readonly shared: { area: bigint; readonly gone: Set<number> },
  ) {}

  static of(items: Items): Pool {
    const byWidth = (a: Item, b: Item): number => compare(b.width, a.width);
    return Pool.sorted(items.toSorted(byWidth), items.map(transposeItem).sort(byWidth), new Set());
  }

  private static sorted(along: Items, across: Items, gone: Set<number>): Pool {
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
    this.shared.gone.add(item.key);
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
    const front = new Set(along.slice(0, count).map((item) => item.key));
    const { gone } = this.shared;
    return [
      Pool.sorted(
        along.slice(0, count),
        across.filter((item) => front.has(item.key)),
        gone,
      ),
      Pool.sorted(
        along.slice(count),
        across.filter((item) => !front.has(item.key)),
        gone,
      ),
    ];
  }
}

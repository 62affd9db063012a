import { Bin } from '../../geometry/bin.js';
import { makeItem } from '../../geometry/item.js';
import type { Layout } from '../../geometry/layout.js';

/** Writes a counterexample down as a packing, with a fresh key for each item. */
export class Drawing {
  readonly bin: Bin;
  private keys = 0;

  constructor(width: number, height: number) {
    this.bin = new Bin(BigInt(width), BigInt(height));
  }

  /** Equal items from a corner, in so many columns and rows. */
  tiles([width, height]: [number, number], [x, y] = [0, 0], [columns, rows] = [1, 1]): Layout {
    return Array.from({ length: columns * rows }, (_, i) => ({
      item: makeItem(this.keys++, BigInt(width), BigInt(height)),
      x: BigInt(x + (i % columns) * width),
      y: BigInt(y + Math.floor(i / columns) * height),
    }));
  }

  /** One item that fills a bin. */
  full(): Layout {
    return this.tiles([Number(this.bin.width), Number(this.bin.height)]);
  }
}

import { ceilDiv, min } from '../../exact/integers.js';
import type { Item, Size } from '../../geometry/item.js';
import type { Layout, Placement } from '../../geometry/layout.js';

/** Whole numbers up to twice this are exact in a double. */
const FINEST = 2n ** 50n;

/** An item with its sides in whole cells of the board. */
export interface Piece {
  readonly item: Item;
  readonly width: number;
  readonly height: number;
  /** Its share of the bin, roughly. For ranking only. */
  readonly share: number;
}

/** The cells that a piece covers. */
export interface Spot {
  readonly piece: Piece;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
  /** Set if the piece came with its place, which may lie between cells. */
  readonly given?: Placement;
}

/**
 * The bin as the heuristics see it: whole cells, few enough that every sum is exact in a double.
 * On a finer grid the items are rounded up, so what fits the board always fits the bin.
 */
export class Board {
  readonly width: number;
  readonly height: number;
  private readonly cells: Size;

  constructor(private readonly bin: Size) {
    this.cells = { width: min(bin.width, FINEST), height: min(bin.height, FINEST) };
    this.width = Number(this.cells.width);
    this.height = Number(this.cells.height);
  }

  piece(item: Item): Piece {
    const [width, height] = [
      this.cellsUp(item.width, 'width'),
      this.cellsUp(item.height, 'height'),
    ];
    return { item, width, height, share: (width / this.width) * (height / this.height) };
  }

  spots(layout: Layout): Spot[] {
    return layout.map((given) => ({
      piece: this.piece(given.item),
      left: Number((given.x * this.cells.width) / this.bin.width),
      bottom: Number((given.y * this.cells.height) / this.bin.height),
      right: this.cellsUp(given.x + given.item.width, 'width'),
      top: this.cellsUp(given.y + given.item.height, 'height'),
      given,
    }));
  }

  layout(spots: readonly Spot[]): Layout {
    return spots.map(
      ({ piece, left, bottom, given }) =>
        given ?? {
          item: piece.item,
          x: (BigInt(left) * this.bin.width) / this.cells.width,
          y: (BigInt(bottom) * this.bin.height) / this.cells.height,
        },
    );
  }

  private cellsUp(length: bigint, side: keyof Size): number {
    return Number(this.bin[side] <= FINEST ? length : ceilDiv(length * FINEST, this.bin[side]));
  }
}

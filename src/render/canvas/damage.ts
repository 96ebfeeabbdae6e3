/** Finds the tiles of a picture that must be drawn again, by comparing its items with those that were drawn. */
import { emptyBox, include } from '../../geometry/box.js';
import { equal } from '../../support/plain.js';

/** In device pixels. */
const TILE = 16;
/** With more items come or gone than this, or a larger share of the tiles damaged, all is drawn again. */
const MOST_MISSING = 300;
const MOST_DAMAGED = 0.5;

/** What a picture holds. Each item covers a line with some width, which for a node has no length. */
export interface Drawn<T> {
  items: readonly T[];
  /** Five numbers an item, in device pixels: the x and y of both ends, and how far it reaches from that line. */
  lines: Float32Array;
  /** The style of each item. */
  looks: object[];
}

export class Damage {
  private readonly columns: number;
  private readonly rows: number;
  private readonly tiles: Uint8Array;
  private count = 0;
  /** Around all that is marked, which rules most items out at once. */
  private readonly box = emptyBox();

  constructor(width: number, height: number) {
    [this.columns, this.rows] = [Math.ceil(width / TILE), Math.ceil(height / TILE)];
    this.tiles = new Uint8Array(this.columns * this.rows);
  }

  get isEmpty(): boolean {
    return this.count === 0;
  }

  /** Marks where two pictures differ. Returns false where that is too much to be worth mending. */
  compare<T>(before: Drawn<T>, now: Drawn<T>): boolean {
    let [next, missing] = [0, 0];
    for (let old = 0; old < before.items.length; old++) {
      const item = before.items[old];
      const index = now.items[next] === item ? next : now.items.indexOf(item, next);
      if (index !== next && ++missing > MOST_MISSING) return false;
      while (next < index) this.visit(now.lines, next++, true);
      if (index >= 0) next++;
      if (index >= 0 && isSame(before, old, now, index)) continue;
      this.visit(before.lines, old, true);
      if (index >= 0) this.visit(now.lines, index, true);
      if (this.count > MOST_DAMAGED * this.tiles.length) return false;
    }
    while (next < now.items.length) this.visit(now.lines, next++, true);
    return this.count <= MOST_DAMAGED * this.tiles.length;
  }

  /** The items that reach into a damaged tile. */
  itemsOf<T>({ items, lines }: Drawn<T>): T[] {
    const { left, top, right, bottom } = this.box;
    const found: T[] = [];
    for (let index = 0, at = 0; index < items.length; index++, at += 5) {
      const reach = lines[at + 4] + TILE;
      if (
        Math.max(lines[at], lines[at + 2]) < left - reach ||
        Math.min(lines[at], lines[at + 2]) > right + reach
      )
        continue;
      if (
        Math.max(lines[at + 1], lines[at + 3]) < top - reach ||
        Math.min(lines[at + 1], lines[at + 3]) > bottom + reach
      )
        continue;
      if (this.visit(lines, index, false)) found.push(items[index]);
    }
    return found;
  }

  /** The damaged tiles, as a path in device pixels. */
  path(): Path2D {
    const path = new Path2D();
    this.tiles.forEach((isDamaged, at) => {
      if (isDamaged) path.rect((at % this.columns) * TILE, Math.floor(at / this.columns) * TILE, TILE, TILE);
    });
    return path;
  }

  /** Goes through the tiles that an item covers, and either marks them or says whether any is marked. */
  private visit(lines: Float32Array, index: number, marks: boolean): boolean {
    const x = lines[5 * index];
    const y = lines[5 * index + 1];
    const dx = lines[5 * index + 2] - x;
    const dy = lines[5 * index + 3] - y;
    const reach = lines[5 * index + 4];
    const lastRow = Math.min(this.rows - 1, Math.floor((Math.max(y, y + dy) + reach) / TILE));
    for (let row = Math.max(0, Math.floor((Math.min(y, y + dy) - reach) / TILE)); row <= lastRow; row++) {
      // Where the line enters and leaves the row, as shares of its length.
      const enters = dy ? Math.min(1, Math.max(0, (row * TILE - reach - y) / dy)) : 0;
      const leaves = dy ? Math.min(1, Math.max(0, ((row + 1) * TILE + reach - y) / dy)) : 1;
      const first = Math.max(0, Math.floor((x + Math.min(enters * dx, leaves * dx) - reach) / TILE));
      const last = Math.min(
        this.columns - 1,
        Math.floor((x + Math.max(enters * dx, leaves * dx) + reach) / TILE),
      );
      for (let at = row * this.columns + first; at <= row * this.columns + last; at++) {
        if (!marks && this.tiles[at]) return true;
        if (!marks || this.tiles[at]) continue;
        this.count += this.tiles[at] = 1;
        include(this.box, (at % this.columns) * TILE, row * TILE);
      }
    }
    return false;
  }
}

/** A canvas shows no labels. */
const unlabelled = (look: object): object => ({ ...look, label: undefined });

function isSame<T>(a: Drawn<T>, i: number, b: Drawn<T>, j: number): boolean {
  for (let k = 0; k < 5; k++) if (a.lines[5 * i + k] !== b.lines[5 * j + k]) return false;
  return a.looks[i] === b.looks[j] || equal(unlabelled(a.looks[i]), unlabelled(b.looks[j]));
}

/** A binary space partition of points in flat arrays, for the forces that need to know what is near. */
import type { Steps } from '../../support/slices.js';

/** A pass over more points than this is worth a pause. */
export const LONG_SPLIT = 2048;

/** Cells are in preorder: a cell's first child follows it, and `next` is the cell after all its descendants. */
export class Tree {
  /** Point coordinates, in tree order. Fill them by `order`, then call `build`. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The node at each place. It is kept between builds, since nearly sorted points split faster. */
  readonly order: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly next: Int32Array;
  /** Left, top, right and bottom of each cell. */
  readonly box: Float64Array;
  cells = 0;

  constructor(
    count: number,
    private readonly leafSize: number,
  ) {
    this.x = new Float64Array(count);
    this.y = new Float64Array(count);
    this.order = new Int32Array(count).map((_, i) => i);
    this.start = new Int32Array(2 * count);
    this.end = new Int32Array(2 * count);
    this.next = new Int32Array(2 * count);
    this.box = new Float64Array(8 * count);
  }

  /** Orders the nodes by their group, and gives the start and end of each group of two or more. */
  group(groups: Float64Array): [number, number][] {
    const { order } = this;
    if (groups.some((group) => group !== groups[0])) order.sort((a, b) => groups[a] - groups[b] || a - b);
    const ranges: [number, number][] = [];
    for (let start = 0, end = 1; start < order.length; end++) {
      if (groups[order[end]] === groups[order[start]]) continue;
      if (end - start > 1) ranges.push([start, end]);
      start = end;
    }
    return ranges;
  }

  /** Builds the tree of the points from `start` up to `end`, with cell 0 as its root. */
  *build(start: number, end: number): Steps {
    this.cells = 0;
    if (end - start > LONG_SPLIT) yield* this.growSlowly(start, end);
    else if (end > start) this.grow(start, end);
  }

  private *growSlowly(start: number, end: number): Steps {
    yield;
    if (end - start <= LONG_SPLIT) return this.grow(start, end);
    const cell = this.cells;
    const middle = this.split(start, end);
    yield* this.growSlowly(start, middle);
    yield* this.growSlowly(middle, end);
    this.next[cell] = this.cells;
  }

  private grow(start: number, end: number): void {
    const cell = this.cells;
    const middle = this.split(start, end);
    if (middle < end) {
      this.grow(start, middle);
      this.grow(middle, end);
    }
    this.next[cell] = this.cells;
  }

  /** Adds a cell and parts its points across its longer side. Gives `end` for a leaf. */
  private split(start: number, end: number): number {
    const { x, y, order, box } = this;
    const cell = this.cells++;
    let left = x[start];
    let top = y[start];
    let right = left;
    let bottom = top;
    for (let i = start + 1; i < end; i++) {
      if (x[i] < left) left = x[i];
      if (x[i] > right) right = x[i];
      if (y[i] < top) top = y[i];
      if (y[i] > bottom) bottom = y[i];
    }
    this.start[cell] = start;
    this.end[cell] = end;
    box[4 * cell] = left;
    box[4 * cell + 1] = top;
    box[4 * cell + 2] = right;
    box[4 * cell + 3] = bottom;
    if (end - start <= this.leafSize) return end;

    const wide = right - left > bottom - top;
    const along = wide ? x : y;
    const across = wide ? y : x;
    const cut = wide ? (left + right) / 2 : (top + bottom) / 2;
    let low = start;
    for (let high = end - 1; ; low++, high--) {
      while (low <= high && along[low] < cut) low++;
      while (low < high && !(along[high] < cut)) high--;
      if (low >= high) break;
      const a = along[low];
      const b = across[low];
      const node = order[low];
      along[low] = along[high];
      across[low] = across[high];
      order[low] = order[high];
      along[high] = a;
      across[high] = b;
      order[high] = node;
    }
    // Points in one place cannot be parted by position.
    return low === start || low === end ? (start + end) >> 1 : low;
  }
}

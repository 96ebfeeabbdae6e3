/** Keeps track of the room that is taken, and finds room that is free. */
import type { Shape } from './extent.js';

/** A shape that covers more cells than this is compared with everything instead. */
const MOST_CELLS = 100;
/** Each ring of a search is this much wider than the last. */
const GROWTH = 1.2;
const DIRECTIONS = 16;
/** Pixels by which shapes may overlap through rounding. */
const SLACK = 1e-6;

function overlap(a: Shape, b: Shape): boolean {
  const radii = (a.round ? a.halfWidth : 0) + (b.round ? b.halfWidth : 0);
  const gapX = Math.abs(a.x - b.x) - a.halfWidth - b.halfWidth + SLACK;
  const gapY = Math.abs(a.y - b.y) - a.halfHeight - b.halfHeight + SLACK;
  if (gapX >= 0 || gapY >= 0) return false;
  return radii === 0 || Math.max(0, gapX + radii) ** 2 + Math.max(0, gapY + radii) ** 2 < radii * radii;
}

export class Spots {
  private readonly cells = new Map<number, Shape[]>();
  private readonly large: Shape[] = [];
  private readonly all: Shape[] = [];

  /** `cellSize` should be a little more than the usual shape. */
  constructor(private readonly cellSize: number) {}

  take(shape: Shape): void {
    this.all.push(shape);
    const keys = this.keysOf(shape);
    if (!keys) this.large.push(shape);
    for (const key of keys ?? []) {
      const cell = this.cells.get(key);
      if (cell) cell.push(shape);
      else this.cells.set(key, [shape]);
    }
  }

  isFree(shape: Shape): boolean {
    const hits = (other: Shape): boolean => overlap(shape, other);
    const keys = this.keysOf(shape);
    if (!keys) return !this.all.some(hits);
    return !this.large.some(hits) && !keys.some((key) => this.cells.get(key)?.some(hits));
  }

  /**
   * Moves a shape to free room nearby, and takes that. `confine` may move a candidate to where it is allowed.
   * Says whether there was room within `farthest`. If not, the shape stays where it was.
   */
  settle(shape: Shape, confine?: (candidate: Shape) => void, farthest = Infinity): boolean {
    const { x, y } = shape;
    // Starting outward from the origin sends a crowd to its own side.
    let angle = Math.atan2(y, x);
    let isFree = this.isFree(shape);
    for (let radius = 1; !isFree && radius < farthest; radius *= GROWTH, angle += 0.1) {
      for (let i = 0; i < DIRECTIONS && !isFree; i++) {
        const turn = ((i % 2 ? -i - 1 : i) * Math.PI) / DIRECTIONS;
        shape.x = x + radius * Math.cos(angle + turn);
        shape.y = y + radius * Math.sin(angle + turn);
        confine?.(shape);
        isFree = this.isFree(shape);
      }
    }
    if (isFree) this.take(shape);
    else Object.assign(shape, { x, y });
    return isFree;
  }

  private keysOf({ x, y, halfWidth, halfHeight }: Shape): number[] | undefined {
    const left = Math.floor((x - halfWidth) / this.cellSize);
    const top = Math.floor((y - halfHeight) / this.cellSize);
    const columns = Math.floor((x + halfWidth) / this.cellSize) - left + 1;
    const rows = Math.floor((y + halfHeight) / this.cellSize) - top + 1;
    if (columns * rows > MOST_CELLS) return undefined;
    const keys: number[] = [];
    // Far cells may share a key, which costs only time.
    for (let i = 0; i < columns * rows; i++) {
      keys.push((((left + (i % columns)) & 0x7fff) << 15) | ((top + Math.floor(i / columns)) & 0x7fff));
    }
    return keys;
  }
}

/** Keeps track of the room that is taken, and finds room that is free. */
import type { Box } from '../../geometry/box.js';
import { Grid } from '../../geometry/grid.js';
import type { CentredBox } from './transform.js';

const MAX_CELLS = 100;
/** Each ring of a search is this much wider than the last. */
const GROWTH = 1.2;
const DIRECTIONS = 16;
/** Pixels by which shapes may overlap through rounding. */
const SLACK = 1e-6;

function overlap(a: CentredBox, b: CentredBox): boolean {
  const radii = (a.round ? a.halfWidth : 0) + (b.round ? b.halfWidth : 0);
  const gapX = Math.abs(a.x - b.x) - a.halfWidth - b.halfWidth + SLACK;
  const gapY = Math.abs(a.y - b.y) - a.halfHeight - b.halfHeight + SLACK;
  if (gapX >= 0 || gapY >= 0) return false;
  return radii === 0 || Math.max(0, gapX + radii) ** 2 + Math.max(0, gapY + radii) ** 2 < radii * radii;
}

export function edgesOf({ x, y, halfWidth, halfHeight }: CentredBox): Box {
  return { left: x - halfWidth, top: y - halfHeight, right: x + halfWidth, bottom: y + halfHeight };
}

export class FreeSpace {
  private readonly grid: Grid<CentredBox>;

  /** `cellSize` should be a little more than the usual shape. */
  constructor(cellSize: number) {
    this.grid = new Grid(cellSize, MAX_CELLS);
  }

  take(shape: CentredBox): void {
    this.grid.add(shape, edgesOf(shape));
  }

  /**
   * Moves a shape to free room nearby, and takes that. `confine` may move a candidate to where it is allowed.
   * Says whether there was room within `farthest`. If not, the shape stays where it was.
   */
  settle(shape: CentredBox, confine?: (candidate: CentredBox) => void, farthest = Infinity): boolean {
    const { x, y } = shape;
    // Starting outward from the origin sends a large graph to its own side.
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

  isFree(shape: CentredBox): boolean {
    return !this.grid.some(edgesOf(shape), (other) => other !== shape && overlap(shape, other));
  }
}

/** The lines that one orthogonal route may run on, and what each step along them costs. */
import { grow, type Box, type Point } from '../box.js';
import { AXES, OTHER, SAME, type Axis } from './axes.js';

/** A step's flags. Its low bits count the lines that it crosses. */
export const BLOCKED = 128;
export const TIGHT = 64;
export const CROSSINGS = 63;

/** The number of sorted values that are less than a limit. */
export function countBelow(values: ArrayLike<number>, limit: number): number {
  let low = 0;
  for (let high = values.length; low < high;) {
    const middle = (low + high) >> 1;
    if (values[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The `needed` coordinates, and those `offered` ones between the limits that are `spacing` apart. */
export function linesOf(
  needed: number[],
  offered: number[],
  low: number,
  high: number,
  spacing: number,
): Float64Array {
  const lines = [...needed];
  let last = -Infinity;
  for (const value of new Float64Array(offered).sort())
    if (value >= low && value <= high && value - last >= spacing) lines.push((last = value));
  return new Float64Array(new Set(lines)).sort();
}

export class Lattice {
  /** For each axis, the flags of the step from each point to the next along that axis. */
  readonly steps: Record<Axis, Uint8Array>;

  constructor(readonly lines: Record<Axis, Float64Array>) {
    const size = lines.x.length * lines.y.length;
    this.steps = { x: new Uint8Array(size), y: new Uint8Array(size) };
  }

  indexOf({ x, y }: Point): number {
    return countBelow(this.lines.y, y) * this.lines.x.length + countBelow(this.lines.x, x);
  }

  pointAt(index: number): Point {
    const { x, y } = this.lines;
    return { x: x[index % x.length], y: y[Math.floor(index / x.length)] };
  }

  addWall(box: Box, clearance: number): void {
    const [near, solid] = [grow(box, 0.7 * clearance), grow(box, 0.3 * clearance)];
    for (const axis of AXES) {
      this.mark(near, axis, TIGHT);
      this.mark(solid, axis, BLOCKED);
    }
  }

  /** Adds a horizontal or vertical line, which costs to cross, and to follow within `clearance`. */
  addLine(line: Box, clearance: number): void {
    const across = line.right - line.left < SAME ? 'x' : 'y';
    this.mark(line, across, 0);
    if (clearance) this.mark(grow(line, 0.7 * clearance), OTHER[across], TIGHT);
  }

  /** Flags the steps along an axis that enter a box. Without a flag, it counts a crossing. */
  private mark(box: Box, axis: Axis, flag: number): void {
    const { x, y } = this.lines;
    const steps = this.steps[axis];
    const left = Math.max(0, countBelow(x, box.left) - +(axis === 'x'));
    const top = Math.max(0, countBelow(y, box.top) - +(axis === 'y'));
    const right = countBelow(x, box.right);
    for (let row = countBelow(y, box.bottom) - 1; row >= top; row--)
      for (let at = row * x.length + left; at < row * x.length + right; at++)
        if (flag) steps[at] |= flag;
        else if ((steps[at] & CROSSINGS) < CROSSINGS) steps[at]++;
  }
}

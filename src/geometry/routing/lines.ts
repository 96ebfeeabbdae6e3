/** Straight pieces, and the boxes that they meet. */
import { boxAround, grow, type Box, type Point } from '../box.js';
import { pointAt } from '../curve.js';
import { isLine, segmentAt, segmentCount, type Spline } from '../spline.js';
import { between, distance } from '../vector.js';

/** The side of the cells that things are filed by, in pixels. */
export const CELL = 128;
export const MOST_CELLS = 256;

/** Whether a piece enters the inside of a box that is grown by `margin`. */
export function enters(a: Point, b: Point, box: Box, margin: number): boolean {
  const width = (box.right - box.left) / 2 + margin;
  const height = (box.bottom - box.top) / 2 + margin;
  const dx = (b.x - a.x) / 2;
  const dy = (b.y - a.y) / 2;
  const x = a.x + dx - (box.left + box.right) / 2;
  const y = a.y + dy - (box.top + box.bottom) / 2;
  return (
    Math.abs(x) < width + Math.abs(dx) &&
    Math.abs(y) < height + Math.abs(dy) &&
    Math.min(width, height) > 0 &&
    Math.abs(x * dy - y * dx) <= width * Math.abs(dy) + height * Math.abs(dx)
  );
}

/** A line through points of a spline, with more of them on longer curves. */
export function lineAlong(spline: Spline): Point[] {
  const points = [spline[0]];
  for (let index = 0; index < segmentCount(spline); index++) {
    const curve = segmentAt(spline, index);
    const size = distance(curve[0], curve[1]) + distance(curve[2], curve[3]);
    const count = isLine(curve) ? 1 : Math.min(Math.sqrt(size), 16) | 0;
    for (let i = 1; i < count; i++) points.push(pointAt(curve, i / count));
    points.push(curve[3]);
  }
  return points;
}

/** Tries small boxes that cover a piece, from `a` on, so that a long diagonal touches few cells. */
export function someStretch(a: Point, b: Point, margin: number, test: (box: Box) => unknown): boolean {
  const count = Math.min(Math.ceil(distance(a, b) / (2 * CELL)) || 1, MOST_CELLS);
  for (let i = 0; i < count; i++)
    if (test(grow(boxAround([between(a, b, i / count), between(a, b, (i + 1) / count)]), margin)))
      return true;
  return false;
}

/** Making splines, and taking them apart. */
import type { Point } from './box.js';
import { lineCurve, samplesOf, type Curve, type Spline } from './curve.js';
import { between, distance, nearestOnSegment } from './vector.js';

export type { Spline };

/** Pixels from a straight line within which a point is on it. */
const ON_LINE = 0.01;
/** A quarter circle's control points lie this share of the way from its ends to the corner. */
const ARC = 0.5523;

export function segmentCount(spline: Spline): number {
  return (spline.length - 1) / 3;
}

export function segmentAt(spline: Spline, index: number): Curve {
  return spline.slice(3 * index, 3 * index + 4) as Curve;
}

function liesBetween(point: Point, a: Point, b: Point): boolean {
  return distance(point, nearestOnSegment(point, a, b)) < ON_LINE;
}

export function isLine([a, b, c, d]: Curve): boolean {
  return liesBetween(b, a, d) && liesBetween(c, a, d);
}

/** A line through points of the spline, with `pieces` for each curved segment. */
export function flatten(spline: Spline, pieces: number): Point[] {
  const points = [spline[0]];
  for (let index = 0; index < segmentCount(spline); index++) {
    const segment = segmentAt(spline, index);
    points.push(...(isLine(segment) ? [segment[3]] : samplesOf(segment, pieces).slice(1)));
  }
  return points;
}

/** Straight pieces through the points. Each corner is rounded, from at most `radius` before it. */
export function splineThrough(points: readonly Point[], radius = 0): Spline {
  const corners = [points[0]];
  for (let i = 1; i < points.length - 1; i++)
    if (!liesBetween(points[i], corners.at(-1)!, points[i + 1])) corners.push(points[i]);
  corners.push(points.at(-1)!);

  const spline = [corners[0]];
  const lineTo = (to: Point): void => {
    if (distance(spline.at(-1)!, to) > ON_LINE) spline.push(...lineCurve(spline.at(-1)!, to).slice(1));
  };
  for (let i = 1; i < corners.length - 1; i++) {
    const [before, corner, after] = corners.slice(i - 1, i + 2);
    const [back, ahead] = [distance(corner, before), distance(corner, after)];
    const reach = Math.min(radius, back / 2, ahead / 2);
    const [from, to] = [between(corner, before, reach / back), between(corner, after, reach / ahead)];
    lineTo(from);
    if (reach > 0) spline.push(between(from, corner, ARC), between(to, corner, ARC), to);
  }
  lineTo(corners.at(-1)!);
  return spline;
}

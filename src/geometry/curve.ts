/** Cubic Bézier curves. A straight line is one whose control points lie at its thirds. */
import type { Point } from './box.js';
import { between, distance, nearestOnSegment } from './vector.js';

export type Curve = [Point, Point, Point, Point];

/** Cubic segments that share their ends: 3n + 1 points for n segments. */
export type Spline = Point[];

export function lineCurve(from: Point, to: Point): Curve {
  return [from, between(from, to, 1 / 3), between(from, to, 2 / 3), to];
}

/** The curve's polar form. Equal arguments give a point on it, and mixed ones the control points of a part. */
function blossom([a, b, c, d]: Curve, u: number, v: number, w: number): Point {
  const [p, q, r] = [between(a, b, u), between(b, c, u), between(c, d, u)];
  return between(between(p, q, v), between(q, r, v), w);
}

export function pointAt([a, b, c, d]: Curve, t: number): Point {
  const s = 1 - t;
  const [ka, kb, kc, kd] = [s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t];
  return { x: ka * a.x + kb * b.x + kc * c.x + kd * d.x, y: ka * a.y + kb * b.y + kc * c.y + kd * d.y };
}

export function slice(curve: Curve, from: number, to: number): Curve {
  return [
    pointAt(curve, from),
    blossom(curve, from, from, to),
    blossom(curve, from, to, to),
    pointAt(curve, to),
  ];
}

const CLOSE_ENOUGH = 0.02;
const MAX_STEPS = 200;

/**
 * Walks the curve from `from` toward `to` and stops where `room` first reaches zero. `room` is a distance, so
 * a step of that length cannot jump over anything, however thin or hollow the body is.
 */
export function advance(curve: Curve, from: number, to: number, room: (point: Point) => number): number {
  const [a, b, c, d] = curve;
  const topSpeed = 3 * Math.max(distance(a, b), distance(b, c), distance(c, d));
  const sign = Math.sign(to - from);
  let t = from;
  for (let i = 0; i < MAX_STEPS && topSpeed > 0; i++) {
    const free = room(pointAt(curve, t));
    if (free < CLOSE_ENOUGH) break;
    t += (sign * free) / topSpeed;
    if ((to - t) * sign <= 0) return to;
  }
  return t;
}

/** A line through points of a spline, with so many pieces for each of its segments. */
export function samplesOf(spline: Spline, pieces: number): Point[] {
  const points = [spline[0]];
  for (let start = 0; start + 1 < spline.length; start += 3)
    for (let i = 1; i <= pieces; i++)
      points.push(pointAt(spline.slice(start, start + 4) as Curve, i / pieces));
  return points;
}

export function distanceToLine(points: Point[], point: Point): number {
  let least = Infinity;
  for (let i = 1; i < points.length; i++) {
    least = Math.min(least, distance(point, nearestOnSegment(point, points[i - 1], points[i])));
  }
  return least;
}

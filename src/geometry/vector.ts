import { round, type Point } from './box.js';

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

/** The point reached by going `length` along a direction. */
export function step(from: Point, direction: Point, length: number): Point {
  return { x: from.x + direction.x * length, y: from.y + direction.y * length };
}

export function between(a: Point, b: Point, t: number): Point {
  return { x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t };
}

/** The unit vector from one point to another; to the right where they coincide. */
export function heading(from: Point, to: Point): Point {
  const length = distance(from, to);
  return length > 0 ? { x: (to.x - from.x) / length, y: (to.y - from.y) / length } : { x: 1, y: 0 };
}

/** A quarter turn to the left of a direction, as seen on screen. */
export function leftOf({ x, y }: Point): Point {
  return { x: y, y: -x };
}

export function dot(a: Point, b: Point): number {
  return a.x * b.x + a.y * b.y;
}

export function nearestOnSegment(point: Point, a: Point, b: Point): Point {
  const squared = (b.x - a.x) ** 2 + (b.y - a.y) ** 2;
  const t = squared && ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / squared;
  return between(a, b, Math.max(0, Math.min(1, t)));
}

/** A point as SVG path data. */
export function pair({ x, y }: Point): string {
  return `${round(x)},${round(y)}`;
}

/** The edge of a node's body, around the node's own origin. */
import { boxAround, centredBox, round, type Box, type Point } from './box.js';
import { distance, heading, nearestOnSegment, pair } from './vector.js';

export interface Outline {
  box: Box;
  /** Closed polygons, whose union is the body. Without any, the body is the circle that fills `box`. */
  rings: Point[][];
  /** The point that links aim at: the origin, or the body's nearest point where the origin lies outside it. */
  core: Point;
  /** How far a thick border reaches beyond all that. */
  border?: number;
}

const ORIGIN: Point = { x: 0, y: 0 };

export function circleOutline(radius: number): Outline {
  return { box: centredBox(2 * radius, 2 * radius), rings: [], core: ORIGIN };
}

export function polygonOutline(rings: Point[][]): Outline {
  const outline = { box: boxAround(rings.flat()), rings, core: ORIGIN };
  if (distanceTo(outline, ORIGIN) <= 0) return outline;
  const nearest = rings.flatMap((ring) => ring.map((a, i) => nearestOnSegment(ORIGIN, a, ring.at(i - 1)!)));
  return { ...outline, core: nearest.reduce((a, b) => (distance(a, ORIGIN) <= distance(b, ORIGIN) ? a : b)) };
}

export function isCircle(outline: Outline): boolean {
  return outline.rings.length === 0;
}

function distanceToRing(ring: Point[], x: number, y: number): number {
  let least = Infinity;
  let inside = false;
  let a = ring[ring.length - 1];
  for (const b of ring) {
    const dx = b.x - a.x;
    const dy = b.y - a.y;
    const t = Math.max(0, Math.min(1, ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy) || 0));
    least = Math.min(least, (a.x + t * dx - x) ** 2 + (a.y + t * dy - y) ** 2);
    if (a.y > y !== b.y > y && x < a.x + ((y - a.y) * dx) / dy) inside = !inside;
    a = b;
  }
  return inside ? -Math.sqrt(least) : Math.sqrt(least);
}

/** How far a point is from the body: negative inside it. */
export function distanceTo(outline: Outline, { x, y }: Point): number {
  if (isCircle(outline)) return Math.sqrt(x * x + y * y) - outline.box.right - (outline.border ?? 0);
  let least = Infinity;
  for (const ring of outline.rings) least = Math.min(least, distanceToRing(ring, x, y));
  return least - (outline.border ?? 0);
}

/** The direction that leads away from the body at a point on or near its edge. */
export function normalAt(outline: Outline, { x, y }: Point): Point {
  const at = (dx: number, dy: number): number => distanceTo(outline, { x: x + dx, y: y + dy });
  return heading(ORIGIN, { x: at(1, 0) - at(-1, 0), y: at(0, 1) - at(0, -1) });
}

export function ringPath(ring: Point[]): string {
  return `M${ring.map(pair).join('L')}Z`;
}

export function outlinePath(outline: Outline): string {
  if (!isCircle(outline)) return outline.rings.map(ringPath).join('');
  const r = round(outline.box.right);
  return `M${-r},0a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0Z`;
}

/** Drops the points of a line that lie within `tolerance` of what remains (Douglas and Peucker's method). */
export function simplify(points: Point[], tolerance: number): Point[] {
  if (points.length < 3) return points;
  const [first, last] = [points[0], points[points.length - 1]];
  let [farthest, most] = [0, tolerance];
  for (let i = 1; i < points.length - 1; i++) {
    const away = distance(points[i], nearestOnSegment(points[i], first, last));
    if (away > most) [farthest, most] = [i, away];
  }
  if (farthest === 0) return [first, last];
  return [
    ...simplify(points.slice(0, farthest + 1), tolerance),
    ...simplify(points.slice(farthest), tolerance).slice(1),
  ];
}

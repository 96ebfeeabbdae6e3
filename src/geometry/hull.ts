/** The rounded outline around the members of a cluster. */
import { polygonHull } from 'd3-polygon';
import { boxAround, grow, round, type Box, type Point } from './box.js';
import { heading, leftOf, pair, step } from './vector.js';

export interface Hull {
  /** The convex polygon, of which the hull is all that lies within `padding`. */
  ring: Point[];
  padding: number;
  box: Box;
  /** The middle of its top edge, where the label stands. */
  top: Point;
}

export function hullAround(points: readonly Point[], padding: number): Hull {
  const corners = polygonHull(points.map(({ x, y }) => [x, y]));
  // d3 winds its hulls against the clock, as seen on screen.
  const ring = corners ? corners.map(([x, y]) => ({ x, y })).reverse() : [...points];
  const box = grow(boxAround(ring), padding);
  const highest = boxAround(ring.filter(({ y }) => y < box.top + 1.5 * padding));
  return { ring, padding, box, top: { x: (highest.left + highest.right) / 2, y: box.top } };
}

/** Each edge moved outward, with an arc around each corner. */
export function hullPath({ ring, padding }: Hull): string {
  const radius = round(padding);
  const edges = ring.map((from, index) => {
    const to = ring[(index + 1) % ring.length];
    const out = leftOf(heading(from, to));
    return [step(from, out, padding), step(to, out, padding)];
  });
  const parts = edges.map(([start, end]) => `A${radius},${radius} 0 0 1 ${pair(start)}L${pair(end)}`);
  return `M${pair(edges.at(-1)![1])}${parts.join('')}Z`;
}

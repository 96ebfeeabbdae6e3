/**
 * Measures a drawing: `{nodes: [{x, y, width, height}], links: [{source, target, points}]}`, with centres, indices
 * and polylines.
 */
import { boxAround, centredBox, cornersOf, grow, placeBox, sizeOf } from '../../src/geometry/box.js';
import { Grid } from '../../src/geometry/grid.js';

export const boxOf = ({ x, y, width, height }) => placeBox(centredBox(width, height), x, y);
const piecesOf = (points) => points.slice(1).map((to, i) => [points[i], to]);

/** Whether a line reaches the inside of a box. */
export function enters([a, b], box) {
  let [from, to] = [0, 1];
  for (const [axis, low, high] of [
    ['x', box.left, box.right],
    ['y', box.top, box.bottom],
  ]) {
    const way = b[axis] - a[axis];
    if (low >= high || (way === 0 && (a[axis] <= low || a[axis] >= high))) return false;
    if (way === 0) continue;
    const times = [(low - a[axis]) / way, (high - a[axis]) / way];
    [from, to] = [Math.max(from, Math.min(...times)), Math.min(to, Math.max(...times))];
  }
  return from < to;
}

export const passes = (points, box) => piecesOf(points).some((piece) => enters(piece, box));

/** The links that enter a node other than their ends by over 2 px. */
export function linksThrough({ nodes, links }) {
  const grid = new Grid(200, 1e4);
  nodes.forEach((node, index) => grid.add(index, boxOf(node)));
  return links.filter(({ source, target, points }) =>
    piecesOf(points).some((piece) =>
      grid.some(
        boxAround(piece),
        (index) => index !== source && index !== target && enters(piece, grow(boxOf(nodes[index]), -2)),
      ),
    ),
  );
}

/** The points at which two links cross that share no end. */
export function crossingsOf({ links }) {
  const isLeft = (a, b, c) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x) > 0;
  const grid = new Grid(150, 1e4);
  let count = 0;
  for (const link of links) {
    const ends = [link.source, link.target];
    for (const [a, b] of piecesOf(link.points)) {
      const crossed = new Set();
      grid.some(boxAround([a, b]), (other) => {
        if (ends.includes(other.link.source) || ends.includes(other.link.target)) return;
        const { a: c, b: d } = other;
        if (isLeft(a, b, c) !== isLeft(a, b, d) && isLeft(c, d, a) !== isLeft(c, d, b)) crossed.add(other);
      });
      count += crossed.size;
      grid.add({ a, b, link }, boxAround([a, b]));
    }
  }
  return count;
}

export function areaOf({ nodes, links }) {
  const points = nodes.flatMap((node) => cornersOf(boxOf(node))).concat(links.flatMap((link) => link.points));
  const { width, height } = sizeOf(boxAround(points));
  return width * height;
}

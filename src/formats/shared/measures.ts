/** Keeps measurements of the world, such as metres and degrees, from being taken for pixels. */
import type { Fields } from '../../model/data.js';
import { NUMBER } from '../../support/value-checks.js';
import { put, setAside } from './put.js';

/** In pixels. No spring is meant to be longer. `distance` is the usual name for a spring, and so has more leeway. */
const LONGEST = { length: 500, distance: 2000, width: Infinity };
const METRES_A_DEGREE = 111_320;

/** A field goes aside on every link or on none, so that it stays one column. */
export function setAsideMeasures(links: readonly Fields[], isMap = false): void {
  const areRoads = isMap || links.some((link) => 'osmid' in link || 'highway' in link);
  for (const [key, most] of Object.entries(LONGEST)) {
    if (areRoads || links.some((link) => Number(link[key]) > most))
      for (const link of links) setAside(link, key);
  }
}

/** Puts north at the top, for a graph with a coordinate reference system. Degrees become metres. */
export function placeOnMap(nodes: readonly Fields[]): void {
  const placed = nodes.filter(({ x, y }) => NUMBER.read(x) !== undefined && NUMBER.read(y) !== undefined);
  const inDegrees = placed.every(({ x, y }) => Math.abs(Number(x)) <= 180 && Math.abs(Number(y)) <= 90);
  const [x, y] = ['x', 'y'].map(
    (axis) => placed.reduce((sum, node) => sum + Number(node[axis]), 0) / placed.length,
  );
  const [east, north] = inDegrees
    ? [METRES_A_DEGREE * Math.cos((y * Math.PI) / 180), METRES_A_DEGREE]
    : [1, 1];
  for (const node of placed) {
    put(node, 'x', Math.round((Number(node.x) - x) * east * 100) / 100 + 0);
    put(node, 'y', Math.round((y - Number(node.y)) * north * 100) / 100 + 0);
  }
}

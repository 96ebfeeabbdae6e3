/** What can be settled only with the whole of another program's graph at hand: sizes, scale and parents. */
import type { Fields } from '../../model/data.js';
import { isUnset, NUMBER, POSITIVE, SIZE } from '../../support/value-checks.js';
import { put, setAside } from './put.js';

const USUAL_RADIUS = 7;
/** A largest `size` within this range is taken to be in pixels. */
const PIXEL_SIZES = { min: 3, max: 60 };
const SCALED_RADII = { min: 4, max: 24 };
/** The distance between neighbours, in radii, that a crowded layout is spread to. */
const ROOM = 7;

function isPlaced(node: Fields): boolean {
  return NUMBER.read(node.x) !== undefined && NUMBER.read(node.y) !== undefined;
}

/** The distance that neighbours would have if the nodes were spread evenly. */
function spacingOf(placed: Fields[]): number {
  const extents = ['x', 'y'].map((axis) => {
    let [min, max] = [Infinity, -Infinity];
    for (const node of placed) {
      min = Math.min(min, Number(node[axis]));
      max = Math.max(max, Number(node[axis]));
    }
    return max - min;
  });
  return Math.max(0, ...extents) / Math.sqrt(placed.length || 1);
}

function meanOf(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** A `size` is a radius in Gephi and sigma.js, but elsewhere it may be a population or a share. */
function applySizes(nodes: Fields[], spacing: number): void {
  const sized = nodes.filter((node) => isUnset(node.radius) && SIZE.read(node.size) !== undefined);
  const sizes = sized.map((node) => Number(node.size));
  const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
  if (!largest) return;
  const asGiven = largest >= PIXEL_SIZES.min && (largest <= PIXEL_SIZES.max || meanOf(sizes) < spacing);
  const isEven = sizes.every((size) => size === largest);
  const { min, max } = SCALED_RADII;
  sized.forEach((node, index) => {
    if (asGiven) node.radius = Math.max(1, sizes[index]);
    else if (!isEven)
      node.radius = Math.round(10 * Math.max(min, max * Math.sqrt(sizes[index] / largest))) / 10;
  });
}

/** Positions in a unit square or in degrees would put every node on one spot. */
function spread(placed: Fields[], spacing: number): void {
  const radius = meanOf(placed.map((node) => POSITIVE.read(node.radius) ?? USUAL_RADIUS));
  if (placed.length < 3 || spacing < 1e-6 || spacing >= radius * 1.5) return;
  const factor = Number(((ROOM * radius) / spacing).toPrecision(2));
  for (const node of placed) {
    for (const key of ['x', 'y', 'fx', 'fy']) {
      if (!isUnset(node[key])) put(node, key, Math.round(Number(node[key]) * factor * 100) / 100 + 0);
    }
  }
}

export function finishNodes(nodes: Fields[]): void {
  const placed = nodes.filter(isPlaced);
  const spacing = spacingOf(placed);
  applySizes(nodes, spacing);
  spread(placed, spacing);
  const children = nodes.filter((node) => !isUnset(node.parent));
  const ids = new Set(children.length ? nodes.map((node) => String(node.id)) : []);
  for (const child of children) {
    const parent = String(child.parent);
    if (!ids.has(parent) || parent === String(child.id)) setAside(child, 'parent');
  }
}

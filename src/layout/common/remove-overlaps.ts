/** The last word on overlaps: a body that the forces left on another is moved to free room. */
import { warning } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import { middleOf, type CentredBox } from './transform.js';
import { appliesTo, valueOf } from '../input/force-values.js';
import { FreeSpace } from './free-space.js';
import { allNodes, isPinned, type LayoutState } from './layout-state.js';

/** After this many bodies have found no room, the rest are not tried. */
const MAX_FAILURES = 50;

/** Undefined if the author has turned the node's collisions off, or set a radius. */
export function paddingOf({ forces, defaults }: LayoutState, node: number): number | undefined {
  const spec = forces.find(
    (spec) =>
      spec.type === 'collide' &&
      appliesTo(spec, node) &&
      valueOf(spec, 'strength') !== 0 &&
      valueOf(spec, 'iterations') !== 0 &&
      valueOf(spec, 'radius', node) === undefined,
  );
  return spec && (valueOf(spec, 'padding', node) ?? defaults.padding(node));
}

/** The body with a share of its padding, if it has one. */
function shapeOf(state: LayoutState, node: number, share = 0.5): CentredBox | undefined {
  const { input, x, y } = state;
  const padding = paddingOf(state, node);
  if (padding === undefined) return undefined;
  return {
    x: x[node],
    y: y[node],
    halfWidth: input.halfWidth[node] + padding * share,
    halfHeight: input.halfHeight[node] + padding * share,
    round: input.round[node] === 1,
  };
}

/** Fills a bounded view row by row, which fits more than any search does. Says whether all had room. */
function fillRows(state: LayoutState, nodes: number[]): boolean {
  const { x, y, input } = state;
  const [columns, mostRows] = [
    [input.halfWidth, input.view.width] as const,
    [input.halfHeight, input.view.height] as const,
  ].map(([half, span]) => Math.floor(span / (2 * half.reduce((a, b) => Math.max(a, b)) + 4)));
  const rows = Math.ceil(nodes.length / columns);
  if (rows > mostRows) return false;
  nodes.sort((a, b) => y[a] - y[b]);
  for (let row = 0; row < rows; row++) {
    const members = nodes.slice(row * columns, (row + 1) * columns).sort((a, b) => x[a] - x[b]);
    members.forEach((node, column) => {
      x[node] = ((column + 0.5) / members.length - 0.5) * input.view.width;
      y[node] = ((row + 0.5) / rows - 0.5) * input.view.height;
    });
  }
  return true;
}

/** The nodes on both sides of each overlap that a `grown` body is part of. Padding does not count. */
export function* crowdedBy(state: LayoutState, grown: number[]): Steps<number[]> {
  const crowded = new Set<number>();
  const bodies = allNodes(state.input).map((node) => shapeOf(state, node, 0));
  const [grownSpace, allSpace] = [0, 1].map(() => new FreeSpace(state.defaults.length));
  for (const node of grown) if (bodies[node]) grownSpace.take(bodies[node]);
  for (const [node, body] of bodies.entries()) {
    if (node % 1024 === 0) yield;
    if (!body) continue;
    allSpace.take(body);
    if (!grownSpace.isFree(body)) crowded.add(node);
  }
  for (const node of grown) if (bodies[node] && !allSpace.isFree(bodies[node])) crowded.add(node);
  return [...crowded];
}

/** Moves those of the `movable` nodes that overlap any other, by `order` or else from the middle outward. Pins stay. */
export function* removeOverlaps(
  state: LayoutState,
  movable: number[],
  order?: (a: number, b: number) => number,
): Steps {
  const { x, y, input, bounds, defaults } = state;
  const free = movable.filter((node) => !isPinned(state, node));
  if (free.length === 0) return;
  const space = new FreeSpace(defaults.length);
  const isFree = new Set(free);
  for (const node of allNodes(input)) {
    if (node % 1024 === 0) yield;
    const shape = !isFree.has(node) && shapeOf(state, node);
    if (shape) space.take(shape);
  }
  const [middleX, middleY] = middleOf(state, free);
  const distance = x.map((_, node) => (x[node] - middleX) ** 2 + (y[node] - middleY) ** 2);
  free.sort(order ?? ((a, b) => distance[a] - distance[b]));
  let failures = 0;
  for (let i = 0; i < free.length && failures < MAX_FAILURES; i++) {
    if (i % 16 === 0) yield;
    const node = free[i];
    const shape = shapeOf(state, node);
    if (!shape) continue;
    const confine = (candidate: CentredBox): void => {
      candidate.x = bounds.clamp(0, node, candidate.x);
      candidate.y = bounds.clamp(1, node, candidate.y);
    };
    if (!space.settle(shape, confine, bounds.exist ? 1e5 : Infinity)) failures++;
    x[node] = shape.x;
    y[node] = shape.y;
  }
  const mayFill =
    input.bounded && free.length === input.count && !state.forces.some(({ type }) => type === 'boundary');
  if (failures > 0 && !(mayFill && fillRows(state, free))) {
    state.report(warning('no-room', 'There is no room for all nodes inside the bounds, so some overlap.'));
  }
}

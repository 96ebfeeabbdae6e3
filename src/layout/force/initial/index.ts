/** Gives a first position to each node that has none. */
import { isBreak, type Steps } from '../../../support/slices.js';
import { pivotMds } from './pivot-mds.js';
import { stressDescent } from './stress-descent.js';
import { middleOf } from '../../common/transform.js';
import { isPinned, isPlaced, type LayoutState } from '../../common/layout-state.js';

/** A sketch of n nodes has at least this × √n link lengths as its root mean square radius. */
const SPREAD = 0.4;
/** A part gets the better and slower sketch while its size × that of the graph is at most this. */
const EXACT_WORK = 100_000;

/** Pins the `focus` nodes: one at the origin, several on a ring around it. */
export function pinFocus(state: LayoutState, nodes: number[]): void {
  const { input, defaults, fx, fy } = state;
  const focus = nodes.filter((node) => input.focus[node] && !isPinned(state, node));
  const [width, height] = [input.halfWidth, input.halfHeight].map(
    (half) => focus.reduce((most, node) => Math.max(most, half[node]), 0) + defaults.gap / 2,
  );
  // Neighbours on the ring are two bodies' diagonals apart, so no turn of it can make boxes meet.
  const radius =
    focus.length < 2 ? 0 : (focus.length > 2 ? Math.SQRT2 : 1) / Math.sin(Math.PI / focus.length);
  focus.forEach((node, i) => {
    const angle = (2 * Math.PI * i) / focus.length;
    fx[node] = radius * width * Math.cos(angle);
    fy[node] = radius * height * Math.sin(angle);
  });
}

/** Draws a whole part, and then turns and shifts it to match those of its nodes that are placed. */
function* sketch(state: LayoutState, part: number[], hops: Int32Array, length: number): Steps {
  const { x, y, random, defaults } = state;
  const method = part.length * state.input.count <= EXACT_WORK || part.length < 4 ? stressDescent : pivotMds;
  const [u, v] = part.length > 1 ? yield* method(state.groupingLinks, part, hops, random) : [[0], [0]];
  const spread = Math.sqrt(part.reduce((sum, _, i) => sum + u[i] ** 2 + v[i] ** 2, 0) / part.length);
  // A small world is few hops across, and needs more room than those would give it.
  const scale = Math.max(length, spread && (SPREAD * defaults.length * Math.sqrt(part.length)) / spread);
  const placed = part.flatMap((node, i) => (isPlaced(state, node) ? i : []));
  const mean = (valueAt: (i: number) => number): number =>
    placed.reduce((sum, i) => sum + valueAt(i), 0) / (placed.length || 1);
  const [fromU, fromV] = [mean((i) => u[i]), mean((i) => v[i])];
  const [toX, toY] = [mean((i) => x[part[i]]), mean((i) => y[part[i]])];
  const [[ux, uy], [vx, vy]] = [u, v].map((from) =>
    [x, y].map((to, axis) => mean((i) => from[i] * (to[part[i]] - (axis ? toY : toX)))),
  );
  const mirror = ux * vy < uy * vx ? -1 : 1;
  const angle = Math.atan2(uy - mirror * vx, ux + mirror * vy);
  const [cos, sin] = [Math.cos(angle) * scale, Math.sin(angle) * scale];
  part.forEach((node, i) => {
    if (isPlaced(state, node)) return;
    // Nodes with the same neighbours come out in one place.
    const a = u[i] - fromU + ((random() - 0.5) * length) / scale / 2;
    const b = mirror * (v[i] - fromV) + ((random() - 0.5) * length) / scale / 2;
    x[node] = toX + a * cos - b * sin;
    y[node] = toY + a * sin + b * cos;
  });
}

/** Puts each new node of a part beside its placed neighbours, on the side away from theirs. */
function* attach(state: LayoutState, placed: number[], length: number, hops: Int32Array): Steps {
  const { x, y, groupingLinks, random } = state;
  const placedAround = (node: number): number[] =>
    [...groupingLinks.of(node)].filter((other) => isPlaced(state, other));
  const behind = new Map<number, number[]>();
  for (const [i, node] of groupingLinks.search(placed, hops).slice(placed.length).entries()) {
    if (isBreak(i)) yield;
    const neighbours = placedAround(node);
    const [first] = neighbours;
    if (!behind.has(first)) behind.set(first, middleOf(state, placedAround(first)));
    const [backX, backY] = behind.get(first)!;
    const [nearX, nearY] = middleOf(state, neighbours);
    const angle = (Math.atan2(nearY - backY, nearX - backX) || 0) + (random() - 0.5) * 2;
    x[node] = nearX + (Math.cos(angle) * length) / neighbours.length;
    y[node] = nearY + (Math.sin(angle) * length) / neighbours.length;
  }
}

/** Places the unplaced nodes within their parts. Gives the parts that are all new, which lie around the origin. */
export function* placeNew(state: LayoutState): Steps<number[][]> {
  const hops = state.groupingLinks.unvisited();
  const length = state.defaults.meanDistance;
  const newParts: number[][] = [];
  for (const [i, part] of state.components.entries()) {
    if (isBreak(i)) yield;
    const placed = part.filter((node) => isPlaced(state, node));
    if (placed.length === 0) newParts.push(part);
    if (2 * placed.length < part.length) yield* sketch(state, part, hops, length);
    else if (placed.length < part.length) yield* attach(state, placed, length, hops);
  }
  return newParts;
}

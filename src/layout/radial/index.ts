/** Rings around a root, one for each hop. A subtree gets a wedge as wide as its share of the leaves. */
import { isBreak, type Steps } from '../../support/slices.js';
import type { LayoutState } from '../common/layout-state.js';
import { finish } from '../common/finish.js';

/** Pixels between neighbours on a ring. */
const RING_GAP = 6;

/** The `focus` nodes, else the root of a directed tree, else the middle of a long path or a hub beside that. */
function rootsOf(
  { input, groupingLinks }: LayoutState,
  part: number[],
  inDegree: Int32Array,
  hops: Int32Array,
): number[] {
  const focus = part.filter((node) => input.focus[node]);
  if (focus.length > 0) return focus;
  const sources = part.filter((node) => inDegree[node] === 0);
  if (sources.length === 1 && part.every((node) => inDegree[node] <= 1)) return sources;
  // A part is in breadth-first order, so its last node is at one end.
  const found = groupingLinks.search(part.slice(-1), hops);
  let node = found[found.length - 1];
  for (let steps = Math.ceil(hops[node] / 2); steps > 0; steps--) {
    const back = groupingLinks.of(node).filter((other) => hops[other] === hops[node] - 1);
    node = back.reduce((best, other) =>
      groupingLinks.degree(other) > groupingLinks.degree(best) ? other : best,
    );
  }
  for (const member of part) hops[member] = -1;
  const hub = groupingLinks
    .of(node)
    .reduce((best, other) => (groupingLinks.degree(other) > groupingLinks.degree(best) ? other : best), node);
  return [groupingLinks.degree(hub) > 1.5 * groupingLinks.degree(node) ? hub : node];
}

export function* radialLayout(state: LayoutState): Steps {
  const { input, groupingLinks, defaults, x, y } = state;
  const { count, halfWidth, halfHeight, round } = input;
  const inDegree = new Int32Array(count);
  for (const node of input.target) inDegree[node]++;
  const hops = groupingLinks.unvisited();
  const parent = new Int32Array(count);
  const [leaves, angle, nextAngle] = [0, 0, 0].map(() => new Float64Array(count));
  const reach = (node: number): number =>
    defaults.padding(node) + (round[node] ? halfWidth[node] : Math.hypot(halfWidth[node], halfHeight[node]));
  const label = input.labelWidth.reduce((a, b) => Math.max(a, b), 0);

  for (const [index, part] of state.components.entries()) {
    if (isBreak(index) || part.length > 256) yield;
    const roots = rootsOf(state, part, inDegree, hops);
    const order = groupingLinks.search(roots, hops);
    let allLeaves = 0;
    for (const node of order.toReversed()) {
      leaves[node] ||= 1;
      parent[node] = groupingLinks.of(node).find((other) => hops[other] === hops[node] - 1) ?? -1;
      if (parent[node] < 0) allLeaves += leaves[node];
      else leaves[parent[node]] += leaves[node];
    }
    yield;
    const rings: number[][] = [];
    let nextRootAngle = 0;
    for (const node of order) {
      const wedge = (2 * Math.PI * leaves[node]) / allLeaves;
      nextAngle[node] =
        parent[node] < 0 ? (nextRootAngle += wedge) - wedge : (nextAngle[parent[node]] += wedge) - wedge;
      // The first wedge starts at the top, so that two halves lie side by side.
      angle[node] = nextAngle[node] + wedge / 2 - Math.PI / 2;
      (rings[hops[node]] ??= []).push(node);
    }
    const needed = rings.map((ring) =>
      ring
        .sort((a, b) => angle[a] - angle[b])
        .reduce((most, node, i) => {
          const before = ring.at(i - 1)!;
          const chord = 2 * Math.abs(Math.sin((angle[node] - angle[before]) / 2));
          return node === before ? most : Math.max(most, (reach(node) + reach(before) + RING_GAP) / chord);
        }, 0),
    );
    // Rings are spaced evenly where a crowded one pushes them out.
    const even = needed.reduce((a, b) => Math.max(a, b)) / rings.length;
    let [radius, lastReach] = [0, 0];
    rings.forEach((ring, depth) => {
      const ringReach = ring.reduce((most, node) => Math.max(most, reach(node)), 0);
      const step = Math.max(even, lastReach + ringReach + Math.max(defaults.gap, label + 4 * RING_GAP));
      radius = Math.max(needed[depth], depth === 0 ? 0 : radius + step);
      lastReach = ringReach;
      for (const node of ring) {
        x[node] = radius * Math.cos(angle[node]);
        y[node] = radius * Math.sin(angle[node]);
      }
    });
  }
  yield* finish(state);
}

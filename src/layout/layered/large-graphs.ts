/** A quick layered layout, for graphs on which dagre would hold the page up. */
import type { Steps } from '../../support/slices.js';

/** One connected part, with its nodes numbered from 0. Sizes are along the layers and across them. */
export interface Layering {
  breadth: number[];
  depth: number[];
  cluster: number[];
  links: { from: number; to: number; labelBreadth: number; labelDepth: number }[];
}

/** Each node's place along its layer, and its layer's place. */
export type LayerPositions = { along: number[]; across: number[] };

/** Pixels. */
export const NODE_GAP = 24;
export const LAYER_GAP = 56;
const SWEEPS = 8;

/** Each node's layer, and the nodes in depth-first order. Links that close a cycle are passed over. */
export function* rank({ breadth, links }: Layering): Steps<{ ranks: number[]; order: number[] }> {
  const below = breadth.map((): number[] => []);
  const hasParent = new Set<number>();
  for (const { from, to } of links) {
    below[from].push(to);
    hasParent.add(to);
  }
  yield;
  const nodes = [...breadth.keys()];
  /** How many of each node's children have been looked at, and -1 before it is reached. */
  const visited = breadth.map(() => -1);
  const order: number[] = [];
  const finished: number[] = [];
  for (const root of [...nodes.filter((node) => !hasParent.has(node)), ...nodes]) {
    for (const path = visited[root] < 0 ? [root] : []; path.length > 0;) {
      const node = path[path.length - 1];
      if (visited[node] < 0) {
        order.push(node);
        visited[node] = 0;
      }
      const child = below[node][visited[node]++];
      if (child === undefined) finished.push(path.pop()!);
      else if (visited[child] < 0) path.push(child);
    }
  }
  yield;
  const ranks = breadth.map(() => 0);
  const isDone = new Set<number>();
  for (const node of finished.reverse()) {
    isDone.add(node);
    for (const child of below[node])
      if (!isDone.has(child)) ranks[child] = Math.max(ranks[child], ranks[node] + 1);
  }
  // A node that nothing leads to moves down to just above its nearest child.
  for (const node of nodes.filter((node) => !hasParent.has(node) && below[node].length > 0)) {
    ranks[node] = below[node].reduce((least, child) => Math.min(least, ranks[child]), Infinity) - 1;
  }
  return { ranks, order };
}

/** Puts a layer's nodes, in order, as near to where they are `along` as their sizes allow. */
function spread(layer: number[], along: number[], breadth: number[]): void {
  // Without the room of the nodes before it, each place has only to be no less than the last: runs that break
  // that rule are pooled at their mean.
  const offsets: number[] = [];
  const pools: { sum: number; count: number }[] = [];
  let used = 0;
  for (const node of layer) {
    offsets.push(used + breadth[node] / 2);
    const pool = { sum: along[node] - used - breadth[node] / 2, count: 1 };
    used += breadth[node] + NODE_GAP;
    for (let last; (last = pools.at(-1)) && last.sum / last.count > pool.sum / pool.count; pools.pop()) {
      pool.sum += last.sum;
      pool.count += last.count;
    }
    pools.push(pool);
  }
  let i = 0;
  for (const { sum, count } of pools) {
    for (const end = i + count; i < end; i++) along[layer[i]] = sum / count + offsets[i];
  }
}

/** Sweeps down and up the layers, moving each node to the mean of its neighbours on the side already swept. */
export function* placeByRank(
  { breadth, depth, links }: Layering,
  ranks: number[],
  order: number[],
): Steps<LayerPositions> {
  const layers: number[][] = [];
  for (const node of order) (layers[ranks[node]] ??= []).push(node);
  const neighbours = breadth.map((): number[] => []);
  let labelDepth = 0;
  for (const link of links) {
    neighbours[link.from].push(link.to);
    neighbours[link.to].push(link.from);
    labelDepth = Math.max(labelDepth, link.labelDepth);
  }
  const along = breadth.map(() => 0);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const side = sweep % 2 ? 1 : -1;
    for (const layer of side > 0 ? layers.toReversed() : layers) {
      yield;
      for (const node of layer) {
        const swept = neighbours[node].filter((other) => Math.sign(ranks[other] - ranks[node]) === side);
        if (swept.length > 0)
          along[node] = swept.reduce((sum, other) => sum + along[other], 0) / swept.length;
      }
      // The last sweep only centres parents over their children, in the order that the one before has left.
      if (sweep < SWEEPS - 1) layer.sort((a, b) => along[a] - along[b]);
      spread(layer, along, breadth);
    }
  }
  const across = breadth.map(() => 0);
  let edge = 0;
  for (const layer of layers) {
    const thickness = layer.reduce((most, node) => Math.max(most, depth[node]), 0);
    for (const node of layer) across[node] = edge + thickness / 2;
    edge += thickness + LAYER_GAP + labelDepth;
  }
  return { along, across };
}

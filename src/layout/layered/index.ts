/** Layers in the direction of the links, by dagre. */
import { Graph, layout } from '@dagrejs/dagre';
import type { Steps } from '../../support/slices.js';
import type { LayoutState } from '../common/layout-state.js';
import { finish } from '../common/finish.js';
import {
  LAYER_GAP,
  NODE_GAP,
  placeByRank,
  rank,
  type Layering,
  type LayerPositions,
} from './large-graphs.js';

/** dagre cannot be interrupted. It gets parts of at most so many nodes, and nodes plus layers that links span. */
const DAGRE_NODES = 400;
const DAGRE_LIMIT = 1600;
/** Pixels. */
const LABEL_HEIGHT = 16;
/** Small nodes have their labels beside or under them, and get at least this much width. */
const MIN_WIDTH = 44;

function byDagre({ breadth, depth, cluster, links }: Layering): LayerPositions {
  const graph = new Graph({ compound: cluster.some((id) => id >= 0) });
  graph.setGraph({ nodesep: NODE_GAP, ranksep: LAYER_GAP, edgesep: NODE_GAP / 2 });
  breadth.forEach((width, node) => {
    graph.setNode(`n${node}`, { width, height: depth[node] });
    if (cluster[node] < 0) return;
    graph.setNode(`c${cluster[node]}`, {});
    graph.setParent(`n${node}`, `c${cluster[node]}`);
  });
  for (const { from, to, labelBreadth, labelDepth } of links) {
    const parallel = graph.edge(`n${from}`, `n${to}`) as { width: number; height: number } | undefined;
    graph.setEdge(`n${from}`, `n${to}`, {
      width: Math.max(labelBreadth, parallel?.width ?? 0),
      height: Math.max(labelDepth, parallel?.height ?? 0),
      labelpos: 'c',
    });
  }
  layout(graph);
  const placed = breadth.map((_, node) => graph.node(`n${node}`) as { x: number; y: number });
  // dagre may give the mirror image of the order in which siblings were listed.
  const leaning = links.reduce(
    (sum, { from, to }, i) =>
      sum + (links[i - 1]?.from === from ? Math.sign(placed[to].x - placed[links[i - 1].to].x) : 0),
    0,
  );
  return { along: placed.map(({ x }) => (leaning < 0 ? -x : x)), across: placed.map(({ y }) => y) };
}

function* place(layering: Layering): Steps<LayerPositions> {
  const { ranks, order } = yield* rank(layering);
  const work = layering.links.reduce(
    (sum, { from, to }) => sum + Math.abs(ranks[to] - ranks[from]),
    ranks.length,
  );
  if (ranks.length > 2 && ranks.length <= DAGRE_NODES && work <= DAGRE_LIMIT) {
    try {
      const placement = byDagre(layering);
      if ([...placement.along, ...placement.across].every(Number.isFinite)) return placement;
    } catch {
      // dagre throws on some arrangements of clusters. Those graphs get the plain layering.
    }
  }
  return yield* placeByRank(layering, ranks, order);
}

export function* layeredLayout(state: LayoutState): Steps {
  const { input, components, x, y } = state;
  const isSideways = input.direction === 'right' || input.direction === 'left';
  const sign = input.direction === 'up' || input.direction === 'left' ? -1 : 1;
  const turned = (width: number, height: number): number[] =>
    isSideways ? [height, width] : [width, height];
  const layeringOf: Layering[] = new Array(input.count);
  const placeInPart = new Int32Array(input.count);
  // In the order of the data, which is the order that siblings keep where they can.
  const sorted = components.map((part) => part.toSorted((a, b) => a - b));
  for (const part of sorted) {
    const sizes = part.map((node) =>
      turned(Math.max(MIN_WIDTH, 2 * input.halfWidth[node]), 2 * input.halfHeight[node]),
    );
    const layering: Layering = {
      breadth: sizes.map(([breadth]) => breadth),
      depth: sizes.map(([, depth]) => depth),
      cluster: part.map((node) => input.cluster[node]),
      links: [],
    };
    part.forEach((node, i) => {
      layeringOf[node] = layering;
      placeInPart[node] = i;
    });
    yield;
  }
  input.source.forEach((source, link) => {
    const [from, to] = [placeInPart[source], placeInPart[input.target[link]]];
    const [labelBreadth, labelDepth] = turned(input.labelWidth[link], input.labelWidth[link] && LABEL_HEIGHT);
    if (from !== to) layeringOf[source].links.push({ from, to, labelBreadth, labelDepth });
  });
  for (const part of sorted) {
    const { along, across } = yield* place(layeringOf[part[0]]);
    part.forEach((node, i) => ([x[node], y[node]] = turned(along[i], sign * across[i])));
  }
  yield* finish(state);
}

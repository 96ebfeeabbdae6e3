import type { Fields, StoredLink } from '../model/data.js';
import type { Subgraph } from '../model/filter.js';
import type { Graph, GraphLink } from '../model/graph.js';
import { runAtOnce, runInSlices, type Steps } from '../support/slices.js';
import { SIZE } from '../support/value-checks.js';
import { arcsOf, checkedWeights, networkOf, type Weight } from './network.js';
import { pathSearch } from './path-search.js';

export interface PathOptions<L = Fields> {
  /** The length of a link: a field, a function of the link, or true for the field `weight`. By default all are 1. */
  weight?: Weight<StoredLink<L>>;
  /** With true, links without an arrow lead from source to target. With false, all links lead both ways. */
  directed?: boolean;
}

/** A link whose length is negative is not taken. */
export function* pathSteps(
  graph: Graph,
  ends: { id: string }[],
  directed: boolean,
  bothWays: boolean,
  lengthOf: (link: GraphLink) => number,
): Steps<Subgraph | null> {
  // An edit during the search renumbers the graph's items, so all numbers are read first.
  const [from, to] = ends.map(({ id }) => graph.nodeById.get(id)!.index);
  const network = runAtOnce(networkOf(graph, directed, lengthOf));
  const search = pathSearch(yield* arcsOf(network, bothWays, 0));
  yield* search.from(from);
  if (search.distance[to] === Infinity) return null;
  const [nodes, links] = [[graph.nodes[to]], [] as GraphLink[]];
  for (let node = to; node !== from; nodes.push(graph.nodes[node])) {
    const link = search.via[node];
    links.push(graph.links[link]);
    node = network.source[link] === node ? network.target[link] : network.source[link];
  }
  return { nodes: nodes.reverse(), links: links.reverse() };
}

/** `hasArrows` is the element's `directed`. */
export async function shortestPath<L>(
  graph: Graph,
  ends: { id: string }[],
  hasArrows: boolean,
  options?: PathOptions<L>,
): Promise<Record<'nodes' | 'links', string[]> | null> {
  const { weight, directed } = options ?? {};
  const lengthOf = checkedWeights(weight, SIZE);
  const path = await runInSlices(pathSteps(graph, ends, directed ?? hasArrows, directed === false, lengthOf));
  return path && { nodes: path.nodes.map(({ id }) => id), links: path.links.map(({ id }) => id) };
}

/** Which part of a graph is present once the filters have had their say. */
import type { Graph, GraphLink, GraphNode } from './graph.js';
import { groupBy } from '../support/group-by.js';

export interface Isolation {
  id: string;
  /** How many links away a node may be. */
  depth: number;
}

export interface Filters {
  keepNode?(node: GraphNode): boolean;
  keepLink?(link: GraphLink): boolean;
  hideUnlinked: boolean;
  isolation?: Isolation;
}

export interface Subgraph {
  nodes: GraphNode[];
  links: GraphLink[];
}

export type LinkDirection = 'both' | 'in' | 'out';

/** The links that leave and that reach each node, kept for as long as their list is, since a page may ask node by node. */
const indexes = new WeakMap<readonly GraphLink[], Map<GraphNode, GraphLink[]>[]>();

/** The nodes within `depth` links of one, itself first and then the nearest, and the links that lead to them. */
export function within(
  start: GraphNode,
  depth: number,
  links: readonly GraphLink[],
  direction: LinkDirection = 'both',
): [Iterable<GraphNode>, Iterable<GraphLink>] {
  if (!indexes.has(links))
    indexes.set(links, [groupBy(links, ({ source }) => source), groupBy(links, ({ target }) => target)]);
  const ways = indexes.get(links)!.slice(+(direction === 'in'), direction === 'out' ? 1 : 2);
  const hops = new Map([[start, 0]]);
  const followed = new Set<GraphLink>();
  for (const [node, count] of hops) {
    if (count >= depth) break;
    for (const link of ways.flatMap((way) => way.get(node) ?? [])) {
      const other = link.source === node ? link.target : link.source;
      followed.add(link);
      if (!hops.has(other)) hops.set(other, count + 1);
    }
  }
  return [hops.keys(), followed];
}

/** The containers around a node that stays stay too. */
export function filterGraph(
  graph: Graph,
  { keepNode, keepLink, hideUnlinked, isolation }: Filters,
): Subgraph {
  const centre = isolation && graph.nodeById.get(isolation.id);
  if (!keepNode && !keepLink && !hideUnlinked && !centre) return graph;
  let kept = new Set(keepNode ? graph.nodes.filter(keepNode) : graph.nodes);
  const joinsKept = ({ source, target }: GraphLink): boolean => kept.has(source) && kept.has(target);
  const passing = keepLink ? graph.links.filter(keepLink) : graph.links;
  if (hideUnlinked)
    kept = new Set(passing.filter(joinsKept).flatMap(({ source, target }) => [source, target]));
  if (centre) kept = new Set(within(centre, isolation.depth, passing.filter(joinsKept))[0]);
  const links = passing.filter(joinsKept);
  for (const { parent } of kept) if (parent !== undefined) kept.add(graph.nodeById.get(parent)!);
  return { nodes: graph.nodes.filter((node) => kept.has(node)), links };
}

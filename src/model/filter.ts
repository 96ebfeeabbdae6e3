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

function within(start: GraphNode, depth: number, links: readonly GraphLink[]): Set<GraphNode> {
  const [leaving, arriving] = [
    groupBy(links, ({ source }) => source),
    groupBy(links, ({ target }) => target),
  ];
  const hops = new Map([[start, 0]]);
  for (const [node, count] of hops) {
    if (count >= depth) break;
    for (const { source, target } of [...(leaving.get(node) ?? []), ...(arriving.get(node) ?? [])]) {
      const other = source === node ? target : source;
      if (!hops.has(other)) hops.set(other, count + 1);
    }
  }
  return new Set(hops.keys());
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
  if (centre) kept = within(centre, isolation.depth, passing.filter(joinsKept));
  const links = passing.filter(joinsKept);
  for (const { parent } of kept) if (parent !== undefined) kept.add(graph.nodeById.get(parent)!);
  return { nodes: graph.nodes.filter((node) => kept.has(node)), links };
}

import {
  STORED_VERSION,
  type StoredCluster,
  type StoredGraph,
  type StoredLink,
  type StoredNode,
} from './data.js';
import type { Graph, GraphNode } from './graph.js';
import { copyFields } from '../support/plain.js';

/** Where a node is, where it is pinned, and for a container the size that it has come to. */
export interface Placement {
  x?: number;
  y?: number;
  fx?: number;
  fy?: number;
  width?: number;
  height?: number;
}

/** A fresh copy of a node's fields, with its placement. */
export function storeNode(node: GraphNode, placement: Placement = node): StoredNode {
  const stored = copyFields(node.data) as StoredNode;
  for (const key of ['x', 'y', 'fx', 'fy'] as const) {
    const value = placement[key];
    // `+ 0` turns -0, which JSON cannot hold, into 0.
    if (value !== undefined) stored[key] = value + 0;
    else if (node[key] !== undefined) delete stored[key];
  }
  if (placement !== node && placement.width !== undefined)
    Object.assign(stored, { width: placement.width, height: placement.height });
  return stored;
}

/** The graph in the stored format. `placementOf` gives positions other than those in the data. */
export function toStored(
  graph: Graph,
  placementOf?: (node: GraphNode) => Placement | undefined,
): StoredGraph {
  return {
    version: STORED_VERSION,
    nodes: graph.nodes.map((node) => storeNode(node, placementOf?.(node))),
    links: graph.links.map((link) => copyFields(link.data) as StoredLink),
    clusters: graph.clusters.map((cluster) => copyFields(cluster.data) as StoredCluster),
    ...(graph.title && { title: graph.title }),
    ...(graph.layout && { layout: structuredClone(graph.layout) }),
  };
}

/** Whether a graph came in the stored format with a position for every node. */
export function isSavedPicture({ stored, nodes }: Graph): boolean {
  return !!stored && nodes.every(({ x, y }) => x !== undefined && y !== undefined);
}

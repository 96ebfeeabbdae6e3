import type { Graph, GraphLink } from './graph.js';

/**
 * Whether two graphs are states of one, and not two that happen to number their nodes alike: most of the
 * smaller one's nodes are in the other under the same label, and most of its links too.
 */
export function isSameGraph(a: Graph, b: Graph): boolean {
  const keyOf = ({ source, target }: GraphLink): string => `${source.id}\n${target.id}`;
  const links = new Set(a.links.map(keyOf));
  const sameNodes = b.nodes.filter(({ id, label }) => a.nodeById.get(id)?.label.text === label.text).length;
  const sameLinks = b.links.filter((link) => links.has(keyOf(link))).length;
  return (
    sameNodes >= 0.6 * Math.min(a.nodes.length, b.nodes.length) &&
    sameLinks >= 0.6 * Math.min(a.links.length, b.links.length)
  );
}

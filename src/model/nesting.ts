/** Resolves `parent` fields. A missing parent or a cycle is reported, and those nodes stay at the top level. */
import type { Graph, GraphNode } from './graph.js';
import { checkLimit } from '../support/limits.js';
import { quote, warning, type Report } from '../support/problems.js';

export function resolveParents(graph: Graph, report: Report): void {
  const { nodes, nodeById } = graph;
  const complain = (node: GraphNode, code: string, cause: string): void => {
    const where = `node ${quote(node.id)}`;
    report(
      warning(
        code,
        `The parent of ${where} is ${quote(node.parent)}, ${cause}. It is drawn at the top level.`,
        where,
      ),
    );
    node.parent = undefined;
  };
  const children = nodes.filter(({ parent }) => parent !== undefined);
  graph.hasParents = children.length > 0;
  for (const node of children)
    if (!nodeById.has(node.parent!)) complain(node, 'missing-parent', 'but there is no such node');

  const depths = new Map<GraphNode, number>();
  const parentOf = ({ parent }: GraphNode): GraphNode | undefined =>
    parent === undefined ? undefined : nodeById.get(parent);
  for (const start of children) {
    const path = new Set<GraphNode>();
    let node: GraphNode | undefined = start;
    for (; node && !depths.has(node) && !path.has(node); node = parentOf(node)) path.add(node);
    const chain = [...path];
    if (node && path.has(node)) {
      for (const member of chain.slice(chain.indexOf(node)))
        complain(member, 'parent-cycle', 'which lies inside it');
    }
    for (const member of chain.reverse()) {
      const depth = (depths.get(parentOf(member)!) ?? -1) + 1;
      checkLimit('depth', depth);
      depths.set(member, depth);
    }
  }
}

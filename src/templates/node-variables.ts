import type { Fields } from '../model/data.js';
import type { GraphNode } from '../model/graph.js';
import { NODE_VARIABLES } from '../model/variables.js';

/** A node's degrees, and the measures that have been worked out. */
export function variablesOfNode(node: GraphNode): Fields {
  const variables: Fields = {};
  for (const name of NODE_VARIABLES) if (node[name] !== undefined) variables[name] = node[name];
  return variables;
}

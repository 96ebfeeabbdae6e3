/** The variables that a node has besides its own fields, in accessors, filters and templates alike. */
import type { Fields } from './data.js';
import type { Graph, GraphLink, GraphNode, Metric } from './graph.js';

const MEASURES: Metric[] = ['community', 'component', 'pagerank', 'betweenness', 'weightedDegree'];

export const NODE_VARIABLES = ['degree', 'inDegree', 'outDegree', ...MEASURES] as const;

/** An item's field of that name, or else its variable. */
export function valueNamed(item: GraphNode | GraphLink, name: string): unknown {
  if (Object.hasOwn(item.data, name)) return item.data[name];
  return NODE_VARIABLES.includes(name as Metric) ? (item as GraphNode)[name as Metric] : undefined;
}

function isNamed(name: string, texts: unknown[]): boolean {
  const word = new RegExp(`\\b${name}\\b`);
  return texts.some((text) => typeof text === 'string' && word.test(text));
}

export function namesMeasure(texts: unknown[]): boolean {
  return MEASURES.some((name) => isNamed(name, texts));
}

/**
 * The measures that some texts name. A helper takes the name for itself. So does a field of any node, since the
 * data's own communities, say, must not be mixed with ours.
 */
export function measuresIn(texts: unknown[], { nodes }: Graph, helpers: Fields): Metric[] {
  return MEASURES.filter(
    (name) =>
      nodes.length > 0 &&
      isNamed(name, texts) &&
      !(name in helpers) &&
      !nodes.some(({ data }) => name in data),
  );
}

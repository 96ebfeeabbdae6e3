/** The JSON dialects other than plain node-link data, and how each is told. The first that matches wins. */
import type { Fields } from '../../model/data.js';
import { fieldsOf, isRecord } from '../../support/value-checks.js';
import type { Converter, ReadOptions } from '../types.js';

/** What detection looks at. A part that is absent is an empty object. */
interface Sample {
  root: Fields;
  /** The first node and the first link. The first entry of a bare list is both. */
  node: Fields;
  link: Fields;
  isList: boolean;
  /** Whether the options name the fields for ids or link ends. */
  hasFields: boolean;
}

interface Dialect {
  matches(sample: Sample): unknown;
  load(): Promise<{ convert: Converter }>;
}

const first = (list: unknown): Fields => fieldsOf(Array.isArray(list) && list.find(isRecord));

function isCytoscape({ root, node, link }: Sample): unknown {
  if (root.elements && !root.nodes) return true;
  return (
    ((isRecord(node.data) && !('id' in node || 'source' in node)) || 'source' in fieldsOf(link.data)) &&
    !('source' in link || 'from' in link)
  );
}

function isJgf({ root }: Sample): unknown {
  const byId = Object.values(fieldsOf(root.nodes));
  if (root.nodes || root.links || root.edges) return byId.length > 0 && byId.every(isRecord);
  return Array.isArray(root.graphs) || isRecord(root.graph);
}

function isNetworkx({ root }: Sample): unknown {
  return root.nodes && ('multigraph' in root || ('directed' in root && Array.isArray(root.graph)));
}

function isGraphology({ root, node, link, isList, hasFields }: Sample): unknown {
  const isKeyed = 'key' in node && !('id' in node || 'from' in link);
  return (
    !isList && !hasFields && isKeyed && (root.options || root.attributes || node.attributes || root.edges)
  );
}

function isFactorGraph({ root: { nodes } }: Sample): unknown {
  const isPart = (node: unknown): boolean => fieldsOf(node).type === 'rv' || fieldsOf(node).type === 'fac';
  return Array.isArray(nodes) && nodes.length > 0 && nodes.every(isPart);
}

function isVis({ root, link, isList, hasFields }: Sample): unknown {
  return (
    !isList &&
    !hasFields &&
    !root.vertices &&
    'from' in link &&
    'to' in link &&
    !('source' in link && 'target' in link)
  );
}

function isLoose({ root, isList, hasFields }: Sample): unknown {
  const links = root.links ?? root.edges;
  const hasEnd = (link: unknown): boolean => 'source' in fieldsOf(link) || 'target' in fieldsOf(link);
  const hasOtherEnds =
    Array.isArray(links) && links.some((link) => typeof link === 'object' && link) && !links.some(hasEnd);
  const hasOtherLists =
    root.vertices ||
    (!links && Object.values(root).some((list) => Array.isArray(list) && list !== root.nodes));
  return isList || hasFields || root.directed || hasOtherEnds || hasOtherLists;
}

export const DIALECTS = new Map<string, Dialect>([
  ['cytoscape', { matches: isCytoscape, load: () => import('./cytoscape.js') }],
  ['jgf', { matches: isJgf, load: () => import('./jgf.js') }],
  ['factorgraph', { matches: isFactorGraph, load: () => import('./factorgraph.js') }],
  ['networkx', { matches: isNetworkx, load: () => import('./networkx.js') }],
  ['graphology', { matches: isGraphology, load: () => import('./graphology.js') }],
  ['vis', { matches: isVis, load: () => import('./vis.js') }],
  ['links', { matches: isLoose, load: () => import('./links.js') }],
]);

export function dialectOf(value: unknown, options: ReadOptions): string | undefined {
  const root = fieldsOf(value);
  const [node, link] = [first(root.nodes ?? value), first(root.links ?? root.edges ?? value)];
  const hasFields = Boolean(options.sourceField || options.targetField || options.idField);
  const sample = { root, node, link, isList: Array.isArray(value), hasFields };
  return [...DIALECTS].find(([, dialect]) => dialect.matches(sample))?.[0];
}

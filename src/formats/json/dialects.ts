/** The JSON dialects of other programs, and how each is told. The first that matches wins. */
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
  const graph = root.nodes ? root : fieldsOf(root.graph);
  const links = graph.links ?? graph.edges;
  if (isRecord(links) || (Array.isArray(links) && links.length > 0 && !('source' in first(links))))
    return false;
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

function isVis({ root, node, link, isList, hasFields }: Sample): unknown {
  const hasOtherId =
    typeof link.from === 'string' &&
    Object.keys(node).length > 0 &&
    !('id' in node || 'name' in node || 'key' in node);
  const isOther = isList || hasFields || root.vertices || isRecord(root.nodes) || hasOtherId;
  return !isOther && 'from' in link && 'to' in link && !('source' in link && 'target' in link);
}

const isGraphviz = ({ root }: Sample): unknown => '_subgraph_cnt' in root || '_gvid' in first(root.objects);

function isElk({ root, link }: Sample): unknown {
  const hasEdges = (node: unknown): boolean => Array.isArray(fieldsOf(node).edges);
  if (root.nodes || root.vertices || 'from' in link || !('id' in first(root.children))) return false;
  return hasEdges(root) || root.layoutOptions || (root.children as unknown[]).some(hasEdges);
}

function isCanvas({ root, node, link }: Sample): unknown {
  const isCard = /^(text|file|link|group)$/.test(String(node.type)) && 'x' in node && 'width' in node;
  return (
    isCard &&
    ('fromNode' in link || (!root.links && !('source' in link) && (node.text ?? node.file ?? node.url)))
  );
}

function isReactFlow({ root, node, link }: Sample): unknown {
  const hasEdges = Array.isArray(root.edges) && (root.edges.length === 0 || 'source' in link);
  const isPlaced = 'id' in node && !('x' in node) && 'x' in fieldsOf(node.position);
  return hasEdges && !root.links && isPlaced && (isRecord(node.data) || root.viewport);
}

function isNeo4j({ root, node, link }: Sample): unknown {
  const isNode = Array.isArray(node.labels) && (node.type === 'node' || isRecord(node.properties));
  return (
    (isNode && !root.links && !('source' in link)) || (node.type === 'relationship' && isRecord(node.start))
  );
}

export const DIALECTS = new Map<string, Dialect>([
  ['graphviz', { matches: isGraphviz, load: () => import('./graphviz.js') }],
  ['elk', { matches: isElk, load: () => import('./elk.js') }],
  ['canvas', { matches: isCanvas, load: () => import('./canvas.js') }],
  ['reactflow', { matches: isReactFlow, load: () => import('./react-flow.js') }],
  ['neo4j', { matches: isNeo4j, load: () => import('./neo4j.js') }],
  ['cytoscape', { matches: isCytoscape, load: () => import('./cytoscape.js') }],
  ['jgf', { matches: isJgf, load: () => import('./jgf.js') }],
  ['factorgraph', { matches: isFactorGraph, load: () => import('./factorgraph.js') }],
  ['networkx', { matches: isNetworkx, load: () => import('./networkx.js') }],
  ['graphology', { matches: isGraphology, load: () => import('./graphology.js') }],
  ['vis', { matches: isVis, load: () => import('./vis.js') }],
]);

export function dialectOf(value: unknown, options: ReadOptions): string | undefined {
  const root = fieldsOf(value);
  const [node, link] = [first(root.nodes ?? value), first(root.links ?? root.edges ?? value)];
  const hasFields = Boolean(options.sourceField || options.targetField || options.idField);
  const sample = { root, node, link, isList: Array.isArray(value), hasFields };
  return [...DIALECTS].find(([, dialect]) => dialect.matches(sample))?.[0];
}

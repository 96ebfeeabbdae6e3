/** The JSON dialects of other programs, and how each is told. */
import type { Fields } from '../../model/data.js';
import { fieldsOf, isRecord } from '../../support/value-checks.js';
import { DOT } from '../dot/part.js';
import type { Converted, Converter, ReadOptions } from '../types.js';
import { DIALECT_NAMES, type DialectName } from './dialect-names.js';
import { convert as canvas } from './canvas.js';
import { convert as cytoscape } from './cytoscape.js';
import { convert as elk } from './elk.js';
import { convert as factorgraph } from './factorgraph.js';
import { convert as graphology } from './graphology.js';
import { convert as jgf } from './jgf.js';
import { convert as neo4j } from './neo4j.js';
import { convert as networkx } from './networkx.js';
import { convert as reactflow } from './react-flow.js';
import { convert as vis } from './vis.js';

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
  matches(sample: Sample): boolean;
  convert(...input: Parameters<Converter>): Converted | Promise<Converted>;
}

const first = (list: unknown): Fields => fieldsOf(Array.isArray(list) && list.find(isRecord));

function isCytoscape({ root, node, link }: Sample): boolean {
  // Other programs have a list of elements too, but without `data`.
  const isForeign =
    Array.isArray(root.elements) &&
    root.elements.length > 0 &&
    !root.elements.some((element) => fieldsOf(element).data);
  if (root.elements && !root.nodes) return !isForeign;
  return (
    ((isRecord(node.data) && !('id' in node || 'source' in node)) || 'source' in fieldsOf(link.data)) &&
    !('source' in link || 'from' in link)
  );
}

function isJgf({ root }: Sample): boolean {
  const byId = Object.values(fieldsOf(root.nodes));
  const graph = root.nodes ? root : fieldsOf(root.graph);
  const links = graph.links ?? graph.edges;
  if (isRecord(links) || (Array.isArray(links) && links.length > 0 && !('source' in first(links))))
    return false;
  if (root.nodes || root.links || root.edges) return byId.length > 0 && byId.every(isRecord);
  return Array.isArray(root.graphs) || isRecord(root.graph);
}

function isNetworkx({ root }: Sample): boolean {
  return !!root.nodes && ('multigraph' in root || ('directed' in root && Array.isArray(root.graph)));
}

function isGraphology({ root, node, link, isList, hasFields }: Sample): boolean {
  const isKeyed = 'key' in node && !('id' in node || 'from' in link);
  return (
    !isList && !hasFields && isKeyed && !!(root.options || root.attributes || node.attributes || root.edges)
  );
}

function isFactorGraph({ root: { nodes } }: Sample): boolean {
  const isPart = (node: unknown): boolean => fieldsOf(node).type === 'rv' || fieldsOf(node).type === 'fac';
  return Array.isArray(nodes) && nodes.length > 0 && nodes.every(isPart);
}

function isVis({ root, node, link, isList, hasFields }: Sample): boolean {
  const hasOtherId =
    typeof link.from === 'string' &&
    Object.keys(node).length > 0 &&
    !('id' in node || 'name' in node || 'key' in node);
  const isOther = isList || hasFields || root.vertices || isRecord(root.nodes) || hasOtherId;
  return !isOther && 'from' in link && 'to' in link && !('source' in link && 'target' in link);
}

const isGraphviz = ({ root }: Sample): boolean => '_subgraph_cnt' in root || '_gvid' in first(root.objects);

function isElk({ root, link }: Sample): boolean {
  const hasEdges = (node: unknown): boolean => Array.isArray(fieldsOf(node).edges);
  if (root.nodes || root.vertices || 'from' in link || !('id' in first(root.children))) return false;
  return hasEdges(root) || !!root.layoutOptions || (root.children as unknown[]).some(hasEdges);
}

function isCanvas({ root, node, link }: Sample): boolean {
  const isCard = /^(text|file|link|group)$/.test(String(node.type)) && 'x' in node && 'width' in node;
  return (
    isCard &&
    ('fromNode' in link || (!root.links && !('source' in link) && !!(node.text ?? node.file ?? node.url)))
  );
}

function isReactFlow({ root, node, link }: Sample): boolean {
  const hasEdges = Array.isArray(root.edges) && (root.edges.length === 0 || 'source' in link);
  const isPlaced = 'id' in node && !('x' in node) && 'x' in fieldsOf(node.position);
  return hasEdges && !root.links && isPlaced && (isRecord(node.data) || !!root.viewport);
}

function isNeo4j({ root, node, link }: Sample): boolean {
  const isNode = Array.isArray(node.labels) && (node.type === 'node' || isRecord(node.properties));
  return (
    (isNode && !root.links && !('source' in link)) || (node.type === 'relationship' && isRecord(node.start))
  );
}

export const DIALECTS: Record<DialectName, Dialect> = {
  graphviz: { matches: isGraphviz, convert: async (...input) => (await DOT.require()).convert(...input) },
  elk: { matches: isElk, convert: elk },
  canvas: { matches: isCanvas, convert: canvas },
  reactflow: { matches: isReactFlow, convert: reactflow },
  neo4j: { matches: isNeo4j, convert: neo4j },
  cytoscape: { matches: isCytoscape, convert: cytoscape },
  jgf: { matches: isJgf, convert: jgf },
  factorgraph: { matches: isFactorGraph, convert: factorgraph },
  networkx: { matches: isNetworkx, convert: networkx },
  graphology: { matches: isGraphology, convert: graphology },
  vis: { matches: isVis, convert: vis },
};

export function dialectOf(value: unknown, options: ReadOptions): DialectName | undefined {
  const root = fieldsOf(value);
  const [node, link] = [first(root.nodes ?? value), first(root.links ?? root.edges ?? value)];
  const hasFields = Boolean(options.sourceField || options.targetField || options.idField);
  const sample = { root, node, link, isList: Array.isArray(value), hasFields };
  return DIALECT_NAMES.find((name) => DIALECTS[name].matches(sample));
}

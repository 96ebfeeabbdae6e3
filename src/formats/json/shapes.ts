/** An object of no known dialect, read by its shape: a tree, lists of neighbours, or lists under any keys. */
import type { Fields } from '../../model/data.js';
import { ownId } from '../../model/identity.js';
import { GraphError } from '../../support/problems.js';
import { fieldsOf, isRecord } from '../../support/value-checks.js';
import { Candidates } from '../infer/candidates.js';
import { WHAT_IS_READ } from '../other-formats.js';
import { addUndeclared } from '../shared/adjacency.js';
import { plainName } from '../shared/ends.js';
import { direct } from '../shared/look.js';
import { listNames, NODE_LIST, relationOf } from '../shared/names.js';
import { fieldsNamed, keysOf } from '../shared/references.js';
import type { Converted, ReadContext, ReadOptions } from '../types.js';
import { assemble } from './assemble.js';
import { convertList } from './bare-list.js';
import { listOf } from './items.js';
import { findLists, LIKELY_NODE_LIST, unknownKey, valueAt } from './lists.js';
import {
  collectionsIn,
  hasNodeList,
  hasUsualList,
  isAdjacency,
  isClosed,
  isCollection,
  isColumns,
  isLinkLike,
  isNodeLike,
  sampleOf,
} from './samples.js';
import { childKeyOf, flattenTree, namedChildKeyOf } from './tree.js';
import { reportUnused } from './unused.js';

const nowhere = (): undefined => undefined;

/** Whether `nodes` holds children at every level, as in tree widgets. A graph would have links, or ids for them. */
function isTreeOfNodes({ nodes, ...rest }: Fields): boolean {
  const hasIds = listOf(nodes).some((node) => ownId(node) !== undefined);
  const isAlike = 'text' in rest && 'text' in fieldsOf(listOf(nodes)[0]);
  return !hasIds && !hasUsualList(rest) && (isAlike || childKeyOf([{ nodes }], true) !== undefined);
}

/** The key under which the object, as the root of a tree, holds its children. */
function treeKeyOf(root: Fields, options: ReadOptions): string | undefined {
  if (
    options.nodesKey ||
    (hasUsualList(root) && !isTreeOfNodes(root)) ||
    !(isNodeLike(root) || root.children || root.text || root.title)
  )
    return undefined;
  const key =
    fieldsNamed(Object.keys(root), options.linksKey)[0] ??
    childKeyOf([root], true) ??
    namedChildKeyOf(root) ??
    (isTreeOfNodes(root) ? 'nodes' : undefined) ??
    (Array.isArray(root.children) ? 'children' : undefined);
  const hasLinks = Object.values(root).some(
    (list) => isLinkLike(listOf(list)[0], options) && !isNodeLike(listOf(list)[0]),
  );
  return hasLinks || (isAdjacency(root) && isClosed(root)) ? undefined : key;
}

/** Whether the whole object is lists of neighbours, and no set of settings. */
function isOneMap(root: Fields, options: ReadOptions): boolean {
  if (options.nodesKey || options.linksKey || hasNodeList(root) || !isAdjacency(root)) return false;
  const rows = Object.values(root);
  if (hasUsualList(root))
    return rows.flatMap(listOf).every((entry) => !isCollection(entry)) && isClosed(root);
  const isName = (entry: unknown): boolean =>
    typeof entry === 'string' ||
    Object.keys(fieldsOf(entry)).some(
      (key) => /^(to|target|neighbou?r)$/.test(key) && !isLinkLike(entry, options),
    );
  const areNames = rows.every((row) => row === null || (Array.isArray(row) && row.every(isName)));
  const areNumbered = Object.keys(root).every((key) => /^\d+$/.test(key)) && rows.every(Array.isArray);
  return isClosed(root) || areNames || areNumbered || options.format === 'adjlist';
}

/** Whether the object has a node under each id, with a field that names others. */
function isById(root: Fields, { linksKey, parentField }: ReadOptions): boolean {
  const nodes = Object.values(root);
  const keys = nodes.length > 1 && nodes.every(isRecord) ? keysOf(nodes) : [];
  return keys.some(relationOf) || fieldsNamed(keys, linksKey ?? parentField).length > 0;
}

/** Whether nodes that were found by their shape have anything to do with each other, or the options say so. */
function isConnected(data: Fields, options: ReadOptions): boolean {
  if (data.links || options.idField || options.parentField || options.linksKey || options.nodes) return true;
  const nodes = listOf(data.nodes).filter(isRecord);
  const keys = keysOf(nodes);
  const candidates = new Candidates(nodes, keys);
  return keys.includes('parent') || keys.some((key) => candidates.judge(key)?.found);
}

function noGraph(root: Fields): GraphError {
  const message = `The data has neither "nodes" nor "links". Its keys are ${listNames(Object.keys(root))}. If some of them hold a graph, name those with nodes-key and links-key. ${WHAT_IS_READ}`;
  return new GraphError('not-a-graph', message);
}

export function convertObject(root: unknown, context: ReadContext): Converted {
  if (!isRecord(root)) return { data: root };
  const { options } = context;
  // JSON Lines with one line.
  if (!isCollection(root.source ?? {}) && !isCollection(root.target ?? {}) && !hasUsualList(root))
    return { ...convertList([root], context), pathOf: nowhere };
  const childKey = treeKeyOf(root, options);
  if (childKey)
    return { data: flattenTree([root], childKey, options.idField), isGuess: true, pathOf: nowhere };
  if (isOneMap(root, options) || isColumns(root, options))
    return { data: assemble(undefined, { value: root, key: '' }, true, context), pathOf: nowhere };
  if (!options.nodesKey && !hasUsualList(root) && isById(root, options)) {
    const data = assemble(root, undefined, false, context);
    if (isConnected(data, options)) return { data, isGuess: true, pathOf: nowhere };
  }

  const paths = findLists(root, options);
  const [nodes, links] = [valueAt(root, paths.nodes), valueAt(root, paths.links)];
  if (
    options.linksKey &&
    !links &&
    fieldsNamed(keysOf(Object.values(nodes ?? {}).filter(isRecord)), options.linksKey).length === 0
  )
    throw unknownKey(root, 'links-key', options.linksKey);
  if (!nodes && !links) {
    if (!Object.values(root).some((value) => sampleOf(value).length > 0) || typeof root.version === 'number')
      return { data: root };
    throw noGraph(root);
  }
  // The model says what is wrong with a list that is none.
  if ([nodes, links].some((list) => list && !isCollection(list))) return { data: { nodes, links } };
  const isOurs = /^(nodes|vertices)$/.test(paths.nodes?.at(-1) ?? 'nodes');
  const source = paths.links && { value: links, key: paths.links.at(-1)!, directed: root.directed };
  const data = assemble(nodes, source, isOurs, context);
  for (const link of listOf(data.links).filter(isRecord)) direct(link, root.directed);
  // A list that is only taken for that of the nodes must not cost any link.
  const isGuess = !options.nodesKey && !!paths.nodes && !NODE_LIST.test(plainName(paths.nodes[0]));
  // Any settings file has a list of things with names somewhere.
  const isAside =
    isGuess &&
    ![LIKELY_NODE_LIST, /^(data|results)$/].some((names) => names.test(plainName(paths.nodes![0]))) &&
    collectionsIn(root).length > 1;
  if (isAside && !isConnected(data, options)) throw noGraph(root);
  if (isGuess && listOf(data.nodes).some((node) => ownId(node) !== undefined)) {
    const named = listOf(data.links)
      .map(fieldsOf)
      .filter(({ source }) => typeof source === 'string');
    addUndeclared(data.nodes as unknown[], named, context.report);
  }
  reportUnused(root, [paths.nodes?.[0], paths.links?.[0]], data, context);
  // Another program's `version` is not that of the stored format.
  const version =
    paths.nodes?.join() === 'nodes' && Array.isArray(nodes) && (!links || Array.isArray(links))
      ? root.version
      : undefined;
  const { clusters, layout, title } = root;
  return {
    data: { version, clusters, layout, title, ...data },
    isGuess: !links && (isGuess || !!data.links),
    pathOf: (list, index) => (list === 'clusters' ? [list, index] : paths[list] && [...paths[list], index]),
  };
}

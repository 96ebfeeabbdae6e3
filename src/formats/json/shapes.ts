/** JSON of no known dialect, read by its shape: lists under any keys, trees, adjacency lists and matrices. */
import type { Fields } from '../../model/data.js';
import { ownId } from '../../model/identity.js';
import { checkLimit } from '../../support/limits.js';
import { GraphError, quote, warning } from '../../support/problems.js';
import { fieldsOf, isRecord, TEXT } from '../../support/value-checks.js';
import { addUndeclared, foldMirrored, looksLikeMatrix, matrixDoubt, matrixLinks } from '../shared/adjacency.js';
import { adopt } from '../shared/adopt.js';
import { findEnds, plainName } from '../shared/ends.js';
import { finishNodes } from '../shared/finish.js';
import { direct } from '../shared/look.js';
import { ID_NAMES, LABEL_NAMES, listNames, relationOf } from '../shared/names.js';
import { putId, setAside } from '../shared/put.js';
import { fieldsNamed, idOf, keysOf, neighborOf } from '../shared/references.js';
import type { Converted, ReadContext } from '../types.js';
import { labelByText, mapItems } from './items.js';
import { renamed } from './links.js';
import { findLists, hasEnds, hasUsualList, isAdjacency, isClosed, isList, isNodeLike, reportUnused, valueAt } from './lists.js';
import { childKeyOf, flattenTree } from './tree.js';

const nameOf = (node: unknown, index: number): string => idOf(isRecord(node) ? node : { id: node }) ?? String(index);

function fromAdjacency(rows: [string, unknown][], given: unknown[] | undefined, { report }: ReadContext): Fields {
  const links: Fields[] = [];
  for (const [source, row] of rows) {
    for (const entry of Array.isArray(row) ? row : Object.entries(fieldsOf(row))) {
      const { name, rest } = neighborOf(entry);
      if (isRecord(row) && rest?.weight === 0) continue;
      checkLimit('links', links.push({ ...rest, source, target: name }));
    }
  }
  const nodes = given?.map((node, index) => (isRecord(node) ? { ...node, id: nameOf(node, index) } : node)) ?? [];
  addUndeclared(nodes, rows.map(([source]) => ({ source })));
  addUndeclared(nodes, links, given && report);
  return { nodes, links: foldMirrored(links) };
}

/** Undefined for lists that are not a square of numbers, or that are more likely links. */
function fromMatrix(rows: unknown[], nodes: unknown[] | undefined, key: string, { options, report }: ReadContext): Fields | undefined {
  const isCell = (cell: unknown): boolean => cell === null || cell === '' || /^(number|boolean)$/.test(typeof cell);
  const isSquare = rows.length > 1 && rows.every((row) => Array.isArray(row) && row.length === rows.length && row.every(isCell));
  if (!isSquare || options.format === 'links' || (nodes && nodes.length !== rows.length)) return undefined;
  const weights = (rows as unknown[][]).map((row) => row.map(Number));
  if (options.format !== 'matrix' && !/matrix|adj/i.test(key) && rows.length <= 3) {
    if (/link|edge/i.test(key) || !looksLikeMatrix(weights)) return undefined;
    report(matrixDoubt(rows.length, true, 'to "links"'));
  }
  const ids = rows.map((_, index) => nameOf(nodes?.[index], index));
  return { nodes: ids.map((id, index) => ({ ...fieldsOf(nodes?.[index]), id })), links: matrixLinks(weights, ids) };
}

/** The graph from whatever form its links have. */
function fromLinks(list: unknown, nodes: unknown[] | undefined, key: string, context: ReadContext): Fields {
  const { options } = context;
  if (Array.isArray(list)) {
    const matrix = fromMatrix(list, nodes, key, context);
    if (matrix) return matrix;
    // The row at each position lists the neighbours of the node at that position.
    const isRows = list.length > 0 && list.every(Array.isArray) && options.format !== 'links';
    const isByPosition = isRows && (/adj|neighbo/i.test(key) && (nodes ?? list).length === list.length || (list.some((row) => row.length < 2 || row.length > 3) && list.every((row) => row.every((end) => Number.isInteger(end) && end >= 0 && end < list.length))));
    if (!isByPosition) return renamed({ nodes, links: list }, context);
    const end = (entry: unknown): unknown => (typeof entry === 'number' ? nameOf(nodes?.[entry], entry) : entry);
    return fromAdjacency(list.map((row, index) => [nameOf(nodes?.[index], index), row.map(end)]), nodes, context);
  }
  if (!isRecord(list)) return { nodes, links: list };
  const [keys, values] = [Object.keys(list), Object.values(list)];
  const ends = findEnds(keys, options);
  const isColumn = (column: unknown): boolean => Array.isArray(column) && column.length === (values[0] as unknown[]).length;
  if (ends && ends.stem === undefined && values.every(isColumn) && !isClosed(list)) {
    const rows = (values[0] as unknown[]).map((_, row) => Object.fromEntries(keys.map((name) => [name, (list[name] as unknown[])[row]])));
    return renamed({ nodes, links: rows }, context);
  }
  if (isAdjacency(list) && !(hasEnds(values[0], options) && 'source' in fieldsOf(values[0])))
    return fromAdjacency(Object.entries(list), nodes, context);
  return renamed({ nodes, links: keys.map((id) => ({ id, ...fieldsOf(list[id]) })) }, context);
}

/** Gives an id to nodes that have theirs under another key: the one that most link ends match, or a usual one. */
function withIds(nodes: unknown[], links: unknown): unknown[] {
  const records = nodes.filter(isRecord);
  if (records.some((node) => 'id' in node)) return nodes;
  const keys = keysOf(records);
  const ends = new Set((Array.isArray(links) ? links : []).map(fieldsOf).flatMap(({ source, target }) => [source, target]));
  const names = new Set([...ends].map(ownId));
  const usual = [...ID_NAMES, ...LABEL_NAMES].flatMap((name) => fieldsNamed(keys, name));
  const isId = (key: string): boolean => /(id|key)$/i.test(key) && !relationOf(plainName(key));
  // Numbers at link ends may be positions, which any field of small numbers would match.
  const fits = (key: string): boolean =>
    (isId(key) || [...ends].some((end) => typeof end === 'string')) &&
    new Set(records.map((node) => TEXT.read(node[key])).filter((name) => name && names.has(name))).size > names.size / 2;
  const key = ends.size > 0 ? [...usual, ...keys].find(fits) : [...keys.filter(isId), ...usual].find((name) => new Set(records.map((node) => node[name])).size === records.length);
  if (key === undefined || (key === 'name' && ends.size > 0)) return nodes;
  return nodes.map((entry) => {
    if (!isRecord(entry)) return entry;
    const node = { ...entry };
    putId(node, 'id', node[key]);
    // Only beside `id` does `parent` nest.
    if (ends.size === 0 && plainName(key) !== 'id') setAside(node, 'parent');
    return node;
  });
}

/** `isOurs` is for a list under our own key, whose fields keep their meaning. */
function fromLists(nodeList: unknown, linkList: unknown, linksKey: string, isOurs: boolean, context: ReadContext): Fields {
  const { options } = context;
  const byId = isRecord(nodeList) && Object.entries(nodeList).map(([id, node]) => ({ ...(isRecord(node) ? node : { label: node }), id }));
  let nodes = mapItems('nodes', byId || nodeList, (node) => node);
  const childKey = nodes && linkList === undefined && !options.parentField && !nodes.some((node) => fieldsOf(node).parent) && childKeyOf(nodes, !isOurs);
  if (childKey) return flattenTree(nodes!, childKey, options.idField);
  const isForeign = !isOurs || Boolean(byId) || nodes?.some((node) => 'Id' in fieldsOf(node) || 'ID' in fieldsOf(node));
  if (isForeign) nodes = mapItems('nodes', nodes, (node) => labelByText(adopt('node', { ...node })));
  nodes = renamed({ nodes }, context).nodes as unknown[] | undefined;
  const rest = { ...context, options: { ...options, idField: undefined } };
  const hasLinkList = Array.isArray(linkList) && !linkList.some(Array.isArray);
  const data = fromLinks(linkList, nodes && !hasLinkList && (isForeign || linkList) ? withIds(nodes, undefined) : nodes, linksKey, rest);
  if (Array.isArray(data.nodes) && hasLinkList && (isForeign || linkList.length > 0)) data.nodes = withIds(data.nodes, data.links);
  if (!isForeign || !Array.isArray(data.nodes)) return data;
  finishNodes(data.nodes.filter(isRecord));
  return { ...data, links: mapItems('links', data.links, (link) => labelByText(adopt('link', { ...link }))) };
}

function convertList(list: unknown[], context: ReadContext): Converted {
  const { options, report } = context;
  if (list.length > 0 && !list.some(isList)) {
    throw new GraphError('not-a-graph', `The data is a list of values such as ${quote(list[0])}, not of links.`);
  }
  const keys = keysOf(list.slice(0, 100).filter(isRecord));
  const ends = findEnds(keys, options);
  const areTimes = ends && /^start/i.test(keys[ends.source]) && keys.some((key) => relationOf(plainName(key)));
  const hasFields = options.sourceField || options.targetField || options.format === 'links';
  const areNodes = !hasFields && (options.idField || options.parentField || options.linksKey || ((!ends || areTimes) && (list.some(isNodeLike) || keys.some((key) => relationOf(plainName(key))))));
  if (areNodes) {
    const data = fromLists(list, undefined, '', false, context);
    const known = [...ID_NAMES, ...LABEL_NAMES];
    if (!data.links && !options.idField && !options.parentField && !options.linksKey && keys.length > 2 && !keys.some((key) => LABEL_NAMES.includes(plainName(key)) || relationOf(plainName(key)))) {
      const message = `The keys ${listNames(keys.filter((key) => !known.includes(key)))} name no link ends, so each entry was read as a node. To settle it, set source-field and target-field for links, or id-field for nodes.`;
      report(warning('ambiguous-columns', message));
    }
    return { data, format: 'json', pathOf: (name, index) => (name === 'nodes' && !data.links ? [index] : undefined) };
  }
  // A stream of records may hold nodes and links together.
  const isNode = (entry: unknown): boolean => isNodeLike(entry) && !Object.keys(fieldsOf(entry)).some((key) => hasEnd.has(key));
  const hasEnd = new Set(ends ? [keys[ends.source], keys[ends.target]] : []);
  const positions = { nodes: [] as number[], links: [] as number[], clusters: [] };
  list.forEach((entry, index) => positions[ends && !hasEnd.has(Object.keys(fieldsOf(entry))[0]) && !(keys[ends.source] in fieldsOf(entry)) && isNode(entry) ? 'nodes' : 'links'].push(index));
  const [nodes, links] = [positions.nodes, positions.links].map((part) => part.map((index) => list[index]));
  const data = fromLists(nodes.length > 0 ? nodes : undefined, links, '', nodes.length === 0, context);
  return { data, format: data.nodes ? 'json' : 'links', pathOf: (name, index) => [positions[name][index]] };
}

export function convertShape(value: unknown, context: ReadContext): Converted {
  if (Array.isArray(value)) return convertList(value, context);
  if (!isRecord(value)) return { data: value };
  const { options } = context;
  const hasKeys = options.nodesKey || options.linksKey;
  const childKey = !options.nodesKey && !hasUsualList(value) && (isNodeLike(value) || value.children || value.text || value.title) && childKeyOf([value], true);
  if (childKey && !Object.values(value).some((list) => Array.isArray(list) && hasEnds(list[0], options) && list !== value[childKey]))
    return { data: flattenTree([value], childKey, options.idField), pathOf: () => undefined };

  const paths = findLists(value, options);
  const [nodes, links] = [valueAt(value, paths.nodes), valueAt(value, paths.links)];
  const isOneMap = !hasKeys && !hasUsualList(value) && isAdjacency(value) && (isClosed(value) || (!nodes && !links));
  if (isOneMap) return { data: fromLinks(value, undefined, '', context), pathOf: () => undefined };
  // Nodes by id, each with a list of others.
  const isById = !nodes && !links && Object.values(value).every(isRecord) && keysOf(Object.values(value) as Fields[]).some((key) => relationOf(plainName(key)) ?? fieldsNamed([key], options.linksKey ?? options.parentField)[0]);
  if (isById) return { data: fromLists(value, undefined, '', false, context), pathOf: () => undefined };
  if (options.linksKey && !links && !Object.values(nodes ?? {}).some((node) => fieldsNamed(Object.keys(fieldsOf(node)), options.linksKey)[0])) {
    const message = `The data has no key ${quote(options.linksKey)}, which links-key names. Its keys are ${listNames(Object.keys(value))}.`;
    throw new GraphError('unknown-columns', message, 'attribute links-key');
  }
  if (!nodes && !links) {
    if (Object.keys(value).length === 0 || value.version) return { data: value };
    const message = `The data has neither "nodes" nor "links". Its keys are ${listNames(Object.keys(value))}. If some of them hold a graph, name those with nodes-key and links-key.`;
    throw new GraphError('not-a-graph', message);
  }
  if (nodes !== undefined && !isList(nodes)) return { data: value };
  const isOurs = /^(nodes|vertices)$/.test(paths.nodes?.at(-1) ?? 'nodes');
  const data = fromLists(nodes, links, paths.links?.at(-1) ?? '', isOurs, context);
  if (Array.isArray(data.links)) data.links.filter(isRecord).forEach((link) => direct(link, value.directed));
  reportUnused(value, [paths.nodes?.[0], paths.links?.[0]], data, context);
  // Another program's `version` is not that of the stored format.
  const { version, clusters, layout, title } = value;
  return {
    data: { version: isOurs && Array.isArray(nodes) ? version : undefined, clusters, layout, title, ...data },
    pathOf: (list, index) => (list === 'clusters' ? [list, index] : paths[list] && [...paths[list], index]),
  };
}

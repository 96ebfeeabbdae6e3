/** NetworkX's `node_link_data` and `adjacency_data`. */
import type { Fields } from '../../model/data.js';
import { checkLimit } from '../../support/limits.js';
import { fieldsOf, isRecord } from '../../support/value-checks.js';
import { adopt } from '../shared/adopt.js';
import { direct, putPosition } from '../shared/look.js';
import { placeOnMap, setAsideMeasures } from '../shared/measures.js';
import type { ReadContext, Converted } from '../types.js';
import { foreignGraph, mapItems, rootOf } from './items.js';
import { renamed } from './links.js';

/** A node may be a tuple, such as a cell of a grid. */
function idOf(value: unknown, depth = 0): unknown {
  checkLimit('depth', depth);
  return Array.isArray(value) ? `(${value.map((part) => idOf(part, depth + 1)).join(', ')})` : value;
}

function nodeOf(entry: Fields): Fields {
  const node = adopt('node', { ...entry, id: idOf(entry.id) });
  // Layouts are made for Matplotlib, whose y axis points up.
  if (Array.isArray(node.pos) && node.x === undefined) putPosition(node, node.pos[0], node.pos[1], true);
  return node;
}

/** An undirected graph lists each link at both of its ends. */
function adjacencyLinks(lists: unknown[], ids: unknown[], directed: boolean): Fields[] {
  const positions = new Map(ids.map((id, index) => [id, index]));
  return lists.flatMap((list, index) =>
    (Array.isArray(list) ? list.map(fieldsOf) : [])
      .filter(({ id }) => directed || (positions.get(idOf(id)) ?? index) >= index)
      .map(({ id, ...rest }) => ({ ...rest, source: ids[index], target: id })),
  );
}

export function convert(value: unknown, context: ReadContext): Converted {
  const root = renamed(rootOf(value, 'NetworkX JSON', 'nodes'), context);
  const nodes = mapItems('nodes', root.nodes, nodeOf) ?? [];
  const ids = nodes.map((node) => (isRecord(node) ? node.id : node));
  const adjacency =
    Array.isArray(root.adjacency) && adjacencyLinks(root.adjacency, ids, root.directed === true);
  // Early releases, known by their list of graph attributes, give positions at link ends even where ids are numbers.
  const byPosition = Array.isArray(root.graph) && !adjacency;
  const endOf = (end: unknown): unknown =>
    byPosition && typeof end === 'number' && ids[end] !== undefined ? String(ids[end]) : idOf(end);
  const links = mapItems('links', adjacency || root.links, (entry) => {
    const link = adopt('link', { ...entry, source: endOf(entry.source), target: endOf(entry.target) });
    direct(link, root.directed);
    return link;
  });
  const isMap = Boolean(fieldsOf(root.graph).crs);
  if (isMap) placeOnMap(nodes.filter(isRecord));
  setAsideMeasures(links?.filter(isRecord) ?? [], isMap);
  return { data: foreignGraph(nodes, links) };
}

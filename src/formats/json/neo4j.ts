/** What Neo4j's APOC exports, as one object or as a list of records, and the graphs of its HTTP API. */
import type { Fields } from '../../model/data.js';
import { ownId } from '../../model/identity.js';
import { fieldsOf } from '../../support/value-checks.js';
import { adopt } from '../shared/adopt.js';
import { put, putEnds, putId } from '../shared/put.js';
import type { Converted } from '../types.js';
import { foreignGraph, labelByText, listOf, mapItems, rootOf } from './items.js';

function nodeOf({ id, identity, labels, properties, ...rest }: Fields): Fields {
  // APOC's word for the kind of record.
  if (rest.type === 'node') delete rest.type;
  const node = labelByText(adopt('node', { ...rest, ...fieldsOf(properties) }));
  putId(node, 'id', id ?? identity);
  put(node, 'labels', labels);
  node.type ??= listOf(labels)[0];
  node.group ??= listOf(labels)[0];
  return node;
}

function linkOf(entry: Fields): Fields {
  const link = adopt('link', { ...fieldsOf(entry.properties) });
  const [source, target] = [
    entry.start ?? entry.startNode ?? entry.fromId,
    entry.end ?? entry.endNode ?? entry.toId,
  ];
  putEnds(link, entry.id ?? entry.identity, ownId(source), ownId(target));
  put(link, 'label', entry.label ?? entry.type);
  link.directed = true;
  return link;
}

export function convert(value: unknown): Converted {
  const isLink = (entry: unknown): boolean => 'start' in fieldsOf(entry);
  const root = Array.isArray(value)
    ? { nodes: value.filter((entry) => !isLink(entry)), rels: value.filter(isLink) }
    : rootOf(value, 'Neo4j JSON', 'nodes', 'rels');
  const links = root.rels ?? (root as Fields).relationships ?? (root as Fields).edges;
  const nodes = [...listOf(root.nodes)];
  // An export of a query has a link's nodes only at its ends.
  const known = new Set(nodes.map(ownId));
  for (const end of listOf(links).flatMap((link) => [fieldsOf(link).start, fieldsOf(link).end])) {
    if (fieldsOf(end).labels && !known.has(ownId(end))) known.add(ownId(nodes[nodes.push(end) - 1]));
  }
  return {
    data: foreignGraph(mapItems('nodes', nodes, nodeOf), mapItems('links', links, linkOf)),
    pathOf: () => undefined,
  };
}

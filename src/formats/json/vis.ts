/** The nodes and edges of vis-network, which pyvis and visNetwork write too. */
import type { Fields } from '../../model/data.js';
import { fieldsOf, isRecord } from '../../support/value-checks.js';
import { adopt } from '../shared/adopt.js';
import { arrowsOf, direct, dressLink, dressNode } from '../shared/look.js';
import { putEnds, putId } from '../shared/put.js';
import { htmlToText } from '../shared/text.js';
import type { Converted } from '../types.js';
import { foreignGraph, mapItems, rootOf } from './items.js';

function itemOf(kind: 'node' | 'link', entry: Fields): Fields {
  const item = adopt(kind, { ...entry });
  const { title } = entry;
  if (typeof title === 'string') item.tooltip ??= /<\/\w+>|<br/i.test(title) ? htmlToText(title) : title;
  if (entry.hidden === true) item.opacity = 0;
  return item;
}

function nodeOf(entry: Fields): Fields {
  const node = itemOf('node', entry);
  // GoJS has the same links, and keys for ids.
  putId(node, 'id', entry.id ?? entry.key);
  const { background = node.color, border } = fieldsOf(entry.color);
  dressNode(node, { fill: background, border, textColor: fieldsOf(entry.font).color });
  for (const axis of ['x', 'y']) {
    const isFixed = entry.fixed === true || fieldsOf(entry.fixed)[axis];
    if (isFixed && node[axis] !== undefined) node[`f${axis}`] = node[axis];
  }
  return node;
}

function hasArrow(arrows: unknown, end: string): boolean {
  if (typeof arrows === 'string') return arrows.includes(end);
  const arrow = fieldsOf(arrows)[end];
  return isRecord(arrow) ? arrow.enabled !== false : Boolean(arrow);
}

function linkOf({ from, to, ...entry }: Fields): Fields {
  const link = itemOf('link', entry);
  putEnds(link, entry.id, from ?? entry.source, to ?? entry.target);
  dressLink(link, { color: fieldsOf(entry.color).color, line: entry.dashes ? 'dashed' : undefined });
  const { arrows } = entry;
  if (arrows)
    link.directed ??= arrowsOf(
      hasArrow(arrows, 'to') || hasArrow(arrows, 'middle'),
      hasArrow(arrows, 'from'),
    );
  return link;
}

export function convert(value: unknown): Converted {
  const root = rootOf(value, 'vis-network JSON', 'nodes', 'edges');
  const directed = root.directed ?? hasArrow(fieldsOf(fieldsOf(root.options).edges).arrows, 'to');
  const links = mapItems('links', root.links ?? root.edges, linkOf);
  links?.filter(isRecord).forEach((link) => direct(link, directed));
  return { data: { ...foreignGraph(mapItems('nodes', root.nodes, nodeOf), links), clusters: root.clusters } };
}

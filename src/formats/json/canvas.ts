/** JSON Canvas, which Obsidian writes. */
import type { Fields } from '../../model/data.js';
import { isRecord, LINK_URL, TEXT } from '../../support/value-checks.js';
import { adopt } from '../shared/adopt.js';
import { arrowsOf } from '../shared/look.js';
import { putEnds } from '../shared/put.js';
import type { Converted } from '../types.js';
import { foreignGraph, mapItems, PLACED_DIAGRAM, placeByCorner, rootOf } from './items.js';

/** The format numbers red, orange, yellow, green, cyan and purple from 1, and leaves their shades open. */
const PRESETS = ['#e5484d', '#e8833a', '#d4b106', '#30a46c', '#12a5b8', '#8e6bd9'];
/** Finding each card's group takes a look at every group. */
const MAX_GROUPS = 200;

/** The marks of a heading, a link or bold text in Markdown. */
const MARKUP = /^#+ |\[\[([^[\]]+)\]\]|\[([^[\]]+)\]\([^()]*\)|\*\*([^*]+)\*\*/gm;

const colorOf = (color: unknown): unknown => PRESETS[Number(color) - 1] ?? color;

function nodeOf({ x, y, color, ...entry }: Fields): Fields {
  const node = adopt('node', { ...entry, borderColor: colorOf(color) });
  node.label ??= TEXT.read(entry.text)?.replace(MARKUP, '$1$2$3') ?? entry.file ?? entry.url ?? '';
  if (LINK_URL.read(entry.url)) node.href ??= entry.url;
  placeByCorner(node, x, y);
  return node;
}

function linkOf({ fromNode, toNode, color, ...entry }: Fields): Fields {
  const link = adopt('link', { ...entry, color: colorOf(color) });
  putEnds(link, entry.id, fromNode, toNode);
  link.directed = arrowsOf(entry.toEnd !== 'none', entry.fromEnd === 'arrow');
  return link;
}

/** A group holds what lies inside it. */
function nest(nodes: Fields[]): void {
  const area = ({ width, height }: Fields): number => Number(width) * Number(height);
  const groups = nodes
    .filter(({ type }) => type === 'group')
    .sort((a, b) => area(a) - area(b))
    .slice(0, MAX_GROUPS);
  for (const node of nodes) {
    const fits = (group: Fields, axis: string, size: string): boolean =>
      2 * Math.abs(Number(node[axis]) - Number(group[axis])) <= Number(group[size]) - Number(node[size]);
    const holder = groups.find(
      (group) => area(group) > area(node) && fits(group, 'x', 'width') && fits(group, 'y', 'height'),
    );
    if (holder) node.parent ??= holder.id;
  }
}

export function convert(value: unknown): Converted {
  const root = rootOf(value, 'JSON Canvas', 'nodes', 'edges');
  const nodes = mapItems('nodes', root.nodes, nodeOf);
  nest(nodes?.filter(isRecord) ?? []);
  return {
    data: { ...foreignGraph(nodes, mapItems('links', root.edges, linkOf) ?? []), layout: PLACED_DIAGRAM },
  };
}

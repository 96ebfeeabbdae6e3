/** An edge's attributes as the model's fields. */
import { COMPASS_POINTS, type Fields } from '../../model/data.js';
import { adopt } from '../shared/adopt.js';
import { addStyle, arrowsOf, dressLink, textColorOn } from '../shared/look.js';
import { put, putEnds } from '../shared/put.js';
import { Item, textOf } from './attributes.js';
import type { DotEdge, DotNode } from './parse.js';
import { nearestArrowhead } from './shapes.js';

/** The names of the cells' ports, for each node that has some. */
export type Ports = ReadonlyMap<DotNode, string[]>;

interface End {
  anchor?: string;
  side?: (typeof COMPASS_POINTS)[number];
}

/** Reads `port`, `port:side` or `side`. A cell's port wins over a compass point of the same name. */
export function endOf(edge: DotEdge, end: 'tail' | 'head', ports: Ports): End {
  const text = textOf(edge.attributes, `${end}port`);
  if (!text) return {};
  const names = ports.get(edge[end]) ?? [];
  const find = (name: string): string | undefined =>
    names.includes(name) ? name : names.find((each) => each.toLowerCase() === name.toLowerCase());
  const anchor = find(text);
  if (anchor) return { anchor };
  const colon = text.lastIndexOf(':');
  return {
    anchor: colon > 0 ? find(text.slice(0, colon)) : undefined,
    side: COMPASS_POINTS.find((point) => point === text.slice(colon + 1)),
  };
}

function putArrows(link: Fields, item: Item, direction: string): void {
  const head = /forward|both/.test(direction) ? nearestArrowhead(item.get('arrowhead')) : undefined;
  const tail = /back|both/.test(direction) ? nearestArrowhead(item.get('arrowtail')) : undefined;
  put(link, 'directed', arrowsOf(!!head, !!tail));
  const isPlain = [head, tail].every((kind) => !kind || kind === 'arrow');
  if (!isPlain) addStyle(link, { arrow: { ...(head && { head }), ...(tail && { tail }) } });
}

function putLabels(link: Fields, item: Item): void {
  const label = item.label('label') || item.label('xlabel');
  if (label) link.label = label;
  const textColor = label && textColorOn(undefined, item.color('fontcolor'));
  addStyle(link, {
    label: textColor ? { textColor } : undefined,
    headLabel: item.label('headlabel') || undefined,
    tailLabel: item.label('taillabel') || undefined,
  });
}

export function linkOf(edge: DotEdge, graphName: string, isDirected: boolean, ports: Ports): Fields {
  const { tail, head, attributes } = edge;
  const E = `${tail.name}${isDirected ? '->' : '--'}${head.name}`;
  const item = new Item(attributes, { T: tail.name, H: head.name, E, G: graphName });
  const link = adopt('link', item.fields);
  putEnds(link, link.id, tail.name, head.name);
  put(link, 'sourceAnchor', endOf(edge, 'tail', ports).anchor);
  put(link, 'targetAnchor', endOf(edge, 'head', ports).anchor);
  if (!item.hasStyle('invis')) putLabels(link, item);
  const direction = item.get('dir') ?? (isDirected ? 'forward' : undefined);
  if (direction) putArrows(link, item, direction);
  dressLink(link, { color: item.color('color'), width: item.penWidth, line: item.get('style') });
  return link;
}

/** Cytoscape.js elements, in one list or by group, and the .cyjs files of Cytoscape Desktop. */
import type { Fields } from '../../model/data.js';
import { fieldsOf, isRecord } from '../../support/value-checks.js';
import { adopt } from '../shared/adopt.js';
import { direct, dressLink, dressNode, putPosition } from '../shared/look.js';
import { put, putEnds, putId } from '../shared/put.js';
import type { Converted } from '../types.js';
import { foreignGraph, mapItems, rootOf } from './items.js';

const pixels = (length: unknown): number => parseFloat(String(length));

function itemOf(kind: 'node' | 'link', element: Fields): { item: Fields; data: Fields; style: Fields } {
  const [data, style] = [fieldsOf(element.data), fieldsOf(element.style ?? element.css)];
  const item = adopt(kind, { ...data });
  if (element.classes) item.classes ??= element.classes;
  if (typeof style.label === 'string') put(item, 'label', style.label);
  return { item, data, style };
}

function nodeOf(element: Fields): Fields {
  const { item: node, data, style } = itemOf('node', element);
  putId(node, 'id', data.id);
  const { x, y } = fieldsOf(element.position ?? element.renderedPosition);
  putPosition(node, x, y);
  if (element.locked && node.x !== undefined) Object.assign(node, { fx: node.x, fy: node.y });
  dressNode(node, {
    shape: style.shape ?? (style.width && !node.shape ? 'ellipse' : undefined),
    width: pixels(style.width),
    height: pixels(style.height),
    fill: style['background-color'] ?? node.color,
    border: style['border-color'],
    borderWidth: pixels(style['border-width']),
    textColor: style.color,
  });
  return node;
}

function linkOf(element: Fields, directed: unknown): Fields {
  const { item: link, data, style } = itemOf('link', element);
  putEnds(link, data.id, data.source, data.target);
  dressLink(link, { color: style['line-color'], width: pixels(style.width), line: style['line-style'] });
  direct(link, directed || (style['target-arrow-shape'] ?? 'none') !== 'none');
  return link;
}

function isEdge(element: unknown): boolean {
  const { group, data } = fieldsOf(element);
  if (group === 'nodes' || group === 'edges') return group === 'edges';
  return isRecord(data) && data.source !== undefined && data.target !== undefined;
}

export function convert(value: unknown): Converted {
  // NetworkX adds `directed`.
  const { elements = value, directed } = fieldsOf(value);
  const base = elements === value ? [] : ['elements'];
  const graphOf = (nodes: unknown, links: unknown): Fields =>
    foreignGraph(
      mapItems('nodes', nodes, nodeOf),
      mapItems('links', links, (link) => linkOf(link, directed)),
    );
  if (!Array.isArray(elements)) {
    const isEmpty = isRecord(elements) && Object.keys(elements).length === 0;
    const { nodes, edges } = isEmpty ? {} : rootOf(elements, 'Cytoscape JSON', 'elements', 'nodes', 'edges');
    return {
      data: graphOf(nodes, edges),
      pathOf: (list, index) => [...base, list === 'links' ? 'edges' : list, index],
    };
  }
  const positions = { nodes: [] as number[], links: [] as number[], clusters: [] };
  elements.forEach((element, index) => positions[isEdge(element) ? 'links' : 'nodes'].push(index));
  const [nodes, links] = [positions.nodes, positions.links].map((list) =>
    list.map((index) => elements[index]),
  );
  return {
    data: graphOf(nodes.length > 0 ? nodes : undefined, links),
    pathOf: (list, index) => [...base, positions[list][index]],
  };
}

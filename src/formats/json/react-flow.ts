/** The nodes and edges of React Flow and Svelte Flow. */
import type { Fields } from '../../model/data.js';
import { LIMITS } from '../../support/limits.js';
import { fieldsOf, isRecord } from '../../support/value-checks.js';
import { adopt } from '../shared/adopt.js';
import { arrowsOf } from '../shared/look.js';
import { putEnds, putId } from '../shared/put.js';
import type { Converted } from '../types.js';
import {
  foreignGraph,
  labelByText,
  listOf,
  mapItems,
  PLACED_DIAGRAM,
  placeByCorner,
  rootOf,
} from './items.js';

export function convert(value: unknown): Converted {
  const root = rootOf(value, 'React Flow JSON', 'nodes', 'edges');
  const byId = new Map(
    listOf(root.nodes)
      .filter(isRecord)
      .map((node) => [node.id, node]),
  );
  const parentOf = (node: Fields): Fields | undefined => byId.get(node.parentId ?? node.parentNode ?? null);
  const nodeOf = (entry: Fields): Fields => {
    const { label, name, title, text } = fieldsOf(entry.data);
    const size = { ...fieldsOf(entry.style), ...fieldsOf(entry.measured), ...entry };
    const node = adopt('node', {
      label: labelByText({ label: label ?? name, title, text }).label,
      ...entry,
      width: size.width,
      height: size.height,
    });
    putId(node, 'id', entry.id);
    putId(node, 'parent', parentOf(entry)?.id);
    // A position is a corner, measured from the corner of the parent.
    let [x, y, depth] = [0, 0, 0];
    for (let at: Fields | undefined = entry; at && depth++ < LIMITS.depth; at = parentOf(at)) {
      x += Number(fieldsOf(at.position).x);
      y += Number(fieldsOf(at.position).y);
    }
    placeByCorner(node, x, y);
    return node;
  };
  const linkOf = (entry: Fields): Fields => {
    const link = adopt('link', { label: fieldsOf(entry.data).label, ...entry });
    putEnds(link, entry.id, entry.source, entry.target);
    // Handles show the direction of an edge that has no marker.
    link.directed ??= arrowsOf(Boolean(entry.markerEnd) || !entry.markerStart, Boolean(entry.markerStart));
    return link;
  };
  const nodes = mapItems('nodes', root.nodes, nodeOf);
  // The whole picture is shifted, so that nodes of one size keep the numbers of the file as their centres.
  const placed = nodes?.filter(isRecord).filter(({ x }) => x !== undefined) ?? [];
  const [right, down] = [placed[0]?.width, placed[0]?.height].map((size) => Number(size ?? 0) / 2);
  for (const node of placed) Object.assign(node, { x: Number(node.x) - right, y: Number(node.y) - down });
  // Apps that lay their nodes out at run time give them all one position.
  const corners = new Set(listOf(root.nodes).map((node) => JSON.stringify(fieldsOf(node).position)));
  const isPlaced = corners.size > 1 || placed.length < 2;
  for (const node of isPlaced ? [] : placed) Object.assign(node, { x: undefined, y: undefined });
  return {
    data: {
      ...foreignGraph(nodes, mapItems('links', root.edges, linkOf)),
      layout: isPlaced ? PLACED_DIAGRAM : { name: 'layered' },
    },
  };
}

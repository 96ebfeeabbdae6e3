/** The JSON of the Eclipse Layout Kernel, before or after its layout. */
import type { Fields } from '../../model/data.js';
import { checkLimit } from '../../support/limits.js';
import { fieldsOf, isRecord, NUMBER } from '../../support/value-checks.js';
import { adopt } from '../shared/adopt.js';
import { put, putEnds, putId } from '../shared/put.js';
import type { Converted } from '../types.js';
import { foreignGraph, listOf, PLACED_DIAGRAM, placeByCorner, rootOf } from './items.js';

function labelled(item: Fields, labels: unknown): Fields {
  const lines = listOf(labels).flatMap((label) => fieldsOf(label).text ?? []);
  if (lines.length > 0) put(item, 'label', lines.join('\n'));
  return item;
}

export function convert(value: unknown): Converted {
  const root = rootOf(value, 'ELK JSON', 'children');
  const nodes: Fields[] = [];
  const edges: Fields[] = [];
  const portOwners = new Map<unknown, unknown>();
  // A position is a corner, measured from the corner of the parent.
  const visit = (holder: Fields, left: number, top: number, depth: number): void => {
    checkLimit('depth', depth);
    for (const edge of listOf(holder.edges)) edges.push(fieldsOf(edge));
    for (const child of listOf(holder.children).filter(isRecord)) {
      const { children, edges: _edges, labels, x, y, ...rest } = child;
      const node = labelled(adopt('node', rest), labels);
      const corner = [left + (NUMBER.read(x) ?? NaN), top + (NUMBER.read(y) ?? NaN)];
      putId(node, 'id', child.id);
      if (holder !== root) putId(node, 'parent', holder.id);
      placeByCorner(node, corner[0], corner[1]);
      for (const port of listOf(child.ports)) portOwners.set(fieldsOf(port).id, child.id);
      checkLimit('nodes', nodes.push(node));
      if (children) visit(child, corner[0], corner[1], depth + 1);
    }
  };
  visit(root, 0, 0, 0);

  const links: Fields[] = [];
  for (const { id, source, target, sources = [source], targets = [target], labels, ...rest } of edges) {
    const [tails, heads] = [listOf(sources), listOf(targets)];
    checkLimit('links', links.length + tails.length * heads.length);
    for (const tail of tails) {
      for (const head of heads) {
        const link = labelled(adopt('link', { directed: true, ...rest }), labels);
        putEnds(
          link,
          tails.length * heads.length > 1 ? undefined : id,
          portOwners.get(tail) ?? tail,
          portOwners.get(head) ?? head,
        );
        links.push(link);
      }
    }
  }
  const settings = Object.entries(fieldsOf(root.layoutOptions ?? root.properties));
  const setting = (name: string): string =>
    String(settings.find(([key]) => key.split('.').at(-1) === name)?.[1]).toLowerCase();
  const name = /force|stress/.test(setting('algorithm'))
    ? 'force'
    : /tree/.test(setting('algorithm'))
      ? 'tree'
      : 'layered';
  const direction = /^(up|down|left)$/.exec(setting('direction'))?.[0] ?? 'right';
  const isPlaced = nodes.every(({ x }) => x !== undefined);
  return {
    data: { ...foreignGraph(nodes, links), layout: isPlaced ? PLACED_DIAGRAM : { name, direction } },
    pathOf: () => undefined,
  };
}

/** What graphology's `export()` writes, with the attributes that sigma.js draws. */
import type { Fields } from '../../model/data.js';
import { fieldsOf } from '../../support/value-checks.js';
import { adopt } from '../shared/adopt.js';
import { direct, dressLink, putPosition } from '../shared/look.js';
import { putEnds, putId } from '../shared/put.js';
import type { Converted } from '../types.js';
import { foreignGraph, mapItems, rootOf } from './items.js';

/** A link's `size` past this is a count, not pixels. */
const WIDEST = 20;

function nodeOf({ key, attributes, ...rest }: Fields): Fields {
  const node = adopt('node', { ...rest, ...fieldsOf(attributes) });
  putId(node, 'id', key);
  putPosition(node, node.x, node.y, true);
  return node;
}

export function convert(value: unknown): Converted {
  const root = rootOf(value, 'graphology JSON', 'nodes', 'edges');
  // Without `options`, only graphology's own `attributes` tell that links are directed by default.
  const isDirected = root.options ? fieldsOf(root.options).type !== 'undirected' : 'attributes' in root;
  const linkOf = ({ key, source, target, attributes, undirected, ...rest }: Fields): Fields => {
    const link = adopt('link', { ...rest, ...fieldsOf(attributes) });
    putEnds(link, key, source, target);
    if (Number(link.size) <= WIDEST) dressLink(link, { width: link.size });
    if (undirected) link.directed ??= false;
    direct(link, isDirected);
    return link;
  };
  return {
    data: foreignGraph(
      mapItems('nodes', root.nodes, nodeOf),
      mapItems('links', root.edges ?? root.links, linkOf),
    ),
  };
}

/** JSON Graph Format, versions 1 (nodes in a list) and 2 (nodes by id). */
import type { Fields } from '../../model/data.js';
import { quote, warning } from '../../support/problems.js';
import { fieldsOf, isRecord } from '../../support/value-checks.js';
import { adopt } from '../shared/adopt.js';
import { direct } from '../shared/look.js';
import { putEnds, putId } from '../shared/put.js';
import type { ReadContext, Converted } from '../types.js';
import { foreignGraph, mapItems, rootOf } from './items.js';

function nodeOf({ id, metadata, ...rest }: Fields): Fields {
  const node = adopt('node', { ...fieldsOf(metadata), ...rest });
  putId(node, 'id', id);
  return node;
}

export function convert(value: unknown, { report }: ReadContext): Converted {
  const root = rootOf(value, 'JSON Graph Format', 'graph', 'graphs', 'nodes');
  const graphs = Array.isArray(root.graphs) ? root.graphs : undefined;
  const base = root.nodes ? [] : graphs ? ['graphs', 0] : ['graph'];
  const graph = root.nodes ? root : fieldsOf(graphs ? graphs[0] : root.graph);
  if (graphs && graphs.length > 1) {
    const name = graph.label ?? graph.id;
    const message = `The file holds ${graphs.length} graphs. Only the first${name ? `, ${quote(name)},` : ''} is read.`;
    report(warning('several-graphs', message, 'graphs'));
  }
  if (Array.isArray(graph.hyperedges) && graph.hyperedges.length > 0) {
    report(warning('unsupported', 'Hyperedges cannot be drawn, and are left out.', 'hyperedges'));
  }

  // Nodes by id at the top, or "links", are loose node-link data, which has no direction by default.
  const directed = graph.directed ?? (base.length > 0 && !graph.links);
  const linkOf = ({ id, source, target, metadata, ...rest }: Fields): Fields => {
    const link = adopt('link', { ...fieldsOf(metadata), ...rest });
    putEnds(link, id, fieldsOf(source).id ?? source, fieldsOf(target).id ?? target);
    direct(link, directed);
    return link;
  };
  const byId = isRecord(graph.nodes) ? Object.entries(graph.nodes) : undefined;
  const nodes = byId?.map(([id, node]) => ({ ...fieldsOf(node), id }));
  const linksKey = graph.links ? 'links' : 'edges';
  return {
    data: foreignGraph(
      mapItems('nodes', nodes ?? graph.nodes, nodeOf),
      mapItems('links', graph[linksKey], linkOf),
    ),
    pathOf: (list, index) =>
      list === 'links' ? [...base, linksKey, index] : [...base, list, byId?.[index][0] ?? index],
  };
}

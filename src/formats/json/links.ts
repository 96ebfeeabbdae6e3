/** Gives ids and link ends the model's names. */
import type { Fields } from '../../model/data.js';
import { checkLimit } from '../../support/limits.js';
import { GraphError, quote, warning } from '../../support/problems.js';
import { fieldsOf, isRecord } from '../../support/value-checks.js';
import { findEnds } from '../shared/ends.js';
import { put } from '../shared/put.js';
import type { ReadContext } from '../types.js';
import { mapItems } from './items.js';

/** A link written as `[source, target]`, with its weight or its fields in third place. */
function fromList(list: unknown[]): unknown {
  let depth = 0;
  for (let inner: unknown = list; Array.isArray(inner); inner = inner[0]) checkLimit('depth', ++depth);
  const [source, target, third] = list;
  if (list.length > 3) return list;
  const rest = isRecord(third) ? third : { [typeof third === 'number' ? 'weight' : 'label']: third };
  // An empty cell is no node.
  return { ...rest, source: source === '' ? undefined : source, target: target === '' ? undefined : target };
}

function moved(item: Fields, moves: [from: string, to: string][]): Fields {
  const result = { ...item };
  for (const [from] of moves) delete result[from];
  for (const [from, to] of moves) put(result, to, item[from]);
  return result;
}

function renameEnds(links: unknown, { options, report }: ReadContext): unknown[] | undefined {
  const entries = mapItems('links', links, (link) => link) ?? [];
  const keys = [...new Set(entries.slice(0, 100).flatMap((link) => Object.keys(fieldsOf(link))))];
  const ends = findEnds(keys, options);
  if (!ends && keys.length > 0) {
    const wanted = [options.sourceField, options.targetField].filter(Boolean).map(quote).join(' and ');
    const message =
      `The links have no ${wanted || '"source" and "target"'}. Their keys are ` +
      `${keys.slice(0, 8).map(quote).join(', ')}. Name the two ends with source-field and target-field.`;
    throw new GraphError('unknown-columns', message, 'links');
  }
  const [source, target] = ends ? [keys[ends.source], keys[ends.target]] : ['source', 'target'];
  if (ends?.rival !== undefined) {
    const message = `${quote(source)} and ${quote(target)} were taken as the link ends, though ${quote(keys[ends.rival])} could be one too. To choose, set source-field and target-field.`;
    report(warning('ambiguous-columns', message, 'links'));
  }
  const moves: [string, string][] = [
    [source, 'source'],
    [target, 'target'],
  ];
  return entries.map((link) =>
    Array.isArray(link) ? fromList(link) : isRecord(link) ? moved(link, moves) : link,
  );
}

/** The graph with copies of its links under `links`, and with ids and link ends under the model's names. */
export function renamed(root: Fields, context: ReadContext): Fields {
  const { idField } = context.options;
  const given = root.links ?? root.edges;
  const links = given ? renameEnds(given, context) : undefined;
  if (!idField || !Array.isArray(root.nodes)) return links ? { ...root, links } : root;
  if (root.nodes.length > 0 && !root.nodes.some((node) => Object.hasOwn(fieldsOf(node), idField))) {
    const message = `No node has the field ${quote(idField)} that id-field names.`;
    throw new GraphError('unknown-columns', message, 'attribute id-field');
  }
  const nodes = mapItems('nodes', root.nodes, (node) => ({
    ...moved(node, [[idField, 'id']]),
    [idField]: node[idField],
  }));
  return { ...root, nodes, links };
}

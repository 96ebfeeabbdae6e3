/** Adds the rows of a node table to a graph. */
import type { Fields } from '../../model/data.js';
import { ownId } from '../../model/identity.js';
import { normalizeText } from '../../support/normalize-text.js';
import { GraphError, type SourceLocation } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import { fieldsOf, isRecord } from '../../support/value-checks.js';
import { finishNodes } from '../shared/finish.js';
import type { Parsed, ReadContext } from '../types.js';
import { nodeSheet, nodesOf } from './nodes.js';
import type { Table } from './table.js';

export interface NodeList {
  nodes: unknown[];
  lines?: number[];
}

const listOf = (list: unknown): unknown[] => (Array.isArray(list) ? list : []);

/** The ids that a graph's nodes and links have. */
export function endsOf(data: Fields): Set<string> {
  const ends = new Set<string | undefined>(listOf(data.nodes).map(ownId));
  for (const link of listOf(data.links ?? data.edges).filter(isRecord))
    ends.add(ownId(link.source)).add(ownId(link.target));
  ends.delete(undefined);
  return ends as Set<string>;
}

export function* tableNodes(
  table: Table | undefined,
  ends: Set<string>,
  context: ReadContext,
): Steps<NodeList> {
  if (table?.problem) context.report(table.problem);
  if (!table?.rows.length) throw new GraphError('empty-file', 'The node table is empty.');
  const list = yield* nodesOf(nodeSheet(table, context.options, ends), ends, context);
  // One file may hold é as a single character, and the other as e and an accent.
  const spellings = new Map([...ends].map((id) => [normalizeText(id), id]));
  for (const node of list.nodes) {
    const id = node.id as string;
    if (!ends.has(id)) node.id = spellings.get(normalizeText(id)) ?? id;
  }
  finishNodes(list.nodes);
  return list;
}

/** A graph that lists its own nodes keeps them, and takes the table's fields and its further nodes. */
export function mergeNodes(parsed: Parsed, table: NodeList, place: SourceLocation): Parsed {
  const data = fieldsOf(parsed.data);
  const own = listOf(data.nodes);
  const nodes = [...own];
  const unjoined = new Map(own.map((node, index) => [ownId(node), index]));
  unjoined.delete(undefined);
  const places: SourceLocation[] = [];
  table.nodes.forEach((node, row) => {
    const index = unjoined.get(ownId(node));
    unjoined.delete(ownId(node));
    if (index === undefined) places[nodes.push(node) - 1] = { ...place, line: table.lines?.[row] };
    else if (isRecord(node)) nodes[index] = { ...fieldsOf(own[index]), ...node };
  });
  return {
    ...parsed,
    data: { ...data, nodes },
    placeOf: (list, index) => (list === 'nodes' && places[index]) || parsed.placeOf?.(list, index),
  };
}

/** Joins a node table to a graph that has been read. */
import { ownId } from '../../model/identity.js';
import { normalizeText } from '../../support/normalize-text.js';
import { GraphError, problemOf, type SourceLocation } from '../../support/problems.js';
import { runInSlices } from '../../support/slices.js';
import { fieldsOf, isRecord } from '../../support/value-checks.js';
import { textOf } from '../decode.js';
import { renamed } from '../json/links.js';
import { parseJson } from '../json/read.js';
import { finishNodes } from '../shared/finish.js';
import { refuseHtml } from '../sniff.js';
import type { ReadContext, GraphSource, Parsed } from '../types.js';
import { nodeHeaderTest, nodeSheet, nodesOf } from './nodes.js';
import { readTable } from './table.js';

interface NodeList {
  nodes: unknown[];
  lines?: number[];
}

function listed(value: unknown, context: ReadContext): NodeList {
  const nodes = isRecord(value) ? value.nodes : value;
  if (Array.isArray(nodes)) return { nodes: renamed({ nodes }, context).nodes as unknown[] };
  throw new GraphError('not-a-graph', 'As JSON, a node table is a list of nodes, or an object with "nodes".');
}

async function readNodes(source: GraphSource, ends: Set<string>, context: ReadContext): Promise<NodeList> {
  const text = await textOf(source, context);
  if (text === undefined) return listed(source, context);
  if (/^\s*(\{\s*"|\[\s*[{"\]])/.test(text)) return listed(await parseJson(text, context.report), context);
  refuseHtml(text);
  const { options } = context;
  const table = readTable(text, nodeHeaderTest(options), options);
  if (table.rows.length === 0) throw new GraphError('empty-file', 'The node table is empty.');
  const list = await runInSlices(nodesOf(nodeSheet(table, options, ends), ends, context), options.signal);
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
export async function joinNodes(
  parsed: Parsed,
  source: GraphSource,
  { options, report }: ReadContext,
): Promise<Parsed> {
  const { data } = parsed;
  if (!isRecord(data)) return parsed;
  const own: unknown[] = Array.isArray(data.nodes) ? data.nodes : [];
  const links = data.links ?? data.edges;
  const ends = new Set<string | undefined>(own.map(ownId));
  for (const link of Array.isArray(links) ? links.filter(isRecord) : [])
    ends.add(ownId(link.source)).add(ownId(link.target));
  ends.delete(undefined);

  const file = options.nodesName || 'node table';
  let table: NodeList;
  try {
    table = await readNodes(source, ends as Set<string>, {
      options: { ...options, name: file, format: undefined, charset: options.nodesCharset },
      report: (problem) => report({ ...problem, file }),
    });
  } catch (thrown) {
    const problem = { ...problemOf(thrown, 'unreadable', 'The node table could not be read'), file };
    if (problem.code.startsWith('limit-')) throw new GraphError(problem.code, problem.message, problem);
    // The links can be drawn without it.
    report(problem);
    return parsed;
  }

  const nodes = [...own];
  const unjoined = new Map(own.map((node, index) => [ownId(node), index]));
  unjoined.delete(undefined);
  const places: SourceLocation[] = [];
  table.nodes.forEach((node, row) => {
    const index = unjoined.get(ownId(node));
    unjoined.delete(ownId(node));
    if (index === undefined) places[nodes.push(node) - 1] = { file, line: table.lines?.[row] };
    else if (isRecord(node)) nodes[index] = { ...fieldsOf(own[index]), ...node };
  });
  return {
    ...parsed,
    data: { ...data, nodes },
    placeOf: (list, index) => (list === 'nodes' && places[index]) || parsed.placeOf?.(list, index),
  };
}

/** CSV, TSV and edge lists. */
import { GraphError } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import { readNeighbors } from '../lines/neighbors.js';
import type { ReadContext, Parsed } from '../types.js';
import { graphOf } from './graph.js';
import { linkHeaderTest } from './links.js';
import { nodeHeaderTest } from './nodes.js';
import { WHITESPACE } from './rows.js';
import { reportComments } from './strays.js';
import { readTable, type HeaderTest } from './table.js';

export function* read(text: string, context: ReadContext): Steps<Parsed> {
  const { options } = context;
  const lists = options.format === 'adjlist' && (yield* readNeighbors(text, true));
  if (lists) return { data: lists };
  const tests = [linkHeaderTest(options), nodeHeaderTest(options)];
  const isHeader: HeaderTest = (row, rows) => tests.some((test) => test(row, rows));
  const table = readTable(text, isHeader, options);
  if (table.rows.length === 0)
    throw new GraphError('empty-file', 'The file has only empty rows and comments.');
  const format = table.delimiter === WHITESPACE ? 'edgelist' : table.delimiter === '\t' ? 'tsv' : 'csv';
  reportComments(table, context);
  yield;
  return { format, ...(yield* graphOf(table, context)) };
}

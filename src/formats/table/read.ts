/** CSV, TSV and edge lists. */
import { checkLimit } from '../../support/limits.js';
import { GraphError } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import { isUnset } from '../../support/value-checks.js';
import { finishNodes } from '../shared/finish.js';
import type { ReadContext, Parsed } from '../types.js';
import { guessSheet } from './guess.js';
import { linkHeaderTest, linksOf, namedSheet } from './links.js';
import { loneNodeSheet, nodeHeaderTest, nodesOf } from './nodes.js';
import { WHITESPACE } from './rows.js';
import { reportStrays } from './strays.js';
import { readTable, type HeaderTest } from './table.js';

export function* read(text: string, context: ReadContext): Steps<Parsed> {
  const { options } = context;
  const tests = [linkHeaderTest(options), nodeHeaderTest(options)];
  const isHeader: HeaderTest = (row, rows) => tests.some((test) => test(row, rows));
  const table = readTable(text, isHeader, options);
  if (table.rows.length === 0)
    throw new GraphError('empty-file', 'The file has no rows but empty ones and comments.');
  const format = table.delimiter === WHITESPACE ? 'edgelist' : table.delimiter === '\t' ? 'tsv' : 'csv';
  yield;

  const named = namedSheet(table, context);
  const nodeSheet = named || !isUnset(options.nodes) ? undefined : loneNodeSheet(table, context);
  if (nodeSheet) {
    const { nodes, lines } = yield* nodesOf(nodeSheet, new Set(), context);
    finishNodes(nodes);
    return { format, data: { nodes }, placeOf: (_list, index) => ({ line: lines[index] }) };
  }
  const sheet = named ?? guessSheet(table, context);
  checkLimit('links', sheet.body.length);
  reportStrays(sheet, context);
  const links = yield* linksOf(sheet, table, context);
  const lines = sheet.body.map(({ line }) => line);
  return {
    format,
    data: { links },
    placeOf: (list, index) => (list === 'links' ? { line: lines[index] } : undefined),
  };
}

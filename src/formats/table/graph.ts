/** Decides what a table is: a matrix, a row for each link, a row for each node, or lists of neighbours. */
import { checkLimit } from '../../support/limits.js';
import type { Steps } from '../../support/slices.js';
import { isUnset } from '../../support/value-checks.js';
import { finishNodes } from '../shared/finish.js';
import { setAsideMeasures } from '../shared/measures.js';
import type { ReadContext, Parsed } from '../types.js';
import type { Columns } from './columns.js';
import { guessSheet, type LinkSheet } from './guess.js';
import { withoutIndex, withoutUnits } from './header-rows.js';
import { linkHeaderTest, linksOf, namedSheet, withoutRoots } from './links.js';
import { readMatrix } from './matrix.js';
import { readNeighbors } from './neighbors.js';
import { loneNodeSheet, nodesOf } from './nodes.js';
import { refuseSyntax } from './other-text.js';
import { pairSheet } from './pairs.js';
import { dressRelated, relatedSheet } from './related.js';
import { WHITESPACE } from './rows.js';
import { reportStrays } from './strays.js';
import { findHeader, type Table } from './table.js';

function* nodeGraph(sheet: Columns, isRelated: boolean, context: ReadContext): Steps<Parsed> {
  const { nodes, lines } = yield* nodesOf(sheet, new Set(), context);
  if (isRelated) dressRelated(nodes, sheet, context.options);
  finishNodes(nodes);
  return { data: { nodes }, placeOf: (_list, index) => ({ line: lines[index] }) };
}

function* linkGraph(whole: LinkSheet, table: Table, context: ReadContext): Steps<Parsed> {
  checkLimit('links', whole.body.length);
  const { source, target } = whole.ends;
  const startsWithLink = [source, target].some((column) => whole.body[0]?.cells[column]);
  const sheet = withoutRoots(startsWithLink ? whole : withoutUnits(whole, source, context));
  reportStrays(sheet, context);
  const links = yield* linksOf(sheet, table, context);
  setAsideMeasures(links);
  const lines = sheet.body.map(({ line }) => line);
  return {
    data: { links, ...(sheet.isTree && { layout: { name: 'tree' } }) },
    placeOf: (list, index) => (list === 'links' ? { line: lines[index] } : undefined),
  };
}

/** `hasNodes` is for a table that goes with a table of nodes. */
export function* graphOf(
  table: Table,
  context: ReadContext,
  hasNodes = !isUnset(context.options.nodes),
): Steps<Parsed> {
  const { options } = context;
  const { sourceField, targetField, format } = options;
  const hasEnds = sourceField || targetField;
  if (format === 'adjlist') return readNeighbors(table, context)!;
  const matrix = hasEnds ? undefined : yield* readMatrix(table, context);
  if (matrix) return matrix;
  // `name: app` would pass for a header.
  if (table.delimiter === WHITESPACE && !hasEnds && !findHeader(table, linkHeaderTest(options)))
    refuseSyntax(table, table.rows, 1, options);
  const bare = withoutIndex(table);
  const pairs = hasEnds ? undefined : pairSheet(bare, context);
  if (pairs) return yield* linkGraph(pairs, bare, context);
  const related = hasEnds || hasNodes ? undefined : relatedSheet(table, context);
  if (related) return yield* nodeGraph(related, true, context);
  const named = namedSheet(table, context);
  if (named) return yield* linkGraph(named, table, context);
  const lone = hasNodes ? undefined : loneNodeSheet(bare, context);
  if (lone) return yield* nodeGraph(lone, false, context);
  return readNeighbors(bare, context) ?? (yield* linkGraph(guessSheet(bare, context), bare, context));
}

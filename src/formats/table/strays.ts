/** Warns of rows that are read as links but look like something else, and of comments that look like rows. */
import { quote, warning } from '../../support/problems.js';
import type { ReadContext } from '../types.js';
import type { LinkSheet } from './guess.js';
import { filledCount, usualWidth, WHITESPACE } from './rows.js';
import type { Table } from './table.js';

const HEADER_STARTS = /^(id\n(label|name)|source\ntarget|from\nto)$/i;

/** Whether the first row gives the number of nodes and of links, as many numbered edge lists do. */
function startsWithCounts({ body, ends }: LinkSheet): boolean {
  const [nodes, ...rest] = body[0]?.cells.filter(Boolean).map(Number) ?? [];
  const isNode = (cell: string): boolean => /^\d+$/.test(cell) && Number(cell) <= nodes;
  return (
    body.length > 3 &&
    rest.at(-1) === body.length - 1 &&
    // Matrix Market gives the number of nodes twice.
    (rest.length === 1 || (rest.length === 2 && rest[0] === nodes)) &&
    body.slice(1).every(({ cells }) => isNode(cells[ends.source]) && isNode(cells[ends.target]))
  );
}

export function reportStrays(sheet: LinkSheet, { report }: ReadContext): void {
  const { body } = sheet;
  if (startsWithCounts(sheet)) {
    const message = `The row ${quote(body[0].cells.join(' '))} is read as a link, but may be the number of nodes and links. If so, start it with #.`;
    report(warning('ambiguous-row', message, { line: body[0].line }));
  }
  const header = body.find(({ cells }) => HEADER_STARTS.test(`${cells[0]}\n${cells[1]}`));
  if (header) {
    const message = `The row that starts with ${quote(header.cells[0])} and ${quote(header.cells[1])} is read as a link, but may be the header of a second table. A file holds one table. Give a node table as nodes-src.`;
    report(warning('ambiguous-row', message, { line: header.line }));
  }
}

export function reportComments(
  { rows, laterComments = [], delimiter }: Table,
  { report }: ReadContext,
): void {
  if (delimiter === WHITESPACE || laterComments.length === 0) return;
  const { width } = usualWidth(rows);
  const full = laterComments.filter((row) => row.cells.length === width && filledCount(row) > 1);
  if (full.length === 0) return;
  const count = full.length > 1 ? `, and so are ${full.length - 1} more` : '';
  const message = `The row that starts with ${quote(full[0].cells[0])} is left out as a comment${count}. If it is data, put its first cell in double quotes.`;
  report(warning('skipped-rows', message, { line: full[0].line }));
}

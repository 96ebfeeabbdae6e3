/** Warns of what a link table seems to hold beside links: other rows, further ends, and comments that look like rows. */
import { quote, warning } from '../../support/problems.js';
import { MAX_NAMES, plainName } from '../shared/ends.js';
import { listNames } from '../shared/names.js';
import type { ReadContext } from '../types.js';
import type { LinkSheet } from './guess.js';
import { SAMPLE_ROWS } from './header-rows.js';
import { isMissing, isNumeric } from './numbers.js';
import { filledCount, usualWidth, WHITESPACE, type Row } from './rows.js';
import type { Table } from './table.js';

const OWN_COLUMNS = /^(id|label|type)$/;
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

/** The columns beside the link ends whose cells mostly name other nodes, as the further steps of a path do. */
function columnsOfNodes({ names, body, ends }: LinkSheet): number[] {
  const others = [...names.slice(0, MAX_NAMES).keys()].filter(
    (column) =>
      ![ends.source, ends.target, ends.rival].includes(column) && !OWN_COLUMNS.test(plainName(names[column])),
  );
  const sample = body.slice(0, SAMPLE_ROWS);
  let ids: Set<string> | undefined;
  return others.filter((column) => {
    const rows = sample.filter(({ cells }) => !isMissing(cells[column] ?? ''));
    if (rows.length < 2 || rows.some(({ cells }) => isNumeric(cells[column]))) return false;
    ids ??= new Set(body.flatMap(({ cells }) => [cells[ends.source], cells[ends.target]]));
    const isOther = ({ cells }: Row): boolean =>
      ids!.has(cells[column]) && cells[column] !== cells[ends.source] && cells[column] !== cells[ends.target];
    return rows.filter(isOther).length > rows.length / 2;
  });
}

export function reportStrays(sheet: LinkSheet, { options, report }: ReadContext): void {
  const { body, names } = sheet;
  const unused = options.sourceField ? [] : columnsOfNodes(sheet);
  if (unused.length > 0) {
    const listed = listNames(unused.map((column) => names[column] || `column${column + 1}`));
    const message = `No links were made from ${listed}, whose cells name nodes too. Give each link a row of its own, or confirm the ends with source-field and target-field.`;
    report(warning('unused-fields', message));
  }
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

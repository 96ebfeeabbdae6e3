/** Makes sense of a link table whose columns have no known names, and says so where that is a guess. */
import { quote, warning } from '../../support/problems.js';
import { MAX_NAMES, type Ends } from '../shared/ends.js';
import { isNeverCount, listNames } from '../shared/names.js';
import type { ReadContext } from '../types.js';
import { sheetOf, type Columns } from './columns.js';
import { belowTitle, isNumberColumn, SAMPLE_ROWS } from './header-rows.js';
import { isMissing, isNumeric } from './numbers.js';
import { notATable, refuseSyntax } from './other-text.js';
import { usualWidth, WHITESPACE, type Row } from './rows.js';
import { statedKind, type Table } from './table.js';

export interface LinkSheet extends Columns {
  ends: Ends;
  isTree?: boolean;
  isDirected?: boolean;
}

/** More columns than this with no header look like a matrix. */
const MAX_UNNAMED = 5;
const NAME_THEM = 'name the two ends with source-field and target-field';
const NUMBER_THEM = 'Set source-field and target-field to column names, or to numbers such as 1 and 2.';

/** Whether some value stands in both columns, as it does at the two ends of most sets of links. */
export function overlap(rows: readonly Row[], first: number, second: number): boolean {
  const values = new Set(rows.map(({ cells }) => cells[first]));
  return rows.some(({ cells }) => cells[second] && values.has(cells[second]));
}

/** Undefined where nothing tells. A header has words over columns of numbers; a link's ends come up again. */
function startsWithHeader([first, ...rest]: readonly Row[]): boolean | undefined {
  const cells = first.cells.slice(0, MAX_NAMES);
  const lastTitled = cells.findLastIndex(
    (cell, column) => !isMissing(cell) && !isNumeric(cell) && isNumberColumn(rest, column),
  );
  const ends = cells.slice(0, 2);
  if (lastTitled > 1) return true;
  if (first.dictionary || rest.some((row) => ends.includes(row.cells[0]) || ends.includes(row.cells[1])))
    return false;
  if (cells.some((name) => name.length > 5 && isNeverCount(name))) return true;
  return lastTitled >= 0 || (cells.some(isNumeric) ? false : undefined);
}

function refuseOtherText(table: Table, rows: Row[], { options }: ReadContext): void {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const { width, share } = usualWidth(sample);
  const isLink = ({ cells }: Row): boolean => cells.length > 1 && cells.slice(2).every(isNumeric);
  const isRegular =
    (share > 0.9 && sample.length > 1 && width <= MAX_UNNAMED) ||
    sample.filter(isLink).length > sample.length * 0.7;
  refuseSyntax(table, rows, 2, options);
  if (rows.length === 0 || (table.delimiter === WHITESPACE && !isRegular))
    throw notATable(table.rows[0], table.delimiter);
}

function unnamed(rows: Row[], delimiter: string, ends: Ends): LinkSheet {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), 2);
  const names = Array.from({ length: Math.min(width, MAX_NAMES) }, (_, column) =>
    column === 2 && isNumberColumn(rows, 2) ? 'weight' : '',
  );
  return { names, body: rows, delimiter, ends };
}

/** For `source-field` and `target-field` that count columns from 1. */
export function numberedSheet(table: Table, ends: Ends, header?: Row): LinkSheet {
  const rows = header ? table.rows.filter(({ line }) => line > header.line) : belowTitle(table);
  if (header) return { ...sheetOf(header, rows, table.delimiter), ends };
  const hasHeader = rows.length > 0 && (table.hasHeader ?? startsWithHeader(rows));
  return hasHeader
    ? { ...sheetOf(rows[0], rows.slice(1), table.delimiter), ends }
    : unnamed(rows, table.delimiter, ends);
}

function doubtAbout(
  table: Table,
  sheet: LinkSheet,
  hasHeader: false | undefined,
  context: ReadContext,
): string | undefined {
  const { body, names } = sheet;
  const isSpaced = table.delimiter === WHITESPACE;
  if (hasHeader === undefined && !(isSpaced && (table.comments.length > 0 || statedKind(context.options)))) {
    return `The first row, ${listNames(body[0].cells)}, may be a header or a link. It was read as a link${names.length > 2 && names[2] !== 'weight' ? ', and only the first two columns as link ends' : ''}.`;
  }
  const hasThirdName = names.length > 2 && names[2] !== 'weight' && !overlap(body, 0, 1);
  if (
    hasThirdName ||
    names.length > MAX_UNNAMED ||
    (isSpaced && usualWidth(body).share < 1 && (names.length > 3 || names[2] !== 'weight'))
  ) {
    return `The table has no header and up to ${names.length} columns. The first two were taken as the link ends.`;
  }
  return undefined;
}

export function guessSheet(table: Table, context: ReadContext): LinkSheet {
  const rows = belowTitle(table);
  refuseOtherText(table, rows, context);
  const place = { line: rows[0].line };
  const hasHeader = table.hasHeader ?? startsWithHeader(rows);
  if (!hasHeader) {
    const sheet = unnamed(rows, table.delimiter, { source: 0, target: 1 });
    const doubt = doubtAbout(table, sheet, hasHeader, context);
    if (doubt) context.report(warning('ambiguous-columns', `${doubt} ${NUMBER_THEM}`, place));
    return sheet;
  }
  const sheet = sheetOf(rows[0], rows.slice(1), table.delimiter);
  const named = [...sheet.names.keys()].filter((column) => sheet.names[column]).slice(0, MAX_NAMES);
  const worded = named.filter((column) => !isNumberColumn(sheet.body, column));
  const [source, target] = worded.length > 1 ? worded : named;
  const others = worded.slice(2).map((column) => sheet.names[column]);
  const rest = others.length > 0 ? `, and not ${listNames(others)}` : '';
  const message = `The columns ${quote(sheet.names[source])} and ${quote(sheet.names[target])} were taken as the link ends${rest}, because no columns have names such as source and target. To choose, ${NAME_THEM}.`;
  context.report(warning('ambiguous-columns', message, place));
  return { ...sheet, ends: { source, target } };
}

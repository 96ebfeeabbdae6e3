/** The rows and columns that programs and people put around a header, and that are no data. */
import { warning } from '../../support/problems.js';
import { MAX_NAMES } from '../shared/ends.js';
import { isNodeName, listNames, relationOf } from '../shared/names.js';
import type { ReadContext } from '../types.js';
import type { Columns } from './columns.js';
import { isMissing, isNumeric } from './numbers.js';
import { filledCount, usualWidth, WHITESPACE, withoutColumns, type Row } from './rows.js';
import type { Table } from './table.js';

export const SAMPLE_ROWS = 1000;

/** A note in brackets, or the name of a type. */
const UNIT = /^(\(.*\)|\[.*\]|text|string|int|integer|number)$/i;

export function isNumberColumn(rows: readonly Row[], column: number): boolean {
  const cells = rows.slice(0, SAMPLE_ROWS).map((row) => row.cells[column] ?? '');
  return cells.some(isNumeric) && cells.every((cell) => isNumeric(cell) || isMissing(cell));
}

/** Whether the first row only groups the columns that the second one names. */
function startsWithGroups([first, second, ...rest]: Row[]): boolean {
  if (rest.length === 0 || second.cells.some(isNumeric)) return false;
  const [groups, names] = [first, second].map(({ cells }) =>
    [...new Set(cells.slice(0, MAX_NAMES))].filter(Boolean),
  );
  const [above, usual] = [groups, names].map((row) =>
    row.filter((name) => isNodeName(name) || relationOf(name)),
  );
  // A group's name is followed by blanks, or repeated, over its columns.
  const hasSpans = groups.length <= first.cells.findLastIndex(Boolean);
  // In a table without a header, the cells of both rows come up again.
  const repeatsThem = ({ cells }: Row): boolean =>
    cells
      .slice(0, 2)
      .some((cell) => cell && [first, second].some((row) => row.cells.slice(0, 2).includes(cell))) ||
    cells.some((cell, column) => usual.includes(cell) && cell === second.cells[column]);
  return (
    usual.length > above.length &&
    first.cells.length >= second.cells.length &&
    (hasSpans || (usual.length > 1 && (groups.length < names.length || usual.some(isNodeName)))) &&
    !rest.some(repeatsThem)
  );
}

/** The rows from the first that can be a header or a link. */
export function belowTitle({ rows, delimiter }: Table): Row[] {
  const { width } = usualWidth(rows.slice(0, SAMPLE_ROWS));
  const isTitle = (row: Row): boolean =>
    filledCount(row) < 2 ||
    (delimiter === WHITESPACE && row.cells.length > width && !row.cells.slice(2).every(isNumeric));
  const start = rows.findIndex((row) => !isTitle(row)) >>> 0;
  return rows.slice(start + Number(startsWithGroups(rows.slice(start, start + SAMPLE_ROWS))));
}

/** Leaves out a row of units, types or translated names right below the header. */
export function withoutUnits<Sheet extends Columns>(
  sheet: Sheet,
  idColumn: number,
  { report }: ReadContext,
): Sheet {
  const [first, ...body] = sheet.body;
  if (body.length < 2 || first.cells.some(isNumeric)) return sheet;
  const id = first.cells[idColumn];
  const words = [...first.cells.keys()].filter((column) => !isMissing(first.cells[column]));
  const overNumbers = words.slice(0, MAX_NAMES).filter((column) => isNumberColumn(body, column));
  const isUnits =
    words.every(
      (column) => UNIT.test(first.cells[column]) || (column !== idColumn && overNumbers.includes(column)),
    ) ||
    (overNumbers.includes(idColumn) && overNumbers.length > 1);
  if (!isUnits || (id && words.length < 2) || (id && body.some(({ cells }) => cells.includes(id))))
    return sheet;
  const message = `The row ${listNames(first.cells)} below the header looks like units or a second header. It is left out.`;
  report(warning('skipped-rows', message, { line: first.line }));
  return { ...sheet, body };
}

/** Leaves out the row numbers that pandas and R write under an empty name. */
export function withoutIndex(table: Table): Table {
  const [header, ...body] = belowTitle(table);
  const isIndex =
    body.length > 0 &&
    /^(Unnamed: 0)?$/.test(header.cells[0]) &&
    body.every(({ cells }) => /^\d+$/.test(cells[0]));
  if (!isIndex) return table;
  const rows = [header, ...body].map((row) => withoutColumns(row, 1));
  // pandas numbers the columns that have no names, so these are read as those of a table without a header.
  const isUnnamed = rows[0].cells.every((name, column) => !name || name === String(column));
  return { ...table, rows: rows.slice(Number(isUnnamed)), hasHeader: !isUnnamed };
}

/** A table with a row for each node. */
import type { Fields } from '../../model/data.js';
import { checkLimit } from '../../support/limits.js';
import { normalizeText } from '../../support/normalize-text.js';
import { error, GraphError, quote, warning } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import { adopt } from '../shared/adopt.js';
import { indexOfName, MAX_NAMES, plainName } from '../shared/ends.js';
import { putId } from '../shared/put.js';
import { ID_NAMES, isTotalName, isWeightName, LABEL_NAMES, listNames, relationOf } from '../shared/names.js';
import type { ReadContext, ReadOptions } from '../types.js';
import { fieldNames, itemsOf, MEASURES, sheetOf, type Columns } from './columns.js';
import { overlap } from './guess.js';
import { belowTitle, isNumberColumn, withoutUnits } from './header-rows.js';
import { isError } from './numbers.js';
import { filledCount, usualWidth } from './rows.js';
import { findHeader, type HeaderTest, type Table } from './table.js';

export function columnNamed(names: readonly string[], wanted: readonly string[]): number {
  const plain = names.slice(0, MAX_NAMES).map((name) => (/:ID\b/.test(name) ? 'id' : plainName(name)));
  return wanted.map((name) => plain.indexOf(name)).find((column) => column >= 0) ?? -1;
}

export function nodeHeaderTest({ idField }: ReadOptions): HeaderTest {
  return ({ cells }) =>
    (idField ? indexOfName(cells, idField) : columnNamed(cells, [...ID_NAMES, ...LABEL_NAMES])) >= 0;
}

function valuesOf({ body }: Columns, column: number): Set<string> {
  return new Set(body.map(({ cells }) => cells[column]).filter(Boolean));
}

/**
 * Whether the filled cells of a column tell its rows apart. If the header says that the rows are nodes, a repeated
 * row does not prove it wrong, however short the table is.
 */
export function isKey(cells: string[], rowCount: number, isTold: boolean): boolean {
  const { size } = new Set(cells);
  return isTold
    ? size > rowCount / 2 && cells.length - size <= Math.max(1, cells.length / 10)
    : size > rowCount * 0.9;
}

/** The sheet of a table that is known to hold nodes. `ends` are the ids that the links name. */
export function nodeSheet(table: Table, options: ReadOptions, ends: ReadonlySet<string>): Columns {
  const isHeader = nodeHeaderTest(options);
  const { width } = usualWidth(table.rows);
  const below = width > 1 ? belowTitle(table) : [];
  const rows = below.length > 0 ? below : table.rows;
  // A node may be called "key" or "name", so a header must stand above every row that links name.
  const firstLinked = rows.find(({ cells }) => ends.has(cells[0]))?.line ?? Infinity;
  const found = findHeader(table, (row, all) => row.line <= firstLinked && isHeader(row, all));
  if (found) return sheetOf(found.header, found.body, table.delimiter);
  if (options.idField) {
    const message = `The table has no column ${quote(options.idField)}. It has ${listNames(rows[0].cells)}. Check id-field.`;
    throw new GraphError('unknown-columns', message, { line: rows[0].line });
  }
  if (rows[0].line < firstLinked) return sheetOf(rows[0], rows.slice(1), table.delimiter);
  const names = rows[0].cells.map((_, column) => ['id', 'label'][column] ?? '');
  return { names, body: rows, delimiter: table.delimiter };
}

/** The sheet of a table given by itself, if it looks like one of nodes. */
export function loneNodeSheet(table: Table, { options, report }: ReadContext): Columns | undefined {
  if (options.idField) return nodeSheet(table, options, new Set());
  const first = belowTitle(table)[0] ?? table.rows[0];
  const found = findHeader(
    table,
    (row, rows) =>
      (row.line === first.line || (row.line < first.line && (row.isComment || filledCount(row) < 2))) &&
      nodeHeaderTest(options)(row, rows),
  );
  if (!found) return undefined;
  const sheet = sheetOf(found.header, found.body, table.delimiter);
  const { names, body } = sheet;
  const hasId = columnNamed(names, ID_NAMES) >= 0;
  const ids = body.map(({ cells }) => cells[Math.max(0, columnNamed(names, ID_NAMES))]);
  const isKeyed = isKey(ids.filter(Boolean), body.length, hasId && columnNamed(names, LABEL_NAMES) >= 0);
  const isWeighted = names.some(isWeightName) && !isNumberColumn(body, 1);
  if (
    filledCount(found.header) > 1 &&
    (!isKeyed || ((!hasId || isWeighted) && overlap(body, 0, 1) && columnNamed(names, LABEL_NAMES) !== 1))
  )
    return undefined;
  if (names.length > 1 && (columnNamed(names, LABEL_NAMES) < 0 || (!hasId && names.length === 2))) {
    const message = `No source and target were found among the columns ${listNames(names)}, so each row was read as a node. Set source-field and target-field to read links, or id-field to read nodes.`;
    report(warning('ambiguous-columns', message, { line: found.header.line }));
  }
  return sheet;
}

/** The column with a usual name, unless the links go by another. */
function idColumn(sheet: Columns, ends: ReadonlySet<string>, { options, report }: ReadContext): number {
  const { names, body } = sheet;
  if (options.idField) return indexOfName(names, options.idField);
  if (sheet.idColumn !== undefined) return sheet.idColumn;
  const usual = columnNamed(names, ID_NAMES);
  const isLinked = (id: string): boolean =>
    ends.has(id) || ends.has(normalizeText(id)) || ends.has(normalizeText(id, 'NFD'));
  const matches = (column: number): number => [...valuesOf(sheet, column)].filter(isLinked).length;
  const first = usual >= 0 ? usual : names.findIndex(Boolean);
  if (ends.size === 0 || body.length === 0 || matches(first) > ends.size * (usual >= 0 ? 0.5 : 0.999))
    return first;
  const counts = names.slice(0, MAX_NAMES).map((_, column) => matches(column));
  const best = counts.reduce((top, count, column) => (count > counts[top] ? column : top), first);
  if (counts[best] > 0 && (counts[best] > ends.size / 2 || best === first)) return best;
  const message = `No column of the node table holds the ids that the links name, such as ${quote([...ends][0])}. Its columns are ${listNames(names)}. Name the right one with id-field.`;
  report(error('unknown-columns', message));
  return first;
}

/** The columns in which a cell such as `2,3` or `1.10` names rows, and is no decimal. */
function listColumns(sheet: Columns, idColumn: number, { parentField, linksKey }: ReadOptions): number[] {
  const { names, body, delimiter } = sheet;
  const ids = valuesOf(sheet, idColumn);
  const asked = [parentField, linksKey].map((name) => (name ? indexOfName(names, name) : -1));
  return [...names.slice(0, MAX_NAMES).keys()].filter((column) => {
    const marked = body.map(({ cells }) => cells[column] ?? '').filter((cell) => /[.,]/.test(cell));
    const areIds = (cell: string): boolean => cell.split(',').every((part) => ids.has(part.trim()));
    if (marked.length === 0 || asked.includes(column)) return marked.length > 0;
    if (relationOf(names[column])) return marked.some(areIds);
    return delimiter !== ';' && !MEASURES.includes(plainName(names[column])) && marked.every(areIds);
  });
}

/** A node for each row, with that row's line. */
export function* nodesOf(
  sheet: Columns,
  ends: ReadonlySet<string>,
  context: ReadContext,
): Steps<{ nodes: Fields[]; lines: number[] }> {
  checkLimit('nodes', sheet.body.length);
  const column = idColumn(sheet, ends, context);
  const rows = ends.has(sheet.body[0]?.cells[column])
    ? sheet.body
    : withoutUnits(sheet, column, context).body;
  const body = rows.filter(({ cells, line }) => {
    const hasId = cells[column] && !isError(cells[column]);
    if (!hasId)
      context.report(
        error('invalid-node', `The row ${listNames(cells)} has no id. It is left out.`, { line }),
      );
    return hasId;
  });
  const last = body.at(-1);
  if (last && isTotalName(last.cells[column]) && !ends.has(last.cells[column])) {
    const message = `The last row, ${quote(last.cells[column])}, looks like a sum. It was read as a node.`;
    context.report(warning('total-row', message, { line: last.line }));
  }
  const ownName = fieldNames(sheet.names, new Map())[column];
  const nodes = yield* itemsOf(
    { ...sheet, body, textColumns: listColumns(sheet, column, context.options) },
    fieldNames(sheet.names, new Map([[column, 'id']])),
    context,
  );
  for (const node of nodes) {
    // The column keeps its own name too, for templates and for a label.
    if (sheet.names[column] && ownName !== '__proto__') node[ownName] ??= node.id;
    putId(adopt('node', node), 'id', node.id);
  }
  return { nodes, lines: body.map(({ line }) => line) };
}

/** A table of nodes with a column that names other rows, such as an org chart or a list of tasks. */
import type { Fields } from '../../model/data.js';
import { GraphError, quote } from '../../support/problems.js';
import { findEnds, indexOfName, MAX_NAMES, plainName } from '../shared/ends.js';
import { ID_NAMES, isNodeName, LABEL_NAMES, listNames, relationOf } from '../shared/names.js';
import { setAside } from '../shared/put.js';
import { looseName, namesIn } from '../shared/references.js';
import type { ReadContext, ReadOptions } from '../types.js';
import { sheetOf, type Columns } from './columns.js';
import { belowTitle } from './header-rows.js';
import { columnNamed, isKey } from './nodes.js';
import { isError, isMissing, isNumeric } from './numbers.js';
import { findHeader, type Table } from './table.js';

/** How many columns are tried as the one that names, and as the one that is named. */
const MAX_TRIED = 8;

const cellsIn = ({ body }: Columns, column: number): string[] =>
  body.map(({ cells }) => cells[column] ?? '').filter((cell) => !isMissing(cell) && !isError(cell));

/** The columns in which nearly every row has a value of its own, with those values. */
function keysOf(sheet: Columns, others: number[], isTold: boolean): [column: number, values: Set<string>][] {
  const columns = new Set([columnNamed(sheet.names, ID_NAMES), ...sheet.names.slice(0, MAX_TRIED).keys()]);
  return [...columns]
    .filter((column) => sheet.names[column] && !others.includes(column))
    .map((column): [number, string[]] => [column, cellsIn(sheet, column).map(looseName)])
    .filter(([, cells]) => isKey(cells, sheet.body.length, isTold))
    .map(([column, cells]) => [column, new Set(cells)]);
}

/** The share of the names in a column that are among `values`. */
function shareFound(sheet: Columns, column: number, values: Set<string>): number {
  const isNode = (name: string): boolean => values.has(looseName(name));
  const names = cellsIn(sheet, column).flatMap((cell) => namesIn(cell, isNode));
  return names.filter(isNode).length / (names.length || 1);
}

/** `parent` and `child` are link ends, unless a row has no parent. Dates and numbered columns are weak signs too. */
function isLinkTable(sheet: Columns, related: number[]): boolean {
  const { names, body } = sheet;
  const ends = findEnds(names, {});
  if (!ends) return false;
  if (relationOf(names[ends.source]) === 'parent') return cellsIn(sheet, ends.source).length === body.length;
  if (ends.stem !== undefined)
    return !relationOf(ends.stem) && !related.some((column) => relationOf(names[column]) === 'parent');
  return !/^start/i.test(names[ends.source]) || related.length === 0;
}

function askedSheet(table: Table, wanted: string, attribute: string): Columns {
  const found = findHeader(table, ({ cells }) => indexOfName(cells, wanted) >= 0);
  if (found) return sheetOf(found.header, found.body, table.delimiter);
  const { cells, line } = belowTitle(table)[0] ?? table.rows[0];
  const message = `The table has no column ${quote(wanted)}. It has ${listNames(cells)}. Check ${attribute}.`;
  throw new GraphError('unknown-columns', message, { line });
}

/** Undefined where no column names other rows. */
export function relatedSheet(table: Table, { options }: ReadContext): Columns | undefined {
  const wanted = options.parentField || options.linksKey;
  const [first, ...rest] = belowTitle(table);
  if (!wanted && (options.idField || !first || first.cells.some(isNumeric))) return undefined;
  const sheet = wanted
    ? askedSheet(table, wanted, options.parentField ? 'parent-field' : 'links-key')
    : sheetOf(first, rest, table.delimiter);
  if (options.idField) return indexOfName(sheet.names, options.idField) < 0 ? undefined : sheet;
  const { names, body } = sheet;
  const columns = [...names.slice(0, MAX_NAMES).keys()];
  const hasParent = names.some((name) => relationOf(name) === 'parent');
  const isRelated = (name: string): boolean =>
    !!relationOf(name) && !(hasParent && /^child(id|name)?$/.test(plainName(name)));
  const related = wanted
    ? [indexOfName(names, wanted)]
    : columns.filter((column) => isRelated(names[column]));
  if (!wanted && isLinkTable(sheet, related)) return undefined;
  // Under a name that tells nothing, only a root's blank cell sets such a column apart from a link's end.
  const hasRoot = (column: number): boolean =>
    cellsIn(sheet, column).length < body.length && !cellsIn(sheet, column).some(isNumeric);
  const tried = (related.length > 0 ? related : columns.slice(1, MAX_TRIED).filter(hasRoot)).slice(
    0,
    MAX_TRIED,
  );
  if (tried.length === 0) return undefined;

  const ends = findEnds(names, {});
  const notKeys = ends && !relationOf(names[ends.source]) ? [...related, ends.source, ends.target] : related;
  // Two columns in which a name repeats are a list of links, which loses nothing.
  const isTold = names.length > 2 && (hasParent || (related.length > 0 && names.some(isNodeName)));
  const keys = keysOf(sheet, notKeys, isTold).map(([column, values]) => ({
    column,
    values,
    share: Math.max(
      0,
      ...tried.filter((other) => other !== column).map((other) => shareFound(sheet, other, values)),
    ),
  }));
  const [best] = [...keys].sort((a, b) => b.share - a.share || b.values.size - a.values.size);
  const isRow = best && names.some((name) => best.values.has(looseName(name)));
  const isEnough =
    related.length > 0 ? best?.share >= 0.5 || (hasParent && best?.share > 0) : best?.share === 1 && !isRow;
  if (!wanted && !isEnough) return undefined;
  // Rows may name each other by name or address, and still have ids.
  const isId = ({ column }: { column: number }): boolean =>
    column === columnNamed(names, ID_NAMES) ||
    (/id$/i.test(names[column]) && /(name|mail)$/i.test(names[best.column]));
  const idColumn = (keys.find(isId) ?? best)?.column ?? columns.find((column) => !related.includes(column));
  return { ...sheet, idColumn };
}

/** Labels nodes that have no name, and has `parent` make links where it does not stand beside an id. */
export function dressRelated(
  nodes: Fields[],
  { names, idColumn = -1 }: Columns,
  { idField }: ReadOptions,
): void {
  const id = plainName(names[idColumn] ?? '');
  if (!idField && id !== 'id' && !(ID_NAMES.includes(id) && names.length > 2))
    for (const node of nodes) setAside(node, 'parent');
  if (
    columnNamed(names, LABEL_NAMES) >= 0 ||
    !(idField || /(id|no|number|key|code|identifier|email)$/.test(id))
  )
    return;
  const like = (pattern: RegExp): string[] =>
    names.filter((name) => pattern.test(plainName(name)) && !relationOf(name));
  const parts = [
    like(/^(full|display|employee|person|task)name$/).slice(0, 1),
    like(/^(first|given)(name)?$/).concat(like(/^(last|family|sur)(name)?$/)),
    like(/(title|^task|^role|^position)$/).slice(0, 1),
  ].find((found) => found.length > 0);
  for (const node of parts ? nodes : [])
    node.label ??= parts!.flatMap((name) => node[name] ?? []).join(' ') || node.id;
}

/** Refuses code and prose, which split into cells as well as a table does. */
import { GraphError, quote } from '../../support/problems.js';
import { isSyntax } from '../lines/names.js';
import type { ReadOptions } from '../types.js';
import { SAMPLE_ROWS } from './header-rows.js';
import type { Row } from './rows.js';
import { statedKind, type Table } from './table.js';

export function notATable({ cells, line }: Row, delimiter: string): GraphError {
  const message = `The text is not a table with two columns for link ends. It has lines such as ${quote(cells.join(delimiter))}.`;
  return new GraphError('not-a-graph', message, { line });
}

/** The first `count` cells of the rows have to be names, unless the file is called a table. */
export function refuseSyntax(table: Table, rows: Row[], count: number, options: ReadOptions): void {
  if (statedKind(options) || table.hasHeader !== undefined) return;
  const sample = rows.slice(0, SAMPLE_ROWS);
  const odd = sample.filter(({ cells }) => cells.length < count || cells.slice(0, count).some(isSyntax));
  if (odd.length > sample.length / 3) throw notATable(odd[0], table.delimiter);
}

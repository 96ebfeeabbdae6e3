/** What the cells of a matrix mean. */
import { IdMaker } from '../../model/identity.js';
import { isError, isMissing, isNumberWith, numberWith, type Mark } from './numbers.js';
import type { Row } from './rows.js';

const MARKED = /^(x|y|yes|true|[✓✔•●])$/i;
const UNMARKED = /^(no|false|[.–—∞]|inf|infinity)$/i;

/** NaN for a blank, and undefined for a cell that is no weight. The first of `marks` that fits is the decimal mark. */
export function weightOf(cell: string, marks: Mark[]): number | undefined {
  if (cell === '0' || cell === '1') return Number(cell);
  const mark = marks.find((one) => isNumberWith(one, cell));
  if (mark) return Number(numberWith(mark, cell));
  return isMissing(cell) || UNMARKED.test(cell) ? NaN : MARKED.test(cell) ? 1 : undefined;
}

export function weightAt({ cells, isTyped }: Row, column: number, marks: Mark[]): number | undefined {
  return isTyped?.[column] && !isError(cells[column])
    ? Number(cells[column])
    : weightOf(cells[column] ?? '', marks);
}

export const isWeight = (cell: string): boolean => weightOf(cell, ['.', ',']) !== undefined;

export const widthOf = ({ cells }: Row): number => cells.findLastIndex(Boolean) + 1;

/** Short rows under a long header would take far more memory as a matrix than they do in the file. */
export function isTooSparse(cellCount: number, rows: readonly Row[]): boolean {
  return cellCount > 1e6 + 4 * rows.reduce((sum, { cells }) => sum + cells.length, 0);
}

/** A blank name gives way to the position, and a repeated one gets a number. */
export function idsOf(names: readonly string[]): string[] {
  const maker = new IdMaker(new Set());
  return names.map((name, index) => maker.make(name || String(index)));
}

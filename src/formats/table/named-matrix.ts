/** A matrix that is told by the same names along its top and its side. It may have totals, notes and slips. */
import { quote, warning, type Problem } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import { matrixLinks } from '../shared/matrix.js';
import { isTotalName, listNames } from '../shared/names.js';
import { looseName } from '../shared/references.js';
import type { Parsed, ReadContext } from '../types.js';
import { idsOf, isTooSparse, isWeight, weightAt, weightOf, widthOf } from './matrix-cells.js';
import { isNumeric, type Mark } from './numbers.js';
import type { Row } from './rows.js';

/** The column for each row, or -1. Undefined where too few names are on both sides. */
function columnsOf(top: string[], side: string[]): number[] | undefined {
  const byName = new Map(top.map((name, column) => [looseName(name), column]));
  const columns = side.map((name, row) => (name === top[row] ? row : (byName.get(looseName(name)) ?? -1)));
  const found = columns.filter((column) => column >= 0);
  // Numbers match by chance.
  const least = top.some(isNumeric) ? Math.max(top.length, side.length) : Math.max(2, (side.length + 1) / 2);
  return found.length >= Math.max(2, least) && new Set(found).size === found.length ? columns : undefined;
}

/** The first row of a symmetric matrix without names is the same as its first column, too. */
function hasNoNames(rows: Row[], top: string[]): boolean {
  const isCounting =
    top.every((name, column) => Number(name) === Number(top[0]) + column) && Number(top[0]) <= 1;
  return (
    top.every(isWeight) &&
    !isCounting &&
    rows.every(({ cells }, row) => !weightOf(cells[row] ?? '', ['.', ',']))
  );
}

/** Undefined for any other table. */
export function* readNamedMatrix(
  rows: Row[],
  marks: Mark[],
  { report }: ReadContext,
): Steps<Parsed | undefined> {
  const [first, ...rest] = rows;
  const head = first.cells.slice(0, widthOf(first));
  // R writes no cell for the corner.
  const [corner, ...top] = rest.some((row) => widthOf(row) > head.length) ? ['', ...head] : head;
  const body = rest.filter(({ cells }) => !isTotalName(cells[0]));
  const side = body.map(({ cells }) => cells[0]);
  const own = isNumeric(corner) ? undefined : columnsOf(top, side);
  if (!own || hasNoNames(rows, top)) return undefined;
  const taken = new Set(own);
  const spare = [...top.keys()].filter((column) => !taken.has(column));
  if (isTooSparse((side.length + spare.length) ** 2, rows)) return undefined;
  const isNode = (column: number): boolean =>
    !isTotalName(top[column]) && body.every(({ cells }) => isWeight(cells[column + 1] ?? ''));
  const columns = [...own, ...spare.filter(isNode)];

  const slips: Problem[] = [];
  const weights = columns.map(() => new Float64Array(columns.length).fill(NaN));
  let filled = 0;
  for (const [row, { cells, line }] of body.entries()) {
    columns.forEach((column, at) => {
      const cell = column < 0 ? '' : (cells[column + 1] ?? '');
      const weight = column < 0 ? NaN : weightAt(body[row], column + 1, marks);
      if (cell) filled++;
      if (weight !== undefined) weights[row][at] = weight;
      else
        slips.push(
          warning('invalid-number', `In the matrix, ${quote(cell)} is not a number. It gives no link.`, {
            line,
          }),
        );
    });
    if (row % 16 === 15) yield;
  }
  // Lists of neighbours may start with the names of their rows as well.
  const isRagged =
    body.some(({ cells }) => cells.length < head.length) &&
    !body.some(({ cells }) => cells.slice(1).some(isNumeric));
  if (slips.length > filled / 4 || (corner && isRagged)) return undefined;
  slips.forEach(report);
  const odd = [...spare.map((column) => top[column]), ...side.filter((_, row) => own[row] < 0)];
  if (odd.length > 0 || body.length < rest.length) {
    const message = `The matrix does not have both a row and a column for ${listNames(odd.length > 0 ? odd : ['Total'])}. Totals and columns of text are left out, and any other name is a node.`;
    report(warning('ambiguous-matrix', message, { line: first.line }));
  }
  const ids = idsOf([...side, ...columns.slice(side.length).map((column) => top[column])]);
  return { format: 'matrix', data: { nodes: ids.map((id) => ({ id })), links: matrixLinks(weights, ids) } };
}

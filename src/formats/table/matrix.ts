/** A table that is an adjacency matrix, with names along its top, its side, both or neither. */
import { GraphError, quote, warning } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import { findEnds, plainName } from '../shared/ends.js';
import { looksLikeMatrix, matrixDoubt, matrixLinks, MAX_DOUBTFUL } from '../shared/matrix.js';
import { isNodeName } from '../shared/names.js';
import type { Parsed, ReadContext } from '../types.js';
import { idsOf, isTooSparse, isWeight, weightAt, widthOf } from './matrix-cells.js';
import { readNamedMatrix } from './named-matrix.js';
import { isNumeric, type Mark } from './numbers.js';
import { filledCount, WHITESPACE, type Row } from './rows.js';
import { statedKind, type Table } from './table.js';

interface Grid {
  top?: string[];
  side?: string[];
  /** What stands above the names at the side. */
  corner?: string;
  body: Row[];
  width: number;
}

const FOR_LINKS = 'set source-field and target-field to 1 and 2';

/** Numbers that count from 0 or 1, or many that all differ. */
const areIds = (cells: string[]): boolean =>
  cells.length > MAX_DOUBTFUL
    ? new Set(cells).size === cells.length
    : /^[01]$/.test(cells[0]) && cells.every((cell, index) => cell === String(Number(cells[0]) + index));

/** The ways in which the rows could be a matrix, likeliest first. */
function gridsOf(rows: Row[]): Grid[] {
  const [first, ...rest] = rows;
  const head = first.cells.slice(0, widthOf(first));
  const sideOf = (body: Row[]): string[] => body.map(({ cells }) => cells[0]);
  const width = rows.reduce((most, row) => Math.max(most, widthOf(row)), 0);
  // R writes no cell for the corner.
  const [corner, ...top] = width > head.length ? ['', ...head] : head;
  const isEven = rows.every(({ cells }) => cells.length >= width);
  const grids = [
    !isNumeric(corner) &&
      width === top.length + 1 && { corner, top, side: sideOf(rest), body: rest, width: top.length },
    isEven && width <= rows.length && first.cells.length >= rows.length && { body: rows, width: rows.length },
    isEven &&
      width === rest.length &&
      (!head.every(isWeight) || areIds(head)) && { top: head, body: rest, width },
    isEven &&
      width === rows.length + 1 &&
      !rows.some(({ cells }) => isNumeric(cells[0])) && {
        side: sideOf(rows),
        body: rows,
        width: rows.length,
      },
  ];
  return grids.filter((grid) => grid !== false).filter((grid) => grid.width > 1 && grid.body.length > 1);
}

function* weightsOf({ body, side, width }: Grid, marks: Mark[]): Steps<Float64Array[] | undefined> {
  const weights: Float64Array[] = [];
  for (const written of body) {
    const row = new Float64Array(width);
    for (let column = 0; column < width; column++) {
      const weight = weightAt(written, column + (side ? 1 : 0), marks);
      if (weight === undefined) return undefined;
      row[column] = weight;
    }
    if (weights.push(row) % 16 === 0) yield;
  }
  return weights;
}

/** Whether names along the top are those of a table of links or of nodes. */
function isHeader({ corner = '', top = [] }: Grid): boolean {
  const ends = findEnds([corner, ...top], {});
  const isUsual = (name: string): boolean => isNodeName(name) || plainName(name) === 'weight';
  return (ends !== undefined && (ends.stem === undefined || top.length < 3)) || top.some(isUsual);
}

function graphOf({ top, side, body }: Grid, weights: Float64Array[], isSquare: boolean): Parsed {
  const rows = idsOf(side ?? top ?? body.map(() => ''));
  const columns = isSquare ? undefined : idsOf(top!);
  const inRows = new Set(rows);
  const others = (columns ?? []).filter((id) => !inRows.has(id));
  const nodes = [
    ...rows.map((id) => ({ id, ...(columns && { group: 'rows' }) })),
    ...others.map((id) => ({ id, group: 'columns' })),
  ];
  return { format: 'matrix', data: { nodes, links: matrixLinks(weights, rows, columns) } };
}

/** With other names along the top than down the side: short forms, a second kind of node, or the fields of nodes. */
function readTwoSided(
  grid: Grid,
  weights: Float64Array[],
  { options, report }: ReadContext,
): Parsed | undefined {
  const { top = [], side = [], corner = '', width } = grid;
  const isAsked = options.format === 'matrix';
  // The first row is then one like the others.
  if (top.every(isWeight) && (corner || !areIds(top))) return undefined;
  const isSquare = width === side.length && width > 2 && weights.every((cells, index) => !cells[index]);
  if (isSquare && (!corner || isAsked || width > MAX_DOUBTFUL)) return graphOf(grid, weights, true);
  if (isAsked) return graphOf(grid, weights, false);
  const areMarks = width > 2 && weights.every((cells) => cells.every((weight) => !weight || weight === 1));
  if (side.some(isNumeric) || (corner && (!areMarks || grid.body.some(({ cells }) => cells.length <= width))))
    return undefined;
  const isNodeTable = isNodeName(corner) && !findEnds(top, {});
  const links = `a matrix of links from its rows, such as ${quote(side[0])}, to its columns, such as ${quote(top[0])}`;
  const message = `The table ${isNodeTable ? 'was read as nodes, but could be' : 'was read as'} ${links}. To choose, set format to "matrix", or id-field for a table of nodes.`;
  report(warning('ambiguous-matrix', message, { line: grid.body[0].line }));
  return isNodeTable ? undefined : graphOf(grid, weights, false);
}

/** With names on one side at most. */
function readSquare(
  grid: Grid,
  weights: Float64Array[],
  isSpaced: boolean,
  { options, report }: ReadContext,
): Parsed | undefined {
  const { top = [], side, width, body } = grid;
  if (options.format === 'matrix') return graphOf(grid, weights, true);
  const isMatrix = looksLikeMatrix(weights);
  // Three numbers with spaces between them are the usual form of a weighted link.
  const isDoubtful = isMatrix
    ? width <= 3 && top.every(isNumeric)
    : !grid.top && !weights.some((cells) => cells.includes(NaN)) && width > (isSpaced ? 3 : 2);
  if (isDoubtful && !side) report({ ...matrixDoubt(width, isMatrix, FOR_LINKS), line: body[0].line });
  return isMatrix ? graphOf(grid, weights, true) : undefined;
}

/** Undefined for a table that is no matrix, or more likely something else. */
export function* readMatrix(table: Table, context: ReadContext): Steps<Parsed | undefined> {
  const { options } = context;
  const isAsked = options.format === 'matrix';
  const isOther =
    options.idField || options.parentField || options.linksKey || statedKind(options) === 'edgelist';
  if (isOther && !isAsked) return undefined;
  const isTitle = (row: Row): boolean =>
    filledCount(row) < 2 && (row.cells.length < 2 || !row.cells.every(isWeight));
  const rows = table.rows.slice(table.rows.findIndex((row) => !isTitle(row)) >>> 0);
  const hasComma = (options.decimal ?? (table.delimiter === ';' ? ',' : '.')) === ',';
  const marks: Mark[] = hasComma ? [',', '.'] : ['.', ','];
  const named = rows.length > 2 ? yield* readNamedMatrix(rows, marks, context) : undefined;
  if (named) return named;
  // A row of groups may stand above the names.
  const hasGroups = rows.length > 3 && !rows[1].cells[0] && !rows[0].cells.some(isNumeric);
  const grouped = hasGroups ? yield* readNamedMatrix(rows.slice(1), marks, context) : undefined;
  if (grouped) return grouped;
  for (const grid of rows.length > 0 ? gridsOf(rows) : []) {
    if (isTooSparse(grid.width * grid.body.length, rows) || (!isAsked && isHeader(grid))) continue;
    const weights = yield* weightsOf(grid, marks);
    if (!weights) continue;
    const parsed =
      grid.top && grid.side
        ? readTwoSided(grid, weights, context)
        : readSquare(grid, weights, table.delimiter === WHITESPACE, context);
    if (parsed) return parsed;
  }
  if (!isAsked) return undefined;
  const message =
    'The table is not a matrix: it needs a number or a blank in each cell, and either names or as many rows as columns.';
  throw new GraphError('not-a-graph', message, { line: (rows[0] ?? table.rows[0]).line });
}

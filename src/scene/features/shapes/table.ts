/** Lays out a table's cells, as a browser lays out those of an HTML table. */
import type { TextBlock } from '../../../geometry/body.js';
import { centredBox, centreOf, sizeOf, type Box, type Size } from '../../../geometry/box.js';
import type { Anchor } from '../../../geometry/route.js';
import { CELL_PADDING, type Cell, type NodeGeometry } from '../../styles.js';
import type { TableCell } from './rows.js';

/** The tracks that a cell covers on one axis, and the length that it needs. */
interface Span {
  start: number;
  count: number;
  length: number;
}

interface Measured {
  cell: TableCell;
  across: Span;
  down: Span;
  block: TextBlock;
  inner?: Grid;
}

export interface Grid extends Size {
  cells: Measured[];
  columns: number[];
  rows: number[];
}

const sum = (lengths: number[]): number => lengths.reduce((a, b) => a + b, 0);

/** Narrow spans come first, and a wider one shares what it still lacks among its tracks. */
function tracksFor(spans: Span[]): number[] {
  const tracks = new Array<number>(Math.max(...spans.map(({ start, count }) => start + count))).fill(0);
  for (const { start, count, length } of spans.toSorted((a, b) => a.count - b.count)) {
    const lack = Math.max(0, length - sum(tracks.slice(start, start + count)));
    for (let i = start; i < start + count; i++) tracks[i] += lack / count;
  }
  return tracks;
}

export function measureTable(table: TableCell[][], blockOf: (cell: TableCell) => TextBlock): Grid {
  const cells: Measured[] = [];
  /** For each column, the first row in which it is free. */
  const freeFrom: number[] = [];
  const lasts: Measured[] = [];
  table.forEach((row, index) => {
    let column = 0;
    for (const cell of row) {
      while (freeFrom[column] > index) column++;
      const inner = cell.rows && measureTable(cell.rows, blockOf);
      const block = blockOf(cell);
      const { width, height } = inner ?? {
        width: Math.ceil(block.width) + 2 * CELL_PADDING.x,
        height: Math.ceil(block.height) + 2 * CELL_PADDING.y,
      };
      // A span ends before a cell that reaches down from a row above.
      let count = 1;
      while (count < cell.colSpan && !(freeFrom[column + count] > index)) count++;
      const across = { start: column, count, length: width };
      const down = { start: index, count: Math.min(cell.rowSpan, table.length - index), length: height };
      cells.push({ cell, across, down, block, inner });
      for (let i = 0; i < across.count; i++) freeFrom[column++] = index + down.count;
    }
    if (freeFrom.findLastIndex((free) => free > index) < column) lasts.push(cells.at(-1)!);
  });
  // A short row's last cell takes the rest of the row, as a heading should.
  for (const { across, down } of lasts) if (down.count === 1) across.count = freeFrom.length - across.start;
  const [columns, rows] = (['across', 'down'] as const).map((axis) =>
    tracksFor(cells.map((cell) => cell[axis])),
  );
  return { cells, columns, rows, width: sum(columns), height: sum(rows) };
}

/** Where each track starts once they have been stretched to fill a length, and where the last ends. */
function edgesOf(tracks: number[], start: number, end: number): number[] {
  const scale = (end - start) / sum(tracks);
  let at = start;
  return [start, ...tracks.map((length) => (at += length * scale))];
}

/**
 * A link meets a cell where that lies on the table's edge, and else on any side, in line with the cell. The only port
 * of one row among several stands for that row, and is met at both its ends.
 */
function anchorsOf(own: Box, table: Box, ports: Box[]): Anchor[] {
  const { x, y } = centreOf(own);
  const isRow =
    sizeOf(own).height < sizeOf(table).height - 1 &&
    ports.every((other) => other === own || other.bottom < own.top + 1 || other.top > own.bottom - 1);
  const cell = isRow ? { ...own, left: table.left, right: table.right } : own;
  const sides = ['right', 'left', 'bottom', 'top'] as const;
  const outer = sides.filter((side) => Math.abs(cell[side] - table[side]) < 1);
  // The top of a cell that spans the table is the table's too, and would not say which row is meant.
  const spans = outer.includes('right') && outer.includes('left') && outer.length < 4;
  return (spans ? outer.slice(0, 2) : outer.length > 0 ? outer : sides).map((side) =>
    side === 'left' || side === 'right' ? { name: '', x: table[side], y } : { name: '', x, y: table[side] },
  );
}

/** Fills a size, around the origin. */
export function placeTable(grid: Grid, size: Size): { cells: Cell[]; ports: NodeGeometry['cells'] } {
  const whole = centredBox(size.width, size.height);
  const cells: Cell[] = [];
  const ports: NodeGeometry['cells'] = new Map();
  const place = ({ cells: own, columns, rows }: Grid, area: Box, ground?: string): void => {
    const [xs, ys] = [edgesOf(columns, area.left, area.right), edgesOf(rows, area.top, area.bottom)];
    for (const { cell, across, down, block, inner } of own) {
      const [left, right] = [xs[across.start], xs[across.start + across.count]];
      const box = { left, right, top: ys[down.start], bottom: ys[down.start + down.count] };
      const { text, port, align = 'center', bold, color = ground, textColor } = cell;
      if (port && !ports.has(port)) ports.set(port, { box, anchors: [] });
      if (inner) place(inner, box, color);
      else if (sizeOf(box).width > 0) cells.push({ box, text, block, align, bold, color, textColor });
    }
  };
  place(grid, whole);
  const boxes = [...ports.values()].map(({ box }) => box);
  for (const port of ports.values()) port.anchors = anchorsOf(port.box, whole, boxes);
  return { cells, ports: ports.size > 0 ? ports : undefined };
}

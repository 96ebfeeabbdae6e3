import { nameOf } from '../../../model/accessor.js';
import type { GraphNode } from '../../../model/graph.js';
import type { NodeStyle } from '../../styles.js';
import type { Theme } from '../../theme.js';
import type { StyleContext } from '../../item-style.js';
import { readRows } from './rows.js';
import { measureTable, placeTable } from './table.js';
import { paragraphsOf, WRAP_AT } from './text.js';

/** Gives a `table` its size, and returns its cells. */
export function fitTable(
  item: GraphNode,
  style: NodeStyle,
  theme: Theme,
  { color, report }: StyleContext,
): ReturnType<typeof placeTable> {
  const { nodeFont } = theme.values;
  const rows = readRows(item.data.rows, style.label.text, nameOf(item), color, report);
  const [plain, bold] = [nodeFont, { ...nodeFont, face: '600' }].map((font) =>
    theme.metrics(font, style.label.fontSize),
  );
  const grid = measureTable(rows, (cell) =>
    paragraphsOf(cell.text, cell.bold ? bold : plain, WRAP_AT.broken),
  );
  style.width = Math.max(item.width ?? 0, grid.width);
  style.height = Math.max(item.height ?? 0, grid.height);
  style.inside = { lines: [], width: 0, height: 0 };
  return placeTable(grid, style);
}

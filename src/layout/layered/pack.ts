/** Puts diagrams side by side in rows, so that together they suit the view. */
import { sizeOf, type Box, type Point, type Size } from '../../geometry/box.js';

/** Row widths to try, as multiples of that of a perfect packing. */
const WIDTHS = [0.7, 0.85, 1, 1.15, 1.3, 1.5, 1.8, 2.2, Infinity];

/** Fills rows from the left. A box goes under the one before it if both then fit the row's height. */
function fillRows(sizes: Size[], limit: number): Size & { corners: Point[] } {
  const corners: Point[] = [];
  const row = { top: 0, height: 0 };
  const column = { left: 0, width: 0, used: 0 };
  let width = 0;
  for (const size of sizes) {
    if (column.used + size.height > row.height || column.left + size.width > limit) {
      Object.assign(column, { left: column.left + column.width, width: 0, used: 0 });
      if (column.left > 0 && column.left + size.width > limit) {
        Object.assign(row, { top: row.top + row.height, height: 0 });
        column.left = 0;
      }
    }
    corners.push({ x: column.left, y: row.top + column.used });
    column.used += size.height;
    column.width = Math.max(column.width, size.width);
    row.height = Math.max(row.height, column.used);
    width = Math.max(width, column.left + column.width);
  }
  return { corners, width, height: row.top + row.height };
}

/** How far to move each box. They keep their order, but the largest comes first. */
export function packBoxes(boxes: Box[], gap: number, view: Size): Point[] {
  const sizes = boxes.map(sizeOf).map(({ width, height }) => ({ width: width + gap, height: height + gap }));
  // Boxes of about one height count as equal, so that a small change does not shuffle them.
  const tier = (index: number): number => Math.floor(Math.log2(sizes[index].height));
  const order = [...boxes.keys()].sort((a, b) => tier(b) - tier(a));
  const area = sizes.reduce((sum, { width, height }) => sum + width * height, 0);
  const widest = sizes.reduce((most, { width }) => Math.max(most, width), 0);
  const shrink = ({ width, height }: Size): number => Math.max(width / view.width, height / view.height);
  const { corners } = WIDTHS.map((factor) =>
    fillRows(
      order.map((index) => sizes[index]),
      Math.max(widest, factor * Math.sqrt((area * view.width) / view.height)),
    ),
  ).reduce((best, next) => (shrink(next) < shrink(best) ? next : best));
  const shifts: Point[] = [];
  order.forEach(
    (index, i) =>
      (shifts[index] = { x: corners[i].x - boxes[index].left, y: corners[i].y - boxes[index].top }),
  );
  return shifts;
}

/** The SVG of a table's cells. */
import { centreOf, round, sizeOf } from '../../geometry/box.js';
import type { Cell, NodeStyle } from '../../scene/styles.js';
import { CELL_PADDING } from '../../scene/marks/table.js';
import { createSvg, named } from '../dom.js';
import type { PageTheme } from '../theme/page-theme.js';
import { inkOn, textIn } from './figure.js';

export function tableParts(cells: Cell[], style: NodeStyle, theme: PageTheme): SVGElement[] {
  const ground = style.fill ? undefined : style.color;
  const rects = cells.map(({ box, color = 'none' }) => {
    const { width, height } = sizeOf(box);
    const place = { x: round(box.left), y: round(box.top), width: round(width), height: round(height) };
    return createSvg('rect', {
      ...named('node-cell'),
      ...place,
      fill: color,
      'stroke-opacity': 0.45,
      'stroke-width': 1,
    });
  });
  const texts = cells
    .filter(({ text }) => text.trim())
    .map(({ box, text, block, align, bold, color, textColor }) => {
      const ink = inkOn(color ?? ground, textColor ?? (color ? undefined : style.label.color), theme);
      const inner = { ...box, left: box.left + CELL_PADDING.x, right: box.right - CELL_PADDING.x };
      const element = textIn({ ...style.label, text, color: ink }, block, inner, centreOf(box).y, [align]);
      if (bold) element.style.fontWeight = '600';
      return element;
    });
  return [...rects, ...texts];
}

/** The SVG of a node that has a fitted shape. */
import type { TextBlock } from '../../geometry/body.js';
import { centreOf, round, sizeOf, type Box } from '../../geometry/box.js';
import type { TextAlign } from '../../model/data.js';
import type { Label } from '../../model/graph.js';
import { CELL_PADDING, type Cell, type FittedShape, type NodeStyle } from '../../scene/styles.js';
import { createSvg, named } from '../dom.js';
import { anchorOf, createLabel } from './text.js';
import type { PageTheme } from '../theme/page-theme.js';
import { legible } from '../../scene/colors.js';

const ANCHORS = { left: 'start', center: 'middle', right: 'end' } as const;
const SPACE = { left: '0', center: '0.14em', right: '0.28em' };

/** Text at a height, whose lines keep to the sides of a box or to its middle. */
function textIn(
  label: Label,
  block: TextBlock,
  { left, right }: Box,
  y: number,
  aligns: TextAlign[] = [],
): SVGTextElement {
  const text = createLabel('node-label', label, block);
  text.setAttribute('data-inside', '');
  text.setAttribute('transform', `translate(0,${round(y)})`);
  const lines = block.lines.length > 1 ? ([...text.children] as SVGElement[]) : [text];
  lines.forEach((line, index) => {
    const align = aligns[index] ?? aligns[0] ?? 'center';
    line.setAttribute('x', `${round({ left, center: (left + right) / 2, right }[align])}`);
    // The space that is kept at a break would push the line aside.
    if (line.textContent!.endsWith(' ') && !text.hasAttribute('direction'))
      line.setAttribute('dx', SPACE[align]);
    if (align !== 'center') line.style.textAnchor = anchorOf(text, ANCHORS[align]);
  });
  return text;
}

/** The colour of text on a fill, which is unset where that is the page's or a tint of it. */
function inkOn(fill: string | undefined, wanted: string | undefined, theme: PageTheme): string | undefined {
  return fill ? (wanted ?? theme.inkOn(fill)) : legible(theme, wanted, 'text');
}

function tableParts(cells: Cell[], style: NodeStyle, theme: PageTheme): SVGElement[] {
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

export function fittedParts(style: NodeStyle, fitted: FittedShape, theme: PageTheme): SVGElement[] {
  const { inside, label } = style;
  const { path, cells, aligns, labelY } = fitted;
  const dashes = { 'stroke-dasharray': fitted.dashes?.join(' ') || undefined, 'stroke-linejoin': 'round' };
  const parts: SVGElement[] = [
    createSvg('path', { part: 'node-shape', class: 'node-shape body', d: path, ...dashes }),
  ];
  if (cells) parts.push(...tableParts(cells, style, theme));
  // The cells' fills cover half of the table's outline, so that is drawn again.
  const detail = fitted.detail + (cells ? path : '');
  if (detail) parts.push(createSvg('path', { ...named('node-detail'), d: detail, fill: 'none', ...dashes }));
  if (inside && !cells) {
    const color = style.fill ? label.color : inkOn(style.color, label.color, theme);
    const box = { left: -inside.width / 2, right: inside.width / 2, top: 0, bottom: 0 };
    parts.push(textIn({ ...label, color }, inside, box, labelY, aligns));
  }
  return parts;
}

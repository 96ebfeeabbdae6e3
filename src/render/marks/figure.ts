/** The SVG of a node that has a figure. */
import type { TextBlock } from '../../geometry/body.js';
import { round, type Box } from '../../geometry/box.js';
import type { TextAlign } from '../../model/data.js';
import type { Label } from '../../model/graph.js';
import type { Cell, Figure, NodeStyle } from '../../scene/styles.js';
import { createSvg, named } from '../dom.js';
import { anchorOf, createLabel } from '../svg/text.js';
import type { PageTheme } from '../theme/page-theme.js';
import { legible } from './colors.js';

const ANCHORS = { left: 'start', center: 'middle', right: 'end' } as const;
const SPACE = { left: '0', center: '0.14em', right: '0.28em' };

/** Text at a height, whose lines keep to the sides of a box or to its middle. */
export function textIn(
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
export function inkOn(
  fill: string | undefined,
  wanted: string | undefined,
  theme: PageTheme,
): string | undefined {
  return fill ? (wanted ?? theme.inkOn(fill)) : legible(theme, wanted, 'text');
}

export function figureParts(
  style: NodeStyle,
  figure: Figure,
  theme: PageTheme,
  tableParts?: (cells: Cell[], style: NodeStyle, theme: PageTheme) => SVGElement[],
): SVGElement[] {
  const { inside, label } = style;
  const { path, cells, aligns, labelY } = figure;
  const dashes = { 'stroke-dasharray': figure.dashes?.join(' ') || undefined, 'stroke-linejoin': 'round' };
  const parts: SVGElement[] = [
    createSvg('path', { part: 'node-shape', class: 'node-shape body', d: path, ...dashes }),
  ];
  if (cells) parts.push(...tableParts!(cells, style, theme));
  // The cells' fills cover half of the table's outline, so that is drawn again.
  const detail = figure.detail + (cells ? path : '');
  if (detail) parts.push(createSvg('path', { ...named('node-detail'), d: detail, fill: 'none', ...dashes }));
  if (inside && !cells) {
    const color = style.fill ? label.color : inkOn(style.color, label.color, theme);
    const box = { left: -inside.width / 2, right: inside.width / 2, top: 0, bottom: 0 };
    parts.push(textIn({ ...label, color }, inside, box, labelY, aligns));
  }
  return parts;
}

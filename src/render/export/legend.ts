/** The legend, beside the picture. */
import type { Size } from '../../geometry/box.js';
import type { LegendSection } from '../../scene/legend.js';
import { createSvg, setAttributes } from '../dom.js';
import { drawGuide, GUIDE_WIDTH, heightOf } from '../legend-guide.js';
import { anchorOf, createLabel } from '../svg/text.js';
import type { PageTheme } from '../theme/page-theme.js';

const MARGIN = 24;
const ROW = 22;
const INDENT = 21;
const SECTION_GAP = 10;

/** `scale` is that of the items in the picture. */
export function drawLegend(
  sections: LegendSection[],
  theme: PageTheme,
  left: number,
  scale: number,
): { group: SVGGElement; size: Size } {
  const { nodeFont, text: fill } = theme.values;
  const group = createSvg('g', { 'font-family': nodeFont.family, 'font-size': nodeFont.size, fill });
  let [width, y] = [0, MARGIN];
  const add = (element: SVGElement, x: number, down: number): void => {
    element.setAttribute('transform', `translate(${left + x},${y + down})`);
    group.append(element);
  };
  const addRow = (part: string, text: string, x: number, face = '400'): void => {
    const label = createLabel(part, { text }, { lines: [text] });
    setAttributes(label, { 'text-anchor': anchorOf(label, 'start'), 'font-weight': face });
    add(label, x, ROW / 2);
    width = Math.max(width, x + theme.metrics({ ...nodeFont, face }).measure(text));
    y += ROW;
  };
  for (const { title, guide, entries } of sections) {
    if (title) addRow('legend-title', title, 0, '600');
    if (guide) {
      add(drawGuide(guide, theme, scale), 0, 0);
      [width, y] = [Math.max(width, GUIDE_WIDTH), y + heightOf(guide)];
    }
    for (const { swatch, label, count } of entries) {
      add(createSvg('path', swatch), 7, ROW / 2);
      addRow('legend-entry', `${label} (${count})`, INDENT);
    }
    y += SECTION_GAP;
  }
  return { group, size: { width: width && Math.ceil(width) + MARGIN, height: y - SECTION_GAP + MARGIN } };
}

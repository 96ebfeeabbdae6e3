/** The SVG of a label. */
import { LINE_HEIGHT, type TextBlock } from '../../geometry/body.js';
import { round } from '../../geometry/box.js';
import type { Label } from '../../model/graph.js';
import type { LabelSide } from '../../scene/items.js';
import { createSvg, named } from '../dom.js';

/** The baseline's depth below the middle of a line, in ems. */
const BASELINE = 0.35;

/** Text whose first letter is of a script that runs from right to left. */
const RIGHT_TO_LEFT = /^\P{L}*(?=\p{L})[\u0590-\u08ff\ufb1d-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** The `text-anchor` that puts a label's left end (`start`), middle or right end on its origin. */
export function anchorOf(text: Element, align: LabelSide['align']): string {
  return text.hasAttribute('direction') ? { start: 'end', middle: 'middle', end: 'start' }[align] : align;
}

/** A label whose lines are centred, from top to bottom, on the origin. */
export function createLabel(part: string, label: Label, { lines }: Pick<TextBlock, 'lines'>): SVGTextElement {
  const first = `${round(BASELINE - ((lines.length - 1) * LINE_HEIGHT) / 2)}em`;
  const direction = RIGHT_TO_LEFT.test(label.text) ? 'rtl' : undefined;
  const text = createSvg('text', { ...named(part), opacity: label.opacity, direction });
  if (lines.length === 1) {
    text.setAttribute('dy', first);
    text.textContent = lines[0];
  } else {
    let rest = label.text;
    lines.forEach((line, index) => {
      rest = rest.slice(rest.indexOf(line) + line.length);
      // The space at a break is kept, so that the text reads whole when it is copied or spoken.
      const space = /^\s/.test(rest) && index < lines.length - 1 ? ' ' : '';
      text.append(createSvg('tspan', { x: 0, dy: index ? `${LINE_HEIGHT}em` : first }, line + space));
    });
  }
  if (label.color) text.style.fill = label.color;
  if (label.borderColor) text.style.stroke = label.borderColor;
  if (label.fontSize) text.style.fontSize = `${label.fontSize}px`;
  return text;
}

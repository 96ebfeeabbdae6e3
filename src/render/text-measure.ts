import { wrapText, type Measure } from '../geometry/text.js';
import type { Font } from './theme.js';

export const LINE_HEIGHT = 1.2;
/** In ems: a label up to the first stays on one line, and a longer one is wrapped at the second. */
const [ONE_LINE, WRAP_AT] = [24, 18];
const MOST_LINES = 4;

let context: CanvasRenderingContext2D | undefined;
let currentFont = '';

/** Measures real text without laying out the page, so it also works while the element is hidden. */
export function measureIn({ size, face, family }: Font): Measure {
  const font = `${face} ${size}px ${family}`;
  return (text) => {
    context ??= document.createElement('canvas').getContext('2d')!;
    if (font !== currentFont) context.font = currentFont = font;
    return context.measureText(text).width;
  };
}

export interface TextBlock {
  lines: string[];
  width: number;
  height: number;
}

/** A label broken into lines. Given `width`, it keeps within that. */
export function textBlock(text: string, font: Font, width?: number, mostLines = MOST_LINES): TextBlock {
  const measure = measureIn(font);
  const lineHeight = font.size * LINE_HEIGHT;
  const whole = text.length < 200 && !text.includes('\n') ? measure(text) : Infinity;
  if (whole <= (width ?? ONE_LINE * font.size)) return { lines: [text], width: whole, height: lineHeight };
  const lines = wrapText(text, width ?? WRAP_AT * font.size, mostLines, measure);
  return { lines, width: Math.max(0, ...lines.map(measure)), height: lines.length * lineHeight };
}

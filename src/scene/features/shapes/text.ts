/** Text inside a shape or a cell. Its line breaks are kept, and none of it is cut. */
import { LINE_HEIGHT, type FontMetrics, type TextBlock } from '../../../geometry/body.js';
import { wrapText, WIDE } from '../../../geometry/text.js';
import type { TextAlign } from '../../../model/data.js';
import { choiceKind } from '../../../support/value-checks.js';

export const ALIGN = choiceKind<TextAlign>(['left', 'center', 'right']);
/** In ems: where lines wrap, and where they do in text that has line breaks of its own. */
export const WRAP_AT = { plain: 18, broken: 28 };
/** In ems. No line is longer, even where that splits a word. */
const LONGEST = 80;
/** Past this, a label is a document, and ends with an ellipsis. */
const MAX_LINES = 500;

export interface Paragraphs extends TextBlock {
  /** For each line, which of the text's own lines it is a part of. */
  sources: number[];
}

/** Wraps the lines that are more than a third wider than `ems`, between words. */
export function paragraphsOf(text: string, { fontSize, measure }: FontMetrics, ems = LONGEST): Paragraphs {
  const lines: string[] = [];
  const sources: number[] = [];
  const own = text.trim().split(/\r\n?|\n/);
  for (const [index, line] of own.entries()) {
    const left = MAX_LINES - lines.length;
    if (left === 0) break;
    const rest = left === 1 ? own.slice(index).join('\n') : line;
    const words = line.split(' ', MAX_LINES).filter((word) => !WIDE.test(word));
    const isShort = line.length < 1000 && measure(line) <= (ems * fontSize * 4) / 3;
    const wanted = isShort
      ? Infinity
      : Math.max(ems * fontSize, ...words.map((word) => measure(word.slice(0, 1000))));
    const wrapped = wrapText(rest, Math.min(wanted, LONGEST * fontSize), left, measure);
    for (const part of wrapped.length > 0 ? wrapped : ['']) {
      lines.push(part);
      sources.push(index);
    }
  }
  return {
    lines,
    sources,
    width: Math.max(0, ...lines.map(measure)),
    height: lines.length * LINE_HEIGHT * fontSize,
  };
}

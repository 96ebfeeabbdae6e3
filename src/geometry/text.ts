/** Fitting text to a width. Only as much of a text is looked at as can be shown. */

/** The width of a text on one line. */
export type TextWidth = (text: string) => number;

export const ELLIPSIS = '…';
export const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303fー\uff01-\uff60]/u;
/** Punctuation that must not start a line. */
const CLOSING = /[、。，．！？：；）」』】〉》ー,.!?:;)]/;
const OPENING = /[（「『【〈《(]/;
/** Text in which each code unit is a grapheme. */
const SIMPLE = /^[\n -\u02ff]*$/;
/** In code units. It ends the search in text that has no width. */
export const LONGEST_LINE = 4096;

let segmenter: Intl.Segmenter | undefined;

export function graphemes(text: string): string[] {
  if (SIMPLE.test(text) || !Intl.Segmenter) return [...text];
  segmenter ??= new Intl.Segmenter();
  const found: string[] = [];
  // Segmenting takes quadratic time in some engines, so it goes by pieces. A piece's end may be cut short.
  for (let start = 0, size = 256; start < text.length;) {
    const piece = Array.from(segmenter.segment(text.slice(start, start + size)), (part) => part.segment);
    if (start + size < text.length) piece.splice(-2);
    size = piece.length ? 256 : size * 2;
    for (const grapheme of piece) start += grapheme.length;
    found.push(...piece);
  }
  return found;
}

/** The first graphemes of a text, of which `count` fit with `end` after them. Fewer than all: it is cut. */
function head(text: string, width: number, measure: TextWidth, end = ''): { parts: string[]; count: number } {
  let size = 64;
  while (size < text.length && size < LONGEST_LINE && measure(text.slice(0, size)) <= width) size *= 2;
  // The margin lets the grapheme that straddles `size` be seen whole.
  const parts = graphemes(text.slice(0, size + 64));
  let count = 0;
  let most = text.length > size + 64 ? parts.length - 2 : parts.length;
  while (count < most) {
    const middle = Math.ceil((count + most) / 2);
    if (measure(parts.slice(0, middle).join('').trimEnd() + end) <= width) count = middle;
    else most = middle - 1;
  }
  return { parts, count };
}

function fits(text: string, width: number, measure: TextWidth): boolean {
  return text.length <= LONGEST_LINE && measure(text) <= width;
}

function cut(text: string, width: number, measure: TextWidth): string {
  const { parts, count } = head(text, width, measure, ELLIPSIS);
  return count || measure(ELLIPSIS) <= width ? parts.slice(0, count).join('').trimEnd() + ELLIPSIS : '';
}

/** One line no wider than `width`, which ends with an ellipsis when it is cut. */
export function fitText(text: string, width: number, measure: TextWidth): string {
  const line = text.replace(/[ \t\r\n]+/g, ' ').trim();
  return fits(line, width, measure) ? line : cut(line, width, measure);
}

function canBreak(before: string, after: string): boolean {
  if (before === ' ' || after === ' ') return true;
  if (CLOSING.test(after) || OPENING.test(before)) return false;
  return ((before === '/' || before === '-') && after !== before) || WIDE.test(before + after);
}

/** At most `maxLines` lines no wider than `width`. The last ends with an ellipsis when text is left over. */
export function wrapText(text: string, width: number, maxLines: number, measure: TextWidth): string[] {
  const lines: string[] = [];
  let rest = text
    .replace(/[ \t]+/g, ' ')
    .replace(/ ?(\r\n?|\n) ?/g, '\n')
    .trim();
  while (rest && lines.length + 1 <= maxLines) {
    const [paragraph] = rest.slice(0, LONGEST_LINE + 1).split('\n', 1);
    const isLast = lines.length + 2 > maxLines;
    const { parts, count } = head(paragraph, width, measure);
    const isWhole = count === parts.length;
    if (isLast ? !isWhole || paragraph.length < rest.length : !isWhole && count <= 0) {
      lines.push(cut(paragraph, width, measure));
      break;
    }
    let end = count;
    while (!isWhole && end && !canBreak(parts[end - 1], parts[end])) end--;
    const line = parts.slice(0, end || count).join('');
    lines.push(line.trimEnd());
    rest = rest.slice(line.length);
    if (rest[0] === '\n' || rest[0] === ' ') rest = rest.slice(1);
  }
  return lines;
}

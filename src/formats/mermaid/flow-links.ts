/** A link in a flowchart: its line, ends, length and label. */
import type { Edge } from './document.js';
import { readText } from './flow-nodes.js';
import { labelOf } from './labels.js';
import type { Scanner } from './scanner.js';

export type Arrow = Pick<Edge, 'id' | 'label' | 'head' | 'tail' | 'line' | 'length'>;

const LINK_ID = /([^\s"[\](){}|@]+)@(?![{"])/y;
const WHOLE = /([xo<]?)(?:(-{2,}|={2,})([xo>])|(-{3,}|={3,}|~{3,})|(-?\.+-)([xo>]?))/y;
const OPENING = /([xo<]?)(--|==|-\.)/y;
const CLOSINGS: Record<string, [search: string, example: string]> = {
  '--': ['--', '-->'],
  '==': ['==', '==>'],
  '-.': ['.-', '.->'],
};
const HEADS: Record<string, string> = { '>': 'arrow', o: 'dot', x: 'cross' };
/** As in Mermaid. */
const MAX_LENGTH = 10;

/** As in Mermaid, a mark at the start is drawn only if the end has the same, and otherwise adds to the length. */
function arrowOf(found: RegExpExecArray, start = found[1]): Arrow {
  const line = found[2] ?? found[4] ?? found[5];
  const head = HEADS[found[3] ?? found[6]];
  const tail = head && HEADS[start.replace('<', '>')] === head ? head : undefined;
  const dots = line.replaceAll('-', '').length;
  const length = line.includes('.') ? dots : line.length + (tail ? 0 : found[1].length) - (head ? 1 : 2);
  return {
    head,
    tail,
    line: line.includes('.') ? 'dashed' : line[0] === '=' ? 'thick' : line[0] === '~' ? 'hidden' : undefined,
    length: Math.min(length, MAX_LENGTH),
  };
}

/** Reads the rest of `-- label -->`. */
function readLabelled(scanner: Scanner, { 1: start, 2: open, index }: RegExpExecArray): Arrow {
  const [search, example] = CLOSINGS[open];
  const quoted = scanner.quoted() ?? '';
  const { text, at: from } = scanner;
  let end = text.indexOf(search, from);
  if (open === '-.') while (end > from && /[.-]/.test(text[end - 1]) && text[end] === '.') end--;
  scanner.at = Math.max(from, end);
  const found = end < 0 ? undefined : scanner.match(WHOLE);
  if (!found) throw scanner.unclosed(open, example, index);
  return { ...arrowOf(found, start), label: labelOf((quoted + text.slice(from, end)).trim()) };
}

/** Reads a link, if one comes next. It may start on a later line. */
export function readArrow(scanner: Scanner): Arrow | undefined {
  const before = scanner.at;
  const offset = scanner.skipBlank();
  const isSameLine = !scanner.text.slice(before, offset).includes('\n');
  // Without spaces, what follows on this line may be the whole rest of a chain.
  const id = isSameLine && offset > before ? scanner.match(LINK_ID)?.[1] : undefined;
  const whole = scanner.match(WHOLE);
  const opening = whole ? undefined : scanner.match(OPENING);
  // At the start of a line, `o-->b` and `x --> b` name a node.
  const startsWithNode = !isSameLine && /[xo]/.test(scanner.text[offset]) && !whole?.[0].endsWith(whole[1]);
  if ((!whole && !opening) || startsWithNode) {
    scanner.at = before;
    return undefined;
  }
  const arrow = whole ? arrowOf(whole) : readLabelled(scanner, opening!);
  if (scanner.match(/\s*\|/y)) arrow.label = labelOf(readText(scanner, '|', ['|']).text);
  return { ...arrow, id };
}

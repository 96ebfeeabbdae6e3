/** A node in a flowchart: its id, the brackets around its label, and its properties. */
import type { Fields } from '../../model/data.js';
import { quote } from '../../support/problems.js';
import type { MermaidDocument, Vertex } from './document.js';
import { iconOf, labelOf } from './labels.js';
import type { Scanner } from './scanner.js';
import { isShape } from './shapes.js';

/** A hyphen is part of an id unless it starts a link. */
export const ID = /(?!")(?:[\w!"#$&'*+.`?\\/,]|%(?!%)|:(?!::)|-(?![->.])|[^\s -~])+/y;

/** For each opening bracket, the shape that each closing one gives. */
const BRACKETS: Record<string, Record<string, string>> = {
  '(((': { ')))': 'double-circle' },
  '((': { '))': 'circle' },
  '([': { '])': 'stadium' },
  '(-': { '-)': 'ellipse' },
  '(': { ')': 'rounded' },
  '[[': { ']]': 'subroutine' },
  '[(': { ')]': 'cylinder' },
  '[/': { '/]': 'lean-right', '\\]': 'trapezoid' },
  '[\\': { '\\]': 'lean-left', '/]': 'inv-trapezoid' },
  '[': { ']': 'rect' },
  '{{': { '}}': 'hexagon' },
  '{': { '}': 'diamond' },
  '>': { ']': 'odd' },
};
const OPENING = /\(\(\(|\([([-]?|\[[[(/\\]?|\{\{?|>/y;
const PLAIN_TEXT = /[^[\](){}|"]*/y;
/** Between slashes, bars and quotes are text too. */
const SLANTED_TEXT = /[^[\](){}]*/y;

/** Reads a label whose opening bracket has been passed, and the closing bracket. */
export function readText(
  scanner: Scanner,
  open: string,
  closings: string[],
): { text: string; close: string } {
  const start = scanner.at - open.length;
  const quoted = scanner.match(/\s*(?=")/y) ? scanner.quoted() : '';
  const from = scanner.at;
  scanner.match(/[/\\]/.test(open) ? SLANTED_TEXT : PLAIN_TEXT);
  for (const close of closings) {
    // The slash or hyphen of a closing bracket has been taken for text.
    const end = scanner.at - Number(/^[-/\\]/.test(close));
    if (end < from || !scanner.text.startsWith(close, end)) continue;
    scanner.at = end + close.length;
    return { text: (quoted + scanner.text.slice(from, end)).trim(), close };
  }
  if (scanner.isAtEnd || scanner.text.slice(from, scanner.at).includes('\n'))
    throw scanner.unclosed(open, closings[0], start);
  const advice = 'Put a label with brackets or bars in quotes, and write a quote in it as #quot;.';
  throw scanner.unexpected(quote(closings[0]), advice);
}

function setLabel(vertex: Vertex, written: string, isMarkdown?: boolean): void {
  vertex.label = labelOf(written, isMarkdown);
  const icon = iconOf(written);
  if (icon) vertex.fields.icon = icon;
}

/** Reads the brackets after an id, if some come next. */
export function readShape(scanner: Scanner, vertex: Vertex): void {
  const open = scanner.match(OPENING)?.[0];
  if (!open) return;
  if (open === '[') scanner.match(/\|\w+:\w+\|/y);
  const { text, close } = readText(scanner, open, Object.keys(BRACKETS[open]));
  vertex.shape = BRACKETS[open][close];
  setLabel(vertex, text);
}

/** Applies an `@{ … }`. The keys that are not honoured go to the field `properties`. */
export function setProperties(
  diagram: MermaidDocument,
  vertex: Vertex,
  properties: Fields,
  offset: number,
): void {
  const { shape, label, img, view, ...rest } = properties;
  if (shape !== undefined && isShape(String(shape))) vertex.shape = String(shape);
  else if (shape !== undefined)
    diagram.draft.warn('invalid-value', `Mermaid has no shape ${quote(shape)}. A box is drawn.`, offset);
  if (label !== undefined) setLabel(vertex, String(label), (rest.labelType ?? 'markdown') === 'markdown');
  if (img) vertex.fields.image = img;
  if (view === 'collapsed') vertex.fields.collapsed = true;
  if (Object.keys(rest).length > 0) Object.assign((vertex.fields.properties ??= {}) as Fields, rest);
}

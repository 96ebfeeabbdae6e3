/** DOT's labels as lines of text. */
import { decodeAllEntities } from '../shared/entities.js';
import { htmlToText, tidyLines } from '../shared/text.js';
import type { Value } from './tokens.js';

/** What `\N`, `\G`, `\E`, `\T` and `\H` stand for. */
export type Names = Partial<Record<string, string>>;

export type Align = 'left' | 'center' | 'right';

export interface Line {
  text: string;
  align?: Align;
}

export interface Cell {
  text?: string;
  port?: string;
  colSpan?: number;
  rowSpan?: number;
  color?: string;
  textColor?: string;
  align?: Align;
  bold?: boolean;
  rows?: Cell[][];
}

/** What a label holds: lines of text, or a table. */
export interface Content extends Pick<Cell, 'rows' | 'port' | 'textColor' | 'bold'> {
  lines: Line[];
  borderColor?: string;
}

const LINE_ENDS: Partial<Record<string, Align>> = { n: 'center', l: 'left', r: 'right' };

export function withNames(text: string, names: Names): string {
  return text.replace(/\\([NGETH])/g, (whole, letter: string) => names[letter] ?? whole);
}

/** Decodes entities, and leaves out empty lines and the space around each line. */
export function finishLines(lines: Line[]): Line[] {
  return lines.flatMap(({ text, align }) => {
    const tidy = tidyLines(decodeAllEntities(text));
    return tidy ? tidy.split('\n').map((line) => ({ text: line, align })) : [];
  });
}

/** The lines of a quoted label. The escape that ends a line says how it is aligned. */
export function linesOf(label: string, names: Names): Line[] {
  const lines: Line[] = [{ text: '' }];
  for (const [part, escaped] of label.matchAll(/\\([^])|\n|[^\\\n]+|\\/g)) {
    const line = lines[lines.length - 1];
    line.align = part === '\n' ? 'center' : LINE_ENDS[escaped];
    if (line.align) lines.push({ text: '' });
    else line.text += escaped ? (names[escaped] ?? escaped) : part;
  }
  return finishLines(lines);
}

export function joinLines(lines: Line[]): string {
  return lines.map(({ text }) => text).join('\n');
}

/** One alignment where the lines agree, else one for each. Undefined where all are centred. */
export function alignOf(lines: Line[]): Align | Align[] | undefined {
  const aligns = lines.map(({ align = 'center' }) => align);
  if (new Set(aligns).size > 1) return aligns;
  return aligns[0] === 'center' ? undefined : aligns[0];
}

/** A cell has one alignment, which is that of its last aligned line. */
export function cellOf({ lines, rows, port, textColor, bold }: Content): Cell {
  if (rows) return { rows, port };
  const align = lines.filter((line) => line.align && line.align !== 'center').pop()?.align;
  return { text: joinLines(lines), port, align, textColor, bold };
}

export function plainLabel({ text, isHtml }: Value, names: Names): string {
  return isHtml ? withNames(htmlToText(text, decodeAllEntities), names) : joinLines(linesOf(text, names));
}

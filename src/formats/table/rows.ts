/** Splits a table into rows of trimmed cells, each with its line. */
import { dsvFormat } from 'd3-dsv';
import { checkLimit } from '../../support/limits.js';
import { locator, syntaxError } from '../locate.js';

export interface Row {
  cells: string[];
  line: number;
  isComment?: boolean;
  /** Marks the cells that a workbook stores as numbers or errors. Such a number has a decimal point in any locale. */
  isTyped?: boolean[];
  /** The `{'weight': 2}` that ends a line of a NetworkX edge list. */
  dictionary?: string;
}

/** Stands for any run of spaces and tabs. */
export const WHITESPACE = ' ';
/** A title, a header and comments are rows too, but no links. */
const SPARE_ROWS = 1000;
/** What stands around a table that was copied out of Markdown. */
const FENCE = /^```\w*$/;

function closingQuote(text: string, opening: number): number {
  let index = text.indexOf('"', opening + 1);
  while (index > 0 && text[index + 1] === '"') index = text.indexOf('"', index + 2);
  return index;
}

/**
 * d3-dsv takes quotes on trust: it splits a padded `"a, b"`, cuts `"Al" Jones` short, and lets an open quote
 * swallow the file. This rewrites the first two into standard form, and refuses the last unless `isLenient`.
 */
function tidyQuotes(text: string, delimiter: string, isLenient: boolean): string {
  if (!text.includes('"')) return text;
  const [stops, padding] = [
    `\\n${delimiter.replace(/[\]\\^-]/, '\\$&')}`,
    delimiter === '\t' ? '[ \xa0]*' : '[ \xa0\t]*',
  ];
  const opening = new RegExp(`(^|[${stops}])${padding}"`, 'g');
  const cellEnd = new RegExp(`${padding}(?=[${stops}]|$)`, 'y');
  const bareCell = new RegExp(`[^${stops}]*`, 'y');
  const pieces: string[] = [];
  let copied = 0;
  for (let match; (match = opening.exec(text));) {
    const [start, quote] = [match.index + match[1].length, opening.lastIndex - 1];
    const close = closingQuote(text, quote);
    cellEnd.lastIndex = close + 1;
    let cell = text.slice(quote, close + 1);
    if (close > 0 && cellEnd.test(text)) opening.lastIndex = cellEnd.lastIndex;
    else if (isLenient || delimiter === '\t' || (close > 0 && !cell.includes('\n'))) {
      bareCell.lastIndex = quote;
      cell = `"${bareCell.exec(text)![0].replaceAll('"', '""')}"`;
      opening.lastIndex = bareCell.lastIndex;
    } else throw syntaxError(text, quote, 'CSV syntax error: the quote that opens this cell is not closed.');
    if (cell.length === opening.lastIndex - start) continue;
    pieces.push(text.slice(copied, start), cell);
    copied = opening.lastIndex;
  }
  return pieces.join('') + text.slice(copied);
}

function delimitedRows(text: string, delimiter: string, isLenient: boolean): Row[] {
  const rows: Row[] = [];
  const locate = locator(text);
  const quoted = new Set(Array.from(text.matchAll(/^ *"[#%]/gm), ({ index }) => locate(index).line));
  let next = 1;
  dsvFormat(delimiter).parseRows(tidyQuotes(text, delimiter, isLenient), (raw) => {
    const line = next++;
    const cells = raw.map((cell) => {
      if (cell.includes('\n')) next += cell.split('\n').length - 1;
      return cell.trim();
    });
    if (!cells.some(Boolean) || (cells.length === 1 && FENCE.test(cells[0]))) return null;
    // `#graphs,#data` is a link between two hashtags.
    const isComment =
      /^[#%]/.test(cells[0]) &&
      ((/^(.\s|##|%%)/.test(cells[0]) && !quoted.has(line)) || !cells.slice(1).some(Boolean));
    checkLimit('links', rows.push({ cells, line, isComment }) - SPARE_ROWS);
    return null;
  });
  return rows;
}

function spacedRow(content: string, line: number): Row {
  if (!/["{#%]/.test(content)) return { cells: content.split(/[ \t]+/), line };
  if (/^[#%]/.test(content) && !/^#[^\s#]+\s+#[^\s#]/.test(content)) {
    return { cells: content.replace(/^[#%]+\s*/, '').split(/\s+/), line, isComment: true };
  }
  const row: Row = { cells: [], line };
  for (const { 0: word, 1: quoted, index } of content.matchAll(/"([^"]*)"(?!\S)|\S+/g)) {
    const isPastEnds = row.cells.length >= 2;
    if (isPastEnds && word[0] === '{') row.dictionary = content.slice(index);
    if (isPastEnds && (word[0] === '{' || word[0] === '#')) break;
    row.cells.push(quoted ?? word);
  }
  return row;
}

function spacedRows(text: string): Row[] {
  const rows: Row[] = [];
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = text.indexOf('\n', start) >>> 0;
    const content = text.slice(start, end).trim();
    if (content && !FENCE.test(content))
      checkLimit('links', rows.push(spacedRow(content, line)) - SPARE_ROWS);
    start = end + 1;
  }
  return rows;
}

/** Empty rows are left out. */
export function splitRows(text: string, delimiter: string, isLenient = false): Row[] {
  return delimiter === WHITESPACE ? spacedRows(text) : delimitedRows(text, delimiter, isLenient);
}

export function withoutColumns(row: Row, count: number): Row {
  return { ...row, cells: row.cells.slice(count), isTyped: row.isTyped?.slice(count) };
}

export function filledCount({ cells }: Row): number {
  return cells.filter(Boolean).length;
}

/** The most common number of cells in a row, and the share of rows that have it. */
export function usualWidth(rows: readonly Row[]): { width: number; share: number } {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  const [width, count] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0];
  return { width, share: count / (rows.length || 1) };
}

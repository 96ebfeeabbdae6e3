/** Finds a table's delimiter and its header. */
import type { Problem } from '../../support/problems.js';
import { extensionOf } from '../place.js';
import type { ReadOptions } from '../types.js';
import { splitRows, usualWidth, WHITESPACE, withoutColumns, type Row } from './rows.js';

export interface Table {
  delimiter: string;
  /** Without comments. */
  rows: Row[];
  /** The comments above the first row. */
  comments: Row[];
  laterComments?: Row[];
  /** Whether the first row is the header, if the format itself tells. */
  hasHeader?: boolean;
  /** What to report if the table is used. */
  problem?: Problem;
}

/** Tells whether a row is the header. `rows` are all the table's rows. */
export type HeaderTest = (row: Row, rows: readonly Row[]) => boolean;

const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE = { characters: 65_536, rows: 200 };
/** How many rows a title and notes above the header may take. */
const MAX_TITLE_ROWS = 30;

/** Sorts out the comments, and cuts off empty columns at the left, since a sheet's table need not start in column A. */
export function tableOfRows(all: Row[], delimiter: string): Table {
  const first = all.findIndex((row) => !row.isComment) >>> 0;
  const whole = all.filter((row) => !row.isComment);
  const margin = whole.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  const rows = margin > 0 ? whole.map((row) => withoutColumns(row, margin)) : whole;
  const laterComments = all.filter((row, index) => row.isComment && index > first);
  return { delimiter, rows, comments: all.slice(0, first), laterComments };
}

function tableOf(text: string, delimiter: string, isSample = false): Table {
  const table = tableOfRows(splitRows(text, delimiter, isSample), delimiter);
  return isSample ? { ...table, rows: table.rows.slice(0, SAMPLE.rows) } : table;
}

/** The header and the rows below it. The header may be a comment, as in `# source target`. */
export function findHeader(table: Table, isHeader: HeaderTest): { header: Row; body: Row[] } | undefined {
  const { rows, comments, delimiter } = table;
  const sample = rows.slice(0, SAMPLE.rows);
  // Split at spaces, a title such as "Flights from A to B" would pass for a header but for its width.
  // The one cell that rows may have over their header is R's row number.
  const fits = (row: Row, below: Row[]): boolean => {
    if ((delimiter !== WHITESPACE && !row.isComment) || below.length === 0) return true;
    const surplus = usualWidth(below).width - row.cells.length;
    return surplus === 0 || (surplus === 1 && !row.isComment && below[0].cells[0] === '1');
  };
  const index = rows
    .slice(0, MAX_TITLE_ROWS)
    .findIndex((row, at) => isHeader(row, sample) && fits(row, sample.slice(at + 1)));
  if (index >= 0) return { header: rows[index], body: rows.slice(index + 1) };
  const comment = comments
    .slice(-MAX_TITLE_ROWS)
    .findLast((row) => isHeader(row, sample) && fits(row, sample));
  return comment && { header: comment, body: rows };
}

/** `csv`, `tsv` or `edgelist`, where the options or the file's name say so. */
export function statedKind({ format, name }: ReadOptions): string | undefined {
  const word = format || extensionOf(name);
  return word === 'edges' ? 'edgelist' : /^(csv|tsv|edgelist)$/.test(word) ? word : undefined;
}

function delimiterOf(text: string, isHeader: HeaderTest, options: ReadOptions): string {
  const start = text.replace(/^\s*\n/, '').slice(0, 16 * SAMPLE.characters);
  const sample = start.slice(0, start.indexOf('\n', SAMPLE.characters) >>> 0);
  const candidates = DELIMITERS.filter((delimiter) => sample.includes(delimiter)).map((delimiter) => {
    const table = tableOf(sample, delimiter, true);
    const { width, share } = usualWidth(table.rows);
    const split = table.rows.filter(({ cells }) => cells.length > 1).length / table.rows.length;
    const found = findHeader(table, isHeader)?.header;
    const hasHeader = found !== undefined && found.cells.length > 1;
    const score = Number(hasHeader) * 2 + (split > 0.5 ? split + share : 0);
    return { delimiter, hasHeader, score, width: delimiter === '\t' ? Infinity : width };
  });
  const [best] = candidates
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score || b.width - a.width);
  if (best?.hasHeader) return best.delimiter;

  const spaced = tableOf(sample, WHITESPACE, true);
  const isEdge = ({ cells, dictionary }: Row): boolean =>
    dictionary !== undefined || (cells.length > 1 && cells.every((cell) => /^[+-]?\d[\d.e+-]*$/i.test(cell)));
  const hasDecimalComma = ({ cells }: Row): boolean =>
    cells.length === 3 && /^[^,;]* -?\d+(,\d+)?$/.test(cells.join(' '));
  if (spaced.rows.every(isEdge) || (best?.delimiter === ',' && spaced.rows.every(hasDecimalComma)))
    return WHITESPACE;
  if (best) return best.delimiter;
  // A column of names such as "Ann Lee" is not a list of links.
  const isDelimited = /sv$/.test(statedKind(options) ?? '');
  const header = findHeader(spaced, isHeader)?.header;
  // In lists of neighbours, most rows may be a lone name.
  const isUnspaced = options.format === 'adjlist' || spaced.rows.every(({ cells }) => cells.length === 1);
  if (!header && isUnspaced && candidates.length > 0) return candidates[0].delimiter;
  return (header ? header.cells.length === 1 : isDelimited) ? ',' : WHITESPACE;
}

/** Text in a page is indented, perhaps with tabs. */
function dedent(text: string): string {
  const indent = /^(?:[ \t]*\n)*([ \t]*)/.exec(text.slice(0, SAMPLE.characters))![1];
  if (!indent.includes('\t') || new RegExp(`^(?!${indent})[ \\t]*\\S`, 'm').test(text)) return text;
  return text.replace(new RegExp(`^${indent}`, 'gm'), '');
}

export function readTable(source: string, isHeader: HeaderTest, options: ReadOptions): Table {
  // Excel's hint. Its line stays, empty, so that the others keep their numbers.
  const [hint = '', stated] =
    /^\s*"?sep=(.)"?[,;\t ]*$/im.exec(source.slice(0, 200).match(/^\s*.*/)![0]) ?? [];
  const text = dedent(hint.replace(/[^\n]/g, '') + source.slice(hint.length));
  return tableOf(text, stated ?? delimiterOf(text, isHeader, options));
}

/** The cells of one worksheet, as the rows that it would have in a CSV file. */
import { GraphError, warning, type Problem } from '../../support/problems.js';
import { eachInSteps, type Steps } from '../../support/slices.js';
import { FIELD_SIZE, type Expansion } from '../shared/expansion.js';
import { isError } from '../table/numbers.js';
import type { Row } from '../table/rows.js';
import { isStringPart, tidyString, type Book } from './book.js';
import { shortDate, timeText } from './dates.js';
import { attribute, eachElement, type Visit } from './parts.js';
import type { Zip } from './zip.js';

/** What the sheets of one workbook have taken so far. */
export interface Usage {
  expansion: Expansion;
  cells: number;
}

/** The first two are the size of Excel's grid. */
const MAX = { rows: 1_048_576, columns: 16_384, cells: 25_000_000 };

const [addressOf, typeOf, styleOf, rangeOf] = ['r', 't', 's', 'ref'].map(attribute);

/** Counted from 1. It is 0 for an address without letters. */
function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address[at] >= 'A'; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  return column;
}

function lettersOf(column: number): string {
  const letter = String.fromCharCode(65 + ((column - 1) % 26));
  return column > 26 ? lettersOf(Math.floor((column - 1) / 26)) + letter : letter;
}

function checkSize(limit: keyof typeof MAX, amount: number, advice = ''): void {
  if (amount <= MAX[limit]) return;
  const message = `The workbook has more than the limit of ${MAX[limit].toLocaleString('en')} ${limit}.${advice}`;
  throw new GraphError('limit-bytes', message);
}

/** A formula's cell. `row` gets its number only when it ends. */
interface Formula {
  row: Row;
  column: number;
  result?: string;
}

export class Sheet {
  readonly rows: Row[] = [];
  private readonly indexByLine = new Map<number, number>();
  /** The formulas that have no saved result, or 0. */
  private readonly doubtful: Formula[] = [];
  private hasResults = false;
  private width = 0;
  private line = 0;
  /** The row and the cell that are being read. */
  private row: Row = { cells: [], line: 0 };
  private column = 0;
  private value?: string;
  private isFormula = false;

  constructor(
    private readonly book: Book,
    private readonly usage: Usage,
  ) {}

  *read(zip: Zip, path: string): Steps {
    yield* eachElement(zip, path, this.visit);
    const { rows, width } = this;
    yield* eachInSteps(rows, (row) => {
      const cells = new Array<string>(width).fill('');
      for (const column of Object.keys(row.cells)) cells[Number(column)] = row.cells[Number(column)];
      row.cells = cells;
    });
  }

  /** Libraries that write formulas do not calculate them. They save no result, or 0 for every one. */
  get problem(): Problem | undefined {
    const areZerosFalse = this.book.isUncalculated && !this.hasResults;
    const unsaved = this.doubtful.filter(({ result }) => result === undefined || areZerosFalse);
    if (unsaved.length === 0) return undefined;
    const [{ row, column, result }] = unsaved;
    const others = unsaved.length > 1 ? `, like ${unsaved.length - 1} more` : '';
    const state = result ? 'seems not to have been calculated' : 'has no saved result';
    const message = `The formula in ${lettersOf(column)}${row.line} ${state}${others}. It is read as ${result ?? 'empty'}. Open the workbook in a spreadsheet program, and save it again.`;
    return warning('unsaved-formula', message, { line: row.line });
  }

  private readonly visit: Visit = (name, tag, text, parent) => {
    if (name === 'c') this.endCell(tag);
    else if (name === 'v') this.value = text;
    else if (name === 'row' && parent === 'sheetData') this.endRow(tag);
    else if (name === 'f' && parent === 'c') this.isFormula = true;
    else if (isStringPart(name, parent)) this.value = (this.value ?? '') + text;
    else if (name === 'mergeCell') this.merge(rangeOf(tag) ?? '');
  };

  private endCell(tag: string): void {
    const { row, value, isFormula } = this;
    const column = columnOf(addressOf(tag) ?? '') || this.column + 1;
    checkSize('columns', column);
    [this.column, this.value, this.isFormula] = [column, undefined, false];
    if (!value && !isFormula) return;
    const type = typeOf(tag) ?? 'n';
    if (isFormula) {
      // Only text can be empty.
      const result = type === 'str' ? value : value || undefined;
      if (result === undefined || result === '0') this.doubtful.push({ row, column, result });
      else this.hasResults = true;
    }
    if (!value) return;
    if (type === 'n') return this.addNumber(value.trim(), Number(styleOf(tag) ?? 0));
    const text = this.textOf(value, type);
    if (text) row.cells[column - 1] = text;
    if (type === 'e' && isError(text)) (row.isTyped ??= [])[column - 1] = true;
  }

  private textOf(value: string, type: string): string {
    if (type === 'b') return String(/1|true/.test(value));
    if (type === 'd') return shortDate(value);
    if (type !== 's') return tidyString(value);
    const text = this.book.strings[Number(value)];
    if (text === undefined) throw new Error(`the shared string ${value} is missing`);
    this.usage.expansion.charge(text.length, 'shared strings');
    return text;
  }

  private addNumber(value: string, style: number): void {
    const { row, column, book } = this;
    const [number, format] = [Number(value), book.formats[style]];
    const time = format && timeText(number, format, book.epoch);
    // Excel shows 15 digits, and stores 0.1 + 0.2 with 17.
    const isRounded = Number.isFinite(number) && !/^-?\d+$/.test(value);
    row.cells[column - 1] = time ?? (isRounded ? String(Number(number.toPrecision(15))) : value);
    if (!time && Number.isFinite(number)) (row.isTyped ??= [])[column - 1] = true;
  }

  private endRow(tag: string): void {
    const { row, rows } = this;
    row.line = this.line = Number(addressOf(tag)) || this.line + 1;
    checkSize('rows', row.line);
    if (row.cells.length > 0) {
      this.indexByLine.set(row.line, rows.length);
      this.grow(row);
    }
    [this.row, this.column] = [{ cells: [], line: 0 }, 0];
  }

  /** Every row is as wide as the widest. */
  private grow(row: Row): void {
    const { rows, usage } = this;
    const before = rows.length * this.width;
    this.width = Math.max(this.width, row.cells.length);
    const added = rows.push(row) * this.width - before;
    const extent = `up to ${lettersOf(this.width)}${row.line}`;
    checkSize('cells', (usage.cells += added), ` The empty cells ${extent} count too.`);
    usage.expansion.charge(added, `empty cells ${extent}`);
  }

  /** A merged cell belongs to each row that it spans. One that spans columns, as a title does, stays in the first. */
  private merge(range: string): void {
    const { rows } = this;
    const [, top, bottom] = (/(\d+):\D+(\d+)/.exec(range) ?? []).map(Number);
    const [first, column] = [this.indexByLine.get(top), columnOf(range) - 1];
    const text = first !== undefined && rows[first].cells[column];
    if (!text) return;
    for (let index = first + 1; rows[index]?.line <= bottom; index++) {
      this.usage.expansion.charge(FIELD_SIZE + text.length, 'merged cells');
      rows[index].cells[column] = text;
      (rows[index].isTyped ??= [])[column] = rows[first].isTyped?.[column] ?? false;
    }
  }
}

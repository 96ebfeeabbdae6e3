/** Names and types for a table's columns, and its rows as items. */
import type { Fields } from '../../model/data.js';
import { IdMaker } from '../../model/identity.js';
import { setField } from '../../support/plain.js';
import { GraphError, quote, warning } from '../../support/problems.js';
import { isBreak, type Steps } from '../../support/slices.js';
import { plainName } from '../shared/ends.js';
import type { ReadContext } from '../types.js';
import { isError, isMissing, isNumberWith, numberWith, type Mark } from './numbers.js';
import { withoutColumns, type Row } from './rows.js';

export interface Columns {
  /** As the header has them. */
  names: string[];
  body: Row[];
  delimiter: string;
  /** The column of a node table's ids, where that is settled. */
  idColumn?: number;
  /** The columns that stay text, whatever they hold. */
  textColumns?: number[];
}

/** A column with one of these names, in any letter case, is that field. */
const TEXT_FIELDS = 'id label name type template cluster clusterId parent color borderColor tooltip'.split(
  ' ',
);
const OTHER_FIELDS =
  'weight value group size x y fx fy focus radius scale width height shape borderWidth opacity image href ' +
  'directed distance length strength curvature dashPattern';
const FIELDS = new Map(
  [...TEXT_FIELDS, ...OTHER_FIELDS.split(' ')].map((name) => [name.toLowerCase(), name]),
);

/** The field for each column. `roles` gives the columns that are an id or a link end. */
export function fieldNames(names: readonly string[], roles: ReadonlyMap<number, string>): string[] {
  const maker = new IdMaker(new Set(roles.values()));
  return names.map((written, index) => {
    const name = written.replace(/^[#%]\s*/, '');
    const known = /^[\w :]+$/.test(name) ? FIELDS.get(plainName(name)) : undefined;
    return roles.get(index) ?? maker.make(known ?? (name || `column${index + 1}`)).replace(/#(\d+)$/, '_$1');
  });
}

/** In a column for one of these, a stray word is a mistake in that cell, and the others are still numbers. */
export const MEASURES = ['weight', 'x', 'y', 'fx', 'fy', 'size', 'radius'];

/** What kinds of value a column holds. */
class Survey {
  /** The first number that has a dot or a comma. */
  marked?: { cell: string; line: number };
  private readonly counts = { '.': 0, ',': 0, flags: 0, all: 0 };

  constructor(private readonly isMeasure: boolean) {}

  add(cell: string, line: number, isTyped = false): void {
    if (isMissing(cell) || isError(cell)) return;
    const { counts } = this;
    const [withDot, withComma] = [isTyped || isNumberWith('.', cell), isTyped || isNumberWith(',', cell)];
    counts.all++;
    if (withDot) counts['.']++;
    if (withComma) counts[',']++;
    if (!withDot && !withComma) counts.flags += Number(/^(true|false)$/i.test(cell));
    else if (!this.marked && !isTyped && /[.,]/.test(cell)) this.marked = { cell, line };
  }

  get isFlag(): boolean {
    return this.counts.all > 0 && this.counts.flags === this.counts.all;
  }

  /** The decimal marks with which the column is one of numbers. */
  get marks(): Mark[] {
    const { counts } = this;
    const needed = Math.max(1, counts['.'], counts[','], counts.all / (this.isMeasure ? 2 : 1));
    return (['.', ','] as const).filter((mark) => counts[mark] >= needed);
  }
}

function givenMark({ options: { decimal } }: ReadContext): Mark | undefined {
  if (!decimal || decimal === '.' || decimal === ',') return (decimal || undefined) as Mark | undefined;
  throw new GraphError(
    'invalid-value',
    `decimal is ${quote(decimal)}, but must be "." or ",".`,
    'attribute decimal',
  );
}

type Convert = (cell: string, line: number, isTyped?: boolean) => unknown;

function reportError(cell: string, field: string, line: number, { report }: ReadContext): undefined {
  const outcome = /^(source|target)$/.test(field) ? 'The link lacks this end' : 'It is read as empty';
  const message = `The ${field} ${quote(cell)} is a spreadsheet's error value. ${outcome}.`;
  report(warning('error-cell', message, { line }));
}

function converters(
  { body, delimiter, textColumns }: Columns,
  fields: string[],
  context: ReadContext,
): Convert[] {
  const isText = (field: string): boolean =>
    field === 'source' || field === 'target' || TEXT_FIELDS.includes(field);
  const surveys = fields.map((field, column) =>
    isText(field) || textColumns?.includes(column) ? undefined : new Survey(MEASURES.includes(field)),
  );
  for (const { cells, line, isTyped } of body)
    cells.forEach((cell, column) => cell && surveys[column]?.add(cell, line, isTyped?.[column]));
  const proved = new Set(surveys.flatMap((column) => (column?.marks.length === 1 ? column.marks : [])));
  const stated = givenMark(context);
  const tableMark = stated ?? (proved.size === 1 ? [...proved][0] : undefined);

  /** 1,234 is a number with either mark. The rest of the table may tell which is meant. */
  const markOf = ({ marks, marked }: Survey, field: string): Mark | undefined => {
    if (marks.length < 2 || !marked) return marks[0];
    if (tableMark) return tableMark;
    const mark = marked.cell.includes('.') ? '.' : ',';
    if ((mark === ',') === (delimiter === ';')) return mark;
    const outcome = mark === '.' ? 'It is read as a decimal' : 'The column is kept as text';
    const message = `In the column ${quote(field)}, ${quote(marked.cell)} may have a decimal mark or a thousands separator. ${outcome}. To choose, set decimal to "." or ",".`;
    context.report(warning('ambiguous-number', message, { line: marked.line }));
    return mark === '.' ? mark : undefined;
  };

  return surveys.map((column, index): Convert => {
    const field = fields[index];
    const mark = column && markOf(column, field);
    const isOfNumbers = !!column?.marks.length;
    return (cell, line, isTyped) => {
      // As text among numbers, #N/A is one of the usual ways to write that there is none.
      if (isError(cell) && (isTyped || !isOfNumbers || !isMissing(cell)))
        return reportError(cell, field, line, context);
      if (column?.isFlag) return isMissing(cell) ? undefined : cell.toLowerCase() === 'true';
      if (isTyped && isOfNumbers) return numberWith('.', cell);
      if (!mark) return cell;
      if (isNumberWith(mark, cell)) return numberWith(mark, cell);
      if (isMissing(cell)) return undefined;
      const message = `The ${field} ${quote(cell)} is not a number. It is kept as text.`;
      context.report(warning('invalid-number', message, { line }));
      return cell;
    };
  });
}

/** An item for each row of the body. An empty cell gives no field. */
export function* itemsOf(sheet: Columns, fields: string[], context: ReadContext): Steps<Fields[]> {
  const convert = converters(sheet, fields, context);
  const items: Fields[] = [];
  for (const { cells, line, isTyped } of sheet.body) {
    if (isBreak(items.length)) yield;
    const item: Fields = {};
    for (let column = 0; column < Math.min(cells.length, fields.length); column++) {
      const value = cells[column] ? convert[column](cells[column], line, isTyped?.[column]) : undefined;
      if (value !== undefined) setField(item, fields[column], value);
    }
    const count = cells.findLastIndex(Boolean) + 1;
    if (count > fields.length) {
      const message = `The row that starts with ${quote(cells[0])} has ${count} cells for ${fields.length} columns. The extra cells are ignored. A cell with a ${JSON.stringify(sheet.delimiter)} in it needs double quotes.`;
      context.report(warning('ragged-row', message, { line }));
    }
    items.push(item);
  }
  return items;
}

/** The sheet under a header, less the header's empty end and its repeats in files that were joined. */
export function sheetOf(header: Row, rows: Row[], delimiter: string): Columns {
  const names = header.cells.slice(0, header.cells.findLastIndex(Boolean) + 1);
  const body = rows.filter(
    ({ cells }) => names.length < 2 || !names.every((name, index) => cells[index] === name),
  );
  // R's write.table() numbers the rows, and gives that column no cell in the header.
  const isNumbered = body.every(
    ({ cells }) => cells.length === header.cells.length + 1 && /^\d+$/.test(cells[0]) && cells.at(-1),
  );
  const startsAtOne = body.slice(0, 3).every(({ cells }, index) => cells[0] === String(index + 1));
  return {
    names,
    body: isNumbered && startsAtOne ? body.map((row) => withoutColumns(row, 1)) : body,
    delimiter,
  };
}

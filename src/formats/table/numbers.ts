/** Numbers as spreadsheets write them, with either decimal mark and with separators between thousands. */
import { numberOf } from '../shared/text.js';

export type Mark = '.' | ',';

const NUMBERS: Record<Mark, RegExp> = {
  '.': /^[+−-]?(?:(?:0|[1-9]\d*|[1-9]\d{0,2}(?:[,\s'’]\d{3})+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  ',': /^[+−-]?(?:(?:0|[1-9]\d*|[1-9]\d{0,2}(?:[.\s'’]\d{3})+)(?:,\d+)?|,\d+)(?:e[+-]?\d+)?$/i,
};
const MISSING = /^(|na|n\/a|#n\/a|nan|null|none|-|\\N)$/i;

const ERRORS =
  /^#(N\/A|NAME\?|GETTING_DATA|(NULL|DIV\/0|VALUE|REF|NUM|SPILL|CALC|FIELD|BLOCKED|CONNECT|BUSY|UNKNOWN|ERROR)!)$/;

/** What a spreadsheet has in a cell whose formula has failed. */
export function isError(cell: string): boolean {
  return cell[0] === '#' && ERRORS.test(cell);
}

export function isMissing(cell: string): boolean {
  return MISSING.test(cell);
}

/** `0E8` and `007` are codes. */
export function isNumberWith(mark: Mark, cell: string): boolean {
  return NUMBERS[mark].test(cell) && !/^0e\d/i.test(cell);
}

export function isNumeric(cell = ''): boolean {
  return /^\d+$/.test(cell) || isNumberWith('.', cell) || isNumberWith(',', cell);
}

export function numberWith(mark: Mark, cell: string): unknown {
  const digits = cell.replace(mark === '.' ? /[,\s'’]/g : /[.\s'’]/g, '');
  return numberOf(digits.replace(',', '.').replace('−', '-'));
}

/** Checks the `rows` of a table node. */
import type { TextAlign } from '../../../model/data.js';
import { quote, warning, type Report } from '../../../support/problems.js';
import { check, FLAG, isRecord, numberKind, TEXT, type Kind } from '../../../support/value-checks.js';
import { ALIGN } from './text.js';

export interface TableCell {
  text: string;
  colSpan: number;
  rowSpan: number;
  port?: string;
  color?: string;
  textColor?: string;
  align?: TextAlign;
  bold?: boolean;
  rows?: TableCell[][];
}

const MAX = { cells: 5000, depth: 32 };
const SPAN = numberKind('a number from 1 to 1000', 1, 1000);

/** `where` names the node. A table without rows has its label as its only cell. */
export function readRows(
  given: unknown,
  label: string,
  where: string,
  color: Kind<string>,
  report: Report,
): TableCell[][] {
  let left = MAX.cells;
  let isCut = false;
  const readCell = (value: unknown, depth: number): TableCell => {
    const fields = isRecord(value) ? value : { text: value };
    const get = <T>(kind: Kind<T>, key: string): T | undefined =>
      check(kind, fields[key], `cell ${key}`, where, report);
    const rows = readTable(fields.rows, depth + 1);
    return {
      text: get(TEXT, 'text') ?? '',
      colSpan: Math.floor(get(SPAN, 'colSpan') ?? 1),
      rowSpan: Math.floor(get(SPAN, 'rowSpan') ?? 1),
      port: get(TEXT, 'port'),
      color: get(color, 'color'),
      textColor: get(color, 'textColor'),
      align: get(ALIGN, 'align'),
      bold: get(FLAG, 'bold'),
      rows: rows.length > 0 ? rows : undefined,
    };
  };
  const readTable = (rows: unknown, depth: number): TableCell[][] => {
    if (rows === undefined || rows === null) return [];
    if (!Array.isArray(rows)) {
      report(warning('invalid-value', `The rows of ${where} must be a list, but are ${quote(rows)}.`, where));
      return [];
    }
    return rows
      .map((row: unknown) => {
        const cells: unknown[] = Array.isArray(row) ? row : [row];
        const kept = cells.slice(0, depth < MAX.depth ? left : 0);
        left -= kept.length;
        isCut ||= kept.length < cells.length;
        return kept.map((cell) => readCell(cell, depth));
      })
      .filter((row) => row.length > 0);
  };
  const rows = readTable(given, 0);
  if (isCut) {
    const message = `The table of ${where} has more than ${MAX.cells} cells, or more than ${MAX.depth} tables inside each other. The rest is not drawn.`;
    report(warning('limit-cells', message, where));
  }
  return rows.length > 0 ? rows : [[{ text: label, colSpan: 1, rowSpan: 1 }]];
}

/** The cells of an .xlsx workbook as text, from the XML parts of its archive (ECMA-376, part 1, section 18). */
import { checkLimit } from '../../support/limits.js';
import type { Steps } from '../../support/slices.js';
import { attributesOf, child, childrenNamed, childrenOf, parseDocument, type Xml } from '../xml/document.js';

export interface Worksheet {
  name: string;
  rows: { cells: string[]; line: number }[];
}

/** The blank cells between the others are filled in, at about this cost each. */
const BYTES_A_CELL = 8;
/** The built-in formats that show a date or a time. */
const DATE_FORMATS = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;
/** Days from each of Excel's two epochs to 1970. */
const EPOCHS = { 1900: 25_569, 1904: 24_107 };

/** A string is one text, or runs that each have one. Its phonetic guide is no part of it. */
function stringOf(holder: Xml | undefined): string {
  const texts = [
    ...childrenNamed(holder, 't'),
    ...childrenNamed(holder, 'r').flatMap((run) => childrenNamed(run, 't')),
  ];
  return texts
    .map(({ text }) => text)
    .join('')
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** For each style of a cell, whether its number is a date. */
function dateStyles(styles: Xml | undefined): boolean[] {
  const lists = (name: string, entry: string): Xml[] => childrenNamed(child(styles, name), entry);
  const own = new Map(
    lists('numFmts', 'numFmt').map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  return lists('cellXfs', 'xf').map(({ attributes: { numFmtId = '' } }) => {
    const code = own.get(numFmtId)?.replace(/"[^"]*"|\[[^[\]]*\]|[\\_*]./g, '');
    return code === undefined ? DATE_FORMATS.test(numFmtId) : /[dhmsy]/i.test(code);
  });
}

/** `parts` are by their paths in the archive, in lower case. Each is taken out as it is read. */
export function* readSheets(parts: Map<string, Uint8Array>): Steps<Worksheet[]> {
  function* open(path: string, root: string): Steps<Xml | undefined> {
    const name = `xl/${path.toLowerCase().replace(/^\/?(xl\/)?/, '')}`;
    const bytes = parts.get(name);
    // No part is read twice, however many sheets name it.
    parts.delete(name);
    return bytes && (yield* parseDocument(new TextDecoder().decode(bytes), root, /^(row|si)$/));
  }
  const workbook = yield* open('workbook.xml', 'workbook');
  const related = childrenNamed(yield* open('_rels/workbook.xml.rels', 'relationships'), 'Relationship').map(
    ({ attributes }) => attributes,
  );
  const pathOf = (type: string): string =>
    related.find(({ Type }) => Type?.endsWith(`/${type}`))?.Target ?? `${type}.xml`;
  const isDate = dateStyles(yield* open(pathOf('styles'), 'stylesheet'));
  const epoch = EPOCHS[/^(1|true)$/.test(attributesOf(workbook, 'workbookPr').date1904 ?? '') ? 1904 : 1900];
  const strings: string[] = [];
  const shared = yield* open(pathOf('sharedStrings'), 'sst');
  for (const entry of shared ? childrenOf(shared) : [])
    if (entry.name === 'si' && strings.push(stringOf(entry)) % 1000 === 0) yield;

  const textOf = (cell: Xml): string => {
    const { t: type = 'n', s: style = 0 } = cell.attributes;
    const value = child(cell, 'v')?.text ?? '';
    if (type === 'inlineStr') return stringOf(child(cell, 'is'));
    if (value === '') return '';
    if (type === 's') return strings[Number(value)] ?? '';
    if (type === 'b') return `${value === '1'}`;
    if (type !== 'n') return value;
    const number = Number(value);
    const date = isDate[Number(style)] && new Date(Math.round((number - epoch) * 86_400) * 1000).toJSON();
    // Excel shows 15 digits, and stores 0.1 + 0.2 with 17.
    return date
      ? date.replace(/(T00:00:00)?\.\d+Z$/, '')
      : /^-?\d+$/.test(value)
        ? value
        : `${Number(number.toPrecision(15))}`;
  };

  const sheets: Worksheet[] = [];
  const paths = new Map(related.map(({ Id, Target }) => [Id, Target]));
  let count = 0;
  for (const { attributes } of childrenNamed(child(workbook, 'sheets'), 'sheet')) {
    const id = Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1];
    const sheet = yield* open(paths.get(id) ?? '', 'worksheet');
    const data = child(sheet, 'sheetData');
    const rows: Worksheet['rows'] = [];
    let [line, width] = [0, 1];
    for (const row of data ? childrenOf(data) : []) {
      line = Number(row.attributes.r) || line + 1;
      const cells: string[] = [];
      let column = 0;
      for (const cell of childrenNamed(row, 'c')) {
        const letters = /^[A-Z]{1,3}/.exec(cell.attributes.r ?? '')?.[0];
        column = letters
          ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0)
          : column + 1;
        const text = textOf(cell);
        if (text) cells[column - 1] = text;
      }
      width = Math.max(width, cells.length);
      checkLimit('bytes', (count + line * (cells.length > 0 ? width : 1)) * BYTES_A_CELL);
      if (cells.length > 0 && rows.push({ cells, line }) % 200 === 0) yield;
    }
    count += rows.length * width;
    for (const row of rows) row.cells = Array.from({ length: width }, (_, column) => row.cells[column] ?? '');
    sheets.push({ name: attributes.name ?? '', rows });
  }
  return sheets;
}

/** What the sheets of a workbook share: their list, the strings and the number formats (ECMA-376, part 1, 18). */
import { GraphError } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import { timeFormatOf, type TimeFormat } from './dates.js';
import { attribute, eachElement, relationshipsOf } from './parts.js';
import type { Zip } from './zip.js';

export interface Book {
  sheets: { name: string; path: string; isHidden: boolean }[];
  strings: string[];
  /** By the number of a cell's style. */
  formats: (TimeFormat | undefined)[];
  epoch: 1900 | 1904;
  /** The file asks for all its formulas to be calculated when it is opened. */
  isUncalculated: boolean;
}

const [nameOf, idOf, stateOf, formatIdOf, codeOf] = ['name', 'id', 'state', 'numFmtId', 'formatCode'].map(
  attribute,
);
const isSet = (name: string, tag: string): boolean => /^(1|true)$/.test(attribute(name)(tag) ?? '');

/** A string is one text, or runs that each have one. Its phonetic guide is no part of it. */
export const isStringPart = (name: string, parent: string | undefined): boolean =>
  name === 't' && parent !== 'rPh';

/** As a cell of a CSV file would have it. */
export function tidyString(text: string): string {
  return text
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\r\r?\n|\r/g, '\n')
    .trim();
}

function* stringsIn(zip: Zip, path: string): Steps<string[]> {
  const strings: string[] = [];
  let string = '';
  yield* eachElement(zip, path, (name, _tag, text, parent) => {
    if (isStringPart(name, parent)) string += text;
    if (name !== 'si') return;
    strings.push(tidyString(string));
    string = '';
  });
  return strings;
}

function* formatsIn(zip: Zip, path: string): Steps<Book['formats']> {
  const own = new Map<string | undefined, TimeFormat | undefined>();
  const formats: Book['formats'] = [];
  yield* eachElement(zip, path, (name, tag, _text, parent) => {
    const id = formatIdOf(tag) ?? '';
    if (parent === 'numFmts') own.set(id, timeFormatOf(id, codeOf(tag)));
    if (name === 'xf' && parent === 'cellXfs')
      formats.push(own.has(id) ? own.get(id) : timeFormatOf(id, undefined));
  });
  return formats;
}

export function* readBook(zip: Zip): Steps<Book> {
  const main = (yield* relationshipsOf(zip, '')).find(({ type }) => type === 'officeDocument');
  const path = main?.path ?? 'xl/workbook.xml';
  const book: Book = { sheets: [], strings: [], formats: [], epoch: 1900, isUncalculated: false };
  const related = yield* relationshipsOf(zip, path);
  const unread = new Map(related.map((relationship) => [relationship.id, relationship]));
  let root = '';
  if (zip.has(path) && !path.endsWith('.bin')) {
    yield* eachElement(zip, path, (name, tag, _text, parent) => {
      root = name;
      if (name === 'workbookPr' && isSet('date1904', tag)) book.epoch = 1904;
      if (name === 'calcPr') book.isUncalculated = isSet('fullCalcOnLoad', tag);
      if (name !== 'sheet' || parent !== 'sheets') return;
      const part = unread.get(idOf(tag));
      if (!part) throw new Error(`the sheet "${nameOf(tag)}" has no part of its own`);
      unread.delete(part.id);
      const isHidden = /hidden/i.test(stateOf(tag) ?? '');
      if (part.type !== 'chartsheet')
        book.sheets.push({ name: nameOf(tag) ?? '', path: part.path, isHidden });
    });
  }
  if (root !== 'workbook') {
    const message =
      'The file is a ZIP archive, as .ods, .gephi and .cys files are, but not an .xlsx workbook. Unpack it, or export the graph.';
    throw new GraphError('not-a-graph', message);
  }
  const [styles, strings] = ['styles', 'sharedStrings'].map(
    (kind) => related.find(({ type }) => type === kind)?.path ?? path.replace(/[^/]*$/, `${kind}.xml`),
  );
  if (zip.has(styles)) book.formats = yield* formatsIn(zip, styles);
  if (zip.has(strings)) book.strings = yield* stringsIn(zip, strings);
  return book;
}

/** The cells of workbooks, held against read-excel-file. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import readExcelFile from 'read-excel-file/universal';
import { sheetsIn } from '../../src/formats/table/workbook.js';

const TYPE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const STRINGS = [
  '<t>plain &amp; simple</t>',
  '<r><rPr><b/></rPr><t xml:space="preserve">two </t></r><r><t>runs</t></r>',
  '<t>東京</t><rPh sb="0" eb="2"><t>トウキョウ</t></rPh>',
];
const FORMATS =
  '<numFmt numFmtId="164" formatCode="dd/mm/yyyy"/><numFmt numFmtId="165" formatCode="#,##0.00"/>';

function bookOf(rows, { date1904 = false, formats = FORMATS } = {}) {
  const relation = (id, type, target) =>
    `<Relationship Id="${id}" Type="${TYPE}/${type}" Target="${target}"/>`;
  const parts = {
    'workbook.xml': `<workbook xmlns:r="${TYPE}"><workbookPr date1904="${+date1904}"/><sheets><sheet name="A &amp; B" sheetId="7" r:id="a"/></sheets></workbook>`,
    '_rels/workbook.xml.rels': `<Relationships>${relation('b', 'styles', 'styles.xml')}${relation('a', 'worksheet', '/xl/worksheets/other.xml')}${relation('c', 'sharedStrings', 'sharedStrings.xml')}</Relationships>`,
    'styles.xml': `<styleSheet><numFmts>${formats}</numFmts><cellXfs>${[0, 14, 164, 165].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
    'sharedStrings.xml': `<sst>${STRINGS.map((each) => `<si>${each}</si>`).join('')}</sst>`,
    'worksheets/other.xml': `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
  };
  const files = Object.entries(parts).map(([name, xml]) => [
    `xl/${name}`,
    strToU8(`<?xml version="1.0"?>\n${xml}`),
  ]);
  return zipSync(Object.fromEntries(files));
}

const cellsIn = async (book) => (await sheetsIn(book))[0].rows.map(({ cells }) => cells);

test('any workbook has the cells that read-excel-file finds', async () => {
  const cell = fc.oneof(
    fc.constantFrom(
      '',
      '>',
      ' t="b"><v>1</v>',
      ' t="b"><v>0</v>',
      ' t="str"><f>A1</f><v>result</v>',
      ' t="inlineStr"><is><t>é</t></is>',
    ),
    fc.nat(2).map((index) => ` t="s"><v>${index}</v>`),
    fc
      .tuple(fc.nat(3), fc.integer({ min: 400, max: 200_000 }))
      .map(([style, value]) => ` s="${style}"><v>${value / 4}</v>`),
  );
  const rows = fc.array(fc.array(cell, { maxLength: 29 }), { minLength: 1, maxLength: 5 });
  const columnOf = (index) => (index > 25 ? 'A' : '') + String.fromCharCode(65 + (index % 26));
  const agrees = async (table, date1904) => {
    const xml = table.map((cells, row) => {
      const written = ['><v>1</v>', ...cells].map(
        (each, at) => each && `<c r="${columnOf(at)}${2 * row + 1}"${each}</c>`,
      );
      return `<row r="${2 * row + 1}">${written.join('')}</row>`;
    });
    const book = bookOf(xml.join(''), { date1904 });
    const [{ sheet, data }] = await readExcelFile(new Blob([book]));
    const textOf = (value) =>
      value instanceof Date ? value.toJSON().replace(/(T00:00:00)?\.000Z/, '') : `${value ?? ''}`;
    assert.equal((await sheetsIn(book))[0].name, sheet);
    assert.deepEqual(
      await cellsIn(book),
      data.filter((row) => row[0]).map((row) => row.map(textOf)),
    );
  };
  await fc.assert(fc.asyncProperty(rows, fc.boolean(), agrees), { seed: 1, numRuns: 40 });
});

test('cells need no addresses, and long ids, escapes and units are kept apart from numbers and dates', async () => {
  const row =
    '<c><v>12345678901234567</v></c><c t="inlineStr"><is><t>a_x000A_b</t></is></c><c s="2"><v>3</v></c>';
  const formats = '<numFmt numFmtId="164" formatCode="[Red]0 &quot;days&quot;"/>';
  assert.deepEqual(await cellsIn(bookOf(`<row>${row}</row>`, { formats })), [
    ['12345678901234567', 'a\nb', '3'],
  ]);
});

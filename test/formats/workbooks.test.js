/** What a workbook has that a CSV file has not: types, formulas, merged cells, hidden sheets and a package. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { csvFormatRows } from 'd3-dsv';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { readGraph } from '../../src/formats/read.js';
import { workbook } from './shape-writers.js';
import { assertHas, clean, column, onlyProblem, refusal, sketch } from './support.js';

const BOOK = 'xl/workbook.xml';
const RELATIONSHIPS = 'xl/_rels/workbook.xml.rels';
const SHEET = 'xl/worksheets/sheet1.xml';
const LINKS = [
  ['source', 'target'],
  ['a', 'b'],
];

const replacing = (path, old, text) => (parts) => (parts[path] = parts[path].replace(old, text));
const withValues = (name, values) => [
  ['source', 'target', name],
  ...values.map((value) => ['a', 'b', value]),
];
const staff = (...managers) => [
  ['id', 'name', 'manager'],
  ...managers.map((manager, at) => [at + 1, `N${at}`, manager]),
];

test('a number keeps its value beside text with decimal commas, and whatever decimal says', async () => {
  const book = workbook({ Sheet1: withValues('weight', [1.234, '2,5', 2.125, '1.500', 0.5]) });
  for (const options of [{}, { decimal: ',' }])
    assert.deepEqual(column((await clean(book, options)).links, 'weight'), [1.234, 2.5, 2.125, 1500, 0.5]);
  const matrix = workbook({
    Sheet1: [
      [null, null, 'a', 'b'],
      [null, 'a', 0, 1.234],
      [null, 'b', '2,5', 0],
    ],
  });
  assert.equal(sketch(await clean(matrix, { decimal: ',' })), 'a b: a>b:1.234 b>a:2.5');
  const doubt = await onlyProblem(workbook({ Sheet1: withValues('weight', [1.5, '1,234']) }));
  assert.deepEqual([doubt.code, column(doubt.graph.links, 'weight')], ['ambiguous-number', [1.5, '1,234']]);
});

for (const [format, value, expected, is1904] of [
  ['yyyy-mm-dd', 45352, '2024-03-01'],
  [22, 45352.5625, '2024-03-01T13:30:00'],
  [14, 15, '1900-01-15'],
  [14, 59, '1900-02-28'],
  [14, 60, '1900-02-29'],
  [14, 61, '1900-03-01'],
  [14, 0.5, '1904-01-01T12:00:00', true],
  [20, 0.3958333333333333, '09:30:00'],
  ['[$-409]h:mm AM/PM', 0.5, '12:00:00', true],
  [21, 0, '00:00:00'],
  [47, 83.4 / 86_400, '00:01:23.400'],
  [46, 1.5, '36:00:00'],
  ['[h]:mm', 0.0625, '01:30:00'],
  ['[mm]', -0.0625, '-01:30:00', true],
  ['[Magenta]0.0 \\h', 1.5, 1.5],
  [14, 1e15, 1e15],
]) {
  test(`${value} in the format ${format} is ${expected}`, async () => {
    const book = workbook({ Sheet1: withValues('when', [{ xml: ` s="0"><v>${value}</v>` }]) }, (parts) => {
      const [id, own] =
        typeof format === 'number' ? [format, ''] : [164, `<numFmt numFmtId="164" formatCode="${format}"/>`];
      parts['xl/styles.xml'] =
        `<styleSheet><numFmts>${own}</numFmts><cellXfs><xf numFmtId="${id}"/></cellXfs></styleSheet>`;
      if (is1904) replacing(BOOK, '<sheets>', '<workbookPr date1904="1"/><sheets>')(parts);
    });
    assert.equal((await clean(book)).links[0].when, expected);
  });
}

test('a merged cell is in each of its rows, and a merged title is no header', async () => {
  const merges = '<mergeCells><mergeCell ref="A1:C1"/><mergeCell ref="C4:C6"/></mergeCells></worksheet>';
  const book = workbook(
    { Sheet1: [['Staff'], ...staff(null, 1, null, null, 2)] },
    replacing(SHEET, '</worksheet>', merges),
  );
  assert.equal(sketch(await clean(book)), '1 2 3 4 5: 1-2 1-3 1-4 2-5');
});

test('a hidden sheet gives way to a visible one, unless links-key names it', async () => {
  const hide = replacing(BOOK, 'name="Edges"', '$& state="veryHidden"');
  const book = workbook({ Edges: LINKS, Staff: staff(null, 1) }, hide);
  const { graph, message } = await onlyProblem(book);
  assert.equal(sketch(graph), '1 2: 1-2');
  assert.match(message, /sheet "Staff", and not from "Edges"/);
  assert.equal(sketch((await readGraph(book, { linksKey: 'Edges' })).graph), 'a b: a-b');
  assert.equal(sketch(await clean(workbook({ Edges: LINKS, Cover: [['Report']] }, hide))), 'a b: a-b');
});

test('a formula without a saved result is named, in the sheets that are used', async () => {
  const formula = (rest) => ({ xml: `><f>A2</f>${rest}` });
  const unsaved = staff(null, formula('<v></v>'), formula(''), formula('<v>2</v>'));
  const problem = await onlyProblem(workbook({ Sheet1: unsaved }));
  assertHas(problem, { code: 'unsaved-formula', line: 3 });
  assert.match(problem.message, /C3 has no saved result, like 1 more/);
  assert.equal(
    (await onlyProblem('source,target\n1,2', { nodes: workbook({ Sheet1: unsaved }) })).code,
    'unsaved-formula',
  );
  assert.equal((await onlyProblem(workbook({ Edges: LINKS, Other: unsaved }))).code, 'unused-keys');
  assert.match((await refusal(workbook({ Sheet1: [[formula('')]] }))).message, /A1 has no saved result/);
  await clean(workbook({ Sheet1: staff({ xml: ' t="str"><f>""</f><v></v>' }, 1) }));

  const zeros = { Sheet1: withValues('weight', [formula('<v>0</v>')]) };
  await clean(workbook(zeros));
  const uncalculated = workbook(zeros, replacing(BOOK, '</sheets>', '$&<calcPr fullCalcOnLoad="1"/>'));
  assert.match((await onlyProblem(uncalculated)).message, /C2 seems not to have been calculated/);
});

test('an error is no node and no value, in a workbook or in its CSV file', async () => {
  const rows = [
    ['source', 'target', 'weight'],
    ['a', 'b', '#DIV/0!'],
    ['b', '#N/A', 2],
    ['#REF!', 'a', 3],
  ];
  const typed = rows.map((cells) =>
    cells.map((cell) => (cell[0] === '#' ? { xml: ` t="e"><v>${cell}</v>` } : cell)),
  );
  for (const source of [workbook({ Sheet1: typed }), csvFormatRows(rows)]) {
    const { graph, problems } = await readGraph(source);
    assert.deepEqual(graph.links, [{ id: 'a->b', source: 'a', target: 'b' }]);
    assert.equal(sketch(graph), 'a b: a-b');
    assert.deepEqual(
      problems
        .filter(({ code }) => code === 'error-cell')
        .map(({ message }) => /The (\w+ "\S+")/.exec(message)[1]),
      ['weight "#DIV/0!"', 'target "#N/A"', 'source "#REF!"'],
    );
  }
});

test('parts are found where the relationships say', async () => {
  for (const [folder, target, path] of [
    ['xl', './sheet1.xml', 'xl/sheet1.xml'],
    ['xl', '../data/My%20Sheet.xml', 'data/my sheet.xml'],
    ['book', '/other/a.xml', 'other/a.xml'],
  ]) {
    const book = workbook({ Sheet1: [LINKS[0], ['a', { xml: ' t="s"><v>0</v>' }]] }, (parts) => {
      const [main, related, sheet] = [BOOK, RELATIONSHIPS, SHEET].map((name) => parts[name]);
      for (const name of Object.keys(parts)) delete parts[name];
      const strings = `<Relationship Target='./text.xml' Type="x/sharedStrings" Id="s"/></Relationships>`;
      Object.assign(parts, {
        '_rels/.rels': `<Relationships><Relationship Type="x/officeDocument" Target="${folder}/main.xml"/></Relationships>`,
        [`${folder}/main.xml`]: main,
        [`${folder}/_rels/main.xml.rels`]: related
          .replace('worksheets/sheet1.xml', target)
          .replace('</Relationships>', strings),
        [`${folder}/text.xml`]:
          '<x:sst xmlns:x="x"><x:si><x:t><![CDATA[<b>]]>&amp;<!-- c --></x:t></x:si></x:sst>',
        [path]: sheet,
      });
    });
    assert.equal(sketch(await clean(book)), 'a <b>&: a-<b>&');
  }
});

test('a workbook with a part that is missing, cut short or changed is refused', async () => {
  const changed = Buffer.from(zipSync(unzipSync(workbook({ Sheet1: LINKS })), { level: 0 }));
  changed[changed.indexOf('<t>a<') + 3] ^= 8;
  for (const [book, words] of [
    [changed, /checksum of "xl\/worksheets\/sheet1.xml" is wrong/],
    [workbook({ Sheet1: LINKS }, (parts) => delete parts[SHEET]), /sheet1.xml" is missing/],
    [workbook({ Sheet1: LINKS }, replacing(SHEET, /<\/row><\/sheetData>.*/, '')), /<row> is not closed/],
    [workbook({ Sheet1: [[{ xml: ' t="s"><v>7</v>' }]] }), /shared string 7 is missing/],
    [workbook({ Sheet1: LINKS }, replacing(SHEET, /^/, '<!DOCTYPE a [<!ENTITY b "c">]>')), /XML entity/],
  ])
    assert.match((await refusal(book)).message, words);
});

test('a stray cell far from the table costs only its own row', async () => {
  const stray = '<row r="1048576"><c r="Z1048576"><v>1</v></c></row></sheetData>';
  const { graph, problems } = await readGraph(
    workbook({ Sheet1: LINKS }, replacing(SHEET, '</sheetData>', stray)),
  );
  assert.deepEqual([sketch(graph), problems[0].line], ['a b: a-b', 1_048_576]);
});

test('a workbook gives what the same cells give as CSV', async () => {
  const name = fc.constantFrom('Ann', 'Bo', ' Cy ', 'Lee, Di', 'a & <b>', '007', 1, 2, 3, 1.5);
  const value = fc.oneof(
    name,
    fc.constantFrom(null, 'NA', 'two\nlines'),
    fc.integer().map((number) => number / 8),
  );
  const header = fc.constantFrom(
    ['source', 'target', 'weight'],
    ['id', 'name', 'manager'],
    ['Person', 'Friend', 'Strength'],
    ['id', 'label', 'x'],
    ['who', 'whom', 'note'],
    [null, 0, 1],
    [null, 'Ann', 'Bo'],
    ['Ann', 'Bo', 2],
  );
  const body = fc.array(fc.tuple(name, fc.option(name), value), { minLength: 2, maxLength: 6 });
  const outcomeOf = (source, options) =>
    readGraph(source, options).then(
      ({ graph, problems }) => [graph, column(problems, 'code')],
      ({ code }) => code,
    );
  const property = fc.asyncProperty(
    header,
    body,
    fc.boolean(),
    fc.nat(2),
    async (names, rest, hasTitle, margin) => {
      const table = [
        ...(hasTitle
          ? [
              ['Report', null, null],
              [null, null, null],
            ]
          : []),
        names,
        ...rest,
      ];
      const rows = table.map((cells) => [...Array(margin).fill(null), ...cells]);
      assert.deepEqual(
        await outcomeOf(workbook({ Sheet1: rows })),
        await outcomeOf(csvFormatRows(rows), { name: 'a.csv' }),
      );
    },
  );
  await fc.assert(property, { seed: 30, numRuns: 300 });
});

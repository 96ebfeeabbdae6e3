import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { estimateWidth } from '../../src/geometry/estimate.js';
import { fitText, wrapText } from '../../src/geometry/text.js';

const segmenter = new Intl.Segmenter();
const graphemes = (text) => Array.from(segmenter.segment(text), (part) => part.segment);
/** Each grapheme is one unit wide. */
const count = (text) => graphemes(text).length;
const FAMILY = '👨‍👩‍👧';

test('estimates follow the letters and the font size', () => {
  assert.ok(estimateWidth('iiii') < estimateWidth('nnnn'));
  assert.ok(estimateWidth('nnnn') < estimateWidth('WWWW'));
  assert.equal(estimateWidth('日本語'), 36);
  assert.equal(estimateWidth('label', 24), estimateWidth('label') * 2);
  assert.equal(estimateWidth(FAMILY.repeat(100)), estimateWidth('😀') * 100);
  assert.equal(estimateWidth(''), 0);
});

test('fitText keeps what fits, on one line', () => {
  assert.equal(fitText('abcde', 5, count), 'abcde');
  assert.equal(fitText(' a\n b ', 5, count), 'a b');
});

test('fitText cuts between graphemes, with no space before the ellipsis', () => {
  assert.equal(fitText('abcdef', 5, count), 'abcd…');
  assert.equal(fitText('abc defg', 5, count), 'abc…');
  assert.equal(fitText(FAMILY.repeat(40), 31, count), `${FAMILY.repeat(30)}…`);
  assert.equal(fitText('🇳🇴🇵🇪🇯🇵', 2, count), '🇳🇴…');
  assert.equal(fitText('e\u0301'.repeat(3), 2, count), 'e\u0301…');
});

test('fitText gives an ellipsis or nothing where there is no room', () => {
  assert.deepEqual(
    [1, 0, -1, NaN].map((width) => fitText('abc', width, count)),
    ['…', '', '', ''],
  );
});

const WRAPS = [
  ['at spaces', 'one two three', 7, 9, ['one two', 'three']],
  ['at line ends', 'a\r\nb \n\n c', 9, 9, ['a', 'b', '', 'c']],
  ['after hyphens', 'well-known name', 8, 9, ['well-', 'known', 'name']],
  ['after slashes', 'https://a.org/docs/page', 10, 9, ['https://', 'a.org/', 'docs/page']],
  ['between CJK characters', 'ab 日本語です', 5, 9, ['ab 日本', '語です']],
  ['but not before CJK punctuation', '日本語。です', 3, 9, ['日本', '語。で', 'す']],
  ['but not at a no-break space', 'a 10\u00a0kg', 5, 9, ['a', '10\u00a0kg']],
  ['inside a word only when it must', 'a abcdefgh', 5, 9, ['a', 'abcde', 'fgh']],
  ['between emoji', FAMILY.repeat(3), 2, 9, [FAMILY.repeat(2), FAMILY]],
  ['with an ellipsis when lines run out', 'one two three four', 7, 2, ['one two', 'three…']],
  ['with an ellipsis when a paragraph is left', 'a\nb\nc', 7, 2, ['a', 'b…']],
  ['to nothing when there is no text', ' \n', 7, 2, []],
  ['to nothing when no line is allowed', 'a', 7, 0, []],
];

for (const [title, text, width, lines, expected] of WRAPS) {
  test(`wrapText breaks ${title}`, () => {
    assert.deepEqual(wrapText(text, width, lines, count), expected);
  });
}

test('no line is too wide, and nothing is lost without an ellipsis', () => {
  const unit = fc.constantFrom('a', 'W', 'i', ' ', '\n', '-', '/', '語', '。', FAMILY, 'e\u0301', '🇳🇴');
  const texts = fc.string({ unit, maxLength: 200, size: 'max' });
  fc.assert(
    fc.property(
      texts,
      fc.integer({ min: 15, max: 900 }),
      fc.integer({ min: 1, max: 9 }),
      (text, width, most) => {
        for (const lines of [
          wrapText(text, width, most, estimateWidth),
          [fitText(text, width, estimateWidth)],
        ]) {
          assert.ok(lines.length <= most);
          for (const line of lines) assert.ok(estimateWidth(line) <= width, line);
          const shown = graphemes(lines.join('').replace(/\s/g, ''));
          const all = graphemes(text.replace(/\s/g, ''));
          if (shown.at(-1) === '…') assert.deepEqual(shown.slice(0, -1), all.slice(0, shown.length - 1));
          else assert.deepEqual(shown, all);
        }
      },
    ),
    { seed: 1, numRuns: 150 },
  );
});

test('of a 1 MB text only the start is measured', () => {
  for (const unit of ['x', 'word ', '語', FAMILY, '\u0301']) {
    const text = unit.repeat(1_000_000 / unit.length);
    let measured = 0;
    const measure = (part) => ((measured += part.length), estimateWidth(part));
    assert.match(fitText(text, 100, measure), /…$/);
    assert.match(wrapText(text, 100, 3, measure).at(-1), /…$/);
    assert.ok(measured < 50_000, `${measured} characters for ${unit}`);
  }
});

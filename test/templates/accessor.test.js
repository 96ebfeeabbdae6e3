import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compileExpression } from '../../src/templates/index.js';

const item = { value: 5, name: 'A & B', group: 2, word: 'heavy', nothing: null, bad: NaN, tags: ['a'], Math };
const scope = (name) => item[name];

const VALUES = [
  ['{{ 30 + value * 4 }}', 50],
  [' {{- value }}\n', 5],
  ['{{ value > 9 }}', false],
  ['{{ value - 5 }}', 0],
  ['{{ tags }}', ['a']],
  ['{{ name }}', 'A & B'],
  ['{{ name | safe }}', 'A & B'],
  ['{{ name }} ({{ group }})', 'A & B (2)'],
  ['{{ value }}{{ group }}', '52'],
  ['{% if value %} red {% endif %}', 'red'],
  ['{% set v = value * 2 %}{{ v }}', '10'],
  ['{% filter upper %} a {% endfilter %}', 'A'],
  ['{{ (gone * 2) or 7 }}', 7],
  ['{{ gone | default(1) * 2 }}', 2],

  ['{{ gone }}', undefined],
  ['{{ nothing }}', undefined],
  ['{{ "red" if gone }}', undefined],
  ['{% if gone %}red{% endif %}', undefined],
  ['{{ gone }} {{ nothing }}', undefined],
  ['{{ 30 + gone * 4 }}', undefined],
  ['{{ -gone.deep // 2 }}', undefined],
  ['{{ gone ** 2 | round }}', undefined],
  ['{{ gone | abs }}', undefined],
  ['{{ Math.sqrt(gone) + 1 }}', undefined],
  ['{{ gone | scale([0, 1], [2, 3]) + 1 }}', undefined],
  ['{{ gone | color }}', undefined],
  ['{% if value %}{{ gone * 2 }}{% endif %}', undefined],
  ['{{ (gone * 2).toFixed(1) }} kg', undefined],

  ['{{ 30 + word * 4 }}', NaN],
  ['{{ word * 2 + gone }}', NaN],
  ['{{ (gone or word) * 2 }}', NaN],
  ['{{ word | round }}', NaN],
  ['{{ word | round(gone) }}', NaN],
  ['{{ word | scale(1, 2) }}', NaN],
  ['{{ bad }}', NaN],
  ['{{ bad + 1 }}', NaN],
  ['{{ 0 / 0 }}', NaN],
  ['{% if value %}{{ word * 2 }}{% endif %}', 'NaN'],
];

for (const [source, expected] of VALUES) {
  test(`${JSON.stringify(source)} gives ${expected}`, () => {
    assert.deepEqual(compileExpression(source)(scope), expected);
  });
}

test('nothing is carried from one item to the next', () => {
  const evaluate = compileExpression('{% if v %}{% set seen = v * 1 %}{% endif %}{{ seen * 2 }}');
  const results = [2, undefined, 'x', 3].map((v) => evaluate((name) => ({ v })[name]));
  assert.deepEqual(results, ['4', undefined, 'NaN', '6']);
});

test("the page's filters apply", () => {
  assert.equal(compileExpression('{{ value | twice }}')(scope, { filters: { twice: (n) => n * 2 } }), 10);
});

test('a mistake is an error with a code', () => {
  assert.throws(() => compileExpression('{{ value * }}'), { code: 'template-syntax' });
  assert.throws(() => compileExpression('{{ value() }}')(scope), { code: 'template-failed' });
});

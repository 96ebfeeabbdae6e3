/** Every filter, test and method, with each hostile value in each place, must pay before it does the work. */
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import stockFilters from 'nunjucks/src/filters.js';
import stockTests from 'nunjucks/src/tests.js';
import { LIMITS } from '../../src/support/limits.js';
import { EXTRA_FILTERS, EXTRA_PARAMETERS } from '../../src/templates/extra-filters.js';
import { compileTemplate, renderTemplate } from '../../src/templates/index.js';
import { methodOf } from '../../src/templates/methods.js';

/** Low, so that each of many thousand runs is short. */
const STEPS = 400;

let touches = 0;
function touch() {
  if (++touches > 20 * STEPS) throw new Error('unpaid work');
  return 1;
}

/** Prints as 2⁴⁰ entries, each of which counts that it was printed. */
let tree = [Object.create({ toString: touch, toJSON: touch })];
for (let level = 0; level < 40; level++) tree = [tree, tree];

/** Claims to be a long list, and counts the entries that are looked for. */
const endless = new Proxy(
  { length: 2 ** 32 - 1 },
  {
    has: (target, key) => touch() && key in target,
    get: (target, key) => touch() && target[key],
  },
);

const OPTIONS = 'length 0 1 k style localeMatcher timeZone numeric usage'.split(' ');
const options = Object.fromEntries(OPTIONS.map((key) => [key, tree]));
const VALUES = {
  tree,
  options,
  rows: [options, options],
  endless,
  gives: () => tree,
  huge: 2 ** 32 - 1,
  text: 'en',
  list: [2, 1],
  number: 1,
  object: { k: 1 },
  pattern: /e/g,
  date: new Date(0),
  map: new Map([[1, 2]]),
  set: new Set([1]),
  flag: true,
};
const HOSTILE = ['tree', 'options', 'rows', 'endless', 'gives', 'huge'];
const NAMES = new Set([
  ...'value reverse case_sensitive attribute default base'.split(' '),
  ...Object.values(EXTRA_PARAMETERS).flat(),
]);

/** Lists of up to three arguments, of which the last is `x`. */
const PLACES = ['x', ...['text', 'number', '"k"'].flatMap((tame) => [`${tame}, x`, `${tame}, ${tame}, x`])];

function assertPaid(context, expressions) {
  const { templateSteps } = LIMITS;
  LIMITS.templateSteps = STEPS;
  context.after(() => (LIMITS.templateSteps = templateSteps));
  const unpaid = expressions.flatMap((expression) => {
    const template = compileTemplate(`{% set result = ${expression} %}`);
    return HOSTILE.filter((hostile) => {
      touches = 0;
      try {
        template.render((name) => VALUES[name === 'x' ? hostile : name]);
      } catch (thrown) {
        assert.equal(thrown.name, 'GraphError');
        // The engine's own limit is reached only after the memory has been spent.
        if (/Invalid (string|array) length/.test(thrown.message)) return true;
      }
      return touches > 20 * STEPS;
    }).map((hostile) => `${expression} with x = ${hostile}`);
  });
  assert.ok(expressions.length > 0);
  assert.deepEqual(unpaid, []);
}

describe('hostile arguments are paid for', () => {
  test('by every filter', (context) => {
    const filters = Object.keys({ ...stockFilters, ...EXTRA_FILTERS });
    assertPaid(
      context,
      filters.flatMap((filter) => [
        ...['', '("k")', '(1, 1, "k")', '(attribute="k")'].map((rest) => `x | ${filter}${rest}`),
        ...['text', 'list'].flatMap((subject) => PLACES.map((args) => `${subject} | ${filter}(${args})`)),
        ...[...NAMES].map((name) => `list | ${filter}(${name}=x)`),
      ]),
    );
  });

  test('by every test, operator and global', (context) => {
    const operators = '+ - * / // % ** ~ == != < >= in'.split(' ');
    assertPaid(context, [
      ...Object.keys(stockTests).flatMap((name) => [
        `x is ${name}(1)`,
        `1 is ${name}(x)`,
        `[x] | select("${name}", 1)`,
        `list | reject("${name}", x)`,
      ]),
      ...operators.flatMap((sign) => [`x ${sign} text`, `text ${sign} x`, `x ${sign} object`]),
      ...['range', 'cycler', 'joiner'].flatMap((name) => PLACES.map((args) => `${name}(${args})`)),
    ]);
  });

  for (const kind of 'text list number object pattern date map set flag'.split(' ')) {
    test(`by every method of a ${kind}`, (context) => {
      // Those that the engine has and a template may call, so that a method allowed later is tried too.
      const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(VALUES[kind])).filter((name) =>
        methodOf(undefined, VALUES[kind], name),
      );
      const subject = kind === 'list' ? '[2, 1]' : kind;
      assertPaid(
        context,
        methods.flatMap((name) => [
          ...PLACES.map((args) => `${subject}.${name}(${args})`),
          ...(kind === 'list' ? [`[x, x].${name}()`, `[x, x].${name}(99)`] : []),
        ]),
      );
    });
  }
});

describe('copies of a joined text are paid for', () => {
  const JOINS = {
    'an operator': '{% set t = s ~ i %}',
    'a set block': '{% set t %}{{ marked }}{{ i }}{% endset %}',
    'a macro': '{% set t = joins(i) %}',
  };
  const READS = [
    '{{ t | first }}',
    '{{ t | last }}',
    '{{ t | random }}',
    '{{ t[5] }}',
    '{% for a, b in [t] %}{% endfor %}',
  ];
  const START =
    '{% set s = "x".repeat(900000) %}{% set marked = s | safe %}{% set kept = [] %}' +
    '{% macro joins(i) %}{{ marked }}{{ i }}{% endmacro %}';

  for (const [name, join] of Object.entries(JOINS)) {
    test(`where ${name} has joined it`, () => {
      for (const read of READS) {
        const source = `${START}{% for i in range(200) %}${join}{% set _ = kept.push(t) %}${read}{% endfor %}`;
        assert.throws(() => renderTemplate(source), { code: 'limit-steps' }, read);
      }
    });
  }

  test('where a list of them is searched', () => {
    const source = `${START}{% for i in range(100, 300) %}{% set _ = kept.push(s ~ i) %}{% endfor %}{{ (s ~ 999) in kept }}`;
    assert.throws(() => renderTemplate(source), { code: 'limit-steps' });
  });

  test('only once, so a long text can be built and then read letter by letter', () => {
    const source =
      '{% set s = "" %}{% for i in range(20000) %}{% set s = s ~ "ab" %}{% endfor %}' +
      '{% for i in range(s.length) %}{{ s[i] }}{% endfor %}';
    assert.equal(renderTemplate(source), 'ab'.repeat(20_000));
  });
});

describe('hostile data in an ordinary template', () => {
  const half = 'a'.repeat(20_000);
  const SEARCHES = [
    'tag in text',
    'text.includes(tag)',
    'text.indexOf(tag)',
    'text.split(tag)',
    'text.replace(tag, "")',
    'text.replaceAll(tag, "")',
    'text | replace(tag, "")',
  ];

  test('a search in repetitive text is stopped', () => {
    for (const tag of [`${half}b${half}`, `b${half}`, `${half}b`]) {
      for (const search of SEARCHES) {
        const data = { tag, text: 'a'.repeat(400_000) };
        assert.throws(() => renderTemplate(`{{ ${search} }}`, data), { code: 'limit-steps' }, search);
      }
    }
  });

  test('a search for a long passage of a long text is not', () => {
    const text = Array.from({ length: 100_000 }, (_, index) => index).join(' ');
    assert.equal(renderTemplate('{{ tag in text }}', { text, tag: text.slice(-40_000) }), 'true');
  });

  test('sorting a long run of combining marks is stopped', () => {
    const text = `a${'\u0301\u0316'.repeat(80_000)}`;
    for (const use of ['text.normalize()', 'text.localeCompare("a")', '"a".localeCompare(text)'])
      assert.throws(() => renderTemplate(`{{ ${use} }}`, { text }), { code: 'limit-steps' }, use);
  });

  test('a long text with an accent on each letter is normalised', () => {
    const text = 'e\u0301'.repeat(80_000);
    assert.equal(renderTemplate('{{ text.normalize() }}', { text }), 'é'.repeat(80_000));
  });
});

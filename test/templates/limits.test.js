import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { compileExpression, compileTemplate, renderTemplate } from '../../src/templates/index.js';
import { errorOf } from './oracle.js';

const WORDS = { steps: /1,000,000 steps/, output: /1 MB/, depth: /100 levels/ };
const partials = {
  self: '{% include "self" %}',
  imports: '{% import "imports" as me %}',
  heir: '{% extends "heir" %}',
};

const BIG = '{% set s = "x".repeat(900000) %}';
/** A list of few objects that prints as 2⁵⁰ entries. */
const TREE = '{% set t = [1] %}{% for i in range(50) %}{% set t = [t, t] %}{% endfor %}';
const often = (body) => `{% for i in range(200000) %}${body}{% endfor %}`;

const REFUSED = {
  steps: [
    '{{ range(1000000000) }}',
    '{{ range(1 / 0) }}',
    '{{ range(0, -1000000000, -1) }}',
    '{% for a in range(2000) %}{% for b in range(2000) %}{% endfor %}{% endfor %}',
    '{% set l = [1] %}{% for x in l %}{{ l.push(1) and "" }}{% endfor %}',
    '{% for x in endless() %}{% endfor %}',
    '{% macro m(n) %}{% if n %}{{ m(n - 1) }}{{ m(n - 1) }}{% endif %}{% endmacro %}{{ m(60) }}',
    '{% set l = [1] %}{% for i in range(60) %}{% set l = l.concat(l) %}{% endfor %}',
    '{{ [1] | batch(1000000000, "x") }}',
    '{{ [1] | slice(1000000000) }}',
    '{% set l = range(100000) %}' + often('{{ "" if -1 in l }}'),
    '{% set l = range(100000) %}' + often('{% set x = l | sort %}'),
    '{% set l = range(100000) %}' + often('{% set x = l.unshift(1) %}'),
    ...['t', 't | dump', 't | join', 't ~ ""', 't == 1', '-t', 't is odd', 't | round', 'list[t]', 't in {}']
      .concat(['t.flat(99)', 't.join()', '[1].join(t)', '[{k: t}] | sum("k")', '{k: t} | urlencode'])
      .concat(['[{k: t}, {k: t}] | sort(attribute="k")', '[{k: t}] | groupby("k")', 't | fit(9)', 'range(t)'])
      .concat(['[1] | select("gt", t)', '{a: t, b: t} | dictsort(true, "value")', '"a".concat(t)'])
      .concat(['{a: t} | argmax(t)'])
      .map((use) => `${TREE}{{ ${use} }}`),
    ...['s | upper', 's.toUpperCase()', 's < s', '(s ~ i)[5]', 's | fit(9)', '"y" in s', 's | e'].map(
      (use) => BIG + often(`{% set x = ${use} %}`),
    ),
    often('{% set x = i.toLocaleString("de") %}'),
    BIG + '{{ s | wrap(10) }}',
    BIG + '{% set l = [] %}{% for i in range(50000) %}{% set _ = l.push(s) %}{% endfor %}{{ s in l }}',
    `${' '.repeat(900_000)}a{{- 1 }}`,
    '{{ "<a".repeat(400000) | striptags }}',
    '{{ r/(a+)+$/.test("a".repeat(50) ~ "!") }}',
    '{{ "a".repeat(50) | replace(r/(a|a)*b/, "") }}',
    '{{ "a".repeat(50).match("(a*)*b") }}',
    '{{ "a".repeat(50).split(r/(?=(a+)+b)/) }}',
    '{{ "a".repeat(900000).search(r/a*a*b/) }}',
  ],
  output: [
    '{% set s = "x" %}{% for i in range(60) %}{% set s = s ~ s %}{% endfor %}',
    '{% set s = "x" %}{% for i in range(60) %}{% set s = s + s %}{% endfor %}',
    '{% set s = "x" %}{% for i in range(60) %}{% set s %}{{ s }}{{ s }}{% endset %}{% endfor %}',
    often('0123456789'),
    '{{ "x" | center(1000000000) }}',
    '{{ "x" | indent(1000000000) }}',
    '{{ "\\n".repeat(9000) | indent(9000) }}',
    '{{ "x".repeat(1000000000) }}',
    '{{ "x".padStart(1000000000) }}',
    '{{ "<".repeat(900000) }}',
    ...['s | replace("x", s)', 's | replace("", s)', 's.replaceAll("x", s)', 'range(9000) | join(s)']
      .concat(['range(9000).join(s)', 's.slice(0, 9000).replace(r/x/g, "$`")', 's.concat(s)'])
      .map((use) => `${BIG}{% set x = ${use} %}`),
  ],
  depth: [
    '{% macro m() %}{{ m() }}{% endmacro %}{{ m() }}',
    '{% macro m() %}{% call m() %}{% endcall %}{% endmacro %}{{ m() }}',
    '{% macro m() %}{{ [1].map(m) }}{% endmacro %}{{ m() }}',
    '{% include "self" %}',
    '{% import "imports" as x %}',
    '{% extends "heir" %}',
    '{% set l = [] %}{{ l.push(l) }}{{ l }}',
    '{{ cycle | dump }}',
    '{% if 1 %}'.repeat(101) + '{% endif %}'.repeat(101),
    `{{ ${'('.repeat(101)}1${')'.repeat(101)} }}`,
    `{{ ${'['.repeat(50000)} }}`,
    `{{ 1${' + 1'.repeat(50000)} }}`,
  ],
};

function makeContext() {
  const cycle = {};
  cycle.self = cycle;
  return {
    cycle,
    list: [],
    *endless() {
      for (;;) yield 1;
    },
  };
}

for (const [limit, sources] of Object.entries(REFUSED)) {
  describe(`the limit on ${limit}`, () => {
    for (const source of sources) {
      test(source.replace(TREE, 'tree ').slice(0, 120), () => {
        const error = errorOf(() => renderTemplate(source, makeContext(), { partials }));
        assert.equal(error.code, `limit-${limit}`, error.message);
        assert.match(error.message, WORDS[limit]);
        assert.equal(error.problem.line, 1);
      });
    }
  });
}

describe('within the limits', () => {
  test('a loop of 100,000 turns runs', () => {
    assert.equal(renderTemplate('{% for i in range(100000) %}{{ i % 10 }}{% endfor %}').length, 100_000);
  });

  test('output may be exactly 1 MB', () => {
    assert.equal(renderTemplate('{{ "x".repeat(1000000) }}').length, 1_000_000);
    assert.throws(() => renderTemplate('{{ "x".repeat(1000000) }}.'), { code: 'limit-output' });
  });

  test('macros nest exactly 100 deep', () => {
    const source = '{% macro m(n) %}{{ m(n - 1) if n > 1 else "end" }}{% endmacro %}{{ m(depth) }}';
    assert.equal(renderTemplate(source, { depth: 100 }), 'end');
    assert.throws(() => renderTemplate(source, { depth: 101 }), { code: 'limit-depth' });
  });

  test('a long chain of elif or of operators is not nesting', () => {
    const branches = Array.from({ length: 300 }, (_, index) => `{% elif n == ${index} %}${index}`).join('');
    assert.equal(
      renderTemplate(`{% if 0 %}${branches}{% endif %} {{ 0${' + 1'.repeat(300)} }}`, { n: 299 }),
      '299 300',
    );
  });

  test('text in the data may be longer than the output', () => {
    const source = '{{ s | truncate(3, true, "") }} {{ s | default("") | length }} {{ s | fit(20) }}';
    assert.equal(renderTemplate(source, { s: 'x'.repeat(3_000_000) }), 'xxx 3000000 x…');
  });

  test('a text can be built up piece by piece, and a list measured on each turn', () => {
    const source = '{% set s = "" %}{% for x in l %}{% set s = s ~ (l | length) %}{% endfor %}{{ s.length }}';
    assert.equal(renderTemplate(source, { l: Array(20_000).fill(0) }), '100000');
  });

  test('a long raw block without an end is text', () => {
    assert.equal(renderTemplate(`{% raw %}${'a'.repeat(900_000)}`).length, 900_000);
  });

  test('a range whose step is lost to rounding ends', () => {
    assert.ok(Number(renderTemplate('{{ range(10 ** 17, 10 ** 17 + 64) | length }}')) <= 65);
  });

  test('each run starts afresh, also after one that was stopped', () => {
    const template = compileTemplate('{{ range(n) | length }}');
    const render = (n) => template.render((name) => ({ n })[name]).output;
    assert.throws(() => render(2_000_000), { code: 'limit-steps' });
    assert.deepEqual([render(600_000), render(600_000)], ['600000', '600000']);
  });
});

test('the limits hold for accessors', () => {
  assert.throws(() => compileExpression('{{ range(1000000000) }}')(() => undefined), { code: 'limit-steps' });
});

test('a template cannot plant a function that JavaScript would call outside the limits', () => {
  const partials = { plant: '{% set toString = cycler(1).next %}' };
  for (const source of ['{{ {toJSON: range} }}', '{{ {valueOf: range} }}', '{% import "plant" as p %}']) {
    assert.throws(() => renderTemplate(source, {}, { partials }), /cannot give an object its own/);
  }
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { renderTemplate } from '../../src/templates/index.js';

/** Where this engine goes its own way, on purpose. docs/template-language.md lists these. */
const DIFFERENCES = [
  [
    'a call body sees the variables where it is written',
    '{% macro m(own) %}{{ caller() }}{% endmacro %}' +
      '{% for x in [5] %}{% call m(9) %}{{ loop.index }}[{{ own }}]{% endcall %}{% endfor %}',
    '1[]',
  ],
  [
    'the else of an inner loop does not depend on an earlier turn',
    '{% for l in [[1], none] %}{% for x in l %}{{ x }}{% else %}-{% endfor %}{% endfor %}',
    '1-',
  ],
  [
    'list filters take a missing value as empty',
    '[{{ gone | join }}{{ gone | trim }}]{{ gone | sum }}',
    '[]0',
  ],
  ['in searches a Map, a Set and safe text', '{{ 1 in set }} {{ "a" in ("abc" | safe) }}', 'true true'],
  ['range reads numbers from text', '{{ range("1", "4") }}', '1,2,3'],
  ['list gives a copy', '{% set own = given | list %}{{ own.push(2) }} {{ own }} {{ given }}', '2 1,2 1'],
  [
    'a regular expression keeps no position',
    '{% set r = r/a/g %}{{ r.test("a") }} {{ r.test("a") }}',
    'true true',
  ],
];

for (const [title, source, expected] of DIFFERENCES) {
  test(title, () => {
    assert.equal(renderTemplate(source, { set: new Set([1]), given: [1] }), expected);
  });
}

test("a set that is imported with context leaves the importer's variable", () => {
  const source = '{% set size = 1 %}{% import "kit" as kit with context %}{{ size }} {{ kit.size }}';
  assert.equal(renderTemplate(source, {}, { partials: { kit: '{% set size = 2 %}' } }), '1 2');
});

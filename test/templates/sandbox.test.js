import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { renderTemplate } from '../../src/templates/index.js';

class Helper {
  greet() {
    return 'hello';
  }
}

const makeContext = () => ({
  text: 'abc',
  list: [3, 1, 2],
  item: { inner: [1] },
  map: new Map([['a', [1]]]),
  set: new Set([1]),
  day: new Date(0),
  bytes: new Uint8Array([2, 1]),
  pattern: /a/g,
  instance: new Helper(),
  foreign: runInNewContext('({ a: 1 })'),
  url: new URL('https://example.org/'),
  classic: function () {},
  Helper,
});

describe('no way out', () => {
  const values = [
    ...Object.keys(makeContext()),
    ...['1', 'true', '[]', '{}', 'r/a/', 'range', 'cycler(1)', 'joiner()', 'm', 'm()', 'text.trim', 'loop'],
    ...['(text | safe)', '(text | wrap(9))', 'instance.greet', '(list | groupby)', 'text.match("a")'],
  ];
  const names = [
    'constructor',
    '__proto__',
    'prototype',
    '__defineGetter__',
    '__lookupGetter__',
    'valueOf',
  ].concat(['call', 'apply', 'bind', 'caller', 'arguments', 'val', 'searchParams']);

  for (const value of values) {
    test(`from ${value}`, () => {
      for (const name of names) {
        const source =
          `{% macro m() %}{% endmacro %}{% for i in [1] %}{% set v = ${value} %}` +
          '{{ v[name] is defined }} {{ v[[name]] is defined }} {{ v[name | safe] is defined }} ' +
          '[{{ [v] | join("", name) }}] {{ [v] | sum(name) }} {{ [v] | selectattr(name) | length }} ' +
          '{{ [v] | rejectattr(name) | length }} {% for key, _ in [v] | groupby(name) %}{{ key }}{% endfor %}' +
          '{% endfor %}';
        const output = renderTemplate(source, { ...makeContext(), name });
        assert.equal(output, 'false false false [] NaN 0 1 undefined', name);
      }
    });
  }

  test('by the name of a variable, a filter, a test or a partial', () => {
    for (const name of ['constructor', '__proto__', 'toString', 'hasOwnProperty', 'globalThis', 'process']) {
      assert.equal(renderTemplate(`{{ ${name} is defined }} {{ "${name}" in {} }}`), 'false false');
      const options = { filters: {}, partials: {} };
      for (const source of [
        `{{ 1 | ${name} }}`,
        `{{ 1 is ${name} }}`,
        `{{ [1] | select("${name}") }}`,
        `{% include "${name}" %}`,
      ]) {
        assert.throws(() => renderTemplate(source, {}, options), /there is no (filter|test|template) named/);
      }
    }
  });

  test('by a key named __proto__, which is a key like any other', () => {
    const source =
      '{% set o = {"__proto__": {a: 1} } %}[{{ o.a }}]{{ o.__proto__.a }}' +
      '{% set __proto__ = 2 %}{{ __proto__ }}{{ ["__proto__", "constructor"] | groupby | dump | safe }}';
    assert.equal(renderTemplate(source), '[]12{"__proto__":["__proto__"],"constructor":["constructor"]}');
  });

  test('by `this` in a helper', () => {
    const self = function () {
      return typeof this;
    };
    assert.equal(
      renderTemplate('{{ self() }} {{ 1 | self }}', { self }, { filters: { self } }),
      'undefined undefined',
    );
  });

  test('and a function prints as nothing', () => {
    assert.equal(renderTemplate('[{{ classic }}]', makeContext()), '[]');
  });
});

describe('the given data stays as it is', () => {
  const refused = [
    ...['list.push(1)', 'list.pop()', 'list.shift()', 'list.unshift(1)', 'list.splice(0, 1)', 'list.fill(0)'],
    ...[
      'item.inner.push(1)',
      '[list][0].push(1)',
      '([list] | first).push(1)',
      '(list | default([])).push(1)',
    ],
    ...['[list].pop().push(1)', '[list].at(0).push(1)', '(list | truncate).push(1)', '(list | safe).push(1)'],
    ...[
      '(list | replace("a", "b")).push(1)',
      'map.get("a").push(1)',
      '[1].map(list.push)',
      'map.set("b", 1)',
    ],
    ...['map.clear()', 'set.add(2)', 'day.setTime(5)', 'bytes.set([0])', 'pattern.compile("b")'],
    '{length: 1, slice: cycler(list).next} | slice(1, "x")',
  ];
  const harmless = [
    ...['list.sort()', 'list.reverse()', 'bytes.sort()', '(list | list).push(1)', 'pattern.test(text)'],
    ...['pattern.exec(text)'],
    '[1].map((cycler(1) | dictsort)[1][1], item)',
  ];
  const snapshot = ({ list, item, map, set, day, bytes, pattern }) => [
    list,
    item,
    map,
    set,
    day,
    bytes,
    pattern,
  ];

  for (const use of [...refused, ...harmless]) {
    test(use, () => {
      const context = makeContext();
      const render = () => renderTemplate(`{{ ${use} }}`, context);
      if (refused.includes(use)) assert.throws(render, { code: 'template-failed' });
      else render();
      assert.deepEqual(snapshot(context), snapshot(makeContext()));
    });
  }

  test('sorting a given list gives a sorted copy', () => {
    assert.equal(renderTemplate('{{ list.sort() }} {{ list }}', makeContext()), '1,2,3 3,1,2');
  });

  test('data cannot pass for named arguments', () => {
    const data = { __keywords: true, value: '5', a: 1 };
    const source =
      '{% macro m(a) %}{{ a.value }}{% endmacro %}{{ m(data) }} {{ data | int(0) }} {{ data | int }}{{ data | sort }}';
    assert.equal(renderTemplate(source, { data }), '5 0 ');
    assert.deepEqual(data, { __keywords: true, value: '5', a: 1 });
  });
});

test('data is never template source, and cannot pass for safe text', () => {
  const context = { code: '{{ 6 * 7 }}', fake: { val: '<b>', length: 3 } };
  const source = '{{ code | safe }} {% set x %}{{ code }}{% endset %}{{ x }} {{ fake }}';
  assert.equal(renderTemplate(source, context), '{{ 6 * 7 }} {{ 6 * 7 }} [object Object]');
  assert.throws(() => renderTemplate('{% include code %}', context), /no template named/);
});

test('templates run where code cannot be made from strings', () => {
  const script = `
    import { renderTemplate } from '${new URL('../../src/templates/index.ts', import.meta.url)}';
    process.stdout.write(renderTemplate('{% macro m(x) %}{{ x | upper }}{% endmacro %}{{ m("a") }}'));`;
  const flags = ['--disallow-code-generation-from-strings', '--import', 'tsx', '--input-type=module'];
  assert.equal(execFileSync(process.execPath, [...flags, '-e', script], { encoding: 'utf8' }), 'A');
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compileTemplate, readsChanged, safe } from '../../src/templates/index.js';

const size = (value) => JSON.stringify(value).length;
function unit() {
  return this.name;
}
const makeData = () => ({
  node: { label: 'a', x: 1, payload: { status: 'up', load: 1 }, tags: ['p', 'q'] },
  members: [
    { id: 'm', x: 1 },
    { id: 'n', x: 2 },
  ],
  key: 'status',
  flag: false,
  size,
  units: { name: 'ms', unit },
});
const scopeOf = (data) => (name) => data[name];
const env = { partial: () => compileTemplate('{% set kept = node %}{{ node.label }}') };

const EDITS = {
  label: (data) => (data.node.label = 'b'),
  x: (data) => (data.node.x = 2),
  status: (data) => (data.node.payload.status = 'down'),
  load: (data) => (data.node.payload.load = 2),
  unloaded: (data) => delete data.node.payload,
  tag: (data) => data.node.tags.push('r'),
  memberX: (data) => (data.members[0].x = 5),
  memberId: (data) => (data.members[1].id = 'o'),
  joined: (data) => data.members.push({ id: 'o' }),
  key: (data) => (data.key = 'load'),
  flag: (data) => (data.flag = true),
  added: (data) => (data.extra = 1),
  helper: (data) => (data.size = () => 0),
  unit: (data) => (data.units.name = 's'),
};
const NODE = 'label x status load unloaded tag';

/** Each template, with exactly the edits that make it run again. */
const DEPENDENCIES = [
  ['plain text', ''],
  ['{{ node.label }}', 'label'],
  ['{{ node.payload.status }}', 'status unloaded'],
  ['{{ node.payload[key] }}', 'status unloaded key'],
  ['{{ node.payload | dump }}', 'status load unloaded'],
  ['{% if node.payload %}yes{% endif %}', 'unloaded'],
  ['{{ (node.payload or {}).load }}', 'load unloaded'],
  ['{{ node.x if flag else node.label }}', 'label flag'],
  ['{{ extra }}', 'added'],
  ['{% set p = node.payload %}{{ p.load }}', 'load unloaded'],
  ['{% set node = {x: 1} %}{{ node.x }}', ''],
  [
    '{% macro m(a, b=0) %}{{ a.label }}{{ b.load }}{% endmacro %}{{ m(node, b=node.payload) }}',
    'label load unloaded',
  ],
  ['{% for member in members %}{{ member.id }}{% endfor %}', 'memberId joined'],
  ['{% for k, v in node.payload %}{{ k }}{% endfor %}', 'status load unloaded'],
  ['{{ node.tags.join() }}', 'tag'],
  ['{{ node.tags[0] }}', ''],
  ['{{ "r" in node.tags }}', 'tag'],
  ['{{ [node] | dump }}', NODE],
  ['{% set own = [] %}{{ own.push(node) }}{{ own | dump }}', NODE],
  ['{{ size(node) }}', `${NODE} helper`],
  ['{{ size(of=node) }}', `${NODE} helper`],
  ['{{ units.unit() }}', 'unit'],
  ['{% include "part" %}', 'label'],
  ['{% import "part" as part with context %}{{ part | dump }}', NODE],
];

for (const [source, expected] of DEPENDENCIES) {
  test(`${source} depends on: ${expected || 'nothing'}`, () => {
    const { reads } = compileTemplate(source).render(scopeOf(makeData()), env);
    assert.equal(readsChanged(reads, scopeOf(makeData())), false);
    const noticed = Object.keys(EDITS).filter((name) => {
      const data = makeData();
      EDITS[name](data);
      return readsChanged(reads, scopeOf(data));
    });
    assert.equal(noticed.join(' '), expected);
  });
}

test('an object that was reached by two paths is checked on both', () => {
  const shared = { a: 1, b: 1 };
  const { reads } = compileTemplate('{{ one.a }}{{ two.b }}').render(() => shared);
  assert.equal(readsChanged(reads, scopeOf({ one: shared, two: { a: 1, b: 2 } })), true);
  assert.equal(readsChanged(reads, scopeOf({ one: { ...shared }, two: { ...shared } })), false);
});

test('checking calls no helper', () => {
  let calls = 0;
  const scope = scopeOf({ count: () => ++calls, tools: { count: () => ++calls } });
  const { reads } = compileTemplate('{{ count() }}{{ tools.count() }}').render(scope);
  assert.equal(readsChanged(reads, scope), false);
  assert.equal(calls, 2);
});

test('a variable that comes to hide a global is noticed', () => {
  const { reads } = compileTemplate('{{ range(2) }}').render(() => undefined);
  assert.equal(readsChanged(reads, scopeOf({ range: 5 })), true);
});

test('safe text is compared by its content', () => {
  const { output, reads } = compileTemplate('{{ icon }}').render(() => safe('<g/>'));
  assert.equal(output, '<g/>');
  const changed = [safe('<g/>'), safe('<a/>'), '<g/>'].map((icon) => readsChanged(reads, () => icon));
  assert.deepEqual(changed, [false, true, true]);
});

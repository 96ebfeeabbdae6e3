/** Holds custom-elements.json against the running elements and the source. */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { LitElement, ReactiveElement } from 'lit';
import * as entry from '../../dist/lib/index.js';
import { PALETTE } from '../../src/model/palette.ts';

const elements = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules[0].declarations;
const view = elements.find(({ tagName }) => tagName === 'graph-view');

const read = (path) => readFileSync(join('src', path), 'utf8');
const withoutComments = (text) => text.replace(/\/\*\*[^]*?\*\/|^\s*\/\/.*/gm, '');
const source = readdirSync('src', { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => withoutComments(read(path)))
  .join('\n');

const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const quoted = (text) => all(text, /'([^']+)'/g);
const sorted = (names) => [...new Set(names)].sort();
const assertLists = (listed, names) => assert.deepEqual(listed.map(({ name }) => name).sort(), sorted(names));

/** The members that a class and its parents add to Lit's. */
function keysOf(type) {
  if (type === LitElement || type === ReactiveElement) return [];
  return [...Object.getOwnPropertyNames(type.prototype), ...keysOf(Object.getPrototypeOf(type))];
}

test('the manifest has every element that the package registers', () => {
  assertLists(
    elements,
    Object.keys(entry).filter((name) => 'observedAttributes' in entry[name]),
  );
});

for (const { name, tagName, attributes, members } of elements) {
  test(`the manifest has every attribute, property and method of <${tagName}>`, () => {
    assertLists(attributes, entry[name].observedAttributes);
    const text = read(`elements/${tagName}.ts`) + read('elements/child.ts');
    const hidden = all(text, /(?:private|protected|@internal\s+\*\/)\s+(?:override |async |get )*(\w+)/g);
    assertLists(
      members,
      keysOf(entry[name]).filter((key) => key !== 'constructor' && !hidden.includes(key)),
    );
  });
}

test('the manifest has every event', () => {
  // `emit` takes no name but these.
  assertLists(view.events, all(read('viewer/events.ts'), /^ {2}'(graph-[a-z]+)':/gm));
});

test('the manifest has every slot', () => {
  assert.deepEqual(all(source, /<slot( [^>]*)>/g), [' name=${state}']);
  const [prefix] = quoted(source.match(/const SLOT_PREFIX = .*/)[0]);
  assertLists(view.slots, [
    ...quoted(read('overlays/status.ts').match(/const state = .*/)[0]),
    `${prefix}ID`,
  ]);
});

test('the manifest has every part', () => {
  const written = [
    ...all(source, /\bpart(?:="|: '|\.add\(')([a-z -]+)['"]/g),
    ...all(source, /\b(?:named|createLabel|toolbar|write)\(\s*'([a-z-]+)'/g),
    ...quoted(source.match(/type Grip = .*/)[0]).map((grip) => `handle handle-${grip}`),
    // An item's group has its kind, its type, and the traits and states that are added to them.
    'node link cluster collapsed type-NAME',
    ...all(source, /'(head|tail)'/g).map((end) => `${end}-label`),
    ...all(read('scene/item-states.ts') + read('render/svg/node.ts'), /\? ' ([a-z-]+)' : ''/g),
  ];
  assertLists(
    view.cssParts,
    written.flatMap((words) => words.split(' ')),
  );
});

test('the manifest has every CSS variable', () => {
  const factors = read('formats/json/factorgraph.ts');
  const values = quoted(factors.match(/VALUE_COLORS = .*/)[0]);
  assert.deepEqual(sorted(all(source, /(--graph-[a-z-]*)\$\{/g)), ['--graph-color-', '--graph-factor-']);
  assertLists(view.cssProperties, [
    ...all(source, /(--graph-[a-z\d-]*[a-z\d])(?![a-z\d-])/g),
    ...PALETTE.light.map((_, index) => `--graph-color-${index + 1}`),
    ...values.map((_, index) => `--graph-factor-${index + 1}`),
    ...all(factors, /variable\('(\w+)'/g).map((name) => `--graph-factor-${name}`),
  ]);
});

test('all that the manifest lists has a description, and is in the API reference', () => {
  const reference = readFileSync('docs/api.md', 'utf8');
  const lists = ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssProperties'];
  for (const element of elements) {
    const [section] = reference.split(`## \`<${element.tagName}>\``)[1].split('\n## ');
    for (const { name, description } of lists.flatMap((list) => element[list] ?? [])) {
      assert.match(description ?? '', /\w.*\.$/s, `${name} has no description`);
      assert.match(section, new RegExp(`\\| \`${name}[\`(]`));
    }
  }
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PALETTE } from '../../src/model/palette.js';
import { compileExpression, renderTemplate, wrappedLines } from '../../src/templates/index.js';

const valueOf = (expression, v) => compileExpression(`{{ ${expression} }}`)((name) => ({ v })[name]);

test('color picks by index for whole numbers, also when they are text', () => {
  const colors = PALETTE.light.map((_, index) => valueOf('v | color', index));
  assert.deepEqual(colors, PALETTE.light);
  assert.deepEqual(
    ['3', 13, -1].map((v) => valueOf('v | color', v)),
    [colors[3], colors[1], colors[11]],
  );
});

test('color spreads names over the whole palette, whatever the order', () => {
  const names = Array.from({ length: 120 }, (_, index) => `team ${index}`);
  const colors = names.map((name) => valueOf('v | color', name));
  assert.deepEqual(new Set(colors), new Set(PALETTE.light));
  assert.deepEqual(
    names.toReversed().map((name) => valueOf('v | color', name)),
    colors.toReversed(),
  );
});

test('every colour of the palette stands out from its background', () => {
  const luminance = (hex) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
      const channel = parseInt(hex.substr(1 + index * 2, 2), 16) / 255;
      return sum + weight * (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4);
    }, 0.05);
  for (const hex of PALETTE.light) assert.ok(luminance('#ffffff') / luminance(hex) >= 2.5, hex);
  for (const hex of PALETTE.dark) assert.ok(luminance(hex) / luminance('#14161a') >= 4, hex);
  assert.equal(new Set([...PALETTE.light, ...PALETTE.dark]).size, 24);
});

test('scale maps one range onto another and clamps', () => {
  const scaled = (v) => valueOf('v | scale([10, 20], [0, 100])', v);
  assert.deepEqual([10, 12.5, '15', 20, -5, 99, Infinity].map(scaled), [0, 25, 50, 100, 0, 100, 100]);
  assert.equal(valueOf('2 | scale([10, 0], [0, 100])'), 80);
  assert.equal(valueOf('2 | scale(to=[100, 0], from=[0, 10])'), 80);
  assert.equal(valueOf('5 | scale([5, 5], [0, 100])'), 50);
});

test('scale with two numbers maps from 0..1', () => {
  assert.deepEqual(
    [0, 0.25, 3].map((v) => valueOf('v | scale(4, 12)', v)),
    [4, 6, 12],
  );
});

test('scale, fit and wrap say what they need', () => {
  assert.throws(() => valueOf('1 | scale([0], 2)'), /scale needs two \[min, max\] ranges/);
  assert.throws(() => valueOf('"a" | fit'), /fit needs a width/);
  assert.throws(() => valueOf('"a" | wrap("wide")'), /wrap needs a width in pixels, not "wide"/);
});

test('argmax gives the first largest entry, or null', () => {
  const winner = (v, cutoff = '') => renderTemplate(`{{ v | argmax(${cutoff}) | dump | safe }}`, { v });
  assert.equal(winner([0.2, 0.4, 0.4]), '1');
  assert.equal(winner([0.4, 0.3], 0.4), '0');
  assert.equal(winner([0.39, 0.3], 0.4), 'null');
  assert.equal(winner([-3, null, 'x', -2]), '3');
  assert.equal(winner({ low: 1, high: 2 }), '"high"');
  assert.deepEqual(
    [[], {}, undefined, 'abc'].map((v) => winner(v)),
    Array(4).fill('null'),
  );
});

test('fit cuts with an ellipsis, and its result is escaped', () => {
  assert.equal(
    renderTemplate('{{ "<a>" | fit(99) }} {{ gone | fit(99) }} {{ 12 | fit(99) }}'),
    '&lt;a&gt;  12',
  );
  assert.match(renderTemplate('{{ "a rather long label" | fit(60) }}'), /^a rath\w*…$/);
});

const TSPANS =
  '<tspan class="wrap-line" x="0" dy="0">one</tspan><tspan class="wrap-line" x="0" dy="1.2em">&lt;2&gt;</tspan>';

test('wrap prints as escaped tspans, also when marked safe', () => {
  assert.equal(renderTemplate('{{ s | wrap(30, 2) }}', { s: 'one <2>' }), TSPANS);
  assert.equal(renderTemplate('{{ s | wrap(lines=2, width=30) | safe }}', { s: 'one <2>' }), TSPANS);
});

test('wrap is a list of lines', () => {
  const source =
    '{% set lines = s | wrap(30) %}{{ lines | length }}{% for l in lines %}[{{ l }}]{% endfor %}';
  assert.equal(renderTemplate(source, { s: 'one <2> six' }), '3[one][&lt;2&gt;][six]');
});

test("the page's filters replace extra and built-in ones, and get plain values", () => {
  const filters = { wrap: (text) => wrappedLines(text.split(' ')), upper: (text) => typeof text };
  const source = '{{ "one <2>" | wrap(999) }}{{ "a" | safe | upper }}';
  assert.equal(renderTemplate(source, {}, { filters }), `${TSPANS}string`);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lab, rgb } from 'd3-color';
import fc from 'fast-check';
import { ESTIMATED_THEME } from '../../src/scene/estimated-theme.js';
import { legendOf } from '../../src/scene/legend.js';
import { rampOf } from '../../src/scene/features/scales/ramp.js';
import { sizesOf } from '../../src/scene/features/scales/sizes.js';
import { emptyScene } from './support.js';

const theme = {
  ...ESTIMATED_THEME,
  isColor: (text) => rgb(text).displayable(),
  channelsOf: (text) => [...'rgb'].map((key) => rgb(text)[key]).concat(255),
};
const { palette, neutral } = theme.values;
const range = (length, make = (i) => i) => Array.from({ length }, (_, i) => make(i));

function mix(color, other, share) {
  const [a, b] = [rgb(color), rgb(other)];
  return rgb(...['r', 'g', 'b'].map((key) => b[key] + (a[key] - b[key]) * share)).formatHex();
}

/** A chain of nodes, with the values in the field `name`. */
const chain = (values, name = 'v', fields = {}) => ({
  nodes: values.map((value, id) => ({ id, [name]: value, ...fields })),
  links: values.slice(1).map((value, i) => ({ source: i, target: i + 1, [name]: value })),
});

function view(attributes) {
  const { scene, show } = emptyScene(theme);
  const settingOf = (value) =>
    typeof value === 'function' ? { evaluate: ({ data }) => value(data) } : { constant: value };
  const accessors = Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [name, { where: name, ...settingOf(value) }]),
  );
  return (data, keepNode) => {
    const problems = [];
    const report = ({ message }) => problems.push(message);
    show(data, { accessors, keepNode, settings: attributes, report });
    const legend = legendOf({ scene, theme, translate: (key) => key, nodeColor: attributes.nodeColor });
    return {
      problems,
      legend,
      captions: legend.flatMap(({ entries }) => entries.map(({ label, count }) => `${label} ${count}`)),
      nodes: scene.all.nodes.map(({ style }) => style),
      colors: scene.all.nodes.map(({ style }) => style.color),
      links: scene.all.links.map(({ style }) => style),
    };
  };
}

test('text gets the palette, the commonest first, and the long tail one grey', () => {
  const values = [...range(15, (i) => `v${i}`), 'v14', undefined];
  const { colors, captions, legend } = view({ colorBy: 'v' })(chain(values));
  assert.equal(colors[14], palette[0]);
  assert.deepEqual(colors.slice(10, 14), Array(4).fill(neutral));
  assert.equal(new Set(colors).size, 13);
  assert.deepEqual([legend[0].title, captions.slice(-3)], ['v', ['v14 2', 'other 4', 'noValue 1']]);
});

test('numbers get a ramp, unless they name sets', () => {
  const hasRamp = (values, name = 'v') => !!view({ colorBy: name })(chain(values, name)).legend[0].guide;
  assert.deepEqual([hasRamp([1, 2, 3]), hasRamp(range(20, String))], [true, true]);
  assert.deepEqual([hasRamp(['1', '2']), hasRamp([true, false])], [false, false]);
  for (const name of ['community', 'component', 'group', 'modularity_class'])
    assert.equal(hasRamp(range(20), name), false, name);
});

test('values that are colours are used as they are, and are no captions', () => {
  const { colors, captions } = view({ colorBy: 'v' })(chain(['#ff0000', 'teal', 'teal']));
  assert.deepEqual(colors, ['#ff0000', 'teal', 'teal']);
  assert.deepEqual(captions, ['0 1', '1, 2 2']);
});

test('values keep their colours through updates and filters', () => {
  const show = view({ colorBy: 'v' });
  const values = range(24, (i) => `v${i % 12}`);
  const { colors } = show(chain(values));
  assert.deepEqual(show(chain([...values, 'v5', 'v5', 'v11'])).colors.slice(0, 24), colors);
  assert.deepEqual(show(chain(values), ({ index }) => index > 17).colors, colors);
  assert.notEqual(show(chain([...values, 'v11', 'v11'])).colors[11], neutral);
});

test('a ramp runs evenly in lightness, toward what stands out from the page', () => {
  for (const [name, sign] of Object.entries({ light: -1, dark: 1 })) {
    const { colorAt } = rampOf(range(10), name, mix);
    const steps = range(8, (i) => sign * (lab(colorAt((i + 1) / 8)).l - lab(colorAt(i / 8)).l));
    assert.ok(Math.min(...steps) > 4 && Math.max(...steps) < 11, `${name}: ${steps}`);
  }
});

test('a ramp parts at zero, however unequal its sides', () => {
  const colorsOf = (values) => view({ colorBy: 'v' })(chain(values)).colors;
  const [below, zero, above] = colorsOf([-10, 0, 10]);
  assert.ok(rgb(below).r > rgb(below).b && rgb(above).b > rgb(above).r);
  assert.deepEqual(colorsOf([-3, 0, 90]).slice(1), [zero, above]);
});

test('skewed values and outliers leave the others apart', () => {
  const even = range(20, (i) => 1000 + i);
  const skewed = range(40, (i) => 1.4 ** i);
  for (const values of [[...even, 1e9], [0, ...even], skewed, skewed.map((value) => -value).reverse()]) {
    const { place } = rampOf(values, 'light', mix);
    const [low, high] = [0.25, 0.75].map((share) => place(values[Math.floor(share * values.length)]));
    assert.ok(high - low > 0.3, `${values}`);
  }
  const radii = (values) => values.map(sizesOf(values, 'node', values.length).sizeOf);
  const usual = range(20, (i) => i + 1);
  const withOutlier = radii([...usual, 1e9]);
  assert.ok(withOutlier[19] > 3 * withOutlier[0] && withOutlier[20] > 2 * withOutlier[19]);
  assert.ok(new Set(radii(skewed)).size > 20);
});

test('any numbers get places and sizes that are in order and in range', () => {
  const number = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double({ min: -1e30, max: 1e30, noNaN: true }));
  const check = (values) => {
    const sorted = values.toSorted((a, b) => a - b);
    const ramp = rampOf(sorted, 'dark', mix);
    for (const [scale, least, most] of [
      [ramp.place, 0, 1],
      [sizesOf(sorted, 'node', 9).sizeOf, 3, 36.4],
      [sizesOf(sorted, 'link', 9).sizeOf, 0.6, 10.4],
    ]) {
      const results = [least, ...sorted.map(scale), most];
      assert.ok(
        results.every((result, i) => i === 0 || result >= results[i - 1] - 1e-9),
        `${results}`,
      );
    }
    for (const value of sorted) assert.match(ramp.colorAt(ramp.place(value)), /^#[\da-f]{6}$/);
  };
  fc.assert(fc.property(fc.array(number, { minLength: 1, maxLength: 30, size: 'max' }), check), {
    seed: 1,
    numRuns: 1000,
  });
});

test('areas and widths are in proportion, and a missing value is least', () => {
  const { nodes, links } = view({ sizeBy: 'v', linkWidthBy: 'v' })(chain([null, 1, 4, 9, 4]));
  assert.deepEqual(
    [nodes.map(({ radius }) => radius), links.map(({ width }) => width)],
    [
      [3, 5.5, 11, 16.5, 11],
      [0.6, 2.2, 4.95, 2.2],
    ],
  );
});

test('a scale wins over fields and constants, and loses to an accessor', () => {
  const data = chain(['a', 'b'], 'v', { color: 'red', width: 80, height: 20, label: '' });
  assert.deepEqual(view({ colorBy: 'v', nodeColor: 'blue' })(data).colors, palette.slice(0, 2));
  const mixed = view({ colorBy: 'v', nodeColor: ({ v }) => (v === 'b' ? 'gold' : undefined) })(data);
  assert.deepEqual([mixed.colors, mixed.captions.length], [[palette[0], 'gold'], 2]);
  const own = chain([1, 4], 'v', { radius: 50, width: 8, height: 2 });
  const areas = view({ sizeBy: 'v' })(own).nodes.map(
    (style) => style.width * style.height * style.scale ** 2,
  );
  assert.deepEqual(areas, [22 ** 2, 44 ** 2]);
  assert.equal(view({ sizeBy: 'v', nodeSize: () => 9 })(chain([1, 4])).nodes[1].radius, 9);
});

test('a label gives up a colour that was chosen for another fill', () => {
  const data = chain([1, 2], 'v', { label: { text: 'A', color: 'white' } });
  const inks = (attributes) => view(attributes)(data).nodes.map(({ label }) => label.color);
  assert.deepEqual(inks({ colorBy: 'v' }), [undefined, undefined]);
  assert.deepEqual(inks({ sizeBy: 'v' }), ['white', 'white']);
});

test('a link inside a category takes a tint, unless it has a colour', () => {
  const data = chain(['a', 'a', 'a', 'b']);
  data.links[1].color = 'red';
  assert.deepEqual(
    view({ colorBy: 'v' })(data).links.map(({ color }) => color),
    [rgb(mix(palette[0], 'white', 0.45)).formatRgb(), 'red', undefined],
  );
});

test('a name that nothing has, and text among numbers, are problems', () => {
  const unknown = view({ colorBy: 'nope' })(chain([1, 2]));
  assert.match(unknown.problems.join(), /colorBy is "nope", but no item has a value/);
  assert.deepEqual(unknown.colors, [palette[0], palette[0]]);
  const mixed = view({ colorBy: 'v' })(chain([1, 2, 'n/a']));
  assert.match(mixed.problems.join(), /gives "n\/a" for node "2"/);
  assert.deepEqual(mixed.captions, ['noValue 1']);
  assert.deepEqual(view({ sizeBy: 'v' })({ nodes: [] }).problems, []);
});

test('colours of the page or of the data are captioned by what tells them apart', () => {
  const byLoad = view({ nodeColor: ({ load }) => (load > 5 ? '#dc143c' : '#2e8b57') });
  const { captions, legend } = byLoad(chain([1, 2, 3, 9], 'load'));
  assert.deepEqual([legend[0].title, captions], ['load', ['1 – 3 3', '9 1']]);
  const data = chain(['ok', 'ok', 'down'], 'status');
  for (const node of data.nodes) node.color = node.status === 'ok' ? '#2e8b57' : 'rgb(200, 0, 0)';
  assert.deepEqual(view({})(data).captions, ['down 1', 'ok 2']);
});

test('a short label stays beside a node that a scale has made large', () => {
  const { nodes } = view({ sizeBy: 'v' })(chain([1, 10, 100], 'v', { label: 'Kai' }));
  assert.ok(nodes[2].radius > 15);
  assert.deepEqual([nodes[2].inside, nodes[2].mayHoldLabel], [undefined, undefined]);
});

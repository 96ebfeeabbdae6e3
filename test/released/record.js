/**
 * Writes the fixtures of a release from its built checkout: `node test/released/record.js CHECKOUT NAME`.
 * Fixtures that exist are frozen, so it refuses to write over them.
 */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launch } from 'puppeteer-core';
import { launchOptions } from '../../scripts/browser.js';
import { serve } from '../../scripts/serve.js';
import { load, pageOf, readDrawing } from './drawn.js';
import { commandNames, fixturePath, manifestNames, readJson, runCommand, typeNames } from './surface.js';

const [root, release] = process.argv.slice(2);
if (!release) throw new Error('Usage: node test/released/record.js CHECKOUT NAME');

const graphOf = (text, fields = {}, clusters) => {
  const words = text.split(' ').map((word) => word.split('-'));
  return {
    nodes: [...new Set(words.flat())].map((id) => ({ id, ...fields[id] })),
    links: words.filter((ends) => ends.length === 2).map(([source, target]) => ({ source, target })),
    clusters,
  };
};
const each = (ids, fields) => Object.fromEntries([...ids].map((id) => [id, fields]));
const template = (attributes, source) =>
  `<graph-template ${attributes}><script type="text/nunjucks">${source}</script></graph-template>`;

// Children have sizes of their own, and containers are far wider than their labels, so no size comes from a font.
const CARD = { width: 90, height: 40 };
const NESTED = graphOf('a-b b-c c-d e-a f-P Q a-P E', {
  ...each('abc', { ...CARD, parent: 'Q' }),
  d: { ...CARD, parent: 'P' },
  Q: { parent: 'P' },
  E: { container: true, width: 160, height: 100 },
});
const CLUSTERED = { ...each('abc', { cluster: 'one' }), ...each('def', { cluster: 'two' }) };
const RINGS = 'a-b b-c c-a d-e e-f f-d a-d b-e f-g g-h';
const TREE = graphOf('a-b a-c a-d b-e b-f c-g d-g g-h a-h');
const PINNED = graphOf(RINGS, {
  a: { fx: -120, fy: 40 },
  d: { fx: 90 },
  g: { fy: -75.5 },
  h: { fx: 0, fy: 0 },
});
const OWN = {
  rank: 2,
  layer: 'top',
  points: [
    [1, 2],
    [300, 400],
  ],
  rows: ['x', { y: 1 }],
  children: ['b', 'c'],
  collapsed: true,
  community: 7,
};
const OWN_FIELDS = {
  nodes: graphOf('a b c d e', {
    a: OWN,
    b: { rank: 'same', layer: 0, children: [{ id: 'z' }], community: 'x' },
    c: { rank: 2, layer: 3, rows: 4, points: 12, collapsed: false },
  }).nodes,
  links: graphOf('a-b a-c b-d c-d d-e').links.map((link, index) => (index < 2 ? { ...link, ...OWN } : link)),
};

const CARDS = each('abcdefgh', CARD);
const IN_A_ROW = graphOf('a-b b-c a-c', {
  a: { ...CARD, x: 0, y: 0 },
  b: { ...CARD, x: 200, y: 0 },
  c: { ...CARD, x: 400, y: 0 },
});
const BOXED = graphOf(
  RINGS,
  {
    ...CARDS,
    ...each('abc', { ...CARD, cluster: 'one' }),
    ...each('def', { ...CARD, cluster: 'two' }),
  },
  [{ id: 'one' }, { id: 'two' }],
);
const BRANCHES = graphOf('a-b a-c b-d b-e c-f f-g f-h', CARDS);

/** `calls` are methods of the element, made before the graph is stored. */
const IN_BROWSER = {
  containers: {
    data: graphOf('a-b b-c c-d P R', {
      ...each('ab', { ...CARD, parent: 'P' }),
      c: { ...CARD, parent: 'R' },
    }),
  },
  'nested-containers': { data: NESTED },
  'templated-containers': {
    data: graphOf('a-b b-c c-d d-P Q', {
      ...each('ab', { type: 'card', parent: 'Q' }),
      c: { type: 'card', parent: 'P' },
      d: { type: 'card' },
      P: { type: 'zone' },
      Q: { type: 'zone', parent: 'P' },
    }),
    children:
      template(
        'type="zone" container width="120" height="90" reserved-width="10" reserved-height="30" margin="8" gap="20"',
        '<rect class="body" width="{{ drawOption.width }}" height="{{ drawOption.height }}" fill="#eee"/>',
      ) + template('type="card"', '<rect class="body" width="60" height="30" fill="#89a"/>'),
  },
  pins: {
    data: PINNED,
    calls: [
      ['pin', 'b', 200, -150],
      ['pin', 'e'],
    ],
  },
  'declared-clusters': {
    data: graphOf(RINGS, CLUSTERED, [
      { id: 'one', label: 'One', collapsed: true },
      { id: 'two', color: 'teal' },
    ]),
  },
  'undeclared-clusters': { data: graphOf(RINGS, CLUSTERED), calls: [['collapse', 'two']] },
  'nested-clusters-inner': {
    data: graphOf(RINGS, { ...CLUSTERED, g: { cluster: 'all' } }, [
      { id: 'all' },
      { id: 'two', parent: 'all' },
    ]),
    calls: [['collapse', 'two']],
  },
  'nested-clusters-outer': {
    data: graphOf(RINGS, { ...CLUSTERED, g: { cluster: 'all' } }, [
      { id: 'all' },
      { id: 'two', parent: 'all', collapsed: true },
    ]),
    calls: [['collapse', 'all']],
  },
  layered: { data: TREE, attributes: 'layout="layered" direction="right" directed' },
  'layered-containers': { data: NESTED, attributes: 'layout="layered"' },
  radial: { data: TREE, attributes: 'layout="radial"' },
  'own-fields': { data: OWN_FIELDS },
  'routes-around': { data: IN_A_ROW, attributes: 'link-routing="around"' },
  'routes-orthogonal': { data: BOXED, attributes: 'link-shape="orthogonal"' },
  'layered-boxes': { data: BOXED, attributes: 'layout="layered" directed' },
  'layered-moved': {
    data: BOXED,
    attributes: 'layout="layered" direction="right" link-shape="orthogonal"',
    calls: [['change', 'h', { x: 500, y: 400 }]],
  },
  'tree-folded': { data: BRANCHES, attributes: 'layout="tree"', calls: [['collapse', 'f']] },
  'tree-open-depth': { data: BRANCHES, attributes: 'layout="tree" open-depth="1"', calls: [['expand', 'b']] },
  'containers-folded': { data: NESTED, calls: [['collapse', 'Q']] },
};
const BY_COMMAND = [
  'containers',
  'nested-containers',
  'pins',
  'declared-clusters',
  'nested-clusters-outer',
  'own-fields',
];

mkdirSync(fixturePath(release));
const write = (name, value) =>
  writeFileSync(
    fixturePath(`${release}/${name}.json`),
    // Each innermost list or object is on one line.
    `${JSON.stringify(value, null, 2).replace(/[[{]\n[^[\]{}]*[\]}]/g, (text) => text.replace(/\n */g, ' '))}\n`,
  );

const site = await serve({ folders: { '/dist/': join(root, 'dist') } });
const browser = await launch(await launchOptions());
const page = await browser.newPage();
await page.setViewport({ width: 900, height: 600 });

async function visit(markup) {
  site.pages['/'] = { body: `<!doctype html><meta charset="utf-8">${markup}` };
  await page.goto(site.origin);
}

async function show(setup, data) {
  await visit(pageOf('/dist/graph-view.js', setup));
  await page.$eval('graph-view', load, data);
}

/** Stores a graph together with what the release makes of it when it opens it again. */
async function record(name, setup, stored) {
  await show(setup, stored);
  const reopened = await page.$eval('graph-view', (graph) => graph.toJSON());
  const isSame = JSON.stringify(reopened) === JSON.stringify(stored);
  write(name, {
    ...setup,
    stored,
    reopened: isSame ? undefined : reopened,
    drawn: await page.$eval('graph-view', readDrawing),
  });
}

for (const [name, { data, calls = [], ...setup }] of Object.entries(IN_BROWSER)) {
  await show(setup, data);
  for (const call of calls)
    await page.$eval(
      'graph-view',
      (graph, [method, ...args]) => (graph[method](...args), graph.whenSettled()),
      call,
    );
  await record(`element-${name}`, setup, await page.$eval('graph-view', (graph) => graph.toJSON()));
}
for (const name of BY_COMMAND) {
  const input = JSON.stringify(IN_BROWSER[name].data);
  await record(`convert-${name}`, {}, JSON.parse(runCommand(root, ['convert', '-', '--layout'], { input })));
}
for (const name of ['layered-boxes', 'tree-folded']) {
  const layout = name.split('-')[0];
  const input = JSON.stringify({ ...IN_BROWSER[name].data, layout: { name: layout } });
  const stored = JSON.parse(runCommand(root, ['convert', '-', '--layout', layout], { input }));
  await record(`convert-${layout}`, {}, stored);
}

const { exports, bin } = readJson(join(root, 'package.json'));
const values = {};
for (const [entry, target] of Object.entries(exports))
  if (target.default) values[entry] = Object.keys(await import(pathToFileURL(resolve(root, target.default))));
await visit('<script src="/dist/graph-view.iife.js"></script>');
write('names', {
  elements: manifestNames(root),
  entries: Object.keys(exports),
  bin: Object.keys(bin),
  values,
  types: typeNames(root),
  bundle: await page.evaluate(async () => Object.keys(await import('/dist/graph-view.js'))),
  classic: await page.evaluate(() => Object.keys(window.GraphView)),
  ...commandNames(root),
});
await browser.close();
site.close();

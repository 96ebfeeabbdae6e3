/** Download sizes: each script that a page asks for, gzipped by itself at zlib's usual level. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { communityGraph } from '../bench/graphs.js';
import { open, settled, site, summary } from '../support/site.js';

const MODULE = '<script type="module" src="/dist/graph-view.js"></script>';
const CARD = `<graph-template><svg width="90" height="26"><rect class="body" width="90" height="26" fill="{{ color }}"/><text x="8" y="17">{{ label | fit(76) }}</text></svg></graph-template>`;

/** The ceilings are in kB. */
const PAGES = [
  { name: 'a plain JSON graph', ceiling: 115, head: MODULE },
  { name: 'a graph with templates', ceiling: 195, head: MODULE, children: CARD },
  { name: 'the classic script', ceiling: 370, head: '<script src="/dist/graph-view.iife.js"></script>' },
];
site.pages['/graph.json'] = { body: JSON.stringify(communityGraph(80, 1)), type: 'application/json' };

/** The reader pans and drags too, so that nothing is left out of the count by being fetched late. */
async function kilobytesFor(t, { head, children = '', attributes = '' }) {
  site.requests.length = 0;
  const { page } = await open(
    t,
    `${head}<graph-view src="/graph.json" ${attributes}>${children}</graph-view>`,
  );
  const node = await page.$eval('graph-view', (graph) => graph.toClientPoint(graph.toJSON().nodes[0]));
  for (const { x, y } of [node, { x: 12, y: 12 }]) {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 30, y, { steps: 2 });
    await page.mouse.up();
  }
  await settled(page);
  const { nodes, templated, problems } = await summary(page);
  assert.deepEqual([nodes, templated, problems], [80, children ? 80 : 0, []]);
  const scripts = site.requests.filter((path) => path.startsWith('/dist/'));
  return scripts.reduce((sum, path) => sum + gzipSync(readFileSync(`.${path}`)).length, 0) / 1000;
}

for (const { name, ceiling, ...setup } of PAGES) {
  test(`${name} stays within ${ceiling} kB`, async (t) => {
    const size = await kilobytesFor(t, setup);
    t.diagnostic(`${name}: ${size.toFixed(1)} kB`);
    assert.ok(size <= ceiling, `${size} kB`);
  });
}

test('a diagram adds at most 40 kB', async (t) => {
  const plain = await kilobytesFor(t, { head: MODULE });
  for (const attributes of [
    'layout="layered" node-shape="box"',
    'layout="layered" link-shape="orthogonal"',
    'layout="tree"',
  ]) {
    const size = (await kilobytesFor(t, { head: MODULE, attributes })) - plain;
    t.diagnostic(`${attributes}: ${size.toFixed(1)} kB`);
    assert.ok(size <= 40, `${attributes}: ${size} kB`);
  }
});

test('the notices hold the licence of each library that is bundled', () => {
  const notices = readFileSync('dist/THIRD-PARTY-NOTICES.txt', 'utf8');
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const named = [...notices.matchAll(/^(\S+) \d+\.\d+\.\d+ \(/gm)].map(([, name]) => name);
  const libraries = [...Object.keys(dependencies), 'lit-html', 'd3-dispatch'].filter(
    // In the bundles, the browser stands in for `entities`.
    (name) => !name.startsWith('@types/') && name !== 'entities',
  );
  assert.deepEqual(
    libraries.filter((name) => !named.includes(name)),
    [],
  );
  for (const name of ['lit', 'nunjucks', 'd3-force'])
    assert.ok(notices.includes(readFileSync(`node_modules/${name}/LICENSE`, 'utf8').trim()), name);
});

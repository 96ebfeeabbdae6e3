/**
 * What a page downloads. A size is the sum of its scripts, each gzipped at zlib's usual level. A round is a set of
 * requests that do not wait for one another, from the script tag on, with the data counted.
 */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { communityGraph } from '../bench/graphs.js';
import { open, settled, site, summary } from '../support/site.js';

const MODULE = '<script type="module" src="/dist/graph-view.js"></script>';
const CARD = `<svg width="90" height="26"><rect class="body" width="90" height="26" fill="{{ color }}"/><text x="8" y="17">{{ label | fit(76) }}</text></svg>`;
const TEMPLATE = `<graph-template>${CARD}</graph-template>`;

const graph = communityGraph(80, 1);
const linesOf = (write) => graph.links.map(write).join('\n');
const FILES = {
  '/graph.json': JSON.stringify(graph),
  '/links.csv': `source,target,weight\n${linesOf(({ source, target }, index) => `${source},${target},${index % 5}`)}`,
  '/nodes.csv': `id,team\n${graph.nodes.map(({ id, group }) => `${id},t${group}`).join('\n')}`,
  '/flow.mmd': `---\ntitle: Orders\n---\nflowchart LR\nsubgraph Shop\na[(Stock)] --> b{Paid?}\nend\nb -->|yes| c([Ship])`,
  '/flow.dot': 'digraph { subgraph cluster_a { a [shape=record label="x|y"] } a -> b -> c [arrowhead=odot] }',
  '/card.svg': CARD,
};
for (const [path, body] of Object.entries(FILES)) site.pages[path] = { body, type: 'text/plain' };

/** The ceilings are in kB. */
const PAGES = {
  'a plain JSON graph': { rounds: 3, ceiling: 117 },
  'a graph with a template': { rounds: 4, ceiling: 215, children: TEMPLATE },
  'a template in a file, with an expression, a force and overlays': {
    rounds: 4,
    ceiling: 230,
    attributes: 'link-distance="{{ 150 }}" controls minimap',
    children: '<graph-template src="/card.svg"></graph-template><graph-force type="y"></graph-force>',
  },
  'a table': { rounds: 4, ceiling: 175, src: '/links.csv' },
  'two tables with scales, a measure and overlays': {
    rounds: 4,
    ceiling: 180,
    src: '/links.csv',
    attributes: 'nodes-src="/nodes.csv" color-by="team" size-by="pagerank" legend search controls',
  },
  'Mermaid with overlays': {
    rounds: 4,
    ceiling: 230,
    src: '/flow.mmd',
    attributes: 'controls search',
    count: 3,
  },
  DOT: { rounds: 4, ceiling: 230, src: '/flow.dot', count: 3 },
  'JSON in layers, with boxes and right angles': {
    rounds: 4,
    ceiling: 175,
    attributes: 'layout="layered" node-shape="box" link-shape="orthogonal"',
  },
  'the classic script': { rounds: 2, ceiling: 370, head: '<script src="/dist/graph-view.iife.js"></script>' },
};

const pathOf = (request) => new URL(request.url()).pathname;

function importsOf(path) {
  const code = path.startsWith('/dist/') ? readFileSync(`.${path}`, 'utf8') : '';
  return [...code.matchAll(/(?:from|import)"\.\/(graph-view-[\w-]+\.js)"/g)].map(
    ([, file]) => `/dist/${file}`,
  );
}

/**
 * Holds all requests, and lets them go together once the page has nothing else to do. Gives the list of rounds, which
 * fills as the page loads.
 */
async function inRounds(page, rounds) {
  let held = [];
  const release = async () => {
    const session = await page.createCDPSession();
    // Scripts are parsed off the main thread, so a page can be idle while their imports are still to come.
    for (let quiet = 0, count = 0; quiet < 4; count = held.length) {
      const idle = 'new Promise((idle) => requestIdleCallback(idle, { timeout: 500 }))';
      await session.send('Runtime.evaluate', { expression: idle, awaitPromise: true });
      const asked = [...rounds.flat(), ...held.map(pathOf)];
      const hasImports = rounds
        .flat()
        .flatMap(importsOf)
        .every((path) => asked.includes(path));
      quiet = hasImports && held.length === count ? quiet + 1 : 0;
    }
    const round = held;
    held = [];
    rounds.push(round.map(pathOf));
    for (const request of round) void request.continue();
  };
  await page.setRequestInterception(true);
  page.on('request', (request) => {
    if (request.isNavigationRequest() || request.url().endsWith('favicon.ico')) void request.continue();
    else if (held.push(request) === 1) void release();
  });
}

/** The user pans and drags too, so that nothing is left out of the count by being fetched late. */
async function downloadsOf(
  t,
  { head = MODULE, src = '/graph.json', children = '', attributes = '', count = 80 },
) {
  const rounds = [];
  const markup = `${head}<graph-view src="${src}" ${attributes}>${children}</graph-view>`;
  const { page } = await open(t, markup, { before: (page) => inRounds(page, rounds) });
  const node = await page.$eval('graph-view', (graph) => graph.toClientPoint(graph.toJSON().nodes[0]));
  for (const { x, y } of [node, { x: 12, y: 300 }]) {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 30, y, { steps: 2 });
    await page.mouse.up();
  }
  await settled(page);
  const { nodes, templated, problems } = await summary(page);
  assert.deepEqual([nodes, templated, problems], [count, children ? count : 0, []]);
  const scripts = rounds.flat().filter((path) => path.startsWith('/dist/'));
  return {
    rounds,
    size: scripts.reduce((sum, path) => sum + gzipSync(readFileSync(`.${path}`)).length, 0) / 1000,
  };
}

for (const [name, { rounds: most, ceiling, ...setup }] of Object.entries(PAGES)) {
  test(`${name} loads in ${most} rounds and ${ceiling} kB`, async (t) => {
    const { rounds, size } = await downloadsOf(t, setup);
    t.diagnostic(`${name}: ${rounds.length} rounds, ${rounds.flat().length} requests, ${size.toFixed(1)} kB`);
    assert.ok(rounds.length <= most, rounds.join('\n'));
    assert.ok(size <= ceiling, `${size} kB`);
  });
}

test('a file whose name tells nothing takes more rounds, which shows that they are counted', async (t) => {
  site.pages['/flow'] = site.pages['/flow.mmd'];
  const { rounds } = await downloadsOf(t, { src: '/flow', count: 3 });
  assert.ok(rounds.length > 4, rounds.join('\n'));
});

test('the module build has few files, each named by its feature', () => {
  const names = readdirSync('dist').filter((file) => /^graph-view-.*-\w+\.js$/.test(file));
  assert.ok(names.length <= 35, `${names.length} files`);
  assert.deepEqual(
    names.filter((file) => !/^graph-view-[a-z-]+-[\da-f]{8}\.js$/.test(file)),
    [],
  );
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

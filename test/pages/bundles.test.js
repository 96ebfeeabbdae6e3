import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { communityGraph } from '../bench/graphs.js';
import { needsSharedData } from '../support/shared-data.js';
import { cdn, open, settled, site, summary, visit } from '../support/site.js';

const script = (origin = '') => `<script type="module" src="${origin}/dist/graph-view.js"></script>`;
const CARD = `<graph-template><svg width="90" height="26"><rect class="body" width="100%" height="100%" rx="13" fill="{{ color }}"/><text x="8" y="17">{{ label | fit(76) }}</text></svg></graph-template>`;
const PLAIN_CARD = CARD.replace('<svg', '<template><svg').replace('</svg>', '</svg></template>');
const STYLED = `<graph-template><script type="text/nunjucks"><style>text { fill: rgb(1, 2, 3) }</style><rect class="body" width="60" height="20" style="fill: rgb(4, 5, 6)"/><text y="14">{{ label }}</text></script></graph-template><graph-template kind="style" source="rect { stroke: rgb(7, 8, 9) }"></graph-template>`;
const SELF = { 'content-security-policy': "default-src 'self'" };
const json = (data) => ({ body: JSON.stringify(data), type: 'application/json' });
site.pages['/small.json'] = json({ links: [{ source: 'a', target: 'b' }] });
site.pages['/large.json'] = json(communityGraph(3000, 1));

for (const file of ['d3-miserables-ids.json', 'd3-miserables-index.json']) {
  for (const [how, origin, headers] of [
    ['from another origin', cdn.origin],
    ["under default-src 'self'", '', SELF],
  ]) {
    test(`a page with no JavaScript of its own draws ${file} ${how}`, needsSharedData, async (t) => {
      const markup = `${script(origin)}<graph-view src="/shared/json/${file}" link-distance="80" charge="-200">${CARD}</graph-view>`;
      const { page, complaints } = await open(t, markup, { headers });
      assert.deepEqual(await summary(page), { nodes: 77, links: 254, templated: 77, problems: [] });
      const view = () => page.$eval('graph-view', (graph) => graph.view);
      const before = await view();
      await page.mouse.move(12, 12);
      await page.mouse.down();
      await page.mouse.move(112, 12, { steps: 2 });
      await page.mouse.up();
      await settled(page);
      assert.ok(Math.abs(((await view()).x - before.x) * before.zoom + 100) < 1);
      assert.deepEqual(complaints, []);
    });
  }
}

for (const [name, policy] of [
  ['a strict CSP', "default-src 'self'"],
  [
    'Trusted Types',
    "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html dompurify graph-view",
  ],
]) {
  test(`templates keep their styles, and expressions and the worker run, under ${name}`, async (t) => {
    const markup = `${script()}<graph-view src="/small.json" link-distance="{{ 100 + 50 }}">${STYLED}</graph-view><graph-view src="/large.json"></graph-view>`;
    const { page, complaints, workers } = await open(t, markup, {
      headers: { 'content-security-policy': policy },
    });
    const paints = await page.$eval('graph-view', ({ shadowRoot }) => {
      const [text, rect] = ['text', 'rect'].map((tag) =>
        getComputedStyle(shadowRoot.querySelector(`[part~=node] ${tag}`)),
      );
      return [text.fill, rect.fill, rect.stroke];
    });
    assert.deepEqual(paints, ['rgb(1, 2, 3)', 'rgb(4, 5, 6)', 'rgb(7, 8, 9)']);
    assert.deepEqual([(await summary(page)).problems, complaints, workers.length], [[], [], 1]);
  });
}

test('a large graph has the same layout in a worker from any origin, and where a CSP refuses the worker', async (t) => {
  const layoutWith = async (head, headers) => {
    const { page, workers } = await open(t, `${head}<graph-view src="/large.json"></graph-view>`, {
      headers,
    });
    assert.deepEqual((await summary(page)).problems, []);
    return {
      workers: workers.length,
      nodes: await page.$eval('graph-view', (graph) => graph.toJSON().nodes),
    };
  };
  const own = await layoutWith(script());
  assert.ok(own.nodes.every(({ x, y }) => Number.isFinite(x + y)));
  assert.deepEqual(await layoutWith(script(cdn.origin)), { ...own, workers: 1 });
  assert.deepEqual(await layoutWith('<script src="/dist/graph-view.iife.js"></script>'), {
    ...own,
    workers: 1,
  });
  assert.deepEqual(await layoutWith(script(), { 'content-security-policy': "worker-src 'none'" }), {
    ...own,
    workers: 0,
  });
});

test('a large file is read in a worker, with the same graph and problems as without one', async (t) => {
  const rows = Array.from(
    { length: 30_000 },
    (_, i) => `node ${i % 40},node ${i % 41},${i === 7 ? 'wide' : 1}`,
  );
  site.pages['/large.csv'] = { body: `source,target,width\n${rows.join('\n')}\nalone,,1`, type: 'text/csv' };
  const readWith = async (head, headers) => {
    const { page, workers } = await open(
      t,
      `${head}<graph-view src="/large.csv" layout="none"></graph-view>`,
      { headers },
    );
    return {
      workers,
      result: await page.$eval('graph-view', (graph) => JSON.stringify([graph.problems, graph])),
    };
  };
  const [own, foreign, refused] = [
    await readWith(script()),
    await readWith(script(cdn.origin)),
    await readWith(script(), { 'content-security-policy': "worker-src 'none'" }),
  ];
  const classic = await readWith('<script src="/dist/graph-view.iife.js"></script>');
  assert.match(own.workers[0], /graph-view-reader/);
  assert.deepEqual(
    [foreign, classic, refused].map(({ workers }) => workers.length),
    [own.workers.length, own.workers.length, 0],
  );
  assert.match(own.result, /line 30002/);
  assert.ok([foreign, classic, refused].every(({ result }) => result === own.result));
});

test('the classic script works in a page opened from disk, and adds one global', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'graph-view-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'page.html');
  writeFileSync(
    file,
    `<!doctype html><script>const known = Object.keys(window)</script><script src="${pathToFileURL(resolve('dist/graph-view.iife.js'))}"></script>
    <graph-view layout="layered"><script type="text/vnd.graphviz">digraph { a -> b -> c }</script>${PLAIN_CARD}</graph-view>`,
  );
  const { page, complaints } = await visit(t, pathToFileURL(file).href);
  assert.deepEqual(
    [await summary(page), complaints],
    [{ nodes: 3, links: 2, templated: 3, problems: [] }, []],
  );
  // Lit keeps a list of its versions.
  assert.deepEqual(
    await page.evaluate(
      'Object.keys(window).filter((key) => !known.includes(key) && !/^(lit|reactiveElement)/.test(key))',
    ),
    ['GraphView'],
  );
  assert.equal(await page.evaluate('new GraphView.GraphBuilder().addNode("a").build().nodes.length'), 1);
});

test('loading the script twice is harmless', async (t) => {
  const { page, complaints } = await open(
    t,
    `${script()}${script(cdn.origin)}<graph-view src="/small.json">${PLAIN_CARD}</graph-view>`,
  );
  assert.deepEqual(
    [await summary(page), complaints],
    [{ nodes: 2, links: 1, templated: 2, problems: [] }, []],
  );
});

test('a plain graph loads no template code, and a part that fails to load is a problem', async (t) => {
  site.requests.length = 0;
  const { page } = await open(t, `${script()}<graph-view src="/small.json"></graph-view>`);
  assert.deepEqual(
    site.requests.filter((path) => /templat|layered|worker|read-/.test(path)),
    [],
  );
  await page.setOfflineMode(true);
  await page.$eval('graph-view', (graph, card) => (graph.innerHTML = card), PLAIN_CARD);
  await settled(page);
  const { nodes, problems } = await summary(page);
  assert.equal(nodes, 2);
  assert.match(problems.join(), /code for templates could not be loaded/);
});

test('whenSettled() resolves in a tab that gets no frames', async (t) => {
  const before = (page) => page.evaluateOnNewDocument('window.requestAnimationFrame = () => 1');
  const { page } = await open(t, `${script()}<graph-view src="/small.json"></graph-view>`, { before });
  assert.equal((await summary(page)).nodes, 2);
});

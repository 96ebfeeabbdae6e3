/** Servers that stall, and servers that name a charset. */
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { open, settled, site, summary } from '../support/site.js';

const SCRIPT = '<script type="module" src="/dist/graph-view.js"></script>';

/** Holds back each timer of 30 seconds, until `expire()` fires those that are still set. */
const holdTimers = (page) =>
  page.evaluateOnNewDocument(() => {
    const [set, clear, held] = [setTimeout, clearTimeout, new Map()];
    window.setTimeout = (run, ms) => {
      const id = set(run, ms === 30_000 ? 2 ** 30 : ms);
      if (ms === 30_000) held.set(id, run);
      return id;
    };
    window.clearTimeout = (id) => (held.delete(id), clear(id));
    window.held = held;
    window.expire = () => held.forEach((run) => run());
  });

/** A page with an empty graph, which has loaded its code for exports and for a list of nodes. */
async function emptyGraph(t) {
  const { page } = await open(t, `${SCRIPT}<graph-view data='{"nodes": []}'></graph-view>`, {
    before: holdTimers,
  });
  await page.$eval('graph-view', (graph) => graph.toSVG());
  return page;
}

site.pages['/stalls'] = () => new Promise(() => {});

test('a src that never answers is given up, and its request ended', async (t) => {
  const page = await emptyGraph(t);
  const [asked, ended] = [
    page.waitForRequest(`${site.origin}/stalls`),
    new Promise((resolve) => page.on('requestfailed', resolve)),
  ];
  const settling = page.$eval('graph-view', (graph) =>
    Object.assign(graph, { src: '/stalls' }).whenSettled(),
  );
  await asked;
  await page.evaluate('expire()');
  await Promise.all([settling, ended]);
  assert.match(
    (await summary(page)).problems.join(),
    /^Could not load \/stalls: no data arrived for 30 seconds\./,
  );
});

test('each piece of a body starts the wait anew, and a body that stops is given up', async (t) => {
  const page = await emptyGraph(t);
  const timers = await page.$eval('graph-view', async (graph) => {
    let stream;
    const body = new ReadableStream({ start: (controller) => (stream = controller) });
    window.fetch = async () => new Response(body, { headers: { 'content-length': '99' } });
    graph.src = '/slow';
    const seen = [];
    for (const piece of ['{"nodes"', ': [']) {
      stream.enqueue(new TextEncoder().encode(piece));
      await new Promise((resolve) =>
        graph.addEventListener('graph-progress', () => setTimeout(resolve), { once: true }),
      );
      seen.push(...window.held.keys());
    }
    window.expire();
    await graph.whenSettled();
    return seen;
  });
  assert.deepEqual([timers.length, new Set(timers).size], [2, 2]);
  assert.match((await summary(page)).problems.join(), /no data arrived for 30 seconds/);
});

test('an export goes on without an image that never comes', async (t) => {
  const page = await emptyGraph(t);
  // The requests for code have time limits too, so they are made first.
  await page.$eval('graph-view', (graph) =>
    Object.assign(graph, { data: { nodes: [{ id: 'b', image: 'data:image/png,' }] } }).toSVG(),
  );
  const exporting = page.$eval('graph-view', (graph) =>
    Object.assign(graph, { data: { nodes: [{ id: 'a', image: '/stalls' }] } }).toSVG(),
  );
  await page.waitForFunction('held.size > 0');
  await page.evaluate('expire()');
  assert.ok((await exporting).includes(`href="${site.origin}/stalls"`));
  assert.match(
    (await summary(page)).problems.join(),
    /could not be put into the export: no data arrived for 30 seconds/,
  );
});

/** Lets the first request for a part hang, until the test ends. */
function stall(t, name) {
  const path = `/dist/${readdirSync('dist').find((file) => file.startsWith(`graph-view-${name}-`))}`;
  t.after(() => delete site.pages[path]);
  return new Promise((asked) => {
    site.pages[path] = () => {
      delete site.pages[path];
      asked();
      return new Promise(() => {});
    };
  });
}

const CHAIN = { links: [{ source: 'a', target: 'b' }] };
const set = (page, properties) =>
  page.$eval('graph-view', (graph, all) => void Object.assign(graph, all), properties);
const codes = (page) => page.$eval('graph-view', (graph) => graph.problems.map(({ code }) => code));

test('an overlay that hangs does not hold up the data, and is not waited for once it is off', async (t) => {
  const page = await emptyGraph(t);
  const asked = stall(t, 'overlays');
  await set(page, { minimap: true });
  await asked;
  await set(page, { data: CHAIN });
  await page.waitForFunction(() =>
    document.querySelector('graph-view').shadowRoot.querySelector('[part~=link]'),
  );
  await set(page, { minimap: false });
  await settled(page);
  assert.deepEqual(await summary(page), { nodes: 2, links: 1, templated: 0, problems: [] });
});

for (const [name, properties] of Object.entries({
  overlays: { controls: true },
  layouts: { layout: 'radial' },
  scales: { colorBy: 'id' },
})) {
  test(`the part "${name}" is given up after 30 seconds, and asked for again later`, async (t) => {
    const page = await emptyGraph(t);
    const asked = stall(t, name);
    await set(page, { ...properties, data: { ...CHAIN, nodes: [{ id: 'a' }, { id: 'b' }] } });
    await asked;
    // The data's own pass would try again at once if the part were given up before that has begun.
    await page.waitForFunction(() => new Promise((idle) => requestIdleCallback(() => idle(true))));
    await page.evaluate('expire()');
    await settled(page);
    assert.deepEqual([(await summary(page)).nodes, await codes(page)], [2, ['part-failed']]);
    await set(page, { data: { nodes: [{ id: 'c' }] } });
    await settled(page);
    assert.deepEqual(await codes(page), []);
  });
}

for (const [name, path, attributes, children] of [
  ['a template', '/flaky.svg', '', '<graph-template src="/flaky.svg"></graph-template>'],
  ['a template in a folder', '/cards/card.svg', 'template-base="/cards"', ''],
  [
    'an icon',
    '/icons/dot.svg',
    'icon-base="/icons"',
    `<graph-template icon="dot" source="<rect width='9' height='9'/>{{ icon | safe }}"></graph-template>`,
  ],
]) {
  test(`${name} that has failed is tried again with the next data`, async (t) => {
    site.pages[path] = { status: 503 };
    const { page } = await open(t, `${SCRIPT}<graph-view ${attributes}>${children}</graph-view>`);
    const show = async (label) => {
      await set(page, { data: { nodes: [{ id: 'a', type: 'card', label }] } });
      await settled(page);
      return [await codes(page), (await page.$$('graph-view >>> .fetched')).length];
    };
    assert.deepEqual(await show('first'), [['load-failed'], 0]);
    site.pages[path] = { body: '<svg width="9" height="9"><circle class="fetched" r="4"/></svg>' };
    assert.deepEqual(await show('second'), [[], 1]);
  });
}

test('a value that is set after the upgrade wins over one from before it', async (t) => {
  const assign = (id) => `
    Object.assign(document.querySelector('graph-view'), { data: { nodes: [{ id: '${id}' }] }, directed: ${id === 'old'} });
    document.querySelector('graph-template').source = '<text>${id} {{ id }}</text>';`;
  const { page } = await open(
    t,
    `<graph-view><graph-template></graph-template></graph-view><script>${assign('old')}</script>
    <script type="module">import '/dist/graph-view.js'; ${assign('new')}</script>`,
  );
  const shown = (graph) => [graph.shadowRoot.querySelector('[part~=node]').textContent, graph.directed];
  assert.deepEqual(await page.$eval('graph-view', shown), ['new new', false]);
});

test('a URL object serves as its text', async (t) => {
  site.pages['/pair.csv'] = { body: 'source,target\na,b' };
  site.pages['/names.csv'] = { body: 'id,label\na,A\nb,B' };
  site.pages['/name.svg'] = { body: '<text>{{ label }}</text>' };
  const { page } = await open(t, `${SCRIPT}<graph-view><graph-template></graph-template></graph-view>`);
  await page.$eval('graph-view', (graph) => {
    const [src, nodesSrc, card] = ['pair.csv', 'names.csv', 'name.svg'].map(
      (name) => new URL(name, location),
    );
    Object.assign(graph, { src, nodesSrc, templateBase: new URL('/', location) }).firstChild.src = card;
  });
  await settled(page);
  assert.deepEqual(await summary(page), { nodes: 2, links: 1, templated: 2, problems: [] });
});

const bytes = (text) => Buffer.from(text, 'latin1');
/** "Москва" in two encodings. */
const [WINDOWS, KOI] = ['\xcc\xee\xf1\xea\xe2\xe0', '\xed\xcf\xd3\xcb\xd7\xc1'];

for (const [name, body, charset, attributes, id = 'Москва'] of [
  ['is used for bytes that are not UTF-8', bytes(`source,target\n${WINDOWS},b`), '"Windows-1251"'],
  ['yields to UTF-8', 'source,target\nМосква,b', 'windows-1251'],
  ['yields to the attribute', bytes(`source,target\n${KOI},b`), 'windows-1251', 'encoding="koi8-r"'],
  ['yields to the file', bytes(`graph { charset="koi8-r"; "${KOI}" }`), 'windows-1251'],
  ['is ignored where it is unknown', bytes('source,target\nK\xf6ln,b'), 'binary', '', 'Köln'],
  ['is ignored where it wrongly says UTF-8', bytes('source,target\nK\xf6ln,b'), 'utf-8', '', 'Köln'],
]) {
  test(`a server's charset ${name}`, async (t) => {
    site.pages['/graph'] = { body, type: `text/plain; charset=${charset}` };
    const { page } = await open(t, `${SCRIPT}<graph-view src="/graph" ${attributes ?? ''}></graph-view>`);
    assert.deepEqual(
      await page.$eval('graph-view', (graph) => [graph.toJSON().nodes[0].id, graph.problems]),
      [id, []],
    );
  });
}

test('a node table and a template each go by their own charset', async (t) => {
  site.pages['/links'] = {
    body: bytes(`source,target\n${WINDOWS},b`),
    type: 'text/csv; charset=windows-1251',
  };
  site.pages['/nodes'] = { body: bytes(`id,label\n${KOI},1\nb,2`), type: 'text/csv; charset=koi8-r' };
  site.pages['/card'] = {
    body: bytes(`<text>${KOI} {{ label }}</text>`),
    type: 'text/plain; charset=koi8-r',
  };
  const { page } = await open(
    t,
    `${SCRIPT}<graph-view src="/links" nodes-src="/nodes"><graph-template src="/card"></graph-template></graph-view>`,
  );
  const texts = await page.$$eval('graph-view >>> [part~=node]', (all) =>
    all.map((node) => node.textContent),
  );
  assert.deepEqual(texts, ['Москва 1', 'Москва 2']);
});

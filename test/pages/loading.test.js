/** Servers that stall, and servers that name a charset. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open, site, summary } from '../support/site.js';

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

/** A page with an empty graph, which has loaded its code for exports. */
async function emptyGraph(t) {
  const { page } = await open(t, `${SCRIPT}<graph-view></graph-view>`, { before: holdTimers });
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

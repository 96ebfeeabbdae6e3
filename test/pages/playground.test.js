import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { cdn, downloaded, open, site, summary, visit } from '../support/site.js';

const ADDRESS = `${site.origin}/demo/playground.html`;
const EDITORS = ['markup', 'template', 'data'];

const drawn = (page) => page.waitForSelector('.preview[aria-busy=false]');
const texts = (page) =>
  page.$$eval('textarea', (all) => Object.fromEntries(all.map(({ id, value }) => [id, value])));
const problems = (page) =>
  page.$$eval('#problems li', (all) => all.map((item) => item.textContent).join('\n'));
const drawnText = (page) =>
  page.$eval('graph-view', (graph) => graph.shadowRoot.querySelector('[part=surface]').textContent);
const positions = (page) =>
  page.$eval('graph-view', (graph) => graph.toJSON().nodes.map(({ x, y }) => [x, y]));
const linkTo = (fields) => `#${new URLSearchParams(fields)}`;

/** Tests share a browser, so each clears the drafts that an earlier one has left. */
async function playground(context, suffix = '', { fresh = true, ...options } = {}) {
  if (fresh) await (await open(context, '')).page.evaluate(() => localStorage.clear());
  const visited = await visit(context, ADDRESS + suffix, { width: 1280, height: 800, ...options });
  await drawn(visited.page);
  return visited;
}

async function withControl(page, key) {
  await page.keyboard.down('Control');
  await page.keyboard.press(key);
  await page.keyboard.up('Control');
}

async function retype(page, editor, text) {
  await page.$eval(`#${editor}`, (textarea) => (textarea.focus(), textarea.select()));
  await page.keyboard.press('Backspace');
  await page.keyboard.type(text);
  await drawn(page);
}

async function choose(page, name) {
  await page.select('#example', name);
  await page.waitForFunction((query) => location.search === query, {}, `?example=${name}`);
  await drawn(page);
}

async function copied(page, button) {
  await page
    .browserContext()
    .overridePermissions(site.origin, ['clipboard-read', 'clipboard-sanitized-write']);
  await page.click(button);
  await page.waitForSelector(`${button}::-p-text(Copied)`);
  return page.evaluate(() => navigator.clipboard.readText());
}

describe('the playground', () => {
  it('draws each starting example with no problem', async (context) => {
    const { page, complaints } = await playground(context);
    const names = await page.$$eval('option', (all) => all.map(({ value }) => value));
    assert.ok(names.includes('services') && names.includes('gexf'));
    for (const name of names.toReversed()) {
      await choose(page, name);
      const said = await page.$eval('#summary', ({ textContent }) => textContent);
      assert.match(`${name}: ${said}`, /: [1-9][\d,]* nodes .* no problems$/);
    }
    assert.deepEqual(complaints, []);
  });

  it('starts from DOT and Mermaid diagrams, drawn in layers with their labels', async (context) => {
    const { page } = await playground(context);
    for (const [name, format, ...labels] of [
      ['dot', 'dot', 'Groundwater', 'evaporation'],
      ['records', 'dot', 'Catalogue', 'quantity', 'placed by'],
      ['mermaid', 'mermaid', 'Checks', 'Registry', 'fix'],
      ['states', 'mermaid', 'Buffering', 'pause'],
      ['entities', 'mermaid', 'COURSE', 'credits', 'teaches'],
    ]) {
      await choose(page, name);
      assert.match(
        await page.$eval('#summary', ({ textContent }) => textContent),
        new RegExp(`· ${format} ·`),
      );
      assert.equal(await page.$eval('graph-view', (graph) => graph.toJSON().layout.name), 'layered');
      const text = await drawnText(page);
      for (const label of labels) assert.ok(text.includes(label), `${name}: ${label}`);
    }
  });

  it('follows the markup and the template, on the same element and with nothing moved', async (context) => {
    const { page } = await playground(context, '?example=csv');
    const [graph, before] = [await page.$('graph-view'), await positions(page)];
    await retype(page, 'markup', '<graph-view node-label="{{ id }}!"></graph-view>');
    assert.match(await drawnText(page), /BR!/);
    assert.equal(await graph.evaluate((element) => element.hasAttribute('controls')), false);
    assert.deepEqual(await positions(page), before);

    const template = (word) => `<circle class="body" r="9"/><text>${word} {{ id }}</text>`;
    await retype(page, 'template', template('in'));
    assert.match(await drawnText(page), /in BR/);
    const templated = await positions(page);
    await withControl(page, 'End');
    await page.keyboard.type('<text y="12">of {{ degree }}</text>');
    await drawn(page);
    assert.match(await drawnText(page), /of 10/);
    assert.deepEqual(await positions(page), templated);
    assert.equal(await graph.evaluate(({ isConnected }) => isConnected), true);
  });

  it('takes forces, and templates as elements', async (context) => {
    const { page } = await playground(context, linkTo({ data: 'digraph { a [type=db]; a -> b }' }));
    await retype(
      page,
      'markup',
      '<graph-view><graph-force type="y" y="500" strength="1"></graph-force></graph-view>',
    );
    for (const [, y] of await positions(page)) assert.ok(Math.abs(y - 500) < 50, `${y}`);
    await retype(page, 'template', '<graph-template type="db"><rect width="9" height="9"/></graph-template>');
    assert.deepEqual(await summary(page), { nodes: 2, links: 1, templated: 1, problems: [] });
    await retype(page, 'template', '');
    assert.equal((await summary(page)).templated, 0);
  });

  it('reads data that is typed in any text format', async (context) => {
    const { page } = await playground(context);
    await retype(page, 'template', '<text>{{ label }}</text>');
    const formats = {
      json: '{"nodes":[{"id":"Ant"},{"id":"Bee"}],"links":[{"source":"Ant","target":"Bee"}]}',
      csv: 'source,target\nCat,Dog',
      dot: 'graph { Eel -- Fox }',
      mermaid: 'graph LR; Ibx --> Jay',
      graphml:
        '<graphml><graph><node id="Gnu"/><node id="Hen"/><edge source="Gnu" target="Hen"/></graph></graphml>',
    };
    for (const [format, text] of Object.entries(formats)) {
      await retype(page, 'data', text);
      const said = await page.$eval('#summary', ({ textContent }) => textContent);
      assert.equal(said, `2 nodes · 1 link · ${format} · no problems`);
      assert.ok((await drawnText(page)).includes(text.match(/[A-Z]\w\w/)[0]));
    }
  });

  for (const [editor, bad, message] of [
    ['markup', '<graph-view layout="lay', /no whole <graph-view> tag/],
    ['markup', '<graph-view charge="lots"></graph-view>', /charge.*lots|lots.*charge/],
    ['template', '<text>{{ label | }}</text>', /line 1/],
    ['template', '<graph-template><circle r="5"/>', /<\/graph-template>/],
    ['data', '{"nodes": [\n{"id": }', /line 2/],
  ]) {
    it(`says what is wrong with the ${editor} ${JSON.stringify(bad)}, and loses nothing`, async (context) => {
      const { page, complaints } = await playground(context);
      const before = await texts(page);
      await retype(page, editor, bad);
      assert.match(await problems(page), message);
      assert.equal((await summary(page)).nodes, 9);
      await page.reload();
      await drawn(page);
      assert.deepEqual(await texts(page), { ...before, [editor]: bad });
      assert.match(await problems(page), message);
      await page.click('#reset');
      await drawn(page);
      assert.deepEqual([await problems(page), await texts(page), complaints], ['', before, []]);
    });
  }

  it('keeps the edits of each example, through a reset and for a later visit', async (context) => {
    const { page } = await playground(context, '?example=dot');
    await retype(page, 'data', 'graph { mine -- yours }');
    await choose(page, 'csv');
    assert.match((await texts(page)).data, /^from,to/);
    await choose(page, 'dot');
    await page.click('#reset');
    assert.match((await texts(page)).data, /Water cycle/);
    await page.click('#reset::-p-text(Undo reset)');
    const later = await playground(context, '', { fresh: false });
    assert.equal((await texts(later.page)).data, 'graph { mine -- yours }');
  });

  it('works where storage is full, and says that edits are not kept', async (context) => {
    const before = (page) =>
      page.evaluateOnNewDocument(() => {
        Storage.prototype.setItem = () => {
          throw new DOMException('Full', 'QuotaExceededError');
        };
      });
    const { page } = await playground(context, '', { before });
    await retype(page, 'data', 'graph { a -- b }');
    assert.match(await problems(page), /cannot store these edits/);
    assert.equal((await summary(page)).nodes, 2);
  });

  it('says so when the address names no example', async (context) => {
    const { page } = await playground(context, '?example=nothing');
    assert.match(await problems(page), /no example named "nothing"/);
  });

  it('is worked by Tab, has labelled editors, and passes axe-core with a problem shown', async (context) => {
    const { page } = await playground(context);
    await page.focus('#download');
    for (const editor of EDITORS) {
      await page.keyboard.press('Tab');
      assert.equal(
        await page.evaluate(() => document.activeElement.labels[0].textContent.toLowerCase()),
        editor,
      );
    }
    await page.keyboard.type('}');
    await page.keyboard.press('Tab');
    assert.equal(await page.evaluate(() => document.activeElement.localName), 'graph-view');
    await page.waitForSelector('#problems li');
    await page.evaluate(axe.source);
    assert.deepEqual(
      (await page.evaluate('axe.run()')).violations.map(({ id }) => id),
      [],
    );
  });

  it('wraps the coloured text just as the text that is edited', async (context) => {
    const { page } = await playground(context, '?example=services', { width: 375 });
    const excess = await page.$$eval('textarea', (all) =>
      all.map((textarea) => {
        textarea.style.height = '0';
        textarea.nextElementSibling.style.alignSelf = 'start';
        return textarea.scrollHeight - textarea.nextElementSibling.offsetHeight;
      }),
    );
    assert.deepEqual(excess, [0, 0, 0]);
  });
});

describe('what leaves the playground', () => {
  it('is a file that draws the same from disk, with no request', async (context) => {
    const { page } = await playground(context, '?example=services');
    const path = await downloaded(context, page, '#download');
    const requests = [];
    const before = (saved) => saved.on('request', (request) => requests.push(request.url()));
    const saved = await visit(context, pathToFileURL(path).href, { before });
    assert.deepEqual(await summary(saved.page), { nodes: 11, links: 10, templated: 11, problems: [] });
    assert.deepEqual([saved.complaints, requests.filter((url) => /^http/.test(url))], [[], []]);
  });

  it('is a copied page, in any format', async (context) => {
    const { page } = await playground(context, '?example=gexf');
    const pasted = await open(context, await copied(page, '#copy'));
    assert.deepEqual(await summary(pasted.page), { nodes: 24, links: 24, templated: 0, problems: [] });
  });

  it('is a link that holds the three texts, and whose edits are kept too', async (context) => {
    const { page } = await playground(context);
    await retype(page, 'data', 'graph { "a&b" -- "#ü+" }');
    const [sent, link] = [await texts(page), await copied(page, '#link')];
    const received = await playground(context, new URL(link).hash);
    assert.deepEqual(await texts(received.page), sent);
    await retype(received.page, 'template', '');
    await received.page.reload();
    await drawn(received.page);
    assert.deepEqual(await texts(received.page), { ...sent, template: '' });
  });
});

describe('the playground’s guards', () => {
  const run = 'window.ran=1';
  const SCRIPTED = {
    markup: `<img src="none" onerror="${run}"><graph-view onclick="${run}" href="javascript:${run}"><script>${run}</script><graph-force type="x" onclick="${run}"></graph-force></graph-view>`,
    template: `<a href="javascript:${run}"><circle r="20" onclick="${run}"/></a></script><script>${run}</script>`,
    data: `{"nodes":[{"id":"</script><script>${run}</script>"}]}`,
  };

  async function assertInert(page) {
    await page.click('graph-view >>> [part~=node] circle');
    const found = await page.$eval('graph-view', (graph) =>
      [graph, ...graph.querySelectorAll('*'), ...graph.shadowRoot.querySelectorAll('*')]
        .flatMap((element) => [
          element.localName,
          ...[...element.attributes].flatMap(({ name, value }) => [name, value]),
        ])
        .filter((word) => /^(script$|img$|onclick$|onerror$|javascript:)/.test(word)),
    );
    assert.deepEqual([found, await page.evaluate(() => window.ran)], [[], undefined]);
  }

  // Without the page's policy, which would hide a fault in the first guard.
  const before = (page) => page.setBypassCSP(true);

  it('run no script that is typed', async (context) => {
    const { page } = await playground(context, '', { before });
    for (const editor of EDITORS) await retype(page, editor, SCRIPTED[editor]);
    await assertInert(page);
    assert.match(
      await problems(page),
      /onclick is left out[^]*<script> is left out|<script> is left out[^]*onclick is left out/,
    );
  });

  it('run no script from a link, and save none', async (context) => {
    const { page } = await playground(context, linkTo(SCRIPTED), { before });
    await assertInert(page);
    const saved = await open(context, readFileSync(await downloaded(context, page, '#download'), 'utf8'));
    await assertInert(saved.page);
  });

  it('ask no other server, and say so', async (context) => {
    const other = `${cdn.origin}/demo`;
    const { page } = await playground(
      context,
      linkTo({
        markup: `<graph-view src="${other}/data/europe.json" style="background: url(${other}/icon.svg)"></graph-view>`,
      }),
    );
    assert.match(await problems(page), /src is left out/);
    await retype(page, 'data', `{"nodes":[{"id":"a","image":"${other}/icon.svg?node"}]}`);
    await page.waitForSelector('#problems ::-p-text(asks no other server)');
    assert.deepEqual(cdn.requests, []);
  });
});

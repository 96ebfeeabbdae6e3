import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import axe from 'axe-core';
import { settled, site, visit } from '../support/site.js';

const EXAMPLES = readdirSync('demo')
  .filter((name) => name.endsWith('.html') && !['index.html', 'playground.html'].includes(name))
  .map((name) => name.replace('.html', ''));

const file = (name) => readFileSync(`demo/${name}`, 'utf8');
const gallery = (context, options) =>
  visit(context, `${site.origin}/demo/`, { width: 1280, height: 800, ...options });

/** The lines of a page's element, less the indent of its first. */
function markupOf(name) {
  const [, indent, markup] = file(`${name}.html`).match(/^( *)(<graph-view[^]*<\/graph-view>)/m);
  return markup.replaceAll(`\n${indent}`, '\n');
}

function replace(context, path, page) {
  site.pages[path] = page;
  context.after(() => delete site.pages[path]);
}

async function shown(page, within) {
  const code = await page.waitForSelector(`${within} .source > pre code:not(:empty)`);
  return code.evaluate(({ textContent }) => textContent);
}

async function choose(page, within, label) {
  await (await page.waitForSelector(`${within} [role=group] button::-p-text(${label})`)).click();
  await page.waitForSelector(`${within} [aria-pressed=true]::-p-text(${label})`);
  return shown(page, within);
}

async function scrollTo(page, name) {
  await page.$eval(`#${name}`, (example) => example.scrollIntoView());
  const frame = await (await page.waitForSelector(`#${name} .started iframe`)).contentFrame();
  await settled(frame);
  return frame;
}

describe('the gallery', () => {
  it('shows every example page with its real markup, and links to it and to the playground', async (context) => {
    const { page } = await gallery(context);
    const listed = await page.$$eval('.example', (all) => all.map(({ id }) => id));
    assert.deepEqual(listed.toSorted(), EXAMPLES.toSorted());
    for (const name of EXAMPLES) {
      assert.equal(await shown(page, `#${name}`), markupOf(name));
      assert.deepEqual(
        await page.$$eval(`#${name} .actions a`, (all) => all.map((link) => link.getAttribute('href'))),
        [`${name}.html`, `playground.html?example=${name}`],
      );
    }
    assert.equal(
      await shown(page, '.hero'),
      `<script type="module" src="../dist/graph-view.js"></script>\n\n${markupOf('index')}`,
    );
  });

  for (const [width, scheme] of [
    [1280, 'light'],
    [375, 'dark'],
  ]) {
    it(`runs them all at ${width} px, ${scheme}, with no error, outside request or axe-core fault`, async (context) => {
      const requests = [];
      const before = (page) => {
        page.on('request', (request) => requests.push(request.url()));
        return page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
      };
      const { page, complaints } = await gallery(context, { width, before });
      for (const name of EXAMPLES) {
        const frame = await scrollTo(page, name);
        const state = await frame.$eval('graph-view', (graph) => ({
          problems: graph.problems,
          hasNodes: graph.toJSON().nodes.length > 0,
          fillsFrame: graph.offsetWidth === innerWidth && graph.offsetHeight > innerHeight / 2,
        }));
        assert.deepEqual({ name, ...state }, { name, problems: [], hasNodes: true, fillsFrame: true });
      }
      assert.deepEqual(complaints, []);
      assert.deepEqual(
        requests.filter((url) => !url.startsWith(`${site.origin}/`) && !url.startsWith('data:')),
        [],
      );
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
      for (const frame of page.frames()) await frame.evaluate(axe.source);
      const { violations } = await page.evaluate(`axe.run({ resultTypes: ['violations'] })`);
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        [],
      );

      const [stage, source] = await Promise.all(
        ['.stage', '.source'].map(async (part) => (await page.$(`#rings ${part}`)).boundingBox()),
      );
      assert.equal(source.x >= stage.x + stage.width - 1, width > 1000, 'beside it');
      assert.equal(source.y >= stage.y + stage.height - 1, width < 1000, 'below it');
    });
  }

  it('follows a change to an example page, and shows it as text', async (context) => {
    const markup = '<graph-view title="a < b &amp; c"><b>Changed</b></graph-view>';
    replace(context, '/demo/elastic.html', { body: markup });
    const { page } = await gallery(context);
    assert.equal(await shown(page, '#elastic'), markup);
    assert.equal(await page.$('#elastic .source b'), null);
  });

  it('says when a source cannot be loaded, and shows the others', async (context) => {
    replace(context, '/demo/elastic.html', { status: 404 });
    const { page } = await gallery(context);
    assert.equal(await shown(page, '#elastic'), 'elastic.html could not be loaded (404).');
    assert.equal(await shown(page, '#bounds'), markupOf('bounds'));
  });

  it('shows the scripts and the data, and copies the file that is shown', async (context) => {
    const { page } = await gallery(context);
    await page
      .browserContext()
      .overridePermissions(site.origin, ['clipboard-read', 'clipboard-sanitized-write']);
    await scrollTo(page, 'grid');
    assert.equal(await choose(page, '#grid', 'Data'), file('data/numbers.json').trimEnd());
    for (const name of ['form.js', 'grid.js'])
      assert.equal(await choose(page, '#grid', name), file(name).trimEnd());
    await page.click('#grid .copy');
    await page.waitForSelector('#grid .copy::-p-text(Copied)');
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), file('grid.js').trimEnd());
  });

  it('shows all of a long source when asked', async (context) => {
    const { page } = await gallery(context);
    await scrollTo(page, 'services');
    const isCut = () => page.$eval('#services pre', (pre) => pre.scrollHeight > pre.clientHeight);
    assert.equal(await isCut(), true);
    await page.click('#services .more');
    assert.equal(await isCut(), false);
    await page.click('#services .more');
    assert.equal(await isCut(), true);
  });

  it('starts only what is near the view, and 10,000 nodes only when asked', async (context) => {
    const { page } = await gallery(context);
    await page.waitForSelector('.started');
    const frame = await scrollTo(page, 'large');
    assert.equal(await page.$(':is(#loops, #explorer, #elastic) iframe'), null);
    const nodes = () => frame.$eval('graph-view', (graph) => graph.data.nodes.length);
    assert.equal(await nodes(), 1000);
    await frame.click('[value="10000"]');
    assert.equal(await nodes(), 10_000);
  });

  it('scrolls under a wheel over a graph or a source', async (context) => {
    const { page } = await gallery(context);
    for (const part of ['.stage', '.source']) {
      await scrollTo(page, 'services');
      const start = await page.evaluate(() => scrollY);
      await page.hover(`#services ${part}`);
      await page.mouse.wheel({ deltaY: 100 });
      await page.waitForFunction((wanted) => scrollY >= wanted, {}, start + 99);
    }
  });

  it('scrolls under a finger on a graph', async (context) => {
    const before = (page) => page.setViewport({ width: 375, height: 800, hasTouch: true });
    const { page } = await gallery(context, { before });
    await scrollTo(page, 'recipe');
    const start = await page.evaluate(() => scrollY);
    const { x, y, height } = await (await page.$('#recipe .stage')).boundingBox();
    await page.touchscreen.touchStart(x + 30, y + height - 30);
    for (let step = 1; step <= 10; step++)
      await page.touchscreen.touchMove(x + 30, y + height - 30 - step * 20);
    await page.touchscreen.touchEnd();
    await page.waitForFunction((wanted) => scrollY > wanted, {}, start + 100);
  });
});

describe('an example on its own page', () => {
  it('shows its source, and leads to the playground', async (context) => {
    const { page } = await visit(context, `${site.origin}/demo/beeswarm.html`);
    assert.equal(await shown(page, 'main'), markupOf('beeswarm'));
    await Promise.all([page.waitForNavigation(), page.click('nav ::-p-text(Edit in the playground)')]);
    await page.waitForSelector('.preview[aria-busy=false]');
    assert.equal(await page.$eval('#data', ({ value }) => value), file('data/elements.json').trimEnd());
  });
});

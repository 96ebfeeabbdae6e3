/** Getting started and the recipes: each page is taken from the manual's text, and used as the text says. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { PAGES, readExamples } from '../../scripts/manual.js';
import { openExample } from '../support/manual.js';
import { downloaded, settled, site, summary } from '../support/site.js';

const START = 'docs/getting-started.md';

const inside = (selector) => `graph-view >>> ${selector}`;
const item = (id, selector = '') => inside(`[data-id="${id}"] ${selector}`);
const textOf = (page, selector) =>
  page.$eval(selector, (element) => element.textContent.trim().replace(/\s+/g, ' '));
const textsOf = (page, selector) =>
  page.$$eval(selector, (all) => all.map((element) => element.textContent.trim()));
const styleOf = (page, selector, name) =>
  page.$eval(selector, (element, key) => getComputedStyle(element)[key], name);
const boxOf = (page, selector) =>
  page.$eval(selector, (element) => {
    const { left, right, top, bottom, width } = element.getBoundingClientRect();
    return { left, right, top, bottom, width, x: (left + right) / 2, y: (top + bottom) / 2 };
  });

/** With reduced motion nothing eases, so the tests are quicker. */
const motion = (page, value) => page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value }]);
const still = { before: (page) => motion(page, 'reduce') };
const step = (context, number) => openExample(context, START, number - 1, still);
const recipe = (context, name, options = still) =>
  openExample(context, `docs/recipes/${name}.md`, 0, options);

async function click(page, selector, options) {
  await page.click(selector, options);
  await settled(page);
}

async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
  await settled(page);
}

it('has a test below for each example of the guides', () => {
  const recipes = PAGES.filter((path) => path.startsWith('docs/recipes/'));
  assert.deepEqual(
    [START, ...recipes].map((path) => readExamples(path).examples.length),
    [5, 1, 1, 1, 1, 1],
  );
});

describe('getting started', () => {
  it('draws four people', async (context) => {
    const { page } = await step(context, 1);
    assert.deepEqual((await textsOf(page, inside('[part~=node-label]'))).sort(), [
      'Ada',
      'Ben',
      'Cleo',
      'Dev',
    ]);
  });

  it('loads the file, and explains its groups', async (context) => {
    const { page } = await step(context, 2);
    assert.match(await textOf(page, inside('[part~=legend]')), /Design ?3 Engineering ?3 Sales ?2/);
  });

  it('puts the leads above the others, and those who meet often close together', async (context) => {
    const { page } = await step(context, 3);
    const { nodes } = await page.$eval('graph-view', (graph) => graph.toJSON());
    const at = Object.fromEntries(nodes.map((node) => [node.id, node]));
    const distance = (a, b) => Math.hypot(at[a].x - at[b].x, at[a].y - at[b].y);
    const highest = nodes.sort((a, b) => a.y - b.y).slice(0, 3);
    assert.deepEqual(highest.map(({ id }) => id).sort(), ['Ada', 'Dev', 'Gita']);
    assert.ok(distance('Dev', 'Gita') > 2 * distance('Ben', 'Cleo'));
  });

  it('draws cards', async (context) => {
    const { page } = await step(context, 4);
    assert.deepEqual(await textsOf(page, item('Ben', 'text')), ['Ben', 'Illustrator']);
  });

  it('says who was clicked', async (context) => {
    const { page } = await step(context, 5);
    await click(page, item('Hugo', '.body'));
    assert.equal(await textOf(page, 'body > p'), 'Hugo (Support) works with Gita.');
  });
});

describe('the recipes', () => {
  it('the service map animates traffic, follows the server, and outlives a failed request', async (context) => {
    // The test calls the page's timer itself.
    const before = async (page) => {
      await motion(page, 'no-preference');
      await page.evaluateOnNewDocument(() => (window.setInterval = (callback) => (window.poll = callback)));
    };
    const { page } = await recipe(context, 'service-map', { before });
    const poll = async (answer) => {
      site.pages['/status.json'] = answer;
      await page.evaluate('poll()');
      await settled(page);
    };
    const durations = (id) =>
      page.$$eval(item(id, 'path'), (all) =>
        all.flatMap((path) => path.getAnimations()).map(({ effect }) => effect.getTiming().duration),
      );
    const payments = async () => [
      await textOf(page, item('Payments')),
      await styleOf(page, item('Payments', '.body'), 'backgroundColor'),
      (await durations('Checkout->Payments')).length,
    ];
    assert.ok((await durations('Gateway->Catalogue'))[0] < (await durations('Gateway->Checkout'))[0]);
    assert.deepEqual(await payments(), ['Payments down', 'rgb(255, 201, 201)', 0]);

    await click(page, item('Search', '.body'));
    await page.$eval(item('Payments', '.body'), (card) => {
      window.eased = new Set();
      card.addEventListener('transitionrun', ({ propertyName }) => window.eased.add(propertyName));
    });
    const { body, type } = site.pages['/status.json'];
    await poll({
      type,
      body: body.replace('"down"', '"up", "latency": 9, "load": 50').replace('"rate": 0', '"rate": 5'),
    });
    await page.waitForFunction(() => window.eased.has('width') && window.eased.has('background-color'));
    await page.$eval(item('Payments', '.body'), (card) =>
      card.getAnimations().forEach((each) => each.finish()),
    );
    const recovered = ['Payments up, 9 ms', 'rgb(220, 245, 231)', 1];
    assert.deepEqual(await payments(), recovered);
    assert.deepEqual(await textsOf(page, inside('[part~=selected] b')), ['Search']);

    await poll({ status: 503 });
    assert.deepEqual(await payments(), recovered);
    assert.match((await summary(page)).problems.join(), /503/);

    await motion(page, 'reduce');
    assert.deepEqual(await durations('Gateway->Catalogue'), []);
  });

  it('the org chart puts managers above their teams, which fold and are found by a search', async (context) => {
    const { page, complaints } = await recipe(context, 'org-chart');
    const shown = async () => (await summary(page)).nodes;
    const [director, head, lead] = await Promise.all(
      ['Mara Lind', 'Yuki Mori', 'Priya Rao'].map((name) => boxOf(page, item(name, '.body'))),
    );
    assert.ok(director.bottom < head.top && head.bottom < lead.top);
    assert.equal(await shown(), 8);
    await click(page, item('Priya Rao', '.fold-button'));
    assert.equal(await shown(), 10);
    await click(page, item('Yuki Mori', '.fold-button'));
    assert.equal(await shown(), 7);
    await page.type(inside('[part~=search-input]'), 'Lena\n');
    await settled(page);
    assert.equal(await textOf(page, item('Lena Fischer')), 'Lena Fischer Developer');
    assert.deepEqual(complaints, []);
  });

  it('the schema links a foreign key to the row that it refers to, also after a drag', async (context) => {
    const { page, complaints } = await recipe(context, 'database-schema');
    const cell = (table, text) => boxOf(page, item(table, `text::-p-text(${text})`));
    const assertJoined = async () => {
      const ends = await page.$eval(item('orders->customers', '[part~=link-path]'), (path) =>
        [0, path.getTotalLength()].map((length) => {
          const { x, y } = path.getPointAtLength(length).matrixTransform(path.getScreenCTM());
          return { x, y };
        }),
      );
      const rows = [await cell('orders', 'customer_id'), await cell('customers', 'id')];
      for (const [index, { top, bottom }] of rows.entries())
        assert.ok(top < ends[index].y && ends[index].y < bottom);
      assert.ok(rows[0].right < ends[0].x && ends[1].x < rows[1].left);
    };
    assert.deepEqual(await summary(page), { nodes: 4, links: 3, templated: 0, problems: [] });
    await assertJoined();
    const title = await cell('customers', 'customers');
    await drag(page, title, { x: title.x, y: title.y + 90 });
    assert.ok((await cell('customers', 'customers')).y > title.y + 30);
    await assertJoined();
    assert.deepEqual(complaints, []);
  });

  it('the network shows communities, neighbours and a path, and hides weak links', async (context) => {
    const { page, complaints } = await recipe(context, 'network');
    const shape = (id) => item(id, '[part~=node-shape]');
    const [ada, ben, finn, kai] = await Promise.all(
      ['Ada', 'Ben', 'Finn', 'Kai'].map((id) => styleOf(page, shape(id), 'fill')),
    );
    assert.deepEqual([ada, new Set([ada, finn, kai]).size], [ben, 3]);
    assert.ok((await boxOf(page, shape('Finn'))).width > 1.5 * (await boxOf(page, shape('Jon'))).width);

    const listed = () => textsOf(page, inside('[part~=details-entry] span:first-child'));
    await click(page, shape('Ada'));
    assert.deepEqual(await listed(), ['Ben', 'Cleo', 'Dev', 'Emi', 'Finn']);
    await page.keyboard.down('Shift');
    await click(page, shape('Gita'));
    await page.keyboard.up('Shift');
    await click(page, inside('button::-p-text(Show the path)'));
    assert.deepEqual(await listed(), ['Ada', 'Finn', 'Gita']);

    await page.focus('[type=range]');
    await page.keyboard.press('End');
    await settled(page);
    const { nodes, links } = await summary(page);
    assert.deepEqual([await textOf(page, 'output'), nodes, links, complaints], ['7', 2, 1, []]);
  });

  it('the editor keeps edits over a reload, and opens the file that it downloaded', async (context) => {
    const { page, complaints } = await recipe(context, 'editor');
    const stored = () => page.$eval('graph-view', (graph) => graph.toJSON());
    const labels = async () => (await textsOf(page, inside('[part~=node-label]'))).sort();
    const reload = async () => {
      await page.reload();
      await settled(page);
    };
    const first = await stored();
    const file = await downloaded(context, page, '#download');
    assert.deepEqual(JSON.parse(readFileSync(file, 'utf8')), first);

    await click(page, '#add');
    const added = item((await stored()).nodes.at(-1).id, '[part~=node-shape]');
    await click(page, added);
    await page.keyboard.press('F2');
    // With `visible` it polls, and so sees changes inside a shadow tree.
    await page.waitForSelector(inside('[part~=rename]'), { visible: true });
    await page.keyboard.type('Archive\n');
    await settled(page);
    await click(page, item('Publish', '[part~=node-shape]'));
    await drag(page, await boxOf(page, inside('[part~=handle-link]')), await boxOf(page, added));
    const from = await boxOf(page, added);
    await drag(page, from, { x: from.x, y: from.y + 60 });
    const edited = await stored();
    assert.equal(edited.links.at(-1).source, 'Publish');

    await reload();
    assert.deepEqual([await labels(), await stored()], [['Archive', 'Draft', 'Publish', 'Review'], edited]);

    await (await page.$('#open')).uploadFile(file);
    await settled(page);
    await reload();
    assert.deepEqual([await stored(), complaints], [first, []]);
  });
});

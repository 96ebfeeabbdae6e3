import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import axe from 'axe-core';
import { downloaded, settled, site, summary, visit } from '../support/site.js';

const PAGES = readdirSync('demo').filter((name) => name.endsWith('.html'));

const demo = (context, path, options) => visit(context, `${site.origin}/demo/${path}`, options);
const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent);
const attribute = (page, selector, name) =>
  page.$eval(selector, (element, key) => element.getAttribute(key), name);
const stored = (page) => page.$eval('graph-view', (graph) => graph.toJSON());
const drawnText = (page) =>
  page.$eval('graph-view', (graph) => graph.shadowRoot.querySelector('[part=surface]').textContent);

async function press(page, selector, key) {
  await page.focus(selector);
  await page.keyboard.press(key);
  await settled(page);
}

async function click(page, selector) {
  await page.click(selector);
  await settled(page);
}

async function accessibilityFaults(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run()');
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

describe('every demo page', () => {
  for (const name of PAGES) {
    it(`${name} draws its graphs, asks no other server, fits a phone and passes axe-core`, async (context) => {
      const requests = [];
      const before = (page) => page.on('request', (request) => requests.push(request.url()));
      const { page, complaints } = await demo(context, name, { width: 360, height: 740, before });
      await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
      const graphs = await page.$$eval('graph-view', (all) =>
        all.map(({ shadowRoot, problems }) => {
          const canvas = shadowRoot.querySelector('canvas');
          const painted = () =>
            canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
          return { problems, drawn: !!shadowRoot.querySelector('[part~=node]') || (!!canvas && painted()) };
        }),
      );
      assert.ok(graphs.length > 0);
      for (const graph of graphs) assert.deepEqual(graph, { problems: [], drawn: true });
      assert.deepEqual(complaints, []);
      assert.deepEqual(
        requests.filter((url) => !url.startsWith('data:') && new URL(url).origin !== site.origin),
        [],
      );
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
      assert.deepEqual(await accessibilityFaults(page), []);
      await page.setViewport({ width: 1200, height: 800 });
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
      await settled(page);
      assert.deepEqual(await accessibilityFaults(page), []);
    });
  }

  it('is listed on the front page, and links back to it', () => {
    const links = (from, to) => readFileSync(`demo/${from}`, 'utf8').includes(`href="${to}"`);
    const others = PAGES.filter((name) => name !== 'index.html');
    assert.deepEqual(
      others.filter((name) => !links('index.html', name) || !links(name, 'index.html')),
      [],
    );
  });
});

describe('the viewer', () => {
  /** The format, and the numbers of nodes, links and problems, once the graph of that name is shown. */
  async function facts(page, name) {
    await page.waitForFunction(
      (wanted) =>
        document.querySelector('#name').textContent === wanted &&
        document.querySelector('#problem-count').textContent !== '–',
      {},
      name,
    );
    return page.$$eval('.facts dd', (all) =>
      all
        .slice(1)
        .map((fact) => fact.textContent)
        .join(' '),
    );
  }

  async function choose(page, name) {
    await page.click('#example');
    await page.keyboard.type(name);
    return facts(page, name);
  }

  const pick = async (page, selector, name) => (await page.$(selector)).uploadFile(`demo/data/${name}`);
  const query = (page) => page.evaluate(() => location.search);

  it('opens each example by its name', async (context) => {
    const { page, complaints } = await demo(context, 'viewer.html');
    const shown = {};
    for (const name of await page.$$eval('#examples option', (all) => all.map(({ value }) => value)))
      shown[name] = await choose(page, name);
    assert.deepEqual(shown, {
      Europe: 'json 45 86 none',
      'Food web': 'graphml 15 19 none',
      'Circle of fifths': 'gexf 24 24 none',
      'Petersen graph': 'gml 10 15 none',
      'Water cycle': 'dot 9 12 none',
      Release: 'mermaid 9 10 none',
      'South America': 'csv 13 25 none',
      'Knight moves': 'edgelist 36 80 none',
      'Wet grass': 'factorgraph 20 20 none',
      Mistakes: 'json 4 3 3',
    });
    assert.match(await textOf(page, '#problems'), /no node "Shop"/);
    assert.deepEqual(complaints, []);
  });

  it('colours a plain network by community, and has menus for layout, colour and size', async (context) => {
    const { page } = await demo(context, 'viewer.html?example=Knight+moves');
    await facts(page, 'Knight moves');
    const kinds = (read) =>
      page.$$eval('graph-view >>> [part~=node-shape]', read).then((all) => new Set(all).size);
    const fills = (all) => all.map((shape) => getComputedStyle(shape).fill);
    assert.ok((await kinds(fills)) > 2);
    assert.equal(await page.$eval('graph-view', ({ images }) => images), 'same-origin');
    for (const [menu, value] of [
      ['#color-by', ''],
      ['#size-by', 'betweenness'],
      ['#layout', 'layered'],
    ])
      await page.select(menu, value);
    await settled(page);
    assert.equal(await kinds(fills), 1);
    assert.ok((await kinds((all) => all.map((shape) => shape.getAttribute('r')))) > 3);
    assert.equal((await stored(page)).layout.name, 'layered');
  });

  it('keeps the example in the URL, for back and forward', async (context) => {
    const { page } = await demo(context, 'viewer.html?example=Water+cycle');
    assert.match(await facts(page, 'Water cycle'), /^dot/);
    await choose(page, 'Food web');
    assert.equal(await query(page), '?example=Food+web');
    await page.goBack();
    assert.match(await facts(page, 'Water cycle'), /^dot/);
    await page.goForward();
    assert.match(await facts(page, 'Food web'), /^graphml/);
    assert.match(await drawnText(page), /Rabbit/);
  });

  it('opens a picked file, and then its node table', async (context) => {
    const { page } = await demo(context, 'viewer.html?example=Europe');
    await pick(page, '#file', 'south-america.csv');
    assert.equal(await facts(page, 'south-america.csv'), 'csv 13 25 none');
    assert.equal(await query(page), '');
    assert.doesNotMatch(await drawnText(page), /Brazil/);
    await pick(page, '#table', 'south-america-nodes.csv');
    await settled(page);
    assert.match(await drawnText(page), /Brazil/);
  });

  it('opens a gzipped file, and says what is wrong with one that holds no graph', async (context) => {
    const { page } = await demo(context, 'viewer.html');
    await pick(page, '#file', 'knight-moves.txt.gz');
    assert.equal(await facts(page, 'knight-moves.txt.gz'), 'edgelist 36 80 none');
    await pick(page, '#file', 'service.schema.json');
    assert.equal(await facts(page, 'service.schema.json'), '– – – 1');
  });

  it('opens a link table and a node table that are dropped together', async (context) => {
    const { page } = await demo(context, 'viewer.html');
    const files = ['south-america-nodes.csv', 'south-america.csv'].map(
      (name) => `${process.cwd()}/demo/data/${name}`,
    );
    const session = await page.createCDPSession();
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await session.send('Input.dispatchDragEvent', {
        type,
        x: 200,
        y: 300,
        data: { items: [], files, dragOperationsMask: 1 },
      });
    assert.equal(await facts(page, 'south-america.csv'), 'csv 13 25 none');
    assert.match(await drawnText(page), /Brazil/);
  });
});

describe('the controls', () => {
  async function meanLinkLength(page) {
    const { nodes, links } = await stored(page);
    const byId = new Map(nodes.map((node) => [node.id, node]));
    const length = (from, to) => Math.hypot(from.x - to.x, from.y - to.y);
    return (
      links.reduce((sum, { source, target }) => sum + length(byId.get(source), byId.get(target)), 0) /
      links.length
    );
  }

  it('set force attributes, and a reset takes them away', async (context) => {
    const { page } = await demo(context, 'forces.html');
    const before = await meanLinkLength(page);
    assert.equal(await textOf(page, 'output[for=link-distance]'), 'auto');
    await press(page, '#link-distance', 'End');
    assert.ok((await meanLinkLength(page)) > before * 1.5);
    assert.equal(await textOf(page, 'output[for=link-distance]'), '200');
    await page.select('#layout', 'radial');
    assert.match(await textOf(page, '#markup'), /link-distance="200" layout="radial"/);
    await page.click('[type=reset]');
    await page.waitForSelector('graph-view:not([link-distance], [layout])');
    assert.equal(await textOf(page, 'output[for=link-distance]'), 'auto');
  });

  it('set the attributes of a <graph-force>', async (context) => {
    const { page } = await demo(context, 'elastic.html');
    const before = await meanLinkLength(page);
    await press(page, '#distance', 'End');
    assert.equal(await attribute(page, '[type=elastic]', 'distance'), '80');
    assert.ok((await meanLinkLength(page)) > before * 1.3);
  });

  it('change the columns of the grid', async (context) => {
    const { page } = await demo(context, 'grid.html');
    await press(page, '#columns', 'Home');
    assert.equal(new Set((await stored(page)).nodes.map(({ x }) => Math.round(x / 40))).size, 6);
  });

  it('change the fields of a link', async (context) => {
    const { page } = await demo(context, 'links.html');
    await page.select('#directed', 'both');
    await page.select('#sourceAnchor', 'top');
    await press(page, '#width', 'End');
    const [{ directed, width }] = (await stored(page)).links;
    assert.deepEqual({ directed, width }, { directed: 'both', width: 10 });
    assert.deepEqual(await summary(page), { nodes: 2, links: 1, templated: 1, problems: [] });
  });

  it('restart a service', async (context) => {
    const { page } = await demo(context, 'services.html', { height: 900 });
    assert.match(await drawnText(page), /Down/);
    await click(page, 'graph-view >>> [data-id=payments] [data-action]');
    assert.doesNotMatch(await drawnText(page), /Down/);
  });

  it('make the org chart from its table, open its teams, and name holders from close by', async (context) => {
    const { page } = await demo(context, 'org-chart.html');
    const { nodes, links, layout } = await stored(page);
    assert.deepEqual([nodes.length, links.length, layout.name], [150, 149, 'tree']);
    const [manager, member] = ['Curator of fossils', 'Fossil preparator'].map((role) =>
      nodes.find(({ label }) => label === role),
    );
    const shown = async () => {
      await settled(page);
      const text = await drawnText(page);
      return [manager.label, member.label, manager.holder].map((words) => text.includes(words));
    };
    assert.deepEqual(await shown(), [true, false, false]);
    await page.$eval('graph-view', (graph, id) => graph.expand(id), manager.id);
    assert.deepEqual(await shown(), [true, true, false]);
    await page.$eval(
      'graph-view',
      (graph, id) => graph.zoomTo({ ...graph.toJSON().nodes.find((node) => node.id === id), zoom: 1.2 }),
      manager.id,
    );
    assert.deepEqual(await shown(), [true, true, true]);
  });
});

describe('the explorer', () => {
  it('passes axe-core with its suggestions open, and downloads a PNG', async (context) => {
    const { page } = await demo(context, 'explorer.html');
    await page.type('graph-view >>> input', 'd3');
    assert.ok((await page.$$('graph-view >>> [role=option]')).length > 1);
    assert.deepEqual(await accessibilityFaults(page), []);
    const file = await downloaded(context, page, 'graph-view >>> [aria-label="Download as PNG"]');
    assert.equal(readFileSync(file).toString('latin1', 1, 4), 'PNG');
  });
});

describe('the file tree', () => {
  it('opens and folds a folder, and finds a hidden file', async (context) => {
    const { page, complaints } = await demo(context, 'file-tree.html', { width: 1200, height: 900 });
    const { nodes } = await stored(page);
    const formats = nodes.find(({ id, label }) => (label ?? id) === 'formats');
    const button = `graph-view >>> [data-id="${formats.id}"] .fold-button`;
    assert.doesNotMatch(await drawnText(page), /csv\.ts|contour\.ts/);
    await click(page, button);
    assert.match(await drawnText(page), /csv\.ts/);
    await click(page, button);
    assert.doesNotMatch(await drawnText(page), /csv\.ts/);
    await page.type('graph-view >>> input', 'contour\n');
    await settled(page);
    assert.match(await drawnText(page), /contour\.ts/);
    assert.deepEqual(complaints, []);
  });
});

describe('the editor', () => {
  it('drops a part from the palette under the pointer, and into the network that is there', async (context) => {
    const { page } = await demo(context, 'editor.html', { width: 1200, height: 900 });
    const drop = async (type, place) => {
      const before = (await stored(page)).nodes.length;
      const from = await (await page.$(`[data-type=${type}]`)).boundingBox();
      const to = await page.$eval('graph-view', (graph, point) => graph.toClientPoint(point), place);
      await page.mouse.move(from.x + 9, from.y + 9);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 3 });
      await page.mouse.up();
      await settled(page);
      const [added, ...more] = (await stored(page)).nodes.slice(before);
      const at = await page.$eval('graph-view', (graph, point) => graph.toClientPoint(point), added);
      assert.deepEqual([Math.hypot(at.x - to.x, at.y - to.y) < 2, added.type, more], [true, type, []]);
      return added;
    };
    await page.$eval('graph-view', (graph) => (graph.view = { x: 0, y: 3000, zoom: 1 }));
    const network = await drop('network', { x: 100, y: 3000 });
    const server = await drop('server', { x: 110, y: 3010 });
    assert.deepEqual([network.parent, server.parent], [undefined, network.id]);
  });

  it('adds from the palette, flags what is wrong, deletes from the menu, saves and opens', async (context) => {
    const { page, complaints } = await demo(context, 'editor.html', { width: 1200, height: 900 });
    const badges = () => page.$$eval('graph-view >>> .badge', (all) => all.length);
    const first = await stored(page);
    const file = await downloaded(context, page, '#save');
    assert.equal(await badges(), 1);
    await click(page, '[data-type=server]');
    assert.equal(await badges(), 2);
    await click(page, 'graph-view >>> [data-id=web] .menu-button');
    await click(page, '.menu [value=delete]');
    assert.equal((await stored(page)).nodes.length, first.nodes.length + 1 - 3);
    await (await page.$('[type=file]')).uploadFile(file);
    await settled(page);
    assert.deepEqual([await stored(page), complaints], [first, []]);
  });
});

describe('the graph that loads neighbours on demand', () => {
  const countries = (page, count) =>
    page.waitForSelector(`[role=status]::-p-text(${count} countries are loaded)`).then(() => settled(page));

  it('grows from a click and from the details, and adds nothing twice', async (context) => {
    const { page, complaints } = await demo(context, 'on-demand.html', { height: 900 });
    await page.click('graph-view >>> [data-id=Germany] [part~=node-shape]');
    await countries(page, 12);
    await page.click('graph-view >>> [part=details-entry]::-p-text(Belgium)');
    await page.waitForFunction(() => document.querySelector('graph-view').getNode('Belgium').loaded);
    const { nodes, links } = await stored(page);
    assert.deepEqual([nodes.length, links.length, complaints], [12, 16, []]);
    assert.deepEqual(await accessibilityFaults(page), []);
  });

  it('says where a load fails', async (context) => {
    site.pages['/demo/data/europe.json'] = { status: 503 };
    context.after(() => delete site.pages['/demo/data/europe.json']);
    const { page } = await demo(context, 'on-demand.html', { height: 900 });
    await page.click('graph-view >>> [data-id=Italy] [part~=node-shape]');
    await page.waitForSelector(
      '[role=status]::-p-text(Italy could not be loaded. The server answered with 503)',
    );
    assert.equal((await stored(page)).nodes.length, 6);
  });
});

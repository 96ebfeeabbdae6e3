import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { serve } from '../../scripts/serve.js';
import { settled, summary, visit } from '../support/site.js';
import { createProject, tool } from './project.js';

const folder = createProject();
const server = await serve({ folders: { '/': folder }, pages: { '/favicon.ico': { status: 204 } } });
after(() => server.close());

/** Gives what the script prints. A warning is a failure too. */
function node(NODE_ENV, ...args) {
  const options = { cwd: folder, env: { ...process.env, NODE_ENV }, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  return stdout;
}

// Only a development build warns of a mismatch, and has StrictMode run things twice.
before(() => {
  const vite = [tool('vite/bin/vite.js'), 'build'];
  for (const mode of ['development', 'production']) node(mode, ...vite, '--mode', mode, '--outDir', mode);
  node('development', ...vite, '--mode', 'development', '--ssr', '--outDir', 'server');
});

/** Events bubble, so this also hears what happens before the framework has the element. */
const listen = (page) =>
  page.evaluateOnNewDocument(() => {
    // Lit's development build says that it is one, unless it has done so before.
    window.litIssuedWarnings = new Set(['dev-mode']);
    window.heard = [];
    for (const type of ['graph-progress', 'graph-viewchange', 'graph-problem'])
      addEventListener(type, ({ detail }) => window.heard.push(detail.message ?? type));
    window.parsed = new Promise((resolve) =>
      document.addEventListener('readystatechange', () => resolve(document.querySelector('main'))),
    );
  });

async function whenDrawn(page) {
  await page.waitForFunction(
    () => !!document.querySelector('graph-view')?.shadowRoot?.querySelector('[part~=node]'),
  );
  await settled(page);
}

async function openApp(context, path) {
  const opened = await visit(context, `${server.origin}/${path}`, { before: listen });
  await whenDrawn(opened.page);
  return opened;
}

async function click(page, selector) {
  await page.click(selector);
  await settled(page);
}

const nodeAt = (id) => `graph-view >>> [part~=node][data-id=${id}]`;
const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent.trim());
const stateOf = (page) =>
  page.$eval('graph-view', (graph) => ({ ...graph.toJSON(), view: graph.view, selection: graph.selection }));

async function drag(page, { x, y }) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 40, y + 25, { steps: 3 });
  await page.mouse.up();
  await settled(page);
}

async function assertDrawn(page, nodes) {
  assert.deepEqual(await summary(page), { nodes, links: nodes - 1, templated: nodes, problems: [] });
  assert.equal(await textOf(page, nodeAt('db')), 'db 40%');
  const given = await page.$eval('graph-view', (graph) => {
    const styleOf = (selector) => getComputedStyle(graph.shadowRoot.querySelector(selector));
    return {
      fills: ['web', 'db'].map((id) => styleOf(`[data-id=${id}] .body`).fill),
      linkWidth: styleOf('[part=link-path]').strokeWidth,
      arrows: graph.shadowRoot.querySelectorAll('[part=link-arrow]').length,
      linkDistance: graph.linkDistance,
      strength: graph.querySelector('graph-force').strength(),
    };
  });
  assert.deepEqual(given, {
    fills: ['rgb(0, 102, 0)', 'rgb(204, 0, 0)'],
    linkWidth: '3px',
    arrows: nodes - 1,
    linkDistance: 150,
    strength: 0.05,
  });
}

async function assertHearsClicks(page) {
  await click(page, nodeAt('api'));
  await click(page, nodeAt('db'));
  assert.equal(await textOf(page, 'output'), 'api 20,db 40');
}

for (const name of ['react', 'vue', 'svelte']) {
  describe(`a ${name} app`, () => {
    const path = `development/${name}/`;

    for (const mode of ['development', 'production']) {
      it(`gives data, functions and a template, and hears each event once, in ${mode}`, async (context) => {
        const { page, complaints } = await openApp(context, `${mode}/${name}/`);
        await assertDrawn(page, 4);
        await assertHearsClicks(page);
        assert.deepEqual(complaints, []);
      });
    }

    it('leaves positions, camera, selection and elements alone when it renders an equal graph', async (context) => {
      const { page, complaints } = await openApp(context, path);
      await click(page, '#zoom');
      await drag(page, await (await page.$(nodeAt('db'))).clickablePoint());
      await drag(page, { x: 30, y: 100 });
      await click(page, nodeAt('api'));
      const [state, drawn] = [await stateOf(page), await page.$(`${nodeAt('web')} .body`)];
      assert.deepEqual([state.view.zoom, state.selection.nodes], [0.5, ['api']]);
      const data = await page.evaluateHandle(() => {
        window.heard.length = 0;
        return document.querySelector('graph-view').data;
      });
      await click(page, '#render');
      assert.equal(await textOf(page, '#render'), '1');
      assert.ok(await page.$eval('graph-view', (graph, old) => graph.data !== old, data));
      assert.deepEqual(await stateOf(page), state);
      assert.ok(await drawn.evaluate((element) => element.isConnected));
      assert.deepEqual([await page.evaluate('heard'), complaints], [[], []]);
    });

    it('shows changed data, and keeps the camera that the reader chose', async (context) => {
      const { page, complaints } = await openApp(context, path);
      await click(page, '#zoom');
      const { view } = await stateOf(page);
      await click(page, '#add');
      await assertDrawn(page, 5);
      assert.deepEqual([(await stateOf(page)).view, complaints], [view, []]);
    });

    it('draws a node with its own markup, state and listeners in a slot', async (context) => {
      const { page, complaints } = await openApp(context, path);
      const widthOf = async (selector) => (await (await page.$(selector)).boundingBox()).width;
      await click(page, '#slot');
      const before = await widthOf(nodeAt('web'));
      await click(page, '#counter');
      await click(page, '#counter');
      assert.equal(await textOf(page, '#counter'), 'more more web');
      const after = await widthOf(`${nodeAt('web')} foreignObject`);
      assert.ok(after > before && Math.abs(after - (await widthOf('#counter'))) < 1);
      await click(page, '#slot');
      await assertDrawn(page, 4);
      assert.deepEqual(complaints, []);
    });

    it('lets go of the element when it unmounts, and draws the same when it mounts again', async (context) => {
      const { page, complaints } = await openApp(context, path);
      const state = await stateOf(page);
      // The test's own handles keep the first element alive, so it is the second that is watched.
      await click(page, '#toggle');
      await click(page, '#toggle');
      await page.evaluate(() => {
        const graph = document.querySelector('graph-view');
        window.unmounted = new WeakRef(graph);
        graph.relayout();
        document.querySelector('#toggle').click();
      });
      await page.waitForFunction(() => !document.querySelector('graph-view'));
      await click(page, '#toggle');
      await assertDrawn(page, 4);
      assert.deepEqual(await stateOf(page), state);
      await assertHearsClicks(page);
      await (await page.createCDPSession()).send('HeapProfiler.collectGarbage');
      assert.equal(await page.evaluate(() => !!window.unmounted.deref()), false);
      assert.deepEqual(complaints, []);
    });

    /** Serves the app's page with the server's markup in it. */
    function rendered(page, edit = (shell) => shell) {
      const markup = node('development', `server/${name}.js`).trim();
      assert.match(markup, /<graph-view [^>]*link-distance="150"/);
      const shell = edit(readFileSync(join(folder, path, 'index.html'), 'utf8'));
      server.pages[`/${path}${page}`] = { body: shell.replace('<div id="app">', (tag) => tag + markup) };
      return path + page;
    }

    it('renders on a server, and hydrates with no warning and no problem', async (context) => {
      const { page, complaints } = await openApp(context, rendered('rendered'));
      await assertDrawn(page, 4);
      await assertHearsClicks(page);
      assert.ok(await page.evaluate(async () => (await window.parsed).isConnected));
      await click(page, '#add');
      await assertDrawn(page, 5);
      const problems = await page.evaluate(() => window.heard.filter((text) => !text.startsWith('graph-')));
      assert.deepEqual([problems, complaints], [[], []]);
    });

    it('hydrates an element that is running already', async (context) => {
      const first = '<script type="module" src="../elements.js"></script>';
      const late = rendered('late', (shell) => shell.replace('type="module"', 'type="held"') + first);
      const { page, complaints } = await visit(context, `${server.origin}/${late}`, { before: listen });
      assert.equal((await summary(page)).nodes, 0);
      await page.$eval('[type=held]', async ({ src }) => void (await import(src)));
      await whenDrawn(page);
      await assertDrawn(page, 4);
      await assertHearsClicks(page);
      assert.deepEqual(complaints, []);
    });
  });
}

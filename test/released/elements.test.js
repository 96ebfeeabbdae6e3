/** The running elements still have each attribute, member, event, part, variable and slot of every release. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open, settled, site } from '../support/site.js';
import { assertKept, RELEASED } from './released.js';

const MODULE = '<script type="module" src="/dist/graph-view.js"></script>';
const CLASSIC = '<script src="/dist/graph-view.iife.js"></script>';
const VIEW = RELEASED.elements['graph-view'];

for (const [name, head] of Object.entries({ bundle: MODULE, classic: CLASSIC })) {
  test(`the ${name} script has the released exports, elements, attributes, properties and methods`, async (t) => {
    const { page } = await open(t, head);
    const exported = await page.evaluateHandle(
      (name) => (name === 'classic' ? window.GraphView : import('/dist/graph-view.js')),
      name,
    );
    assertKept(await exported.evaluate((all) => Object.keys(all)), RELEASED[name]);
    for (const [tag, released] of Object.entries(RELEASED.elements)) {
      const found = await exported.evaluate(
        (all, tag, { className, attributes, properties, methods }) => {
          const element = document.createElement(tag);
          const setsProperty = ([attribute, property]) => {
            const fresh = document.createElement(tag);
            const before = fresh[property];
            fresh.setAttribute(attribute, '7');
            return fresh[property] !== before;
          };
          return {
            isDefined: element.constructor === all[className],
            attributes: Object.entries(attributes)
              .filter(setsProperty)
              .map(([attribute]) => attribute),
            properties: properties.filter((property) => property in element),
            methods: methods.filter((method) => typeof element[method] === 'function'),
          };
        },
        tag,
        released,
      );
      assert.ok(found.isDefined, tag);
      assertKept(found.attributes, Object.keys(released.attributes), tag);
      for (const kind of ['properties', 'methods']) assertKept(found[kind], released[kind], tag);
    }
  });
}

/** Runs in the page. Notes each event that is fired and each part that appears, however briefly. */
function watch(graph, events) {
  const seen = (window.seen = { events: new Set(), parts: new Set() });
  for (const name of events) graph.addEventListener(name, () => seen.events.add(name));
  const note = () => {
    for (const { part } of graph.shadowRoot.querySelectorAll('[part]'))
      for (const name of part) seen.parts.add(name);
  };
  new MutationObserver(note).observe(graph.shadowRoot, {
    subtree: true,
    childList: true,
    attributeFilter: ['part'],
  });
  note();
}

const PIXEL = 'data:image/svg+xml,%3Csvg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/%3E';
const EVERYTHING = {
  nodes: [
    { id: 'a', x: -200, y: 0, type: 'NAME', tooltip: 'A tip', group: 'first' },
    { id: 'b', x: 0, y: 0, width: 60, height: 40, group: 'second' },
    { id: 'c', x: 200, y: 0, image: PIXEL, cluster: 'open', focus: true },
    { id: 'd', x: -200, y: 120, cluster: 'shut' },
    { id: 'e', x: 0, y: 120, container: true, width: 100, height: 70 },
    { id: 'f', x: 200, y: 120, hide: true },
    { id: 'g', x: 100, y: -100, type: 'button' },
  ],
  links: [
    {
      id: 'l',
      source: 'a',
      target: 'b',
      label: 'to',
      directed: true,
      style: { label: { backgroundFill: 'white' } },
    },
    { source: 'a', target: 'missing' },
  ],
  clusters: [
    { id: 'open', label: 'Open' },
    { id: 'shut', collapsed: true },
  ],
};
const DIAGRAM = {
  title: 'A title',
  nodes: [
    { id: 'a', x: -200, y: -100, shape: 'cylinder', cost: 1 },
    { id: 'b', x: 0, y: 0, shape: 'table', rows: ['one', 'two'], cost: 5 },
    { id: 'c', x: -100, y: 120, cost: 9 },
  ],
  links: [
    { source: 'a', target: 'b', directed: true, style: { headLabel: 'head', tailLabel: 'tail' } },
    { source: 'b', target: 'c', directed: true },
  ],
};
const BUTTON =
  '<graph-template type="button"><svg><rect class="body" data-action="go" width="30" height="30"/></svg></graph-template>';

test('a reader meets each released event and part', async (t) => {
  const { page } = await open(
    t,
    `${MODULE}<graph-view controls legend search minimap editable style="height: 580px">${BUTTON}</graph-view>`,
  );
  const { mouse, keyboard } = page;
  const graph = await page.$('graph-view');
  const act = async (action, ...args) => {
    await graph.evaluate(action, ...args);
    await settled(page);
  };
  const shown = (part) =>
    page
      .waitForFunction((name) => window.seen.parts.has(name), { timeout: 20_000, polling: 20 }, part)
      .catch(() => assert.fail(`The part ${part} does not appear.`));
  const centreOf = (selector) =>
    graph.evaluate(({ shadowRoot }, selector) => {
      const { x, y, width, height } = shadowRoot.querySelector(selector).getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    }, selector);
  const body = (id) => centreOf(`[data-id=${id}] .body`);
  async function drag([x, y], to, part) {
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(...(to ?? [x + 25, y + 25]), { steps: 3 });
    await shown(part);
    await mouse.up();
    await settled(page);
  }

  await graph.evaluate(watch, VIEW.events);
  await act((graph, data) => void Object.assign(graph, { data }), EVERYTHING);
  await act((graph) => graph.zoomTo({ x: 0, y: 0, zoom: 1 }));
  await mouse.move(...(await body('a')));
  await shown('tooltip');
  await mouse.wheel({ deltaY: 1 });
  await shown('hint');
  await mouse.click(...(await body('a')), { button: 'right' });
  await mouse.click(...(await body('g')));
  await drag(await body('a'), undefined, 'dragged');
  await mouse.click(...(await body('b')));
  await shown('handle-resize');
  await drag(await centreOf('[part~=handle-resize]'), undefined, 'resize-preview');
  await drag(await centreOf('[part~=handle-link]'), await body('g'), 'target');
  await act((graph) => void (graph.selection = ['l']));
  await shown('handle-source');
  await mouse.click(...(await body('b')), { count: 2 });
  await shown('rename');
  await keyboard.press('Escape');
  await keyboard.press('ArrowLeft');
  await shown('focused');
  await keyboard.down('Shift');
  await drag([200, 130], undefined, 'selection-box');
  await keyboard.up('Shift');
  await mouse.click(...(await centreOf('[part~=search-input]')));
  await keyboard.type('a');
  await shown('search-option');
  await act((graph) => graph.expand('shut'));
  await act((graph) => graph.isolate('a'));
  await act((graph) => graph.isolate());
  await act((graph, data) => void Object.assign(graph, { data, colorBy: 'cost' }), DIAGRAM);
  await act((graph) => graph.zoomTo({ x: 0, y: 0, zoom: 1 }));
  const [[left], [x, y]] = [await body('a'), await body('c')];
  await drag([x, y], [left + 2, y], 'guide');
  await act((graph) => void Object.assign(graph, { details: true, highlight: ['a'] }));
  await mouse.click(...(await body('b')));
  await shown('details-entry');
  await act((graph) => void Object.assign(graph, { layout: 'tree', collapsible: true }));
  await shown('fold-button');
  await act(
    (graph) =>
      void Object.assign(graph, { layout: 'force', collapsible: false, colorBy: undefined, highlight: null }),
  );
  // A layout that barely cools is a long one on any machine.
  await graph.evaluate((graph) => {
    const nodes = Array.from({ length: 1200 }, (_, id) => ({ id: `n${id}` }));
    const links = nodes.slice(1).map(({ id }, index) => ({ source: `n${index >> 1}`, target: id }));
    Object.assign(graph, { editable: false, alphaDecay: 0.0001, data: { nodes, links } });
  });
  await shown('progress');
  await page.waitForFunction(() => window.seen.events.has('graph-progress'), { polling: 20 });

  const seen = await page.evaluate(() => ({
    events: [...window.seen.events],
    parts: [...window.seen.parts],
  }));
  assertKept(seen.events, VIEW.events, 'the events');
  // The part `type-NAME` is met as it is written, since a node has the type NAME.
  assertKept(seen.parts, VIEW.parts, 'the parts');
});

test('each released CSS variable reaches what is drawn', async (t) => {
  const valueOf = (name, index) => {
    if (/size|offset/.test(name)) return `${index}.25px`;
    if (/background/.test(name)) return 'rgb(250, 251, 252)';
    if (/opacity/.test(name)) return '0.4375';
    return /font/.test(name) ? 'released-font' : `rgb(1, 2, ${index + 100})`;
  };
  const values = Object.fromEntries(VIEW.variables.map((name, index) => [name, valueOf(name, index)]));
  const declarations = Object.entries(values).map((pair) => pair.join(':'));
  const row = (nodes) => nodes.map((fields, index) => ({ id: `n${index}`, x: index * 60, y: 0, ...fields }));
  const links = [{ source: 'n0', target: 'n1', label: 'to' }];
  const weights = [[1, 0, 0], [0, 1, 0], [0, 0, 1], [0.3, 0.3, 0.3], undefined];
  const graphs = [
    { nodes: row([{}, {}, {}]), links },
    { nodes: row(Array.from({ length: 12 }, (_, index) => ({ group: `g${index}` }))), links: [] },
    { nodes: row(weights.map((weights) => ({ type: 'rv', weights }))), links },
  ];
  const markup = graphs.map((body, index) => {
    site.pages[`/variables-${index}.json`] = { body: JSON.stringify(body), type: 'application/json' };
    return `<graph-view controls src="/variables-${index}.json"></graph-view>`;
  });
  const style = `<style>graph-view { ${declarations.join(';')} }</style>`;
  // Without transitions, each state has its final style at once.
  const still = (page) => page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  const { page } = await open(t, MODULE + style + markup.join(''), { before: still });
  const stylesInUse = () =>
    page.$$eval('graph-view', async (all) => {
      const found = new Set();
      for (const graph of all) {
        await Promise.allSettled(graph.shadowRoot.getAnimations().map(({ finished }) => finished));
        for (const element of graph.shadowRoot.querySelectorAll('*')) {
          const computed = getComputedStyle(element);
          for (const name of computed) if (!name.startsWith('--')) found.add(computed.getPropertyValue(name));
        }
      }
      return [...found];
    });

  // `waitForSelector` hears of no change inside a shadow tree, so it would see only what is there at once.
  const shown = (part) =>
    page.waitForFunction(
      (name) => document.querySelector('graph-view').shadowRoot.querySelector(`[part~=${name}]`),
      { polling: 20 },
      part,
    );

  const used = await stylesInUse();
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowRight');
  await shown('focused');
  used.push(...(await stylesInUse()));
  await settled(page);
  const { x, y } = await page.$eval('graph-view', (graph) => graph.toClientPoint(0, 0));
  await page.mouse.click(x, y);
  await shown('selected');
  await shown('dimmed');
  used.push(...(await stylesInUse()));
  assertKept(
    VIEW.variables.filter((name) => used.includes(values[name])),
    VIEW.variables,
    'the styles',
  );
});

test('each released slot is shown in its state', async (t) => {
  const children = VIEW.slots.map((name) => `<p slot="${name}">${name}</p>`).join('');
  const { page } = await open(t, `${MODULE}<graph-view>${children}</graph-view>`);
  const shown = [];
  const expectShown = async (name) => {
    await page.waitForSelector(`[slot=${name}]`, { visible: true });
    shown.push(name);
  };
  await page.$eval('graph-view', (graph) => void (graph.data = { nodes: [] }));
  await expectShown('empty');
  let answer;
  const response = new Promise((resolve) => (answer = resolve));
  site.pages['/held.json'] = () => response;
  await page.$eval('graph-view', (graph) => void (graph.src = '/held.json'));
  await expectShown('loading');
  answer({ status: 500 });
  await expectShown('error');
  assertKept(shown, VIEW.slots);
});

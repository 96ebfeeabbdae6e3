/** What is left after long use. These count what is alive, and time nothing. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { communityGraph } from '../bench/graphs.js';
import { heapGrowth, SLACK } from '../support/leaks.js';
import { open, settled, site } from '../support/site.js';

const SCRIPT = '<script type="module" src="/dist/graph-view.js"></script>';
const CARD = `<graph-template><svg width="90" height="26"><style>text { fill: red }</style><rect id="r" class="body" width="90" height="26" fill="{{ color }}"/><text x="8" y="17">{{ label | fit(76) }}</text></svg></graph-template>`;
const EVERYTHING = 'controls legend search minimap node-size="{{ 5 + degree }}" link-label="{{ id }}"';
const DATA = /^(object|array|closure|number|regexp|(concatenated |sliced )?string)$/;

for (const [name, size] of [
  ['small', 12],
  ['medium', 400],
  ['large', 2000],
])
  site.pages[`/${name}.json`] = { body: JSON.stringify(communityGraph(size, 1)), type: 'application/json' };

/** Runs before the page's scripts, and keeps count of the workers and observers that are at work. */
function countLiving() {
  const living = (window.living = new Set());
  window.started = { Worker: 0 };
  for (const name of ['ResizeObserver', 'MutationObserver', 'IntersectionObserver']) {
    const { prototype } = window[name];
    const { observe, disconnect } = prototype;
    prototype.observe = function (...args) {
      living.add(this);
      return observe.apply(this, args);
    };
    prototype.disconnect = function () {
      living.delete(this);
      return disconnect.call(this);
    };
  }
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      living.add(this);
      window.started.Worker++;
    }
    terminate() {
      living.delete(this);
      super.terminate();
    }
  };
}

/** The bytes of the page's own objects. The engine's compiled code grows for a long time, and is left out. */
async function heapOf(session) {
  let text = '';
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => (text += chunk));
  await session.send('HeapProfiler.takeHeapSnapshot');
  const { snapshot, nodes } = JSON.parse(text);
  const { node_fields: fields, node_types: [types] } = snapshot.meta; // prettier-ignore
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length)
    if (DATA.test(types[nodes[at]])) bytes += nodes[at + fields.indexOf('self_size')];
  return bytes;
}

async function census(page) {
  const session = await page.createCDPSession();
  for (let round = 0; round < 3; round++) {
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    await session.send('HeapProfiler.collectGarbage');
  }
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  return { heap: await heapOf(session), nodes, listeners: jsEventListeners };
}

async function assertNoLeak(early, late, count, work) {
  const { bytes, heaps } = await heapGrowth(early, late, count, work);
  assert.ok(bytes < SLACK, `the heap grows by ${bytes} bytes in ${count} rounds: ${heaps.join(', ')}`);
}

/** Adds a graph, and waits for the moment at which it is to be removed. */
function add(page, markup, moment) {
  return page.evaluate(
    async (markup, moment) => {
      document.body.innerHTML = markup;
      const graph = document.body.firstChild;
      (window.graphs ??= []).push(new WeakRef(graph));
      const event = (name) => new Promise((resolve) => graph.addEventListener(name, resolve, { once: true }));
      await (moment === 'load'
        ? graph.updateComplete
        : moment === 'layout'
          ? event('graph-load')
          : graph.whenSettled());
      if (moment === 'layout') await new Promise(requestAnimationFrame);
      return moment.includes('drag') && graph.toClientPoint(graph.toJSON().nodes[0]);
    },
    markup,
    moment,
  );
}

const LIVES = [
  ['rest', `<graph-view src="/small.json" ${EVERYTHING} editable>${CARD}</graph-view>`],
  ['load', `<graph-view src="/small.json" ${EVERYTHING}>${CARD}</graph-view>`],
  ['layout', '<graph-view src="/medium.json"></graph-view>'],
  ['layout', '<graph-view src="/large.json"></graph-view>'],
  ['drag', '<graph-view src="/small.json"></graph-view>'],
  ['drag of the view', '<graph-view src="/small.json"></graph-view>'],
];

test('200 graphs that come and go, also in mid-layout and mid-drag, leave nothing', async (t) => {
  const before = (page) => page.evaluateOnNewDocument(countLiving);
  const { page, complaints } = await open(t, `${SCRIPT}<body>`, { before });
  const live = async (count) => {
    for (let index = 0; index < count; index++) {
      const [moment, markup] = LIVES[index % LIVES.length];
      const node = await add(page, markup, moment);
      const from = moment === 'drag' ? node : { x: 14, y: 14 };
      if (node) {
        await page.mouse.move(from.x, from.y);
        await page.mouse.down();
        await page.mouse.move(from.x + 40, from.y);
      }
      await page.evaluate(() => document.body.replaceChildren());
      if (node) await page.mouse.up();
    }
    // The browser itself holds on to what was last pressed.
    await page.mouse.click(1, 1);
    return census(page);
  };
  const [early, late] = [await live(24), await live(200)];
  const left = await page.evaluate(() => ({
    graphs: window.graphs.filter((graph) => graph.deref()).length,
    working: [...window.living].map((each) => each.constructor.name),
    hadWorkers: window.started.Worker > 0,
  }));
  t.diagnostic(JSON.stringify({ early, late }));
  assert.deepEqual([left, complaints], [{ graphs: 0, working: [], hadWorkers: true }, []]);
  assert.deepEqual([late.nodes, late.listeners], [early.nodes, early.listeners]);
  await assertNoLeak(early, late, 200, live);
});

test('one graph that is taken out and put back 200 times gathers nothing', async (t) => {
  const { page } = await open(
    t,
    `${SCRIPT}<graph-view src="/small.json" ${EVERYTHING} editable>${CARD}</graph-view>`,
  );
  const cycle = async (count) => {
    await page.$eval(
      'graph-view',
      async (graph, count) => {
        for (let index = 0; index < count; index++) {
          document.body.append(graph);
          await (index % 2 ? graph.whenSettled() : graph.updateComplete);
        }
      },
      count,
    );
    return census(page);
  };
  const [early, late] = [await cycle(20), await cycle(200)];
  t.diagnostic(JSON.stringify({ early, late }));
  assert.deepEqual([late.nodes, late.listeners], [early.nodes, early.listeners]);
  await assertNoLeak(early, late, 200, cycle);
});

/** Each runs in the page, and makes one update to a chain of 30 nodes. Ids, labels, groups and colours never come again. */
const FEEDS = {
  'new data': (graph, tick) => {
    const nodes = Array.from({ length: 30 }, (_, index) => ({
      id: `n${tick + index}`,
      label: `${index} at ${tick}`,
      type: index % 5 ? undefined : 'card',
      group: `g${(tick + index) >> 2}`,
      cluster: `c${(tick + index) >> 3}`,
      borderColor: `rgb(${tick % 256} ${tick >> 8} ${index})`,
    }));
    graph.data = {
      nodes,
      links: nodes.slice(1).map(({ id }, index) => ({ source: nodes[index].id, target: id })),
    };
  },
  'add(), change() and delete()': (graph, tick) => {
    graph.add({
      nodes: [{ id: `n${tick}`, type: tick % 5 ? undefined : 'card' }],
      links: tick ? [{ source: `n${tick - 1}`, target: `n${tick}` }] : [],
    });
    if (tick >= 30) graph.delete(`n${tick - 30}`);
    graph.change(`n${tick}`, { label: `At ${tick}` });
  },
};

for (const [name, feed] of Object.entries(FEEDS)) {
  test(`a minute's worth of ${name}, at ten a second, keeps memory flat`, async (t) => {
    const { page, complaints } = await open(
      t,
      `${SCRIPT}<graph-view legend minimap>${CARD.replace('>', ' type="card">')}</graph-view>`,
    );
    await page.evaluate(`window.feed = ${feed}; window.tick = 0`);
    const update = async (count) => {
      for (let done = 0; done < count; done += 100) {
        await page.$eval(
          'graph-view',
          async (graph, count) => {
            for (let index = 0; index < count; index++) {
              window.feed(graph, window.tick++);
              await new Promise(requestAnimationFrame);
            }
          },
          Math.min(100, count - done),
        );
      }
      await settled(page);
      return census(page);
    };
    const [early, late] = [await update(400), await update(600)];
    t.diagnostic(JSON.stringify({ early, late }));
    const shown = await page.$eval('graph-view', (graph) => [graph.toJSON().nodes.length, graph.problems]);
    assert.deepEqual([shown, complaints, late.listeners], [[30, []], [], early.listeners]);
    assert.ok(late.nodes < early.nodes * 1.1, `${early.nodes} DOM nodes became ${late.nodes}`);
    await assertNoLeak(early, late, 600, update);
  });
}

test('a planted leak of a tenth more than the allowance is caught', async (t) => {
  const { page } = await open(t, `${SCRIPT}<graph-view src="/small.json"></graph-view>`);
  const change = async (count) => {
    await page.$eval(
      'graph-view',
      async (graph, count, bytes) => {
        const [{ id }] = graph.toJSON().nodes;
        for (let index = 0; index < count; index++) {
          graph.change(id, { label: `At ${index}` });
          // A slot of an array takes 4 bytes, and its headers take as much as 6 slots.
          window.leaked = Array(Math.round(bytes / 4) - 6).fill(window.leaked ?? null);
        }
        await graph.whenSettled();
      },
      count,
      (SLACK * 1.1) / 600,
    );
    return census(page);
  };
  const [early, late] = [await change(1200), await change(600)];
  await assert.rejects(assertNoLeak(early, late, 600, change), ({ message }) => {
    t.diagnostic(message);
    const [, bytes] = /^the heap grows by (\d+) bytes/.exec(message);
    // Much more would show that something besides the planted leak was caught.
    return bytes < SLACK * 1.25;
  });
});

test('of thirty graphs, those off screen draw only results, and none works while the page scrolls', async (t) => {
  const graphs = `<graph-view src="/small.json" style="height: 280px"></graph-view>`.repeat(30);
  const { page } = await open(t, SCRIPT + graphs);
  await page.evaluate(() => {
    window.drawings = [...document.querySelectorAll('graph-view')].map(({ shadowRoot }, index) => {
      const drawing = shadowRoot.querySelector('[data-layer=items]');
      new MutationObserver(() => window.drawings[index]++).observe(drawing, {
        subtree: true,
        attributes: true,
        childList: true,
      });
      return 0;
    });
  });
  const drawings = () => page.evaluate(() => window.drawings.splice(0, 30, ...Array(30).fill(0)));

  await page.$$eval('graph-view', (all) => all.forEach((graph) => (graph.linkDistance = 150)));
  await settled(page);
  const [onScreen, , , ...offScreen] = await drawings();
  assert.ok(onScreen > 3, `the first was drawn ${onScreen} times`);
  assert.deepEqual(offScreen, Array(27).fill(1));

  const asked = await page.evaluate(async () => {
    const frame = requestAnimationFrame;
    let count = 0;
    window.requestAnimationFrame = (callback) => (count++, frame(callback));
    for (let top = 0; top < 8400; top += 200) {
      scrollTo(0, top);
      await new Promise((resolve) => frame(resolve));
    }
    return count;
  });
  assert.deepEqual([asked, await drawings()], [0, Array(30).fill(0)]);
});

test('a long layout off screen is drawn once, with the same result as on screen', async (t) => {
  const { page } = await open(
    t,
    `${SCRIPT}<graph-view></graph-view><div style="height: 2000px"></div><graph-view></graph-view>`,
  );
  const results = await page.$$eval('graph-view', async (graphs) => {
    const results = [];
    for (const graph of graphs) {
      const views = new Set();
      graph.addEventListener('graph-viewchange', ({ detail }) => detail.zoom !== 1 && views.add(detail.zoom));
      graph.src = '/large.json';
      await graph.whenSettled();
      results.push({ views: views.size, picture: JSON.stringify([graph.view, graph]) });
    }
    return results;
  });
  assert.equal(results[1].views, 1);
  assert.ok(results[0].picture === results[1].picture);
});

test("a template's <style> that follows a changing field leaves no pile of style sheets", async (t) => {
  const style = '<style>rect { fill: rgb({{ load }} 0 0) }</style><rect width="40" height="20"/>';
  const { page } = await open(
    t,
    `${SCRIPT}<graph-view src="/small.json"><graph-template source='${style}'></graph-template></graph-view>`,
  );
  const { added, fills } = await page.$eval('graph-view', async (graph) => {
    const { shadowRoot } = graph;
    const [{ id }, other] = graph.toJSON().nodes;
    const before = shadowRoot.adoptedStyleSheets.length;
    graph.change(other.id, { load: 255 });
    for (let load = 1; load <= 200; load++) graph.change(id, { load });
    await graph.whenSettled();
    const fillOf = (id) =>
      getComputedStyle(shadowRoot.querySelector(`[part~=node][data-id="${id}"] rect`)).fill;
    return { added: shadowRoot.adoptedStyleSheets.length - before, fills: [id, other.id].map(fillOf) };
  });
  assert.deepEqual(fills, ['rgb(200, 0, 0)', 'rgb(255, 0, 0)']);
  assert.ok(added < 30, `${added} sheets were added`);
});

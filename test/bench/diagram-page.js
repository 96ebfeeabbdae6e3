/** The layered layout in a page: the longest task of a large one, and the frame rate while a node is dragged. */
import { launch } from 'puppeteer-core';
import { launchOptions } from '../../scripts/browser.js';
import { serve } from '../../scripts/serve.js';
import { localDag } from './graphs.js';

const body = `<!doctype html><body style="margin: 0; font-family: sans-serif">
  <script type="module" src="/dist/graph-view.js"></script>
  <graph-view style="height: 800px" layout="layered" node-shape="box" directed></graph-view>`;

/** Runs in the page. */
async function settle({ count, pairs }, linkShape) {
  await customElements.whenDefined('graph-view');
  const graph = document.querySelector('graph-view');
  const nodes = Array.from({ length: count }, (_, id) => ({ id, width: 110, height: 36 }));
  const links = pairs.map(([source, target]) => ({ source, target }));
  await new Promise((resolve) => setTimeout(resolve, 100));
  const tasks = [];
  const started = performance.now();
  const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
  observer.observe({ type: 'longtask' });
  Object.assign(graph, { linkShape, data: { nodes, links } });
  await graph.whenSettled();
  const durations = [...tasks, ...observer.takeRecords()].map(({ duration }) => Math.round(duration));
  return {
    'settled, ms': Math.round(performance.now() - started),
    'longest task, ms': Math.max(...durations, 0) || '< 50',
  };
}

/** Runs in the page. It moves the best linked node round a circle, one step in each frame. */
async function dragRate() {
  const graph = document.querySelector('graph-view');
  const { nodes, links } = graph.toJSON();
  const degree = ({ id }) => links.filter(({ source, target }) => source === id || target === id).length;
  const hub = nodes.reduce((best, node) => (degree(node) > degree(best) ? node : best));
  const start = graph.toClientPoint(hub);
  const fire = (target, type, turn) => {
    const [clientX, clientY] = [start.x + 60 * Math.sin(turn), start.y + 60 - 60 * Math.cos(turn)];
    target.dispatchEvent(
      new MouseEvent(type, { clientX, clientY, view: window, bubbles: true, composed: true, buttons: 1 }),
    );
  };
  let moves = 0;
  graph.addEventListener('graph-drag', () => moves++);
  fire(graph.shadowRoot.querySelector(`[part~=node][data-id="${hub.id}"] .body`), 'mousedown', 0);
  const started = performance.now();
  for (let frame = 1; frame <= 180; frame++) {
    fire(window, 'mousemove', frame / 15);
    await new Promise(requestAnimationFrame);
  }
  const rate = Math.round((1000 * moves) / (performance.now() - started));
  fire(window, 'mouseup', 12);
  return { 'drag, frames/s': rate };
}

export async function page() {
  const site = await serve({ folders: { '/dist/': 'dist' }, pages: { '/': { body } } });
  const browser = await launch({ ...(await launchOptions()), protocolTimeout: 0 });
  const rows = {};
  for (const [count, shape] of [
    [200, 'smooth'],
    [200, 'orthogonal'],
    [1000, 'smooth'],
    [10_000, 'smooth'],
  ]) {
    const tab = await browser.newPage();
    await tab.setViewport({ width: 1200, height: 800 });
    await tab.goto(site.origin);
    const row = await tab.evaluate(settle, localDag(count), shape);
    rows[`${count} nodes, ${shape}`] = { ...row, ...(count === 200 && (await tab.evaluate(dragRate))) };
    await tab.close();
  }
  console.table(rows);
  await browser.close();
  site.close();
}

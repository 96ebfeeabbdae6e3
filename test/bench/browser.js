/** The built bundle and its peers in one browser, one after another, each in a new tab and under a time cap. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { launch } from 'puppeteer-core';
import { launchOptions } from '../../scripts/browser.js';
import { serve } from '../../scripts/serve.js';
import { readGraph } from '../../src/formats/read.js';
import { SHARED_DATA } from '../support/shared-data.js';
import { communityGraph } from './graphs.js';

const CAP_S = Number(process.env.BENCH_CAP ?? 100);
const OURS = 'graph-view';
const PEER = 'force-graph';
const parts = process.argv.slice(2);
const wants = (part) => parts.length === 0 || parts.includes(part);
const round = (value, digits = 0) => Number(value.toFixed(digits));

const body =
  '<!doctype html><body style="margin: 0; font-family: sans-serif"><div id="box" style="width: 1200px; height: 800px"></div>';
const site = await serve({
  folders: { '/dist/': 'dist', '/bench/': 'test/bench' },
  pages: { '/': { body } },
});
const browser = await launch({ ...(await launchOptions()), protocolTimeout: 0 });
console.log(await browser.version());

/** Undefined where the cap was reached. `then` may measure more in the settled page. */
async function run(name, data, then) {
  site.pages['/data.json'] = { body: JSON.stringify(data), type: 'application/json' };
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.setViewport({ width: 1200, height: 800 });
  await page.goto(site.origin);
  const call = (what) => page.evaluate(async (what) => (await import('/bench/contenders.js'))[what](), what);
  const settling = page.evaluate(async (name) => {
    const data = await (await fetch('/data.json')).json();
    return (await import('/bench/contenders.js')).settle(name, data);
  }, name);
  let timer;
  const capped = new Promise((resolve) => (timer = setTimeout(resolve, CAP_S * 1000)));
  const result = await Promise.race([settling, capped]);
  clearTimeout(timer);
  settling.catch(() => {});
  const more = result && (await then?.(call, page));
  await context.close();
  return result && { ...result, ...more };
}

async function compare(title, data, names, then) {
  const results = {};
  for (const name of names) results[name] = await run(name, data, then && ((...args) => then(name, ...args)));
  const rows = Object.entries(results).map(([name, result]) => {
    const { ms, longest, ...rest } = result ?? {};
    const ratio = (ms ?? CAP_S * 1000) / results[OURS].ms;
    const row = result
      ? {
          'settled, s': round(ms / 1000, 2),
          [`× ${OURS}`]: round(ratio, 1),
          'longest task, ms': longest ? round(longest) : '< 50',
          ...rest,
        }
      : { 'settled, s': `> ${CAP_S}`, [`× ${OURS}`]: `> ${round(ratio)}` };
    return [name, row];
  });
  console.log(`\n${title}`);
  console.table(Object.fromEntries(rows));
  return results;
}

async function interact(name, call) {
  if (name !== PEER && !name.startsWith(OURS)) return {};
  const { pan, zoom } = await call('gestures');
  const rates = { 'pan, frames/s': round(pan), 'zoom, frames/s': round(zoom) };
  return name === OURS ? { ...rates, 'change(), ms': round(await call('relabel'), 1) } : rates;
}

const peers = wants('peers') ? [PEER, 'vis-network', 'Cytoscape.js', 'd3 with SVG'] : [];
if (wants('small')) await compare('1,000 nodes, 2,000 links', communityGraph(1000), [OURS, ...peers]);
let medium;
if (wants('medium') || wants('huge')) {
  medium = await compare(
    '10,000 nodes, 20,000 links',
    communityGraph(10_000),
    [OURS, `${OURS}, templated`, ...peers],
    interact,
  );
}
if (wants('huge')) {
  const heap = async (_name, _call, page) => {
    const session = await page.createCDPSession();
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
    return { 'heap, MB': round((usedSize + backingStorageSize) / 1e6) };
  };
  const huge = await compare('100,000 nodes, 200,000 links', communityGraph(100_000), [OURS], heap);
  console.log(`${round(huge[OURS].ms / medium[OURS].ms, 1)} times the 10,000-node time`);
}
if (wants('thirty')) {
  const rows = {};
  for (const name of [OURS, PEER]) {
    const page = await browser.newPage();
    await page.setViewport({ width: 1200, height: 800 });
    await page.goto(site.origin);
    const { starting, resting } = await page.evaluate(
      async (...args) => (await import('/bench/contenders.js')).thirty(...args),
      name,
      communityGraph(30),
    );
    rows[name] = { 'starting, frames/s': round(starting), 'at rest, frames/s': round(resting) };
    await page.close();
  }
  console.log('\nScrolling past thirty graphs of 30 nodes');
  console.table(rows);
}
if (wants('files')) {
  const folder = `${SHARED_DATA}large/`;
  if (!existsSync(folder)) console.log('\n../shared/data is absent, so its files are skipped.');
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    const { graph } = await readGraph(readFileSync(folder + name), { name });
    await compare(`${name}: ${graph.nodes.length} nodes, ${graph.links.length} links`, graph, [
      OURS,
      ...peers.slice(0, 1),
    ]);
  }
}

await browser.close();
site.close();

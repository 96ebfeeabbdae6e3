/** The built bundle and its peers in one browser, one after another. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { readGraph } from '../../src/formats/read.js';
import { SHARED_DATA } from '../support/shared-data.js';
import { communityGraph } from './graphs.js';
import { CAP_S, closeBrowser, heapOf, inTab, medians, run } from './tab.js';

const OURS = 'graph-view';
const TEMPLATED = `${OURS}, templated`;
const PEER = 'force-graph';
const ATLAS = 'sigma.js with ForceAtlas2';
const parts = process.argv.slice(2);
const wants = (part) => parts.length === 0 || parts.includes(part);
const round = (value, digits = 0) => Number(value.toFixed(digits));
const task = (ms) => (ms ? round(ms) : '< 50');
const titleOf = (count) => `${count.toLocaleString('en')} nodes`;

function print(title, rows) {
  console.log(`\n${title}`);
  console.table(rows);
}

async function compare(title, data, names) {
  const results = {};
  for (const name of names) results[name] = await (name.startsWith(OURS) ? medians : run)(name, data);
  const rows = Object.entries(results).map(([name, result]) => {
    const ratio = (result?.ms ?? CAP_S * 1000) / results[OURS].ms;
    const row = result
      ? {
          'settled, s': round(result.ms / 1000, 2),
          [`× ${OURS}`]: round(ratio, 1),
          'longest task, ms': task(result.longest),
        }
      : { 'settled, s': `> ${CAP_S}`, [`× ${OURS}`]: `> ${round(ratio)}` };
    return [name, row];
  });
  print(title, Object.fromEntries(rows));
  return results;
}

/** With reduced motion, so that easing is not counted. */
async function timeUpdates(call, page) {
  const heap = await heapOf(page);
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  const times = { heap, relabel: await call('in-page', 'relabel') };
  for (const name of ['newData', 'addOne', 'deleteOne', 'recolor']) times[name] = await call('updates', name);
  return { ...times, ...(await call('updates', 'addMany')) };
}

function loadRow({ ms, picture, progress, longest, heap }, atlas) {
  return {
    'settled, s': round(ms / 1000, 2),
    ...(atlas && { "share of ForceAtlas2's time for 10,000": round(ms / atlas.ms, 3) }),
    'progress bar from, ms': round(progress),
    'first picture, share of settled': round(picture / ms, 2),
    'longest task, ms': task(longest),
    'heap, MB': round(heap),
  };
}

function updateRow({ ms, relabel, addOne, deleteOne, once, loop, newData, recolor }) {
  return {
    'change() of a label, drawn, ms': round(relabel, 1),
    'add() of a linked node, ms': round(addOne),
    'delete() of a linked node, ms': round(deleteOne),
    'one add() of 1,000, ms': round(once),
    '1,000 add() calls, × that': round(loop / once, 1),
    'data that differs in 1%, ms': round(newData),
    'the same, share of the first load': round(newData / ms, 2),
    'a new node-color, ms': round(recolor),
  };
}

const peers = wants('peers') ? [PEER, ATLAS, 'G6', 'vis-network', 'Cytoscape.js', 'd3 with SVG'] : [];
if (wants('small')) await compare(titleOf(1000), communityGraph(1000), [OURS, ...peers]);
const medium =
  wants('medium') && (await compare(titleOf(10_000), communityGraph(10_000), [OURS, TEMPLATED, ...peers]));
if (wants('updates')) {
  const atlas = medium ? medium[ATLAS] : await run(ATLAS, communityGraph(10_000));
  const rows = {};
  for (const count of [10_000, 100_000]) {
    const result = await medians(OURS, communityGraph(count), timeUpdates);
    for (const [name, value] of Object.entries({ ...loadRow(result, atlas), ...updateRow(result) }))
      (rows[name] ??= {})[titleOf(count)] = value;
  }
  print('A load, and changes after it', rows);
}
if (wants('gestures')) {
  const rows = {};
  const gestures = (call) => call('in-page', 'gestures');
  const add = (name, { pan, zoom, longestInZoom, longest }) =>
    (rows[name] = {
      'pan, frames/s': round(pan),
      'zoom, frames/s': round(zoom),
      'longest task in the zoom, ms': task(longestInZoom),
      'in the load, ms': task(longest),
    });
  for (const count of [300, 1000, 3000, 10_000, 100_000])
    for (const name of [OURS, TEMPLATED])
      add(`${name}, ${titleOf(count)}`, await medians(name, communityGraph(count), gestures));
  const peer = wants('peers') && (await run(PEER, communityGraph(10_000), gestures));
  if (peer) add(`${PEER}, ${titleOf(10_000)}`, peer);
  print('Gestures', rows);
}
// It takes minutes, so it runs only when it is named, with a higher `BENCH_CAP`.
if (parts.includes('limit')) {
  const result = await run(OURS, communityGraph(500_000), async (_, page) => ({ heap: await heapOf(page) }));
  print(titleOf(500_000), result ? loadRow(result) : { 'settled, s': `> ${CAP_S}` });
}
if (wants('thirty')) {
  const rows = {};
  for (const name of [OURS, PEER]) {
    const { starting, resting } = await inTab((call) => call('in-page', 'thirty', name, communityGraph(30)));
    rows[name] = { 'starting, frames/s': round(starting), 'at rest, frames/s': round(resting) };
  }
  print('Scrolling past thirty graphs of 30 nodes', rows);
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

await closeBrowser();

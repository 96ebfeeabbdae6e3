/** New values in every card, beside React Flow in the same browser. */
import { buildSync } from 'esbuild';
import { closeBrowser, inTab, RUNS } from './tab.js';

buildSync({
  entryPoints: ['test/bench/react-flow.js'],
  bundle: true,
  format: 'esm',
  minify: true,
  define: { 'process.env.NODE_ENV': '"production"' },
  outfile: 'test/bench/node_modules/.cache/react-flow.js',
});

const PEER = 'React Flow';
const NAMES = [
  PEER,
  'SVG cards, new data',
  'SVG cards, change()',
  'HTML cards, new data',
  'HTML cards, change()',
];
const UPDATES = 20;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Milliseconds that the main thread has been busy for, by its own clock, with style, layout and paint. */
async function busyTime(session) {
  const { metrics } = await session.send('Performance.getMetrics');
  return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
}

function measure(name, count) {
  return inTab(async (call, page) => {
    const session = await page.createCDPSession();
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const loadStart = await busyTime(session);
    await call('card-page', 'load', name, count);
    const load = (await busyTime(session)) - loadStart;
    const times = [];
    let drawn;
    for (let turn = 1; turn <= (count > 2000 ? 0 : UPDATES); turn++) {
      const start = await busyTime(session);
      await call('card-page', 'update', turn);
      times.push((await busyTime(session)) - start);
      drawn = await call('card-page', 'check', turn);
    }
    return { load, update: median(times), drawn };
  });
}

const counts = process.argv.slice(2).map(Number);
for (const count of counts.length > 0 ? counts : [150, 1500, 10_000]) {
  const names = NAMES.filter((name) => count <= 2000 || !name.includes('change'));
  const runs = new Map(names.map((name) => [name, []]));
  // In turns, so that a busy moment of the machine falls on all alike.
  for (let run = 0; run < (count > 2000 ? 1 : RUNS); run++)
    for (const name of names) runs.get(name).push(await measure(name, count));
  const of = (name, key) => median(runs.get(name).map((result) => result[key]));
  const compared = (name, key) => ({
    [`${key}, ms`]: Number(of(name, key).toFixed(1)),
    [`${key}, × ${PEER}`]: Number((of(name, key) / of(PEER, key)).toFixed(2)),
  });
  const rowOf = (name) => ({
    ...compared(name, 'load'),
    ...(count <= 2000 && { ...compared(name, 'update'), 'cards as elements': of(name, 'drawn') }),
  });
  console.log(`\n${count.toLocaleString('en')} cards, main-thread time`);
  console.table(Object.fromEntries(names.map((name) => [name, rowOf(name)])));
}
await closeBrowser();

/**
 * The measures beside graphology's. Run: npm run bench -- analysis [files] [time]
 * `files` compares the results on each real file, and `time` compares CPU time with a layout's at 100,000 nodes.
 */
import { existsSync, readFileSync } from 'node:fs';
import { Measures } from '../../src/analysis/measures.js';
import { betweenness, communities, layoutGraph, pagerank, readGraph } from '../../src/core.js';
import { normalize } from '../../src/model/normalize.js';
import { largestDifference, modularity, oracle, toGraphology } from '../analysis/oracle.js';
import { SHARED_DATA } from '../support/shared-data.js';
import { communityGraph } from './graphs.js';

const ORACLE_SEEDS = [1, 2, 3, 4, 5];
/** Past this many nodes, graphology's exact betweenness takes many minutes. */
const MOST_FOR_BETWEENNESS = 6000;

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => '---'));
}

async function files() {
  if (!existsSync(SHARED_DATA)) return console.log('../shared/data is absent.');
  heading('file', 'nodes', 'modularity', "graphology's best of 5", 'PageRank differs by', 'betweenness by');
  const worst = { lead: Infinity, pagerank: 0, betweenness: 0, files: 0 };
  for (const name of Object.keys(JSON.parse(readFileSync(`${SHARED_DATA}expected.json`)))) {
    const { graph: data } = await readGraph(readFileSync(SHARED_DATA + name));
    if (data.links.length === 0) continue;
    const graph = toGraphology(data);
    const ours = modularity(graph, await communities(data));
    const theirs = Math.max(
      ...ORACLE_SEEDS.map((seed) => modularity(graph, oracle.communities(graph, seed))),
    );
    const ranks = largestDifference(await pagerank(data), oracle.pagerank(graph));
    const paths =
      graph.order <= MOST_FOR_BETWEENNESS
        ? largestDifference(await betweenness(data), oracle.betweenness(graph))
        : undefined;
    const differences = [ranks, paths].map((value) => value?.toExponential(0) ?? 'sampled');
    row(name, graph.order, ours.toFixed(4), theirs.toFixed(4), ...differences);
    worst.lead = Math.min(worst.lead, ours - theirs);
    worst.pagerank = Math.max(worst.pagerank, ranks);
    worst.betweenness = Math.max(worst.betweenness, paths ?? 0);
    worst.files++;
  }
  console.log('\nAt worst:', worst);
}

async function cpuSeconds(work) {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

async function time(count = 100_000) {
  const data = communityGraph(count);
  const graph = normalize(data, () => {});
  const layout = await cpuSeconds(() => layoutGraph(data));
  heading(`${count} nodes`, 'CPU time, s', "share of the layout's", 'longest step, ms');
  row('layout', layout.toFixed(2), '', '');
  for (const names of [
    ['community', 'pagerank'],
    ['community'],
    ['pagerank'],
    ['component'],
    ['betweenness'],
  ]) {
    let longest = 0;
    const seconds = await cpuSeconds(() => {
      const steps = new Measures().apply(graph, names, false, true, () => {});
      for (let [done, last] = [false, performance.now()]; !done; last = performance.now()) {
        ({ done } = steps.next());
        longest = Math.max(longest, performance.now() - last);
      }
    });
    row(
      names.join(' and '),
      seconds.toFixed(2),
      `${Math.round((100 * seconds) / layout)}%`,
      Math.round(longest),
    );
  }
}

const PARTS = { files, time };
const wanted = process.argv.slice(2).filter((name) => name in PARTS);
for (const name of wanted.length > 0 ? wanted : Object.keys(PARTS)) await PARTS[name]();

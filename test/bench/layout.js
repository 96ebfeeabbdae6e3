/**
 * The layout against d3-force, in Node: `node --import tsx test/bench/layout.js [charge] [time] [stress]`.
 * With no argument it runs all three. d3's side of `stress` takes a few minutes.
 */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import * as d3 from 'd3-force';
import { readGraph } from '../../src/formats/read.js';
import { forceManyBody } from '../../src/layout/d3-forces/index.js';
import { layoutGraph } from '../../src/scene/layout-graph.js';
import { SHARED_DATA } from '../support/shared-data.js';
import { communityGraph, seededRandom } from './graphs.js';
import { exactField, fieldError, stress } from './measures.js';

const ROUNDS = 15;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const round = (value, digits) => Number(value.toFixed(digits));

async function timed(work) {
  const start = performance.now();
  const result = await work();
  return { result, ms: performance.now() - start };
}

/** One tick of a stock simulation with each force. The two take turns, so that both meet the same load. */
async function compareCharges(points) {
  const exact = exactField(points);
  const sides = [d3.forceManyBody(), forceManyBody()].map((force) => {
    const nodes = points.map(({ x, y }) => ({ x, y }));
    const simulation = d3.forceSimulation(nodes).stop().alphaDecay(0).velocityDecay(0).force('charge', force);
    return { nodes, simulation, times: [] };
  });
  for (let i = 0; i < ROUNDS; i++) {
    for (const { nodes, simulation, times } of sides) {
      nodes.forEach((node, k) => Object.assign(node, { x: points[k].x, y: points[k].y, vx: 0, vy: 0 }));
      times.push((await timed(() => simulation.tick())).ms);
    }
  }
  const [theirs, ours] = sides.map(({ nodes, times }) => ({
    ms: median(times),
    error: fieldError(nodes, exact),
  }));
  return {
    'd3 ms': round(theirs.ms, 1),
    'our ms': round(ours.ms, 1),
    'times faster': round(theirs.ms / ours.ms, 1),
    'd3 error %': round(100 * theirs.error, 2),
    'our error %': round(100 * ours.error, 2),
  };
}

async function charge() {
  const random = seededRandom(1);
  const even = Array.from({ length: 10_000 }, () => ({ x: 3000 * random(), y: 3000 * random() }));
  const { nodes } = await layoutGraph(communityGraph(10_000));
  console.log('One many-body tick at 10,000 nodes');
  console.table({
    'even points': await compareCharges(even),
    'a finished layout': await compareCharges(nodes),
  });
}

async function time() {
  const rows = {};
  for (const [count, runs] of [
    [1000, 5],
    [10_000, 3],
    [100_000, 1],
  ]) {
    const graph = communityGraph(count);
    const times = [];
    for (let run = 0; run < runs; run++) times.push((await timed(() => layoutGraph(graph))).ms);
    rows[`${count} nodes`] = { 'first ms': round(times[0], 0), 'median ms': round(median(times), 0) };
  }
  console.log('layoutGraph on a community graph with two links a node');
  console.table(rows);
}

async function stressOfFiles() {
  const folder = `${SHARED_DATA}large/`;
  if (!existsSync(folder)) return console.log('Stress is skipped: ../shared/data/large is absent.');
  const rows = {};
  for (const name of readdirSync(folder)) {
    const { graph } = await readGraph(readFileSync(folder + name), { name });
    const bare = () => ({
      nodes: graph.nodes.map(({ id }) => ({ id })),
      links: graph.links.map(({ source, target }) => ({ source, target })),
    });
    const ours = await timed(() => layoutGraph(bare()));
    const theirs = bare();
    const { ms } = await timed(() =>
      d3
        .forceSimulation(theirs.nodes)
        .stop()
        .force(
          'link',
          d3.forceLink(theirs.links).id(({ id }) => id),
        )
        .force('charge', d3.forceManyBody())
        .force('center', d3.forceCenter())
        .tick(300),
    );
    rows[name] = {
      nodes: graph.nodes.length,
      'd3 stress': round(stress(theirs), 3),
      'our stress': round(stress(ours.result), 3),
      'd3 ms': round(ms, 0),
      'our ms': round(ours.ms, 0),
    };
  }
  console.log('Stress, against d3 with its defaults and 300 ticks');
  console.table(rows);
}

const PARTS = { charge, time, stress: stressOfFiles };
const asked = process.argv.slice(2);
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
  if (!Object.hasOwn(PARTS, name))
    throw new Error(`There is no part "${name}". There are ${Object.keys(PARTS).join(', ')}.`);
  await PARTS[name]();
}

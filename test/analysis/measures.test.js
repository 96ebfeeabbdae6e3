import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { connectedComponents } from 'graphology-components';
import { weightedDegree as theirWeightedDegree } from 'graphology-metrics/node/weighted-degree.js';
import { bidirectional } from 'graphology-shortest-path/dijkstra.js';
import { Measures } from '../../src/analysis/measures.js';
import { shortestPath } from '../../src/analysis/shortest-path.js';
import * as core from '../../src/core.js';
import { normalize } from '../../src/model/normalize.js';
import { runAtOnce } from '../../src/support/slices.js';
import { communityGraph } from '../bench/graphs.js';
import { needsSharedData, SHARED_DATA } from '../support/shared-data.js';
import { largestDifference, modularity, oracle, toGraphology } from './oracle.js';

const { betweenness, communities, components, pagerank, weightedDegree } = core;
const linksOf = (text) => ({ links: text.split(' ').map(([source, target]) => ({ source, target })) });
const TRIANGLES = linksOf('ab bc ca cd de ef fd');
const values = async (measure) => [...(await measure).values()];

/** With loops, repeated links, lone nodes, and links of every direction. */
const graphs = fc
  .tuple(
    fc.integer({ min: 1, max: 14 }),
    fc.constantFrom([false], [true], [true, false, 'tail', 'both']),
    fc.constantFrom(1, 4),
  )
  .chain(([count, directions, heaviest]) => {
    const end = fc.integer({ min: 0, max: count - 1 }).map((index) => `n${index}`);
    const link = fc.record({
      source: end,
      target: end,
      weight: fc.integer({ min: 1, max: heaviest }),
      directed: fc.constantFrom(...directions),
    });
    const nodes = Array.from({ length: count }, (_, index) => ({ id: `n${index}` }));
    return fc
      .array(link, { maxLength: 30, size: 'max' })
      .map((links) => ({ nodes, links: links.map((each) => ({ ...each })) }));
  });
const always = (check) => fc.assert(fc.asyncProperty(graphs, check), { seed: 18, numRuns: 150 });

async function agrees(data, name) {
  const graph = toGraphology(data);
  assert.ok(largestDifference(await pagerank(data), oracle.pagerank(graph)) < 1e-6, name);
  assert.ok(largestDifference(await betweenness(data), oracle.betweenness(graph)) < 1e-6, name);
}

test('two triangles with a bridge', async () => {
  assert.deepEqual(await values(communities(TRIANGLES)), [0, 0, 0, 1, 1, 1]);
  assert.deepEqual(await values(components(linksOf('xy ab bc'))), [1, 1, 0, 0, 0]);
  assert.deepEqual(await values(weightedDegree(TRIANGLES)), [2, 2, 3, 3, 2, 2]);
  assert.deepEqual(
    (await values(betweenness(TRIANGLES))).map((value) => +value.toFixed(9)),
    [0, 0, 0.6, 0.6, 0, 0],
  );
});

test('PageRank and betweenness agree with graphology', () => always(agrees));

test('components and weighted degrees agree with graphology', () =>
  always(async (data) => {
    const graph = toGraphology(data);
    const ours = await components(data);
    const theirs = connectedComponents(graph);
    assert.equal(new Set(ours.values()).size, theirs.length);
    for (const ids of theirs) assert.equal(new Set(ids.map((id) => ours.get(id))).size, 1);
    // The oracle has such links twice, or counts them once.
    if (data.links.some(({ source, target, directed }) => source === target || directed !== true)) return;
    for (const [id, sum] of await weightedDegree(data)) assert.equal(sum, theirWeightedDegree(graph, id));
  }));

test('a shortest path is as long as graphology finds it, and its links join its nodes', () =>
  always(async (data) => {
    const [theirs, graph] = [toGraphology(data), normalize(data, () => {})];
    const ends = [graph.nodes[0], graph.nodes.at(-1)];
    const path = await shortestPath(graph, ends, false, { weight: 'weight' });
    const ids = bidirectional(theirs, ends[0].id, ends[1].id);
    if (!ids) return assert.equal(path, null);
    const step = (from, to) => Math.min(...theirs.mapOutboundEdges(from, to, (_, { weight }) => weight));
    const links = path.links.map((id) => graph.links.find((link) => link.id === id));
    assert.deepEqual(
      links.map(({ source, target }) => [source.id, target.id].sort()),
      links.map((_, i) => path.nodes.slice(i, i + 2).sort()),
    );
    assert.equal(
      links.reduce((sum, link) => sum + link.data.weight, 0),
      ids.slice(1).reduce((sum, id, i) => sum + step(ids[i], id), 0),
    );
  }));

test('each real file is measured as well as graphology does it', needsSharedData, async () => {
  for (const name of Object.keys(JSON.parse(readFileSync(`${SHARED_DATA}expected.json`)))) {
    if (name.startsWith('large/')) continue;
    const { graph: data } = await core.readGraph(readFileSync(SHARED_DATA + name));
    if (data.links.length === 0) continue;
    const graph = toGraphology(data);
    assert.ok(
      modularity(graph, await communities(data)) > modularity(graph, oracle.communities(graph)) - 0.005,
      name,
    );
    if (graph.order < 400) await agrees(data, name);
  }
});

test('communities are the same for the same seed, and as good as those of graphology', async () => {
  const data = communityGraph(1500);
  const [ours, graph] = [await communities(data), toGraphology(data)];
  assert.deepEqual(await communities(data), ours);
  assert.ok(modularity(graph, ours) > modularity(graph, oracle.communities(graph)) - 0.005);
});

test('weights and direction change the answer', async () => {
  const square = linksOf('ab bc cd da');
  const heavy =
    (...ids) =>
    ({ source }) =>
      ids.includes(source) ? 9 : 1;
  assert.deepEqual(await values(communities(square, { weight: heavy('a', 'c') })), [0, 0, 1, 1]);
  assert.deepEqual(await values(communities(square, { weight: heavy('b', 'd') })), [0, 1, 1, 0]);
  const chain = linksOf('ab bc');
  assert.deepEqual(await values(betweenness(chain)), [0, 1, 0]);
  assert.deepEqual(await values(betweenness(chain, { directed: true })), [0, 0.5, 0]);
  const costs = { links: [{ source: 'a', target: 'a', cost: -2, weight: 5 }] };
  assert.deepEqual(await values(weightedDegree(costs, { weight: 'cost' })), [-4]);
  assert.deepEqual(await values(weightedDegree(costs, { weight: false })), [2]);
});

test('a sample of betweenness is near the exact values', async () => {
  const data = communityGraph(800);
  const [exact, sampled] = [await betweenness(data), await betweenness(data, { samples: 200 })];
  const difference = largestDifference(sampled, exact);
  assert.ok(difference > 0 && difference < Math.max(...exact.values()) / 2);
});

test('graphs with nothing to measure, and extreme weights, give finite numbers', async () => {
  const weighing = (...weights) => ({
    links: TRIANGLES.links.map((link, i) => ({ ...link, weight: weights[i % weights.length] })),
  });
  for (const data of [
    { nodes: [] },
    { nodes: [{ id: 'a' }] },
    weighing(0),
    weighing(5e-324, 1e12),
    weighing(5e-324),
  ])
    for (const measure of [communities, components, pagerank, betweenness, weightedDegree])
      assert.ok((await values(measure(data))).every(Number.isFinite));
});

test('bad input is refused by name', async () => {
  const weighing = (weight) => ({ links: [{ id: 'l', source: 'a', target: 'b', weight }] });
  await assert.rejects(pagerank(weighing(-1)), /weight of link "l" must be .* 0 or more, but it is -1/);
  await assert.rejects(communities(weighing('much')), /but it is "much"/);
  await assert.rejects(pagerank(TRIANGLES, { wieght: 'w' }), /no option "wieght"/);
  await assert.rejects(pagerank(TRIANGLES, { weight: {} }), /weight must be/);
  await assert.rejects(betweenness(TRIANGLES, { samples: 0 }), /samples must be/);
  await assert.rejects(pagerank({ nodes: [{ id: 'a' }], links: TRIANGLES.links }), /no node "b"/);
  await assert.rejects(pagerank(TRIANGLES, { signal: AbortSignal.abort() }), { name: 'AbortError' });
});

function numbering() {
  const measures = new Measures();
  return (data, anew = false) => {
    const graph = normalize(data, () => {});
    runAtOnce(measures.apply(graph, ['community'], false, anew, assert.fail));
    return new Map(graph.nodes.map(({ id, community }) => [id, community]));
  };
}

test('communities keep their numbers through small updates', () => {
  const [number, data] = [numbering(), communityGraph(2000)];
  let before = number(data);
  for (let step = 0; step < 8; step++) {
    data.nodes.unshift({ id: `new${step}` });
    data.links.splice(step * 400, 1, { source: `new${step}`, target: `n${step * 211}` });
    const after = number(data);
    const changed = [...before].filter(([id, community]) => after.get(id) !== community);
    assert.ok(changed.length <= 40, `${changed.length} nodes changed at step ${step}`);
    before = after;
  }
});

test('a community that becomes the largest keeps its number, unless the graph is another', () => {
  const number = numbering();
  number(TRIANGLES);
  const grown = linksOf('ab bc ca cd de ef fd ge gf gd');
  assert.deepEqual([...number(grown).values()], [0, 0, 0, 1, 1, 1, 1]);
  assert.deepEqual([...number(grown, true).values()], [1, 1, 1, 0, 0, 0, 0]);
});

test('a graph that grows from one community comes to have as good ones as a new graph', async () => {
  const [number, { nodes, links }] = [numbering(), communityGraph(300)];
  const index = (id) => Number(id.slice(1));
  let last;
  for (let count = 10; count <= 300; count += 10)
    last = number({
      nodes: nodes.slice(0, count),
      links: links.filter(({ source, target }) => Math.max(index(source), index(target)) < count),
    });
  const graph = toGraphology({ nodes, links });
  assert.ok(modularity(graph, last) >= modularity(graph, await communities({ nodes, links })) - 0.005);
});

test('layoutGraph gives expressions the measures', async () => {
  const forces = [{ type: 'x', x: '{{ community * 900 }}', strength: 1 }];
  const { nodes } = await core.layoutGraph(TRIANGLES, { forces });
  assert.deepEqual(
    nodes.map(({ x }) => x > 450),
    [false, false, false, true, true, true],
  );
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { forceLink, forceManyBody, forceSimulation } from 'd3-force';
import { LayoutRunner } from '../../src/layout/run/runner.js';
import { distance, endsOf, graphOf, Harness, inputOf, mean, treePairs } from './support.js';

test("d3's own link force acts in every run, and passes over the links of absent nodes", async () => {
  let settle, last;
  const problems = [];
  const runner = new LayoutRunner({
    onPositions: (x, y) => (last = { x, y }),
    onSettle: () => settle(),
    report: (problem) => problems.push(problem),
  });
  const lengths = async (count) => {
    await new Promise((resolve) => {
      settle = resolve;
      runner.start(inputOf(graphOf(count), { charge: 0, gravity: 0 }), 'fresh');
    });
    const { x, y } = last;
    return [...x.slice(1)].map((_, i) => Math.round(Math.hypot(x[i + 1] - x[i], y[i + 1] - y[i])));
  };
  const force = forceLink([0, 1].map((i) => ({ source: `n${i}`, target: `n${i + 1}` }))).id(({ id }) => id);
  runner.setForce('link', force.distance(200));
  assert.deepEqual(await lengths(3), [200, 200]);
  force.distance(300);
  assert.deepEqual(await lengths(3), [300, 300]);
  assert.deepEqual(await lengths(2), [300]);
  assert.deepEqual(await lengths(3), [300, 300]);
  assert.deepEqual(problems, []);
});

test("d3's link force takes numeric ids, and a node that is absent from the start", async () => {
  const harness = new Harness();
  const links = [1, 2].map((id) => ({ source: id, target: id + 1 }));
  const force = forceLink(links).id(({ id }) => id);
  harness.runner.setForce('link', force.distance(200));
  const lengths = async (ids) => {
    const nodes = await harness.run({ nodes: ids.map((id) => ({ id })) }, { charge: 0, gravity: 0 });
    return nodes.slice(1).map((node, i) => Math.round(distance(node, nodes[i])));
  };
  assert.deepEqual(await lengths([1, 2]), [200]);
  assert.deepEqual(await lengths([1, 2, 3]), [200, 200]);
  assert.deepEqual(harness.problems, []);
});

test("with no gravity, links are as long as in d3's own simulation", async () => {
  const data = graphOf(40, treePairs(40));
  const meanLength = (ends) => mean(ends.map((pair) => distance(...pair)));
  const { nodes, links } = structuredClone(data);
  const springs = forceLink(links).id(({ id }) => id);
  forceSimulation(nodes)
    .stop()
    .force('link', springs.distance(60).strength(0.2))
    .force('charge', forceManyBody().strength(-100))
    .tick(300);
  const options = { linkDistance: 60, linkStrength: 0.2, charge: -100, gravity: 0 };
  const ours = meanLength(endsOf({ ...data, nodes: await new Harness().run(data, options) }));
  const ratio = ours / meanLength(links.map(({ source, target }) => [source, target]));
  assert.ok(Math.abs(ratio - 1) < 0.05, String(ratio));
});

test('a large body that is alone is not pushed by its own charge', async () => {
  const harness = new Harness();
  await harness.run(graphOf(2, [], () => ({ width: 3000, height: 2000 })));
  assert.deepEqual(harness.problems, []);
});

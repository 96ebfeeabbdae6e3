import assert from 'node:assert/strict';
import { test } from 'node:test';
import { forceLink } from 'd3-force';
import { LayoutRunner } from '../../src/layout/run/runner.js';
import { graphOf, inputOf } from './support.js';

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

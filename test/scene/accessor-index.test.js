import assert from 'node:assert/strict';
import { test } from 'node:test';
import { layoutGraph } from '../../src/core.js';

test("layoutGraph gives an accessor function its item's index", async () => {
  const forces = [{ type: 'x', x: (_, index) => 500 * index, strength: 1 }];
  const { nodes } = await layoutGraph(
    { nodes: [{ id: 'c' }, { id: 'b' }, { id: 'a' }] },
    { forces, charge: 0, gravity: 0 },
  );
  assert.deepEqual(
    nodes.map(({ x }) => Math.abs(Math.round(x / 10))),
    [0, 50, 100],
  );
});

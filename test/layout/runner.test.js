import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { forceX } from 'd3-force';
import { nextTask } from '../../src/support/slices.js';
import { communityGraph } from '../bench/graphs.js';
import {
  CARD,
  distance,
  endsOf,
  extentOf,
  graphOf,
  Harness,
  inputOf,
  mean,
  range,
  smallestGap,
  treePairs,
} from './support.js';

const pairs = [...treePairs(40), [3, 9], [40, 41]];
const data = graphOf(44, pairs);
const moves = (before, after) => before.map((node, i) => distance(node, after[i]));
const timers = () => process.getActiveResourcesInfo().filter((name) => name === 'Timeout').length;

async function tasks(count) {
  for (let i = 0; i < count; i++) await nextTask();
}

describe('start', () => {
  test('finishes a small graph in one call, and then settles', async () => {
    const harness = new Harness();
    const settled = harness.run(data);
    assert.deepEqual([harness.runner.running, harness.frames.length], [true, 0]);
    await settled;
    assert.deepEqual([harness.runner.running, harness.frames.map(({ progress }) => progress)], [false, [1]]);
  });

  test('delivers nothing of a run that was replaced or stopped', async () => {
    const harness = new Harness();
    harness.runner.start(inputOf(communityGraph(3000)), 'fresh');
    await tasks(2);
    await harness.run(data);
    harness.runner.start(inputOf(data), 'fresh');
    harness.runner.stop();
    await tasks(50);
    assert.deepEqual(
      [harness.settles, harness.frames.map(({ x }) => x.length), harness.runner.running],
      [1, [44], false],
    );
    await harness.run(data);
    assert.deepEqual(harness.frames[1], harness.frames[0]);
  });

  test('fresh ignores current positions, and hold keeps them', async () => {
    const at = range(44).map((i) => ({ x: i, y: -i }));
    assert.deepEqual(await new Harness().run(data, { at }), await new Harness().run(data));
    assert.equal(Math.max(...moves(at, await new Harness().run(data, { at }, 'hold'))), 0);
  });

  test('reheat reaches the new balance and keeps the picture', async () => {
    const harness = new Harness();
    const tree = graphOf(40, treePairs(40));
    const at = await harness.run(tree, { linkDistance: 60 });
    const lengthOf = (nodes) => mean(endsOf({ ...tree, nodes }).map((ends) => distance(...ends)));
    assert.ok(
      mean(moves(at, await harness.run(tree, { linkDistance: 62, at }, 'reheat'))) < 0.5 * lengthOf(at),
    );
    const longer = await harness.run(tree, { linkDistance: 200, at }, 'reheat');
    assert.ok(Math.abs(lengthOf(longer) - 200) < 20);
  });

  test('a smaller bounded view brings every body inside, in any mode', async () => {
    const at = await new Harness().run(data);
    for (const mode of ['reheat', 'local', 'hold']) {
      const nodes = await new Harness().run(
        data,
        { at, bounded: true, view: { width: 400, height: 300 } },
        mode,
      );
      const { left, top, right, bottom } = extentOf(nodes);
      assert.ok(left >= -200 && right <= 200 && top >= -150 && bottom <= 150 && smallestGap(nodes) >= 0);
    }
  });
});

describe('local', () => {
  for (const [name, count, fieldsOf, reach] of [
    ['circles', 40, undefined, 150],
    ['cards', 20, CARD, 400],
    ['a large graph', 800, undefined, 200],
  ]) {
    test(`puts new nodes beside their neighbours and moves no other, among ${name}`, async () => {
      const harness = new Harness();
      const at = await harness.run(graphOf(count, treePairs(count), fieldsOf));
      const added = [
        [5, count],
        [count, count + 1],
      ];
      const nodes = await harness.run(
        graphOf(count + 3, [...treePairs(count), ...added], fieldsOf),
        { at },
        'local',
      );
      assert.equal(Math.max(...moves(at, nodes)), 0);
      for (const [a, b] of added) assert.ok(distance(nodes[a], nodes[b]) < reach);
      assert.ok(smallestGap(nodes) > 0);
      assert.ok(extentOf(nodes).height < 1.6 * extentOf(at).height);
    });
  }
});

describe('drag', () => {
  test('neighbours follow, the rest stays, and the drop settles with no timer left', async () => {
    const harness = new Harness();
    const before = await harness.run(data);
    const [parent] = pairs.find(([, child]) => child === 39);
    const to = { x: before[39].x + 250, y: before[39].y + 250 };
    const held = await harness.hold(39, to.x, to.y, 10);
    assert.ok(harness.runner.running);
    assert.ok(distance(held[39], to) < 0.1 && distance(held[parent], before[parent]) > 30);
    const after = await harness.drop(39);
    assert.ok(moves(before, after).sort((a, b) => a - b)[22] < 10);
    assert.ok(distance(after[39], before[39]) > 30);
    assert.ok(smallestGap(after) >= 0);
    assert.deepEqual([harness.runner.running, timers()], [false, 0]);
  });

  test('holding a node where it is moves nothing, also in a picture that no force made', async () => {
    const at = range(44).map((i) => ({ x: (i % 8) * (i < 16 ? 9 : 70), y: Math.floor(i / 8) * 300 }));
    const harness = new Harness();
    await harness.run(data, { at }, 'hold');
    await harness.hold(30, at[30].x, at[30].y);
    assert.ok(Math.max(...moves(at, await harness.drop(30))) < 0.1);
  });

  test('a kept pin holds through the next drag, and several nodes can be held', async () => {
    const harness = new Harness();
    await harness.run(data);
    harness.runner.drag(1, 900, 0);
    harness.runner.drag(2, 900, 100);
    harness.runner.drop(1, true);
    await harness.drop(2, true);
    await harness.hold(0, -900, 0, 3);
    const nodes = await harness.drop(0);
    assert.deepEqual([nodes[1].x, nodes[1].y, nodes[2].x, nodes[2].y], [900, 0, 900, 100]);
  });

  test('a dropped node goes back to its target, and a focus node to the centre', async () => {
    const harness = new Harness();
    const swarm = graphOf(10, [], (i) => ({ value: i * 40, focus: i === 0 }));
    await harness.run(swarm, { forces: [{ type: 'x', x: (node) => node.value }] });
    await harness.hold(5, 600, 200, 2);
    assert.ok(Math.abs((await harness.drop(5))[5].x - 200) < 5);
    await harness.hold(0, 100, 200, 2);
    assert.equal(distance((await harness.drop(0))[0], { x: 0, y: 0 }), 0);
  });

  test('a node pinned on one axis stays so, where it is dropped', async () => {
    const harness = new Harness();
    await harness.run(graphOf(3, treePairs(3), (i) => (i === 2 ? { fx: 0 } : {})));
    harness.runner.drag(2, 400, 400);
    const node = (await harness.drop(2))[2];
    assert.ok(node.x === 400 && node.y < 390);
  });

  test('bounded holds a dragged body inside', async () => {
    const harness = new Harness();
    await harness.run(graphOf(6, treePairs(6), CARD), { bounded: true });
    const { right, top } = extentOf(await harness.hold(2, 5000, -5000));
    harness.runner.stop();
    assert.deepEqual([right, top], [448, -248]);
  });

  test('a drag during the layout holds its node, and the layout still ends', async () => {
    const harness = new Harness();
    const settled = harness.run(data);
    harness.runner.drag(4, 2000, 0);
    harness.runner.drop(4, true);
    const nodes = await settled;
    assert.deepEqual([nodes[4].x, nodes[4].y, harness.settles], [2000, 0, 1]);
  });

  test('in a large graph neighbours follow too', async () => {
    const harness = new Harness();
    const before = await harness.run(graphOf(1500, treePairs(1500)));
    const [parent] = treePairs(1500).at(-1);
    await harness.hold(1499, before[1499].x + 400, before[1499].y);
    const moved = moves(before, await harness.drop(1499, true));
    assert.ok(moved[parent] > 20 && moved.filter((move) => move > 1).length < 300);
  });
});

describe('pause', () => {
  test('suspends a layout, which then ends as it would have', async () => {
    const harness = new Harness();
    const settled = harness.run(data);
    harness.runner.pause();
    await tasks(100);
    assert.deepEqual([harness.frames.length, harness.settles], [0, 0]);
    harness.runner.resume();
    assert.deepEqual(await settled, await new Harness().run(data));
  });

  test('lets a start settle at once, and runs it on resume', async () => {
    const harness = new Harness();
    const at = await harness.run(data);
    harness.runner.pause();
    assert.deepEqual(await harness.run(data, { at, linkDistance: 200 }, 'reheat'), at);
    harness.runner.resume();
    assert.ok(mean(moves(at, await harness.settled())) > 100);
  });

  test('lets a drag move only its node', async () => {
    const harness = new Harness();
    const before = await harness.run(data);
    harness.runner.pause();
    await harness.hold(3, 700, 800, 2);
    assert.deepEqual(await harness.drop(3), before.with(3, { ...before[3], x: 700, y: 800 }));
  });
});

describe('setForce', () => {
  test("runs a d3 force on the caller's fields, on the main thread", async () => {
    const harness = new Harness(() => assert.fail('asked for a worker'));
    harness.runner.setForce('x', forceX((node) => node.value).strength(0.5));
    const nodes = await harness.run(graphOf(12, [], (i) => ({ value: i * 100 })));
    assert.ok(nodes.every((node) => Math.abs(node.x - node.value) < 1));
  });

  test('removes a built-in force with null', async () => {
    const harness = new Harness();
    harness.runner.setForce('charge', null);
    const nodes = await harness.run(graphOf(2, [[0, 1]]), { linkDistance: 100, charge: -5000, gravity: 0 });
    assert.equal(Math.round(distance(...nodes)), 100);
  });

  let spoiled;
  for (const [code, force] of [
    ['force-failed', () => assert.fail('oops')],
    [
      'layout-unstable',
      Object.assign(() => (spoiled[0].vx = NaN), { initialize: (nodes) => (spoiled = nodes) }),
    ],
  ]) {
    test(`reports ${code}, and still gives a picture`, async () => {
      const harness = new Harness();
      harness.runner.setForce('mine', force);
      assert.ok(smallestGap(await harness.run(data)) > 0);
      assert.deepEqual(
        harness.problems.map((problem) => problem.code),
        [code],
      );
    });
  }
});

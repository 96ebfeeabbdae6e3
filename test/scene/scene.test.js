import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ESTIMATED_THEME } from '../../src/scene/estimated-theme.js';
import { normalize } from '../../src/model/normalize.js';
import { nodeAt } from '../../src/scene/hit-test.js';
import { layoutGraph } from '../../src/scene/layout-graph.js';
import { graphOf, range, smallestGap, treePairs } from '../layout/support.js';
import { causeOf, emptyScene, ids } from './support.js';

const placed = (count, fieldsOf = () => ({})) =>
  graphOf(count, treePairs(count), (i) => ({ x: 100 * i, y: 0, ...fieldsOf(i) }));

test('an update keeps items by id, and says what has changed', () => {
  const { scene, show } = emptyScene();
  assert.deepEqual(show(placed(3)), { fresh: true, structure: true, filtered: true });
  const [first] = scene.nodes;
  assert.deepEqual(show(placed(3, () => ({ label: 'new' }))), {});
  assert.deepEqual(show(placed(3, () => ({ y: 5 }))), { moved: true });
  assert.deepEqual(show(placed(3, () => ({ y: 5, radius: 20 }))), { resized: 'data' });
  assert.deepEqual(show(placed(4, () => ({ y: 5, radius: 20 }))), { structure: true, filtered: true });
  assert.equal(scene.nodes[0], first);
});

test('a filter hides nodes with their links, and a collapsed cluster is one node', () => {
  const { scene, show } = emptyScene();
  const data = graphOf(4, [[0, 1], [0, 2], [0, 3]], (i) => ({ cluster: i > 1 ? 'k' : undefined })); // prettier-ignore
  show({ ...data, clusters: [{ id: 'k', collapsed: true }] }, { keepNode: ({ id }) => id !== 'n1' });
  assert.deepEqual(ids(scene.nodes), ['k', 'n0']);
  assert.deepEqual(
    scene.links.map(({ item }) => item.data.count),
    [2],
  );
});

test('text is measured by the theme', () => {
  const widthAt = (perLetter) => {
    const metrics = () => ({ fontSize: 12, measure: (text) => perLetter * text.length });
    const { scene, show } = emptyScene({ ...ESTIMATED_THEME, metrics });
    show({ nodes: [{ id: 'abcde', shape: 'box' }] });
    return scene.nodes[0].style.width;
  };
  assert.equal(widthAt(20) - widthAt(10), 50);
});

test('a point finds the node that is there', () => {
  const { scene, show } = emptyScene();
  show(placed(3));
  assert.deepEqual(
    [105, 150].map((x) => nodeAt(scene, scene.nodes, { x, y: 0 }, 1, false)?.id),
    ['n1', undefined],
  );
});

test('a pass that is abandoned at any yield loses nothing', () => {
  const before = placed(600, (i) => ({ cluster: `k${i % 3}` }));
  const after = placed(610, (i) => ({
    y: i === 1 ? 9 : 0,
    cluster: `k${i % 4}`,
    parent: i > 605 ? 'n7' : undefined,
  }));
  after.clusters = [{ id: 'k1', collapsed: true }];
  const outcome = (yields) => {
    const { scene, passFor, update, show } = emptyScene();
    show(before);
    const options = { graph: normalize(after, assert.fail), keepNode: ({ id }) => id !== 'n2' };
    const pass = passFor(undefined, options);
    const steps = pass.run();
    const isDone = range(yields).some(() => steps.next().done);
    const cause = causeOf(update(undefined, options, pass.changes));
    const nodes = scene.nodes.map(({ id, targetX, targetY, style, links }) => [
      id,
      targetX,
      targetY,
      style,
      ids(links),
    ]);
    return { isDone, result: { cause, nodes, links: ids(scene.links) } };
  };
  const { result } = outcome(0);
  assert.deepEqual([result.cause.moved, result.cause.structure, result.cause.filtered], [true, true, true]);
  let yields = 1;
  for (let next; !(next = outcome(yields)).isDone; yields++)
    assert.deepEqual(next.result, result, `${yields}`);
  assert.ok(yields > 10);
});

test('layoutGraph puts children inside their containers, at any depth', async () => {
  const parents = { 2: 'n0', 3: 'n0', 4: 'n3', 5: 'n3', 6: 'n1' };
  for (const layout of ['force', 'layered', 'radial', 'none']) {
    const data = graphOf(8, [[2, 4], [4, 5], [5, 6], [6, 7]], (i) => ({ parent: parents[i] })); // prettier-ignore
    const { nodes } = await layoutGraph(data, { layout });
    for (const child of nodes.filter(({ parent }) => parent)) {
      const parent = nodes.find(({ id }) => id === child.parent);
      assert.ok(2 * Math.abs(child.x - parent.x) + (child.width ?? 14) < parent.width, layout);
      assert.ok(2 * Math.abs(child.y - parent.y) + (child.height ?? 14) < parent.height, layout);
    }
    assert.ok(smallestGap(nodes.filter(({ parent }) => !parent)) > 0, layout);
  }
});

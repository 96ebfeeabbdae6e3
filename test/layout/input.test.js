import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { layoutGraph } from '../../src/scene/layout-graph.js';
import { sameForces } from '../../src/layout/input/same-forces.js';
import { CARD, distance, graphOf, inputOf, treePairs } from './support.js';

const data = graphOf(6, treePairs(6), (i) => ({ value: i }));

describe('prepareLayout', () => {
  const typesOf = (options) =>
    inputOf({ ...data, nodes: data.nodes.map((node) => ({ ...node, cluster: 'c' })) }, options)
      .forces.map(({ type }) => type)
      .join(' ');

  test('a force without `when` replaces the built-in one', () => {
    assert.equal(typesOf({}), 'link charge gravity cluster collide');
    assert.equal(typesOf({ forces: [{ type: 'elastic' }] }), 'charge gravity cluster elastic collide');
    assert.equal(
      typesOf({ noCollide: true, forces: [{ type: 'charge', when: true }] }),
      'link charge gravity cluster charge',
    );
  });

  test("a function wins where it gives a value, then the link's own field", () => {
    const linked = graphOf(3, [
      [0, 1, { distance: 5, wanted: 9 }],
      [1, 2, { distance: 6 }],
      [0, 2],
    ]);
    const distances = (linkDistance) => [...inputOf(linked, { linkDistance }).forces[0].values.distance];
    assert.deepEqual(
      distances((link) => link.wanted),
      [9, 6, NaN],
    );
    assert.deepEqual(distances('40'), [5, 6, 40]);
  });

  test('can be cloned for a worker', () => {
    const input = inputOf(data, {
      charge: (node) => -node.value,
      forces: [{ type: 'x', when: (node) => node.value }],
    });
    assert.deepEqual(structuredClone(input), input);
  });

  for (const [options, code, words] of [
    [{ charge: 'lots' }, 'invalid-number', /attribute charge.*"lots"/],
    [{ linkDistance: -1 }, 'invalid-number', /linkDistance/],
    [{ linkIterations: 1e9 }, 'invalid-number', /0 to 100/],
    [{ alphaDecay: 0 }, 'invalid-number', /0.001 to 1/],
    [{ gravity: () => NaN }, 'invalid-number', /node "n0"/],
    [{ seed: () => 1 }, 'invalid-value', /whole graph/],
    [{ layout: 'spiral' }, 'invalid-value', /force, layered, tree, radial, none/],
    [{ forces: [{ type: 'constructor' }] }, 'unknown-force', /"constructor"/],
  ]) {
    test(`reports and ignores ${words.source}`, () => {
      const problems = [];
      const input = inputOf(data, options, (problem) => problems.push(problem));
      assert.deepEqual(
        problems.map((problem) => problem.code),
        [code],
      );
      assert.match(problems[0].message, words);
      assert.ok(sameForces(input, inputOf(data)));
    });
  }

  test('reports an unknown parameter, with those that there are', () => {
    assert.throws(
      () => inputOf(data, { forces: [{ type: 'x', y: 3 }] }),
      /no parameter "y". It takes x, strength, when/,
    );
  });
});

test('sameForces looks at structure and given settings only', () => {
  const same = (other, options, base) => sameForces(inputOf(data, base), inputOf(other, options));
  const view = { width: 10, height: 10 };
  assert.ok(
    same(
      graphOf(6, treePairs(6), (i) => ({ ...CARD(), fx: i, x: i, y: 0 })),
      { view, at: [{ x: 1, y: 2 }] },
    ),
  );
  assert.ok(same(data, { charge: '-50' }, { charge: () => -50 }));
  assert.ok(!same(data, { charge: -51 }, { charge: -50 }));
  assert.ok(!same(data, { charge: (node) => -node.value }, { charge: (node) => node.value }));
  assert.ok(!same(graphOf(6, treePairs(6, 9))));
  assert.ok(!same(graphOf(7, treePairs(6))));
  assert.ok(!same(graphOf(6, treePairs(6), () => ({ cluster: 'a' }))));
  assert.ok(!same(data, { bounded: true, view }, { bounded: true }));
  assert.ok(!same(data, { forces: [{ type: 'boundary' }], view }, { forces: [{ type: 'boundary' }] }));
});

describe('layoutGraph', () => {
  test('gives a stored graph with its own fields, and leaves the data alone', async () => {
    const before = structuredClone(data);
    const graph = await layoutGraph(data);
    assert.deepEqual(data, before);
    assert.equal(graph.version, 1);
    assert.deepEqual(
      graph.nodes.map(({ value }) => value),
      [0, 1, 2, 3, 4, 5],
    );
    assert.ok(graph.nodes.every(({ x, y }) => Number.isFinite(x + y)));
  });

  test('hands expressions to the compiler', async () => {
    const compile = (text, view) => () => (text === '{{ view.width }}' ? view.width : 0);
    const { nodes } = await layoutGraph(
      graphOf(2, [[0, 1]]),
      { linkDistance: '{{ view.width }}', width: 333, charge: 0, gravity: 0 },
      compile,
    );
    assert.equal(Math.round(distance(...nodes)), 333);
  });

  for (const [options, words] of [
    [{ linkdistance: 3 }, /no option "linkdistance"/],
    [{ charge: NaN }, /option charge is NaN, which is not a finite number[^.]*\.$/],
    [{ width: 0 }, /option width/],
    [{ nodeSize: -1 }, /option nodeSize/],
    [{ charge: () => assert.fail('oops') }, /option charge failed for node "n0": oops/],
    [{ charge: '{{ 1 }}' }, /expression/],
    [{ forces: {} }, /must be a list/],
    [{ forces: [null] }, /forces\[0\]/],
    [{ forces: [{ type: 'wind' }] }, /"wind"/],
    [{ forces: [{ type: 'radial' }] }, /needs a radius\.$/],
    [null, /must be an object/],
  ]) {
    test(`rejects with ${words.source}`, () =>
      assert.rejects(layoutGraph(data, options), { name: 'GraphError', message: words }));
  }

  test('rejects a link to a missing node', () =>
    assert.rejects(layoutGraph(graphOf(1, [[0, 4]])), /no node "n4"/));
});

import {
  along,
  clientBox,
  codes,
  distance,
  expect,
  expectInside,
  graphOf,
  isShown,
  itWithSharedData,
  linkOf,
  messages,
  nodeOf,
  onScreen,
  overlapping,
  partOf,
  parts,
  positions,
  show,
  template,
  update,
} from '../support/element.js';
import { allowMotion, drag, plus } from '../support/input.js';

const inside = (parent, ids, more) => Object.fromEntries([...ids].map((id) => [id, { parent, ...more }]));
const NESTED = graphOf('a-b b-c c-d e-a f-P P Q a-P', { ...inside('Q', 'abc'), ...inside('P', 'Qd') });
const bodyOf = (graph, id) => nodeOf(graph, id).querySelector('.body, .background');
const boxOf = (graph, id) => clientBox(bodyOf(graph, id));

/** Each child lies in its container's area, and no two siblings overlap. */
function expectNested(graph) {
  const { nodes } = graph.toJSON();
  for (const [parent, children] of Map.groupBy(nodes, (node) => node.parent)) {
    const bodies = children.map(({ id }) => bodyOf(graph, id));
    expect(overlapping(bodies)).to.eql([]);
    if (parent !== undefined)
      expectInside(
        nodeOf(graph, parent).querySelector('.components-background') ?? bodyOf(graph, parent),
        bodies,
      );
  }
}

describe('containers', () => {
  it('are made and unmade by change() of the container field', async () => {
    const graph = await show(graphOf('a b'));
    for (const container of [true, null]) {
      graph.change('a', { container });
      await graph.whenSettled();
      expect(nodeOf(graph, 'a').part.contains('container')).to.equal(!!container);
    }
  });

  for (const layout of ['force', 'layered']) {
    it(`hold their children to any depth, as one body in the ${layout} layout`, async () => {
      const graph = await show(NESTED, `layout="${layout}"`);
      expect([messages(graph), parts(graph, 'container').map((group) => group.dataset.id)]).to.eql([
        '',
        ['P', 'Q'],
      ]);
      expectNested(graph);
      expectInside(graph);
      const copy = await show(graph.toJSON());
      expect(copy.toJSON()).to.eql(graph.toJSON());
    });
  }

  it('take links across their borders, and on their edge from outside and inside', async () => {
    const graph = await show(NESTED);
    const { left, top, right, bottom } = boxOf(graph, 'P');
    for (const id of ['f->P', 'a->P']) {
      const line = partOf(linkOf(graph, id), 'link-path');
      const { x, y } = along(line, 1);
      expect(Math.min(...[x - left, right - x, y - top, bottom - y].map(Math.abs)), id).to.be.below(3);
      expect(line.getTotalLength()).to.be.above(10);
    }
    expect(
      distance(along(partOf(linkOf(graph, 'e->a'), 'link-path'), 1), onScreen(graph, 'a')),
    ).to.be.closeTo(7 * graph.view.zoom, 0.5);
  });

  it('honour default, minimum and reserved sizes, margin and gap', async () => {
    const box = template(
      '<rect class="body" width="{{ drawOption.width }}" height="{{ drawOption.height }}" fill="#eee"/>',
      'type="box" container width="100" height="90" min-width="80" min-height="70" reserved-width="10" reserved-height="40" margin="5" gap="20"',
    );
    const card = template('<rect class="body" width="60" height="30"/>');
    const data = graphOf('P Q R a b', {
      P: { type: 'box' },
      Q: { type: 'box' },
      R: { type: 'box', width: 10, height: 10 },
      ...inside('P', 'ab'),
    });
    const graph = await show(data, '', box + card, { view: { zoom: 1 } });
    const sizes = ['P', 'Q', 'R'].map((id) =>
      [boxOf(graph, id).width, boxOf(graph, id).height].map(Math.round),
    );
    expect(sizes).to.eql([
      [160, 90],
      [100, 90],
      [80, 70],
    ]);
    const [P, a, b] = [...'Pab'].map((id) => boxOf(graph, id));
    expect([a.left - P.left, a.top - P.top, b.left - a.right].map(Math.round)).to.eql([10, 45, 20]);
  });

  it('grow for a new child, which leaves the others where they are', async () => {
    const graph = await show(NESTED);
    const before = positions(graph);
    await update(graph, {
      data: { ...NESTED, nodes: [...NESTED.nodes, ...[...'ghijkl'].map((id) => ({ id, parent: 'Q' }))] },
    });
    expectNested(graph);
    for (const id of 'abc') expect(distance(positions(graph)[id], before[id])).to.be.below(1e-6);
  });

  it('move with their children, and keep a dragged child inside', async () => {
    await allowMotion();
    const graph = await show((await show(NESTED)).toJSON());
    graph.parentNode.previousSibling.remove();
    const before = positions(graph);
    const corner = plus(boxOf(graph, 'P'), 60, 8);
    await drag(corner, plus(corner, 0, -15));
    await graph.whenSettled();
    for (const id of 'PQabcd')
      expect((positions(graph)[id].y - before[id].y) * graph.view.zoom).to.be.closeTo(-15, 0.01);
    await drag(onScreen(graph, 'a'), { x: 5, y: 470 });
    await graph.whenSettled();
    expect(graph.toJSON().nodes[0].parent).to.equal('Q');
    expectNested(graph);
  });

  it('report a missing parent and a cycle, and draw those nodes at the top level', async () => {
    const graph = await show(
      graphOf('a b c d', {
        a: { parent: 'ghost' },
        b: { parent: 'c' },
        c: { parent: 'b' },
        d: { parent: 'd' },
      }),
    );
    expect(codes(graph)).to.eql(['missing-parent', 'parent-cycle', 'parent-cycle', 'parent-cycle']);
    expect([
      parts(graph, 'container'),
      overlapping(parts(graph, 'node-shape')),
      graph.toJSON().nodes[0].parent,
    ]).to.eql([[], [], 'ghost']);
  });

  it('keep the room of children that are filtered out, and take them along', async () => {
    const graph = await show(NESTED);
    const before = positions(graph);
    graph.isolate('d');
    await graph.whenSettled();
    graph.change('P', { x: before.P.x, y: before.P.y + 1000 });
    graph.isolate();
    await graph.whenSettled();
    for (const id of 'PQabcd')
      expect(distance(positions(graph)[id], plus(before[id], 0, 1000)), id).to.be.below(1e-4);
    expect(positions(graph).e).to.eql(before.e);
  });

  it('may hold a cluster', async () => {
    const graph = await show(
      graphOf('P a b c', { ...inside('P', 'ab', { cluster: 'k' }), c: { parent: 'P' } }),
    );
    expect(parts(graph, 'cluster-hull')).to.have.length(1);
    graph.collapse('k');
    await graph.whenSettled();
    expectInside(bodyOf(graph, 'P'), [partOf(parts(graph, 'collapsed')[0], 'node-shape')]);
  });

  it('hide without their children', async () => {
    const graph = await show(graphOf('P a', { P: { drawOption: { hide: true } }, a: { parent: 'P' } }));
    expect([...'Pa'].map((id) => getComputedStyle(bodyOf(graph, id)).visibility)).to.eql([
      'hidden',
      'visible',
    ]);
  });

  for (const file of ['graphml/yed-nested-groups.graphml', 'json/cytoscapejs-compound.json']) {
    itWithSharedData(`draw ${file} with no template`, async () => {
      const graph = await show(undefined, `src="/shared/${file}"`);
      expect(messages(graph)).to.equal('');
      expectNested(graph);
      expect(overlapping(parts(graph, 'node-label').filter(isShown))).to.eql([]);
    });
  }

  for (const [plugin, outer, inner] of [
    ['terrator', 'DefaultContainer', 'DefaultModel'],
    ['githubator', 'job', 'step'],
  ]) {
    itWithSharedData(`draw Leto's ${outer} unchanged`, async () => {
      const nodes = NESTED.nodes.map((node) => ({
        ...node,
        definition: { model: 'PQ'.includes(node.id) ? outer : inner },
      }));
      const graph = await show({ ...NESTED, nodes }, `template-base="/shared/leto/${plugin}/models"`);
      expect([messages(graph), nodeOf(graph, 'P').hasAttribute('data-templated')]).to.eql(['', true]);
      expectNested(graph);
      expect((await show(graph.toJSON(), `template-base="/shared/leto/${plugin}/models"`)).toJSON()).to.eql(
        graph.toJSON(),
      );
    });
  }
});

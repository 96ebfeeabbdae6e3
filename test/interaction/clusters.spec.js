import {
  along,
  centreOf,
  distance,
  expect,
  expectInside,
  graphOf,
  isShown,
  messages,
  nodeOf,
  onScreen,
  overlapping,
  partOf,
  parts,
  positions,
  record,
  show,
  template,
  update,
} from '../support/element.js';
import { allowMotion, click, doubleClick, drag, moveTo, nextFrame, plus } from '../support/input.js';

const team = (ids, cluster) => Object.fromEntries([...ids].map((id) => [id, { cluster, team: cluster }]));
const DATA = {
  ...graphOf('a-b b-c c-a d-e c-d b-d b-e f-a g-f', {
    ...team('abc', 'x'),
    ...team('de', 'y'),
    ...team('f', 'z'),
  }),
  clusters: [{ id: 'x', label: 'First', own: 1 }],
};
const clusterOf = (graph, id) => parts(graph, 'cluster').find((group) => group.dataset.id === id);
const hullOf = (graph, id) => partOf(clusterOf(graph, id), 'cluster-hull');
const inHull = (graph, id, { x, y }) => hullOf(graph, id).isPointInFill(new DOMPoint(x, y));
/** A point just inside the hull that is on no node, link or label. */
function onHull(graph, id) {
  const hull = hullOf(graph, id);
  const middle = centreOf(hull);
  const points = Array.from({ length: 24 }, (_, i) => along(hull, i / 24)).map(({ x, y }) => ({
    x: Math.round(x + (middle.x - x) * 0.06),
    y: Math.round(y + (middle.y - y) * 0.06),
  }));
  return points.find(
    ({ x, y }) =>
      [-4, 4].every(
        (d) =>
          graph.shadowRoot.elementFromPoint(x + d, y + d)?.closest('[part~=link], [part~=node]') === null,
      ) && graph.shadowRoot.elementFromPoint(x, y) === hull,
  );
}

describe('open clusters', () => {
  it('have a padded, labelled hull around their members and no others, also with one or two', async () => {
    const graph = await show(DATA);
    const places = positions(graph);
    for (const [id, members] of Object.entries({ x: 'abc', y: 'de', z: 'f' })) {
      for (const [node, at] of Object.entries(places)) {
        expect(inHull(graph, id, at), `${node} in ${id}`).to.equal(members.includes(node));
        if (members.includes(node)) expect(inHull(graph, id, plus(at, 14, -14))).to.equal(true);
      }
    }
    expect(
      parts(graph, 'cluster-label')
        .filter(isShown)
        .map((label) => label.textContent),
    ).to.have.members(['First', 'y', 'z']);
    expect(
      overlapping([...parts(graph, 'cluster-label'), ...parts(graph, 'node-label')].filter(isShown)),
    ).to.eql([]);
    expectInside(graph, parts(graph, 'cluster'));
  });

  it('come from cluster-by, as a field or an expression', async () => {
    const data = graphOf('a-b b-c', { a: { team: 1 }, b: { team: 1 }, c: { team: 2 } });
    const graph = await show(data, 'cluster-by="team"');
    const ids = () => parts(graph, 'cluster').map((group) => group.dataset.id);
    expect(ids()).to.have.members(['1', '2']);
    await update(graph, { clusterBy: '{{ "end" if degree == 1 }}' });
    expect(ids()).to.eql(['end']);
  });

  it('nest', async () => {
    const graph = await show({
      ...DATA,
      clusters: [
        { id: 'x', parent: 'all' },
        { id: 'y', parent: 'all' },
      ],
    });
    expect([...'acdeg'].map((id) => inHull(graph, 'all', positions(graph)[id]))).to.eql([
      true,
      true,
      true,
      true,
      false,
    ]);
    graph.collapse('all');
    await graph.whenSettled();
    expect(parts(graph, 'cluster').map((group) => group.dataset.id)).to.have.members(['all', 'z']);
  });
});

describe('collapsing', () => {
  it('goes by double click to one node at the centroid, with its count and merged links, and back', async () => {
    const graph = await show(DATA, 'directed');
    const [before, view, log] = [positions(graph), graph.view, record(graph, 'graph-toggle')];
    await doubleClick(onHull(graph, 'x'));
    await graph.whenSettled();
    const centroid = graph.toClientPoint({
      x: (before.a.x + before.b.x + before.c.x) / 3,
      y: (before.a.y + before.b.y + before.c.y) / 3,
    });
    expect(distance(centreOf(partOf(clusterOf(graph, 'x'), 'node-shape')), centroid)).to.be.below(0.5);
    expect([partOf(clusterOf(graph, 'x'), 'cluster-count').textContent, nodeOf(graph, 'a')]).to.eql([
      '3',
      undefined,
    ]);
    expect(parts(graph, 'link').map((link) => link.dataset.id)).to.have.members([
      'd->e',
      'g->f',
      'x->d',
      'b->e',
      'f->a',
    ]);
    expect(parts(graph, 'link-arrow')).to.have.length(5);
    expect(graph.toJSON().clusters).to.eql([{ id: 'x', label: 'First', own: 1, collapsed: true }]);
    await doubleClick(centroid);
    await graph.whenSettled();
    expect([positions(graph), graph.view]).to.eql([before, view]);
    expect(distance(centreOf(partOf(nodeOf(graph, 'a'), 'node-shape')), onScreen(graph, 'a'))).to.be.below(
      0.1,
    );
    expect(log.map(({ id, collapsed }) => `${id} ${collapsed}`)).to.eql(['x true', 'x false']);
  });

  it('animates both ways', async () => {
    await allowMotion();
    const graph = await show(DATA);
    for (const method of ['collapse', 'expand']) {
      const seen = new Set();
      let settled = false;
      graph[method]('x');
      graph.whenSettled().then(() => (settled = true));
      for (; !settled; await nextFrame()) seen.add(nodeOf(graph, 'a')?.getAttribute('transform'));
      expect(seen.size, method).to.be.above(3);
    }
  });

  it('is kept through equal data, is stored, and may come from the data', async () => {
    const graph = await show(DATA);
    graph.collapse('y');
    await update(graph, { data: structuredClone(DATA) });
    const copy = await show(graph.toJSON());
    for (const each of [graph, copy])
      expect(parts(each, 'collapsed').map((group) => group.dataset.id)).to.eql(['y']);
    expect(copy.toJSON()).to.eql(graph.toJSON());
    const closed = await show({ ...DATA, clusters: [{ id: 'x', isCollapsed: true }] });
    expectInside(closed, parts(closed, 'collapsed'));
    expect(() => closed.expand('ghost')).to.throw('no cluster with the id "ghost"');
  });
});

describe('clusters under the pointer', () => {
  it('are dragged whole, open or collapsed', async () => {
    await allowMotion();
    const graph = await show(DATA);
    const before = positions(graph);
    const { zoom } = graph.view;
    const from = onHull(graph, 'y');
    await drag(from, plus(from, 30, 0));
    graph.collapse('y');
    await graph.whenSettled();
    const middle = centreOf(partOf(clusterOf(graph, 'y'), 'node-shape'));
    await drag(middle, plus(middle, 0, 20));
    await graph.whenSettled();
    for (const id of 'de')
      expect(distance(positions(graph)[id], plus(before[id], 30 / zoom, 20 / zoom))).to.be.below(0.01);
    expect(positions(graph).a).to.eql(before.a);
  });

  it('fire the pointer events, whose cancelling stops the toggle', async () => {
    const graph = await show(DATA);
    const log = record(graph, 'graph-enter', 'graph-click', 'graph-dblclick', 'graph-leave');
    graph.addEventListener('graph-dblclick', (event) => event.preventDefault());
    await doubleClick(onHull(graph, 'x'));
    await moveTo({ x: 2, y: 2 });
    graph.collapse('y');
    await graph.whenSettled();
    await click(centreOf(partOf(clusterOf(graph, 'y'), 'node-shape')));
    expect(log.map(({ name, kind, id }) => `${name.slice(6)} ${kind} ${id}`).join()).to.equal(
      'enter cluster x,click cluster x,click cluster x,dblclick cluster x,leave cluster x,enter cluster y,click cluster y',
    );
    expect(log[1].item).to.deep.include({ own: 1, members: ['a', 'b', 'c'], collapsed: false });
    expect(parts(graph, 'collapsed')).to.have.length(1);
  });

  it('are drawn from a template', async () => {
    const source =
      '{% if isCollapsed %}<rect class="body" width="80" height="30"/><text>{{ label }}: {{ members | join("", "id") }}</text>{% else %}<path class="mine" d="{{ d }}"/>{% endif %}';
    const graph = await show(DATA, '', template(source, 'kind="cluster"'));
    expect(clusterOf(graph, 'x').querySelector('.mine').getAttribute('d')).to.equal(
      hullOf(graph, 'x').getAttribute('d'),
    );
    graph.collapse('x');
    await graph.whenSettled();
    expect([clusterOf(graph, 'x').textContent, messages(graph)]).to.eql(['First: abc', '']);
  });
});

import { seededRandom } from '../bench/graphs.js';
import {
  distance,
  expect,
  graphOf,
  nodeOf,
  pairOf,
  parts,
  place,
  positions,
  record,
  show,
  update,
} from '../support/element.js';
import { allowMotion } from '../support/input.js';

const DATA = graphOf('a-b b-c c-P d', {
  a: { own: { deep: [1] } },
  b: { parent: 'P' },
  P: { container: true },
});
function ids(graph, list = 'nodes') {
  const items = graph.toJSON()[list];
  return items.map(({ id }) => id).join(' ');
}

describe('add, change and delete', () => {
  it('take every form of argument, and show at once in toJSON()', async () => {
    const graph = await show(graphOf('a-b'));
    const before = positions(graph);
    graph.add({ id: 'c' });
    graph.add([{ type: 'db' }, { source: 'c', target: { id: 'a' } }]);
    graph.add({ nodes: [{ id: 5 }], links: [{ id: 5, source: 5, target: 'c' }] });
    graph.change('a', { label: 'A', gone: 1 });
    graph.change({ id: 'a', gone: null });
    graph.change({ links: [{ id: 5, label: 'five' }] });
    expect([ids(graph), ids(graph, 'links')]).to.eql(['a b c db 5', 'a->b c->a 5']);
    expect([graph.toJSON().nodes[0], graph.data.links[2].label]).to.eql([
      { id: 'a', label: 'A', ...before.a },
      'five',
    ]);
    await graph.whenSettled();
    expect([nodeOf(graph, 'a').textContent, parts(graph, 'node').length, positions(graph).b]).to.eql([
      'A',
      5,
      before.b,
    ]);
    graph.delete({ links: [5] });
    graph.delete(['c', 'db']);
    expect([ids(graph), ids(graph, 'links')]).to.eql(['a b 5', 'a->b']);
  });

  it('work on an empty element straight away', async () => {
    const graph = place('<graph-view></graph-view>').firstChild;
    graph.add({ id: 'a' });
    await graph.whenSettled();
    expect(distance(graph.toClientPoint(positions(graph).a), { x: innerWidth / 2, y: 240 })).to.be.below(15);
  });

  for (const [what, edit, message] of [
    ['a repeated id', (graph) => graph.add([{ id: 'new' }, { id: 'a' }]), 'node with the id "a" already'],
    [
      'a link to nowhere',
      (graph) => graph.add({ source: 'a', target: 'ghost' }),
      'is "ghost", but there is no such node',
    ],
    ['an unknown id', (graph) => graph.delete(['a', 'ghost']), 'no node or link with the id "ghost"'],
    ['a bad number', (graph) => graph.change('a', { label: 'x', radius: NaN }), 'radius of node "a" is NaN'],
    ['a missing parent', (graph) => graph.change('a', { parent: 'ghost' }), 'parent of node "a" is "ghost"'],
    ['a parent cycle', (graph) => graph.change('P', { parent: 'b' }), 'which lies inside it'],
    ['what is no item', (graph) => graph.add('a'), 'must be an object'],
    ['what canLink refuses', (graph) => graph.change('a->b', { target: 'd' }), 'canLink does not allow'],
    ['what canContain refuses', (graph) => graph.add({ id: 'd2', parent: 'P' }), 'canContain does not allow'],
  ]) {
    it(`throw on ${what}, and change nothing`, async () => {
      const graph = await show(DATA, '', '', {
        canLink: (_, target) => target.id !== 'd',
        canContain: (_, child) => child.id !== 'd2',
      });
      const [before, log] = [graph.toJSON(), record(graph, 'graph-beforechange', 'graph-change')];
      expect(() => edit(graph)).to.throw(message);
      await graph.whenSettled();
      expect([graph.toJSON(), log, graph.undo()]).to.eql([before, [], false]);
    });
  }

  it('refuse an edit that a loading graph would replace', async () => {
    const graph = await show(DATA);
    graph.data = graphOf('x');
    expect(() => graph.add({ id: 'y' })).to.throw('whenSettled');
  });

  it('announce each edit, which the page may cancel', async () => {
    const graph = await show(pairOf());
    const log = record(graph, 'graph-beforechange', 'graph-change');
    graph.change('l', { label: 'new' });
    const link = { id: 'l', source: 'a', target: 'b' };
    const told = {
      action: 'change',
      changes: [{ kind: 'link', id: 'l', before: link, after: { ...link, label: 'new' } }],
    };
    expect(log).to.eql([
      { name: 'graph-beforechange', ...told },
      { name: 'graph-change', ...told },
    ]);
    graph.addEventListener('graph-beforechange', (event) => event.preventDefault());
    expect([graph.delete('a'), graph.undo(), ids(graph), log.length]).to.eql([[], false, 'a b', 4]);
  });

  it('leave alone, when undone, a pin that came after', async () => {
    const graph = await show(DATA);
    graph.add({ id: 'q' });
    graph.pin('d', 500, 300);
    graph.undo();
    await graph.whenSettled();
    expect(graph.toJSON().nodes[4]).to.eql({ id: 'd', x: 500, y: 300, fx: 500, fy: 300 });
  });

  it('keep a container one when its last child goes, while editable', async () => {
    const graph = await show(graphOf('P a', { a: { parent: 'P' } }), 'editable');
    graph.delete('a');
    await graph.whenSettled();
    expect(parts(graph, 'container')).to.have.length(1);
    graph.undo();
    expect(graph.toJSON().nodes[0]).not.to.have.property('container');
  });

  it('delete a container with its children and links as one step', async () => {
    const graph = await show(DATA);
    const before = graph.toJSON();
    graph.delete('P');
    await graph.whenSettled();
    expect([ids(graph), ids(graph, 'links')]).to.eql(['a c d', '']);
    expect([graph.undo(), graph.undo()]).to.eql([true, false]);
    await graph.whenSettled();
    expect(graph.toJSON()).to.eql(before);
  });
});

describe('writing toJSON() back', () => {
  for (const [when, later] of [
    ['at once', (write) => write()],
    ['in a later task', (write) => setTimeout(write)],
  ]) {
    it(`causes no jump, no loop and no lost history, ${when}`, async () => {
      await allowMotion();
      const graph = await show(DATA);
      const [before, view, log] = [graph.toJSON(), graph.view, record(graph, 'graph-change', 'graph-load')];
      let written;
      graph.addEventListener('graph-change', () => {
        const data = JSON.parse(JSON.stringify(graph.toJSON()));
        written = new Promise((resolve) => later(() => resolve((graph.data = data))));
      });
      for (const edit of [
        () => graph.add({ id: 'e', parent: 'P' }),
        () => graph.change('d', { label: 'D' }),
        () => graph.add({ source: 'a', target: 'd' }),
      ]) {
        edit();
        await written;
        await graph.whenSettled();
      }
      expect([log.length, positions(graph).b, graph.view.zoom <= view.zoom]).to.eql([
        3,
        { x: before.nodes[1].x, y: before.nodes[1].y },
        true,
      ]);
      for (let step = 0; step < 3; step++) (expect(graph.undo()).to.equal(true), await written);
      await graph.whenSettled();
      expect(graph.toJSON()).to.eql(before);
    });
  }

  it('loses no edit where snapshots come back late, and loads an old one that is meant', async () => {
    const graph = await show(DATA);
    const snapshots = [];
    graph.addEventListener('graph-change', () => snapshots.push(graph.toJSON()));
    for (const id of 'xy') graph.add({ id });
    graph.data = snapshots[0];
    graph.add({ id: 'z' });
    for (const data of snapshots.slice(1)) graph.data = data;
    await graph.whenSettled();
    expect([ids(graph), graph.undo(), ids(graph)]).to.eql(['a b c P d x y z', true, 'a b c P d x y']);
    await update(graph, { data: snapshots[0] });
    expect(ids(graph)).to.equal('a b c P d x');
  });

  it('starts a new history for other data', async () => {
    const graph = await show(DATA);
    graph.delete('d');
    await update(graph, { data: DATA });
    expect([ids(graph), graph.undo()]).to.eql(['a b c P d', false]);
  });
});

describe('any sequence of edits', () => {
  function randomEdit(graph, random) {
    const { nodes, links } = graph.toJSON();
    const pick = (list) => list[Math.floor(random() * list.length)];
    const [node, other, link] = [pick(nodes)?.id, pick(nodes)?.id, pick(links)?.id];
    const number = (most) => Math.round(random() * most);
    pick([
      () => graph.add({ id: `n${number(1e6)}`, own: [number(9)] }),
      () => graph.add({ id: `n${number(1e6)}`, parent: node }),
      () => graph.add({ source: node, target: other, weight: number(9) }),
      () => graph.change(node, { label: 'W'.repeat(number(12)), own: null }),
      () => graph.change(node, { parent: random() < 0.7 ? other : null }),
      () => graph.change([node, other].map((id) => ({ id, x: number(400), y: number(300) }))),
      () => graph.change(node, { width: 30 + number(200), height: 30 + number(100) }),
      () => graph.change(node, { fx: number(300), fy: number(300) }),
      () => graph.change({ links: [{ id: link, target: other }] }),
      () => graph.delete(random() < 0.5 ? node : { links: [link] }),
      () => graph.undo(),
    ])();
  }

  /** Attributes are sorted, since their order tells only when each was first set. */
  const markupOf = (element) =>
    [
      element.localName,
      ...[...element.attributes].map(({ name, value }) => `${name}=${value}`).sort(),
      ...[...element.children].map(markupOf),
      element.textContent,
    ].join(' ');
  const picture = (graph) => parts(graph, 'node').concat(parts(graph, 'link')).map(markupOf).sort();

  it('is undone to the first graph also where old steps have given up their places', async () => {
    const data = { nodes: Array.from({ length: 300 }, (_, i) => ({ id: `n${i}`, x: 30 * i, y: 0 })) };
    const graph = await show(data);
    const first = graph.toJSON();
    graph.change('n0', { y: 500 });
    graph.delete('n1');
    for (let step = 0; step < 120; step++) graph.add({ id: `new${step}`, x: 30 * step, y: 90 });
    while (graph.undo());
    await graph.whenSettled();
    expect(graph.toJSON()).to.eql(first);
  });

  for (const seed of [...Array(16).keys()].map((index) => index + 1).concat(36)) {
    it(`is undone to the first graph and redone to the last, which opens as the same picture (seed ${seed})`, async () => {
      const random = seededRandom(seed);
      const graph = await show(DATA, seed % 4 ? 'editable' : '');
      const settle = async () => (await graph.whenSettled(), graph.toJSON());
      const first = graph.toJSON();
      for (let step = 0; step < 12; step++) {
        try {
          randomEdit(graph, random);
        } catch (error) {
          if (error.name !== 'GraphError') throw error;
        }
        // Some edits follow each other before the picture has caught up.
        if (random() < 0.4) await graph.whenSettled();
      }
      const last = await settle();
      let steps = 0;
      for (; graph.undo(); steps++) if (random() < 0.2) await graph.whenSettled();
      expect(steps).to.be.above(2);
      expect(await settle()).to.eql(first);
      for (; steps > 0; steps--) graph.redo();
      expect(await settle()).to.eql(last);
      const copy = await show(JSON.stringify(last), graph.editable ? 'editable' : '');
      expect(copy.toJSON()).to.eql(last);
      for (const each of [graph, copy]) await update(each, { view: { x: 0, y: 0, zoom: 1 } });
      expect(picture(copy)).to.eql(picture(graph));
    });
  }
});

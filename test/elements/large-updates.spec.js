import { communityGraph } from '../bench/graphs.js';
import {
  codes,
  distance,
  expect,
  nodeOf,
  onScreen,
  parts,
  place,
  positions,
  record,
  show,
  template,
  update,
} from '../support/element.js';
import { allowMotion, drag, plus } from '../support/input.js';

let first;
/** It has enough links for the canvas to be mended tile by tile. */
const arranged = (attributes, children) => show(structuredClone(first), attributes, children);
const linked = (id, target, fields) => ({ nodes: [{ id, ...fields }], links: [{ source: id, target }] });

function pixelsOf(graph) {
  const canvas = graph.shadowRoot.querySelector('.picture canvas');
  return canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
}

/** How many pixels differ plainly. Lines that cross may add up in another order. */
function differences(a, b) {
  let count = 0;
  for (let at = 0; at < a.length; at += 4) {
    const off = (channel) => Math.abs(a[at + channel] * a[at + 3] - b[at + channel] * b[at + 3]) / 255;
    if (Math.abs(a[at + 3] - b[at + 3]) > 120 || Math.max(off(0), off(1), off(2)) > 150) count++;
  }
  return count;
}

const movedSince = (before, graph) =>
  Object.entries(positions(graph)).flatMap(([id, at]) =>
    before[id] && distance(before[id], at) > 0 ? id : [],
  );

describe('a small change to a large graph', () => {
  before(async () => {
    first = (await show(communityGraph(4500))).toJSON();
  });

  it('puts new nodes in free room beside their neighbours, and moves no other', async () => {
    const graph = await arranged();
    const before = positions(graph);
    const log = record(graph, 'graph-settle');
    graph.add(linked('one', 'n7'));
    graph.add(linked('two', 'one'));
    graph.add({
      nodes: [{ id: 'far' }],
      links: ['n9', 'n4000'].map((target) => ({ source: 'far', target })),
    });
    await graph.whenSettled();
    const after = positions(graph);
    expect([movedSince(before, graph), log.length]).to.eql([[], 1]);
    expect(distance(after.one, after.n7)).to.be.within(14, 150);
    expect(distance(after.two, after.one)).to.be.within(14, 150);
    for (const id of ['one', 'two', 'far']) {
      const others = Object.entries(after).filter(([other]) => other !== id);
      expect(Math.min(...others.map(([, at]) => distance(at, after[id])))).to.be.above(14);
    }
    graph.add({ id: 'alone' });
    await graph.whenSettled();
    const [{ alone }, xs, ys] = [
      positions(graph),
      ...['x', 'y'].map((axis) => first.nodes.map((node) => node[axis])),
    ];
    const isBeyond = (value, all) => value < Math.min(...all) || value > Math.max(...all);
    expect(isBeyond(alone.x, xs) || isBeyond(alone.y, ys)).to.equal(true);
  });

  it('leaves the picture that drawing it all would give', async () => {
    const graph = await arranged();
    await update(graph, { view: graph.view });
    const steps = [
      () => graph.add({ source: 'n1', target: 'n4400', width: 60, color: 'black' }),
      () => graph.add(linked('big', 'n2000', { radius: 50, color: 'red' })),
      () => graph.change('n2000', { x: 0, y: 0, radius: 50, color: 'yellow' }),
      () => graph.delete('n1'),
      () => graph.undo(),
      () => (graph.nodeColor = "{{ 'yellow' if degree > 3 else 'black' }}"),
    ];
    for (const step of steps) {
      const before = pixelsOf(graph);
      step();
      await graph.whenSettled();
      const mended = pixelsOf(graph);
      for (const theme of ['dark', 'light']) await update(graph, { theme });
      expect(differences(before, mended), `${step}`).to.be.above(10);
      expect(differences(mended, pixelsOf(graph)), `${step}`).to.be.below(3);
    }
  });

  it('can be undone step by step, also where many edits came at once', async () => {
    const graph = await arranged();
    for (let index = 0; index < 30; index++) {
      graph.add(linked(`new${index}`, `n${index}`));
      graph.delete(`n${100 + index}`);
    }
    await graph.whenSettled();
    const edited = graph.toJSON();
    while (graph.undo());
    await graph.whenSettled();
    expect(graph.toJSON()).to.eql(first);
    while (graph.redo());
    await graph.whenSettled();
    expect(graph.toJSON()).to.eql(edited);
  });

  it('is followed by drags and settings that act on the whole graph', async () => {
    await allowMotion();
    const graph = await show(communityGraph(2500));
    graph.add(linked('one', 'n7'));
    await graph.whenSettled();
    const before = positions(graph);
    await update(graph, { view: { ...before.n2000, zoom: 1 } });
    await drag(onScreen(graph, 'n2000'), plus(onScreen(graph, 'n2000'), 150, 0));
    await graph.whenSettled();
    expect(movedSince(before, graph)).to.include.members([
      'n2000',
      ...graph.neighbors('n2000').nodes.slice(0, 1),
    ]);
    graph.add(linked('two', 'n8'));
    await update(graph, {});
    const dragged = positions(graph);
    await update(graph, { theme: 'dark' });
    expect(movedSince(dragged, graph)).to.eql([]);
    await update(graph, { linkDistance: 200 });
    expect(movedSince(dragged, graph)).to.have.length(2502);
  });

  it('never adds up to a new layout, however many links are replaced a few at a time', async () => {
    const data = communityGraph(1000);
    const graph = await show(data);
    for (let start = 0; start < 1200; start += 60) {
      const links = graph.toJSON().links.slice(0, 60);
      graph.delete({ links });
      graph.add(links.map(({ source, target }) => ({ source: target, target: source })));
      await graph.whenSettled();
    }
    const before = positions(graph);
    await update(graph, { theme: 'dark' });
    expect(movedSince(before, graph)).to.eql([]);
  });

  it('loads what a new item needs, and keeps a problem for as long as its cause', async () => {
    const graph = await arranged();
    await update(graph, { view: { ...positions(graph).n7, zoom: 1 } });
    graph.add(linked('odd', 'n7', { shape: 'cylinder', color: 'no-such-colour' }));
    await graph.whenSettled();
    expect(nodeOf(graph, 'odd').querySelector('path[part~=node-shape]')).to.exist;
    graph.add(linked('plain', 'n7'));
    await graph.whenSettled();
    expect(codes(graph)).to.have.length(1);
    graph.delete('odd');
    await graph.whenSettled();
    expect(codes(graph)).to.eql([]);
  });

  it('runs the templates of the new node and its neighbours', async () => {
    const graph = await arranged(
      '',
      template('<circle class="body" r="7"/><text>{{ id }}:{{ degree }}</text>'),
    );
    await update(graph, { view: { ...positions(graph).n7, zoom: 2 } });
    const degree = graph.neighbors('n7').links.length;
    graph.add(linked('one', 'n7'));
    await graph.whenSettled();
    expect(['one', 'n7'].map((id) => nodeOf(graph, id).textContent)).to.eql(['one:1', `n7:${degree + 1}`]);
  });

  it('asks a function again for every node, since it may read anything', async () => {
    const graph = await arranged();
    let label = 'Before';
    await update(graph, { nodeLabel: () => label, view: { ...positions(graph).n7, zoom: 2 } });
    label = 'After';
    graph.delete('n4000');
    await graph.whenSettled();
    expect(nodeOf(graph, 'n7').textContent).to.equal('After');
  });

  it('keeps a pin that is set while new nodes find their places', async () => {
    await allowMotion();
    const graph = await arranged();
    graph.add(linked('one', 'n7'));
    graph.addEventListener('graph-progress', () => graph.pin('n7', 10, 20), { once: true });
    graph.add({ id: 'alone' });
    await graph.whenSettled();
    expect(positions(graph).n7).to.eql({ x: 10, y: 20 });
    graph.data = communityGraph(2000, 2);
    graph.pin('n9', 30, 40);
    await graph.whenSettled();
    expect(positions(graph).n9).to.eql({ x: 30, y: 40 });
  });

  it('does not change a path that is being searched for', async () => {
    const graph = await arranged();
    const expected = await graph.shortestPath('n4400', 'n3000');
    const weight = () => void queueMicrotask(() => graph.getNode('n50') && graph.delete('n50'));
    expect(await graph.shortestPath('n4400', 'n3000', { weight })).to.eql(expected);
  });
});

describe('a slow load', () => {
  it('shows a bar without a value until the layout gives one', async () => {
    await allowMotion();
    const graph = place('<graph-view></graph-view>').firstChild;
    const values = new Set();
    const look = () => values.add(parts(graph, 'progress')[0]?.hasAttribute('value'));
    new MutationObserver(look).observe(graph.shadowRoot, {
      subtree: true,
      childList: true,
      attributes: true,
    });
    graph.data = communityGraph(4500);
    await graph.whenSettled();
    expect([[...values].find((each) => each !== undefined), parts(graph, 'progress')]).to.eql([false, []]);
  });
});

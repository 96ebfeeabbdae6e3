import { communityGraph } from '../bench/graphs.js';
import {
  expect,
  graphOf,
  isShown,
  nodeOf,
  onScreen,
  parts,
  show,
  template,
  update,
} from '../support/element.js';
import { moveTo } from '../support/input.js';

/** Each link has its ends for an id and a label. */
function named(text, fields) {
  const data = graphOf(text, fields);
  for (const link of data.links) link.id = link.label = link.source + link.target;
  return data;
}
const DATA = named('a-b b-c c-d e-b a-d z');
DATA.links.at(-1).weight = 9;
const ids = (graph, part) =>
  parts(graph, part)
    .map(({ dataset }) => dataset.id)
    .sort();
const refusal = (promise) => promise.then(() => 'none', String);

describe('asking', () => {
  it('getNode and getLink give copies of what toJSON() gives', async () => {
    const graph = await show(named('1-b', { 1: { tags: ['x'] } }));
    const { nodes, links } = graph.toJSON();
    graph.getNode(1).tags.push('y');
    expect([graph.getNode(1), graph.getLink('1b')]).to.eql([nodes[0], links[0]]);
    expect([graph.getNode('1b'), graph.getLink('b')]).to.eql([undefined, undefined]);
    expect(document.createElement('graph-view').getNode('a')).to.equal(undefined);
  });

  it('neighbors goes by depth and direction, whatever is filtered out', async () => {
    const graph = await show(DATA, `node-filter="{{ id != 'c' }}"`);
    expect(graph.neighbors('b')).to.eql({ nodes: ['c', 'a', 'e'], links: ['bc', 'ab', 'eb'] });
    expect(graph.neighbors('b', { direction: 'in' })).to.eql({ nodes: ['a', 'e'], links: ['ab', 'eb'] });
    expect(graph.neighbors('e', { direction: 'out', depth: Infinity }).nodes).to.eql(['b', 'c', 'd']);
    expect(graph.neighbors('e', { depth: 2 }).nodes).to.eql(['b', 'c', 'a']);
    expect(graph.neighbors('z')).to.eql({ nodes: [], links: [] });
    graph.add({ id: 'za', source: 'z', target: 'a' });
    expect(graph.neighbors('z')).to.eql({ nodes: ['a'], links: ['za'] });
    expect(() => graph.neighbors('q')).to.throw('no node with the id "q"');
    expect(() => graph.neighbors('a', { direction: 'up' })).to.throw('one of both, in, out');
    expect(() => graph.neighbors('a', { depth: -1 })).to.throw('depth must be');
  });

  it('shortestPath counts links or weights, and follows arrows', async () => {
    const graph = await show(DATA);
    expect(await graph.shortestPath('d', 'a')).to.eql({ nodes: ['d', 'a'], links: ['ad'] });
    for (const weight of ['weight', true, (link) => link.weight])
      expect((await graph.shortestPath('d', 'a', { weight })).links).to.eql(['cd', 'bc', 'ab']);
    expect(await graph.shortestPath('a', 'a')).to.eql({ nodes: ['a'], links: [] });
    expect(await graph.shortestPath('a', 'z')).to.equal(null);
    expect(await graph.shortestPath('d', 'a', { directed: true })).to.equal(null);
    await update(graph, { directed: true });
    expect(await graph.shortestPath('d', 'a')).to.equal(null);
    expect((await graph.shortestPath('d', 'a', { directed: false })).links).to.eql(['ad']);
    expect((await graph.shortestPath('a', 'c', { weight: () => 0 })).nodes).to.eql(['a', 'b', 'c']);
    expect(await refusal(graph.shortestPath('a', 'q'))).to.contain('no node with the id "q"');
    expect(await refusal(graph.shortestPath('a', 'b', { weight: () => -1 }))).to.contain(
      'weight of link "ab"',
    );
  });

  it('shortestPath and highlight wait for data that came with them', async () => {
    const graph = await show(DATA);
    graph.data = named('p-q q-r');
    graph.highlight = ['p'];
    expect((await graph.shortestPath('p', 'r')).links).to.eql(['pq', 'qr']);
    await graph.whenSettled();
    expect(graph.highlight).to.eql({ nodes: ['p'], links: [] });
  });
});

describe('highlight', () => {
  const PATH = { nodes: ['a', 'b', 'c'], links: ['ab', 'bc'] };
  const labels = (graph) =>
    parts(graph, 'link-label')
      .filter(isShown)
      .map(({ textContent }) => textContent);

  it('dims all else and shows only its own link labels, whatever is hovered or selected', async () => {
    const graph = await show(DATA, 'link-labels="hover" link-distance="120"');
    await update(graph, { highlight: PATH, selection: ['a'] });
    for (const id of ['z', 'd', 'b']) {
      await moveTo(onScreen(graph, id));
      await graph.whenSettled();
      expect([ids(graph, 'hovered'), graph.highlight]).to.eql([[id], PATH]);
      expect(ids(graph, 'highlighted')).to.eql(['a', 'ab', 'b', 'bc', 'c']);
      expect(ids(graph, 'dimmed')).to.eql(['ad', 'cd', 'd', 'e', 'eb', 'z']);
      expect(labels(graph)).to.have.members(['ab', 'bc']);
    }
    await moveTo({ x: 799, y: 599 });
    await update(graph, { highlight: null, selection: null });
    expect([graph.highlight, ids(graph, 'dimmed'), labels(graph)]).to.eql([null, [], []]);
    expect(() => (graph.highlight = ['q'])).to.throw('no node or link with the id "q"');
  });

  it('outlives updates and filters, and ends with its last item', async () => {
    const graph = await show(DATA);
    await update(graph, { highlight: PATH, nodeFilter: ({ id }) => id !== 'c' });
    await update(graph, { data: named('a-b b-c c-y'), nodeFilter: null });
    expect([graph.highlight, ids(graph, 'dimmed')]).to.eql([PATH, ['cy', 'y']]);
    await update(graph, { data: { links: [{ id: 'ab', source: 'p', target: 'q' }] } });
    expect([graph.highlight, ids(graph, 'dimmed')]).to.eql([null, []]);
  });

  it('leaves what holds a node undimmed, and is seen by templates', async () => {
    const data = named('a-b b-c box', { a: { cluster: 'k' }, b: { parent: 'box' } });
    const graph = await show(data, '', template('<circle r="9"/><text>{{ isHighlighted }}</text>'));
    graph.collapse('k');
    await update(graph, { highlight: ['a', 'b'] });
    expect(parts(graph, 'dimmed').filter(({ part }) => !part.contains('link'))).to.eql([nodeOf(graph, 'c')]);
    expect(['b', 'c'].map((id) => nodeOf(graph, id).textContent)).to.eql(['true', 'false']);
  });

  it('stands out over the canvas, as SVG or on a canvas of its own', async () => {
    const { nodes, links } = communityGraph(2000);
    const graph = await show({
      nodes: nodes.map((node, i) => ({ ...node, x: (i % 50) * 40, y: Math.floor(i / 50) * 40 })),
      links,
    });
    const canvases = () => [...graph.shadowRoot.querySelectorAll('canvas')];
    const dimmed = () => canvases().map((canvas) => canvas.hasAttribute('data-dimmed'));
    const path = await graph.shortestPath('n0', 'n1999');
    await update(graph, { highlight: path });
    expect([ids(graph, 'highlighted'), dimmed()]).to.eql([[...path.nodes, ...path.links].sort(), [true]]);

    await update(graph, { highlight: nodes.slice(0, 1000).map(({ id }) => id) });
    expect(dimmed()).to.eql([true, false]);
    const above = canvases()[1];
    const isPainted = (id) => {
      const [{ x, y }, box] = [onScreen(graph, id), above.getBoundingClientRect()];
      const scale = above.width / box.width;
      return above.getContext('2d').getImageData((x - box.x) * scale, (y - box.y) * scale, 1, 1).data[3] > 0;
    };
    expect(['n0', 'n999', 'n1100'].map(isPainted)).to.eql([true, true, false]);
    await update(graph, { highlight: null });
    expect(dimmed()).to.eql([false]);
  });
});

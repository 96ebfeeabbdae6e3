/** Cards in the force layout, and the labels of dots. */
import { bodyOf, lineOf, pathsOf, shownLabels, trespasses } from '../support/diagram.js';
import {
  along,
  clientBox,
  expect,
  graphOf,
  linkOf,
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
import { drag, moveTo, nextFrame, page, plus } from '../support/input.js';

const CARD = template(
  '<rect class="body" width="130" height="44" fill="white"/><text y="20">{{ load }}</text>',
);
const SERVICES = 'k-a k-b k-c k-d k-e p-a a-r a-i a-s c-i c-s d-s d-m e-s r-m i-m b-s b-r k-m';
/** A link from a to b, with c in its way. */
const row = (y = 4) => graphOf('a-b c', { a: { x: -300, y: 0 }, b: { x: 300, y: 0 }, c: { x: 0, y } });
const isBent = (graph) => Object.values(pathsOf(graph))[0].includes('C');

describe('cards in the force layout', () => {
  it('have no link behind them, and no label on them', async () => {
    const data = graphOf(SERVICES);
    for (const [index, link] of data.links.entries()) if (index % 2) link.label = `calls ${link.target}`;
    const graph = await show(data, 'directed', CARD);
    expect(trespasses(graph)).to.eql([]);
    const labels = shownLabels(graph, 'link-label');
    expect(labels).to.have.length(9);
    const bodies = parts(graph, 'node').map((node) => node.querySelector('.body'));
    expect(overlapping([...labels, ...bodies])).to.eql([]);
  });

  it('keep direct links with link-routing="direct", a zoom-density, or over 1,000 links', async () => {
    expect(isBent(await show(row(), '', CARD))).to.equal(true);
    expect(isBent(await show(row(), 'node-shape="box"'))).to.equal(true);
    expect(isBent(await show(row()))).to.equal(false);
    for (const attributes of ['link-routing="direct"', 'zoom-density="0.5"'])
      expect(isBent(await show(row(), attributes, CARD)), attributes).to.equal(false);
    const many = row();
    many.links.push(...Array.from({ length: 1000 }, () => ({ source: 'a', target: 'c' })));
    expect((await show(many, '', CARD)).toJSON().layout).to.equal(undefined);
  });

  it('give a link template the route', async () => {
    const graph = await show(row(), '', CARD + template('<path d="{{ d }}" fill="none"/>', 'kind="link"'));
    expect(parts(graph, 'link')[0].hasAttribute('data-templated')).to.equal(true);
    expect(trespasses(graph)).to.eql([]);
  });

  it('reopen with the same routes, and stay in place when a value changes or a card is added', async () => {
    const pins = { u: { fx: -300, fy: 0 }, v: { fx: 0, fy: 4 }, w: { fx: 300, fy: 0 } };
    const graph = await show(graphOf(`${SERVICES} u-w v-k`, pins), '', CARD);
    const [before, paths, stored] = [positions(graph), pathsOf(graph), graph.toJSON()];
    expect(stored.layout.routes).not.to.be.empty;
    expect(pathsOf(await show(stored, '', CARD))).to.eql(paths);
    graph.change({ nodes: [{ id: 'a', load: 5 }] });
    await graph.whenSettled();
    expect(pathsOf(graph)).to.eql(paths);
    graph.add({ nodes: [{ id: 'new' }], links: [{ source: 'k', target: 'new' }] });
    await graph.whenSettled();
    expect(positions(graph)).to.deep.include(before);
    expect(trespasses(graph)).to.eql([]);
  });

  it('do not make a link flicker when one is dragged to and fro beside it', async () => {
    const graph = await show(row(120), '', CARD);
    const { zoom } = graph.view;
    const start = onScreen(graph, 'c');
    const bent = [];
    await moveTo(start);
    await page('mouse.down');
    for (const gap of [8, 3, 8, 3, 8, 30]) {
      await moveTo(plus(start, 0, (22 + gap - 120) * zoom));
      await nextFrame();
      await nextFrame();
      bent.push(isBent(graph));
    }
    await page('mouse.up');
    expect(bent).to.eql([false, true, true, true, true, false]);
  });

  it('have the same route after a drag as if they had been given there', async () => {
    const graph = await show(row(), '', CARD);
    await drag(onScreen(graph, 'a'), plus(onScreen(graph, 'a'), 40, -12));
    await graph.whenSettled();
    const { nodes, links } = graph.toJSON();
    expect(isBent(graph)).to.equal(true);
    expect(pathsOf(await show({ nodes, links }, '', CARD))).to.eql(pathsOf(graph));
  });

  it('have links of a pixel or more when zoomed out', async () => {
    const graph = await show(row(), '', CARD);
    for (const zoom of [0.8, 0.5, 0.3]) {
      await update(graph, { view: { x: 0, y: 0, zoom } });
      expect(parseFloat(getComputedStyle(parts(graph, 'link-path')[0]).strokeWidth) * zoom).to.be.within(
        0.99,
        1.3,
      );
    }
  });

  it('fan out only the links that share both ports', async () => {
    const anchor = (name, x, y) => `<circle class="anchor" name="${name}" cx="${x}" cy="${y}" r="3"/>`;
    const ports = anchor('a', 0, 24) + anchor('b', 0, 46) + anchor('yes', 120, 24) + anchor('no', 120, 46);
    const link = (id, sourceAnchor, targetAnchor) => ({
      id,
      source: 'if',
      target: 'to',
      sourceAnchor,
      targetAnchor,
    });
    const data = {
      nodes: [
        { id: 'if', x: 0, y: 0 },
        { id: 'to', x: 260, y: 0 },
      ],
      links: [link('level', 'yes', 'a'), link('one', 'no', 'b'), link('two', 'no', 'b')],
    };
    const graph = await show(data, '', template(`<rect class="body" width="120" height="70"/>${ports}`));
    const heights = lineOf(linkOf(graph, 'level')).map(({ y }) => y);
    expect(Math.max(...heights) - Math.min(...heights)).to.be.below(0.1);
    const [one, two] = ['one', 'two'].map((id) => along(partOf(linkOf(graph, id), 'link-path'), 0.5).y);
    expect(Math.abs(one - two)).to.be.above(15);
  });

  it('keep a right-angled link out of a card that is dropped close to its port', async () => {
    const data = graphOf('a-b c d', {
      a: { x: -300, y: 0 },
      c: { x: 0, y: 0, cluster: 'C' },
      d: { x: 0, y: 120, cluster: 'C' },
      b: { x: 142, y: 0 },
    });
    const card = template(
      '<rect class="body" width="130" height="44"/><circle class="anchor" cy="22" r="1"/>',
    );
    const graph = await show(data, 'link-shape="orthogonal" cluster-shape="box"', card);
    expect(bodyOf(graph, 'b').left).to.be.below(clientBox(parts(graph, 'cluster-hull')[0]).right);
    expect(trespasses(graph)).to.eql([]);
  });
});

describe('a small network of dots', () => {
  it('has a label for each node', async () => {
    const graph = await show(await (await fetch('/demo/data/europe.json')).json());
    const ids = graph.toJSON().nodes.map(({ id }) => id);
    const labels = shownLabels(graph, 'node-label');
    expect(ids.filter((id) => !labels.includes(partOf(nodeOf(graph, id), 'node-label')))).to.eql([]);
    expect(overlapping(labels)).to.eql([]);
  });
});

import { communityGraph } from '../bench/graphs.js';
import {
  centreOf,
  clientBox,
  expect,
  graphOf,
  isShown,
  messages,
  nodeOf,
  onScreen,
  partOf,
  parts,
  place,
  show,
  update,
} from '../support/element.js';
import { click, plus, screenshot } from '../support/input.js';

const DATA = graphOf('a-b b-c c-d d-a', {
  a: { team: 'red team', cost: 1, status: 'ok' },
  b: { team: 'red team', cost: 4, status: 'ok' },
  c: { team: 'צוות (ב)', cost: 9, status: 'down' },
  d: { status: 'ok' },
});
const shapeOf = (graph, id) => partOf(nodeOf(graph, id), 'node-shape');
const fillOf = (graph, id) => getComputedStyle(shapeOf(graph, id)).fill;
const textsOf = (graph, name) =>
  parts(graph, name).map((part) => part.textContent.trim().replace(/\s+/g, ' '));
const numbersOf = (scale) => [...scale.querySelectorAll('text')].map((text) => text.textContent).sort();

describe('scales', () => {
  it('take effect live, and leave nothing behind', async () => {
    const graph = await show(DATA);
    const look = () =>
      [...'abcd'].map((id) => `${fillOf(graph, id)} ${shapeOf(graph, id).getAttribute('r')}`);
    const plain = look();
    await update(graph, { colorBy: 'team', sizeBy: '{{ cost }}' });
    expect([new Set(look()).size, messages(graph)]).to.eql([4, '']);
    graph.change('d', { team: 'red team', cost: 4 });
    await graph.whenSettled();
    expect(look()[3]).to.equal(look()[1]);
    await update(graph, { colorBy: undefined, sizeBy: undefined });
    expect(look()).to.eql(plain);
  });

  it('give communities the palette, which they keep through an update', async () => {
    const graph = await show(graphOf('a-b b-c c-a c-d d-e e-f f-d'), 'color-by="community" legend');
    const fills = () => [...'abcdef'].map((id) => fillOf(graph, id));
    const before = fills();
    expect([textsOf(graph, 'legend-entry'), new Set(before).size]).to.eql([['0 3', '1 3'], 2]);
    await update(graph, { data: graphOf('g-e g-f d-e e-f f-d a-b b-c c-a c-d') });
    expect(fills()).to.eql(before);
  });

  it('fill and size the shapes of a diagram', async () => {
    const network = await show(DATA, 'color-by="cost"');
    const graph = await show(DATA, 'layout="layered" node-shape="box" color-by="cost" size-by="cost"');
    for (const id of 'abcd') expect(fillOf(graph, id)).to.equal(fillOf(network, id));
    const [a, b, c] = [...'abc'].map((id) => clientBox(shapeOf(graph, id)).height);
    expect(a < b && b < c).to.equal(true);
  });

  it('work with collapsed clusters', async () => {
    const graph = await show(
      DATA,
      'cluster-by="team" color-by="status" size-by="cost" link-color-by="id" legend',
    );
    graph.collapse('red team');
    await graph.whenSettled();
    expect([parts(graph, 'collapsed').length, messages(graph)]).to.eql([1, '']);
  });
});

describe('the legend of scales', () => {
  it('has titles, entries that filter, a ramp and samples of the true size', async () => {
    const graph = await show(DATA, 'legend color-by="team" size-by="cost" max-zoom="1"');
    expect(textsOf(graph, 'legend-title')).to.eql(['team', 'cost']);
    expect(textsOf(graph, 'legend-entry')).to.eql(['red team 2', 'צוות (ב) 1', 'No value 1']);
    const [samples] = parts(graph, 'legend-scale');
    expect(numbersOf(samples)).to.eql(['1', '4', '9']);
    const largest = clientBox([...samples.querySelectorAll('circle')].at(-1));
    expect(largest.width).to.be.closeTo(clientBox(shapeOf(graph, 'c')).width, 1);
    await click(centreOf(parts(graph, 'legend-entry')[0]));
    await graph.whenSettled();
    expect(parts(graph, 'node').map(({ dataset }) => dataset.id)).to.have.members(['c', 'd']);

    await update(graph, { colorBy: (node) => node.cost, sizeBy: undefined });
    const bands = [...parts(graph, 'legend-scale')[0].querySelectorAll('rect[fill]')];
    expect([textsOf(graph, 'legend-title'), getComputedStyle(bands.at(-1)).fill]).to.eql([
      ['cost'],
      fillOf(graph, 'c'),
    ]);
  });

  it('captions the colours of an expression with words', async () => {
    const graph = await show(DATA, `legend node-color="{{ '#2e8b57' if status=='ok' else '#dc143c' }}"`);
    expect(textsOf(graph, 'legend-entry')).to.eql(['down 1', 'ok 3']);
    expect(await graph.toSVG()).to.include('down (1)');
  });

  it('is whole in an export, with right-to-left captions beside their swatches', async () => {
    const graph = await show(DATA, 'legend color-by="team" size-by="cost"');
    const svg = place(await graph.toSVG()).firstChild;
    const boxOf = (text) =>
      clientBox([...svg.querySelectorAll('text')].find(({ textContent }) => textContent === text));
    expect(boxOf('צוות (ב) (1)').left).to.be.closeTo(boxOf('red team (2)').left, 2);
    for (const text of ['team', 'cost', '9']) expect(boxOf(text).right).to.be.below(clientBox(svg).right);
  });
});

describe('a dense graph', () => {
  /** Far apart, so that marks are specks: a hub of 1,500 leaves, and 1,500 nodes in a row below it. */
  const leaves = Array.from({ length: 1500 }, (_, i) => ({ id: `l${i}`, x: 6000, y: 4 * i - 3000 }));
  const row = Array.from({ length: 1500 }, (_, i) => ({ id: `r${i}`, x: 8 * i - 6000, y: 4000 }));
  const FAN = {
    nodes: [{ id: 'hub', x: -6000, y: 0 }, ...leaves, ...row],
    links: leaves.filter((_, i) => i % 10 === 0).map(({ id }) => ({ source: 'hub', target: id })),
  };

  it('has links that add up to tones, and hubs that can be seen and clicked', async () => {
    const graph = await show(FAN, 'node-labels="none"');
    const picture = await screenshot();
    const redAt = (x) => picture.at(graph.toClientPoint({ x, y: 0 }))[0];
    // The theme's grey has 183.
    expect(redAt(-5500)).to.be.below(150);
    expect(redAt(5000)).to.be.above(redAt(-5500) + 40);
    const edge = plus(onScreen(graph, 'hub'), -4, 0);
    expect(picture.at(edge)).to.eql([0x3b, 0x76, 0xc4]);
    await click(edge);
    expect(graph.selection.nodes).to.eql(['hub']);
  });

  it('shows each node that has a label', async () => {
    const graph = await show(communityGraph(3000, 1));
    const labels = parts(graph, 'node-label').filter(isShown);
    expect(labels.length).to.be.above(5);
    for (const label of labels) {
      const shape = partOf(label.parentNode, 'node-shape');
      const { x, y } = centreOf(shape);
      const covers = ({ left, right, top, bottom }) => left < x && x < right && top < y && y < bottom;
      expect(clientBox(shape).width).to.be.above(5.9);
      expect(labels.map(clientBox).filter(covers)).to.eql([]);
    }
  });
});

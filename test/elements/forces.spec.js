import {
  centreOf,
  distance,
  expect,
  expectInside,
  graphOf,
  messages,
  onScreen,
  overlapping,
  pairOf,
  parts,
  positions,
  show,
  template,
  update,
} from '../support/element.js';
import { allowMotion, drag, plus } from '../support/input.js';

const QUIET = 'charge="0" gravity="0"';
const WEB = 'a-b b-c c-a c-d d-e e-f f-d f-g g-h h-a';
const gap = (graph, a = 'a', b = 'b') => distance(positions(graph)[a], positions(graph)[b]);

async function set(element, name, value) {
  element.setAttribute(name, value);
  await element.closest('graph-view').whenSettled();
}

describe('force attributes', () => {
  it("passes link-distance through in d3's units, live", async () => {
    const graph = await show(graphOf('a-b'), `${QUIET} link-distance="120"`);
    expect(graph.linkDistance).to.equal(120);
    expect(gap(graph)).to.be.closeTo(120, 1);
    await set(graph, 'link-distance', 240);
    expect(gap(graph)).to.be.closeTo(240, 1);
  });

  it("ranks an expression or function over the item's field, and that over a constant", async () => {
    const data = graphOf('a-b b-c c-d');
    Object.assign(data.links[0], { value: 10, distance: 50 });
    data.links[1].distance = 50;
    const graph = await show(data, `${QUIET} link-distance="{{ 30 + value * 12 }}"`);
    expect(gap(graph)).to.be.closeTo(150, 2);
    expect(gap(graph, 'b', 'c')).to.be.closeTo(50, 2);
    await update(graph, { linkDistance: (link) => link.value * 20 || undefined });
    expect(gap(graph)).to.be.closeTo(200, 2);
    await update(graph, { linkDistance: 90 });
    expect(gap(graph)).to.be.closeTo(50, 2);
    expect(gap(graph, 'c', 'd')).to.be.closeTo(90, 2);
    expect(messages(graph)).to.equal('');
  });

  for (const [name, value] of Object.entries({
    'link-strength': 0.05,
    'link-iterations': 8,
    charge: -900,
    gravity: 0.5,
    'collide-padding': 70,
    seed: 5,
  })) {
    it(`follows a change of ${name}`, async () => {
      const graph = await show(graphOf(WEB));
      const before = positions(graph);
      await set(graph, name, value);
      const moves = Object.entries(positions(graph)).map(([id, at]) => distance(at, before[id]));
      expect(Math.max(...moves)).to.be.above(2);
    });
  }

  it('gives the same picture for the same input', async () => {
    expect(positions(await show(graphOf(WEB)))).to.eql(positions(await show(graphOf(WEB))));
  });

  it('keeps bodies apart unless no-collide is set', async () => {
    const graph = await show(graphOf('a-b'), `${QUIET} link-distance="5" node-size="20"`);
    expect(gap(graph)).to.be.at.least(40);
    await set(graph, 'no-collide', '');
    expect(gap(graph)).to.be.closeTo(5, 1);
  });

  it('opens a graph with all positions as given, until a force changes or relayout() is called', async () => {
    const given = { a: { x: -150, y: 0 }, b: { x: 150, y: 0 } };
    const graph = await show(pairOf(), 'link-distance="50"');
    expect(positions(graph)).to.eql(given);
    await set(graph, 'link-distance', 60);
    expect(gap(graph)).to.be.below(150);
    const other = await show(pairOf());
    other.relayout();
    await other.whenSettled();
    expect(gap(other)).to.be.below(200);
    expect(gap(await show(pairOf({}, { x: 0 }, { x: 0 })))).to.be.above(20);
  });

  it('is not disturbed by a function that a framework makes anew', async () => {
    await allowMotion();
    const graph = await show(graphOf(WEB), '', '', { charge: () => -300 });
    const before = positions(graph);
    await update(graph, { charge: () => -300 });
    expect(positions(graph)).to.eql(before);
  });

  it('lays out positions that lie in a unit square, or outside the bounds', async () => {
    const nodes = Array.from({ length: 12 }, (_, id) => ({ id, x: Math.cos(id), y: Math.sin(id) }));
    expect(overlapping(parts(await show({ nodes }), 'node-shape'))).to.eql([]);
    const bounded = await show(pairOf({}, { x: -2000 }), 'bounded');
    expectInside(bounded, parts(bounded, 'node-shape'));
  });

  it('fits a layout that has changed during a drag', async () => {
    await allowMotion();
    const graph = await show(graphOf(WEB));
    await drag(onScreen(graph, 'a'), plus(onScreen(graph, 'a'), 10, 0), () =>
      update(graph, { linkDistance: 600 }),
    );
    await graph.whenSettled();
    expectInside(graph, [parts(graph, 'node')[4]]);
  });

  it('holds a focus node at the centre', async () => {
    const graph = await show(graphOf(`${WEB} h-i`, { i: { focus: true } }));
    expect(positions(graph).i).to.eql({ x: 0, y: 0 });
    expect(distance(onScreen(graph, 'i'), centreOf(graph))).to.be.below(0.5);
    expectInside(graph);
  });

  it('settles 200 wide cards with no overlap, visible links, and less room than circles would take', async () => {
    const card = template('<rect class="body" width="200" height="40"/>');
    const graph = await show(graphOf(`${WEB} a-i a-j a-k a-l a-m a-n`), '', card);
    expect(overlapping(parts(graph, 'node'))).to.eql([]);
    for (const path of parts(graph, 'link-path')) expect(path.getTotalLength()).to.be.above(20);
    const all = Object.values(positions(graph));
    const nearest = Math.min(...all.flatMap((a, i) => all.slice(0, i).map((b) => distance(a, b))));
    expect(nearest).to.be.below(200);
  });

  it('pins, unpins, pauses and resumes', async () => {
    await allowMotion();
    const graph = await show(graphOf('a-b'), `${QUIET} link-distance="100"`);
    graph.pin('a', 500, 20);
    await update(graph, { linkDistance: 110 });
    expect(graph.toJSON().nodes[0]).to.include({ x: 500, y: 20, fx: 500, fy: 20 });
    expect(gap(graph)).to.be.closeTo(110, 2);
    graph.unpin('a');
    graph.pause();
    await update(graph, { linkDistance: 200 });
    expect(graph.toJSON().nodes[0]).not.to.have.property('fx');
    expect(gap(graph)).to.be.closeTo(110, 2);
    graph.resume();
    await graph.whenSettled();
    expect(gap(graph)).to.be.closeTo(200, 2);
    expect(() => graph.pin(['a', 'ghost'])).to.throw('no node with the id "ghost"');
    expect(graph.toJSON().nodes[0]).not.to.have.property('fx');
  });
});

describe('<graph-force>', () => {
  it('pulls nodes to the targets of an expression, live', async () => {
    const data = graphOf('a b c', { a: { tier: -1 }, b: { tier: 0 }, c: { tier: 1 } });
    const graph = await show(
      data,
      'charge="0"',
      '<graph-force type="y" y="{{ tier * 150 }}" strength="1"></graph-force>',
    );
    const heights = () => Object.values(positions(graph)).map(({ y }) => Math.round(y / 5) * 5 + 0);
    expect(heights()).to.eql([-150, 0, 150]);
    await set(graph.firstChild, 'y', '{{ tier * view.height / 4 }}');
    expect(heights()).to.eql([-120, 0, 120]);
    graph.firstChild.y = (node) => node.tier * -60;
    await graph.whenSettled();
    expect(heights()).to.eql([60, 0, -60]);
  });

  it('follows a change of padding', async () => {
    const forces = '<graph-force type="collide" padding="40"></graph-force>';
    const graph = await show(graphOf('a-b'), 'link-distance="10" charge="0"', forces);
    const apart = () => distance(...Object.values(positions(graph)));
    expect(apart()).to.be.within(70, 110);
    await set(graph.firstChild, 'padding', '100');
    expect(apart()).to.be.within(170, 230);
  });

  it('is limited by when', async () => {
    const forces = '<graph-force type="radial" radius="200" strength="1" when="{{ far }}"></graph-force>';
    const graph = await show(graphOf('a b', { a: { far: true } }), 'charge="0"', forces);
    const [a, b] = Object.values(positions(graph)).map((at) => distance(at, { x: 0, y: 0 }));
    expect(a).to.be.closeTo(200, 3);
    expect(b).to.be.below(100);
  });

  it('names an unknown type and a misspelt parameter', async () => {
    const graph = await show(
      graphOf('a-b'),
      '',
      '<graph-force type="wind"></graph-force><graph-force type="x" strenght="1" id="mine"></graph-force>',
    );
    expect(graph.problems).to.have.length(2);
    expect(messages(graph)).to.include('wind').and.include('strenght');
  });

  it('takes any d3 force through setForce()', async () => {
    const graph = await show(graphOf('a b', { a: { goal: -200 }, b: { goal: 200 } }), QUIET);
    let nodes;
    const force = () => nodes.forEach((node) => (node.vx += (node.goal - node.x) * 0.2));
    force.initialize = (all) => (nodes = all);
    graph.setForce('goal', force);
    await graph.whenSettled();
    expect(positions(graph).b.x - positions(graph).a.x).to.be.closeTo(400, 5);
  });
});

describe('layouts', () => {
  it('changes to layered, in each direction, and back, with an animation', async () => {
    await allowMotion();
    const graph = await show(graphOf('a-b b-c a-d'));
    const seen = new Set();
    new MutationObserver(([{ target }]) => seen.add(target.getAttribute('transform'))).observe(
      parts(graph, 'node')[2],
      { attributes: true },
    );
    await set(graph, 'layout', 'layered');
    expect(seen.size).to.be.above(2);
    let { a, b, c } = positions(graph);
    expect(a.y < b.y && b.y < c.y).to.equal(true);
    await set(graph, 'direction', 'left');
    ({ a, b, c } = positions(graph));
    expect(a.x > b.x && b.x > c.x).to.equal(true);
    expectInside(graph);
  });

  it('keeps whole bodies inside a bounded element, also in a drag and after a resize', async () => {
    await allowMotion();
    const graph = await show(graphOf(WEB), 'bounded charge="-3000" node-size="20"');
    const shapes = () => parts(graph, 'node-shape');
    expectInside(graph, shapes());
    await drag(onScreen(graph, 'a'), plus(graph.getBoundingClientRect(), 790, 560), async () => {
      await graph.whenSettled();
      expectInside(graph, shapes());
    });
    graph.style.width = '300px';
    await graph.whenSettled();
    expectInside(graph, shapes());
    expect(graph.view.zoom).to.equal(1);
  });
});

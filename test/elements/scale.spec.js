import { drag, plus } from '../support/input.js';
import {
  along,
  centreOf,
  clientBox,
  distance,
  expect,
  isShown,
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

const CITIES = {
  Lisbon: [-9.1, 38.7],
  Madrid: [-3.7, 40.4],
  Paris: [2.4, 48.9],
  London: [-0.1, 51.5],
  Berlin: [13.4, 52.5],
  Rome: [12.5, 41.9],
  Oslo: [10.8, 59.9],
  Athens: [23.7, 38],
  Warsaw: [21, 52.2],
  Dublin: [-6.3, 53.3],
  Sofia: [23.3, 42.7],
};
const mapIn = (factor, [keyX, keyY] = 'xy') => ({
  nodes: Object.entries(CITIES).map(([id, [x, y]]) => ({ id, [keyX]: x * factor, [keyY]: -y * factor })),
  links: [{ id: 'l', source: 'Paris', target: 'Berlin', label: 'rail' }],
});
const bodyOf = (graph, id) => partOf(nodeOf(graph, id), 'node-shape');

function expectReadable(graph) {
  const frame = graph.getBoundingClientRect();
  const bodies = parts(graph, 'node-shape');
  for (const { left, top, right, bottom, width } of bodies.map(clientBox)) {
    expect(width).to.be.within(8, 30);
    expect(
      Math.min(left - frame.left, top - frame.top, frame.right - right, frame.bottom - bottom),
    ).to.be.above(0);
  }
  expect(overlapping(bodies)).to.eql([]);
  expect(parts(graph, 'node-label').filter(isShown)).to.have.length(bodies.length);
}

describe('given positions', () => {
  for (const factor of [1e-4, 0.01, 1, 111_320, 1e9]) {
    it(`open whole and readable at ${factor} units to a degree, and keep their numbers`, async () => {
      const data = mapIn(factor);
      const graph = await show(data, 'editable');
      expectReadable(graph);
      expect(graph.toJSON().nodes).to.eql(data.nodes);
      const berlin = bodyOf(graph, 'Berlin');
      expect(distance(centreOf(berlin), onScreen(graph, 'Berlin'))).to.be.below(0.5);
      const tip = along(partOf(linkOf(graph, 'l'), 'link-path'), 1);
      expect(distance(tip, centreOf(berlin))).to.be.closeTo(clientBox(berlin).width / 2, 0.5);

      const goal = plus(onScreen(graph, 'Rome'), -30, 10);
      // While editing, a guide may draw it into line with another.
      await update(graph, { editable: false });
      await drag(onScreen(graph, 'Rome'), goal);
      await graph.whenSettled();
      expect(distance(onScreen(graph, 'Rome'), goal)).to.be.below(1.5);
      graph.add({ nodes: [{ id: 'new' }], links: [{ source: 'Oslo', target: 'new' }] });
      await graph.whenSettled();
      expect(distance(onScreen(graph, 'new'), onScreen(graph, 'Oslo'))).to.be.within(25, 200);
      const kept = ({ id }) => id !== 'Rome' && id !== 'new';
      expect(graph.toJSON().nodes.filter(kept)).to.eql(data.nodes.filter(kept));

      const svg = new DOMParser().parseFromString(await graph.toSVG(), 'image/svg+xml').documentElement;
      expect(+svg.getAttribute('width')).to.be.within(300, 2000);
      expectReadable(await show(graph.toJSON()));
    });
  }

  it('may be pins, beside a node that has none', async () => {
    const data = mapIn(111_320, ['fx', 'fy']);
    const graph = await show({ ...data, nodes: [...data.nodes, { id: 'free' }] });
    expect(clientBox(bodyOf(graph, 'Rome')).width).to.be.within(8, 30);
    expect(positions(graph).Rome).to.eql({ x: 12.5 * 111_320, y: -41.9 * 111_320 });
  });

  it('draw a link template at the width of the marks', async () => {
    const line = template('<path class="own" d="{{ d }}" stroke="red" stroke-width="2"/>', 'kind="link"');
    for (const factor of [0.01, 111_320]) {
      const graph = await show(mapIn(factor), '', line);
      const path = graph.shadowRoot.querySelector('.own');
      expect(path.getScreenCTM().a).to.be.within(0.5, 2);
      expect(distance(along(path, 1), onScreen(graph, 'Berlin'))).to.be.below(15);
    }
  });

  it('have marks of their own size from a zoom of 1, and after a layout', async () => {
    const graph = await show(mapIn(300));
    await update(graph, { view: { ...positions(graph).Rome, zoom: 2 } });
    expect(clientBox(bodyOf(graph, 'Rome')).width).to.be.closeTo(28, 0.1);
    graph.relayout();
    await graph.whenSettled();
    expect(clientBox(bodyOf(graph, 'Rome')).width / graph.view.zoom).to.be.closeTo(14, 0.1);
  });

  it("from Leto's drawOption hold even where other nodes have none", async () => {
    const card = template('<rect class="body" width="100" height="60"/>');
    const nodes = [
      { id: 'a', drawOption: { x: 0, y: 0 } },
      { id: 'b', drawOption: { x: 600, y: 20 } },
      { id: 'c' },
    ];
    const graph = await show({ nodes }, '', card);
    expect(positions(graph)).to.deep.include({ a: { x: 50, y: 30 }, b: { x: 650, y: 50 } });
    expect(overlapping(parts(graph, 'node'))).to.eql([]);
  });

  it('are cropped by a min-zoom of the page only', async () => {
    const data = mapIn(111_320);
    data.nodes[0].container = true;
    expect((await show(data)).view.zoom).to.be.below(0.0003);
    expect((await show(data, 'min-zoom="0.01"')).view.zoom).to.equal(0.01);
  });
});

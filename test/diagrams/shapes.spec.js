import { bodyOf, isInside, lineOf, shownLabels } from '../support/diagram.js';
import {
  centreOf,
  clientBox,
  distance,
  expect,
  graphOf,
  messages,
  nodeOf,
  overlapping,
  pairOf,
  partOf,
  parts,
  show,
  update,
} from '../support/element.js';

const KINDS = 'arrow open hollow diamond hollow-diamond dot hollow-dot bar cross crow'.split(' ');
const table = (id, ...names) => ({
  id,
  shape: 'table',
  rows: [
    { text: id, bold: true, color: '#123456' },
    ...names.map((name) => [{ text: name, port: name }, 'int']),
  ],
});
const textIn = (group, text) => [...group.querySelectorAll('text')].find((each) => each.textContent === text);

function luminance(color) {
  const context = document.createElement('canvas').getContext('2d');
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue] = [...context.getImageData(0, 0, 1, 1).data].map((value) => (value / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
}
const paintOf = (element, property) => luminance(getComputedStyle(element)[property]);

describe('the marks of a diagram', () => {
  it('give an unstyled node a light fill, an outline and dark text', async () => {
    const graph = await show(graphOf('a-b'), 'layout="layered" node-shape="ellipse"');
    const [shape, label] = ['node-shape', 'node-label'].map((part) => parts(graph, part)[0]);
    expect(paintOf(shape, 'fill')).to.be.above(0.8);
    expect(paintOf(shape, 'stroke')).to.be.below(0.5);
    expect(paintOf(label, 'fill')).to.be.below(0.1);
    expect(isInside(centreOf(label), clientBox(shape))).to.equal(true);
  });

  it("keep an author's dark colours legible on a dark page", async () => {
    const data = graphOf('a-b', { a: { shape: 'box', borderColor: 'navy', style: { textColor: 'maroon' } } });
    data.links[0].color = 'darkgreen';
    const graph = await show(data, 'layout="layered" theme="dark"');
    const ground = luminance('#14161a');
    expect(paintOf(partOf(nodeOf(graph, 'a'), 'node-shape'), 'stroke') / ground).to.be.above(2.8);
    expect(paintOf(partOf(nodeOf(graph, 'a'), 'node-label'), 'fill') / ground).to.be.above(4.2);
    expect(paintOf(parts(graph, 'link-path')[0], 'stroke') / ground).to.be.above(2.8);
    await update(graph, { theme: 'light' });
    expect(getComputedStyle(parts(graph, 'link-path')[0]).stroke).to.equal('rgb(0, 100, 0)');
  });

  it('align lines, and draw dashed and double outlines', async () => {
    const label = { text: 'short\na much longer line', align: 'left' };
    const fields = { a: { shape: 'box', label, style: { dashArray: '6 4' } }, b: { shape: 'double-circle' } };
    const graph = await show(graphOf('a-b', fields), 'layout="layered"');
    const [first, second] = [...nodeOf(graph, 'a').querySelectorAll('tspan')].map(
      (line) => line.getStartPositionOfChar(0).x,
    );
    expect(first).to.be.closeTo(second, 0.1);
    expect(getComputedStyle(partOf(nodeOf(graph, 'a'), 'node-shape')).strokeDasharray).to.equal('6px, 4px');
    const inner = clientBox(partOf(nodeOf(graph, 'b'), 'node-detail'));
    expect(bodyOf(graph, 'b').width - inner.width).to.be.within(4, 10);
  });

  for (const attributes of ['layout="layered" direction="right"', 'layout="layered"', '']) {
    it(`end a link at a table's row with ${attributes || 'the force layout'}`, async () => {
      const links = [{ source: 'orders', sourceAnchor: 'user', target: 'users', targetAnchor: 'id' }];
      const graph = await show(
        { nodes: [table('orders', 'no', 'user', 'sum'), table('users', 'id', 'age')], links },
        attributes,
      );
      const line = lineOf(parts(graph, 'link')[0]);
      expect(line[0].y).to.be.closeTo(centreOf(textIn(nodeOf(graph, 'orders'), 'user')).y, 3);
      expect(line.at(-1).y).to.be.closeTo(centreOf(textIn(nodeOf(graph, 'users'), 'id')).y, 3);
      expect(paintOf(textIn(nodeOf(graph, 'users'), 'users'), 'fill'), 'text on a dark cell').to.be.above(
        0.9,
      );
    });
  }

  it("keep a cell's text as text", async () => {
    const text = '<img src=x onerror=alert(1)>';
    const graph = await show({ nodes: [{ id: 'a', shape: 'table', rows: [text] }] });
    expect([nodeOf(graph, 'a').textContent, graph.shadowRoot.querySelector('img')]).to.eql([text, null]);
  });

  it('draw each kind of arrowhead differently, where the line ends', async () => {
    const graph = await show(pairOf());
    const looks = new Set();
    for (const head of KINDS) {
      await update(graph, { data: pairOf({ style: { arrow: { head } } }) });
      const [arrow] = parts(graph, 'link-arrow');
      looks.add(arrow.getAttribute('d') + getComputedStyle(arrow).fill);
      expect(bodyOf(graph, 'b').left - clientBox(arrow).right, head).to.be.within(-3, 5);
      expect(lineOf(parts(graph, 'link')[0]).at(-1).x, head).to.be.closeTo(clientBox(arrow).left, 5);
    }
    expect([looks.size, messages(graph)]).to.eql([KINDS.length, '']);
  });

  for (const direction of ['down', 'right']) {
    it(`put end labels at their ends and clear of the rest, going ${direction}`, async () => {
      const data = graphOf('a-b a-c a-d');
      for (const link of data.links)
        Object.assign(link, { label: 'has', style: { headLabel: '0..*', tailLabel: '1' } });
      const graph = await show(data, `layout="layered" node-shape="box" direction="${direction}"`);
      const labels = shownLabels(graph, 'link-label');
      expect(labels).to.have.length(9);
      expect(overlapping([...labels, ...parts(graph, 'node-shape')])).to.eql([]);
      for (const link of parts(graph, 'link')) {
        const [line, head, tail] = [lineOf(link), partOf(link, 'head-label'), partOf(link, 'tail-label')];
        expect(distance(centreOf(head), line.at(-1))).to.be.below(distance(centreOf(head), line[0]));
        expect(distance(centreOf(tail), line[0])).to.be.below(distance(centreOf(tail), line.at(-1)));
      }
      expect(await graph.toSVG()).to.include('0..*');
    });
  }

  it('come with an edit that first needs them', async () => {
    const graph = await show(graphOf('a-b'));
    graph.change('a', { shape: 'table', rows: ['one', 'two'] });
    await graph.whenSettled();
    expect(parts(graph, 'node-cell')).to.have.length(2);
  });

  it('stay when a stored diagram is shown and stored in another layout', async () => {
    const graph = await show(
      { ...graphOf('a-b', { a: { shape: 'diamond' } }), layout: { name: 'layered' } },
      'layout="force" link-shape="orthogonal"',
    );
    const copy = await show(graph.toJSON());
    for (const each of [graph, copy])
      expect(partOf(nodeOf(each, 'a'), 'node-label').hasAttribute('data-inside')).to.equal(true);
  });
});

describe("a graph's title", () => {
  it('is a part, is in exports, and is stored through edits', async () => {
    const title = 'Orders <b>& users</b>';
    const graph = await show({ ...graphOf('a-b'), title });
    expect(parts(graph, 'title')[0].textContent).to.equal(title);
    expect(overlapping([...parts(graph, 'title'), ...parts(graph, 'node')])).to.eql([]);
    const svg = new DOMParser().parseFromString(await graph.toSVG(), 'image/svg+xml');
    expect(textIn(svg, title)).to.not.equal(undefined);
    graph.add({ nodes: [{ id: 'c' }] });
    graph.undo();
    expect(graph.toJSON().title).to.equal(title);
    await update(graph, { data: graphOf('a-b') });
    expect(parts(graph, 'title')).to.eql([]);
  });
});

/** The element among the things that a page does: menus, CSS zoom and frames. */
import {
  centreOf,
  clientBox,
  expect,
  expectInside,
  nodeOf,
  onScreen,
  pairOf,
  partOf,
  parts,
  place,
  positions,
  show,
  template,
  update,
} from '../support/element.js';
import { click, drag, moveTo, plus } from '../support/input.js';

describe('a press', () => {
  it('reaches the document, on a node and on the background', async () => {
    const graph = await show(pairOf());
    const [seen, listening] = [[], new AbortController()];
    for (const type of ['mousedown', 'mouseup'])
      document.addEventListener(type, ({ isTrusted }) => isTrusted && seen.push(type), listening);
    await click(onScreen(graph, 'a'));
    await click(plus(onScreen(graph, 'a'), 0, 150));
    listening.abort();
    expect(seen).to.eql(['mousedown', 'mouseup', 'mousedown', 'mouseup']);
  });

  it('on a node does not pan as well', async () => {
    const graph = await show(pairOf(), 'layout="none"');
    await update(graph, { view: { zoom: 1 } });
    const { view } = graph;
    await drag(onScreen(graph, 'a'), plus(onScreen(graph, 'a'), 0, 60));
    await graph.whenSettled();
    expect(graph.view).to.eql(view);
    expect(positions(graph).a.y).to.be.closeTo(60, 1);
  });
});

describe('a tooltip under CSS zoom', () => {
  for (const zoom of [0.7, 1.5]) {
    it(`is centred above its node at ${zoom}`, async () => {
      const graph = await show(pairOf({}, {}, { tooltip: 'About b' }));
      Object.assign(graph.style, { width: '400px', height: '300px', zoom });
      await graph.whenSettled();
      const node = partOf(nodeOf(graph, 'b'), 'node-shape').getBoundingClientRect();
      await moveTo(onScreen(graph, 'b'));
      await graph.whenSettled();
      const [tooltip] = parts(graph, 'tooltip');
      expect(centreOf(tooltip).x).to.be.closeTo(node.x + node.width / 2, 2);
      expect(node.top - clientBox(tooltip).bottom).to.be.closeTo(8, 2);
    });
  }
});

describe('in a frame', () => {
  const CHILDREN =
    template('<style>.body { fill: rgb(1, 2, 3) }</style><path class="body" d="M0 0H80L40 60z"/>') +
    template('.body { stroke: rgb(4, 5, 6) }', 'kind="style"');

  async function frameBody() {
    const frame = place(
      '<iframe srcdoc="<body style=margin:0>" style="width: 780px; height: 500px; border: 0"></iframe>',
    ).firstChild;
    await new Promise((resolve) => (frame.onload = resolve));
    return frame.contentDocument.body;
  }

  function looksOf(graph) {
    const { fill, stroke } = getComputedStyle(nodeOf(graph, 'a').querySelector('.body'));
    const { height } = graph.getBoundingClientRect();
    const controls = getComputedStyle(parts(graph, 'controls')[0]).flexDirection;
    const d = parts(graph, 'link-path')[0].getAttribute('d');
    return { fill, stroke, height, controls, d, problems: graph.problems };
  }

  it('a moved element keeps all its styles, there and back', async () => {
    const graph = await show(pairOf(), 'controls', CHILDREN);
    const [looks, home] = [looksOf(graph), graph.parentNode];
    expect(looks).to.include({
      fill: 'rgb(1, 2, 3)',
      stroke: 'rgb(4, 5, 6)',
      height: 480,
      controls: 'column',
    });
    for (const parent of [await frameBody(), home]) {
      parent.append(graph);
      await graph.whenSettled();
      expect(looksOf(graph)).to.eql(looks);
      expectInside(graph);
    }
  });

  it('an element that starts there draws alike', async () => {
    const shown = await show(pairOf(), 'controls', CHILDREN);
    const graph = Object.assign(shown.cloneNode(true), { data: pairOf() });
    (await frameBody()).append(graph);
    await graph.whenSettled();
    expect(looksOf(graph)).to.eql(looksOf(shown));
    expect(await graph.toSVG()).to.include('rgb(1, 2, 3)');
  });

  it('a moved element can be clicked, dragged and hovered', async () => {
    const body = await frameBody();
    const graph = await show(pairOf({}, { tooltip: 'About a' }), 'layout="none"');
    body.append(graph);
    await update(graph, { view: { zoom: 1 } });
    const { x, y } = body.ownerDocument.defaultView.frameElement.getBoundingClientRect();
    const at = () => plus(onScreen(graph, 'a'), x, y);
    await click(at());
    await graph.whenSettled();
    expect(graph.selection.nodes).to.eql(['a']);
    expect(centreOf(parts(graph, 'tooltip')[0]).x).to.be.closeTo(onScreen(graph, 'a').x, 2);
    await drag(at(), plus(at(), 0, 60));
    await graph.whenSettled();
    expect(positions(graph).a.y).to.be.closeTo(60, 1);
  });
});

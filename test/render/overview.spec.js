import { communityGraph } from '../bench/graphs.js';
import {
  centreOf,
  distance,
  expect,
  nodeOf,
  once,
  parts,
  place,
  record,
  show,
  template,
  update,
} from '../support/element.js';
import {
  allowMotion,
  click,
  drag,
  moveTo,
  nextFrame,
  plus,
  press,
  screenshot,
  withKey,
} from '../support/input.js';

const SIDE = 50;
/** A grid of 2,500 nodes, each linked to the next, with a red one in the middle. */
const GRID = {
  nodes: Array.from({ length: SIDE * SIDE }, (_, i) => ({
    id: i,
    x: (i % SIDE) * 60,
    y: Math.floor(i / SIDE) * 40,
    radius: 15,
    color: i === 1275 ? '#ff0000' : undefined,
    tooltip: `Tip ${i}`,
  })),
  links: Array.from({ length: SIDE * SIDE - 1 }, (_, i) => ({ source: i, target: i + 1 })).filter(
    ({ target }) => target % SIDE,
  ),
};
const RED = { x: 1500, y: 1000 };
const canvasOf = (graph) => graph.shadowRoot.querySelector('.picture canvas');

describe('the overview of a large graph', () => {
  it('draws on a canvas in the same colours, and follows the theme', async () => {
    const graph = await show(GRID);
    expect([!!canvasOf(graph), parts(graph, 'node').length < 300, nodeOf(graph, '1275')]).to.eql([
      true,
      true,
      undefined,
    ]);
    await update(graph, { nodeLabels: 'none' });
    const colorAt = async (point) => (await screenshot()).at(graph.toClientPoint(point));
    expect([await colorAt(RED), await colorAt(plus(RED, 60, 0))]).to.eql([
      [255, 0, 0],
      [0x3b, 0x76, 0xc4],
    ]);
    await update(graph, { theme: 'dark' });
    expect(await colorAt(plus(RED, 60, 0))).to.eql([0x5c, 0x9b, 0xf0]);
  });

  it('answers to hover, click, box selection, drag and keys like SVG', async () => {
    const graph = await show(GRID, 'node-labels="none"');
    const log = record(graph, 'graph-click');
    const at = graph.toClientPoint(RED);
    await moveTo(at);
    await graph.whenSettled();
    expect([
      nodeOf(graph, '1275').part.contains('hovered'),
      !!nodeOf(graph, '1276'),
      parts(graph, 'tooltip')[0].textContent,
    ]).to.eql([true, true, 'Tip 1275']);
    await click(at);
    await press('ArrowRight');
    await graph.whenSettled();
    expect([log[0].id, graph.selection.nodes, parts(graph, 'focused')[0].dataset.id]).to.eql([
      '1275',
      ['1275'],
      '1276',
    ]);
    await drag(at, plus(at, 0, 100));
    await graph.whenSettled();
    expect((graph.toJSON().nodes[1275].y - RED.y) * graph.view.zoom).to.be.closeTo(100, 1);
    await withKey('Shift', () => drag(graph.toClientPoint(-60, -60), graph.toClientPoint(90, 60)));
    expect(graph.selection.nodes).to.have.members(['1275', '0', '1', '50', '51']);
    await update(graph, { view: { ...RED, zoom: 0.6 } });
    expect(canvasOf(graph)).not.to.equal(null);
    await click(graph.toClientPoint(plus(RED, 150, 80)));
    expect(graph.selection.links).to.eql(['1377->1378']);
  });

  it('brings the real templates on zooming in, with only what is near the screen in the DOM', async () => {
    const graph = await show(
      GRID,
      '',
      template('<rect class="body" width="40" height="24" fill="{{ color }}"/><text y="16">{{ id }}</text>'),
    );
    expect((await screenshot()).at(graph.toClientPoint(RED))).to.eql([255, 0, 0]);
    await update(graph, { view: { ...RED, zoom: 2 } });
    expect([canvasOf(graph), nodeOf(graph, '1275').textContent]).to.eql([null, '1275']);
    expect(parts(graph, 'node').length).to.be.within(30, 150);
    expect(distance(centreOf(nodeOf(graph, '1275').querySelector('rect')), { x: 380, y: 240 })).to.be.below(
      0.1,
    );
  });

  it('is all SVG with renderer="svg"', async () => {
    const graph = await show(GRID, 'renderer="svg"');
    expect([canvasOf(graph), parts(graph, 'node').length]).to.eql([null, 2500]);
  });

  it('is moved whole during a gesture, and drawn sharp afterwards', async () => {
    await allowMotion();
    const graph = await show(GRID, 'node-labels="none"');
    const transforms = [];
    const slide = canvasOf(graph).parentNode;
    new MutationObserver(() => transforms.push(slide.style.transform)).observe(slide, { attributes: true });
    const before = graph.toClientPoint(RED);
    await drag({ x: 3, y: 3 }, { x: 43, y: 23 }, nextFrame);
    await graph.whenSettled();
    expect([transforms.some((value) => value.includes('translate')), transforms.at(-1)]).to.eql([true, '']);
    expect((await screenshot()).at(plus(before, 40, 20))).to.eql([255, 0, 0]);
  });

  it('changes one label without drawing the canvas again', async () => {
    const graph = await show(GRID);
    await update(graph, { selection: [1275] });
    const context = canvasOf(graph).getContext('2d');
    let cleared = 0;
    context.clearRect = () => cleared++;
    graph.change(1275, { label: 'Changed', tooltip: null });
    await graph.whenSettled();
    expect([nodeOf(graph, '1275').textContent, cleared]).to.eql(['Changed', 0]);
  });

  it('shows progress while a long layout runs', async () => {
    await allowMotion();
    const graph = place('<graph-view></graph-view>').firstChild;
    graph.data = communityGraph(6000);
    const log = record(graph, 'graph-progress');
    await once(graph, 'graph-progress');
    await graph.updateComplete;
    expect(parts(graph, 'progress')).to.have.length(1);
    await graph.whenSettled();
    expect([log[0].progress < 1, log.at(-1).progress, parts(graph, 'progress')]).to.eql([true, 1, []]);
  });
});

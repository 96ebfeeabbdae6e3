import {
  clientBox,
  distance,
  expect,
  expectInside,
  graphOf,
  isShown,
  nodeOf,
  onScreen,
  once,
  pairOf,
  parts,
  place,
  positions,
  record,
  show,
  update,
} from '../support/element.js';
import { allowMotion, doubleClick, drag, plus, swipe, touch, wheel, withKey } from '../support/input.js';

const WEB = 'a-b b-c c-a c-d d-e e-f f-g g-h h-i i-j j-k k-l l-a';
const BACKGROUND = { x: 380, y: 400 };
const tallPage = () => place('<div style="height: 3000px"></div>');

describe('fitting', () => {
  it('is fitted from the first paint, labels included', async () => {
    await allowMotion();
    const graph = place('<graph-view style="width: 400px; height: 240px"></graph-view>').firstChild;
    graph.data = graphOf(WEB, { a: { label: 'A rather long label' }, g: { label: 'Another long label' } });
    await graph.updateComplete;
    await new Promise((resolve) => {
      new MutationObserver(() => parts(graph, 'node').length > 0 && resolve()).observe(graph.shadowRoot, {
        subtree: true,
        childList: true,
      });
    });
    expectInside(graph);
    await graph.whenSettled();
    expectInside(graph);
    const boxes = parts(graph, 'node').map(clientBox);
    const span = (low, high) =>
      Math.max(...boxes.map((box) => box[high])) - Math.min(...boxes.map((box) => box[low]));
    expect(Math.max(span('left', 'right') / 400, span('top', 'bottom') / 240)).to.be.above(0.8);
  });

  it('does not blow one node up', async () => {
    const graph = await show(graphOf('a'));
    expect(graph.view.zoom).to.equal(1);
    expect(distance(onScreen(graph, 'a'), { x: 380, y: 240 })).to.be.below(12);
  });

  it("follows the element's size until the reader moves it, and again after fit()", async () => {
    const graph = await show(graphOf(WEB));
    graph.style.width = '320px';
    await graph.whenSettled();
    expectInside(graph);
    await drag({ x: 10, y: 470 }, { x: 110, y: 470 });
    await graph.whenSettled();
    const { view } = graph;
    graph.style.width = '600px';
    await update(graph, { linkDistance: 150 });
    expect(graph.view).to.eql(view);
    graph.fit();
    await graph.whenSettled();
    expectInside(graph);
  });

  it('fits some nodes, takes a view, and converts points', async () => {
    const graph = await show(pairOf());
    const log = record(graph, 'graph-viewchange');
    graph.fit(['b']);
    await graph.whenSettled();
    expect(distance(onScreen(graph, 'b'), { x: 380, y: 240 })).to.be.below(12);
    graph.zoomTo({ x: -150, y: 0, zoom: 50 });
    await graph.whenSettled();
    expect(graph.view).to.eql({ x: -150, y: 0, zoom: 10 });
    expect(log.at(-1)).to.include(graph.view);
    expect(graph.toClientPoint(-149, 0)).to.eql({ x: 390, y: 240 });
    expect(graph.toGraphPoint({ x: 390, y: 240 })).to.eql({ x: -149, y: 0 });
    expect(() => graph.zoomTo({ zoom: NaN })).to.throw('zoom must be');
    expect(() => graph.fit(['ghost'])).to.throw('"ghost"');
  });
});

describe('mouse', () => {
  it('lets the wheel scroll the page, with a hint', async () => {
    const graph = await show(pairOf());
    tallPage();
    const { view } = graph;
    const scrolled = once(window, 'scrollend');
    await wheel(BACKGROUND, 100);
    await scrolled;
    expect([scrollY > 0, graph.view]).to.eql([true, view]);
    expect(parts(graph, 'hint')[0].textContent).to.match(/Ctrl|⌘/);
    expect(isShown(parts(graph, 'hint')[0])).to.equal(true);
  });

  for (const [attributes, key] of [
    ['', 'Control'],
    ['', 'Meta'],
    ['wheel="zoom"', 'Alt'],
  ]) {
    it(`zooms about the pointer with ${attributes || key}`, async () => {
      const graph = await show(pairOf(), attributes);
      tallPage();
      const [{ zoom }, at] = [graph.view, onScreen(graph, 'b')];
      await withKey(key, () => wheel(at, -100));
      await graph.whenSettled();
      expect(graph.view.zoom / zoom).to.be.within(1.1, 1.5);
      expect(distance(onScreen(graph, 'b'), at)).to.be.below(1);
      expect(scrollY).to.equal(0);
    });
  }

  it('pans by the background, and zooms in on a double click there', async () => {
    const graph = await show(pairOf());
    const [before, { zoom }] = [onScreen(graph, 'a'), graph.view];
    await drag(BACKGROUND, plus(BACKGROUND, 50, -30));
    await graph.whenSettled();
    expect(distance(onScreen(graph, 'a'), plus(before, 50, -30))).to.be.below(0.5);
    await doubleClick(onScreen(graph, 'a'));
    await graph.whenSettled();
    expect(graph.view.zoom).to.equal(zoom);
    await doubleClick(BACKGROUND);
    await graph.whenSettled();
    expect(graph.view.zoom).to.equal(2 * zoom);
  });

  it('obeys no-zoom, no-pan and no-drag', async () => {
    const graph = await show(pairOf(), 'no-zoom no-pan no-drag');
    const before = [graph.view, positions(graph)];
    await withKey('Control', () => wheel(BACKGROUND, -100));
    await doubleClick(BACKGROUND);
    await drag(BACKGROUND, plus(BACKGROUND, 50, 0));
    await drag(onScreen(graph, 'a'), BACKGROUND);
    await graph.whenSettled();
    expect([graph.view, positions(graph)]).to.eql(before);
  });

  it('keeps the screen size of marks at a zoom-density of 0', async () => {
    const graph = await show(pairOf({ width: 4 }), 'zoom-density="0" node-size="10"');
    await update(graph, { view: { x: -150, zoom: 4 } });
    const width = () => clientBox(nodeOf(graph, 'a').firstChild).width;
    expect(width()).to.be.closeTo(20, 0.1);
    expect(parts(graph, 'link-path')[0].getPointAtLength(0).x).to.be.closeTo(-147.5, 0.1);
    expect(getComputedStyle(parts(graph, 'link-path')[0]).strokeWidth).to.equal('1px');
    await update(graph, { zoomDensity: 1 });
    expect(width()).to.be.closeTo(80, 0.1);
  });
});

describe('touch', () => {
  it('drags a node, pans, and selects by a tap', async () => {
    const graph = await show(pairOf());
    tallPage();
    const from = onScreen(graph, 'a');
    await swipe([from, plus(from, 0, -100)]);
    await graph.whenSettled();
    expect(distance(onScreen(graph, 'a'), plus(from, 0, -100))).to.be.below(1);
    await swipe([BACKGROUND, plus(BACKGROUND, 100, 20)]);
    await graph.whenSettled();
    expect(distance(onScreen(graph, 'a'), plus(from, 100, -80))).to.be.below(1);
    expect(scrollY).to.equal(0);
    const selected = once(graph, 'graph-select');
    await touch('touchStart', [plus(onScreen(graph, 'b'), 12, 0)]);
    await touch('touchEnd', []);
    expect((await selected).detail.nodes).to.eql(['b']);
  });

  it('zooms by a pinch, also one that starts on a node', async () => {
    const graph = await show(pairOf());
    const [before, { zoom }, from] = [positions(graph), graph.view, onScreen(graph, 'a')];
    await swipe([from, plus(from, -50, 0)], [plus(from, 100, 0), plus(from, 150, 0)]);
    await graph.whenSettled();
    expect(graph.view.zoom / zoom).to.be.closeTo(2, 0.05);
    expect(positions(graph)).to.eql(before);
  });

  it('pans up and down where the page cannot scroll, and else leaves that to the page', async () => {
    const graph = await show(pairOf());
    const before = onScreen(graph, 'a');
    await swipe([BACKGROUND, plus(BACKGROUND, 0, -100)]);
    await graph.whenSettled();
    expect(onScreen(graph, 'a').y).to.be.closeTo(before.y - 100, 1);
    tallPage();
    await graph.whenSettled();
    const { view } = graph;
    const scrolled = once(window, 'scrollend');
    await swipe([BACKGROUND, plus(BACKGROUND, 0, -150)]);
    await scrolled;
    expect([scrollY > 0, graph.view]).to.eql([true, view]);
  });
});

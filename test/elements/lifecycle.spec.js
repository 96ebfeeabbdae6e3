import {
  distance,
  expect,
  expectInside,
  graphOf,
  nodeOf,
  onScreen,
  once,
  pairOf,
  parts,
  place,
  positions,
  show,
  template,
  update,
} from '../support/element.js';
import { allowMotion, drag, emulate, mock, nextFrame, plus, release } from '../support/input.js';
import { communityGraph } from '../bench/graphs.js';

const WEB = 'a-b b-c c-a c-d d-e';
const CARD = template(
  '<rect class="body" width="120" height="30"/><text y="20">{{ label | fit(100) }}</text>',
);

/** Counts the frames and timers that are asked for while three frames pass. */
async function workAskedFor() {
  const [frame, timeout, post] = [requestAnimationFrame, setTimeout, MessagePort.prototype.postMessage];
  let count = 0;
  window.requestAnimationFrame = (...args) => (count++, frame(...args));
  window.setTimeout = (...args) => (count++, timeout(...args));
  MessagePort.prototype.postMessage = function (...args) {
    count++;
    return post.apply(this, args);
  };
  for (let i = 0; i < 3; i++) await new Promise((resolve) => frame(resolve));
  Object.assign(window, { requestAnimationFrame: frame, setTimeout: timeout });
  MessagePort.prototype.postMessage = post;
  return count;
}

describe('lifecycle', () => {
  it('settles while hidden, and once shown has the picture that it would have had', async () => {
    const holder = place(`<div hidden><graph-view style="width: 760px">${CARD}</graph-view></div>`);
    const graph = holder.querySelector('graph-view');
    await update(graph, { data: graphOf(WEB) });
    holder.firstChild.hidden = false;
    await graph.whenSettled();
    expectInside(graph);
    const plain = await show(graphOf(WEB), '', CARD);
    expect(positions(graph)).to.eql(positions(plain));
    expect(graph.view).to.eql(plain.view);
  });

  it('keeps its picture while it is hidden for a time', async () => {
    const graph = await show(graphOf(WEB), '', CARD);
    const before = [positions(graph), graph.view];
    await update(graph, { hidden: true });
    await update(graph, { data: graphOf(WEB, { a: { label: 'New' } }) });
    await update(graph, { hidden: false });
    expect([positions(graph), graph.view]).to.eql(before);
    expect(nodeOf(graph, 'a').textContent).to.equal('New');
  });

  it('works inside another shadow root, under a scaled ancestor', async () => {
    const root = place(
      '<div style="transform: scale(0.5); transform-origin: 30px 30px"></div>',
    ).firstChild.attachShadow({ mode: 'open' });
    root.innerHTML = `<graph-view>${CARD}</graph-view>`;
    const graph = root.firstChild;
    await update(graph, { data: pairOf() });
    expectInside(graph);
    expect(parts(graph, 'link-path')[0].getTotalLength()).to.be.closeTo(180, 0.5);
    const from = onScreen(graph, 'a');
    await drag(from, plus(from, 20, 40));
    await graph.whenSettled();
    expect(distance(onScreen(graph, 'a'), plus(from, 20, 40))).to.be.below(1);
    const before = onScreen(graph, 'b');
    await drag(plus(before, 0, 60), plus(before, -30, 70));
    await graph.whenSettled();
    expect(distance(onScreen(graph, 'b'), plus(before, -30, 10))).to.be.below(1);
  });

  it('keeps two graphs on a page apart', async () => {
    const [first, second] = [await show(pairOf(), 'theme="dark"'), await show(pairOf())];
    first.view = { zoom: 3 };
    await update(first, { nodeColor: 'red' });
    expect(second.view.zoom).to.be.below(2);
    expect(nodeOf(second, 'a').getAttribute('fill')).not.to.equal('red');
  });

  it('keeps its picture and stays alive when moved to another parent', async () => {
    const graph = await show(graphOf(WEB), '', CARD);
    const before = positions(graph);
    place().append(graph);
    await graph.whenSettled();
    expect(positions(graph)).to.eql(before);
    await update(graph, { data: graphOf(`${WEB} e-f`) });
    expectInside(graph);
    expect(parts(graph, 'node')).to.have.length(6);
  });

  it('takes properties that were set before it was upgraded', async () => {
    const inert = document.implementation.createHTMLDocument();
    const [graph, child] = ['graph-view', 'graph-template'].map((tag) => inert.createElement(tag));
    child.source = '<text>{{ shout(id) }}</text>';
    graph.append(child);
    const view = { x: 10, y: 0, zoom: 2 };
    Object.assign(graph, {
      data: graphOf('a-b'),
      helpers: { shout: (text) => `${text}!` },
      view,
      selection: ['b'],
    });
    place().append(graph);
    await graph.whenSettled();
    expect(nodeOf(graph, 'a').textContent).to.equal('a!');
    expect([graph.view, graph.selection.nodes]).to.eql([view, ['b']]);
  });

  it('asks for no frames and no timers once settled, also after a drag', async () => {
    await allowMotion();
    const graph = await show(graphOf(WEB));
    expect(await workAskedFor()).to.equal(0);
    await drag(onScreen(graph, 'a'), plus(onScreen(graph, 'a'), 40, 40));
    await graph.whenSettled();
    await nextFrame();
    expect(await workAskedFor()).to.equal(0);
  });

  it('stops when removed in the middle of a layout, and goes on when put back', async () => {
    await allowMotion();
    const data = communityGraph(600, 1);
    const holder = place('<graph-view style="width: 760px"></graph-view>');
    const graph = holder.firstChild;
    graph.data = data;
    await once(graph, 'graph-load');
    const settled = graph.whenSettled();
    graph.remove();
    await settled;
    await nextFrame();
    expect(await workAskedFor()).to.equal(0);
    holder.append(graph);
    await graph.whenSettled();
    expect(positions(graph)).to.eql(positions(await show(data)));
  });

  it('stops when removed in the middle of a drag or a load', async () => {
    await allowMotion();
    const graph = await show(graphOf(WEB));
    const src = await mock('held.json', { body: '{"nodes": ["late"]}', held: true });
    await drag(onScreen(graph, 'a'), plus(onScreen(graph, 'a'), 40, 40), async () => {
      graph.src = src;
      await graph.updateComplete;
      graph.remove();
      await graph.whenSettled();
      await nextFrame();
      expect(await workAskedFor()).to.equal(0);
      expect(window.__on ?? []).to.eql([]);
    });
    await release(src);
    place().append(graph);
    await graph.whenSettled();
    expect(Object.keys(positions(graph))).to.eql(['late']);
  });

  it('shows only the result where the reader prefers reduced motion', async () => {
    await emulate({ 'prefers-reduced-motion': 'reduce' });
    const graph = await show(graphOf(WEB));
    const seen = new Set();
    new MutationObserver(([{ target }]) => seen.add(target.getAttribute('transform'))).observe(
      nodeOf(graph, 'e'),
      { attributes: true },
    );
    await update(graph, { linkDistance: 200 });
    expect(seen.size).to.equal(1);
  });

  it('hides no member of HTMLElement or of Lit', async () => {
    const graph = await show(graphOf('a'));
    const own = Object.getPrototypeOf(graph);
    const attributes = Object.getPrototypeOf(own);
    const lit = Object.getPrototypeOf(attributes);
    const overrides = [
      'constructor',
      'connectedCallback',
      'disconnectedCallback',
      'requestUpdate',
      'createRenderRoot',
      'render',
      'updated',
      'enableUpdating',
    ];
    const names = [own, attributes].flatMap(Object.getOwnPropertyNames).concat(Object.keys(graph));
    expect(names.filter((name) => name in lit && !overrides.includes(name))).to.eql([]);
  });
});

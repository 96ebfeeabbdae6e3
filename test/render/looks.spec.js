import {
  clientBox,
  codes,
  expect,
  graphOf,
  isShown,
  itWithSharedData,
  linkOf,
  nodeOf,
  onScreen,
  once,
  overlapping,
  pairOf,
  partOf,
  parts,
  place,
  show,
  update,
} from '../support/element.js';
import { centreOf } from '../support/element.js';
import { click, emulate, mock, moveTo, nextFrame, screenshot } from '../support/input.js';

const fillOf = (graph, id, part = 'node-shape') => getComputedStyle(partOf(nodeOf(graph, id), part)).fill;
const isLight = (color) => Number(/\d+/.exec(color)[0]) > 128;
const shownLabels = (graph) => parts(graph, 'node-label').filter(isShown);

/** Waits without `whenSettled()`, which would look at the page by itself. */
async function until(condition) {
  while (!condition()) await nextFrame();
}

describe('built-in nodes', () => {
  it('are coloured by group, else by type', async () => {
    const graph = await show(
      graphOf('a b c d e', {
        a: { group: 1 },
        b: { group: '1', type: 'x' },
        c: { group: 2 },
        d: { type: 'x' },
        e: { type: 'x' },
      }),
    );
    const [a, b, c, d, e] = [...'abcde'].map((id) => fillOf(graph, id));
    expect([a === b, d === e, new Set([a, c, d]).size]).to.eql([true, true, 3]);
    expect(nodeOf(graph, 'd').getAttribute('part')).to.equal('node type-x');
    expect(nodeOf(graph, 'd').getAttribute('class')).to.equal('node type-x x');
  });

  it('have each shape', async () => {
    // Whether the shape covers points at these shares of its radius from the centre.
    const probes = [
      [0.9, 0.9],
      [0.9, -0.9],
      [0.62, -0.72],
      [1.05, 0],
    ];
    const covered = { circle: '0010', square: '1110', diamond: '0001', triangle: '1000', hexagon: '0011' };
    for (const [shape, expected] of Object.entries(covered)) {
      const element = partOf(
        nodeOf(await show({ nodes: [{ id: 'a', shape, radius: 100 }] }), 'a'),
        'node-shape',
      );
      expect(
        probes.map(([x, y]) => Number(element.isPointInFill(new DOMPoint(100 * x, 100 * y)))).join(''),
        shape,
      ).to.equal(expected);
    }
  });

  it('grow a box around its label, in an ink that suits its colour', async () => {
    const graph = await show(
      pairOf(
        {},
        { shape: 'box', label: 'A label of some length', color: 'navy' },
        { shape: 'box', color: 'yellow' },
      ),
    );
    const [box, text] = ['node-shape', 'node-label'].map((name) =>
      clientBox(partOf(nodeOf(graph, 'a'), name)),
    );
    expect(box.width - text.width).to.be.within(10, 40);
    expect(['a', 'b'].map((id) => isLight(fillOf(graph, id, 'node-label')))).to.eql([true, false]);
  });

  it('take their fields, their style object and the accessors', async () => {
    const style = { radius: 30, fill: '#010203', stroke: '#040506', strokeWidth: 3, textColor: '#070809' };
    const graph = await show(
      pairOf({}, { style, opacity: 0.5 }, { scale: 2, name: 'Bee', weight: 5 }),
      'nodesize="{{ weight * 2 }}"',
    );
    const shape = partOf(nodeOf(graph, 'a'), 'node-shape');
    expect(getComputedStyle(shape)).to.include({
      fill: 'rgb(1, 2, 3)',
      stroke: 'rgb(4, 5, 6)',
      strokeWidth: '3px',
      r: '30px',
    });
    expect([fillOf(graph, 'a', 'node-label'), getComputedStyle(nodeOf(graph, 'a')).opacity]).to.eql([
      'rgb(7, 8, 9)',
      '0.5',
    ]);
    expect(clientBox(partOf(nodeOf(graph, 'b'), 'node-shape')).width / graph.view.zoom).to.be.closeTo(
      40,
      0.1,
    );
    expect(nodeOf(graph, 'b').textContent).to.equal('Bee');
  });

  it('show an image, or a shape and a problem where it fails', async () => {
    const url = await mock('green.svg', {
      type: 'image/svg+xml',
      body: '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><rect width="2" height="1" fill="#00ff00"/></svg>',
    });
    const graph = await show(
      pairOf({}, { image: { url, width: 60, height: 30 } }, { image: '/mock/gone.png', color: '#ff0000' }),
    );
    if (graph.problems.length === 0) await once(graph, 'graph-problem');
    await nextFrame();
    const { at } = await screenshot();
    expect([at(onScreen(graph, 'a')), at(onScreen(graph, 'b'))]).to.eql([
      [0, 255, 0],
      [255, 0, 0],
    ]);
    expect(codes(graph)).to.eql(['image-failed']);
  });

  it('are styled by parts and variables', async () => {
    place(
      '<style>graph-view::part(type-db) { fill: #010101 } graph-view::part(link) { color: #020202 }</style>',
    );
    const graph = await show(pairOf({ directed: true }, { type: 'db' }, { type: 'web' }));
    expect(fillOf(graph, 'a')).to.equal('rgb(1, 1, 1)');
    expect(getComputedStyle(partOf(linkOf(graph, 'l'), 'link-path')).stroke).to.equal('rgb(2, 2, 2)');
    expect(getComputedStyle(partOf(linkOf(graph, 'l'), 'link-arrow')).fill).to.equal('rgb(2, 2, 2)');
    place('<style>body { --graph-color-2: #030303 }</style>');
    await until(() => fillOf(graph, 'b') === 'rgb(3, 3, 3)');
  });
});

describe('themes', () => {
  const hasLightText = (graph) => isLight(fillOf(graph, 'a', 'node-label'));

  it("follow the page's background, live", async () => {
    const graph = await show(pairOf());
    const light = fillOf(graph, 'a');
    expect(hasLightText(graph)).to.equal(false);
    graph.parentElement.style.background = 'oklch(20% 0.02 250)';
    await until(() => hasLightText(graph) && fillOf(graph, 'a') !== light);
  });

  it("follow the reader's scheme only where the page does", async () => {
    const graph = await show(pairOf());
    await emulate({ 'prefers-color-scheme': 'dark' });
    await graph.whenSettled();
    expect(hasLightText(graph)).to.equal(false);
    place('<style>:root { color-scheme: light dark }</style>');
    await until(() => hasLightText(graph));
  });

  it('bring their own background where they go against the page', async () => {
    const graph = await show(pairOf(), 'theme="dark"');
    expect(hasLightText(graph)).to.equal(true);
    expect((await screenshot()).at({ x: 5, y: 5 })[0]).to.be.below(40);
  });
});

describe('labels', () => {
  const crowd = {
    nodes: Array.from({ length: 36 }, (_, i) => ({
      id: `n${i}`,
      label: `Label number ${i}`,
      x: (i % 6) * 22,
      y: Math.floor(i / 6) * 22,
      radius: i === 14 ? 9 : 5,
    })),
  };

  it('never overlap: lesser ones hide, and return on zoom', async () => {
    const graph = await show(crowd);
    expect(shownLabels(graph).length).to.be.within(4, 30);
    expect(overlapping(shownLabels(graph))).to.eql([]);
    expect(isShown(partOf(nodeOf(graph, 'n14'), 'node-label'))).to.equal(true);
    await update(graph, { view: { zoom: 6 } });
    expect(shownLabels(graph)).to.have.length(36);
    expect(overlapping(shownLabels(graph))).to.eql([]);
  });

  it('return on hover, on selection and with focus', async () => {
    const graph = await show(crowd);
    const [first, second] = parts(graph, 'node-label')
      .filter((label) => !isShown(label))
      .map((label) => label.parentNode.dataset.id);
    const shows = (id) => isShown(partOf(nodeOf(graph, id), 'node-label'));
    await click(onScreen(graph, first));
    await moveTo(onScreen(graph, second));
    await graph.whenSettled();
    expect([shows(first), shows(second), overlapping(shownLabels(graph))]).to.eql([true, true, []]);
    await moveTo({ x: 2, y: 2 });
    await graph.whenSettled();
    expect(shows(second)).to.equal(false);
    await update(graph, {
      data: { nodes: crowd.nodes.map((node) => ({ ...node, focus: node.id === second })) },
    });
    expect(shows(second)).to.equal(true);
  });

  it('take offsets, and with anchor auto face away from the centre', async () => {
    const label = { text: 'Outward', anchor: 'auto' };
    const graph = await show(pairOf({}, { label }, { label }));
    const box = (id) => clientBox(partOf(nodeOf(graph, id), 'node-label'));
    expect(box('a').right).to.be.below(onScreen(graph, 'a').x - 7);
    expect(box('b').left).to.be.above(onScreen(graph, 'b').x + 7);
    await update(graph, {
      view: { zoom: 1 },
      data: pairOf({}, { label: { text: 'Moved', offsetX: 40, offsetY: -30, fontSize: '1.25rem' } }),
    });
    const centre = centreOf(partOf(nodeOf(graph, 'a'), 'node-label'));
    expect(centre.x - onScreen(graph, 'a').x).to.be.closeTo(40, 1);
    expect(centre.y - onScreen(graph, 'a').y).to.be.closeTo(-30, 2);
    expect(box('a').height).to.be.above(19);
  });

  itWithSharedData('show most names of a real graph with none overlapping, wide and narrow', async () => {
    const graph = await show(undefined, 'src="/shared/json/d3-miserables-ids.json"');
    expect(shownLabels(graph).length).to.be.above(45);
    expect(overlapping(shownLabels(graph))).to.eql([]);
    graph.style.width = '360px';
    await graph.whenSettled();
    expect(shownLabels(graph).map((label) => label.textContent)).to.include('Valjean');
    expect(overlapping(shownLabels(graph))).to.eql([]);
  });
});

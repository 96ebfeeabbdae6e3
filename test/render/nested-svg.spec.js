/** Browsers measure nested SVG each in their own way. Every expected number here follows from the markup. */
import {
  clientBox,
  expect,
  itWithSharedData,
  linkOf,
  messages,
  nodeOf,
  partOf,
  place,
  positions,
  show,
  template,
  update,
} from '../support/element.js';

const FAR = 1000;
const DIRECTIONS = { right: [1, 0], down: [0, 1], left: [-1, 0], up: [0, -1], aslant: [1, 1] };

/** A node at the origin, with one link for each of `ends`: `[direction, anchor]`. */
const star = (ends, fields) => ({
  nodes: [
    { id: 'hub', type: 'hub', x: 0, y: 0, ...fields },
    ...ends.map(([[x, y]], index) => ({ id: `n${index}`, x: FAR * x, y: FAR * y })),
  ],
  links: ends.map(([, sourceAnchor], index) => ({
    id: `l${index}`,
    source: 'hub',
    target: `n${index}`,
    sourceAnchor,
  })),
});

function startOf(graph, index) {
  const { x, y } = partOf(linkOf(graph, `l${index}`), 'link-path').getPointAtLength(0);
  return [x, y];
}

function expectNear(actual, expected, what) {
  const near = actual.every((value, index) => Math.abs(value - expected[index]) < 0.3);
  expect(near, `${what}: [${actual.map((value) => value.toFixed(2))}] is [${expected}]`).to.equal(true);
}

/** Left, top, width and height in the graph's units. */
function graphBox(graph, element) {
  const { left, top, right, bottom } = clientBox(element);
  const [from, to] = [graph.toGraphPoint(left, top), graph.toGraphPoint(right, bottom)];
  return [from.x, from.y, to.x - from.x, to.y - from.y];
}

/** The ring of a 30 by 20 ellipse meets the diagonal here. */
const ON_ELLIPSE = (30 * 20) / Math.hypot(30, 20);
/** A dot that a case draws where it expects its body's centre. */
const mark = (x, y) => `<circle class="mark" cx="${x}" cy="${y}" r="1"/>`;

/** The markup; its body's centre; and how far the outline is to the side, upward, and along each axis of the diagonal. */
const OUTLINES = {
  'a nested <svg> with an offset and a viewBox': [
    '<svg width="200" height="100"><svg x="20" y="10" width="120" height="60" viewBox="5 5 40 20"><rect class="body" x="10" y="10" width="30" height="10"/></svg></svg>',
    [80, 40],
    [45, 15, 15],
  ],
  'a viewBox that is centred in its viewport': [
    '<svg width="200" height="60" viewBox="0 0 10 10"><circle class="body" cx="5" cy="5" r="5"/></svg>',
    [100, 30],
    [30, 30, 30 * Math.SQRT1_2],
  ],
  'a circle that a viewBox stretches': [
    '<svg width="60" height="40" viewBox="0 0 10 10" preserveAspectRatio="none"><circle class="body" cx="5" cy="5" r="5"/></svg>',
    [30, 20],
    [30, 20, ON_ELLIPSE],
  ],
  'percentages of percentages': [
    '<svg width="200" height="120"><svg x="25%" y="50%" width="50%" height="50%"><rect class="body" x="10%" width="80%" height="50%"/></svg></svg>',
    [100, 75],
    [40, 15, 15],
  ],
  'corners in percent': [
    '<svg width="60" height="40"><rect class="body" width="100%" height="100%" rx="50%" ry="50%"/></svg>',
    [30, 20],
    [30, 20, ON_ELLIPSE],
  ],
  'sizes and corners from CSS, with calc()': [
    '<svg width="100" height="80"><rect class="body" x="6" y="4" width="100%" height="100%" style="width: calc(100% - 40px); height: calc(50% + 20px); rx: 30px"/></svg>',
    [36, 34],
    [30, 30, 30 * Math.SQRT1_2],
  ],
  'a nested <svg> as the body, which is what it draws and not its viewport': [
    '<svg width="200" height="100"><svg class="body" x="30" y="20" width="150" height="70" viewBox="0 0 75 35"><rect x="5" y="5" width="40" height="20"/></svg></svg>',
    [80, 50],
    [40, 20, 20],
  ],
  'transforms on both sides of a nested <svg>': [
    '<g transform="translate(50 10) rotate(90)"><svg x="10" y="20" width="40" height="80" viewBox="0 0 20 40"><g transform="scale(2 1)"><rect class="body" width="10" height="40"/></g></svg></g>',
    [-10, 40],
    [40, 20, 20],
  ],
  'a CSS transform about its own centre': [
    '<svg x="5" width="100" height="100"><rect class="body" x="30" y="30" width="40" height="40" style="transform: rotate(45deg); transform-box: fill-box; transform-origin: center"/></svg>',
    [55, 50],
    [20 * Math.SQRT2, 20 * Math.SQRT2, 10 * Math.SQRT2],
  ],
  'a group that a style sheet moves by a share of its own size': [
    '<style>.body { transform-box: fill-box; transform-origin: 100% 0; transform: translate(50%, 0) scale(2) }</style><g class="body"><rect x="40" y="10" width="30" height="20"/></g>',
    [55, 30],
    [30, 20, 20],
  ],
  'a path in a viewBox': [
    '<svg x="10" y="10" width="80" height="40" viewBox="-2 -1 4 2"><path class="body" d="M-2 0L0 -1L2 0L0 1Z"/></svg>',
    [50, 30],
    [40, 20, 40 / 3],
  ],
  'a group with a part that is not displayed': [
    '<svg width="200" height="100"><g class="body"><rect width="60" height="40"/><rect width="200" height="100" display="none"/><g display="none"><rect width="400" height="400"/></g><svg display="none"><rect width="300" height="300"/></svg></g></svg>',
    [30, 20],
    [30, 20, 20],
  ],
  'a drawing with no body, whose definitions do not count': [
    '<svg width="200" height="100"><defs><rect width="500" height="500"/></defs><svg x="10" y="10" width="60" height="40" viewBox="0 0 3 2"><rect width="3" height="2" stroke="red" stroke-width="0.1"/></svg></svg>',
    [40, 30],
    [30, 20, 20],
  ],
  'a <use> of a rectangle': [
    '<svg width="200" height="100"><defs><rect id="r" x="4" y="2" width="30" height="20"/></defs><use class="body" href="#r" x="10" y="5" transform="scale(2)"/></svg>',
    [58, 34],
    [30, 20, 20],
  ],
  'a <use> of a transformed ellipse, at a percentage': [
    '<svg width="200" height="100"><defs><ellipse id="e" rx="10" ry="15" transform="rotate(90) scale(2)"/></defs><use class="body" href="#e" x="50%" y="25%"/></svg>',
    [100, 25],
    [30, 20, ON_ELLIPSE],
  ],
  'a <use> of a polygon in a viewBox': [
    '<svg width="160" height="80" viewBox="0 0 8 4"><defs><polygon id="p" points="-2,0 0,-1 2,0 0,1"/></defs><use class="body" href="#p" x="3" y="2"/></svg>',
    [60, 40],
    [40, 20, 40 / 3],
  ],
  'a <use> of a path': [
    '<defs><path id="p" d="M-40 0L0 -20L40 0L0 20Z"/></defs><use class="body" href="#p" x="30" y="20"/>',
    [30, 20],
    [40, 20, 40 / 3],
  ],
  'a <use> of a group': [
    '<svg width="200" height="100"><defs><g id="g" transform="translate(5 5)"><rect width="60" height="40"/></g></defs><use class="body" href="#g" x="20" y="10"/></svg>',
    [55, 35],
    [30, 20, 20],
  ],
  'a <use> of a <symbol> with a viewBox': [
    '<svg width="200" height="100"><symbol id="s" viewBox="0 0 3 2"><rect width="3" height="2"/></symbol><use class="body" href="#s" x="20" y="10" width="60" height="40"/></svg>',
    [50, 30],
    [30, 20, 20],
  ],
  'a <foreignObject> in a viewBox': [
    '<svg x="10" width="200" height="100" viewBox="0 0 100 50"><foreignObject class="body" x="5" y="10" width="30" height="20"><div>A</div></foreignObject></svg>',
    [50, 40],
    [30, 20, 20],
  ],
};

async function expectOutline([markup, centre, [side, upward, aslant]], attributes = '') {
  const ends = Object.values(DIRECTIONS).map((direction) => [direction]);
  const graph = await show(star(ends), attributes, template(markup + mark(...centre), 'type="hub"'));
  expect(messages(graph)).to.equal('');
  const expected = {
    right: [side, 0],
    down: [0, upward],
    left: [-side, 0],
    up: [0, -upward],
    aslant: [aslant, aslant],
  };
  Object.keys(DIRECTIONS).forEach((name, index) => expectNear(startOf(graph, index), expected[name], name));
  await update(graph, { view: { x: 0, y: 0, zoom: 1 } });
  // The dot has no stroke, and Firefox's matrices, which `clientBox` uses, are wrong under a CSS zoom.
  const dot = nodeOf(graph, 'hub').querySelector('.mark').getBoundingClientRect();
  const { x, y } = graph.toGraphPoint(dot.x + dot.width / 2, dot.y + dot.height / 2);
  expectNear([x, y], [0, 0], 'the centre');
}

describe('outlines in nested SVG', () => {
  for (const [name, outline] of Object.entries(OUTLINES)) it(`follow ${name}`, () => expectOutline(outline));

  it('leave the styles that they measured as the template has them', async () => {
    const [markup] = OUTLINES['a CSS transform about its own centre'];
    const graph = await show(star([]), '', template(markup, 'type="hub"'));
    const { transformBox, transform } = nodeOf(graph, 'hub').querySelector('.body').style;
    expect([transformBox, transform]).to.eql(['fill-box', 'rotate(45deg)']);
  });

  for (const css of ['transform: translate(30px, 20px) scale(0.6)', 'zoom: 0.75']) {
    it(`are the same in an element with ${css}`, async () => {
      place(`<style>.altered { ${css} }</style>`);
      await expectOutline(OUTLINES['percentages of percentages'], 'class="altered"');
    });
  }
});

/** Each lies in a 200 by 100 body, and is given with its place in that. */
const ANCHORS = {
  'at a percentage': ['<circle class="anchor" name="it" cx="100%" cy="25%" r="3"/>', [200, 25]],
  'with no size': ['<circle class="anchor" name="it" cx="40" cy="100%" r="0"/>', [40, 100]],
  'with no paint': [
    '<rect class="anchor" name="it" x="190" y="60" width="20" height="10" fill="none"/>',
    [200, 65],
  ],
  'that is invisible': ['<circle class="anchor" name="it" cx="30" r="3" visibility="hidden"/>', [30, 0]],
  'in a nested <svg> at a percentage': [
    '<g transform="translate(-20 0)"><svg x="100%" y="50%" width="20" height="40" viewBox="0 0 1 2"><circle class="anchor" name="it" cx="1" cy="1" r="0.1"/></svg></g>',
    [200, 70],
  ],
  'that is a nested <svg>': [
    '<svg class="anchor" name="it" x="25%" y="90" width="20" height="20" viewBox="0 0 2 2"><rect width="2" height="2"/></svg>',
    [60, 100],
  ],
  'that is a turned group': [
    '<g class="anchor" name="it" transform="translate(0 30) rotate(90)"><rect x="10" y="-4" width="8" height="8" stroke="red" stroke-width="6"/></g>',
    [0, 44],
  ],
  'that is a <use>': [
    '<defs><circle id="port" cx="5" r="4"/></defs><use class="anchor" name="it" href="#port" x="75%" y="100"/>',
    [155, 100],
  ],
  'that CSS places': [
    '<circle class="anchor" name="it" r="3" style="cx: calc(100% - 30px); cy: 100%"/>',
    [170, 100],
  ],
};

describe('anchors in nested SVG', () => {
  for (const [name, [markup, [x, y]]] of Object.entries(ANCHORS)) {
    it(`take a link on one ${name}`, async () => {
      const source = `<svg x="7" y="9" width="200" height="100"><rect class="body" width="100%" height="100%"/>${markup}</svg>`;
      const graph = await show(star([[DIRECTIONS.right, 'it']]), '', template(source, 'type="hub"'));
      expect(messages(graph)).to.equal('');
      expectNear(startOf(graph, 0), [x - 100, y - 50], 'the start');
    });
  }
});

/** Each lies in a container's 300 by 200 body, and is given with the corner of the room for children. */
const AREAS = {
  'a background with calc()': [
    '<rect class="components-background" x="10" y="50" style="width: calc(100% - 20px); height: calc(100% - 60px)"/>',
    [10, 50],
  ],
  'a background in a viewBox': [
    '<svg x="10%" y="20%" width="240" height="140" viewBox="0 0 24 14"><rect class="components-background" x="1" y="1" width="22" height="12"/></svg>',
    [40, 50],
  ],
  'a background that is a nested <svg>': [
    '<svg class="components-background" x="20" y="25%" width="260" height="140"><rect width="100%" height="100%"/></svg>',
    [20, 50],
  ],
  'an empty group': ['<g class="components" transform="translate(12 44)"></g>', [12, 44]],
  'an empty group in a nested <svg>': [
    '<svg x="10%" y="20" width="200" height="100" viewBox="0 0 100 50"><g class="components" transform="translate(5 15)"></g></svg>',
    [40, 50],
  ],
  'an empty nested <svg>': ['<svg class="components" x="5%" y="60"></svg>', [15, 60]],
};
const CHILD = template('<rect class="body" width="60" height="30"/>');

describe('containers in nested SVG', () => {
  for (const [name, [markup, [x, y]]] of Object.entries(AREAS)) {
    it(`put a child in the corner of ${name}`, async () => {
      const source = `<svg x="7" y="9" width="{{ drawOption.width }}" height="{{ drawOption.height }}"><rect class="body" width="100%" height="100%"/>${markup}</svg>`;
      const nodes = [
        { id: 'P', type: 'box' },
        { id: 'a', parent: 'P' },
      ];
      const box = template(source, 'type="box" container width="300" height="200" margin="8"');
      const graph = await show({ nodes }, '', box + CHILD);
      expect(messages(graph)).to.equal('');
      const { P, a } = positions(graph);
      expectNear(
        graphBox(graph, nodeOf(graph, 'P').querySelector('.body')),
        [P.x - 150, P.y - 100, 300, 200],
        'the body',
      );
      expectNear([a.x - 30 - (P.x - 150), a.y - 15 - (P.y - 100)], [x + 8, y + 8], "the child's corner");
    });
  }
});

describe('real Leto models, measured', () => {
  const base = (plugin) =>
    `template-base="/shared/leto/${plugin}/models" icon-base="/shared/leto/terrator/icons"`;

  for (const [plugin, model, width, height] of [
    ['terrator', 'DefaultModel', 96, 80],
    ['terrator', 'DefaultContainer', 186, 160],
    ['githubator', 'job', 140, 200],
  ]) {
    itWithSharedData(`${model} has its four anchors on its sides`, async () => {
      const { right, down, left, up } = DIRECTIONS;
      const ends = [
        [right, 'right'],
        [down, 'bottom'],
        [left, 'left'],
        [up, 'top'],
      ];
      const graph = await show(star(ends, { type: model }), base(plugin));
      // The models draw the left and the top one 1 px inside.
      const expected = [
        [width / 2, 0],
        [0, height / 2],
        [1 - width / 2, 0],
        [0, 1 - height / 2],
      ];
      ends.forEach(([, name], index) => expectNear(startOf(graph, index), expected[index], name));
    });
  }

  itWithSharedData('DefaultContainer grows around a child, by the insets of its calc()', async () => {
    const nodes = [
      { id: 'P', type: 'DefaultContainer', definition: { margin: 10 } },
      { id: 'a', parent: 'P', type: 'wide' },
    ];
    const wide = template('<rect class="body" width="300" height="120"/>', 'type="wide"');
    const graph = await show({ nodes }, base('terrator'), wide);
    const [left, top, ...size] = graphBox(graph, nodeOf(graph, 'P').querySelector('.background'));
    expectNear(size, [6 + 10 + 300 + 10 + 6, 80 + 10 + 120 + 10 + 6], 'the size');
    expectNear(
      graphBox(graph, nodeOf(graph, 'P').querySelector('.components-background')),
      [left + 6, top + 80, 320, 140],
      'the room',
    );
    expectNear(
      graphBox(graph, nodeOf(graph, 'a').querySelector('.body')),
      [left + 16, top + 90, 300, 120],
      'the child',
    );
  });
});

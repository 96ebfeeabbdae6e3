import { communityGraph } from '../bench/graphs.js';
import {
  codes,
  expect,
  graphOf,
  itWithSharedData,
  once,
  pairOf,
  parts,
  place,
  show,
  template,
  update,
} from '../support/element.js';
import { mock, pixelsOf, release, screenshot } from '../support/input.js';

const parse = (text) => new DOMParser().parseFromString(text, 'image/svg+xml');
const urlOf = (file) =>
  URL.createObjectURL(file instanceof Blob ? file : new Blob([file], { type: 'image/svg+xml' }));

/** An image is a document of its own, which none of the page's styles or files reach. */
async function expectLikeElement(graph, file) {
  const [shown, exported] = [await screenshot(), await pixelsOf(urlOf(file))];
  expect([exported.width, exported.height]).to.eql([760, 480]);
  const ground = shown.at({ x: 1, y: 1 });
  const differ = (a, b) => a.some((channel, index) => Math.abs(channel - b[index]) > 90);
  let [ink, wrong] = [0, 0];
  for (let x = 0; x < 760; x++) {
    for (let y = 0; y < 480; y++) {
      ink += differ(shown.at({ x, y }), ground);
      wrong += differ(shown.at({ x, y }), exported.at({ x, y }));
    }
  }
  expect(ink).to.be.above(500);
  expect(wrong / ink).to.be.below(0.05);
}

describe('export', () => {
  it('looks like the element, with variables, parts, sheets, defs and images resolved', async () => {
    place(
      '<style>graph-view { --graph-link-color: #c00; --brand: #0a0 } graph-view::part(type-x) { fill: #00c }</style>',
    );
    const image = await mock('dot.svg', {
      held: true,
      type: 'image/svg+xml',
      body: '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><rect width="1" height="1" fill="#c0c"/></svg>',
    });
    const data = graphOf('a-b b-c c-d d-a a-a', {
      a: { type: 'x', radius: 20, cluster: 'k' },
      b: { color: 'var(--brand)', radius: 20 },
      c: { image },
      d: { type: 'card' },
    });
    data.links[0].label = 'a <label> & more';
    const children =
      template(
        '<svg width="90" height="40"><rect class="body" style="width: calc(100% - 10px)" height="40" fill="url(#shade)"/><text y="25">{{ label }}</text></svg>',
        'type="card"',
      ) +
      template(
        '<linearGradient id="shade"><stop stop-color="#f80"/><stop offset="1" stop-color="#08f"/></linearGradient>',
        'kind="defs"',
      ) +
      template('.card text { font-size: 24px; fill: #fff }', 'kind="style"');
    const graph = await show(data, 'directed theme="dark" link-width="3"', children);
    const loaded = once(parts(graph, 'node-image')[0], 'load');
    await release(image);
    await loaded;
    await graph.whenSettled();
    const text = await graph.toSVG();
    await expectLikeElement(graph, text);
    await expectLikeElement(graph, await graph.toPNG({ scale: 1 }));
    expect(text).not.to.match(/var\(|\/mock\//);
    expect([...parse(text).querySelectorAll('text')].map((each) => each.textContent)).to.include(
      'a <label> & more',
    );
    expect(graph.problems).to.eql([]);
  });

  itWithSharedData('looks like the element for real Leto models', async () => {
    const model = (name, parent) => ({ parent, definition: { model: name, icon: 'variable' } });
    const data = graphOf('a-b c', {
      a: model('DefaultModel'),
      b: model('DefaultModel', 'c'),
      c: model('DefaultContainer'),
    });
    const graph = await show(
      data,
      'template-base="/shared/leto/terrator/models" icon-base="/shared/leto/terrator/icons"',
    );
    await expectLikeElement(graph, await graph.toSVG());
  });

  it('holds the whole graph as vectors, whatever is on screen or on the canvas', async () => {
    const graph = await show(communityGraph(1200), 'controls');
    await update(graph, { view: { zoom: 0.8 } });
    const file = parse(await graph.toSVG());
    expect(
      ['[part~=node]', '[part~=link]', 'image, button, canvas'].map(
        (selector) => file.querySelectorAll(selector).length,
      ),
    ).to.eql([1200, 2400, 0]);
    const svg = place().appendChild(document.importNode(file.documentElement, true));
    const [frame, drawn] = [svg, svg.querySelector('[data-layer=items]')].map((element) =>
      element.getBoundingClientRect(),
    );
    expect(
      Math.min(
        drawn.left - frame.left,
        drawn.top - frame.top,
        frame.right - drawn.right,
        frame.bottom - drawn.bottom,
      ),
    ).to.be.at.least(0);
  });

  it('has the legend if it is asked for', async () => {
    const graph = await show(pairOf({}, { group: 'North' }, { group: 'South' }));
    expect(await graph.toSVG()).not.to.include('North');
    expect(await graph.toSVG({ legend: true })).to.include('North (1)');
    await update(graph, { legend: true });
    expect(await graph.toSVG()).to.include('South (1)');
  });

  it('scales a PNG, and refuses a scale that is none', async () => {
    const graph = await show(pairOf());
    const png = await graph.toPNG({ scale: 3 });
    expect([png.type, (await pixelsOf(urlOf(png))).width]).to.eql(['image/png', 2280]);
    expect((await graph.toPNG({ scale: -1 }).catch((error) => error)).message).to.include('scale must be');
  });

  it('reports an image that cannot be embedded, and goes on', async () => {
    const graph = await show(
      pairOf(),
      '',
      template('<rect width="9" height="9"/><image href="/mock/missing.png" width="9" height="9"/>'),
    );
    expect(parse(await graph.toSVG()).querySelectorAll('[part~=node]')).to.have.length(2);
    expect(codes(graph)).to.eql(['image-not-embedded']);
  });
});

import {
  along,
  centreOf,
  codes,
  expect,
  graphOf,
  nodeOf,
  onScreen,
  overlapping,
  pairOf,
  partOf,
  parts,
  place,
  positions,
  record,
  show,
  template,
  update,
} from '../support/element.js';
import { click, drag, nextFrame, page, pixelsOf, plus, press, wheel } from '../support/input.js';

const within = (graph, selector, id = 'a') => nodeOf(graph, id).querySelector(selector);
const boxOf = (element) => element.getBoundingClientRect();
const linkStart = (graph) => along(parts(graph, 'link-path')[0], 0);
const card = (content, style = '') => `<div class="card" style="background: #cde; ${style}">${content}</div>`;
const slotted = (content, style = '') =>
  `<div slot="node:a" style="padding: 12px; ${style}">${content}</div>`;

function expectLinkAtEdge(graph, element) {
  expect(linkStart(graph).x).to.be.closeTo(boxOf(element).right, 2);
  expect(onScreen(graph, 'a').y).to.be.closeTo(centreOf(element).y, 1);
}

describe('an HTML card', () => {
  it('is as large as its wrapped content, and its links end on its border', async () => {
    const tags =
      '<div style="display: flex; flex-wrap: wrap">{% for tag in tags %}<i style="width: 50px; height: 20px"></i>{% endfor %}</div>';
    const graph = await show(
      pairOf({}, { tags: [1, 2, 3, 4, 5] }, { tags: [1] }),
      '',
      template(card(tags, 'width: 110px')),
    );
    expect(['a', 'b'].map((id) => within(graph, '.card', id).offsetHeight)).to.eql([60, 20]);
    expectLinkAtEdge(graph, within(graph, '.card'));
    expect(graph.problems).to.eql([]);
  });

  it('has a body and anchors', async () => {
    const content = `<div class="body" style="width: 80px; height: 60px; position: relative">
      <i class="anchor" name="out" style="position: absolute; right: -4px; top: 0; width: 8px; height: 8px"></i></div><p>below</p>`;
    const graph = await show(pairOf({ sourceAnchor: 'out' }), '', template(card(content)));
    const anchor = centreOf(within(graph, '.anchor'));
    expect(linkStart(graph).x).to.be.closeTo(anchor.x, 5);
    expect(linkStart(graph).y).to.be.closeTo(anchor.y, 2);
    expect(onScreen(graph, 'a').y).to.be.closeTo(centreOf(within(graph, '.body')).y, 1);
  });

  it('holds controls, and its button acts for the pointer and the keyboard', async () => {
    const controls = `<progress value="0.3"></progress><meter value="0.6"></meter>
      <details><summary>More</summary><p style="height: 50px">text</p></details><button data-action="go">Go</button>`;
    const graph = await show(pairOf(), '', template(card(controls, 'width: 170px')));
    expect([within(graph, 'progress').value, within(graph, 'meter').value, graph.problems]).to.eql([
      0.3,
      0.6,
      [],
    ]);
    expect(getComputedStyle(within(graph, 'progress')).position).to.equal('static');
    const actions = [];
    graph.addEventListener('graph-action', ({ detail }) => actions.push(`${detail.action} ${detail.id}`));
    await click(centreOf(within(graph, 'button')));
    within(graph, 'button', 'b').focus();
    await press('Enter');
    expect(actions).to.eql(['go a', 'go b']);
    await click(centreOf(within(graph, 'summary')));
    await graph.whenSettled();
    expect(within(graph, 'details').open).to.equal(true);
    expectLinkAtEdge(graph, within(graph, '.card'));
  });

  it('is selected, dragged and reached by the keyboard', async () => {
    const graph = await show(pairOf(), '', template(card('{{ label }}', 'padding: 20px')));
    await click(onScreen(graph, 'a'));
    await graph.whenSettled();
    expect(graph.selection.nodes).to.eql(['a']);
    expect(partOf(nodeOf(graph, 'a'), 'node-ring')).to.exist;
    await press('ArrowRight', 'Enter');
    expect(graph.selection.nodes).to.eql(['b']);
    const to = plus(onScreen(graph, 'a'), 30, 60);
    await drag(onScreen(graph, 'a'), to);
    await graph.whenSettled();
    expect(centreOf(within(graph, '.card')).y).to.be.closeTo(to.y, 2);
  });

  it('holds children in its components', async () => {
    const holder = card(
      '<h3>{{ label }}</h3><div class="components" style="flex: 1; margin: 8px"></div>',
      'display: flex; flex-direction: column',
    );
    const graph = await show(
      graphOf('a b-c', { a: { type: 'zone' }, b: { parent: 'a' }, c: { parent: 'a' } }),
      '',
      template(holder, 'type="zone"') + template(card('{{ label }}', 'width: 90px; height: 40px')),
    );
    const area = boxOf(within(graph, '.components'));
    for (const id of 'bc') {
      const { left, top, right, bottom } = boxOf(within(graph, '.card', id));
      expect(
        Math.min(left - area.left, top - area.top, area.right - right, area.bottom - bottom),
      ).to.be.above(-1);
    }
  });

  it('gives way to another at its zoom level', async () => {
    const graph = await show(
      pairOf(),
      '',
      template(card('far'), 'max-zoom="1.5"') + template(card('from close by'), 'min-zoom="1.5"'),
    );
    expect(nodeOf(graph, 'a').textContent).to.equal('far');
    await update(graph, { view: { x: 100, y: 0, zoom: 2 } });
    expect(nodeOf(graph, 'a').textContent).to.equal('from close by');
    expectLinkAtEdge(graph, within(graph, '.card'));
  });
});

describe('a node that changes its size', () => {
  for (const [kind, source] of Object.entries({
    HTML: card(
      'x',
      'width: 80px; height: {{ 260 if isSelected else 30 }}px; padding: 0 {{ 90 if isSelected else 0 }}px',
    ),
    SVG: '<rect class="card body" width="{{ 260 if isSelected else 80 }}" height="{{ 260 if isSelected else 30 }}"/>',
  })) {
    it(`has its neighbours make room when it grows on isSelected, in ${kind}`, async () => {
      const graph = await show(graphOf('a-b a-c a-d a-e'), '', template(source));
      await update(graph, { selection: { nodes: ['a'] } });
      const cards = [...graph.shadowRoot.querySelectorAll('.card')];
      expect(boxOf(within(graph, '.card')).height).to.be.closeTo(260 * graph.view.zoom, 3);
      expect(overlapping(cards)).to.eql([]);
    });
  }

  it('is followed by its links when the page changes its content, with no update', async () => {
    const graph = await show(pairOf(), '', slotted('<p style="width: 30px">x</p>'));
    for (const width of [200, 60]) {
      graph.querySelector('p').style.width = `${width}px`;
      for (let frame = 0; frame < 30; frame++) await nextFrame();
      expectLinkAtEdge(graph, graph.firstChild);
    }
  });
});

describe('a slotted node', () => {
  it("is the page's own element, with its styles and listeners, and wins over a template", async () => {
    place('<style>.mine { width: 140px }</style>');
    const graph = await show(
      pairOf(),
      '',
      slotted('<div class="mine"><button>Go</button></div>') + template(card('other')),
    );
    expect(graph.firstChild.offsetWidth).to.equal(164);
    expectLinkAtEdge(graph, graph.firstChild);
    expect(['a', 'b'].map((id) => !!within(graph, '.card', id))).to.eql([false, true]);
    let clicks = 0;
    graph.querySelector('button').addEventListener('click', () => clicks++);
    await click(centreOf(graph.querySelector('button')));
    expect(clicks).to.equal(1);
  });

  it('is placed by a template with a slot', async () => {
    const graph = await show(
      pairOf(),
      '',
      slotted('mine') + template(card('<h3>{{ label }}</h3><slot></slot>')),
    );
    expect(boxOf(graph.firstChild).top).to.be.above(boxOf(within(graph, 'h3')).bottom - 1);
    expect(boxOf(graph.firstChild).bottom).to.be.closeTo(boxOf(within(graph, '.card')).bottom, 1);
  });

  it('comes and goes with its child', async () => {
    const graph = await show(pairOf());
    graph.insertAdjacentHTML('beforeend', slotted('late'));
    await graph.whenSettled();
    expectLinkAtEdge(graph, graph.firstChild);
    graph.firstChild.slot = 'node:b';
    await graph.whenSettled();
    expect(['a', 'b'].map((id) => !!partOf(nodeOf(graph, id), 'node-shape'))).to.eql([true, false]);
  });
});

describe('controls in a node', () => {
  it('get their own keys', async () => {
    const graph = await show(pairOf(), 'editable', slotted('<input size="6">'));
    await update(graph, { selection: { nodes: ['a'] } });
    const [input, before] = [graph.querySelector('input'), graph.view];
    await click(centreOf(input));
    await page('keyboard.type', 'a +0x');
    await press('Backspace', 'ArrowLeft', 'Delete');
    await graph.whenSettled();
    expect([input.value, graph.toJSON().nodes.length, graph.view]).to.eql(['a +', 2, before]);
  });

  it('get their own pointer', async () => {
    const graph = await show(
      pairOf(),
      '',
      slotted('<input type="range" value="50"><p data-no-drag>Some text</p>'),
    );
    const [before, slider] = [[positions(graph), graph.view], graph.querySelector('input')];
    for (const element of [slider, graph.querySelector('p')])
      await drag(centreOf(element), plus(centreOf(element), 40, 0));
    await graph.whenSettled();
    expect(Number(slider.value)).to.be.above(70);
    expect([positions(graph), graph.view]).to.eql(before);
  });

  it('get their own wheel', async () => {
    const graph = await show(
      pairOf(),
      '',
      slotted('<p style="height: 900px">Long</p>', 'height: 60px; overflow: auto'),
    );
    await click(onScreen(graph, 'b'));
    const changes = record(graph, 'graph-viewchange');
    await wheel(centreOf(graph.firstChild), 120);
    for (let frame = 0; frame < 60 && graph.firstChild.scrollTop === 0; frame++) await nextFrame();
    expect(graph.firstChild.scrollTop).to.be.above(0);
    expect(changes).to.eql([]);
  });
});

describe('an export', () => {
  it('shows HTML and slotted nodes as the page does', async () => {
    place(
      '<style>.mine { width: 80px; height: 60px } .mine::before { content: ""; display: block; height: 100%; background: #00f }</style>',
    );
    const own =
      '<style>.card { display: grid; width: 80px; height: 60px } .card i { background: #f00 }</style><div class="card"><i></i></div>';
    const graph = await show(pairOf(), '', '<div slot="node:a" class="mine"></div>' + template(own));
    const picture = await pixelsOf(URL.createObjectURL(await graph.toPNG({ scale: 1 })));
    const corner = boxOf(graph);
    const at = (id) => picture.at(plus(onScreen(graph, id), 30 - corner.left, 20 - corner.top));
    expect([at('a'), at('b')]).to.eql([
      [0, 0, 255],
      [255, 0, 0],
    ]);
    expect(codes(graph)).to.eql([]);
  });

  it('holds what was typed, but no password and no script', async () => {
    const graph = await show(
      pairOf(),
      '',
      slotted('<input><input type="password"><b onclick="secret()">x</b>'),
    );
    const [name, password] = graph.querySelectorAll('input');
    [name.value, password.value] = ['typed', 'secret'];
    expect(await graph.toSVG())
      .to.include('typed')
      .and.not.include('secret');
  });
});

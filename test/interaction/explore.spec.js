import {
  along,
  centreOf,
  distance,
  expect,
  expectInside,
  graphOf,
  linkOf,
  messages,
  nodeOf,
  onScreen,
  once,
  pairOf,
  partOf,
  parts,
  positions,
  show,
  template,
  update,
} from '../support/element.js';
import {
  allowMotion,
  click,
  doubleClick,
  drag,
  moveTo,
  nextFrame,
  plus,
  press,
  touch,
  withKey,
} from '../support/input.js';

const CHAIN = 'a-b b-c c-d d-e f';
const idsOf = (graph, part) =>
  parts(graph, part)
    .map((group) => group.dataset.id)
    .sort()
    .join(' ');
const tooltipOf = (graph) => graph.shadowRoot.querySelector('[part=tooltip]:popover-open');

async function hover(graph, at) {
  await moveTo(at);
  await graph.whenSettled();
}

describe('hover and selection', () => {
  it("dim all but a hovered node's neighbours", async () => {
    await allowMotion();
    const graph = await show(graphOf(CHAIN));
    await hover(graph, onScreen(graph, 'b'));
    expect([idsOf(graph, 'hovered'), idsOf(graph, 'dimmed')]).to.eql(['b', 'c->d d d->e e f']);
    await Promise.all(
      nodeOf(graph, 'f')
        .getAnimations()
        .map(({ finished }) => finished),
    );
    expect(getComputedStyle(nodeOf(graph, 'f')).opacity).to.equal('0.2');
    await hover(graph, { x: 2, y: 2 });
    expect(idsOf(graph, 'dimmed')).to.equal('');
  });

  it('select a box with Shift, and drag it together', async () => {
    await allowMotion();
    const graph = await show({ nodes: [...'abc'].map((id, i) => ({ id, x: i * 100, y: 0 })) });
    const { view } = graph;
    await withKey('Shift', () =>
      drag(plus(onScreen(graph, 'a'), -30, -30), plus(onScreen(graph, 'b'), 30, 40), () =>
        expect(parts(graph, 'selection-box')).to.have.length(1),
      ),
    );
    expect([graph.selection.nodes, graph.view, parts(graph, 'selection-box')]).to.eql([['a', 'b'], view, []]);
    await drag(onScreen(graph, 'a'), plus(onScreen(graph, 'a'), 0, 60));
    await graph.whenSettled();
    const { a, b, c } = positions(graph);
    expect([Math.round(a.y * view.zoom), b.y, c.y]).to.eql([60, a.y, 0]);
  });

  it('put a drag back on Escape', async () => {
    await allowMotion();
    const graph = await show(pairOf());
    const before = positions(graph);
    await drag(onScreen(graph, 'a'), { x: 300, y: 400 }, async () => {
      await press('Escape');
      await moveTo({ x: 320, y: 420 });
    });
    await graph.whenSettled();
    expect(positions(graph)).to.eql(before);
  });

  it('raise a selected link above the nodes that are not selected', async () => {
    const graph = await show(pairOf());
    const isAbove = (a, b) => !!(b.compareDocumentPosition(a) & Node.DOCUMENT_POSITION_FOLLOWING);
    expect(isAbove(linkOf(graph, 'l'), nodeOf(graph, 'b'))).to.equal(false);
    await update(graph, { selection: { nodes: ['a'], links: ['l'] } });
    expect([
      isAbove(linkOf(graph, 'l'), nodeOf(graph, 'b')),
      isAbove(linkOf(graph, 'l'), nodeOf(graph, 'a')),
    ]).to.eql([true, false]);
  });

  it('keep what the first click of a double click has done', async () => {
    const graph = await show(pairOf());
    await doubleClick(onScreen(graph, 'a'));
    await withKey('Shift', () => doubleClick(onScreen(graph, 'b')));
    expect(graph.selection.nodes).to.eql(['a', 'b']);
  });

  it('highlight the gly-selectable part of a template', async () => {
    const graph = await show(pairOf(), '', template('<circle class="gly-selectable" r="20"/>'));
    await update(graph, { selection: ['a'] });
    expect(['a', 'b'].map((id) => getComputedStyle(nodeOf(graph, id).querySelector('circle')).stroke)).to.eql(
      ['rgb(37, 99, 235)', 'none'],
    );
  });
});

describe('tooltips', () => {
  it('show text as text, on nodes and links', async () => {
    const graph = await show(pairOf({ tooltip: 'A link' }, { hoverText: '<b>plain</b>' }));
    await hover(graph, onScreen(graph, 'a'));
    expect(tooltipOf(graph).textContent).to.equal('<b>plain</b>');
    await hover(graph, along(parts(graph, 'link-path')[0], 0.5));
    expect(tooltipOf(graph).textContent).to.equal('A link');
    await hover(graph, onScreen(graph, 'b'));
    expect(tooltipOf(graph)).to.equal(null);
  });

  it("sanitise a popup's content, and keep its title as text", async () => {
    const content =
      '<p class="frame" onclick="window.ran=1">Hi <b>there</b></p><script>window.ran=1</script><style>*{display:none}</style><iframe></iframe><a href="javascript:1">x</a>';
    const graph = await show(pairOf({}, { popup: { title: '<i>T</i>', content } }));
    await hover(graph, onScreen(graph, 'a'));
    expect(tooltipOf(graph).innerHTML).to.equal(
      '<strong>&lt;i&gt;T&lt;/i&gt;</strong><p>Hi <b>there</b></p><a tabindex="-1">x</a>',
    );
  });

  it('come from a template, with its data escaped', async () => {
    const graph = await show(
      pairOf({}, { note: '<u>' }),
      '',
      '<graph-template kind="tooltip"><template><b>{{ label }}</b><br>{{ note }}</template></graph-template>',
    );
    await hover(graph, onScreen(graph, 'a'));
    expect([tooltipOf(graph).innerHTML, messages(graph)]).to.eql(['<b>a</b><br>&lt;u&gt;', '']);
  });

  it('stay inside the viewport', async () => {
    const tooltip = 'Many words '.repeat(30);
    const graph = await show(
      {
        nodes: [
          { id: 'a', x: -370, y: -230, tooltip },
          { id: 'b', x: 370, y: 230, tooltip },
        ],
      },
      '',
      '',
      { view: { x: 0, y: 0, zoom: 1 } },
    );
    for (const id of 'ab') {
      await hover(graph, onScreen(graph, id));
      const { left, top, right, bottom } = tooltipOf(graph).getBoundingClientRect();
      expect(Math.min(left, top, innerWidth - right, innerHeight - bottom)).to.be.at.least(0);
      expect(onScreen(graph, id).y).not.to.be.within(top, bottom);
    }
  });

  it('show on keyboard focus until Escape, and on a long press', async () => {
    const graph = await show(pairOf({}, { tooltip: 'First' }, { tooltip: 'Second' }));
    graph.shadowRoot.querySelector('[tabindex="0"]').focus();
    await press('Home');
    await graph.whenSettled();
    expect(tooltipOf(graph).textContent).to.equal('First');
    await press('Escape');
    expect(tooltipOf(graph)).to.equal(null);
    await touch('touchStart', [onScreen(graph, 'b')]);
    while (!tooltipOf(graph)) await nextFrame();
    await touch('touchEnd', []);
    await graph.whenSettled();
    expect(tooltipOf(graph).textContent).to.equal('Second');
  });
});

describe('a node with href', () => {
  afterEach(() => history.replaceState(null, '', location.pathname + location.search));

  it('is a real link that a click and Enter follow, and a drag does not', async () => {
    const graph = await show(pairOf({}, { href: '#first' }, { navUrl: '#second' }));
    expect(partOf(nodeOf(graph, 'a'), 'node-shape').closest('a').href.baseVal).to.equal('#first');
    await drag(onScreen(graph, 'a'), plus(onScreen(graph, 'a'), 30, 0));
    await graph.whenSettled();
    expect(location.hash).to.equal('');
    await click(onScreen(graph, 'a'));
    expect(location.hash).to.equal('#first');
    const followed = once(window, 'hashchange');
    graph.shadowRoot.querySelector('[tabindex="0"]').focus();
    await press('End', 'Enter');
    await followed;
    expect(location.hash).to.equal('#second');
  });

  it('is not followed where the click is cancelled', async () => {
    const graph = await show(pairOf({}, { href: '#first' }));
    graph.addEventListener('graph-click', (event) => event.preventDefault());
    await click(onScreen(graph, 'a'));
    expect(location.hash).to.equal('');
  });
});

describe('filters', () => {
  it('hide items, which return where they were and stay in toJSON()', async () => {
    const data = graphOf(CHAIN, { a: { on: true }, b: { on: true }, c: { on: 1 }, f: { on: 'yes' } });
    const graph = await show(data);
    const [before, view] = [positions(graph), graph.view];
    await update(graph, { nodeFilter: '{{ on }}' });
    expect([idsOf(graph, 'node'), idsOf(graph, 'link')]).to.eql(['a b c f', 'a->b b->c']);
    await update(graph, { linkFilter: (link) => link.source !== 'a' });
    expect([idsOf(graph, 'node'), idsOf(graph, 'link')]).to.eql(['a b c f', 'b->c']);
    await update(graph, { hideUnlinked: true });
    expect([idsOf(graph, 'node'), graph.toJSON().links.length]).to.eql(['b c', 4]);
    await update(graph, { nodeFilter: null, linkFilter: null, hideUnlinked: false });
    expect([idsOf(graph, 'node'), positions(graph), graph.view]).to.eql(['a b c d e f', before, view]);
  });

  it('give a place to a node that has been hidden from the start', async () => {
    const graph = await show(graphOf(CHAIN), `node-filter="{{ id != 'e' }}"`);
    const before = positions(graph);
    await update(graph, { nodeFilter: null });
    expect(positions(graph).a).to.eql(before.a);
    expectInside(graph);
    expect(parts(graph, 'node')).to.have.length(6);
  });

  it('keep an item for which they fail, with a problem', async () => {
    const graph = await show(graphOf('a-b'), 'node-filter="{{ nothing() }}"');
    expect([idsOf(graph, 'node'), messages(graph)]).to.satisfy(
      ([ids, text]) => ids === 'a b' && text.includes('attribute node-filter'),
    );
  });

  it('isolate a node, with a visible way back', async () => {
    const graph = await show(graphOf(CHAIN));
    await update(graph, { view: { x: 5, y: 5, zoom: 0.8 } });
    const before = positions(graph);
    graph.isolate('b');
    await graph.whenSettled();
    expect(idsOf(graph, 'node')).to.equal('a b c');
    graph.isolate('a', 3);
    await graph.whenSettled();
    expect([idsOf(graph, 'node'), parts(graph, 'isolation')[0].innerText]).to.eql([
      'a b c d',
      'Around a\nShow all',
    ]);
    expectInside(graph);
    expect(() => graph.isolate('ghost')).to.throw('"ghost"');
    await click(centreOf(parts(graph, 'isolation')[0].querySelector('button')));
    await graph.whenSettled();
    expect([idsOf(graph, 'node'), positions(graph), graph.view, parts(graph, 'isolation')]).to.eql([
      'a b c d e f',
      before,
      { x: 5, y: 5, zoom: 0.8 },
      [],
    ]);
  });
});

describe('getLayer', () => {
  it('gives a group that moves with the graph, under or over the items', async () => {
    const graph = await show(pairOf());
    const mark = graph
      .getLayer('notes')
      .appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'circle'));
    for (const [name, value] of Object.entries({ cx: 150, r: 3 })) mark.setAttribute(name, value);
    await update(graph, { view: { x: 100, y: 30, zoom: 2 } });
    expect(distance(centreOf(mark), onScreen(graph, 'b'))).to.be.below(0.1);
    expect(graph.getLayer('notes')).to.equal(mark.parentNode);
    expect(
      [mark, graph.getLayer('background')].map((each) => nodeOf(graph, 'a').compareDocumentPosition(each)),
    ).to.eql([Node.DOCUMENT_POSITION_FOLLOWING, Node.DOCUMENT_POSITION_PRECEDING]);
  });
});

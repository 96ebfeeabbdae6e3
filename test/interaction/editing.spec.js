import {
  along,
  centreOf,
  distance,
  expect,
  linkOf,
  nodeOf,
  onScreen,
  partOf,
  parts,
  positions,
  record,
  show,
  template,
  update,
} from '../support/element.js';
import {
  click,
  doubleClick,
  drag,
  moveTo,
  page,
  plus,
  press,
  swipe,
  touch,
  withKey,
} from '../support/input.js';

const DATA = {
  nodes: [
    { id: 'a', x: -250, y: -60, radius: 14 },
    { id: 'b', x: -250, y: 90, radius: 14 },
    { id: 'c', x: -100, y: 90, radius: 14 },
    { id: 'P', container: true, x: 180, y: 0, width: 200, height: 200 },
    { id: 'd', parent: 'P', x: 140, y: 0, radius: 14 },
  ],
  links: [{ id: 'l', source: 'a', target: 'b' }],
};
const ANCHORED = template(
  `<g class="canBeHidden"><rect class="body" width="{{ drawOption.width or 80 }}" height="{{ drawOption.height or 50 }}" fill="#ddd"/></g>
  <circle class="anchor" name="out" cx="{{ drawOption.width or 80 }}" cy="25" r="4"/><circle class="anchor" name="in" cy="25" r="4"/>
  <rect class="resize-button" x="{{ (drawOption.width or 80) - 10 }}" y="{{ (drawOption.height or 50) - 10 }}" width="10" height="10"/>`,
  'type="card"',
);
const CARDS = {
  ...DATA,
  nodes: DATA.nodes.map((node) => ('abc'.includes(node.id) ? { ...node, type: 'card' } : node)),
};

const edit = (data = DATA, children = '', properties = {}) =>
  show(data, 'editable', children, { view: { x: 0, y: 0, zoom: 1 }, ...properties });
const nodeData = (graph, id) => graph.toJSON().nodes.find((node) => node.id === id);
const ends = (graph) =>
  graph
    .toJSON()
    .links.map(({ source, target }) => source + target)
    .join(' ');
const handle = (graph, name) => centreOf(parts(graph, `handle-${name}`)[0]);
const within = (graph, id, selector) => centreOf(nodeOf(graph, id).querySelector(selector));
const barButton = (graph, label) => centreOf(graph.shadowRoot.querySelector(`button[aria-label=${label}]`));

/** Runs each step, and waits for the picture after it. */
async function does(graph, ...steps) {
  for (const step of steps) {
    await (typeof step === 'string' ? press(step) : step());
    await graph.whenSettled();
  }
}

describe('editing by mouse', () => {
  it('draws a link from a handle, with a preview', async () => {
    const graph = await edit();
    const log = record(graph, 'graph-change');
    await does(graph, () => moveTo(onScreen(graph, 'a')));
    await does(graph, () =>
      drag(handle(graph, 'link'), onScreen(graph, 'd'), async () => {
        await graph.whenSettled();
        expect(distance(along(parts(graph, 'link-preview')[0], 1), onScreen(graph, 'd'))).to.be.below(1.5);
        expect(parts(graph, 'target').map((group) => group.dataset.id)).to.eql(['d']);
      }),
    );
    expect([ends(graph), log.map(({ action }) => action), parts(graph, 'link-preview')]).to.eql([
      'ab ad',
      ['link'],
      [],
    ]);
  });

  it('draws a link between anchors, where canLink allows it, and dims the other targets', async () => {
    const graph = await edit(CARDS, ANCHORED, { canLink: (_, target) => target.id !== 'b' });
    const from = within(graph, 'a', '[name=out]');
    await does(graph, () =>
      drag(from, onScreen(graph, 'b'), async () => {
        await graph.whenSettled();
        expect([...'abc'].map((id) => !!nodeOf(graph, id).querySelector('.canBeHidden.hide'))).to.eql([
          false,
          true,
          false,
        ]);
      }),
    );
    expect([ends(graph), graph.shadowRoot.querySelector('.hide')]).to.eql(['ab', null]);
    await does(graph, () => drag(from, within(graph, 'c', '[name=in]')));
    expect(graph.toJSON().links[1]).to.include({
      source: 'a',
      target: 'c',
      sourceAnchor: 'out',
      targetAnchor: 'in',
    });
  });

  it("reconnects a link's end", async () => {
    const graph = await edit();
    await does(
      graph,
      () => click(along(partOf(linkOf(graph, 'l'), 'link-path'), 0.5)),
      () => drag(handle(graph, 'target'), onScreen(graph, 'c')),
    );
    expect([ends(graph), graph.selection.links]).to.eql(['ac', ['l']]);
    await does(graph, () => drag(handle(graph, 'source'), { x: 380, y: 460 }));
    expect(ends(graph)).to.equal('ac');
  });

  it('drops a node into a container and out of it, where canContain allows it', async () => {
    const graph = await edit(DATA, '', { canContain: (_, child) => child.id !== 'b' });
    const spot = graph.toClientPoint(230, 40);
    await does(graph, () =>
      drag(
        onScreen(graph, 'b'),
        spot,
        async () => (
          await graph.whenSettled(),
          expect(nodeOf(graph, 'P').part.contains('dimmed')).to.equal(true)
        ),
      ),
    );
    expect(nodeData(graph, 'b')).to.eql(DATA.nodes[1]);
    await does(
      graph,
      () => drag(onScreen(graph, 'c'), spot),
      () => drag(onScreen(graph, 'd'), graph.toClientPoint(0, -150)),
    );
    expect(nodeData(graph, 'c')).to.include({ parent: 'P', x: 230, y: 40 });
    expect(nodeData(graph, 'd')).to.eql({ id: 'd', x: 0, y: -150, radius: 14 });
  });

  it('moves many nodes as one step, undone and redone by key', async () => {
    const graph = await edit(DATA, '', { selection: ['a', 'P'] });
    const before = positions(graph);
    await does(graph, () => drag(onScreen(graph, 'a'), plus(onScreen(graph, 'a'), 20, -30)));
    const after = positions(graph);
    expect([after.a, after.d, after.b]).to.eql([{ x: -230, y: -90 }, { x: 160, y: -30 }, before.b]);
    await does(graph, () => withKey('Control', () => press('z')));
    expect(positions(graph)).to.eql(before);
    await does(graph, () => withKey('Meta', () => withKey('Shift', () => press('z'))));
    expect(positions(graph)).to.eql(after);
  });

  it('resizes by a resize-button or a handle, but not past the children', async () => {
    const graph = await edit(CARDS, ANCHORED, { selection: ['P'] });
    await does(graph, () => drag(handle(graph, 'resize'), graph.toClientPoint(0, -200)));
    const { width, height, x, y } = nodeData(graph, 'P');
    expect([x - width / 2, y - height / 2, width < 110, height < 150, x + width / 2 > 154]).to.eql([
      80,
      -100,
      true,
      true,
      true,
    ]);
    expect(positions(graph).d).to.eql({ x: 140, y: 0 });
    const grip = within(graph, 'a', '.resize-button');
    await does(graph, () => drag(grip, plus(grip, 40, 20)));
    expect(nodeData(graph, 'a')).to.include({ width: 120, height: 70, x: -230, y: -50 });
  });

  it('renames in place, and deletes the selection', async () => {
    const graph = await edit();
    await does(
      graph,
      () => doubleClick(onScreen(graph, 'c')),
      () => page('keyboard.type', '<New>'),
      'Enter',
    );
    expect(nodeOf(graph, 'c').textContent).to.equal('<New>');
    await does(graph, 'F2', () => page('keyboard.type', 'Dropped'), 'Escape');
    expect(nodeData(graph, 'c').label).to.equal('<New>');
    await does(
      graph,
      () => click(onScreen(graph, 'a')),
      () => withKey('Shift', () => click(onScreen(graph, 'c'))),
      'Delete',
    );
    expect([Object.keys(positions(graph)), ends(graph)]).to.eql([['b', 'P', 'd'], '']);
  });

  it('renames the field that node-label names, and undoes by key after a button', async () => {
    const graph = await edit(DATA, '', { nodeLabel: '{{ title }}' });
    await does(
      graph,
      () => doubleClick(onScreen(graph, 'c')),
      () => page('keyboard.type', 'Titled'),
      'Enter',
    );
    await does(
      graph,
      () => click(barButton(graph, 'Delete')),
      () => withKey('Control', () => press('z')),
    );
    expect([nodeData(graph, 'c').title, nodeOf(graph, 'c').textContent]).to.eql(['Titled', 'Titled']);
  });

  it('moves a node that is tiny on screen, and draws no link from it', async () => {
    const graph = await edit(DATA, '', { view: { x: 0, y: 0, zoom: 0.1 } });
    await does(
      graph,
      () => moveTo(onScreen(graph, 'a')),
      () => drag(onScreen(graph, 'a'), plus(onScreen(graph, 'a'), 0, -50)),
    );
    expect(positions(graph).a.y).to.be.closeTo(-560, 1);
  });

  it('cancels any gesture on Escape', async () => {
    const graph = await edit(CARDS, ANCHORED, { selection: ['l'] });
    const before = graph.toJSON();
    for (const from of [
      handle(graph, 'target'),
      within(graph, 'c', '[name=out]'),
      within(graph, 'c', '.resize-button'),
      onScreen(graph, 'c'),
    ]) {
      await does(graph, () => drag(from, onScreen(graph, 'd'), () => press('Escape')));
    }
    await does(graph, () => moveTo({ x: 380, y: 460 }));
    expect([
      graph.toJSON(),
      graph.undo(),
      parts(graph, 'dimmed'),
      parts(graph, 'link-preview'),
      parts(graph, 'resize-preview'),
    ]).to.eql([before, false, [], [], []]);
  });

  it('changes no structure without editable', async () => {
    const graph = await edit(CARDS, ANCHORED);
    await update(graph, { editable: false });
    const log = record(graph, 'graph-beforechange');
    await does(
      graph,
      () => drag(within(graph, 'a', '[name=out]'), graph.toClientPoint(230, 40)),
      () => doubleClick(onScreen(graph, 'b')),
      'Delete',
      'F2',
    );
    expect([
      log,
      ends(graph),
      nodeData(graph, 'a').parent,
      parts(graph, 'handle'),
      parts(graph, 'edit-bar'),
    ]).to.eql([[], 'ab', undefined, [], []]);
  });
});

describe('editing by keyboard', () => {
  it('links, reconnects, moves, nests, resizes and deletes', async () => {
    const graph = await edit();
    await does(graph, () => click({ x: 380, y: 460 }), 'Home', 'l', 'ArrowRight', 'ArrowRight', 'Enter');
    expect(ends(graph)).to.equal('ab ac');
    await does(graph, 'ArrowDown', 't', 'ArrowUp', 'End', 'Enter');
    expect(ends(graph)).to.equal('ab ad');
    await does(graph, 'o');
    expect(nodeData(graph, 'd')).not.to.have.property('parent');
    await does(graph, 'Home', () => withKey('Shift', () => press('ArrowRight', 'ArrowUp')));
    expect(positions(graph).a).to.eql({ x: -240, y: -70 });
    await does(graph, 'i', 'ArrowRight', 'Enter');
    expect(graph.shadowRoot.querySelector('[aria-live]').textContent).to.equal('Not allowed');
    await does(graph, 'End', 'Enter');
    expect(nodeData(graph, 'a').parent).to.equal('P');
    await does(graph, () => withKey('Shift', () => withKey('Alt', () => press('ArrowRight'))));
    expect(nodeData(graph, 'P').width).to.equal(210);
    await does(graph, 'Delete');
    expect(Object.keys(positions(graph))).to.eql(['b', 'c', 'd']);
  });
});

describe('editing by touch', () => {
  const tap = (at) => async () => {
    const clicked = new Promise((resolve) =>
      document.addEventListener('click', resolve, { once: true, capture: true }),
    );
    await touch('touchStart', [at()]);
    await touch('touchEnd', []);
    await clicked;
  };

  it('links, nests, renames, deletes and undoes', async () => {
    const graph = await edit();
    await does(
      graph,
      tap(() => onScreen(graph, 'c')),
      () => swipe([handle(graph, 'link'), onScreen(graph, 'd')]),
      () => swipe([onScreen(graph, 'c'), graph.toClientPoint(230, 40)]),
    );
    expect([ends(graph), nodeData(graph, 'c').parent]).to.eql(['ab cd', 'P']);
    await does(
      graph,
      tap(() => barButton(graph, 'Rename')),
      () => page('keyboard.type', 'Tapped'),
      'Enter',
      tap(() => barButton(graph, 'Delete')),
    );
    expect(nodeData(graph, 'c')).to.equal(undefined);
    await does(
      graph,
      tap(() => barButton(graph, 'Undo')),
    );
    expect(nodeData(graph, 'c').label).to.equal('Tapped');
  });
});

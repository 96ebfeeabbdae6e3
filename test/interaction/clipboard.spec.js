import {
  centreOf,
  distance,
  expect,
  messages,
  onScreen,
  parts,
  positions,
  record,
  show,
  update,
} from '../support/element.js';
import { click, drag, plus, press, withKey } from '../support/input.js';

const DATA = {
  nodes: [
    { id: 'a', x: -250, y: -60, radius: 14, owner: { name: 'Ada' } },
    { id: 'b', x: -200, y: 90, shape: 'box', width: 80, height: 40 },
    { id: 'P', container: true, x: 120, y: 0, width: 240, height: 200 },
    { id: 'c', parent: 'P', x: 60, y: 30, radius: 14 },
    { id: 'd', parent: 'P', x: 160, y: 30, radius: 14 },
  ],
  links: [
    { id: 'ab', source: 'a', target: 'b' },
    { id: 'ac', source: 'a', target: 'c' },
    { id: 'cd', source: 'c', target: 'd', label: 'inner' },
  ],
};
const edit = (data = DATA, attributes = 'editable') =>
  show(data, attributes, '', { view: { x: 0, y: 0, zoom: 1 } });
const added = (graph, list = 'nodes') => graph.toJSON()[list].slice(DATA[list].length);

async function control(graph, ...keys) {
  for (const key of keys) {
    await withKey('Control', () => press(key));
    await graph.whenSettled();
  }
}

async function choose(graph, ...ids) {
  await click(graph.toClientPoint(0, -200));
  await update(graph, { selection: ids });
}

async function paste(graph, text) {
  const field = document.body.appendChild(Object.assign(document.createElement('textarea'), { value: text }));
  field.focus();
  field.select();
  await withKey('Control', () => press('c'));
  field.remove();
  scrollTo(0, 0);
  await choose(graph);
  await control(graph, 'v');
}

describe('the clipboard', () => {
  it('pastes a container with its children and inner links, as one step', async () => {
    const graph = await edit();
    const [before, log] = [graph.toJSON(), record(graph, 'graph-change')];
    await choose(graph, 'P');
    await control(graph, 'c', 'v');
    expect(added(graph).map(({ id, parent }) => `${id} ${parent}`)).to.eql([
      'P#2 undefined',
      'c#2 P#2',
      'd#2 P#2',
    ]);
    expect(added(graph, 'links')).to.eql([{ id: 'cd#2', source: 'c#2', target: 'd#2', label: 'inner' }]);
    expect([graph.selection.nodes, log.map(({ action }) => action)]).to.eql([['P#2'], ['paste']]);
    expect(positions(graph).P).to.eql({ x: 120, y: 0 });
    await control(graph, 'z');
    expect(graph.toJSON()).to.eql(before);
  });

  it('keeps the parts of a copy together where one is a container', async () => {
    const graph = await edit();
    await choose(graph);
    await control(graph, 'a', 'd');
    const at = positions(graph);
    const shifts = DATA.nodes.map(({ id, x, y }) => [at[`${id}#2`].x - x, at[`${id}#2`].y - y]);
    expect(shifts).to.eql(shifts.map(() => shifts[0]));
    expect(shifts[0][1]).to.be.within(200, 300);
    for (const { id, x, y } of DATA.nodes) expect(at[id]).to.eql({ x, y });
  });

  it('gives each copy a place of its own, in the container of the original', async () => {
    const graph = await edit();
    await choose(graph, 'a', 'c');
    await control(graph, 'c', 'v', 'v', 'd');
    expect(added(graph).map(({ id, parent }) => id + (parent ?? ''))).to.eql([
      'a#2',
      'c#2P',
      'a#3',
      'c#3P',
      'a#4',
      'c#4P',
    ]);
    const places = Object.values(positions(graph));
    places.forEach((a, i) => places.slice(0, i).forEach((b) => expect(distance(a, b)).to.be.above(10)));
    expect(added(graph)[4].owner).to.eql({ name: 'Ada' });
  });

  it('cuts from one graph, and pastes into the view of another', async () => {
    const graph = await edit();
    await choose(graph, 'b', 'c', 'd');
    await control(graph, 'x');
    expect(Object.keys(positions(graph))).to.eql(['a', 'P']);
    graph.remove();
    const other = await edit({ nodes: [{ id: 'c', x: 0, y: 0 }] });
    await choose(other);
    await update(other, { view: { x: 5000, y: 0 } });
    await control(other, 'v');
    const { nodes, links } = other.toJSON();
    expect([nodes.map(({ id }) => id), links[0].source, messages(other)]).to.eql([
      ['c', 'b', 'c#2', 'd'],
      'c#2',
      '',
    ]);
    expect(nodes[2].x).to.be.closeTo(5000, 150);
  });

  it('checks pasted text as data, and says what is wrong until the next paste', async () => {
    const graph = await edit();
    await paste(graph, 'Dear all, hello');
    expect([added(graph), graph.problems.length]).to.eql([[], 1]);
    expect(messages(graph)).to.contain('pasted text');
    await paste(
      graph,
      '{"nodes": [{"id": "n", "radius": "big", "parent": "P"}], "links": [{"source": "n", "target": "q"}]}',
    );
    expect([added(graph).map(({ id, parent }) => [id, parent]), added(graph, 'links')]).to.eql([
      [['n', undefined]],
      [],
    ]);
    expect(messages(graph)).to.contain('"big"').and.contain('no node "q"');
    await paste(graph, '{"nodes": [{"id": "m"}]}');
    expect([added(graph).length, messages(graph)]).to.eql([2, '']);
  });

  it('obeys canLink, and does nothing without editable', async () => {
    const graph = await edit();
    await update(graph, { canLink: () => false });
    await choose(graph, 'a', 'b');
    await control(graph, 'c', 'v');
    await update(graph, { canLink: undefined, editable: false });
    await control(graph, 'v');
    expect(added(graph)).to.eql([]);
  });

  it('selects all, and duplicates by the button', async () => {
    const graph = await edit();
    await choose(graph);
    await control(graph, 'a');
    expect(graph.selection).to.eql({ nodes: ['a', 'b', 'P', 'c', 'd'], links: ['ab', 'ac', 'cd'] });
    await click(centreOf(graph.shadowRoot.querySelector('[aria-label=Duplicate]')));
    expect([added(graph).length, added(graph, 'links').length]).to.eql([5, 3]);
  });
});

describe('lining up', () => {
  for (const attributes of ['editable snap="20"', 'snap="20"'])
    it(`keeps a drag to the grid with ${attributes}`, async () => {
      const graph = await edit(DATA, attributes);
      await update(graph, { selection: ['a', 'b'] });
      await drag(onScreen(graph, 'a'), plus(onScreen(graph, 'a'), 33, -47));
      await graph.whenSettled();
      expect([positions(graph).a, positions(graph).b]).to.eql([
        { x: -220, y: -100 },
        { x: -170, y: 50 },
      ]);
    });

  it('keeps resizes and keys to the grid, and reports a grid that is no size', async () => {
    const graph = await edit(DATA, 'editable snap="25"');
    await choose(graph, 'b');
    const grip = centreOf(parts(graph, 'handle-resize')[0]);
    await drag(grip, plus(grip, 38, -38));
    await graph.whenSettled();
    await withKey('Shift', () => press('ArrowRight'));
    expect(graph.toJSON().nodes[1]).to.include({ width: 125, height: 25, x: -150, y: 75 });
    await update(graph, { snap: -1 });
    expect(messages(graph)).to.contain('attribute snap');
  });

  it('shows a guide and draws the node into line, unless Alt is held', async () => {
    const graph = await edit();
    await drag(onScreen(graph, 'a'), graph.toClientPoint(-197, -160), () =>
      expect(parts(graph, 'guide')[0].getAttribute('d')).to.equal('M-200,-182V118'),
    );
    await graph.whenSettled();
    expect([positions(graph).a, parts(graph, 'guide')]).to.eql([{ x: -200, y: -160 }, []]);
    await withKey('Alt', () => drag(onScreen(graph, 'a'), graph.toClientPoint(-197, -140)));
    expect(positions(graph).a).to.eql({ x: -197, y: -140 });
  });
});

describe('itemAt', () => {
  it('gives what a click would reach, also under something of the page', async () => {
    const graph = await edit(DATA, '');
    graph.insertAdjacentHTML('afterend', '<div style="position: fixed; inset: 0"></div>');
    const at = (x, y) => graph.itemAt(graph.toClientPoint(x, y));
    expect([at(60, 30), at(200, -40), at(-225, 15), at(0, -200)]).to.eql([
      { kind: 'node', id: 'c' },
      { kind: 'node', id: 'P' },
      { kind: 'link', id: 'ab' },
      null,
    ]);
    const { x, y } = onScreen(graph, 'a');
    expect(graph.itemAt(new MouseEvent('drop', { clientX: x, clientY: y })).id).to.equal('a');
    await update(graph, { view: { x: -400 } });
    expect(at(60, 30)).to.equal(null);
    expect(() => graph.itemAt('a')).to.throw('x');
  });
});

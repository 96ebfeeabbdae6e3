import { communityGraph } from '../bench/graphs.js';
import {
  centreOf,
  distance,
  expect,
  expectInside,
  graphOf,
  messages,
  onScreen,
  once,
  overlapping,
  pairOf,
  parts,
  positions,
  show,
  update,
} from '../support/element.js';
import { click, drag, page, plus, press } from '../support/input.js';

const NAMES = ['controls', 'legend', 'search', 'minimap'];
const DATA = graphOf('a-b b-c c-d d-e e-a a-c f-a', {
  a: { group: 'East', label: 'Zürich' },
  b: { group: 'East', label: 'Łódź' },
  c: { group: 'West', label: 'Lausanne', cluster: 'k' },
  d: { group: 'West', label: 'Zug' },
  e: { group: 'West', label: 'Bad Zurzach' },
});
DATA.links[0].type = 'dashed';
const button = (graph, label) => centreOf(graph.shadowRoot.querySelector(`button[aria-label="${label}"]`));
const textsOf = (graph, part) =>
  parts(graph, part).map((element) => element.textContent.trim().replace(/\s+/g, ' '));

async function use(graph, at) {
  await click(at);
  await graph.whenSettled();
}

describe('overlays', () => {
  it('cost no download until they are asked for', async () => {
    const loaded = () =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => /graph-view-(overlays|editing|tooltip|export)/.exec(name)?.[1])
        .filter(Boolean);
    const graph = await show(DATA);
    expect(loaded()).to.eql([]);
    await update(graph, { minimap: true });
    expect(loaded()).to.eql(['overlays']);
    await update(graph, { minimap: false });
    expect(parts(graph, 'minimap')).to.eql([]);
  });

  for (const width of [760, 360]) {
    for (const corners of [
      ['', '', '', ''],
      ['top-left', 'top-left', 'top-left', 'top-left'],
      ['bottom-right', 'top-right', 'bottom-left', 'top-left'],
    ]) {
      it(`cover neither each other nor the graph at ${width} px, in ${corners.join(' ').trim() || 'their own corners'}`, async () => {
        const graph = await show(DATA, NAMES.map((name, index) => `${name}="${corners[index]}"`).join(' '));
        graph.style.width = `${width}px`;
        await graph.whenSettled();
        const panels = NAMES.map((name) => parts(graph, name)[0]);
        expectInside(graph, [...panels, ...parts(graph, 'node')]);
        for (const node of parts(graph, 'node-shape')) expect(overlapping([...panels, node])).to.eql([]);
        corners.forEach(
          (corner, index) =>
            corner && expect(centreOf(panels[index]).x < width / 2).to.equal(corner.endsWith('left')),
        );
      });
    }
  }

  it('cover no label of a fitted crowd, whose lesser labels have no room kept for them', async () => {
    const { nodes, links } = communityGraph(180);
    const data = { nodes: nodes.map((node) => ({ ...node, label: `The long name of ${node.id}` })), links };
    const graph = await show(data, NAMES.join(' '));
    for (const width of [800, 600, 480]) {
      graph.style.width = `${width}px`;
      await graph.whenSettled();
      const panels = NAMES.map((name) => parts(graph, name)[0]);
      const labels = parts(graph, 'node-label').filter((label) => label.getBoundingClientRect().width > 0);
      expect(labels.length).to.be.above(2);
      for (const label of labels) expect(overlapping([...panels, label]), label.textContent).to.eql([]);
    }
  });

  it('follow the offset variables, and name a corner that does not exist', async () => {
    const graph = await show(DATA, 'search="middle"');
    graph.style.cssText += '--graph-offset-x: 40px; --graph-offset-y: 25px';
    expect(parts(graph, 'search')[0].getBoundingClientRect()).to.include({ left: 40, top: 25 });
    expect(messages(graph)).to.match(/attribute search is "middle"/);
  });
});

describe('controls', () => {
  it('zoom, fit, pause and fill the screen', async () => {
    const graph = await show(DATA, 'controls');
    const [{ zoom }, before] = [graph.view, positions(graph)];
    await use(graph, button(graph, 'Zoom in'));
    expect(graph.view.zoom).to.be.closeTo(zoom * 1.5, 1e-9);
    await use(graph, button(graph, 'Fit to view'));
    await use(graph, button(graph, 'Zoom out'));
    expect(graph.view.zoom).to.be.closeTo(zoom / 1.5, 1e-9);
    await use(graph, button(graph, 'Pause the layout'));
    await update(graph, { linkDistance: 200 });
    expect(positions(graph)).to.eql(before);
    await use(graph, button(graph, 'Resume the layout'));
    expect(positions(graph)).not.to.eql(before);
    for (const [label, element] of [
      ['Full screen', graph],
      ['Leave full screen', null],
    ]) {
      const changed = once(graph, 'fullscreenchange');
      await click(button(graph, label));
      await changed;
      await graph.whenSettled();
      expect(document.fullscreenElement).to.equal(element);
    }
  });
});

describe('legend', () => {
  it('is not shown while there is no graph', async () => {
    const graph = await show('{"nodes": [', 'legend');
    expect(parts(graph, 'legend')).to.eql([]);
    graph.data = DATA;
    await graph.whenSettled();
    expect(parts(graph, 'legend')).to.have.length(1);
  });

  it('lists colours and types with counts, and filters on a click', async () => {
    const graph = await show(DATA, 'legend');
    const before = positions(graph);
    expect(textsOf(graph, 'legend-entry')).to.eql(['East 2', 'West 3', 'Other 1', 'dashed 1']);
    const entry = (index) => parts(graph, 'legend-entry')[index];
    expect(getComputedStyle(entry(0).querySelector('path')).fill).to.equal(
      getComputedStyle(parts(graph, 'node-shape')[0]).fill,
    );
    await use(graph, centreOf(entry(1)));
    await use(graph, centreOf(entry(3)));
    expect([parts(graph, 'node').length, parts(graph, 'link').length, entry(1).ariaPressed]).to.eql([
      3,
      1,
      'false',
    ]);
    await use(graph, centreOf(entry(1)));
    await use(graph, centreOf(entry(3)));
    expect([parts(graph, 'link').length, positions(graph)]).to.eql([7, before]);
  });

  it('shows the colours that are in use, and gives all back when it is removed', async () => {
    const graph = await show(DATA, `legend node-color="{{ 'red' if id == 'a' }}"`);
    expect(textsOf(graph, 'legend-entry').slice(0, 2)).to.eql(['East 1', 'East 1']);
    await use(graph, centreOf(parts(graph, 'legend-entry')[2]));
    await update(graph, { legend: false });
    expect(parts(graph, 'node')).to.have.length(6);
  });

  it('folds toward its own edge', async () => {
    const graph = await show(DATA, 'legend="top-right"');
    const box = () => parts(graph, 'legend')[0].getBoundingClientRect();
    const open = box();
    await use(graph, centreOf(parts(graph, 'legend-toggle')[0]));
    expect([box().right, box().top, box().width < open.width, parts(graph, 'legend-entry')]).to.eql([
      open.right,
      open.top,
      true,
      [],
    ]);
  });
});

describe('search', () => {
  async function type(graph, text) {
    await click(centreOf(parts(graph, 'search-input')[0]), { count: 3 });
    await page('keyboard.type', text);
    await graph.whenSettled();
    return parts(graph, 'search-option').map((option) => option.firstElementChild.textContent);
  }

  it('suggests nodes whatever their case and accents, best first', async () => {
    const graph = await show(DATA, 'search');
    expect(await type(graph, 'ZUR')).to.eql(['Zürich', 'Bad Zurzach']);
    await press('ArrowDown', 'Enter');
    await graph.whenSettled();
    expect(graph.selection.nodes).to.eql(['e']);
    expect(await type(graph, 'lodz')).to.eql(['Łódź']);
    expect(await type(graph, 'xyz')).to.eql([]);
    expect(parts(graph, 'search')[0].innerText).to.include('No match');
  });

  it('opens the cluster of a node and flies to it', async () => {
    const graph = await show(DATA, 'search');
    graph.collapse('k');
    await type(graph, 'laus');
    await use(graph, centreOf(parts(graph, 'search-option')[0]));
    expect([parts(graph, 'collapsed'), graph.selection.nodes, parts(graph, 'search-option')]).to.eql([
      [],
      ['c'],
      [],
    ]);
    expect(distance(onScreen(graph, 'c'), { x: 380, y: 240 })).to.be.below(0.5);
  });
});

describe('minimap', () => {
  it('frames what is in view, and moves that by a drag', async () => {
    const graph = await show(pairOf(), 'minimap');
    await update(graph, { view: { x: -150, y: 0, zoom: 10 } });
    const [map, frame] = ['minimap', 'minimap-view'].map((name) => parts(graph, name)[0]);
    const from = centreOf(frame);
    expect(from.x).to.be.below(centreOf(map).x - 40);
    await drag(from, plus(centreOf(map), 63, 0));
    await graph.whenSettled();
    expect(graph.view.x).to.be.within(130, 165);
    expect(graph.view.zoom).to.equal(10);
  });
});

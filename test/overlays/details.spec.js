import {
  centreOf,
  expect,
  expectInside,
  graphOf,
  onScreen,
  overlapping,
  parts,
  positions,
  record,
  show,
  template,
  update,
} from '../support/element.js';
import { click, press, withKey } from '../support/input.js';

const DATA = graphOf('a-b c-a c-d z', {
  a: { label: 'Ada', note: '<img src=x>', tags: { x: [1] }, x: 0, y: 0 },
});
Object.assign(DATA.links[1], { id: 'ca', weight: 7, directed: true });
const panel = (graph) => parts(graph, 'details')[0];
const words = (element) => element.textContent.trim().replace(/\s+/g, ' ');
const all = (graph, selector) => [...panel(graph).querySelectorAll(selector)].map(words);
const entries = (graph) => parts(graph, 'details-entry').map(words);

async function use(graph, at) {
  await click(at instanceof Element ? centreOf(at) : at);
  await graph.whenSettled();
}
async function keys(graph, ...names) {
  await press(...names);
  await graph.whenSettled();
}
const star = (count) => graphOf(Array.from({ length: count }, (_, i) => `hub-n${i}`).join(' '));

describe('details', () => {
  it('lists fields as text, and neighbours that can be followed', async () => {
    const graph = await show(DATA, 'details node-size="{{ 8 + weightedDegree / 3 }}"');
    const { view } = graph;
    expect(panel(graph)).to.equal(undefined);
    await use(graph, onScreen(graph, 'a'));
    expect(all(graph, 'strong, dt, dd').join('|')).to.equal(
      'Ada|id|a|label|Ada|note|<img src=x>|tags|{"x":[1]}|weightedDegree|8',
    );
    expect([entries(graph), graph.view]).to.eql([['c 7 ←', 'b'], view]);
    await use(graph, parts(graph, 'details-entry')[0]);
    expect([graph.selection.nodes, entries(graph)]).to.eql([['c'], ['Ada 7 →', 'd']]);
    await use(graph, panel(graph).querySelector('[aria-label=Close]'));
    expect([graph.selection.nodes, panel(graph)]).to.eql([[], undefined]);
  });

  it('shows a link with its ends, and follows edits, filters and strings', async () => {
    const graph = await show(DATA, 'details', '', { selection: ['ca'] });
    expect([all(graph, 'strong'), entries(graph)]).to.eql([['c – Ada'], ['c', 'Ada']]);
    await update(graph, { selection: ['c'], nodeFilter: ({ id }) => id !== 'd' });
    graph.change('a', { label: 'Ava' });
    await update(graph, { strings: { neighbors: 'Nachbarn: {count}' } });
    expect([all(graph, 'p'), entries(graph)]).to.eql([['Nachbarn: 1'], ['Ava 7 →']]);
    graph.delete('c');
    await graph.whenSettled();
    expect(panel(graph)).to.equal(undefined);
  });

  it('offers the path between two nodes, and takes it away with the selection', async () => {
    const graph = await show(DATA, 'details', '', { selection: ['b', 'd'] });
    await use(graph, panel(graph).querySelector('p button'));
    expect([graph.highlight.nodes, all(graph, 'p')]).to.eql([['b', 'a', 'c', 'd'], ['3 links']]);
    expect(entries(graph)).to.eql(['b', 'Ada 7 ←', 'c', 'd']);
    graph.add({ source: 'b', target: 'd' });
    await graph.whenSettled();
    expect(graph.highlight.nodes).to.eql(['b', 'd']);
    await update(graph, { selection: ['b', 'z'] });
    expect(graph.highlight).to.equal(null);
    await update(graph, { highlight: ['c'] });
    await use(graph, panel(graph).querySelector('p button'));
    expect(all(graph, 'p')).to.eql(['No path']);
    await update(graph, { selection: null });
    expect(graph.highlight.nodes).to.eql(['c']);
  });

  it('works by keyboard', async () => {
    const graph = await show(graphOf('a-b b-c'), 'details', '', { selection: ['a'] });
    const focused = () => graph.shadowRoot.activeElement;
    graph.focus();
    await keys(graph, 'Tab', 'Tab', 'Enter');
    expect([graph.selection.nodes, focused()]).to.eql([['b'], panel(graph)]);
    await keys(graph, 'Tab', 'Tab', 'Tab', 'Enter');
    expect(graph.selection.nodes).to.eql(['c']);
    await keys(graph, 'Escape');
    expect([panel(graph), focused().role]).to.eql([undefined, 'application']);
    await keys(graph, 'Enter', 'ArrowDown', 'ArrowDown');
    await withKey('Shift', () => press('Enter'));
    await keys(graph, 'Tab', 'Tab', 'Enter');
    expect(graph.highlight.nodes).to.eql(['c', 'b']);
  });

  it('lists many neighbours in parts, and leaves other overlays their room', async () => {
    const graph = await show(star(50), 'details controls minimap search legend');
    const others = ['controls', 'minimap', 'search'].flatMap((name) => parts(graph, name));
    const heights = () => others.map(({ offsetHeight }) => offsetHeight);
    const before = heights();
    await update(graph, { selection: ['hub'] });
    expect([entries(graph).length, heights(), overlapping([panel(graph), ...others])]).to.eql([
      30,
      before,
      [],
    ]);
    expectInside(graph, [panel(graph)]);
    panel(graph).scrollTop = 9999;
    await use(graph, panel(graph).lastElementChild);
    expect(entries(graph)).to.have.length(50);
  });

  it('lies along the bottom of a narrow element, and never over the selected node', async () => {
    const graph = await show(star(50), 'details');
    graph.style.width = '320px';
    await graph.whenSettled();
    const [lowest] = Object.entries(positions(graph)).sort(([, a], [, b]) => b.y - a.y)[0];
    await use(graph, onScreen(graph, lowest));
    expectInside(graph, [panel(graph)]);
    const { top, width } = panel(graph).getBoundingClientRect();
    expect([width, onScreen(graph, lowest).y < top]).to.eql([296, true]);
  });

  it('takes its content from a template, with links and buttons but no script', async () => {
    const source = `<h3 onclick="alert(1)">{{ label }} {{ note }} {{ component }}</h3><a href="#a">page</a><button data-action="load">Load</button>`;
    const graph = await show(DATA, 'details', template(source, 'kind="details"'), { selection: ['a'] });
    const actions = record(graph, 'graph-action');
    expect([all(graph, 'h3'), all(graph, '[onclick], img, dl')]).to.eql([['Ada <img src=x> 0'], []]);
    graph.focus();
    await keys(graph, 'Tab', 'Tab', 'Tab', 'Enter');
    expect(actions.map(({ action, id }) => [action, id])).to.eql([['load', 'a']]);
    await update(graph, { selection: ['ca'] });
    expect(entries(graph)).to.eql(['c', 'Ada']);
  });
});

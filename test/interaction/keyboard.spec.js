import {
  expect,
  expectInside,
  graphOf,
  isShown,
  nodeOf,
  onScreen,
  pairOf,
  partOf,
  parts,
  place,
  record,
  show,
  template,
  update,
} from '../support/element.js';
import { emulate, plus, press, screenshot, withKey } from '../support/input.js';

const focused = (graph) => parts(graph, 'focused')[0]?.dataset.id;
const spoken = (graph) => graph.shadowRoot.querySelector('[aria-live]').textContent;

/** Tabs into a new graph from a button before it. */
async function enter(...args) {
  place('<button style="position: absolute">Before</button>').firstChild.focus();
  const graph = await show(...args);
  await keys(graph, 'Tab');
  return graph;
}

async function keys(graph, ...names) {
  await press(...names);
  await graph.whenSettled();
}

describe('keyboard', () => {
  it('has one tab stop, also with links in it', async () => {
    const graph = await enter(pairOf({}, { href: '#a' }), '', template('<a href="#b"><circle r="9"/></a>'));
    const after = place('<button>After</button>').firstChild;
    expect([document.activeElement, focused(graph)]).to.eql([graph, 'a']);
    await keys(graph, 'Tab');
    expect([document.activeElement, focused(graph)]).to.eql([after, undefined]);
  });

  it('reaches every node, link and cluster by the arrows, across components', async () => {
    const graph = await enter(graphOf('a-b a-b b-c c-a c-c d-e f', { d: { cluster: 'k' } }));
    const seen = new Set();
    const note = () => seen.add(focused(graph));
    for (let stop = 0; stop < 7; stop++) {
      note();
      const at = focused(graph);
      if (!'fk'.includes(at)) {
        await keys(graph, 'ArrowDown');
        for (let turn = 0; turn < 3; turn++) (note(), await keys(graph, 'ArrowRight'));
        await keys(graph, 'ArrowUp');
        expect(focused(graph)).to.equal(at);
      }
      await keys(graph, 'ArrowRight');
    }
    const { nodes, links } = graph.toJSON();
    expect([...seen]).to.have.members([...nodes, ...links, { id: 'k' }].map(({ id }) => id));
  });

  it('follows a link and comes back, and announces name, type and connections', async () => {
    const graph = await enter(
      pairOf({ label: 'calls', directed: true }, { label: 'Shop', type: 'service' }, { label: 'Bank' }),
    );
    const heard = [spoken(graph)];
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowUp'])
      (await keys(graph, key), heard.push(spoken(graph)));
    const [shop, link] = ['Shop, service, 1 link, linked to Bank', 'calls, link from Shop to Bank'];
    expect(heard).to.eql([shop, link, 'Bank, node, 1 link, linked to Shop', link, shop]);
  });

  it('activates with Enter, adds with Shift, toggles a cluster and presses buttons', async () => {
    const graph = await enter(
      graphOf('a-b', { b: { cluster: 'k' } }),
      '',
      template('<rect data-action="open" width="20" height="20"/>'),
    );
    const log = record(graph, 'graph-click', 'graph-action');
    await keys(graph, 'Enter', '1', 'End');
    await withKey('Shift', () => keys(graph, 'Space'));
    expect(graph.selection.nodes).to.eql(['a', 'b']);
    await keys(graph, 'ArrowLeft', 'Enter');
    expect([parts(graph, 'collapsed').length, focused(graph), spoken(graph)]).to.eql([
      1,
      'k',
      'k, collapsed cluster of 1, 1 link, linked to a',
    ]);
    await keys(graph, 'Enter');
    expect([parts(graph, 'collapsed').length, focused(graph)]).to.eql([0, 'k']);
    expect(log.slice(0, 2).map(({ name, id, action }) => [name, id, action])).to.eql([
      ['graph-click', 'a', undefined],
      ['graph-action', 'a', 'open'],
    ]);
  });

  it('zooms, and keeps the focused node in view, labelled and marked', async () => {
    const graph = await enter(pairOf());
    const { zoom } = graph.view;
    await keys(graph, '+', '+', '+', '+', '-');
    expect(graph.view.zoom / zoom).to.be.closeTo(1.5 ** 3, 1e-6);
    await keys(graph, 'ArrowRight');
    expectInside(graph, [partOf(nodeOf(graph, 'b'), 'node-shape')]);
    expect(isShown(partOf(nodeOf(graph, 'b'), 'node-label'))).to.equal(true);
    expect((await screenshot()).at(plus(onScreen(graph, 'b'), 0, -7 * graph.view.zoom - 2))[0]).to.be.below(
      80,
    );
    await keys(graph, '0');
    expect(graph.view.zoom).to.equal(zoom);
  });

  it('speaks through strings', async () => {
    const strings = {
      node: 'Knoten',
      oneLink: '1 Kante',
      linkedTo: 'zu {names}',
      graph: '{nodes} Knoten',
      search: 'Suchen',
    };
    const graph = await enter(pairOf(), 'search aria-label="Netz"', '', { strings });
    expect(spoken(graph)).to.equal('a, Knoten, 1 Kante, zu b');
    expect(graph.shadowRoot.activeElement.ariaLabel).to.equal('Netz. 2 Knoten');
    await update(graph, { strings: { search: 'Chercher' } });
    expect(parts(graph, 'search-input')[0].placeholder).to.equal('Chercher');
  });

  it('uses the system colours where they are forced', async () => {
    await emulate({ 'forced-colors': 'active', 'prefers-color-scheme': 'dark' });
    const graph = await show(pairOf());
    const ink = getComputedStyle(place('<p style="color: CanvasText">Text</p>').firstChild).color;
    expect([
      getComputedStyle(parts(graph, 'link-path')[0]).stroke,
      getComputedStyle(parts(graph, 'node-label')[0]).fill,
    ]).to.eql([ink, ink]);
  });
});

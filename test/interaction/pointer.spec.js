import {
  along,
  distance,
  expect,
  graphOf,
  linkOf,
  nodeOf,
  onScreen,
  pairOf,
  partOf,
  positions,
  record,
  show,
  template,
  update,
} from '../support/element.js';
import { centreOf } from '../support/element.js';
import { allowMotion, click, doubleClick, drag, moveTo, plus, press, withKey } from '../support/input.js';

const WEB = 'a-b b-c c-a c-d d-e';
const BACKGROUND = { x: 20, y: 20 };

/** Mouse events are in whole pixels, so the nearest one holds a node within 0.71 px of its centre. */
function grip(graph, id) {
  const { x, y } = onScreen(graph, id);
  return { x: Math.round(x), y: Math.round(y) };
}

describe('dragging', () => {
  it('holds the node under the pointer while its neighbours follow, and keeps the view', async () => {
    await allowMotion();
    const graph = await show(graphOf(WEB));
    const log = record(graph, 'graph-dragstart', 'graph-dragend', 'graph-click');
    const [before, view, to] = [positions(graph), graph.view, { x: 700, y: 440 }];
    await drag(grip(graph, 'e'), to, async () => {
      while (distance(positions(graph).d, before.d) < 10) await graph.whenSettled();
      await graph.whenSettled();
      expect(distance(onScreen(graph, 'e'), to)).to.be.below(1);
      expect(nodeOf(graph, 'e').part.contains('dragged')).to.equal(true);
    });
    await graph.whenSettled();
    expect(log.map(({ name, id }) => `${name} ${id}`)).to.eql(['graph-dragstart e', 'graph-dragend e']);
    expect(graph.toJSON().nodes[4]).not.to.have.property('fx');
    expect(graph.view).to.eql(view);
  });

  it('leaves a dropped node pinned with sticky', async () => {
    await allowMotion();
    const graph = await show(graphOf(WEB), 'sticky');
    await drag(grip(graph, 'e'), { x: 700, y: 440 });
    await graph.whenSettled();
    expect(distance(onScreen(graph, 'e'), { x: 700, y: 440 })).to.be.below(1);
    const { x, y, fx, fy } = graph.toJSON().nodes[4];
    expect([fx, fy]).to.eql([x, y]);
  });

  it('moves only the dragged node of a graph that opened as given', async () => {
    await allowMotion();
    const graph = await show(pairOf());
    await drag(onScreen(graph, 'a'), plus(onScreen(graph, 'a'), 0, 100));
    await graph.whenSettled();
    expect(positions(graph).b).to.eql({ x: 150, y: 0 });
    expect(positions(graph).a.y * graph.view.zoom).to.be.closeTo(100, 1);
  });

  it('goes on through an update of the data', async () => {
    await allowMotion();
    const graph = await show(graphOf(WEB), 'sticky');
    await drag(grip(graph, 'e'), { x: 600, y: 400 }, async () => {
      await update(graph, { data: graphOf(`new-a ${WEB}`) });
      await moveTo({ x: 650, y: 420 });
    });
    await graph.whenSettled();
    expect(distance(onScreen(graph, 'e'), { x: 650, y: 420 })).to.be.below(1);
    expect(positions(graph).new.x).to.be.finite;
  });

  it('takes a press that moves under 4 px for a click, which disturbs nothing', async () => {
    await allowMotion();
    const graph = await show(graphOf(WEB));
    const before = [positions(graph), graph.view];
    const log = record(graph, 'graph-click', 'graph-dragstart', 'graph-viewchange');
    for (const from of [onScreen(graph, 'a'), BACKGROUND]) await drag(from, plus(from, 3, 0));
    await graph.whenSettled();
    expect(log.map(({ name, kind }) => `${name} ${kind}`)).to.eql([
      'graph-click node',
      'graph-click background',
    ]);
    expect([positions(graph), graph.view]).to.eql(before);
  });

  it('does not start where graph-dragstart is cancelled', async () => {
    const graph = await show(pairOf());
    graph.addEventListener('graph-dragstart', (event) => event.preventDefault());
    const before = [positions(graph), graph.view];
    await drag(onScreen(graph, 'a'), BACKGROUND);
    await graph.whenSettled();
    expect([positions(graph), graph.view]).to.eql(before);
  });
});

describe('pointer events', () => {
  it('carry the kind, the id, the item and the graph point', async () => {
    const graph = await show(pairOf({ own: 1 }, { own: 2 }));
    const log = record(
      document.body.lastChild,
      'graph-enter',
      'graph-leave',
      'graph-click',
      'graph-dblclick',
      'graph-contextmenu',
    );
    await doubleClick(onScreen(graph, 'a'));
    await click(plus(along(partOf(linkOf(graph, 'l'), 'link-path'), 0.5), 0, 5), { button: 'right' });
    expect(log.map(({ name, id }) => `${name.slice(6)} ${id}`)).to.eql([
      'enter a',
      'click a',
      'click a',
      'dblclick a',
      'leave a',
      'enter l',
      'contextmenu l',
    ]);
    expect(log[1].item).to.include({ id: 'a', own: 2 });
    expect(log[1].x).to.be.closeTo(-150, 1);
    expect(log[1].sourceEvent).to.be.instanceOf(MouseEvent);
    expect(log.at(-1)).to.deep.include({ kind: 'link', item: { id: 'l', source: 'a', target: 'b', own: 1 } });
    await press('Escape');
  });

  it('select by click, add with Shift, and clear by Escape or the background', async () => {
    const graph = await show(pairOf());
    const log = record(graph, 'graph-select');
    await click(onScreen(graph, 'a'));
    await withKey('Shift', () => click(along(partOf(linkOf(graph, 'l'), 'link-path'), 0.5)));
    await graph.whenSettled();
    expect(graph.selection).to.eql({ nodes: ['a'], links: ['l'] });
    expect(nodeOf(graph, 'a').getAttribute('part')).to.equal('node selected');
    await press('Escape');
    await click(onScreen(graph, 'b'));
    await click(BACKGROUND);
    expect(log.map(({ nodes, links }) => [...nodes, ...links].join())).to.eql(['a', 'a,l', '', 'b', '']);
  });

  it('select nothing where the click is cancelled, or the id is unknown', async () => {
    const graph = await show(pairOf());
    graph.addEventListener('graph-click', (event) => event.preventDefault());
    await click(onScreen(graph, 'a'));
    expect(() => (graph.selection = ['a', 'ghost'])).to.throw('"ghost"');
    expect(graph.selection.nodes).to.eql([]);
  });

  it('fire graph-action from a button in a template, which starts no drag', async () => {
    const buttons =
      '<rect class="body" width="120" height="40"/><g data-action="open"><rect width="20" height="20"/></g><rect class="menu-button" x="100" width="20" height="20"/>';
    const graph = await show(pairOf(), '', template(buttons));
    const log = record(graph, 'graph-action', 'graph-click', 'graph-dragstart');
    const before = [positions(graph), graph.view];
    const [open, menu] = ['[data-action]', '.menu-button'].map((selector) =>
      centreOf(nodeOf(graph, 'b').querySelector(selector)),
    );
    await click(open);
    await click(menu);
    await drag(open, plus(open, 60, 60));
    await graph.whenSettled();
    expect(log.map(({ name, id, action }) => `${name} ${id} ${action}`)).to.eql([
      'graph-action b open',
      'graph-action b menu',
    ]);
    expect([positions(graph), graph.view]).to.eql(before);
  });

  it('reach a node whose template changes under the pointer', async () => {
    const graph = await show(
      pairOf(),
      '',
      template('<circle r="20" class="{{ "on" if isHovered }} {{ "picked" if isSelected }}"/>'),
    );
    await click(onScreen(graph, 'a'));
    await graph.whenSettled();
    expect(nodeOf(graph, 'a').querySelector('circle').getAttribute('class')).to.equal('on picked');
  });
});

import {
  centreOf,
  clientBox,
  distance,
  expect,
  graphOf,
  linkOf,
  messages,
  nodeOf,
  onScreen,
  overlapping,
  partOf,
  parts,
  positions,
  record,
  show,
  template,
  update,
} from '../support/element.js';
import { allowMotion, click, nextFrame, page, press, touch, withKey } from '../support/input.js';

const TREE = graphOf('r-a r-b a-c a-d a-e b-f f-g f-h');
const NESTED = {
  nodes: [
    { id: 'out' },
    { id: 'P', label: 'Network' },
    { id: 'Q', parent: 'P' },
    { id: 'a', parent: 'P' },
    { id: 'b', parent: 'Q' },
    { id: 'c', parent: 'Q' },
    { id: 'z' },
  ],
  links: graphOf('out-a out-b a-b b-c c-z').links,
};
const shown = (graph, kind = 'node') =>
  parts(graph, kind)
    .map(({ dataset }) => dataset.id)
    .sort()
    .join(' ');
const button = (graph, id) => partOf(nodeOf(graph, id), 'fold-button');
const spoken = (graph) => graph.shadowRoot.querySelector('.speaker').textContent;
const shapes = (graph) => parts(graph, 'node-shape');

async function call(graph, method, id) {
  graph[method](id);
  await graph.whenSettled();
}

async function toggle(graph, id) {
  await click(centreOf(button(graph, id)));
  await graph.whenSettled();
}

describe('folding a branch', () => {
  for (const layout of ['tree', 'layered', 'radial'])
    it(`keeps the node under the pointer in every frame, in ${layout}`, async () => {
      await allowMotion();
      const graph = await show(TREE, `layout="${layout}" node-shape="box" collapsible`);
      const log = record(graph, 'graph-toggle', 'graph-select');
      expect(parts(graph, 'fold-button').length).to.equal(4);
      const start = centreOf(button(graph, 'a'));
      for (const [nodes, count] of [
        ['a b f g h r', '3'],
        ['a b c d e f g h r', ''],
      ]) {
        await click(start);
        let isSettled = false;
        graph.whenSettled().then(() => (isSettled = true));
        while (!isSettled) {
          await nextFrame();
          expect(distance(centreOf(button(graph, 'a')), start)).to.be.below(1.5);
        }
        expect([shown(graph), button(graph, 'a').textContent, overlapping(shapes(graph))]).to.eql([
          nodes,
          count,
          [],
        ]);
      }
      expect(log).to.eql([true, false].map((collapsed) => ({ name: 'graph-toggle', id: 'a', collapsed })));
    });

  it('takes a second press that begins before the first is drawn', async () => {
    await allowMotion();
    const graph = await show(TREE, 'layout="tree" collapsible');
    const { x, y } = centreOf(button(graph, 'a'));
    await page('mouse.move', x, y);
    await page('mouse.down');
    await call(graph, 'collapse', 'a');
    const release = centreOf(button(graph, 'a'));
    graph.view = { ...graph.view, x: graph.view.x + (release.x - x) / graph.view.zoom };
    await graph.whenSettled();
    await page('mouse.up');
    await graph.whenSettled();
    expect(shown(graph)).to.equal('a b c d e f g h r');
  });

  it('works by touch and by keyboard, and is announced', async () => {
    const graph = await show(TREE, 'layout="tree" collapsible');
    await touch('touchStart', [centreOf(button(graph, 'b'))]);
    await touch('touchEnd', []);
    await nextFrame();
    await graph.whenSettled();
    expect([shown(graph), spoken(graph)]).to.eql([
      'a b c d e r',
      'b, node, collapsed parent of 1, 1 link, linked to r',
    ]);
    await press('Enter');
    await graph.whenSettled();
    expect(shown(graph)).to.equal('a b c d e f g h r');
    expect(spoken(graph)).to.contain('expanded parent of 1');
  });

  it('opens to a depth, and keeps its state through updates and toJSON()', async () => {
    const graph = await show(TREE, 'layout="tree" open-depth="1"');
    expect([shown(graph), button(graph, 'a').dataset.action]).to.eql(['a b r', undefined]);
    await call(graph, 'expand', 'b');
    await update(graph, { data: graphOf('r-a r-b a-c a-d a-e b-f f-g f-h r-n') });
    expect([shown(graph), graph.toJSON().layout.folded, graph.toJSON().nodes.length]).to.eql([
      'a b f n r',
      ['a', 'f'],
      10,
    ]);
    const copy = await show(graph.toJSON(), 'open-depth="0"');
    expect([shown(copy), JSON.stringify(copy)]).to.eql([shown(graph), JSON.stringify(graph)]);
    await update(graph, { openDepth: 2 });
    expect(shown(graph)).to.equal('a b c d e f n r');
    await update(copy, { openDepth: 1 });
    expect(shown(copy)).to.equal('a b n r');
  });

  it('folds by a method without any attribute, and refuses a leaf', async () => {
    const graph = await show(TREE, 'layout="tree"');
    graph.collapse('b');
    expect(graph.toJSON().layout.folded).to.eql(['b']);
    await graph.whenSettled();
    expect(shown(graph)).to.equal('a b c d e r');
    expect(() => graph.collapse('c')).to.throw('"c"');
    expect(await graph.toSVG()).to.match(/>1<\/text>/);
    await update(graph, { data: { ...TREE, layout: { name: 'tree', folded: 'a' } } });
    expect(messages(graph)).to.contain('layout.folded must be a list');
  });

  it('folds the root by a method where the links lead to it', async () => {
    const graph = await show(graphOf('a-r b-r c-a d-a'), 'layout="tree" direction="up"');
    await call(graph, 'collapse', 'r');
    expect(shown(graph)).to.equal('r');
  });

  it('opens the way to a node that is isolated', async () => {
    const graph = await show(TREE, 'layout="tree" open-depth="1"');
    await call(graph, 'isolate', 'f');
    expect(shown(graph)).to.equal('b f');
  });

  it('keeps a node of a layered graph while one of its parents is open, also in a cycle', async () => {
    const graph = await show(graphOf('r-a r-b a-c b-c c-d d-r'), 'layout="layered" collapsible');
    expect(button(graph, 'd')).to.equal(null);
    await call(graph, 'collapse', 'a');
    expect(shown(graph)).to.equal('a b c d r');
    await call(graph, 'collapse', 'b');
    expect(shown(graph)).to.equal('a b r');
  });

  it('gives a template its variables, and a button unless it has one', async () => {
    const body = '<rect class="body" width="70" height="30" fill="#ddd"/>';
    const own = template(
      `${body}<text data-action="toggle" y="20">{{ childCount }} {{ isCollapsed }}</text>`,
      'type="own"',
    );
    const graph = await show(
      graphOf('r-a a-b a-c', { a: { type: 'own' } }),
      'layout="tree"',
      own + template(body),
    );
    const pressOwn = async () => {
      await click(centreOf(nodeOf(graph, 'a').querySelector('text')));
      await graph.whenSettled();
      return nodeOf(graph, 'a').textContent;
    };
    await pressOwn();
    expect(shown(graph)).to.equal('a b c r');
    await update(graph, { collapsible: true });
    expect([await pressOwn(), shown(graph), parts(graph, 'fold-button').length]).to.eql(['2 true', 'a r', 1]);
    graph.addEventListener('graph-action', (event) => event.preventDefault());
    expect(await pressOwn()).to.equal('2 true');
  });

  it('lets search open the way to a hidden node', async () => {
    const graph = await show(TREE, 'layout="tree" open-depth="0" search');
    await click(centreOf(parts(graph, 'search-input')[0]));
    await page('keyboard.type', 'h\n');
    await graph.whenSettled();
    expect([graph.toJSON().layout.folded, graph.selection.nodes]).to.eql([['a'], ['h']]);
    expect(distance(onScreen(graph, 'h'), centreOf(graph))).to.be.below(1);
  });
});

describe('folding a container', () => {
  for (const layout of ['force', 'layered', 'tree', 'radial', 'none'])
    it(`merges the links into it, and opens to the same size, in ${layout}`, async () => {
      const graph = await show(NESTED, `layout="${layout}" directed collapsible`);
      const [size, start] = [graph.toJSON().nodes[1], centreOf(button(graph, 'P'))];
      await toggle(graph, 'P');
      expect([shown(graph), shown(graph, 'link')]).to.eql(['P out z', 'c->z out->P']);
      expect(distance(centreOf(button(graph, 'P')), start)).to.be.below(1.5);
      expect(clientBox(partOf(nodeOf(graph, 'P'), 'node-shape')).height / graph.view.zoom).to.be.below(41);
      expect(linkOf(graph, 'out->P').querySelectorAll('[part~=link-arrow]').length).to.equal(1);

      const copy = await show(graph.toJSON(), `layout="${layout}" directed`);
      expect([shown(copy), positions(copy)]).to.eql([shown(graph), positions(graph)]);
      copy.remove();
      await toggle(graph, 'P');
      expect(shown(graph)).to.equal('P Q a b c out z');
      expect(graph.toJSON().nodes[1]).to.include({ width: size.width, height: size.height });
    });

  it('makes room for one that was never open', async () => {
    const graph = await show(NESTED, 'open-depth="0"');
    await call(graph, 'expand', 'P');
    expect(shown(graph)).to.equal('P Q a out z');
    await call(graph, 'expand', 'Q');
    const shapeOf = (id) => partOf(nodeOf(graph, id), 'node-shape');
    expect(overlapping(['P', 'out', 'z'].map(shapeOf))).to.eql([]);
    expect(overlapping(['a', 'Q'].map(shapeOf))).to.eql([]);
    expect(overlapping(['P', 'Q', 'b'].map(shapeOf)).length).to.equal(3);
  });
});

describe('editing a folded node', () => {
  const ids = (graph) => graph.toJSON().nodes.map(({ id }) => id);
  async function keys(graph, id, ...letters) {
    await click(onScreen(graph, id));
    for (const letter of letters) {
      await withKey('Control', () => press(letter));
      await graph.whenSettled();
    }
  }

  it('duplicates it with its branch, still folded', async () => {
    const graph = await show(TREE, 'layout="tree" node-shape="box" collapsible editable');
    await call(graph, 'collapse', 'b');
    await keys(graph, 'b', 'd');
    expect([ids(graph).slice(9), shown(graph)]).to.eql([['b#2', 'f#2', 'g#2', 'h#2'], 'a b b#2 c d e r']);
    await call(graph, 'expand', 'b#2');
    expect(shown(graph, 'link')).to.contain('b->f#2 f->g#2 f->h#2');
  });

  it('cuts the branch, which an undo brings back folded, and a page without buttons pastes open', async () => {
    const graph = await show(TREE, 'layout="tree" node-shape="box" collapsible editable');
    await call(graph, 'collapse', 'b');
    await keys(graph, 'b', 'x');
    expect(ids(graph).join(' ')).to.equal('r a c d e');
    await call(graph, 'undo');
    expect([ids(graph).length, shown(graph)]).to.eql([9, 'a b c d e r']);
    graph.remove();
    const other = await show(graphOf('x-y'), 'layout="tree" node-shape="box" editable');
    await keys(other, 'x', 'v');
    expect(shown(other)).to.equal('b f g h x y');
  });

  it('leaves what also hangs from another node', async () => {
    const data = graphOf('r-a r-b a-c b-c a-d c-e');
    const graph = await show(data, 'layout="layered" node-shape="box" open-depth="1" editable');
    await keys(graph, 'a', 'x');
    expect(ids(graph).join(' ')).to.equal('r b c e');
  });
});

describe('a filter in a diagram', () => {
  const data = graphOf('r-a r-b r-c a-d a-e b-f b-g b-h c-i c-j a-h b-j g-k d-k', { i: { parent: 'j' } });
  for (const layout of ['tree', 'layered'])
    for (const { nodes, links } of [TREE, data])
      it(`closes the gaps in ${layout}, and lifting it restores ${nodes.length} nodes exactly`, async () => {
        const graph = await show({ nodes, links }, `layout="${layout}" node-shape="box"`);
        const width = () => {
          const xs = parts(graph, 'node').map(({ dataset }) => positions(graph)[dataset.id].x);
          return Math.max(...xs) - Math.min(...xs);
        };
        const [before, wide] = [graph.toJSON(), width()];
        await update(graph, { nodeFilter: ({ id }) => !'de'.includes(id) });
        expect(width()).to.be.below(wide - 20);
        await update(graph, { nodeFilter: ({ id }) => !'bfg'.includes(id) });
        await update(graph, { nodeFilter: undefined });
        expect(graph.toJSON()).to.eql(before);
      });
});

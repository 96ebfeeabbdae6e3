/** A stored graph opens as it was saved, whatever the element showed before. */
import { seededRandom } from '../bench/graphs.js';
import { expect, graphOf, parts, positions, show, update } from '../support/element.js';

const CARD = { width: 80, height: 40 };
const SETTINGS = [
  'link-routing="around"',
  'link-routing="around" editable',
  'link-shape="orthogonal"',
  'layout="layered"',
  'layout="layered" editable',
  'layout="tree" collapsible',
  'layout="none"',
  '',
];

/** Takes a graph through some of the things that a page or a user can do to it. */
async function wander(graph, random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const leaf = () => pick([...'cdefg'].filter((id) => graph.getNode(id)));
  const point = () => ({ x: Math.round(600 * random()), y: Math.round(400 * random()) });
  const data = () => {
    const holder = pick([{}, { cluster: 'k' }, { parent: 'box' }]);
    const fields = Object.fromEntries([...'abcdefg'].map((id) => [id, { ...CARD, ...(id > 'e' && holder) }]));
    graph.data = graphOf(`a-b a-c b-d b-e c-f c-g ${holder.parent ?? 'a-g'}`, fields);
  };
  const actions = [
    data,
    () => graph.add({ source: pick([...'ab']), target: leaf() }),
    () => graph.change(leaf(), point()),
    () => graph.pin(leaf(), point()),
    () => graph.collapse(pick([...'bc'])),
    () => graph.expand(pick([...'bc'])),
    () => graph.getNode('f').cluster && graph.collapse('k'),
    () => graph.getNode('box') && graph.collapse('box'),
    () => graph.relayout(),
    // A page that saves on each change takes its snapshot before the layout has run.
    () => graph.add({ nodes: [{ id: `n${random()}`, ...CARD }] }) && graph.toJSON(),
  ];
  for (const action of [data, pick(actions), pick(actions), pick(actions)]) {
    action();
    await graph.whenSettled();
  }
}

function pictureOf(graph) {
  const { layout, clusters } = graph.toJSON();
  const drawn = (name) =>
    parts(graph, name)
      .map(({ dataset }) => dataset.id)
      .sort();
  const { routes, folded, boxes } = layout ?? {};
  return {
    positions: positions(graph),
    routes,
    folded,
    boxes,
    clusters,
    nodes: drawn('node'),
    links: drawn('link'),
  };
}

describe('a stored graph', () => {
  SETTINGS.forEach((attributes, index) => {
    it(`gives its positions, routes and folds over any other picture, with ${attributes || 'no attributes'}`, async () => {
      const random = seededRandom(index + 1);
      const [saver, opener] = [await show(undefined, attributes), await show(undefined, attributes)];
      for (let turn = 0; turn < 6; turn++) {
        await wander(saver, random);
        const [stored, expected] = [JSON.stringify(saver), pictureOf(saver)];
        // The element that saved it has moved on too, so its own history is tried as well as another's.
        for (const graph of [opener, saver]) {
          await wander(graph, random);
          await update(graph, { data: JSON.parse(stored) });
          expect(pictureOf(graph), `turn ${turn}`).to.eql(expected);
        }
      }
    });
  });

  it('that differs from the edited one only in its folds is no echo', async () => {
    const graph = await show(graphOf('a-b b-c'), 'layout="tree" editable');
    graph.change('c', { label: 'C' });
    await graph.whenSettled();
    const stored = graph.toJSON();
    await update(graph, { data: { ...stored, layout: { ...stored.layout, folded: ['b'] } } });
    expect(parts(graph, 'node')).to.have.length(2);
  });

  it('names the layout that made its positions', async () => {
    const graph = await show('flowchart TB\na --> b --> c --> a', 'seed="2"');
    expect(graph.toJSON().layout).to.include({ name: 'force', diagram: true });
    await update(graph, { layout: 'radial' });
    expect(graph.toJSON().layout).to.include({ name: 'radial', diagram: true });
  });
});

describe('layout="none"', () => {
  it('keeps given positions on a container, inside one and beyond its edge', async () => {
    const nodes = [
      { id: 'room', container: true, x: 0, y: 0 },
      { id: 'lamp', x: 20, y: 0 },
      { id: 'hall', x: 500, y: 0, width: 100, height: 100 },
      { id: 'chair', parent: 'hall', x: 500, y: 0 },
      { id: 'cushion', parent: 'hall', x: 503, y: 2 },
      { id: 'door', parent: 'hall', x: 640, y: 10 },
    ];
    const graph = await show({ nodes }, 'layout="none"');
    expect(positions(graph)).to.eql(Object.fromEntries(nodes.map(({ id, x, y }) => [id, { x, y }])));
  });
});

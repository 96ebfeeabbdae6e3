import {
  distance,
  expect,
  graphOf,
  overlapping,
  parts,
  positions,
  show,
  update,
} from '../support/element.js';

const TREE = 'a-b a-c a-d b-e b-f c-g c-h d-i d-j e-k f-l g-m';

async function movedBy(graph, data) {
  const before = positions(graph);
  await update(graph, { data });
  const after = positions(graph);
  const moves = Object.keys(before).map((id) => [id, distance(before[id], after[id])]);
  return Object.fromEntries(moves.filter(([, way]) => way > 0));
}

describe('an update', () => {
  it('moves no old node when new neighbours make a hub of one', async () => {
    const graph = await show(graphOf(TREE));
    const leaves = Array.from({ length: 10 }, (_, i) => `a-n${i}`).join(' ');
    expect(await movedBy(graph, graphOf(`${TREE} ${leaves}`))).to.eql({});
    expect(overlapping(parts(graph, 'node-shape'))).to.eql([]);
  });

  it('moves nothing for new sizes that have room', async () => {
    const graph = await show(graphOf(TREE), 'node-size="{{ load or 8 }}"');
    for (const load of [20, 9, 16])
      expect(await movedBy(graph, graphOf(TREE, { a: { load }, e: { load }, m: { load } }))).to.eql({});
  });

  it('moves only what a grown node overlaps, and only out of it', async () => {
    const graph = await show(graphOf(TREE));
    const { m, g } = positions(graph);
    const radius = distance(m, g) - 7 + 5;
    const moves = await movedBy(graph, graphOf(TREE, { m: { radius } }));
    expect(moves).to.have.keys('g');
    // The overlap of 5, and the padding between the two.
    expect(moves.g).to.be.within(5, 20);
    expect(distance(m, positions(graph).g)).to.be.at.least(radius + 7);
  });

  it('lays out all anew when most nodes outgrow their room', async () => {
    const data = graphOf(TREE);
    const graph = await show(data);
    await update(graph, { data: { ...data, nodes: data.nodes.map(({ id }) => ({ id, radius: 60 })) } });
    const at = positions(graph);
    for (const { source, target } of data.links)
      expect(distance(at[source], at[target])).to.be.within(140, 300);
  });

  it('keeps the colours of clusters under a filter, also one that is set from the start', async () => {
    const fields = {
      a: ['one', 'x'],
      b: ['one', 'y'],
      c: ['two', 'y'],
      d: ['three', 'x'],
      e: ['three', 'z'],
    };
    const data = { nodes: Object.entries(fields).map(([id, [cluster, group]]) => ({ id, cluster, group })) };
    const colors = (graph) =>
      Object.fromEntries(parts(graph, 'cluster').map((g) => [g.dataset.id, g.getAttribute('color')]));
    const graph = await show(data);
    const { one, three } = colors(graph);
    await update(graph, { nodeFilter: ({ group }) => group === 'x' });
    expect(colors(graph)).to.eql({ one, three });
    expect(colors(await show(data, '', '', { nodeFilter: ({ id }) => id === 'd' }))).to.eql({ three });
  });
});

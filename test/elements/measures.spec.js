import {
  codes,
  expect,
  graphOf,
  linkOf,
  messages,
  nodeOf,
  parts,
  show,
  template,
  update,
} from '../support/element.js';

const TRIANGLES = 'a-b b-c c-a c-d d-e e-f f-d';
const texts = (graph, part = 'node') => parts(graph, part).map((group) => group.textContent.trim());
const textsById = (graph, ids = 'abcdef') =>
  [...ids].map((id) => nodeOf(graph, id).textContent.trim()).join(' ');
const loaded = () =>
  performance.getEntriesByType('resource').filter(({ name }) => name.includes('graph-view-measures'));

describe('the measures', () => {
  it('cost nothing where the data has a field of that name, which is not mixed with them', async () => {
    const data = graphOf(TRIANGLES, { a: { community: 0 }, d: { community: 0 } });
    const graph = await show(data, `cluster-by="community" node-label="{{ community | default('none') }}"`);
    expect(textsById(graph)).to.equal('0 none none 0 none none');
    expect([parts(graph, 'cluster').length, loaded()]).to.eql([1, []]);
  });

  it('are variables of expressions, and are not stored', async () => {
    const label =
      '{{ community }}/{{ component }}/{{ pagerank | round(2) }}/{{ betweenness | round(1) }}/{{ weightedDegree }}';
    const graph = await show(graphOf(TRIANGLES), `node-label="${label}"`);
    expect(textsById(graph, 'ad')).to.equal('0/0/0.15/0/2 1/0/0.21/0.6/3');
    expect(loaded()).to.have.length(1);
    expect(graph.toJSON().nodes[0]).to.have.all.keys('id', 'x', 'y');
    await update(graph, { nodeLabel: '{{ pagerank }}', helpers: { pagerank: 'mine' } });
    expect(textsById(graph, 'a')).to.equal('mine');
  });

  it('serve filters, forces and cluster-by, over the whole graph', async () => {
    const force = '<graph-force type="x" x="{{ community * 600 }}" strength="1"></graph-force>';
    const filters =
      'node-filter="{{ betweenness > 0 }}" link-filter="{{ source.community == target.community }}"';
    const graph = await show(graphOf(TRIANGLES), filters, force);
    expect([texts(graph).sort(), parts(graph, 'link')]).to.eql([['c', 'd'], []]);
    expect(graph.getNode('d').x - graph.getNode('c').x).to.be.above(400);
    await update(graph, { nodeFilter: null, clusterBy: 'community' });
    expect(parts(graph, 'cluster').map(({ dataset }) => dataset.id)).to.have.members(['0', '1']);
  });

  it('are variables of node and link templates, and follow edits', async () => {
    const data = graphOf(TRIANGLES);
    data.links.push({ id: 'loop', source: 'a', target: 'a' });
    const graph = await show(
      data,
      '',
      template('<circle r="9"/><text>{{ weightedDegree }}</text>') +
        template(
          '<path d="{{ d }}"/><text>{{ source.component }} {{ source.degree }} {{ source == target }} {{ source | dump }}</text>',
          'kind="link"',
        ),
    );
    expect(textsById(graph)).to.equal('4 2 3 3 2 2');
    expect(linkOf(graph, 'loop').textContent).to.equal('0 4 true {"id":"a"}');
    graph.add({ source: 'b', target: 'e', weight: 5 });
    await graph.whenSettled();
    expect(textsById(graph)).to.equal('4 7 3 3 7 2');
    graph.change('b', { note: 'only a field' });
    await graph.whenSettled();
    expect(textsById(graph, 'b')).to.equal('7');
  });

  it('reach a builder that names them', async () => {
    const graph = await show(graphOf(TRIANGLES), '', '<graph-template></graph-template>');
    graph.firstChild.builder = ({ community }) =>
      Object.assign(document.createElementNS('http://www.w3.org/2000/svg', 'text'), {
        textContent: community,
      });
    await graph.whenSettled();
    expect(textsById(graph)).to.equal('0 0 0 1 1 1');
  });

  it('follow the attribute directed', async () => {
    const graph = await show(graphOf('a-b b-c'), 'node-label="{{ betweenness }}"');
    expect(textsById(graph, 'b')).to.equal('1');
    await update(graph, { directed: true });
    expect(textsById(graph, 'b')).to.equal('0.5');
  });

  it('keep the numbers of communities when new data is much the same', async () => {
    const graph = await show(graphOf(TRIANGLES), 'node-label="{{ community }}"');
    await update(graph, { data: graphOf(`g-d g-e g-f ${TRIANGLES}`) });
    expect(textsById(graph, 'abcdefg')).to.equal('0 0 0 1 1 1 1');
  });

  it('tell of a weight that they cannot use, for as long as they are read', async () => {
    const data = graphOf(TRIANGLES);
    Object.assign(data.links[0], { id: 'l', weight: 'heavy' });
    const graph = await show(data, 'node-label="{{ weightedDegree }}"');
    expect([textsById(graph, 'a'), codes(graph)]).to.eql(['2', ['invalid-weight']]);
    expect(messages(graph)).to.contain('link "l" is "heavy"');
    await update(graph, { nodeLabel: null });
    expect(codes(graph)).to.eql([]);
  });
});

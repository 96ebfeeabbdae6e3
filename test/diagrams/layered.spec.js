import { bodyOf, isInside, lineOf, pathsOf, shownLabels, trespasses } from '../support/diagram.js';
import {
  centreOf,
  clientBox,
  codes,
  distance,
  expect,
  expectInside,
  graphOf,
  linkOf,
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
import { allowMotion, click, drag, nextFrame, plus } from '../support/input.js';

const LAYERED = 'layout="layered" node-shape="box" directed';
const PIPELINE =
  'lint-build build-unit build-e2e unit-pack e2e-pack pack-stage stage-prod lint-prod build-stage e2e-prod';
const labelled = (data) => ({
  ...data,
  links: data.links.map((link) => ({ ...link, label: `${link.source} sends to ${link.target}` })),
});
const nested = (key) =>
  graphOf(`in-a a-b a-c b-d c-out d-out in-d${key === 'parent' ? ' outer inner' : ''}`, {
    ...Object.fromEntries(
      Object.entries({ a: 'outer', b: 'inner', c: 'outer', d: 'inner' }).map(([id, group]) => [
        id,
        { [key]: group },
      ]),
    ),
    inner: { parent: 'outer' },
  });
const clustered = () => ({
  ...nested('cluster'),
  clusters: [{ id: 'outer' }, { id: 'inner', parent: 'outer' }],
});
const holds = (outer, inner) =>
  [
    [inner.left, inner.top],
    [inner.right, inner.bottom],
  ].every(([x, y]) => isInside({ x, y }, outer));
const hullOf = (graph, id) =>
  clientBox(
    partOf(
      parts(graph, 'cluster').find(({ dataset }) => dataset.id === id),
      'cluster-hull',
    ),
  );
const order = (graph, ...ids) => ids.sort((a, b) => positions(graph)[a].x - positions(graph)[b].x);

describe('a layered diagram', () => {
  for (const shape of ['smooth', 'orthogonal', 'straight']) {
    for (const direction of ['down', 'right']) {
      it(`has ${shape} links going ${direction} clear of all nodes, with every label level and clear`, async () => {
        const graph = await show(
          labelled(graphOf(PIPELINE)),
          `${LAYERED} link-shape="${shape}" direction="${direction}"`,
        );
        const labels = shownLabels(graph, 'link-label');
        expect(trespasses(graph)).to.eql([]);
        expect(labels).to.have.length(10);
        for (const label of labels) expect(label.getScreenCTM().b).to.equal(0);
        expect(overlapping([...labels, ...parts(graph, 'node-shape')])).to.eql([]);
        expectInside(graph, [...labels, ...parts(graph, 'link-path')]);
      });
    }
  }

  it('ends each arrow on the outline of any shape', async () => {
    for (const shape of ['circle', 'diamond', 'triangle', 'hexagon']) {
      const graph = await show(
        graphOf('a-d b-d c-d'),
        `layout="layered" directed node-size="24" node-shape="${shape}"`,
      );
      const outline = partOf(
        parts(graph, 'node').find(({ dataset }) => dataset.id === 'd'),
        'node-shape',
      );
      for (const arrow of parts(graph, 'link-arrow')) {
        const tip = arrow.getPointAtLength(0).matrixTransform(arrow.getScreenCTM());
        const edge = Array.from({ length: 400 }, (_, i) =>
          outline
            .getPointAtLength((outline.getTotalLength() * i) / 400)
            .matrixTransform(outline.getScreenCTM()),
        );
        expect(Math.min(...edge.map((point) => distance(point, tip))), shape).to.be.below(2.5);
      }
    }
  });

  it('gives the labels of small nodes room that no link crosses', async () => {
    const graph = await show(graphOf(PIPELINE), 'layout="layered" node-label="the {{ id }} step"');
    const labels = shownLabels(graph, 'node-label');
    expect(labels).to.have.length(7);
    expect(overlapping(labels)).to.eql([]);
    const points = parts(graph, 'link').flatMap(lineOf);
    for (const label of labels)
      expect(points.some((point) => isInside(point, clientBox(label), 2))).to.equal(false);
  });

  it('turns the link that closes a cycle through a group', async () => {
    const data = graphOf('a-group group-b b-c c-a x-y', { x: { parent: 'group' }, y: { parent: 'group' } });
    const at = positions(await show(data, LAYERED));
    expect(['c', 'b', 'y', 'x', 'a'].sort((one, other) => at[one].y - at[other].y).join('')).to.equal(
      'axybc',
    );
  });

  it('lays containers out with the rest, and ends a link on one', async () => {
    const data = nested('parent');
    data.links.push({ source: 'c', target: 'inner' });
    const graph = await show(data, LAYERED);
    const at = positions(graph);
    for (const { source, target } of data.links) expect(at[target].y).to.be.above(at[source].y);
    for (const { id, parent } of data.nodes.filter((node) => node.parent))
      expect(holds(bodyOf(graph, parent), bodyOf(graph, id)), id).to.equal(true);
    expect(trespasses(graph)).to.eql([]);
    expect(centreOf(partOf(linkOf(graph, 'c->inner'), 'link-arrow')).y).to.be.closeTo(
      bodyOf(graph, 'inner').top - 4,
      3,
    );
  });

  it('draws clusters as boxes with their titles inside, or as hulls when asked', async () => {
    const graph = await show(clustered(), LAYERED);
    const [outer, inner] = ['outer', 'inner'].map((id) => hullOf(graph, id));
    const inside = (box) =>
      ['in', 'a', 'b', 'c', 'd', 'out'].filter((id) => isInside(onScreen(graph, id), box));
    expect([inside(outer), inside(inner), holds(outer, inner)]).to.eql([
      ['a', 'b', 'c', 'd'],
      ['b', 'd'],
      true,
    ]);
    const titles = shownLabels(graph, 'cluster-label');
    expect(titles.map((title) => holds(hullOf(graph, title.textContent), clientBox(title)))).to.eql([
      true,
      true,
    ]);
    const corners = () => parts(graph, 'cluster-hull')[0].getAttribute('d').split('A').length - 1;
    expect(corners()).to.equal(4);
    await update(graph, { clusterShape: 'hull' });
    expect(corners()).to.be.above(4);
  });

  it('closes the gap that a collapsed cluster leaves', async () => {
    const graph = await show(clustered(), LAYERED);
    const height = () => positions(graph).out.y - positions(graph).in.y;
    const open = height();
    graph.collapse('outer');
    await graph.whenSettled();
    expect(height()).to.be.below(0.7 * open);
    graph.expand('outer');
    await graph.whenSettled();
    expect([height(), trespasses(graph)]).to.eql([open, []]);
  });

  it('runs links from anchor to anchor, also back and in a loop', async () => {
    const rows =
      '<svg width="90" height="60" overflow="visible"><rect class="body" width="90" height="60"/>{% for row in [0, 1] %}<circle class="anchor" name="in{{ row }}" cx="0" cy="{{ 15 + 30 * row }}" r="2"/><circle class="anchor" name="out{{ row }}" cx="90" cy="{{ 15 + 30 * row }}" r="2"/>{% endfor %}</svg>';
    const data = graphOf('a-b b-c a-c c-a b-b');
    data.links.forEach((link, i) =>
      Object.assign(link, { sourceAnchor: `out${i % 2}`, targetAnchor: `in${1 - (i % 2)}` }),
    );
    const graph = await show(data, 'layout="layered" direction="right"', template(rows));
    const anchor = (id, name) => centreOf(graph.shadowRoot.querySelector(`[data-id=${id}] [name=${name}]`));
    for (const { source, target, sourceAnchor, targetAnchor } of data.links) {
      const line = lineOf(linkOf(graph, `${source}->${target}`));
      expect(
        distance(line[0], anchor(source, sourceAnchor)) + distance(line.at(-1), anchor(target, targetAnchor)),
      ).to.be.below(1);
      for (const id of 'abc')
        expect(line.some((point) => isInside(point, bodyOf(graph, id), 1))).to.equal(false);
    }
  });

  it('takes its gaps and layers live, and names a wrong value', async () => {
    const graph = await show(graphOf('a-b a-c c-d', { b: { tier: 2 }, d: { tier: 2 } }), LAYERED);
    await update(graph, { layerGap: 120, nodeLayer: '{{ tier }}' });
    const { a, b, c, d } = positions(graph);
    expect([b.y, c.y - a.y]).to.eql([d.y, 120 + Math.round(bodyOf(graph, 'a').height / graph.view.zoom)]);
    await update(graph, { nodeGap: 'wide', linkRouting: 'under' });
    expect(codes(graph)).to.have.members(['invalid-number', 'invalid-value']);
  });

  it('finds a link where its route is, and gives that to templates and exports', async () => {
    const link = template(
      '<path d="{{ d }}" fill="none" stroke="red"/><circle cx="{{ midpoint.x }}" cy="{{ midpoint.y }}" r="2"/>',
      'kind="link"',
    );
    const graph = await show(graphOf(PIPELINE), LAYERED, link);
    const group = linkOf(graph, 'lint->prod');
    const line = lineOf(group);
    expect(trespasses(graph)).to.eql([]);
    expect(distance(centreOf(group.querySelector('circle')), line[line.length >> 1])).to.be.below(3);
    await click(plus(line[line.length >> 1], 2, 0));
    expect(graph.selection.links).to.eql(['lint->prod']);
    expect(await graph.toSVG()).to.contain(group.querySelector('path').getAttribute('d'));
  });

  it('keeps old nodes in order and dragged ones in place through an update, and glides there', async () => {
    await allowMotion();
    const graph = await show(graphOf('r-a r-b r-c a-x c-y'), LAYERED);
    await drag(onScreen(graph, 'y'), plus(onScreen(graph, 'y'), 120, 30));
    await graph.whenSettled();
    const { y } = positions(graph);
    const seen = new Set();
    graph.add({
      nodes: [{ id: 'wide', label: 'a node that needs much room' }],
      links: [
        { source: 'a', target: 'wide' },
        { source: 'b', target: 'wide' },
      ],
    });
    let isSettled = false;
    for (graph.whenSettled().then(() => (isSettled = true)); !isSettled; await nextFrame())
      seen.add(
        parts(graph, 'node')
          .map((node) => node.getAttribute('transform'))
          .join(),
      );
    expect([order(graph, 'c', 'b', 'a'), positions(graph).y, trespasses(graph)]).to.eql([
      ['a', 'b', 'c'],
      y,
      [],
    ]);
    expect(seen.size).to.be.above(2);
    graph.relayout();
    await graph.whenSettled();
    expect(positions(graph).y.y).to.equal(positions(graph).x.y);
  });

  it('puts nodes and routes back on undo', async () => {
    const graph = await show(nested('parent'), LAYERED);
    const before = [graph.toJSON(), pathsOf(graph)];
    graph.delete('b');
    await graph.whenSettled();
    graph.undo();
    await graph.whenSettled();
    expect([graph.toJSON(), pathsOf(graph)]).to.eql(before);
  });

  for (const [name, data] of [
    ['containers', nested('parent')],
    ['clusters', clustered()],
  ]) {
    it(`with ${name} reopens as the same picture, in a bare tag too`, async () => {
      const graph = await show(labelled(data), `${LAYERED} direction="right" link-shape="orthogonal"`);
      await drag(onScreen(graph, 'out'), plus(onScreen(graph, 'out'), -20, 70));
      await graph.whenSettled();
      const stored = JSON.parse(JSON.stringify(graph));
      const copy = await show(stored, 'node-shape="box" directed');
      const hulls = (each) => parts(each, 'cluster-hull').map((hull) => hull.getAttribute('d'));
      expect([copy.toJSON(), pathsOf(copy), hulls(copy), copy.problems]).to.eql([
        stored,
        pathsOf(graph),
        hulls(graph),
        [],
      ]);
    });
  }

  it('leaves positions that the data gives until relayout()', async () => {
    const graph = await show(
      graphOf('a-b b-c a-c', { a: { x: 0, y: 0 }, b: { x: 150, y: 0 }, c: { x: 300, y: 0 } }),
      LAYERED,
    );
    expect([positions(graph).c, trespasses(graph)]).to.eql([{ x: 300, y: 0 }, []]);
    graph.relayout();
    await graph.whenSettled();
    expect(positions(graph).c.y).to.be.above(positions(graph).b.y);
  });
});

describe("a file's layout", () => {
  const file = (layout, text = 'a-b b-c') => ({ ...graphOf(text), layout: { name: 'layered', ...layout } });

  it('is a default, over which the page and its forces win', async () => {
    const isRow = async (attributes, children) => {
      const { a, b, c } = positions(await show(file({ direction: 'left' }), attributes, children));
      return a.y === b.y && b.y === c.y && c.x < a.x;
    };
    const others = [
      ['direction="down"'],
      ['layout="radial"'],
      ['charge="-90"'],
      ['', '<graph-force type="y"></graph-force>'],
    ];
    expect(await isRow()).to.equal(true);
    for (const page of others) expect(await isRow(...page), `${page}`).to.equal(false);
  });

  it('ends a link on a side of its node, or on a cluster', async () => {
    const links = [{ id: 'a->b', sourceSide: 'e', targetCluster: 'k' }];
    const data = {
      ...graphOf('a-b b-c', { b: { cluster: 'k' }, c: { cluster: 'k' } }),
      layout: { name: 'layered', links },
    };
    const graph = await show(data, 'node-shape="box"');
    const line = lineOf(linkOf(graph, 'a->b'));
    expect(line[0].x).to.be.closeTo(bodyOf(graph, 'a').right, 1);
    expect(line.at(-1).y).to.be.closeTo(hullOf(graph, 'k').top, 1);
  });

  it('is drawn where parts of it are wrong, which are named', async () => {
    const graph = await show(
      file({ routes: [{ id: 'a->b', points: [1, 'x'] }], links: [{ id: 'b->c', minLength: -1 }], ranks: 7 }),
    );
    expect(graph.problems.map(({ where }) => where)).to.have.members(['layout.routes', 'link "b->c"']);
    expect(parts(graph, 'link')).to.have.length(2);
  });
});

describe('the router', () => {
  const row = () =>
    graphOf('a-c b d', { a: { x: -200, y: 0 }, b: { x: 0, y: 0 }, c: { x: 200, y: 0 }, d: { x: 0, y: 150 } });

  it('goes round a box unless it is asked not to', async () => {
    const blocked = async (attributes) =>
      trespasses(await show(row(), `node-shape="box" ${attributes}`)).length;
    const cases = [
      '',
      'link-routing="direct"',
      'link-routing="around"',
      'link-shape="orthogonal"',
      'link-shape="orthogonal" link-routing="direct"',
      'layout="layered" link-routing="direct"',
    ];
    const counts = [];
    for (const attributes of cases) counts.push(await blocked(attributes));
    expect(counts).to.eql([0, 1, 0, 0, 1, 1]);
  });

  it('serves containers in the force layout', async () => {
    const data = row();
    data.nodes.push({ id: 'child', parent: 'b', x: 0, y: 0 });
    expect(trespasses(await show(data, 'node-shape="box"'))).to.eql([]);
  });

  it('makes way during a drag, leaves other links alone, and goes back after it', async () => {
    await allowMotion();
    const graph = await show(graphOf(`${PIPELINE} loose`), LAYERED);
    const before = pathsOf(graph);
    const [start, line] = [onScreen(graph, 'loose'), lineOf(linkOf(graph, 'lint->prod'))];
    const log = record(graph, 'graph-dragend');
    let during;
    await drag(start, line[line.length >> 1], async () => {
      await nextFrame();
      during = [trespasses(graph), log.length, pathsOf(graph)];
    });
    expect(during.slice(0, 2)).to.eql([[], 0]);
    expect(during[2]['lint->prod']).not.to.equal(before['lint->prod']);
    expect(during[2]['lint->build']).to.equal(before['lint->build']);
    await drag(onScreen(graph, 'loose'), start);
    await graph.whenSettled();
    expect(pathsOf(graph)).to.eql(before);
  });
});

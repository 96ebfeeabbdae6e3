import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readGraph } from '../../src/formats/read.js';
import { assertHas, clean, column, ends, ids, onlyProblem, refusal } from './support.js';

const graphml = (keys, body, direction = 'undirected') =>
  `<graphml>${keys}<graph edgedefault="${direction}">${body}</graph></graphml>`;
const key = (name, type, domain = 'node') =>
  `<key id="${name}" for="${domain}" attr.name="${name}" attr.type="${type}"/>`;
const data = (values) =>
  Object.entries(values)
    .map(([name, value]) => `<data key="${name}">${value}</data>`)
    .join('');
const gexf = (body, attributes = '') => `<gexf><graph ${attributes}>${body}</graph></gexf>`;

test('GraphML: typed keys under their names, with defaults, in any namespace prefix', async () => {
  const { nodes, links } = await clean(`
    <?xml version="1.0"?>
    <!-- <node id="not this"/> -->
    <g:graphml xmlns:g="http://graphml.graphdrawing.org/xmlns">
      <g:key id="d0" attr.name="ok" attr.type="boolean"><g:default>true</g:default></g:key>
      <g:key id="d1" for="node" attr.name="score" attr.type="double"/>
      <g:key id="d2" for="node" attr.name="big" attr.type="long"/>
      <g:key id="d3" for="node" attr.name="id"/>
      <g:graph edgedefault="directed">
        <g:edge source="a" target="b" directed="false" sourceport="p"/>
        <g:node id="a"><g:data key="d0">False</g:data><g:data key="d1">nan</g:data><g:port name="p"/></g:node>
        <g:node id="b"><g:data key="d2">9007199254740993</g:data><g:data key="d3"><![CDATA[<node>]]></g:data></g:node>
        <g:edge id="e" source="b" target="a"/>
      </g:graph>
    </g:graphml>`);
  assert.deepEqual(nodes, [
    { id: 'a', ok: false, score: null },
    { id: 'b', ok: true, big: '9007199254740993', id_: '<node>' },
  ]);
  assert.deepEqual(
    [column(links, 'directed'), column(links, 'ok')],
    [
      [false, true],
      [true, true],
    ],
  );
});

test('GraphML: nested graphs give parents, and inherit the direction', async () => {
  const inner =
    '<node id="p"><graph><node id="c"/><edge source="c" target="q"/></graph></node><node id="q"/>';
  const { nodes, links } = await clean(graphml('', inner, 'directed'));
  assert.deepEqual(column(nodes, 'parent'), [undefined, 'p', undefined]);
  assertHas(links[0], { source: 'c', directed: true });
});

test('attributes that only share a name with a field are set aside', async () => {
  const values = {
    shape: 'blob',
    color: 'male',
    parent: 'Ann',
    width: '4',
    opacity: '80',
    image: 'none',
    x: 'yes',
  };
  const keys = Object.keys(values).map((name) => key(name, 'string'));
  const body = `<node id="a">${data(values)}</node><edge source="a" target="a">${data({ strength: 40 })}</edge>`;
  const { nodes, links } = await clean(graphml(keys.join('') + key('strength', 'int', 'edge'), body));
  const aside = Object.entries(values).map(([name, value]) => [`${name}_`, value]);
  assert.deepEqual(nodes, [{ id: 'a', ...Object.fromEntries(aside) }]);
  assertHas(links[0], { strength: undefined, strength_: 40 });
});

test('positions in a unit square are spread, and sizes that are counts are scaled', async () => {
  const points = [
    [0, 0, 9000],
    [1, 0, 2250],
    [0, 1, 1],
    [1, 1, 1],
  ];
  const keys =
    '<key id="a" attr.name="x" attr.type="float"/><key id="b" attr.name="y" attr.type="float"/><key id="c" attr.name="size" attr.type="int"/>';
  const body = points.map(([a, b, c], id) => `<node id="${id}">${data({ a, b, c })}</node>`).join('');
  const { nodes } = await clean(graphml(keys, body));
  assert.deepEqual(column(nodes, 'radius'), [24, 12, 4, 4]);
  assertHas(nodes[3], { x: 150, y: 150, x_: 1, y_: 1, size: 1 });
});

test("GraphML: Gephi's colour, size, class and upward axis", async () => {
  const values = { r: 255, g: 0, b: 16, x: 10, y: 20, size: 12 };
  const keys =
    Object.keys(values)
      .map((name) => key(name, 'float'))
      .join('') + key('Modularity Class', 'int');
  const { nodes } = await clean(
    graphml(keys, `<node id="a">${data({ ...values, 'Modularity Class': 0 })}</node>`),
  );
  assertHas(nodes[0], { color: '#ff0010', x: 10, y: -20, radius: 12, group: 0 });
});

test("GraphML: yEd's labels, geometry, groups and arrows", async () => {
  const look = (
    label,
    closed,
  ) => `<y:GroupNode><y:Geometry x="0" y="10" width="100" height="40"/><y:Fill color="#000080"/>
    <y:NodeLabel> </y:NodeLabel><y:NodeLabel>${label}<y:LabelModel/></y:NodeLabel><y:State closed="${closed}"/></y:GroupNode>`;
  const { nodes, links } = await clean(
    graphml(
      '<key id="n" for="node" yfiles.type="nodegraphics"/><key id="e" for="edge" yfiles.type="edgegraphics"/>',
      `<node id="n0"><data key="n"><y:Realizers active="0">${look('Shut', true)}${look('Open', false)}</y:Realizers></data></node>
       <node id="n1"><data key="n"><y:ShapeNode><y:Geometry x="0" y="0" width="30" height="30"/><y:Shape type="ellipse"/></y:ShapeNode></data></node>
       <edge source="n0" target="n1"><data key="e"><y:PolyLineEdge><y:LineStyle color="#000000" type="dashed" width="2.0"/>
         <y:Arrows source="delta" target="none"/><y:EdgeLabel>&lt;html&gt;a&lt;br&gt;b</y:EdgeLabel></y:PolyLineEdge></data></edge>`,
      'directed',
    ),
  );
  assertHas(nodes[0], {
    label: 'Open',
    x: 50,
    y: 30,
    width: 100,
    shape: 'box',
    color: '#000080',
    style: { textColor: '#ffffff' },
  });
  assertHas(nodes[1], { label: '', shape: 'circle', radius: 15 });
  assertHas(links[0], { label: 'a\nb', directed: 'tail', type: 'dashed', width: 2, color: undefined });
});

test('GraphML: the keys of a multigraph are not repeated ids', async () => {
  const body =
    '<node id="a"/><node id="b"/><edge id="0" source="a" target="b"/><edge id="0" source="b" target="b"/>';
  assert.deepEqual(ids((await clean(graphml('', body))).links), ['a->b', 'b->b']);
});

test('GraphML: what cannot be read is reported with its line', async () => {
  const body =
    '\n<node id="a"><data key="n">many</data></node>\n<hyperedge/>\n<edge source="a" target="z"/></graph>\n<graph>';
  const { problems } = await readGraph(graphml(key('n', 'int'), body));
  assert.deepEqual(problems.map(({ code, line }) => `${line} ${code}`).sort(), [
    '2 invalid-value',
    '3 unsupported',
    '4 undeclared-node',
    '5 several-graphs',
  ]);
});

test('GEXF: attributes, lists and viz', async () => {
  const { nodes, links } = await clean(
    gexf(
      `<attributes class="node">
        <attribute id="0" title="tags" type="liststring"/><attribute id="1" title="n" type="listinteger"/>
        <attribute id="2" title="Kind" type="string"><default>plain</default></attribute>
      </attributes>
      <nodes>
        <node id="a" label="A"><attvalues><attvalue for="0" value="x|y, z"/></attvalues>
          <viz:position x="3" y="4"/><viz:size value="9"/><viz:color r="255" g="0" b="0" a="0.5"/><viz:shape value="square"/></node>
        <node id="b"><attvalues><attvalue id="0" value="[x, 'y, z']"/><attvalue for="1" value="[1, 2]"/></attvalues>
          <viz:color hex="#00FF00"/><viz:shape value="image" uri="b.png"/></node>
      </nodes>
      <edges>
        <edge source="a" target="b" weight="2.5" kind="road"><viz:thickness value="3"/><viz:shape value="dashed"/></edge>
        <edge source="a" target="b" type="mutual"/><edge source="a" target="b" type="undirected"/>
      </edges>`,
      'defaultedgetype="directed"',
    ),
  );
  assertHas(nodes[0], {
    label: 'A',
    tags: ['x', 'y, z'],
    Kind: 'plain',
    x: 3,
    y: -4,
    radius: 9,
    color: '#ff000080',
    shape: 'square',
  });
  assertHas(nodes[1], { tags: ['x', 'y, z'], n: [1, 2], color: '#00FF00', image: 'b.png' });
  assertHas(links[0], { type: 'road', width: 3, dashPattern: '6 4' });
  assert.deepEqual(
    [column(links, 'weight'), column(links, 'directed')],
    [
      [2.5, 1, 1],
      [true, 'both', false],
    ],
  );
});

test('GEXF: the three ways to name a parent', async () => {
  const { nodes, links } = await clean(
    gexf(`<nodes><node id="p"><nodes><node id="a"/></nodes><edges><edge source="a" target="b"/></edges></node>
      <node id="b" pid="p"/><node id="c"><parents><parent for="p"/></parents></node></nodes>`),
  );
  assert.deepEqual([column(nodes, 'parent'), ends(links)], [[undefined, 'p', 'p', 'p'], ['a>b']]);
});

test('GEXF: of values over time the last is used, with a warning', async () => {
  const values = '<attvalue for="v" value="old" end="1"/><attvalue for="v" value="new" start="1"/>';
  const { graph, message } = await onlyProblem(
    gexf(`<nodes><node id="a"><attvalues>${values}</attvalues></node></nodes>`),
  );
  assert.equal(graph.nodes[0].v, 'new');
  assert.match(message, /over time/);
});

test('lines and columns stay right all through a long file', async () => {
  const nodes = Array.from({ length: 5000 }, (_, id) => `<node id="😀${id}"/>\n`).join('');
  const withLast = (last) => graphml('', `\n${nodes}${last}\n`);
  assert.equal((await onlyProblem(withLast('<edge source="x" target="😀0"/>'))).line, 5002);
  assertHas(await refusal(withLast('<node id="a &amp b"/>')), { code: 'syntax', line: 5002, column: 18 });
  assertHas(await refusal(withLast('  </node>')), { code: 'syntax', line: 5002, column: 3 });
  assertHas(await refusal(withLast('<node id=a/>')), { code: 'syntax', line: 5002, column: 10 });
});

test('a document type is allowed, and an entity is not', async () => {
  const document = graphml('', '<node id="a"/>');
  assert.equal((await clean(`<!DOCTYPE graphml SYSTEM "graphml.dtd">${document}`)).nodes.length, 1);
  for (const value of ['"text"', 'SYSTEM "other.xml"']) {
    const problem = await refusal(
      `<!DOCTYPE graphml [\n<!ENTITY e ${value}>]>${document.replace('"a"', '"&e;"')}`,
    );
    assertHas(problem, { code: 'xml-entity', line: 2 });
  }
});

test('GraphML: a street map has north at the top, and its measures stay data', async () => {
  const places = [
    [10, 50],
    [10.01, 50],
    [10, 50.01],
  ].map(([x, y], id) => `<node id="${id}">${data({ x, y })}</node>`);
  const road = `<edge source="0" target="1">${data({ length: 71, width: 7 })}</edge>`;
  const { nodes, links } = await clean(
    graphml(key('crs', 'string', 'graph'), places.join('') + road + data({ crs: 'epsg:4326' })),
  );
  // At this latitude, a hundredth of a degree is 716 metres eastwards and 1,113 northwards.
  assert.deepEqual([nodes[1].x - nodes[0].x, nodes[2].y - nodes[0].y].map(Math.round), [716, -1113]);
  assertHas(nodes[2], { x_: 10, y_: 50.01 });
  assertHas(links[0], { length: undefined, width: undefined, length_: '71', width_: '7' });
});

test("GraphML: graph-tool's numbers and positions", async () => {
  const body = `<node id="a">${data({ pos: '0x1.8p+1, -0x1p-2' })}</node><edge source="a" target="a">${data({ weight: '0x1.4p+1' })}</edge>`;
  const { nodes, links } = await clean(
    graphml(key('pos', 'vector_float') + key('weight', 'float', 'edge'), body),
  );
  assert.deepEqual([nodes[0].x, nodes[0].y, links[0].weight], [3, -0.25, 2.5]);
});

test('a node that is not declared is added, with a warning', async () => {
  const [node, edge] = ['<node id="a"/>', '<edge source="a" target="z"/>'];
  for (const text of [graphml('', node + edge), gexf(`<nodes>${node}</nodes><edges>${edge}</edges>`)]) {
    const { code, severity, graph } = await onlyProblem(text);
    assert.deepEqual(
      [code, severity, graph.nodes.length, graph.links.length],
      ['undeclared-node', 'warning', 2, 1],
    );
  }
});

test('GEXF: spells are kept, and the latest value counts', async () => {
  const spells = '<spells><spell start="1" end="2"/><spell startopen="5"/></spells>';
  const { nodes } = await clean(gexf(`<nodes><node id="a">${spells}</node></nodes>`));
  assert.deepEqual(nodes[0].spells, [{ start: 1, end: 2 }, { startopen: 5 }]);
  for (const [latest, other] of [
    ['start="2020"', 'start="2010" end="2019"'],
    ['start="10"', 'start="9"'],
    ['timestamp="2021-03-01"', 'timestamp="2020-12-31"'],
    ['end="7"', 'end="3"'],
  ]) {
    const values = [`<attvalue for="n" value="new" ${latest}/>`, `<attvalue for="n" value="old" ${other}/>`];
    for (const order of [values, values.toReversed()]) {
      const { graph } = await onlyProblem(
        gexf(`<nodes><node id="a"><attvalues>${order.join('')}</attvalues></node></nodes>`),
      );
      assert.equal(graph.nodes[0].n, 'new', latest);
    }
  }
});

test("yEd's bends and label places become routes", async () => {
  const box = (id, x, y) =>
    `<node id="${id}"><data key="g"><y:ShapeNode><y:Geometry x="${x}" y="${y}" width="40" height="20"/></y:ShapeNode></data></node>`;
  const routeOf = async (kind) => {
    const path = '<y:Path sx="0" sy="0" tx="10" ty="0"><y:Point x="230" y="10"/></y:Path>';
    const label = '<y:EdgeLabel x="20" y="-30" width="60" height="20">go</y:EdgeLabel>';
    const edge = `<edge id="e" source="a" target="b"><data key="g"><y:${kind}>${path}${label}</y:${kind}></data></edge>`;
    return (await clean(graphml('', box('a', 0, 0) + box('b', 200, 100) + edge))).layout.routes[0];
  };
  const { id, points, label } = await routeOf('PolyLineEdge');
  assert.deepEqual([id, label], ['e', [90, -10]]);
  assert.deepEqual(
    points.filter((_, index) => index % 6 < 2),
    [40, 10, 230, 10, 230, 100],
  );
  assert.deepEqual((await routeOf('SplineEdge')).points.slice(6, 8), [230, 10]);
  assert.deepEqual((await routeOf('QuadCurveEdge')).points, [40, 10, 166.67, 10, 230, 40, 230, 100]);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertHas, clean, column, ids, onlyProblem, refusal } from './support.js';

const layoutOf = async (text) => (await clean(text)).layout;
const nodeWith = async (attributes, graph = '') =>
  (await clean(`digraph { ${graph} a [${attributes}] }`)).nodes[0];

for (const [text, name] of [
  ['digraph { a -> b }', 'layered'],
  ['digraph { layout=neato; a -> b }', undefined],
  ['digraph { layout=circo; rankdir=LR; a -> b }', 'force'],
  ['digraph { a [pos="1,2"]; a -> b }', undefined],
  ['graph { a -- b [weight=3] }', undefined],
  ['graph { rankdir=LR; a -- b }', 'layered'],
  ['graph { layout=dot; a -- b }', 'layered'],
  ['graph { { { rank=same; a b } } }', 'layered'],
]) {
  test(`the layout of ${text} is ${name ?? 'left to the page'}`, async () => {
    assert.equal((await layoutOf(text))?.name, name);
  });
}

test('the direction, gaps, link shape and title are read', async () => {
  const { layout, title } = await clean(String.raw`digraph G {
    rankdir=RL; ranksep="1.5 equally"; nodesep=.25; splines=ortho; label="\G &hearts;\n\n"; a }`);
  assert.deepEqual(layout, {
    name: 'layered',
    direction: 'left',
    linkShape: 'orthogonal',
    layerGap: 108,
    nodeGap: 18,
  });
  assert.equal(title, 'G ♥');
  assert.equal((await layoutOf('digraph { splines=false }')).linkShape, 'straight');
});

test("ranks are those of subgraphs, and a cluster's count with newrank", async () => {
  const body = '{ rank=same; a { b } } { c; rank=sink } { rank=min } subgraph cluster_x { rank=same; d e }';
  const { ranks } = await layoutOf(`digraph { ${body} }`);
  assert.deepEqual(ranks[0], { kind: 'same', nodes: ['a', 'b'] });
  assert.deepEqual(ranks.at(-1), { kind: 'sink', nodes: ['c'] });
  assert.deepEqual((await layoutOf(`digraph { newrank=true ${body} }`)).ranks.at(-1).nodes, ['d', 'e']);
});

test('ordering and groups name their nodes', async () => {
  const { layout, nodes } = await clean(
    'digraph { a [group=g]; b [group=g, ordering=out]; { ordering=out; c } d [ordering=in] }',
  );
  assertHas(layout, { ordered: ['c', 'b'], aligned: [['a', 'b']] });
  assert.equal(nodes[0].group, 'g');
  assert.deepEqual((await layoutOf('digraph { ordering=out; a -> b }')).ordered, ['a', 'b']);
});

test('the layout names links by the ids that they have without it', async () => {
  const text = (more) => `digraph { a -> b; a -> b [${more}]; a -> b; a -> b [id="a->b" ${more}] }`;
  const [plain, { links, layout }] = [
    await clean(text('')),
    await clean(text('minlen=0 weight=-1 constraint=no')),
  ];
  assert.deepEqual(ids(links), ids(plain.links));
  const hint = { minLength: 0, weight: 0, constraint: false };
  assert.deepEqual(layout.links, [
    { id: links[1].id, ...hint },
    { id: 'a->b', ...hint },
  ]);
  const { graph } = await onlyProblem('digraph { a -> b [id=e]; a -> c [id=e, minlen=2] }');
  assert.deepEqual(graph.layout.links, [{ id: graph.links[1].id, minLength: 2 }]);
});

test('links end on clusters in a compound graph', async () => {
  const body = 'subgraph cluster_a { a } a -> b [ltail=cluster_a, lhead=nowhere]';
  assert.deepEqual((await layoutOf(`digraph { compound=true ${body} }`)).links, [
    { id: 'a->b', sourceCluster: 'cluster_a' },
  ]);
  assert.equal((await layoutOf(`digraph { ${body} }`)).links, undefined);
});

test('a port is a cell, a side or both', async () => {
  const { links, layout } = await clean(`digraph { t [shape=record, label="<p> 1|{<n> 2|<x:y> 3}"]
    t:p:e -> a:sw; t:n -> t:"x:y"; a -> t [headport="P", tailport=c]; a:gone:n -> t:gone }`);
  assert.deepEqual(column(links, 'sourceAnchor'), ['p', 'n', undefined, undefined]);
  assert.deepEqual(column(links, 'targetAnchor'), [undefined, 'x:y', 'p', undefined]);
  assert.deepEqual(layout.links, [
    { id: links[0].id, sourceSide: 'e', targetSide: 'sw' },
    { id: links[3].id, sourceSide: 'n' },
  ]);
  assert.equal(links[0].tailport, 'p:e');
});

test("a record's fields turn with its braces and with rankdir", async () => {
  const rowsOf = async (label, graph) => (await nodeWith(`shape=record label="${label}"`, graph)).rows;
  assert.deepEqual(await rowsOf('a| {b|c} |'), [['a', { rows: [['b'], ['c']] }, '']]);
  assert.deepEqual(await rowsOf('a|{b|c}', 'rankdir=LR'), [['a'], [{ rows: [['b', 'c']] }]]);
  assert.deepEqual(await rowsOf(String.raw`{List\<T\>|<p> x\ly \| z\l}`), [
    ['List<T>'],
    [{ text: 'x\ny | z', port: 'p', align: 'left' }],
  ]);
  assertHas(await nodeWith('shape=record label="{one}"'), { shape: 'box', label: 'one', rows: undefined });
});

test('a record that Graphviz refuses keeps its text', async () => {
  assert.deepEqual((await nodeWith('shape=record label="a -> b}|{c|d"')).rows, [
    ['a -> b}', { rows: [['c'], ['d']] }],
  ]);
});

test('an HTML table keeps its spans, colours, ports and inner tables', async () => {
  const node = await nodeWith(`label=<<TABLE COLOR="red"><!-- <tr><td>no</td></tr> -->
    <TR><TD COLSPAN="2" BGCOLOR="navy"><B>&Aring; &lt;b&gt;</B></TD></TR><HR/>
    <tr><td rowspan='2' port="p" balign="left"><font color="red">x<br/>\\N</font></td><td/></tr>
    <tr><td><table bgcolor="yellow" port="q"><tr><td align="right">y</td></tr></table></td></tr></TABLE>>`);
  assertHas(node, { shape: 'table', borderColor: 'red', label: 'Å <b>\nx\na\ny' });
  assert.deepEqual(node.rows, [
    [{ text: 'Å <b>', colSpan: 2, color: 'navy', textColor: '#ffffff', bold: true }],
    [{ text: 'x\na', port: 'p', rowSpan: 2, align: 'left', textColor: 'red' }, ''],
    [{ port: 'q', rows: [[{ text: 'y', color: 'yellow', textColor: '#1b1f24', align: 'right' }]] }],
  ]);
});

test("a record's fields can be HTML", async () => {
  const node = await nodeWith(
    'shape=Mrecord label=<{<b>A</b>|<table><tr><td port="p">x|y</td></tr></table>}>',
  );
  assert.deepEqual(node.rows, [[{ text: 'A', bold: true }], [{ rows: [[{ text: 'x|y', port: 'p' }]] }]]);
});

test('labels that nest too deeply are refused', async () => {
  for (const label of [`"${'{'.repeat(50_000)}"`, `<${'<table><tr><td>'.repeat(50_000)}>`])
    assert.equal((await refusal(`digraph { a [shape=record, label=${label}] }`)).code, 'limit-depth');
});

test('lines keep their alignment', async () => {
  assert.deepEqual((await nodeWith(String.raw`label="a\lb\l"`)).label, { text: 'a\nb', align: 'left' });
  assert.deepEqual((await nodeWith(String.raw`label="a\n\nb\rc"`)).label.align, [
    'center',
    'right',
    'center',
  ]);
  assert.deepEqual((await nodeWith('label=<a<br align="left"/>&sum;>')).label, {
    text: 'a\n∑',
    align: ['left', 'center'],
  });
});

for (const [attributes, fields] of [
  ['', { shape: 'ellipse', color: undefined, style: undefined }],
  ['shape=doublecircle', { shape: 'double-circle', style: undefined }],
  ['shape=circle peripheries=2', { shape: 'double-circle' }],
  ['shape=doubleoctagon', { shape: 'hexagon', shape_: 'doubleoctagon', style: { double: true } }],
  ['shape=polygon sides=3', { shape: 'triangle' }],
  ['shape=folder style="dashed,bold"', { shape: 'box', borderWidth: 2, style: { dashArray: '6 4' } }],
  ['shape=plaintext fontcolor=red', { shape: 'text', style: { textColor: 'red' } }],
  ['shape=plaintext style=filled', { shape: 'box', borderWidth: 0, color: 'lightgrey' }],
  ['shape=box style=filled fontcolor=navy', { style: { textColor: 'navy' } }],
  ['fontcolor=white', { style: undefined }],
  ['style=filled fillcolor="#0000ff20"', { style: undefined }],
  ['width=2', { width: undefined, width_: 2 }],
  ['width=2 fixedsize=true', { width: 144, height: 36 }],
  ['shape=circle width=1 fixedsize=true', { radius: 36 }],
  ['shape=point color=black', { shape: 'point', label: '', radius: 3, color: undefined }],
]) {
  test(`the look of a node with [${attributes}]`, async () => assertHas(await nodeWith(attributes), fields));
}

test('the nodes of a plain network stay dots', async () => {
  assert.deepEqual((await clean('graph { a [group=1] }')).nodes, [{ id: 'a', group: 1 }]);
  assert.deepEqual(column((await clean('graph { a; b [shape=box] }')).nodes, 'shape'), ['ellipse', 'box']);
});

test('a visible link to an invisible node is drawn', async () => {
  const { node } = await clean(
    'digraph { start, spacer [style=invis]; start -> a; a -> spacer [style=invis] }',
  );
  assertHas(node('start'), { label: '', opacity: 0, hide: undefined });
  assertHas(node('spacer'), { label: '', opacity: 0, hide: true });
});

test('arrowheads and end labels', async () => {
  const { links } = await clean(`digraph { a -> b [arrowhead=empty, arrowtail=dot]
    a -> b [dir=back, arrowtail=odiamond]; a -> b [dir=both, arrowtail=crowodot]; a -> b [arrowhead=normal]
    a -> b [headlabel=1, taillabel="0..*", style="setlinewidth(4)"] }`);
  assert.deepEqual(column(links, 'style'), [
    { arrow: { head: 'hollow' } },
    { arrow: { tail: 'hollow-diamond' } },
    { arrow: { head: 'arrow', tail: 'crow' } },
    undefined,
    { headLabel: '1', tailLabel: '0..*' },
  ]);
  assert.deepEqual([links[0].arrowhead, links[4].width], ['empty', 4]);
});

test('clusters inherit what was set before them, and get no invented label', async () => {
  const { clusters } = await clean(`digraph { bgcolor=black; subgraph clustering { x }
    graph [style=filled, fillcolor=lightblue]
    subgraph cluster_a { label=A; color=red; subgraph cluster_b { b } } label=Late }`);
  assert.deepEqual(column(clusters, 'label'), ['', 'A', 'A']);
  assert.deepEqual(column(clusters, 'color'), [undefined, 'lightblue', 'lightblue']);
  assert.deepEqual(column(clusters, 'borderColor'), [undefined, 'red', 'red']);
});

for (const [graph, pos, x] of [
  ['layout=neato', '2,1', 144],
  ['', '2,1!', 144],
  ['layout=neato', '200,1!', 200],
  ['layout=neato inputscale=2', '200,1', 7200],
  ['layout=neato bb="0,0,9,9"', '2,1', 2],
]) {
  test(`with ${graph || 'no engine'}, the position ${pos} is at ${x} pixels`, async () => {
    const { nodes } = await clean(`graph { ${graph} a [pos="0,0"] b [pos="${pos}"] }`);
    assertHas(nodes[1], { x, fx: pos.endsWith('!') ? x : undefined });
  });
}

test('a file that Graphviz has laid out keeps its curves', async () => {
  const { layout, links } = await clean(`digraph { bb="0,0,99,99"; a [pos="0,90"]; b [pos="0,0"]
    a -> b [pos="e,0,18 0,72 5,60 5,40 0,28", lp="9,50", minlen=2]; a -> b [pos="0,72 0,18"] }`);
  assert.deepEqual(layout, {
    name: 'force',
    diagram: true,
    links: [{ id: links[0].id, minLength: 2 }],
    routes: [{ id: links[0].id, points: [0, -72, 5, -60, 5, -40, 0, -18], label: [9, -50] }],
  });
});

test('links go around the shapes of a force-directed file', async () => {
  assert.deepEqual(await layoutOf('graph { a [shape=box] }'), { name: 'force', diagram: true, routes: [] });
});

test('a pale cluster has an outline, and pale link text gives way to the theme', async () => {
  const { clusters, links } = await clean(`digraph { subgraph cluster_a { style=filled; a }
    edge [label=x]; a -> b [fontcolor="#a5d6ff"]; a -> b [fontcolor=red] }`);
  assertHas(clusters[0], { color: 'lightgrey', borderColor: '#8a8f98' });
  assert.deepEqual(column(links, 'style'), [undefined, { label: { textColor: 'red' } }]);
});

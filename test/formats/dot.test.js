import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertHas, clean, column, ends, ids, onlyProblem, refusal } from './support.js';

const linksOf = async (text) => ends((await clean(text)).links).join(' ');

test('chains, sets, subgraphs and lists expand', async () => {
  assert.equal(await linksOf('digraph { a -> b -> {c d} }'), 'a>b b>c b>d');
  assert.equal(await linksOf('digraph { a -> subgraph s { b -> c } }'), 'b>c a>b a>c');
  assert.equal(await linksOf('digraph { subgraph s { a { b } } subgraph s { c } -> d }'), 'a>d b>d c>d');
  assert.equal(await linksOf('graph { a, b -- c:port:n }'), 'a>c b>c');
});

test('a strict graph merges repeated links', async () => {
  const { links } = await clean('STRICT Graph { a -- b [label=x]; b -- a [color=red]; a -- a }');
  assert.deepEqual(ends(links), ['a>b', 'a>a']);
  assertHas(links[0], { label: 'x', color: 'red', directed: undefined });
  assert.equal(await linksOf('strict digraph { a -> b; b -> a; a -> b }'), 'a>b b>a');
});

test('ids stay as they are written', async () => {
  const { nodes } = await clean(`
    # 1 "a line from the preprocessor"
    /* a comment */ graph "g" { // another
      007; 7; 1.0; -.5; node1; "node"; "a" + "b"; "x\\"y"; "long\\
er"; Ünï; "http://a#b"
    }`);
  assert.deepEqual(ids(nodes), [
    '007',
    '7',
    '1.0',
    '-.5',
    'node1',
    'node',
    'ab',
    'x"y',
    'longer',
    'Ünï',
    'http://a#b',
  ]);
});

test('defaults hold from where they are set to the end of their subgraph', async () => {
  const { nodes, links } = await clean(`digraph {
    a; node [shape=box]; b; a -> b
    { node [shape=diamond]; edge [style=dashed]; c -> b }
    d [shape=""]; e; c -> e }`);
  assert.deepEqual(column(nodes, 'shape'), ['ellipse', 'box', 'diamond', 'ellipse', 'box']);
  assert.deepEqual(column(links, 'type'), [undefined, 'dashed', undefined]);
});

test('clusters nest, and take nodes that were named before them', async () => {
  const { nodes, clusters } = await clean(`digraph { a -> b -> c -> d -> e
    subgraph cluster_out { label="Outer"; style=filled; color=gray80; a; b; { subgraph cluster_0 { b } } }
    subgraph plain { rank=same; c }
    subgraph flagged { d; a; cluster=true } }`);
  assert.deepEqual(column(nodes, 'cluster'), ['cluster_out', 'cluster_0', undefined, 'flagged', undefined]);
  assert.deepEqual(column(clusters, 'label'), ['Outer', 'Outer', '']);
  assert.deepEqual([clusters[0].color, clusters[1].parent], ['#cccccc', 'cluster_out']);
});

test('labels become plain text', async () => {
  const { nodes, links } = await clean(String.raw`digraph G {
    a [label="\N of \G\lC:\\new &lt;&beta;&gt;\l"]
    b [shape=Mrecord, label="{<p> Name|x \| y|\{z\}}"]
    c [label=<<table><tr><td><b>A</b>1</td><td>B &amp; C</td></tr><tr><td>D<br/>E</td></tr></table>>]
    d [label="<not|a record>"]; e [label="\N"]; f [name=other]
    a -> b [label="\T to \H"] }`);
  assert.deepEqual(column(nodes, 'label'), [
    { text: 'a of G\nC:\\new <β>', align: 'left' },
    'Name | x | y | {z}',
    'A1 B & C\nD\nE',
    '<not|a record>',
    undefined,
    'f',
  ]);
  assert.equal(links[0].label, 'a to b');
});

test('colours become ones that CSS knows, and text stays readable', async () => {
  const { nodes, node } = await clean(`graph { node [style=filled]
    a [color=gray80]; b [fillcolor="0 1 1"]; c [fillcolor="red3"]; d [fillcolor="blue;0.3:red"]
    e [fillcolor="/blues9/3"]; f [colorscheme=blues9, fillcolor=3]; g [style="", color=red, fillcolor=blue]
    h [shape=box, fillcolor=white]; i [shape=box, fillcolor=navy] }`);
  assert.deepEqual(column(nodes.slice(0, 7), 'color'), [
    '#cccccc',
    '#ff0000',
    '#cd0000',
    'blue',
    undefined,
    undefined,
    undefined,
  ]);
  assert.deepEqual(
    [node('e').group, node('f').group, node('g').borderColor],
    ['/blues9/3', '/blues9/3', 'red'],
  );
  assert.deepEqual([node('h').style, node('i').style], [{ textColor: '#1b1f24' }, { textColor: '#ffffff' }]);
});

test('positions are points upwards, and sizes are inches once they are final', async () => {
  const box = 'a [shape=box, pos="27,90!", width=1.5, height=0.5]';
  assertHas((await clean(`graph { ${box} }`)).nodes[0], { x: 27, y: -90, fx: 27, fy: -90, width: undefined });
  assertHas((await clean(`graph { graph [bb="0,0,99,99"] ${box} }`)).nodes[0], { width: 108, height: 36 });
});

test('arrows, widths and weights', async () => {
  const { links } = await clean(`digraph { a -> b [weight=2.5 penwidth=3 style=invis]
    a -> b [dir=back]; a -> b [dir=both]; a -> b [dir=none]; a -> b [arrowhead=none] }`);
  assertHas(links[0], { weight: 2.5, width: 3, type: 'hidden' });
  assert.deepEqual(column(links, 'directed'), [true, 'tail', 'both', false, false]);
});

test('a long chain and deep subgraphs are read', async () => {
  const chain = Array.from({ length: 20_000 }, (_, index) => index).join(' -> ');
  assert.equal((await clean(`digraph { ${chain} }`)).links.length, 19_999);
  assert.equal((await clean(`graph { ${'subgraph {'.repeat(100)} a ${'}'.repeat(100)} }`)).nodes.length, 1);
});

test('doubtful input is reported with its line', async () => {
  assertHas(await onlyProblem('graph {\n 2nd }'), { code: 'syntax', severity: 'warning', line: 2 });
  assertHas(await onlyProblem('graph { }\ngraph { }'), { code: 'several-graphs', line: 2 });
  assertHas(await onlyProblem('graph { a -- b [id=e]\n a -- c [id=e] }'), { code: 'duplicate-id', line: 2 });
});

for (const [text, line, at, words] of [
  ['graph {\n  a -> b }', 2, 5, /needs a digraph/],
  ['digraph {\n  a -> }', 2, 8, /expected a node/],
  ['digraph {\n  a [label="x] }', 2, 12, /string is not closed/],
  ['digraph {\n  my-node }', 2, 5, /double quotes/],
  ['digraph {\n  a', 2, 4, /end of the file/],
  ['digraph { }\n}', 2, 1, /after the last/],
]) {
  test(`the syntax error in ${JSON.stringify(text)} has its line and column`, async () => {
    const problem = await refusal(text);
    assertHas(problem, { code: 'syntax', line, column: at });
    assert.match(problem.message, words);
  });
}

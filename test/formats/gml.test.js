import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertHas, clean, ends, onlyProblem, refusal } from './support.js';

test('words, comments, references, repeated keys and nested lists', async () => {
  const { nodes, links } = await clean(String.raw`# made by hand
    Creator someone Version 1
    graph[
      stats [ node 3 ]
      node [ id 007 label 1.50 note "#1 &amp; M&uuml;ller &#x41; &c" tag "a" tag "b" at [ x -1.5E2 ] ]
      node [ id "b" path "C:\" said "a \"b\" c" one "_networkx_list_start" one 1 gap NAN ] # the last node
      edge [ source 007 target "b" value 2 ]
      directed 1
    ]`);
  assert.deepEqual(nodes, [
    { id: '007', label: '1.50', note: '#1 & Müller A &c', tag: ['a', 'b'], at: { x: -150 } },
    { id: 'b', path: 'C:\\', said: 'a "b" c', one: [1], gap: null },
  ]);
  assertHas(links[0], { source: '007', weight: 2, directed: true });
});

test("yEd's graphics and groups", async () => {
  const { nodes, links } = await clean(`graph [ directed 1
    node [ id 0 isGroup 1 LabelGraphics [ text "Group" ] ]
    node [ id 1 gid 0 graphics [ x 5 y 6 w 80 h 30 type "roundrectangle" fill "#FFCC00" outline "#FF0000" ] ]
    edge [ source 1 target 0 graphics [ fill "#0000FF" width 2 style "dotted" arrow "both" ] ] ]`);
  assert.equal(nodes[0].label, 'Group');
  assertHas(nodes[1], {
    parent: '0',
    x: 5,
    y: 6,
    width: 80,
    height: 30,
    shape: 'box',
    color: '#FFCC00',
    borderColor: '#FF0000',
  });
  assertHas(links[0], { color: '#0000FF', width: 2, type: 'dotted', directed: 'both' });
});

test("Gephi's y axis points up, and its width is a radius", async () => {
  const { nodes } = await clean('graph [ Creator "Gephi" node [ id 1 graphics [ x 5 y 6 w 10 h 10 ] ] ]');
  assertHas(nodes[0], { x: 5, y: -6, radius: 10, shape: undefined });
});

test('numbers at link ends are ids, never positions', async () => {
  const { code, line, graph } = await onlyProblem(
    'graph [ node [ id 1 ] node [ id 2 ]\nedge [ source 0 target 1 ] ]',
  );
  assert.deepEqual([code, line, ends(graph.links)], ['missing-node', 2, []]);
});

test('a second graph, and an item outside the graph, are reported', async () => {
  assert.equal((await onlyProblem('graph [ ] graph [ ]')).code, 'several-graphs');
  assert.match((await onlyProblem('graph [ ] node [ id 1 ]')).message, /outside the graph/);
});

for (const [text, line, column, words] of [
  ['graph [\n node [ id 1\n', 2, 7, /not closed/],
  ['graph [\n node [ id ]\n]', 2, 9, /"id" has no value/],
  ['graph [\n node [ label "a ]\n node [ label "b" ]\n]', 2, 15, /string is not closed/],
  ['graph [\n node [ id 1 2 ]\n]', 2, 14, /expected a key/],
  ['graph [ ]\n]', 2, 1, /found "]"/],
]) {
  test(`the syntax error in ${JSON.stringify(text)} has its line and column`, async () => {
    const problem = await refusal(text);
    assertHas(problem, { code: 'syntax', line, column });
    assert.match(problem.message, words);
  });
}

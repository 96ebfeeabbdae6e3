/** Whether a table's rows are links or nodes does not hang on any one of them. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readGraph } from '../../src/formats/read.js';
import { clean, column, ends, onlyProblem, testEach } from './support.js';

const SKIPPED = { warning: 'skipped-rows' };
const GUESS = { warning: 'ambiguous-columns' };
const STAFF = '1,Ann,\n2,Bob,1\n3,Cy,1';

testEach('a link table in which no source repeats', [
  [
    'Person,Friend,Strength\nAnn,Bob,3\nBob,Cy,9\nCy,Ann,4\nDee,Ann,7',
    'Ann Bob Cy Dee: Ann-Bob Bob-Cy Cy-Ann Dee-Ann',
  ],
  ['Person,Friend,Weight\nAnn,Bob,3\nBob,Cy,9\nCy,,', 'Ann Bob Cy: Ann-Bob:3 Bob-Cy:9'],
  ['name,weight,friend\nAnn,3,Bob\nCy,9,Di', 'Ann Bob Cy Di: Ann-Bob:3 Cy-Di:9'],
  ['Weight,Friend,Person\n3,Bob,Ann\n9,Cy,Bob', 'Ann Bob Cy: Ann-Bob:3 Bob-Cy:9'],
  ['Person,Friend,Weight\n,,points\nAnn,Bob,3\nBob,Cy,9', 'Ann Bob Cy: Ann-Bob:3 Bob-Cy:9', SKIPPED],
  ['user_id,friend_id\n1,2\n2,3', '1 2 3: 1-2 2-3'],
  ['task,predecessor\nb,a\nc,b', 'a b c: a>b b>c'],
  ['package,depends_on,range\na,b,^1\nb,c,^2', 'a b c: a>b b>c', GUESS],
  ['node,other,weight\na,b,2\nb,c,3', 'a b c: a-b:2 b-c:3', GUESS],
]);

test('a link table is read the same way with any one row less', async () => {
  const name = fc.constantFrom('Ann', 'Bob', 'Cy', 'Dee', 'Eve');
  const rows = fc.array(fc.tuple(name, name, fc.integer({ min: 2, max: 9 })), { minLength: 2, maxLength: 6 });
  const header = fc.constantFrom('Person,Friend,Weight', 'name,knows,weight', 'id,neighbor,weight');
  const property = fc.asyncProperty(header, rows, async (names, all) => {
    const linksOf = async (list) =>
      (await clean([names, ...list].join('\n'))).links.map(({ source, target, weight, directed }) => [
        source,
        target,
        weight,
        directed,
      ]);
    const whole = await linksOf(all);
    assert.deepEqual(
      whole.map((link) => link.slice(0, 3)),
      all,
    );
    for (const index of all.keys())
      assert.deepEqual(await linksOf(all.toSpliced(index, 1)), whole.toSpliced(index, 1));
  });
  await fc.assert(property, { seed: 30, numRuns: 40 });
});

testEach('a second header', [
  ['Place,Distances,\n,a,b\na,0,2\nb,2,0', 'a b: a-b:2'],
  [`Details,,Values\nid,name,manager\n${STAFF}`, '1 2 3: 1-2 1-3'],
  [`Person,Person,Org\nid,name,manager\n${STAFF}`, '1 2 3: 1-2 1-3'],
  ['Employee,,Reports to\nName,Title,Manager\nA,Boss,\nB,Manager,A', 'A B: A-B'],
  [`id,name,manager\n,,-\n${STAFF}`, '1 2 3: 1-2 1-3', SKIPPED],
  [`id,name,manager\nNr,Name,Chef\n${STAFF}`, '1 2 3: 1-2 1-3', SKIPPED],
  ['name,pay,manager\n(text),EUR,(name)\nA,1,\nB,2,A', 'A B: A-B', SKIPPED],
  ['id,label,size\n,,px\na,A,5\nb,B,6', 'a b:', SKIPPED],
]);

testEach('a first row that is data', [
  ['Ann,Bob\nName,Cy,Di\nEd,Fy', 'Ann Name Ed Bob Cy Di Fy: Ann>Bob Name>Cy Name>Di Ed>Fy', GUESS],
  ['id,name,manager\nCEO,Ann,\n2,Bob,CEO\n3,Cy,2', 'CEO 2 3: CEO-2 2-3'],
  ['cat,dog\nname,parent\nparent,cat', 'cat dog name parent: cat-dog name-parent parent-cat'],
]);

test('a repeated row or a total leaves an org chart what it is', async () => {
  for (const [row, code] of [
    ['3,Cy,1', 'duplicate-id'],
    [',Total,', 'invalid-node'],
  ]) {
    const problem = await onlyProblem(`id,name,manager\n${STAFF}\n${row}`);
    assert.deepEqual([problem.code, ends(problem.graph.links)], [code, ['1>2', '1>3']]);
  }
});

testEach("pandas' index", [
  [',0,1\n0,a,b\n1,a,c\n2,b,d', 'a b c d: a-b a-c b-d'],
  [',0,1\n0,a,b\n1,c,d', 'a b c d: a-b c-d'],
  ['Unnamed: 0,0,1,2\n0,7,8,5\n4,8,9,2', '7 8 9: 7-8:5 8-9:2'],
  [',who,whom\n0,a,b\n1,b,c', 'a b c: a-b b-c', GUESS],
  [',person,friend\n0,a,b\n1,b,c', 'a b c: a-b b-c'],
]);

test('a third column that could hold link ends is named', async () => {
  for (const [source, words] of [
    ['Level 1,Level 2,Level 3\nCEO,Sales,EU\nCEO,Tech,Dev', /"Level 3" could be one too/],
    [[{ node1: 'a', node2: 'b', node3: 'c' }], /"node3" could be one too/],
    ['source,target,via\na,b,c\nb,c,a', /No links were made from "via"/],
    ['a,b,c\nb,c,d\na,d,b', /No links were made from "column3"/],
    ['land,town,street,people\nFR,Paris,Rue A,5', /and not "street"/],
    ['id,boss,mentor\na,,c\nb,a,\nc,a,b', /come from "boss", but "mentor"/],
  ])
    assert.match((await onlyProblem(source)).message, words);
  await clean('source,target,winner\na,b,a\nb,c,c');
  assert.deepEqual(column((await readGraph('source,target,via\na,b,c\nb,c,a')).graph.links, 'via'), [
    'c',
    'a',
  ]);
});

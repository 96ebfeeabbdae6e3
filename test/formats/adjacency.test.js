/** Matrices, lists of neighbours, and links that are typed with arrows. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertHas, clean, column, onlyProblem, refusal, testEach } from './support.js';

const DOUBT = { warning: 'ambiguous-matrix' };
const GUESS = { warning: 'ambiguous-columns' };

testEach('a matrix in a table', [
  [';a;b\na;0;1\nb;1;0', 'a b: a-b'],
  ['Name,n1,n2,n3\nn1,0,2,0\nn2,0,0,1\nn3,0,0,3', 'n1 n2 n3: n1>n2:2 n2>n3 n3>n3:3'],
  ['Distances\n,a,b,c\nc,1,0,0\nb,0,0,0\na,0,1,0', 'c b a: c>a a>b'],
  [',0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0', '0 1 2: 0-1 1-2'],
  ['"A" "B" "C"\n"A" 0 1 0\n"B" 1 0 1\n"C" 0 1 0', 'A B C: A-B B-C'],
  ['A,B,C\n0,1,0\n1,0,1\n0,1,0', 'A B C: A-B B-C'],
  ['A,0,1,0\nB,1,0,1\nC,0,1,0', 'A B C: A-B B-C'],
  ['0,1,2,3\n0,1,0,0\n1,0,1,0\n0,1,0,1\n0,0,1,0', '0 1 2 3: 0-1 1-2 2-3'],
  [';a;b;c\na;-;0,5;\nb;;;x\nc;inf;;', 'a b c: a>b:0.5 b>c'],
  [',a,b,c\na\nb,2\nc,3,4', 'a b c: b-a:2 c-a:3 c-b:4'],
  [',a,,c\na,0,1,0\n,0,0,1\nc,0,0,0', 'a 1 c: a>1 1>c'],
  ['0,2,3,0\n2,0,0,5\n3,0,0,1\n0,5,1,0', '0 1 2 3: 0-1:2 0-2:3 1-3:5 2-3'],
  ['4\n0.0e+00 1.0e+00 0.0e+00 0.0e+00\n0 0 0 0\n0 0 0 0\n0 0 0 0', '0 1 2 3: 0>1'],
  [',tea,gym\nann,1,0\nbob,1,2', 'ann bob tea gym: ann-tea bob-tea bob-gym:2', DOUBT],
  ['name,red,big,old\nann,1,0,1\nbob,0,1,1', 'ann bob:', DOUBT],
]);

testEach('a small square', [
  ['0 1 0\n0 0 1\n1 0 0', '0 1 2: 0>1 1>2 2>0', DOUBT],
  ['0 1 0\n0 0 1\n1 0 0', '0 1 2: 0>1 1>2 2>0', { format: 'matrix' }],
  ['0 1 0\n0 0 1\n1 0 0', '0 1: 0-1:0 0-0 1-0:0', { sourceField: '1', targetField: '2' }],
  ['0,1,5\n1,2,3\n2,0,1', '0 1 2: 0-1:5 1-2:3 2-0', DOUBT],
  ['0 1\n1 2', '0 1 2: 0-1 1-2'],
  ['u,v,w\n0,1,1\n1,0,1\n1,1,0', '0 1: 0-1 1-0 1-1'],
  [
    [
      [0, 1, 1],
      [1, 0, 0],
      [1, 0, 0],
    ],
    '0 1 2: 0-1 0-2',
    DOUBT,
  ],
  [
    [
      [0, 1],
      [1, 0],
    ],
    '0 1: 0-1 1-0',
    { format: 'links' },
  ],
]);

testEach('a matrix in JSON', [
  [
    {
      labels: ['x', 'y', 'z'],
      matrix: [
        [0, 1, null],
        [0, 0, 2],
        [0, 0, 0],
      ],
    },
    'x y z: x>y y>z:2',
  ],
  [
    {
      directed: true,
      nodes: [{ name: 'x' }, { name: 'y' }],
      adjacency: [
        [0, 1],
        [1, 0],
      ],
    },
    'x y: x>y y>x',
  ],
  [
    {
      columns: ['a', 'b'],
      index: ['a', 'b'],
      data: [
        [0, 1],
        [1, 0],
      ],
    },
    'a b: a-b',
  ],
  [
    [
      ['', 'A', 'B'],
      ['A', 0, 1],
      ['B', 0, 0],
    ],
    'A B: A>B',
  ],
  [{ a: { a: 0, b: 1.5 }, b: { a: 1.5, b: 0 } }, 'a b: a-b:1.5'],
]);

testEach('neighbours in JSON', [
  [{ a: ['b', 'c'], b: ['c'], c: [] }, 'a b c: a>b a>c b>c'],
  [{ a: ['b'], b: ['a'] }, 'a b: a-b'],
  [{ directed: true, adjacency_list: { a: ['b'], b: ['a'] } }, 'a b: a>b b>a'],
  [{ data: { result: { a: [['b', 2]], b: [] } } }, 'a b: a>b:2'],
  [{ nodes: ['a', 'b', 'c'], graph: { a: ['b'] } }, 'a b c: a>b'],
  [{ A: [{ km: 2, neighbor: 'B' }], B: [{ km: 3, neighbor: 'A' }] }, 'A B: A>B B>A'],
  [{ a: { b: { weight: 2 } }, b: {} }, 'a b: a>b:2'],
  [[[1, 2], [2], []], '0 1 2: 0>1 0>2 1>2'],
  [{ links: ['nodes'], b: ['links'] }, 'links b nodes: links>nodes b>links'],
  [JSON.parse('{"__proto__": ["a"], "a": []}'), '__proto__ a: __proto__>a'],
]);

testEach('neighbours in text', [
  ['a;b;c\nb;c\nc;a;b;d', 'a b c d: a>b a>c b>c c>a c>b c>d'],
  ['a;b\nb;c;d', 'a b c d: a>b b>c b>d', GUESS],
  ['1 2 3\n2 3\n3 1 4 2\n4', '1 2 3 4: 1>2 1>3 2>3 3>1 3>4 3>2'],
  ['# written by NetworkX\n1 2 3\n2 3', '1 2 3: 1>2 1>3 2>3', { name: 'g.adjlist' }],
  ['a: b, c\nb: c\nc:', 'a b c: a>b a>c b>c'],
  ['0: [1, 2]\n1: [0]\n2: [0]', '0 1 2: 0-1 0-2'],
  ['0 -> 1 2\n1 -> 0\n2 -> 0', '0 1 2: 0-1 0-2'],
  ['a -> b (3), c (5)\nb -> c (1)', 'a b c: a>b:3 a>c:5 b>c'],
  ["a: [('b', 3)]\nb: []", 'a b: a>b:3'],
  ['# a\nb 3\n# b\nc 2', 'a b c: a-b:3 b-c:2'],
]);

testEach('arrows', [
  ['app -> db\napp->cache → db\nlone', 'app db cache lone: app>db app>cache cache>db'],
  ['a <- b\nb -- c', 'a b c: b>a b-c'],
  ['a - b\nb - c', 'a b c: a-b b-c'],
  ['- a => b, c;\n- "x, y" --> a', 'a b c x, y: a>b a>c x, y>a'],
  ['A -> B 5\nB -> C 2', 'A B C: A>B:5 B>C:2'],
  ['Step 1 -> Step 2\nStep 2 -> Step 3', 'Step 1 Step 2 Step 3: Step 1>Step 2 Step 2>Step 3'],
  ['a ->\nb -> c', 'a b c: b>c', { warning: 'invalid-link' }],
  ['id,source,target\na->b,a,b\nb->c,b,c', 'a b c: a-b b-c'],
]);

test('what follows an arrow line is its label', async () => {
  const { links } = await clean('Web App <-> db: reads, writes\ndb -> disk [flushes]');
  assertHas(links[0], { source: 'Web App', directed: 'both', label: 'reads, writes' });
  assert.equal(links[1].label, 'flushes');
});

test('TGF is told by its content', async () => {
  const { format, nodes, links } = await clean('1 Old Alder\n2 Birch\n#\n1 2 stands near');
  assert.deepEqual(
    [format, column(nodes, 'label'), links[0].label],
    ['tgf', ['Old Alder', 'Birch'], 'stands near'],
  );
});

test('a doubt about a matrix says what settles it, and a table that is none is refused', async () => {
  assert.match((await onlyProblem('0,1\n1,0')).message, /read as a matrix.*format to "matrix".*source-field/);
  for (const source of ['a,b\nc,d', [[1, 2, 3]]])
    assert.match((await refusal(source, { format: 'matrix' })).message, /not a matrix/);
});

/** Trees, and other nodes that name each other. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { clean, column, onlyProblem, refusal, testEach } from './support.js';

const UNUSED = { warning: 'unused-fields' };
const UNDECLARED = { warning: 'undeclared-node' };

testEach('a tree in a table', [
  ['id,name,manager_id\n1,Chief,\n2,Sales,1\n3,Web,2', '1 2 3: 1-2 2-3'],
  ['name,parent\nRoot,\nSales,Root\nWeb,Sales', 'Root Sales Web: Root-Sales Sales-Web'],
  ['child,parent\nR,\na,R', 'R a: R-a'],
  ['Staff list\n\nid;name;Reports To\n1;Lee, Ann;-\n2;Bob;lee, ann', '1 2: 1-2'],
  ['id,name,parent_id\n1,A,0\n2,B,1\n3,C,1.0\n4,D,4', '1 2 3 4: 1-2 1-3'],
  ['Employee ID,Email,Manager\nP1,a@x.org,\nP2,b@x.org,a@x.org', 'P1 P2: P1-P2'],
  ['Emp No,Name,Manager ID,Manager Name\n7,Ann,,\n8,Bob,7,Ann', '7 8: 7-8'],
  ['WBS,Task,Parent\n1,Root,\n1.1,A,1\n1.10,B,1\n2,C,1.10', '1 1.1 1.10 2: 1-1.1 1-1.10 1.10-2'],
  ['Mitarbeiter;Vorgesetzter\nAnn;\nBob;Ann', 'Ann Bob: Ann-Bob'],
  ['employee,manager\nAnn,Zed\nBob,Ann', 'Ann Bob Zed: Zed-Ann Ann-Bob', UNDECLARED],
  ['id,name,manager\n1,A,\n2,B,1', '1 2: 1-2', { sourceField: 'manager', targetField: 'id' }],
  ['k,up\n1,\n2,1', '1 2: 1-2', { parentField: 'Up' }],
  ['source,target\na,b', 'a b c: a-b a-c', { nodes: 'id,boss\na,\nb,\nc,a', parentField: 'boss' }],
]);

testEach('a tree in JSON', [
  [{ name: 'r', children: [{ name: 'a', children: [{ name: 'a' }] }, 'b'] }, 'r a a#2 b: r-a a-a#2 r-b'],
  [{ root: { id: 1, children: [{ id: 2, children: [{ id: 3 }] }] } }, '1 2 3: 1-2 2-3'],
  [{ name: 'r', items: [{ name: 'a', items: [{ name: 'b' }] }] }, 'r a b: r-a a-b'],
  [{ name: 'r', children: [] }, 'r:'],
  [{ name: 'r', children: [{ name: 'a', _children: [{ name: 'b' }] }] }, 'r a b: r-a a-b'],
  [{ text: 'r', nodes: [{ text: 'a' }, { text: 'b' }] }, 'r a b: r-a r-b'],
  [{ label: 'r', nodes: [{ label: 'a', nodes: [{ label: 'b' }] }] }, 'r a b: r-a a-b'],
  [[{ text: 'r', nodes: [{ text: 'a', nodes: [{ text: 'b' }] }] }], 'r a b: r-a a-b'],
  [[{ key: 'r', dependencies: [{ key: 'a', dependencies: [{ key: 'b' }] }] }], 'r a b: r-a a-b'],
  [
    { name: 'r', dependencies: { a: { version: '1', dependencies: { b: { version: '2' } } } } },
    'r a b: r-a a-b',
  ],
  [
    [
      ['Name', 'Manager', 'ToolTip'],
      ['r', '', 'Chief'],
      ['a', 'r', ''],
    ],
    'r a: r-a',
  ],
  [[{ name: 'r', children: [{ name: 'a' }] }, { name: 's' }], 'r a s: r-a'],
  [{ nodes: [{ id: 'a', children: ['b'] }, { id: 'b' }] }, 'a b: a-b'],
  [
    [
      { id: 1, parentId: null },
      { id: 2, parentId: 1 },
    ],
    '1 2: 1-2',
  ],
  [
    [
      { child: 'R', parent: '' },
      { child: 'a', parent: 'R' },
    ],
    'R a: R-a',
  ],
  [{ nodeDataArray: [{ key: 1 }, { key: 2, parent: 1 }] }, '1 2: 1-2'],
  [{ staff: [{ employee: 'A' }, { employee: 'B', manager: 'A' }] }, 'A B: A-B'],
]);

testEach('nodes that list others', [
  ['id,name,depends_on\n1,a,\n2,b,1\n3,c,"1,2"', '1 2 3: 2>1 3>1 3>2'],
  ['id;name;Predecessors\n1;a;\n2;b;1\n3;c;1,2', '1 2 3: 1>2 1>3 2>3'],
  ['name,start,end,needs\na,1,2,\nb,2,3,a\nc,3,4,a; b', 'a b c: b>a c>a c>b'],
  ['id,friend1,friend2\na,b,c\nb,a,\nc,a,', 'a b c: a-b c-a'],
  ['id,name,after\n1,a,\n2,b,1\n3,c,"1,2"', '1 2 3: 2>1 3>1 3>2', { linksKey: 'after' }],
  [{ nodes: [{ id: 0, outgoing_edges: [{ to: 1, weight: 3 }] }, { id: 1 }] }, '0 1: 0>1:3'],
  [{ a: { text: 'A', next: { yes: 'b' } }, b: { text: 'B' } }, 'a b: a>b'],
  [
    {
      tasks: [
        { id: 'a', start: 1, end: 2 },
        { id: 'b', start: 2, end: 3, dependencies: ['a', 'z'] },
      ],
    },
    'a b z: b>a b>z',
    UNDECLARED,
  ],
]);

testEach('numbers that may name rows by chance', [
  ['id,name,children\n1,Ann,2\n2,Bob,0\n3,Cy,1', '1 2 3:', UNUSED],
  ['id,name,after\n1,a,\n2,b,1\n3,c,"1,2"', '1 2 3:', UNUSED],
  ['id,name,age\n1,Ann,30\n2,Bob,2\n3,Cy,41', '1 2 3:'],
]);

test('beside id, parent nests, until parent-field names it', async () => {
  for (const source of [
    'id,name,parent\n1,Root,\n2,A,1',
    [{ id: 1 }, { id: 2, parent: '1' }],
    { nodes: [{ id: 1 }, { id: 2, parent: '1' }] },
  ]) {
    const nested = await clean(source);
    assert.deepEqual(
      [column(nested.nodes, 'parent'), nested.links, nested.layout],
      [[undefined, '1'], [], undefined],
    );
    const tree = await clean(source, { parentField: 'parent' });
    assert.deepEqual(
      [column(tree.nodes, 'parent'), tree.links.length, tree.layout],
      [[undefined, undefined], 1, { name: 'tree' }],
    );
  }
});

test('a row without a name is labelled by the columns that stand for one', async () => {
  const { nodes } = await clean('Emp No,First,Last,Reports To\nL-1,Ada,Kim,\nL-2,Sam,Lee,L-1');
  assert.deepEqual(column(nodes, 'label'), ['Ada Kim', 'Sam Lee']);
});

test('a list of ids stays text, also in a node table that goes with links', async () => {
  const { nodes } = await clean('source,target\n1,2', {
    nodes: 'id,depends_on,cost\n1,,1.5\n2,1,2\n3,"1,2",3',
  });
  assert.deepEqual([nodes[2].depends_on, nodes[0].cost], ['1,2', 1.5]);
});

test('a field that an option names must be there', async () => {
  assert.match(
    (await refusal('id,up\n1,\n2,1', { parentField: 'boss' })).message,
    /"boss".*"id", "up".*parent-field/,
  );
  assert.match(
    (await refusal([{ id: 1 }, { id: 2 }], { parentField: 'boss' })).message,
    /"boss".*parent-field/,
  );
  assert.match((await refusal({ nodes: [{ id: 1 }] }, { linksKey: 'ties' })).message, /"ties".*links-key/);
  assert.match((await refusal({ links: [] }, { nodesKey: 'people' })).message, /"people".*nodes-key/);
});

test('a second field that could be links is named', async () => {
  const { message } = await onlyProblem([
    { id: 'a', knownBy: ['b', 'c'] },
    { id: 'b', boss: 'a' },
    { id: 'c', boss: 'a' },
  ]);
  assert.match(message, /come from "boss", but "knownBy"/);
});

test('a tree that is too deep, or holds itself, is refused', async () => {
  const loop = { name: 'a', children: [] };
  loop.children.push(loop);
  const deep = `${'{"children":['.repeat(500)}${']}'.repeat(500)}`;
  for (const source of [loop, deep]) assert.equal((await refusal(source)).code, 'limit-depth');
});

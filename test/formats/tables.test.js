import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readGraph } from '../../src/formats/read.js';
import { assertHas, clean, column, ends, ids, onlyProblem, refusal } from './support.js';

const linksOf = async (text, options) => ends((await clean(text, options)).links).join(' ');
const weightsOf = async (text, options) => column((await clean(text, options)).links, 'weight');

const EXPECTED = [
  { id: '007->Lee, Ann', source: '007', target: 'Lee, Ann', weight: 1.5 },
  { id: '0E8->007', source: '0E8', target: '007', weight: 1234 },
];

for (const [name, text] of Object.entries({
  plain: 'source,target,weight\n007,"Lee, Ann",1.5\n0E8,007,1234',
  'semicolons and decimal commas': 'Source;Target;Weight\r\n007;Lee, Ann;1,5\r\n0E8;007;1.234\r\n',
  'a sep= line': '\ufeffsep=:\rSOURCE:TARGET:WEIGHT\r007:Lee, Ann:1.5\r0E8:007:1234',
  'a title': 'Links from A to B, 2024\n\nsource\ttarget\tweight\n007\tLee, Ann\t1.5\n0E8\t007\t1,234',
  'empty rows and a margin':
    ',,,\n,Report,,\n,from,to,weight\n,,,\n,007,"Lee, Ann",1.5\n\n,0E8,007,1234\n,,,',
  'padding and trailing separators':
    ' source , target , weight ,\n 007 , "Lee, Ann" , 1.5 ,\n"0E8",007,1234,,',
  'indentation in a page': '\n\t\tsource\ttarget\tweight\n\t\t007\tLee, Ann\t1.5\n\t\t0E8\t007\t1234\n\t',
  'comments and a repeated header':
    '# notes\n#src|dst|weight\n007|Lee, Ann|1.5\n# more\n#src|dst|weight\n0E8|007|1234',
  'no header': '007,"Lee, Ann",1.5\n0E8,007,1234',
  spaces: '% notes\n007 "Lee, Ann" 1.5 # first\n0E8   007 1234',
  "R's row numbers": '"from" "to" "weight"\n"1" "007" "Lee, Ann" 1.5\n"2" "0E8" "007" 1234',
  "NetworkX's dictionaries": `007 "Lee, Ann" {'weight': 1.5}\n0E8 007 {'weight': np.float64(1234.0)}`,
})) {
  test(`a link table with ${name}`, async () => {
    const { nodes, links } = await clean(text);
    assert.deepEqual(links, EXPECTED);
    assert.deepEqual(ids(nodes), ['007', 'Lee, Ann', '0E8']);
  });
}

test('the usual names of the end columns, in either order', async () => {
  for (const header of [
    'Origin,Destination',
    'FromNodeId,ToNodeId',
    ':START_ID(City),:END_ID(City)',
    'Source Node,Target Node',
    'protein1,protein2',
    'gene_a,gene_b',
    'from_station,to_station',
  ]) {
    assert.equal(await linksOf(`${header}\nx,y`), 'x>y', header);
    assert.equal(await linksOf(`${header.split(',').reverse()}\nx,y`), 'y>x', header);
  }
  assert.equal(await linksOf('from,to,source,target\n1990,2000,x,y'), 'x>y');
  assert.equal(await linksOf('start,end,person1,person2\n1990,2000,x,y'), 'x>y');
});

test('links that look like a header or a comment are links', async () => {
  assert.equal(await linksOf('n1,n2\nn2,n3'), 'n1>n2 n2>n3');
  assert.equal(await linksOf('0 1 5\n1 2 3\n5 0 1'), '0>1 1>2 5>0');
  assert.equal(await linksOf('start,run\nstart,end\nrun,end'), 'start>run start>end run>end');
  assert.equal(await linksOf('source,target\nsource,a\na,target'), 'source>a a>target');
  assert.equal(await linksOf('source,target\n#graphs,#data\n"# 1",x'), '#graphs>#data # 1>x');
  assert.equal(await linksOf('source\ttarget\n"Al" Jones\t5" disk'), '"Al" Jones>5" disk');
});

test('unknown columns are a guess, until the options name them', async () => {
  const text = 'year,actor,film\n1999,Ann,Up\n2001,Bob,Up';
  const guess = await onlyProblem(text);
  assert.deepEqual([guess.code, ends(guess.graph.links)], ['ambiguous-columns', ['Ann>Up', 'Bob>Up']]);
  assert.match(guess.message, /"actor" and "film".*source-field and target-field/);
  assert.equal(await linksOf(text, { sourceField: 'Film', targetField: 'actor' }), 'Up>Ann Up>Bob');
  assert.equal(await linksOf(text, { sourceField: '2', targetField: '3' }), 'Ann>Up Bob>Up');
  const wrong = await refusal(text, { sourceField: 'star', targetField: 'film' });
  assert.match(wrong.message, /"star".*"year", "actor", "film".*source-field/);
});

test('other doubts name their cause and what settles them', async () => {
  assert.match((await onlyProblem('person,friend\nAnn,Bob')).message, /header or a link.*source-field/);
  assert.equal(await linksOf('Ann,Bob\nCy,Di', { sourceField: '1', targetField: '2' }), 'Ann>Bob Cy>Di');
  assert.match(
    (await onlyProblem('a knows b\nc knows d', { format: 'edgelist' })).message,
    /first two.*source-field/,
  );
  assert.match((await onlyProblem('gene1,gene2,score1,score2\na,b,1,2')).message, /"score1".*source-field/);
  assert.equal((await refusal('Full title\nAnn Lee\nBob Ray', { name: 'a.csv' })).code, 'not-a-graph');
});

test('1,234 is settled by the rest of the table, or by decimal', async () => {
  const text = 'source\ttarget\tweight\na\tb\t1,234';
  const doubt = await onlyProblem(text);
  assertHas(doubt, { code: 'ambiguous-number', line: 2 });
  assert.equal(doubt.graph.links[0].weight, '1,234');
  assert.deepEqual(await weightsOf(text, { decimal: ',' }), [1.234]);
  assert.deepEqual(await weightsOf(text, { decimal: '.' }), [1234]);
  assert.deepEqual(await weightsOf('source\ttarget\tweight\tcost\na\tb\t1,234\t0.5'), [1234]);
  assert.deepEqual(await weightsOf('source;target;weight\na;b;1,234'), [1.234]);
});

test('each column has one type, and codes stay text', async () => {
  const { links } = await clean(
    'source,target,Label,zip,n,ok,Type\na,b,1,01234,NA,TRUE,Directed\nb,c,2,99999,3,false,Undirected',
  );
  assertHas(links[0], { label: '1', zip: '01234', n: undefined, ok: true, directed: true, type: undefined });
  assertHas(links[1], { zip: '99999', n: 3, ok: false, directed: false });
});

test('bad rows are reported with their lines, also after a cell of several lines', async () => {
  const { problems } = await readGraph('source,target,weight\n"a\nb",c,1\n\nd\ne,f,2,3\ng,h,heavy');
  assert.deepEqual(problems.map(({ line, code }) => `${line} ${code}`).sort(), [
    '5 invalid-link',
    '6 ragged-row',
    '7 invalid-number',
  ]);
  assertHas(await refusal('source,target\na,b\nc,"d\ne,f'), { code: 'syntax', line: 3, column: 3 });
  assertHas(await refusal('source,target\nc,"d\ne,"f"'), { code: 'syntax', line: 2, column: 3 });
});

const LINKS = 'source,target\n0E8,b';

test('a node table gives fields, and nodes without links', async () => {
  const { nodes } = await clean(LINKS, { nodes: 'Towns\nId;Label;X;Y\n0E8;A;1,5;2\nb;B;300;4\nc;C;;' });
  assert.deepEqual(nodes, [
    { id: '0E8', label: 'A', x: 1.5, y: 2 },
    { id: 'b', label: 'B', x: 300, y: 4 },
    { id: 'c', label: 'C' },
  ]);
});

test("a node table's ids are the column that the links go by", async () => {
  const second = await clean(LINKS, { nodes: 'name,code\nOne,0E8\nTwo,b' });
  assert.deepEqual(second.nodes[0], { id: '0E8', code: '0E8', name: 'One' });
  assertHas((await clean(LINKS, { nodes: 'id,name\n1,0E8\n2,b' })).nodes[1], { id: 'b', name: 'b' });
  assertHas((await clean(LINKS, { nodes: '0E8,One\nb,Two' })).nodes[1], { id: 'b', label: 'Two' });
  assertHas((await clean(LINKS, { nodes: 'id,k\nb,0E8\n0E8,b', idField: 'k' })).nodes[0], { id: '0E8' });
  assert.deepEqual(ids((await clean('source,target\né,é', { nodes: 'id\ne\u0301' })).nodes), ['é']);
  const { problems } = await readGraph(LINKS, { nodes: 'name,age\nx,1' });
  assert.match(problems[0].message, /^node table: No column.*id-field/);
});

test('problems name the table that they are in', async () => {
  const options = { name: 'links.csv', nodesName: 'nodes.csv', nodes: 'id\n0E8\n0E8' };
  const { problems } = await readGraph(LINKS, options);
  assert.deepEqual(
    problems.map(({ file, line, code }) => `${file}:${line} ${code}`),
    ['nodes.csv:3 duplicate-id', 'links.csv:2 missing-node'],
  );
  const page = await onlyProblem(LINKS, { ...options, nodes: '<html>' });
  assert.match(page.message, /^nodes\.csv: .*HTML page/);
  assert.equal(page.graph.links.length, 1);
});

test('a node table goes with any format, and may be JSON', async () => {
  const { nodes } = await clean('graph { a [shape=box] }', { nodes: '[{"id": "a", "k": 1}, {"id": "z"}]' });
  assert.deepEqual(nodes, [{ id: 'a', shape: 'box', k: 1 }, { id: 'z' }]);
});

test('a node table alone is a graph without links', async () => {
  assert.deepEqual(ids((await clean('Id,Label\na,A\nb,B')).nodes), ['a', 'b']);
  assertHas(await onlyProblem('Id,Label,n\na,A,1\nTotal,,1'), { code: 'total-row', line: 3 });
  assert.match((await onlyProblem('id,buyer,item\n1,Ann,tea')).message, /read as a node.*source-field/);
  assert.deepEqual(ids((await clean('a,b\nx,y', { idField: 'b' })).nodes), ['y']);
});

test('a row that may be counts or a second header stays a link, with a warning', async () => {
  for (const [text, line, count] of [
    ['4 3\n0 1\n1 2\n2 3', 1, 4],
    ['4 4 3\n1 2 1\n2 3 1\n3 4 1', 1, 4],
    ['source,target\na,b\n\nid,label\na,Ann', 4, 3],
  ]) {
    const { graph, problems } = await readGraph(text);
    assert.deepEqual(
      problems.map((problem) => [problem.code, problem.line]),
      [['ambiguous-row', line]],
    );
    assert.equal(graph.links.length, count);
  }
  assert.equal(await linksOf('1 3\n0 1\n1 2\n2 3'), await linksOf('source target\n1 3\n0 1\n1 2\n2 3'));
});

test('an option that says nothing is the same as none', async () => {
  const outcome = (text, options) => readGraph(text, options).catch(({ problem }) => problem);
  for (const [text, name] of [
    ['Ann Lee\nBob Ray', 'people.csv'],
    ['a b\nc d', 'pairs.edges'],
    ['id,label\na,Ann\nb,Bob', 'nodes.csv'],
  ]) {
    const expected = await outcome(text, { name });
    for (const option of [{ format: 'auto' }, { format: ' ' }, { nodes: null }, { nodes: '' }])
      assert.deepEqual(await outcome(text, { name, ...option }), expected, JSON.stringify([name, option]));
  }
  assert.deepEqual(ids((await clean('id,label\na,Ann\nb,Bob', { nodes: null })).nodes), ['a', 'b']);
  assert.equal((await refusal('Ann Lee\nBob Ray', { format: ' CSV ' })).code, 'not-a-graph');
});

test('an arc runs from its tail, and a triple from its head', async () => {
  assert.equal(await linksOf('tail,head\na,b'), 'a>b');
  assert.equal(await linksOf('head,relation,tail\na,knows,b'), 'a>b');
});

test('a full row that is left out as a comment is reported', async () => {
  const { message, line, graph } = await onlyProblem(
    'source,target\n#1 fan,b\n% rate,c\n# of items,d\n# a note\nb,c',
  );
  assert.deepEqual([line, ends(graph.links)], [3, ['#1 fan>b', 'b>c']]);
  assert.match(message, /"% rate".*1 more.*double quotes/);
});

test('a length that cannot be pixels is no spring length', async () => {
  const lengthsOf = async (text) => (await clean(text)).links.map(({ length, length_ }) => [length, length_]);
  assert.deepEqual(await lengthsOf('source,target,length\na,b,52000\nb,c,80'), [
    [undefined, 52000],
    [undefined, 80],
  ]);
  assert.deepEqual(await lengthsOf('u,v,osmid,length\n1,2,77,80'), [[undefined, 80]]);
  assert.deepEqual(await lengthsOf('source,target,length\na,b,80'), [[80, undefined]]);
});

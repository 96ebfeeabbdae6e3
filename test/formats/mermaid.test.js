import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertHas, clean, column, ends, ids, onlyProblem, refusal } from './support.js';

const flow = (...lines) => clean(['flowchart TD', ...lines].join('\n'));
const states = (...lines) => clean(['stateDiagram-v2', ...lines].join('\n'));
const entities = (...lines) => clean(['erDiagram', ...lines].join('\n'));

test('front matter gives the title and wishes for the layout, also when all is indented', async () => {
  const lines = ['', '---', 'title: "Plan: B" # draft', 'config:', '  title: no', '  flowchart:'];
  lines.push('    curve: stepAfter', '    rankSpacing: 80', '---', 'graph RL', 'a --> b');
  const { title, layout, format } = await clean(lines.join('\r\n    '));
  assert.deepEqual([title, format], ['Plan: B', 'mermaid']);
  assert.deepEqual(layout, { name: 'layered', direction: 'left', linkShape: 'orthogonal', layerGap: 80 });
  assert.equal((await clean('---\ntitle: >\n  Two\n  lines\n---\ngraph TD\na')).title, 'Two lines');
});

test('a shape becomes the nearest built-in one, and keeps its own name', async () => {
  const { nodes } = await flow(
    'a & b(x) & c([x]) & d[[x]] & e[/x\\] & f(((x)))',
    'g@{\nshape: db\nlabel: x, y\nw: 9\n}',
  );
  assert.deepEqual(
    column(nodes, 'shape'),
    'box box pill box parallelogram double-circle cylinder'.split(' '),
  );
  assertHas(nodes[3], { shape_: 'subroutine', style: { double: true } });
  assertHas(nodes[6], { label: 'x, y', properties: { w: 9 } });
  const { message, line, graph } = await onlyProblem('graph TD\na@{ shape: blob }');
  assert.deepEqual([line, graph.nodes[0].shape], [2, 'box']);
  assert.match(message, /no shape "blob"/);
});

test('a label keeps its words and line breaks, and loses its markup', async () => {
  for (const [written, label] of [
    ['one<br>two<BR />three\\nfour</br>five', 'one\ntwo\nthree\nfour\nfive'],
    ['#quot;a#quot; #35;1 &rarr; &amp;lt; #fff;', '"a" #1 → &lt; #fff;'],
    ["<b>List<String></b> <a href='x'>a < b</a>", 'List<String> a < b'],
    ['`**Bold** and _it_\n  snake_case 2*3*4`', 'Bold and it\nsnake_case 2*3*4'],
    ['__init__ **kwargs', '__init__ **kwargs'],
    ['fa:fa-car Drive', 'Drive'],
    ['fa:fa-spinner', 'spinner'],
    ['<script>alert(1)</script>', '<script>alert(1)</script>'],
  ]) {
    const { nodes, links } = await flow(`a["${written}"] -->|"${written}"| b`);
    assert.deepEqual([nodes[0].label, links[0].label], [label, label]);
  }
});

test('ids that look like keywords, link ends or built-in names are ids', async () => {
  const { links } = await flow(
    'styles --> class --> end',
    'x-->o',
    'endpoint-->__proto__ %% why',
    'click --> 007',
  );
  assert.deepEqual(ends(links), ['styles>class', 'class>end', 'x>o', 'endpoint>__proto__', 'click>007']);
});

test('links have their line, ends, length and id', async () => {
  const { links, layout } = await flow(
    'a -.-> b === c ~~~ d',
    'a o--o b -- hello--x c e1@----> d',
    'e1@{ animate: true }',
  );
  assert.deepEqual(column(links, 'type').slice(0, 3), ['dashed', undefined, 'hidden']);
  assertHas(links[1], { directed: false, width: 3 });
  assertHas(links[3], { directed: 'both', style: { arrow: { head: 'dot', tail: 'dot' } } });
  assertHas(links[4], { label: 'hello', style: { arrow: { head: 'cross' } } });
  assertHas(links[5], { id: 'e1', properties: { animate: true } });
  assert.deepEqual(layout.links, [{ id: 'e1', minLength: 3 }]);
});

test('a link to a subgraph joins the start or the end of its flow, and ends on its box', async () => {
  const { links, layout, clusters } = await flow(
    'a --> outer --> z',
    'subgraph outer [Outer]\n direction LR\n alone\n last\n subgraph inner\n second\n first --> second\n end\n inner --> last\nend',
    'outer --> outer',
  );
  assert.deepEqual(ends(links), ['a>first', 'last>z', 'first>second', 'second>last', 'first>first']);
  assert.deepEqual(layout.links.slice(0, 2), [
    { id: 'a->outer', targetCluster: 'outer' },
    { id: 'outer->z', sourceCluster: 'outer' },
  ]);
  assert.deepEqual(clusters, [
    { id: 'outer', label: 'Outer', direction: 'right' },
    { id: 'inner', label: 'inner', parent: 'outer' },
  ]);
});

test('an empty subgraph is a node, and none is inside itself', async () => {
  const empty = await flow('subgraph s [Later]\nend', 'a --> s');
  assert.deepEqual([empty.node('s').label, empty.clusters, ends(empty.links)], ['Later', [], ['a>s']]);
  const { clusters } = await flow('subgraph p\np & q & a\nend', 'subgraph q\np & b\nend');
  assert.deepEqual(column(clusters, 'parent'), [undefined, 'p']);
});

test('styles and classes become fields, and what is not honoured stays', async () => {
  const { node, clusters, links } = await flow(
    'class b late',
    'subgraph Two words\na:::dark --> b --> c\nend',
    'classDef default stroke:red',
    'classDef dark fill:rgb(0, 0, 80),stroke-dasharray: 5, 5,font-size:20px;',
    'classDef late fill:#fff,color:#fff000 !important',
    'style c fill:none,stroke:none,color:#000',
    'style subGraph0 fill:#eee,stroke:blue',
    'linkStyle default stroke:green',
    'linkStyle 1 stroke:#f00,stroke-width:4px,color:#c00,fill:none',
  );
  assertHas(node('a'), {
    class: 'dark',
    color: 'rgb(0, 0, 80)',
    borderColor: 'red',
    style: { textColor: '#ffffff', dashArray: '5 5' },
    css: { 'font-size': '20px' },
  });
  assertHas(node('b'), { color: '#fff', style: { textColor: '#fff000' } });
  assertHas(node('c'), { shape: 'text', color: undefined, style: undefined });
  assertHas(clusters[0], { color: '#eee', borderColor: 'blue' });
  assert.deepEqual(column(links, 'color'), ['green', '#f00']);
  assertHas(links[1], { width: 4, style: { label: { textColor: '#c00' } }, css: undefined });
  assert.match(
    (await onlyProblem('graph TD\na-->b\nlinkStyle 1 stroke:red')).message,
    /line 3: linkStyle names link 1/,
  );
});

test('click gives a link and a tooltip; callbacks and directives do nothing', async (context) => {
  globalThis.mermaidCallback = context.mock.fn();
  const { node, layout } = await flow(
    '%%{init: {"securityLevel": "loose",\n"flowchart": {"curve": "step"}}}%%',
    'a & b & c',
    'click a href "https://example.com/?a=1;b" "Open" _blank',
    'click b call mermaidCallback("x", 1) "Tip"',
    'click c mermaidCallback',
  );
  assertHas(node('a'), { href: 'https://example.com/?a=1;b', tooltip: 'Open' });
  assertHas(node('b'), { href: undefined, callback: 'mermaidCallback', tooltip: 'Tip' });
  assert.deepEqual([globalThis.mermaidCallback.mock.callCount(), layout.linkShape], [0, undefined]);
  const { graph } = await onlyProblem('graph TD\na\nclick a "javascript:alert(1)"');
  assert.equal(graph.nodes.length, 1);
});

test('states have their marks, descriptions and notes', async () => {
  const { node, links } = await states(
    'direction LR',
    '[*] --> a;',
    'state "Waiting" as a',
    'a : entry / reset',
    'state f <<fork>>',
    'a --> f : at 10:30; **now**',
    'f --> [*]',
    'note left of a\n  One\n  Two\nend note',
  );
  assertHas(node('root_start'), { shape: 'point', label: '' });
  assertHas(node('root_end'), { shape: 'double-circle', label: '' });
  assertHas(node('f'), { width: 8, height: 70 });
  assert.deepEqual(column(node('a').rows.flat(), 'text'), ['Waiting', 'entry / reset']);
  assertHas(node('a note'), { shape: 'note', label: 'One\nTwo' });
  assert.equal(links[1].label, 'at 10:30; now');
  assertHas(links[3], { source: 'a note', target: 'a', type: 'dashed', directed: false });
});

test('each region of a composite state is a cluster with its own start', async () => {
  const { nodes, clusters, links } = await states(
    'state On {\n[*] --> a\n--\n[*] --> b\n}',
    'Off --> On',
    'On --> Off',
  );
  assert.deepEqual(ids(clusters), ['On', 'On region 1', 'On region 2']);
  assert.deepEqual(column(nodes, 'cluster'), [
    'On region 1',
    'On region 1',
    'On region 2',
    'On region 2',
    undefined,
  ]);
  assert.deepEqual(ends(links).slice(2), ['Off>On_start', 'a>Off']);
});

test('an entity is a table of its attributes, and a relationship has its cardinalities', async () => {
  const { node, links } = await entities(
    'p[Person] {\nint id PK,FK\nList~Set~int~~ tags\n}',
    'p |o..|{ CAR : "may drive"',
  );
  assertHas(node('p'), {
    shape: 'table',
    name: 'Person',
    label: 'Person\nint id PK, FK\nList<Set<int>> tags',
  });
  assert.deepEqual(
    node('p').rows.map((row) => column(row, 'text')),
    [['Person'], ['int', 'id', 'PK, FK'], ['List<Set<int>>', 'tags', '']],
  );
  assert.equal(node('CAR').shape, 'box');
  assertHas(links[0], {
    type: 'dashed',
    directed: 'both',
    style: { arrow: { head: 'crow-bar', tail: 'bar-dot' } },
  });
});

test('what Mermaid lets pass is kept', async () => {
  assert.equal((await states('state h <<history>>')).node('h').stereotype, 'history');
  assert.equal((await entities('A {\nid\nint count\n}')).node('A').label, 'A\nid\nint count');
});

test('no-break spaces from a web page are spaces', async () => {
  for (const text of ['graph LR\n a --> b & c\n style a fill:red', 'stateDiagram\n note left of a : x y']) {
    const [copied, typed] = [await clean(text.replaceAll(' ', '\u00a0')), await clean(text)];
    assert.deepEqual([copied.nodes, copied.links], [typed.nodes, typed.links]);
  }
});

test('any other kind is refused by its name', async () => {
  for (const start of [
    'sequenceDiagram',
    'classDiagram',
    'pie title Pets',
    'gantt',
    'gitGraph:',
    'sankey-beta',
    'C4Context',
  ]) {
    const name = /[\w-]+/.exec(start)[0];
    for (const text of [`%% note\n${start}\n a b`, `# Title\n\`\`\`mermaid\n${start}\n\`\`\``]) {
      const { code, message } = await refusal(text);
      assert.deepEqual([code, message.includes(`Mermaid "${name}" diagram`)], ['not-a-graph', true], text);
    }
  }
  assert.match((await refusal('newKind\na', { name: 'a.mmd' })).message, /found "newKind"/);
});

test('Markdown gives its first Mermaid block, with the lines of the file', async () => {
  const page = (code) =>
    `---\ntitle: Page\n---\n<h1>Hi</h1>\n\n\`\`\`js\nf()\n\`\`\`\n- item\n  \`\`\`mermaid\n  graph LR\n  ${code}\n  \`\`\`\n`;
  const { links, title } = await clean(page('a --> b'), { name: 'README.md' });
  assert.deepEqual([ends(links), title], [['a>b'], undefined]);
  assertHas(await refusal(page('a -> b')), { line: 12, column: 5 });
  const { code, line, graph } = await onlyProblem(`${page('a')}~~~mermaid\ngraph TD\nb\n~~~`);
  assert.deepEqual([code, line, ids(graph.nodes)], ['several-graphs', 15, ['a']]);
});

test('the limits hold, for & before it is expanded', async () => {
  const list = (length, item, glue) => Array.from({ length }, (_, index) => item(index)).join(glue);
  const many = list(2000, String, ' & ');
  for (const [text, code] of [
    [`graph TD\n${many} --> ${many}`, 'limit-links'],
    [`graph TD\n${list(500_001, String, '\n')}`, 'limit-nodes'],
    [`graph TD\n${'subgraph a\n'.repeat(50_000)}`, 'limit-depth'],
    [`graph TD\n${list(200, (index) => `subgraph s${index + 1}\ns${index}\nend`, '\n')}`, 'limit-depth'],
    [`stateDiagram\n${'state a {\n'.repeat(50_000)}`, 'limit-depth'],
  ]) {
    assert.equal((await refusal(text)).code, code);
  }
  const deepest = await flow(
    list(100, (index) => `subgraph s${index}`, '\n'),
    'a',
    'end\n'.repeat(100),
  );
  assert.equal(deepest.clusters.length, 100);
});

/** Files that hold no graph that can be read, but that a loose reader could make something of. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { refusal, testEach } from './support.js';

for (const [source, words, name] of [
  [
    'app@1.0.0 /shop\n├─┬ a@4.4.0\n│ ├─┬ b@5.3.2\n│ │ └── c@1.0.2 deduped\n│ └── d@2',
    /"├─┬ a@4.4.0".*npm ls/,
  ],
  ['app\n+-- a\n| `-- c\n`-- b', /tree drawn in text/],
  ['.\n├── a -> ../b\n├── c -> ../d\n└── e', /tree drawn in text/],
  ['[INFO] shop:app\n[INFO] +- junit:junit', /Maven/],
  ['@startuml\nAlice --> Bob : hello\n@enduml', /PlantUML/],
  ['Alice --> Bob\nBob --> Carol\nCarol ..> Dave', /"Carol \.\.> Dave"/],
  ['participant A\nA -> B: hi\nB -> A: ok', /PlantUML/],
  ['direction: right\nweb: Web App\nweb -> db: reads\nweb -> cache', /"direction: right".*D2/],
  ['a: A\nb: B\nc: C\nd: D\na -> b', /D2/, 'shop.d2'],
  [`${'a -> b\n'.repeat(300)}b: {\n}`, /line 301.*"b: \{"/],
  ['A[Start] --> B\nB -->|yes| C', /"A\[Start\] --> B"/],
  ['CREATE (a)-[:KNOWS]->(b)', /Cypher/],
  ['p->next = q;\nq->prev = p;', /"p->next = q;"/],
  ['a -> b\nb -> c\nThis line only explains the two others.', /"This line/],
  ['- Root\n  - A\n    - A1\n  - B', /"- Root".*outline/],
  ['1. Root\n2. A\n3. B', /outline/],
  ['services:\n  web:\n    depends_on: [db]\n  db:\n    image: pg', /YAML/],
  ['name: app\nversion: 1\nmain: index', /YAML/],
  ['[tool]\nx = 1', /TOML/],
  ['x = 1\ny = x', /"x = 1"/],
  ['@prefix ex: <http://example.org/> .\nex:a ex:p ex:b .', /Turtle/],
  [{ type: 'excalidraw', elements: [{ id: 'a' }, { id: 'b' }] }, /Excalidraw/],
  [{ type: 'FeatureCollection', features: [{ id: 1 }] }, /GeoJSON/],
  [{ name: 'app', lockfileVersion: 1, dependencies: { a: { version: '1' } } }, /npm lock file/],
  [{ name: 'app', scripts: { test: 'x' }, contributors: [{ name: 'Ann' }] }, /keys are "name", "scripts"/],
  [{ build: { target: 'es5' }, test: { target: 'node' } }, /keys are "build", "test"/],
]) {
  test(`${JSON.stringify(source).slice(0, 60)} is refused`, async () => {
    const { code, message } = await refusal(source, { name: name ?? 'file' });
    assert.equal(code, 'not-a-graph');
    assert.match(message, words);
    assert.match(message, /can be read are JSON, GraphML/);
  });
}

testEach('names with signs in them', [
  [
    'main() -> List<String>\nrow[0] -> @scope/a',
    'main() List<String> row[0] @scope/a: main()>List<String> row[0]>@scope/a',
  ],
  ['/users/{id} -> /?page=1\nC++ -> +', '/users/{id} /?page=1 C++ +: /users/{id}>/?page=1 C++>+'],
  ['"a | b" -> c', 'a | b c: a | b>c'],
  ['+ a\na b\nb c\nc a', '+ a b c: +-a a-b b-c c-a'],
]);

testEach('format overrules the doubt', [
  ['a | b -> c', 'a | b c: a | b>c', { format: 'arrows' }],
  ['a:\n  b: a', 'a b: b>a', { format: 'adjlist' }],
  ['- a\n- b', '- a b: --a --b', { format: 'edgelist' }],
  [{ type: 'FeatureCollection', features: [{ id: 1 }] }, '1:', { nodesKey: 'features' }],
]);

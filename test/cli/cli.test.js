import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { LAYOUT_NAMES } from '../../src/model/data.js';
import { paint } from '../../src/cli/output.js';

const folder = mkdtempSync(join(tmpdir(), 'graph-view-cli-'));
after(() => rmSync(folder, { recursive: true }));

// One bundle starts several times faster than the sources do.
const outfile = join(folder, 'cli.mjs');
const entry = fileURLToPath(new URL('../../src/cli/main.ts', import.meta.url));
buildSync({ entryPoints: [entry], outfile, bundle: true, platform: 'node', format: 'esm' });

for (const [name, content] of Object.entries({
  'good/a.dot': 'digraph { subgraph cluster_x { a } a -> b }',
  'good/deep/b.csv.gz': gzipSync('source,target\na,b\nb,c\n'),
  'mermaid/flow.mmd': 'flowchart LR\n  a --> b',
  'mermaid/page.md': '# Plan\n\n```mermaid\ngraph TD\n  a -> b\n```',
  'good/notes.md': '# Not a graph',
  'good/.hidden.json': '{',
  'none/notes.md': '',
  'missing.json': '{"nodes": [{"id": "a"}],\n"links": [\n{"source": "a", "target": "z\\n\\u001b"}]}',
  'syntax.gml': 'graph [\n  node [ id ]\n]',
  'doubt.csv': 'who,whom,n\na,b,1',
  'staff.csv': 'id,up\n1,\n2,1\n3,1\n4,2',
  'keys.json': '{"p": ["a", "b", "c"], "q": [["a", "b"]], "r": [["b", "c"], ["c", "a"]]}',
  'flow.dot': 'digraph { a -> b -> c; a -> c }',
  'nodes.csv': 'id,label\na,A\nb,B\nb,Again',
  'typed.json': '{"nodes": [\n{"id": "a", "type": "rv"},\n{"id": "b",\n "type": "other"}]}',
  'schema.json': '{"properties": {"nodes": {"items": {"properties": {"type": {"enum": ["rv"]}}}}}}',
})) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
}

function run(call, input) {
  return spawnSync(process.execPath, [outfile, ...call.split(' ').filter(Boolean)], {
    cwd: folder,
    input,
    encoding: 'utf8',
  });
}

test('validate walks a folder, and prints formats and counts', () => {
  const { status, stdout } = run('validate good');
  assert.deepEqual(stdout.split('\n'), [
    `${join('good', 'a.dot')}: dot, 2 nodes, 1 link, 1 cluster, valid`,
    `${join('good', 'deep', 'b.csv.gz')}: csv, 3 nodes, 2 links, valid`,
    '2 files, 0 not valid',
    '',
  ]);
  assert.equal(status, 0);
});

test('validate finds Mermaid files in a folder, and reads the Markdown that is named', () => {
  const { stdout } = run('validate mermaid mermaid/page.md');
  assert.match(stdout, /flow\.mmd: mermaid, 2 nodes, 1 link, valid$/m);
  assert.match(stdout, /page\.md:5: error: Mermaid syntax error: .* \(column 5\)$/m);
  assert.match(stdout, /^2 files, 1 not valid$/m);
});

test('validate prints each problem on one line, goes on, and exits 1', () => {
  const { status, stdout } = run('validate syntax.gml absent.json none missing.json');
  assert.match(stdout, /^syntax\.gml:2: error: GML syntax error: .* \(column 10\)$/m);
  assert.match(stdout, /^absent\.json: error: .*no such file/m);
  assert.match(stdout, /^none: error: .*no graph files/m);
  assert.match(stdout, /^missing\.json:3: error: links\[0\] .*no node "z\\n\\x1b"/m);
  assert.ok(!stdout.includes('\x1b'));
  assert.equal(status, 1);
});

test('a warning does not fail, and an option settles it', () => {
  const { status, stdout } = run('validate doubt.csv');
  assert.match(stdout, /^doubt\.csv:1: warning: .*source-field/m);
  assert.equal(status, 0);
  assert.doesNotMatch(run('validate doubt.csv --source-field who --target-field whom').stdout, /warning/);
});

test('--schema reports the wrong value once, at its line', () => {
  const { status, stdout } = run('validate typed.json good/a.dot --schema schema.json --json');
  const [typed, dot] = JSON.parse(stdout);
  assert.deepEqual(
    typed.problems.map(({ code, line, where }) => [code, line, where]),
    [['schema', 4, '/nodes/1/type, line 4']],
  );
  assert.deepEqual([typed.valid, typed.format, typed.nodes, typed.links], [false, 'json', 2, 0]);
  assert.deepEqual([dot.valid, dot.problems[0].code, status], [true, 'schema-skipped', 1]);
});

test('convert writes the graph to standard output and problems to standard error', () => {
  const { status, stdout, stderr } = run('convert - --nodes nodes.csv', 'from,to\na,b');
  assert.deepEqual(JSON.parse(stdout), {
    version: 1,
    nodes: [
      { id: 'a', label: 'A' },
      { id: 'b', label: 'B' },
    ],
    links: [{ id: 'a->b', source: 'a', target: 'b' }],
    clusters: [],
  });
  assert.match(stderr, /^nodes\.csv:4: error: .*repeats the id "b"/);
  assert.equal(status, 1);
});

test('convert keeps every item of a long list', () => {
  const rows = Array.from({ length: 2500 }, (_, id) => `${id} ${id + 1}`);
  assert.equal(JSON.parse(run('convert -', rows.join('\n')).stdout).links.length, 2500);
});

test('convert --layout -o writes positions to a file', () => {
  const { status, stdout } = run('convert good/deep/b.csv.gz --layout -o out.json');
  const { nodes } = JSON.parse(readFileSync(join(folder, 'out.json')));
  assert.deepEqual([status, stdout], [0, '']);
  assert.ok(nodes.every(({ x, y }) => Number.isFinite(x) && Number.isFinite(y)));
  assert.equal(new Set(nodes.map(({ x, y }) => `${x} ${y}`)).size, 3);
});

test('convert writes nothing where nothing is readable, and says when it cannot write', () => {
  assert.equal(run('convert syntax.gml -o never.json').status, 1);
  assert.equal(existsSync(join(folder, 'never.json')), false);
  const { status, stderr } = run('convert good/a.dot -o absent/out.json');
  assert.match(stderr, /absent\/out\.json cannot be written/);
  assert.equal(status, 1);
});

test('a wrong call exits 2 and names the cause', () => {
  for (const [call, words] of [
    ['', /No command/],
    ['draw a', /"draw" is not a command/],
    ['validate', /needs a file/],
    ['validate a --fast', /--fast/],
    ['validate a --layout', /no option --layout/],
    ['validate a --format yaml', /"yaml" is not known/],
    ['validate a --schema syntax.gml', /schema syntax\.gml:1 cannot be used/],
    ['convert a b', /one file/],
    ['convert good', /is a folder/],
  ]) {
    const { status, stdout, stderr } = run(call);
    assert.deepEqual([status, stdout], [2, ''], call);
    assert.match(stderr, words);
  }
});

test('--help shows both commands', () => {
  const { status, stdout } = run('convert --help');
  assert.match(stdout, /graph-view validate[^]*graph-view convert/);
  assert.equal(status, 0);
});

test('colour is for a terminal only', () => {
  delete process.env.NO_COLOR;
  process.env.TERM = 'xterm';
  assert.equal(paint('error', 'error', { isTTY: true }), '\x1b[31merror\x1b[0m');
  assert.equal(paint('error', 'error', {}), 'error');
  process.env.NO_COLOR = '1';
  assert.equal(paint('error', 'error', { isTTY: true }), 'error');
});

test('a report in JSON holds no raw control character', () => {
  const graph = JSON.stringify({ nodes: [{ id: 'a' }], links: [{ source: 'a', target: '\x9b2J\x7f' }] });
  const { stdout } = run('validate --json -', graph);
  assert.doesNotMatch(stdout, /[\x7f-\x9f]/);
  assert.ok(JSON.parse(stdout)[0].problems[0].message.includes('\x9b2J\x7f'));
});

test('a key that the validator cannot take fails the file, and not the schema', () => {
  writeFileSync(join(folder, 'closed.json'), '{"additionalProperties": {"type": "array"}}');
  const { status, stdout } = run('validate --schema closed.json -', '{"nodes": [], "\\ud800": 1}');
  assert.equal(status, 1);
  assert.match(stdout, /does not fit the schema\. It cannot be checked, because a key/);
});

test('converted JSON holds no raw control character', () => {
  const { stdout } = run('convert -', JSON.stringify({ nodes: [{ id: '\x9b2J' }] }));
  assert.doesNotMatch(stdout, /[\x7f-\x9f]/);
  assert.equal(JSON.parse(stdout).nodes[0].id, '\x9b2J');
});

const converted = (call) => JSON.parse(run(`convert ${call}`).stdout);

test('--version prints that of the package', () => {
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url)));
  for (const call of ['--version', '-v', 'convert --version']) assert.equal(run(call).stdout, `${version}\n`);
});

test('--parent-field, --nodes-key and --links-key settle what a file leaves open', () => {
  const { links, layout } = converted('staff.csv --parent-field up');
  assert.deepEqual([links.map(({ id }) => id), layout], [['1->2', '1->3', '2->4'], { name: 'tree' }]);
  const { stdout } = run('validate keys.json --nodes-key p --links-key r');
  assert.equal(stdout, 'keys.json: json, 3 nodes, 2 links, valid\n');
});

test('convert runs every layout, and writes the name of the one that ran', () => {
  for (const name of LAYOUT_NAMES) {
    const { nodes, layout } = converted(`flow.dot --layout ${name}`);
    assert.equal(layout.name, name);
    assert.equal(
      new Set(nodes.filter(({ x, y }) => Number.isFinite(x + y)).map(({ x, y }) => `${x} ${y}`)).size,
      3,
      name,
    );
  }
  assert.deepEqual(converted('--layout flow.dot'), converted('flow.dot --layout force'));
  assert.equal(converted('flow.dot').layout.name, 'layered');
});

test('--direction and --link-shape shape the layers and the routes', () => {
  for (const name of ['layered', 'tree']) {
    const { nodes, layout } = converted(`flow.dot --layout ${name} --direction left --link-shape orthogonal`);
    assert.ok(nodes[0].x > nodes[1].x, name);
    assert.deepEqual([layout.direction, layout.linkShape, layout.routes.length], ['left', 'orthogonal', 3]);
  }
  assert.match(run('convert flow.dot --direction left').stderr, /can only be used with --layout/);
  assert.match(
    run('convert flow.dot --layout tree --direction west').stderr,
    /"west".*down, right, up, left/,
  );
});

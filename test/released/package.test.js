/** The package still has each entry, export, type, command and flag of the release. */
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { after, test } from 'node:test';
import { assertKept, RELEASED } from './released.js';
import { commandNames, manifestNames, readJson, runCommand, typeNames } from './surface.js';

test('each released entry and command leads to a file that is published', () => {
  const { bin, files } = readJson('package.json');
  assertKept(Object.keys(bin), RELEASED.bin);
  const { resolve } = createRequire(import.meta.url);
  for (const entry of RELEASED.entries) {
    const path = resolve(posix.join('graph-view', entry));
    assert.ok(existsSync(path), entry);
    assert.ok(
      [...files, 'package.json'].some((published) => path.startsWith(join(process.cwd(), published))),
      entry,
    );
  }
});

test('each entry exports its released values', async () => {
  for (const [entry, names] of Object.entries(RELEASED.values))
    assertKept(Object.keys(await import(posix.join('graph-view', entry))), names, entry);
});

test('each entry declares its released types, with their members', () => {
  const types = typeNames('.');
  for (const [entry, released] of Object.entries(RELEASED.types)) {
    assertKept(Object.keys(types[entry] ?? {}), Object.keys(released), entry);
    for (const [name, members] of Object.entries(released))
      assertKept(types[entry][name], members, `${name} of ${entry}`);
  }
});

test('the manifest lists all that was released', () => {
  const manifest = manifestNames('.');
  assertKept(Object.keys(manifest), Object.keys(RELEASED.elements));
  for (const [tag, { className, attributes, ...lists }] of Object.entries(RELEASED.elements)) {
    assert.equal(manifest[tag].className, className);
    assertKept(Object.keys(manifest[tag].attributes), Object.keys(attributes), tag);
    for (const [kind, names] of Object.entries(lists))
      assertKept(manifest[tag][kind], names, `${kind} of ${tag}`);
  }
});

const cwd = mkdtempSync(join(tmpdir(), 'graph-view-'));
after(() => rmSync(cwd, { recursive: true }));
for (const [name, content] of Object.entries({
  'graph.json': '{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": "a", "target": "b"}]}',
  'schema.json': '{"required": ["author"]}',
  'links.csv': 'source,target,p,q\na,b,c,d\n',
  'nodes.csv': 'id,code,label\na,b,First\nb,a,Second\n',
  'numbers.csv': 'source;target;weight\na;b;1,234\n',
  'russian.csv': Buffer.from('source,target\n\xe4\xe0,b\n', 'latin1'),
}))
  writeFileSync(join(cwd, name), content);

const run = (call) => runCommand('.', call.split(' '), { cwd, stdio: 'pipe' });
const convert = (call) => JSON.parse(run(`convert ${call}`));
const refuses = (call, pattern) =>
  assert.throws(
    () => run(call),
    ({ status, stdout, stderr }) => status === 1 && pattern.test(stdout + stderr),
  );
const writes = (flag, file) => {
  assert.equal(run(`convert graph.json ${flag} ${file}`), '');
  assert.equal(readJson(join(cwd, file)).nodes.length, 2);
};

/** For each command and flag, a call that shows its effect. */
const CALLS = {
  validate: () => assert.match(run('validate graph.json'), /2 nodes/),
  convert: () => assert.equal(convert('links.csv').links[0].id, 'a->b'),
  '--schema': () => refuses('validate graph.json --schema schema.json', /author/),
  '--json': () => assert.match(JSON.stringify(JSON.parse(run('validate graph.json --json'))), /"nodes":2/),
  '--layout': () => assert.equal(typeof convert('graph.json --layout').nodes[0].x, 'number'),
  '-o': () => writes('-o', 'short.json'),
  '--output': () => writes('--output', 'long.json'),
  '--nodes': () => assert.equal(convert('links.csv --nodes nodes.csv').nodes[0].label, 'First'),
  '--id-field': () =>
    assert.equal(
      convert('links.csv --nodes nodes.csv --id-field code').nodes.find(({ id }) => id === 'a').label,
      'Second',
    ),
  '--format': () => refuses('validate links.csv --format graphml', /error/),
  '--source-field': () =>
    assert.equal(convert('links.csv --source-field p --target-field target').links[0].source, 'c'),
  '--target-field': () =>
    assert.equal(convert('links.csv --source-field source --target-field q').links[0].target, 'd'),
  '--decimal': () =>
    assert.deepEqual(
      [',', '.'].map((mark) => convert(`numbers.csv --decimal ${mark}`).links[0].weight),
      [1.234, 1234],
    ),
  '--encoding': () => assert.equal(convert('russian.csv --encoding windows-1251').nodes[0].id, 'да'),
  '-h': () => assert.match(run('-h'), /^Usage:/),
  '--help': () => assert.match(run('--help'), /^Usage:/),
};

test('the help names each released command and flag', () => {
  const { commands, flags } = commandNames('.');
  assertKept([...commands, ...flags], [...RELEASED.commands, ...RELEASED.flags]);
});

for (const name of [...RELEASED.commands, ...RELEASED.flags])
  test(`the command line still has ${name}`, () => CALLS[name]());

/** The package still has each entry, export, type, command and flag of every release. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join, posix, resolve } from 'node:path';
import { after, test } from 'node:test';
import { assertKept, RELEASED } from './released.js';
import { commandNames, manifestNames, readJson, runCommand, typeNames } from './surface.js';

test('each released entry and command leads to a file that is published', () => {
  const { bin, files } = readJson('package.json');
  assertKept(Object.keys(bin), RELEASED.bin);
  const require = createRequire(import.meta.url);
  for (const entry of RELEASED.entries) {
    const path = require.resolve(posix.join('graph-view', entry));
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
  'staff.csv': 'id,answers\na,\nb,a\n',
  'keys.json': JSON.stringify({
    nodes: [{ id: 'a' }, { id: 'b' }],
    links: [{ source: 'a', target: 'b' }],
    spare: [{ id: 'a' }, { id: 'b' }, { id: 'c' }],
    back: [{ source: 'b', target: 'a' }],
  }),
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

const ends = ({ links }) => links.map(({ source, target }) => source + target);
const printsVersion = (flag) => assert.equal(run(flag).trim(), readJson('package.json').version);

/** Starts `open` until the test ends, and gives the address that it prints. */
async function serving(t, ...args) {
  const command = resolve(readJson('package.json').bin['graph-view']);
  const child = spawn(process.execPath, [command, 'open', 'graph.json', ...args], {
    cwd,
    env: { ...process.env, BROWSER: 'none', INIT_CWD: cwd },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  t.after(() => child.kill());
  let printed = '';
  for await (const chunk of child.stdout.iterator({ destroyOnReturn: false })) {
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec((printed += chunk)) ?? [];
    if (address) return new URL(address);
  }
  assert.fail(`open ended with no address: ${printed}`);
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return String(port);
}

/** For each command and flag, a call that shows its effect. */
const CALLS = {
  validate: () => assert.match(run('validate graph.json'), /2 nodes/),
  convert: () => assert.equal(convert('links.csv').links[0].id, 'a->b'),
  open: async (t) => assert.match(await (await fetch(await serving(t))).text(), /<graph-view /),
  '--port': async (t) => {
    const port = await freePort();
    assert.equal((await serving(t, '--port', port)).port, port);
  },
  '--set': () => {
    run('open graph.json --set link-distance=123 -o page.html');
    assert.match(readFileSync(join(cwd, 'page.html'), 'utf8'), /<graph-view [^>]*link-distance="123"/);
  },
  '--direction': () => {
    const [a, b] = convert('graph.json --layout layered --direction left').nodes;
    assert.deepEqual([b.x < a.x, b.y], [true, a.y]);
  },
  '--link-shape': () =>
    assert.equal(
      convert('graph.json --layout layered --link-shape orthogonal').layout.linkShape,
      'orthogonal',
    ),
  '--parent-field': () => assert.deepEqual(ends(convert('staff.csv --parent-field answers')), ['ab']),
  '--nodes-key': () => assert.equal(convert('keys.json --nodes-key spare').nodes.length, 3),
  '--links-key': () => assert.deepEqual(ends(convert('keys.json --links-key back')), ['ba']),
  '-v': () => printsVersion('-v'),
  '--version': () => printsVersion('--version'),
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
  test(`the command line still has ${name}`, (t) => CALLS[name](t));

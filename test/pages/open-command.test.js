/** `graph-view open`, run from the build. */
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { settled, summary, visit } from '../support/site.js';

const folder = mkdtempSync(join(tmpdir(), 'graph-view-open-'));
after(() => rmSync(folder, { recursive: true }));
const CLI = [resolve('dist/lib/cli.js'), 'open'];
const LINKS = 'source,target,weight\na,b,1\nb,c,9\n';
const save = (name, text) => writeFileSync(join(folder, name), text);
const run = (...args) => spawnSync(process.execPath, [...CLI, ...args], { cwd: folder, encoding: 'utf8' });
const attributesOf = (page) =>
  page.$eval('graph-view', (graph) =>
    Object.fromEntries([...graph.attributes].map(({ name, value }) => [name, value])),
  );

async function start(t, args, { command = CLI, env, input } = {}) {
  const child = spawn(process.execPath, [...command, ...args], {
    cwd: folder,
    env: { ...process.env, BROWSER: 'none', INIT_CWD: folder, ...env },
  });
  t.after(() => child.kill());
  child.stdin.end(input);
  const [printed] = await once(child.stdout, 'data');
  return /http:\/\/127\.0\.0\.1:\d+\//.exec(printed)[0];
}

async function statusOf(address, path, options) {
  const [response] = await once(request(address, { path, ...options }).end(), 'response');
  response.destroy();
  return response.statusCode;
}

test('it shows a network by community and weight, and follows the file through saves', async (t) => {
  save('my links #1.csv', LINKS);
  const { page, complaints } = await visit(
    t,
    await start(t, ['my links #1.csv', '--set', 'search=false', '--set', 'directed']),
  );
  assert.deepEqual(await summary(page), { nodes: 3, links: 2, templated: 0, problems: [] });
  const { src, ...attributes } = await attributesOf(page);
  assert.deepEqual(attributes, {
    controls: '',
    legend: '',
    details: '',
    directed: '',
    images: 'same-origin',
    'color-by': 'community',
    'link-width-by': 'weight',
  });

  // Many editors save by replacing the file.
  save('new', `${LINKS}c,d,2\n`);
  renameSync(join(folder, 'new'), join(folder, 'my links #1.csv'));
  await page.waitForFunction((old) => document.querySelector('graph-view').src !== old, {}, src);
  await settled(page);
  assert.equal((await summary(page)).nodes, 4);

  save('my links #1.csv', '{"nodes": [');
  await page.waitForFunction(() => document.querySelector('graph-view').problems.length > 0);
  assert.deepEqual([(await summary(page)).nodes, complaints], [4, []]);
});

test('it leaves a diagram and a coloured network as they are', async (t) => {
  for (const input of [
    'digraph { a -> b }',
    '{"nodes": [{"id": "a", "group": 1}], "links": [{"source": "a", "target": "a"}]}',
  ]) {
    const { page } = await visit(t, await start(t, ['-'], { input }));
    assert.deepEqual([(await attributesOf(page))['color-by'], (await summary(page)).links], [undefined, 1]);
  }
});

test('it serves nothing else, and only to loopback names', async (t) => {
  save('a.csv', LINKS);
  save('secret.csv', LINKS);
  const address = await start(t, ['a.csv'], { command: [resolve('scripts/demo.js')] });
  for (const path of ['/', '/src/a.csv', '/graph-view.js']) {
    assert.equal(await statusOf(address, path), 200, path);
    assert.equal(await statusOf(address, path, { headers: { host: 'localhost.example' } }), 403, path);
  }
  for (const path of ['/secret.csv', '/src/secret.csv', '/src/../secret.csv', '/src/', '/%'])
    assert.equal(await statusOf(address, path), 404, path);
  assert.equal(await statusOf(address, '/src/a.csv', { method: 'PUT' }), 405);
  assert.match(
    run('a.csv', '--port', new URL(address).port).stderr,
    /Port \d+ cannot be used: address already in use/,
  );
});

test('it gives the address to the browser', { skip: process.platform === 'win32' }, async (t) => {
  save('a.csv', LINKS);
  const [browser, pipe] = ['browser.sh', 'opened'].map((name) => join(folder, name));
  spawnSync('mkfifo', [pipe]);
  writeFileSync(browser, `#!/bin/sh\necho "$1" > "${pipe}"`, { mode: 0o755 });
  const address = await start(t, ['a.csv'], { env: { BROWSER: browser } });
  assert.equal(readFileSync(pipe, 'utf8').trim(), address);
});

test('-o writes a page that makes no request, and that no data can break out of', async (t) => {
  const hostile = '</script><!--<script>window.broken = true</script>"><img src=x>';
  const nodes = [{ id: hostile }, { id: 'b', image: 'http://127.0.0.1:1/b.png' }];
  save(
    'hostile.json',
    JSON.stringify({ title: `</title>${hostile}`, nodes, links: [{ source: hostile, target: 'b' }] }),
  );
  assert.equal(run('hostile.json', '-o', 'page.html', '--set', `link-label=${hostile}`).status, 0);
  const url = pathToFileURL(join(folder, 'page.html')).href;
  const requests = [];
  const { page, complaints } = await visit(t, url, {
    before: (tab) => tab.on('request', (each) => requests.push(each.url())),
  });
  assert.deepEqual(
    await page.$eval('graph-view', (graph) => [
      graph.toJSON().nodes[0].id,
      graph.linkLabel,
      'broken' in window,
    ]),
    [hostile, hostile, false],
  );
  assert.deepEqual([(await summary(page)).nodes, await page.title()], [2, `</title>${hostile}`]);
  assert.deepEqual([requests.filter((each) => !/^(data|blob):/.test(each)), complaints], [[url], []]);
});

test('a wrong call or an unreadable file ends it with the cause', () => {
  save('a.csv', LINKS);
  for (const [args, status, words] of [
    [['a.csv', '--set', 'onclick=x'], 2, /"onclick", which is not an attribute/],
    [['a.csv', '--set', 'src=x'], 2, /cannot set src/],
    [['a.csv', '--port', 'x'], 2, /not a number/],
    [['a.csv', '-o', 'a.csv'], 2, /must end in \.html/],
    [['a.csv', 'a.csv'], 2, /open takes one file/],
    [['absent.csv'], 1, /no such file/],
  ]) {
    const result = run(...args);
    assert.deepEqual([result.status, words.test(result.stderr)], [status, true], result.stderr);
  }
});

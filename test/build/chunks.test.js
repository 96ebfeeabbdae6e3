/** The order of a bundle's modules, and the names under which its files share code. */
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';
import { moduleOrder } from '../../scripts/bundle/module-order.js';
import { plainExports } from '../../scripts/bundle/plain-exports.js';

/** Bundles the files from entry.js, and gives the chunks and what the entry exports. */
async function bundled(t, files, pluginFor, output) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'graph-view-')));
  t.after(() => rmSync(folder, { recursive: true }));
  for (const [name, code] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), code);
  }
  const names = { entryFileNames: 'entry.mjs', chunkFileNames: '[name].mjs' };
  const { output: chunks } = await build({
    input: join(folder, 'entry.js'),
    plugins: [pluginFor(folder)],
    preserveEntrySignatures: 'strict',
    output: { dir: join(folder, 'out'), minify: true, ...names, ...output },
    checks: { pluginTimings: false },
  });
  return { chunks, exported: await import(pathToFileURL(join(folder, 'out', 'entry.mjs'))) };
}

test('modules come folder by folder, and each after what it imports', async (t) => {
  const step = (name, more = '') => `import { ran } from '../ran.js'; ${more} ran.push('${name}');`;
  const files = {
    'entry.js': `import './b/1.js'; import './a/1.js'; import './b/2.js'; import './a/2.js'; export * from './ran.js';`,
    'ran.js': 'export const ran = [];',
    'a/1.js': step('a1'),
    'a/2.js': step('a2', `import '../b/2.js';`),
    'a/unused.js': step('unused'),
    'b/1.js': step('b1'),
    'b/2.js': step('b2'),
  };
  const { exported } = await bundled(t, files, (folder) =>
    moduleOrder([join(folder, 'a'), join(folder, 'b')]),
  );
  assert.deepEqual(exported.ran, ['a1', 'b2', 'a2', 'b1']);
});

test('the main file exports without aliases, and the entry and the parts still find what they need', async (t) => {
  const files = {
    'entry.js': `export { first as one, second } from './shared.js'; export const load = () => import('./part.js');`,
    'shared.js': 'export const first = () => 1, second = () => 2, third = () => 3;',
    'part.js': `import { second, third } from './shared.js'; export const both = [second(), third()];`,
  };
  const { chunks, exported } = await bundled(t, files, () => plainExports('main'), {
    codeSplitting: { groups: [{ name: 'main', tags: ['$initial'] }] },
  });
  assert.match(chunks.find(({ name }) => name === 'main').code, /export\{\w(,\w)+\}/);
  assert.deepEqual([exported.one(), exported.second(), (await exported.load()).both], [1, 2, [2, 3]]);
});

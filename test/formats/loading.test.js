import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

test('plain JSON needs no library and no other reader', () => {
  const { inputs } = buildSync({
    absWorkingDir: fileURLToPath(new URL('../../src/formats/', import.meta.url)),
    entryPoints: ['read.ts'],
    bundle: true,
    write: false,
    metafile: true,
  }).metafile;
  const loaded = new Set(['read.ts']);
  for (const file of loaded) {
    for (const { path, kind, external } of inputs[file].imports) {
      if (kind === 'import-statement' && !external) loaded.add(path);
    }
  }
  assert.deepEqual([...loaded].filter((file) => !/^\.\.\/(model|support)\//.test(file)).sort(), [
    'decode.ts',
    'dot/part.ts',
    'json/plain.ts',
    'json/read.ts',
    'lazy.ts',
    'parse.ts',
    'place.ts',
    'read.ts',
    'registry.ts',
    'table/part.ts',
  ]);
});

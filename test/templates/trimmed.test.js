/** The browser bundles leave parts of libraries out, and the other tests here run with the whole of them. */
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { build } from 'rolldown';
import { trimLibraries } from '../../scripts/bundle/trim.js';
import { CASES, makeContext, PARTIALS } from './cases.js';
import { stockRender } from './oracle.js';

test('with nunjucks cut down as in the bundles, templates still give what stock nunjucks does', async () => {
  const { output } = await build({
    input: 'src/templates/index.ts',
    resolve: { alias: { events: resolve('scripts/bundle/no-events.cjs') } },
    plugins: [trimLibraries],
    write: false,
  });
  const [{ code }] = output;
  assert.doesNotMatch(code, /function asyncEach/);
  const { renderTemplate } = await import(
    `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`
  );
  for (const source of Object.values(CASES).flat()) {
    const ours = renderTemplate(source, makeContext(), { partials: PARTIALS });
    assert.equal(ours, stockRender(source, makeContext(), PARTIALS), source);
  }
});

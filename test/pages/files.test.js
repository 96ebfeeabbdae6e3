/** Files that are told by their shape, in a page. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { workbook } from '../formats/shape-writers.js';
import { needsSharedData, SHARED_DATA } from '../support/shared-data.js';
import { open, settled, site, summary } from '../support/site.js';

const MODULE = '<script type="module" src="/dist/graph-view.js"></script>';
const CLASSIC = '<script src="/dist/graph-view.iife.js"></script>';

site.pages['/staff.csv'] = { body: 'id,up\n1,\n2,1\n3,1', type: 'text/csv' };
site.pages['/book.xlsx'] = {
  // A sheet of this size would make the library start a worker.
  body: Buffer.from(
    workbook({
      Old: [['from', 'to'], ['a', 'b'], ['x'.repeat(600_000)]],
      New: [
        ['from', 'to'],
        ['c', 'd'],
        ['d', 'e'],
      ],
    }),
  ),
  type: 'application/octet-stream',
};

test('parent-field takes effect live, and makes a tree', async (t) => {
  const { page } = await open(t, `${MODULE}<graph-view src="/staff.csv" id-field="id"></graph-view>`);
  assert.match((await summary(page)).problems[0], /"up".*parent-field/);
  await page.$eval('graph-view', (graph) => graph.setAttribute('parent-field', 'up'));
  await settled(page);
  assert.deepEqual(await summary(page), { nodes: 3, links: 2, templated: 0, problems: [] });
  const [root, first, second] = await page.$eval('graph-view', (graph) => graph.toJSON().nodes);
  assert.ok(root.y < first.y && first.y === second.y);
});

for (const [name, script] of Object.entries({ module: MODULE, 'classic script': CLASSIC })) {
  test(`the ${name} reads the sheet that links-key names, under a strict policy`, async (t) => {
    const { page, complaints } = await open(
      t,
      `${script}<graph-view src="/book.xlsx" links-key="New"></graph-view>`,
      {
        headers: { 'content-security-policy': "default-src 'self'; style-src 'self' 'unsafe-inline'" },
      },
    );
    assert.deepEqual(
      [await summary(page), complaints],
      [{ nodes: 3, links: 2, templated: 0, problems: [] }, []],
    );
  });
}

test('a yEd file shows all its link labels', needsSharedData, async (t) => {
  const path = 'graphml/yed-login.graphml';
  const labels = [...readFileSync(SHARED_DATA + path, 'utf8').matchAll(/>(e_\w+)/g)].map(
    ([, start]) => start,
  );
  const { page } = await open(t, `${MODULE}<graph-view src="/shared/${path}"></graph-view>`);
  const shown = await page.$eval('graph-view', (graph) =>
    [...graph.shadowRoot.querySelectorAll('text')]
      .filter((text) => text.checkVisibility({ visibilityProperty: true, opacityProperty: true }))
      .flatMap((text) => text.textContent.match(/^e_\w+/) ?? []),
  );
  assert.equal(labels.length, 9);
  assert.deepEqual(shown.sort(), labels.sort());
});

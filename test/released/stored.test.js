/** Graphs that a release stored open with nothing lost or moved. */
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { open, summary } from '../support/site.js';
import { load, measureRoutes, pageOf, readDrawing } from './drawn.js';
import { fixturePath, readJson } from './surface.js';

/** In graph pixels, for the rounding of SVG coordinates. */
const TOLERANCE = 0.1;
/** In graph pixels. Lines are compared at points that are half a pixel apart. */
const ROUTE_TOLERANCE = 0.5;
/** In graph pixels. A line stops short for its arrowhead, or goes on from the node's box to its shape. */
const END_MARGIN = 12;

const files = readdirSync(fixturePath(''), { recursive: true }).filter((path) =>
  /(element|convert)-.*\.json$/.test(path),
);
assert.notEqual(files.length, 0);

function assertDrawn(actual, expected) {
  for (const kind of ['links', 'containers', 'hulls']) assert.deepEqual(actual[kind], expected[kind]);
  for (const kind of ['nodes', 'collapsed']) {
    assert.deepEqual(Object.keys(actual[kind]).sort(), Object.keys(expected[kind]).sort(), kind);
    for (const [id, numbers] of Object.entries(expected[kind]))
      assert.ok(
        numbers.every((number, index) => Math.abs(actual[kind][id][index] - number) <= TOLERANCE),
        `${id} is drawn at ${actual[kind][id]}, and was at ${numbers}`,
      );
  }
}

for (const file of files.sort()) {
  // `reopened` is there where the release itself changed the graph on opening it.
  const { stored, reopened = stored, drawn, ...setup } = readJson(fixturePath(file));

  test(`${file} opens as it did`, async (t) => {
    const { page, complaints } = await open(t, pageOf('/dist/graph-view.js', setup));
    await page.$eval('graph-view', load, stored);
    const now = await page.$eval('graph-view', (graph) => graph.toJSON());
    // The format may gain top-level keys.
    assert.deepEqual(Object.fromEntries(Object.keys(reopened).map((key) => [key, now[key]])), reopened);
    assertDrawn(await page.$eval('graph-view', readDrawing), drawn);
    const routes = reopened.layout?.routes ?? [];
    for (const { id, stray, extra } of await page.$eval('graph-view', measureRoutes, routes, END_MARGIN)) {
      assert.ok(stray <= ROUTE_TOLERANCE, `${id} is drawn up to ${stray} px from its route`);
      assert.ok(Math.abs(extra) <= END_MARGIN, `${id} is drawn ${extra} px longer than its route`);
    }
    assert.deepEqual([(await summary(page)).problems, complaints], [[], []]);
  });
}

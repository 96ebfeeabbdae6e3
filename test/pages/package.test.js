import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ESLint } from 'eslint';

test('the main entry can be imported in Node', async () => {
  const { GraphView, GraphBuilder } = await import('graph-view');
  assert.equal(typeof GraphView, 'function');
  assert.deepEqual(new GraphBuilder().addNode('a').build().nodes, [{ id: 'a' }]);
});

test('the main entry leaves its dependencies to the bundler', () => {
  const code = readFileSync('dist/lib/index.js', 'utf8');
  for (const name of ['lit', 'd3-zoom', 'd3-drag']) assert.ok(code.includes(`from "${name}"`), name);
});

test('graph-view/core reads, lays out and renders with no DOM', async () => {
  const { readGraph, layoutGraph, renderTemplate, forceManyBody } = await import('graph-view/core');
  const { graph, problems } = await readGraph('source,target,value\na,b,4\n', { name: 'links.csv' });
  const { nodes: [a, b] } = await layoutGraph(graph, { linkDistance: '{{ value * 50 }}', charge: 0, gravity: 0 }); // prettier-ignore
  assert.deepEqual(problems, []);
  assert.ok(Math.abs(Math.hypot(a.x - b.x, a.y - b.y) - 200) < 1);
  assert.equal(renderTemplate('{{ label | upper }}', { label: '<a>' }), '&lt;A&gt;');
  assert.equal(typeof forceManyBody().initialize, 'function');
});

test('the built command runs', () => {
  const { bin } = JSON.parse(readFileSync('package.json', 'utf8'));
  const output = execFileSync(process.execPath, [
    bin['graph-view'],
    'validate',
    'test/model/fixtures/version-1.json',
  ]);
  assert.match(String(output), /3 nodes/);
});

test('the linter holds the layers apart, and the DOM out of the lower ones', async () => {
  const rulesBroken = async (filePath, code) =>
    (await new ESLint().lintText(code, { filePath }))[0].messages.map(({ ruleId }) => ruleId);
  assert.deepEqual(await rulesBroken('src/model/x.ts', "export * from '../scene/scene.js';"), [
    'no-restricted-syntax',
  ]);
  assert.deepEqual(await rulesBroken('src/layout/d3-forces/x.ts', "void import('../../viewer/viewer.js');"), [
    'no-restricted-syntax',
  ]);
  assert.deepEqual(await rulesBroken('src/layout/x.ts', 'export const x = document.title;'), [
    'no-restricted-globals',
  ]);
  assert.deepEqual(await rulesBroken('src/render/x.ts', "export * from '../model/graph.js';"), []);
});

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { Validator } from '@cfworker/json-schema';
import fc from 'fast-check';
import { readGraph } from '../../src/formats/read.js';

const schema = JSON.parse(readFileSync(new URL('../../schema/graph.schema.json', import.meta.url)));
const validator = new Validator(schema, '7');

test('the schema accepts whatever is stored, wrongly typed fields too', async () => {
  const items = (kind, ends) => {
    const names = [...Object.keys(schema.definitions[kind].properties), 'mine'];
    const fields = fc.dictionary(fc.constantFrom(...names), fc.jsonValue({ maxDepth: 1 }));
    return fc.array(
      fields.map((item) => ({ ...item, ...ends })),
      { maxLength: 4 },
    );
  };
  const graphs = fc.record({
    nodes: items('node').map((nodes) => [{ id: 1 }, ...nodes]),
    links: items('link', { source: 1, target: '1' }),
    clusters: items('cluster'),
  });
  const property = fc.asyncProperty(graphs, async (data) => {
    const { graph } = await readGraph(data);
    assert.deepEqual(validator.validate(graph).errors, []);
  });
  await fc.assert(property, { seed: 7, numRuns: 100 });
});

test('the schema refuses what is not the stored format', () => {
  const empty = { version: 1, nodes: [], links: [], clusters: [] };
  assert.equal(validator.validate(empty).valid, true);
  for (const change of [
    { version: 2 },
    { nodes: {} },
    { nodes: [{ id: 1 }] },
    { links: [{ id: 'e', source: 'a' }] },
  ]) {
    assert.equal(validator.validate({ ...empty, ...change }).valid, false, JSON.stringify(change));
  }
});

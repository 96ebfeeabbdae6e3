import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { readGraph } from '../../src/formats/read.js';
import { GraphError } from '../../src/support/problems.js';
import { clean, refusal } from './support.js';
import { LINK_WRITERS, WRITERS } from './writers.js';

const RUNS = { seed: 7, numRuns: 60 };

const text = (signs) =>
  fc
    .array(fc.constantFrom(...'ab01 éЖ😀,;|\'"<>&#%{}[]=-.', ...signs), { minLength: 1, maxLength: 6 })
    .map((characters) => characters.join(''))
    .filter((value) => value.split('\n').every((line) => line && line === line.trim()));
const tricky = fc.constantFrom(
  '007',
  '7',
  '0E8',
  '1.0',
  '-1',
  'node',
  'graph',
  'source',
  'id',
  '__proto__',
  'NaN',
);

function graphs(id) {
  const node = fc.record({ id, label: text(['\\', '\n']), rank: fc.integer({ min: -99, max: 99 }) });
  const weight = fc.integer({ min: -400, max: 400 }).map((quarters) => quarters / 4);
  return fc
    .tuple(
      fc.uniqueArray(node, { selector: (entry) => entry.id, minLength: 1, maxLength: 8 }),
      fc.array(fc.tuple(fc.nat(), fc.nat(), weight), { minLength: 1, maxLength: 10 }),
    )
    .map(([nodes, links]) => ({
      nodes: nodes.map((entry) => ({ ...entry })),
      links: links.map(([from, to, weight]) => ({
        source: nodes[from % nodes.length].id,
        target: nodes[to % nodes.length].id,
        weight,
      })),
    }));
}

const linksOf = (graph) =>
  graph.links.map(({ source, target, weight, directed = false }) => ({ source, target, weight, directed }));
const asDirected = (graph) => graph.links.map((link) => ({ ...link, directed: true }));

for (const [name, write] of Object.entries(WRITERS)) {
  test(`a generated graph reads back equal from ${name}`, async () => {
    const property = fc.asyncProperty(graphs(fc.oneof(text([]), tricky)), async (graph) => {
      const read = await clean(...write(graph));
      assert.equal(read.format, name.split(' ')[0]);
      const look = name === 'dot' ? { shape: 'ellipse' } : {};
      assert.deepEqual(
        read.nodes,
        graph.nodes.map((node) => ({ ...node, ...look })),
      );
      assert.deepEqual(linksOf(read), asDirected(graph));
    });
    await fc.assert(property, RUNS);
  });
}

for (const [name, write] of Object.entries(LINK_WRITERS)) {
  test(`generated links read back equal from ${name}`, async () => {
    const property = fc.asyncProperty(
      graphs(fc.oneof(fc.stringMatching(/^[a-cé0-9]{1,4}$/), tricky)),
      async (graph) => {
        const read = await clean(...write(graph));
        assert.equal(read.format, name);
        assert.deepEqual(linksOf(read), asDirected(graph));
      },
    );
    await fc.assert(property, RUNS);
  });
}

const SAMPLE = {
  nodes: ['a', 'é', '007'].map((id, rank) => ({ id, label: `Node "${id}"`, rank })),
  links: [
    { source: 'a', target: 'é', weight: 1.5 },
    { source: 'é', target: '007', weight: 2 },
  ],
};

/** `unreadable` is the code of an exception that no reader meant to throw. */
async function assertNoCrash(source, options) {
  try {
    const { graph } = await readGraph(source, options);
    const known = new Set(graph.nodes.map(({ id }) => id));
    assert.ok(graph.links.every(({ source, target }) => known.has(source) && known.has(target)));
  } catch (thrown) {
    if (!(thrown instanceof GraphError) || thrown.code === 'unreadable') throw thrown;
  }
}

for (const [name, write] of Object.entries({ ...WRITERS, ...LINK_WRITERS })) {
  const [whole, options] = write(SAMPLE);
  const bytes = Buffer.from(whole);

  test(`damaged ${name} gives a graph or a clear refusal`, async () => {
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('"<>[]{},;\n \\#&=/')));
    const edit = fc.tuple(fc.nat(bytes.length), fc.nat(12), fc.array(byte, { maxLength: 3 }));
    const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 4 }), async (edits) => {
      const damaged = [...bytes];
      for (const [start, count, inserted] of edits) damaged.splice(start, count, ...inserted);
      await assertNoCrash(Uint8Array.from(damaged), options);
      await assertNoCrash(Uint8Array.from(damaged), { format: name.split(' ')[0] });
    });
    await fc.assert(property, RUNS);
  });

  test(`${name} that is cut short anywhere ends in a problem, or in its whole rows`, async () => {
    const format = name.split(' ')[0];
    for (let length = 0; length < bytes.length - 1; length++) {
      const cut = bytes.subarray(0, length);
      // A table has no end mark to miss.
      if (/sv$|edgelist/.test(format)) await assertNoCrash(cut, options);
      else assert.notEqual((await refusal(cut, { format })).code, 'unreadable');
    }
  });
}

test('gzip that is cut short anywhere is refused', async () => {
  const packed = gzipSync('source,target\na,b\nb,c\n');
  for (let length = 2; length < packed.length; length++) {
    assert.equal((await refusal(packed.subarray(0, length))).code, 'bad-gzip', `${length} bytes`);
  }
});

test('any JSON with the keys of the dialects gives a graph or a clear refusal', async () => {
  const keys =
    'nodes links edges elements graph graphs data id key source target from to attributes metadata multigraph directed adjacency type weights position style color size pos vertices';
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, true, 0, 1, 'a', 'rv', ''),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom(...keys.split(' ')), tie('value'), { maxKeys: 8 }),
    ),
  }));
  const formats = fc.constantFrom(
    'json',
    'cytoscape',
    'jgf',
    'networkx',
    'graphology',
    'vis',
    'links',
    'factorgraph',
  );
  const property = fc.asyncProperty(value, formats, (data, format) =>
    assertNoCrash(JSON.stringify(data), { format }),
  );
  await fc.assert(property, { ...RUNS, numRuns: 1000 });
});

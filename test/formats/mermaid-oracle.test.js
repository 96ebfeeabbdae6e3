import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { readGraph } from '../../src/formats/read.js';
import { needsSharedData, SHARED_DATA } from '../support/shared-data.js';
import { byMermaid, byReader } from './mermaid-oracle.js';
import { erDiagrams, flowcharts, stateDiagrams } from './mermaid-texts.js';
import { clean, refusal } from './support.js';

const textOf = (name) => readFileSync(`${SHARED_DATA}diagrams/${name}`, 'utf8');
const assertAgrees = async (text) => assert.deepEqual(await byReader(text), await byMermaid(text));

test(
  'each real file has its counts, is what Mermaid reads, and survives storage',
  needsSharedData,
  async () => {
    const files = Object.entries(JSON.parse(textOf('expected.json'))).filter(([name]) =>
      name.endsWith('.mmd'),
    );
    assert.ok(files.length > 0);
    for (const [name, expected] of files) {
      const { nodes, links, clusters } = await clean(textOf(name));
      const counts = { nodes: nodes.length, links: links.length, subgraphs: clusters.length };
      assert.deepEqual(counts, { subgraphs: 0, ...expected }, name);
      await assertAgrees(textOf(name));
      const { graph } = await readGraph(textOf(name));
      assert.deepEqual((await readGraph(JSON.stringify(graph))).graph, graph, name);
    }
  },
);

for (const [kind, texts] of Object.entries({ flowcharts, stateDiagrams, erDiagrams })) {
  test(`generated ${kind} are what Mermaid reads`, () =>
    fc.assert(fc.asyncProperty(texts, assertAgrees), { seed: 15, numRuns: 80 }));

  test(`generated ${kind} with a piece cut out are read, or refused with a place`, () => {
    const damaged = fc.tuple(texts, fc.nat(), fc.nat(12)).map(([text, place, length]) => {
      const at = place % text.length;
      return text.slice(0, at) + text.slice(at + length);
    });
    const isHandled = (text) =>
      readGraph(text, { format: 'mermaid' }).then(
        ({ problems }) => problems.every(({ severity }) => severity === 'warning'),
        ({ problem }) => problem.code === 'syntax' && problem.line > 0 && problem.column > 0,
      );
    return fc.assert(fc.asyncProperty(damaged, isHandled), { seed: 15, numRuns: 300 });
  });
}

test('what Mermaid refuses is refused with its line, column and cause', async () => {
  for (const [text, line, column, cause] of [
    ['flowchart XY\nA', 1, 11, /expected a direction.*"XY"/],
    ['graph TD\n  A -> B', 2, 5, /expected a link such as "-->".*found "->"/],
    ['graph TD\n  A -->\n', 2, 8, /expected the id of a node, but found the end of the line/],
    ['graph TD\n  A -- text B', 2, 5, /"--" has no closing "-->"/],
    ['graph TD\n  A[Start\n  B[Stop]', 2, 4, /"\[" has no closing "\]"/],
    ['graph TD\n  A[Call f(x)]', 2, 11, /found "\(".*in quotes/],
    ['graph TD\n  A["Start]', 2, 5, /quote has no closing quote/],
    ['graph TD\n  A@{ shape: cyl', 2, 4, /"@\{" has no closing "\}"/],
    ['graph TD\n  subgraph one\n  A', 2, 3, /"subgraph" has no closing "end"/],
    ['---\ntitle: x\n---\n%% note\ngraph TD\n  %%{init: {\n}}%%\n  A\n end', 9, 2, /"end" has no "subgraph"/],
    ['stateDiagram-v2\n  a -> b', 2, 5, /found "->"/],
    ['stateDiagram-v2\n  state a {\n  b', 2, 11, /"\{" has no closing "\}"/],
    ['erDiagram\n  A ||--o{ B\n', 2, 13, /expected ":" and the label/],
    ['erDiagram\n  A ||--> B : x', 2, 9, /expected a cardinality/],
    ['erDiagram\n  A {\n  int id', 2, 5, /"\{" has no closing "\}"/],
  ]) {
    await assert.rejects(byMermaid(text), text);
    const problem = await refusal(text, { name: 'a.mmd' });
    assert.deepEqual([problem.code, problem.line, problem.column], ['syntax', line, column], text);
    assert.match(problem.message, cause);
  }
});

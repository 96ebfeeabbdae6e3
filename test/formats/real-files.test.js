import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { loadGraph, readGraph } from '../../src/formats/read.js';
import { needsSharedData, SHARED_DATA } from '../support/shared-data.js';
import { clean, column } from './support.js';

const bytesOf = (name) => readFileSync(SHARED_DATA + name);

test('each real file gives its counts by content alone, and survives storage', needsSharedData, async () => {
  for (const [name, { nodes, links }] of Object.entries(JSON.parse(bytesOf('expected.json')))) {
    const { graph, problems } = await readGraph(bytesOf(name));
    assert.deepEqual([graph.nodes.length, graph.links.length], [nodes, links], name);
    assert.deepEqual(column(problems, 'code'), name.includes('car-graphs') ? ['several-graphs'] : [], name);
    if (!name.startsWith('large/'))
      assert.deepEqual((await readGraph(JSON.stringify(graph))).graph, graph, name);
  }
});

test('real link tables join their node tables', needsSharedData, async () => {
  for (const [name, counts] of [
    ['csv/asoiaf-book1-edges.csv', [187, 684]],
    ['csv/enrichr-edges.tsv', [68, 221]],
    ['csv/flights-edges.csv', [3376, 5366]],
  ]) {
    const { nodes, links } = await clean(bytesOf(name), { nodes: bytesOf(name.replace('edges', 'nodes')) });
    assert.deepEqual([nodes.length, links.length], counts, name);
  }
});

test('real files show their readable labels', needsSharedData, async () => {
  for (const [name, id, label] of [
    ['csv/flights-nodes.csv', '0E8', 'Crownpoint'],
    ['dot/graphviz-ER.dot', 'name1', 'name'],
    ['dot/graphviz-html.dot', 'struct1', 'left mid dle right'],
    ['dot/smcat-composite.dot', 'ba', 'ba'],
    ['gexf/v1.1-les-miserables.gexf', '0.0', 'Myriel'],
    ['gml/gephi-programming-languages.gml', '4444', 'Simulink'],
    ['graphml/igraph-karate.graphml', 'n0', 'Mr Hi'],
    ['graphml/yed-nested-groups.graphml', 'n2', 'Northern Italy'],
    ['json/cytoscape-desktop-galFiltered.cyjs', '2199', 'YKR026C'],
    ['json/graphology-les-miserables.json', '1.0', 'Napoleon'],
    ['factorgraph/07-complex-size-threw_d.json', 'seed0', 'seed [emb]'],
  ]) {
    const { graph } = await loadGraph(bytesOf(name), { name });
    assert.equal(graph.nodeById.get(id).label.text, label, name);
  }
});

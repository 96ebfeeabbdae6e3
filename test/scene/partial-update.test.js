/** An update of the changed items alone must give the scene that an update of all gives. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { additions, alterations, deletions, inverse } from '../../src/model/edits.js';
import { normalize } from '../../src/model/normalize.js';
import { toStored } from '../../src/model/stored.js';
import { SceneBuilder } from '../../src/scene/build.js';
import { ESTIMATED_THEME } from '../../src/scene/estimated-theme.js';
import * as large from '../../src/scene/large/index.js';
import { Scene } from '../../src/scene/scene.js';
import { takeEdit } from '../../src/scene/take-graph.js';
import { runAtOnce } from '../../src/support/slices.js';
import { communityGraph } from '../bench/graphs.js';
import { buildInput } from './support.js';

function sceneOf(data, accessors) {
  const scene = new Scene();
  const builder = Object.assign(new SceneBuilder(scene, ESTIMATED_THEME), { large });
  const input = buildInput(data, { accessors });
  /** Returns whether the update was a partial one. */
  const update = (graph = scene.graph) => {
    const isPartial = runAtOnce(builder.build({ ...input, graph }, {}));
    scene.changed.clear();
    scene.added.clear();
    return isPartial;
  };
  update(input.graph);
  return { scene, update };
}

function summaryOf({ nodes, links, graph, nodeById, linkById }) {
  assert.deepEqual([graph.nodeById.size, graph.linkById.size], [nodes.length, links.length]);
  const common = ({ id, shown, style, item }) => ({ id, shown, style, index: item.index, data: item.data });
  return {
    nodes: nodes.map((node) => ({
      ...common(node),
      isFound: nodeById.get(node.id) === node,
      degrees: [node.item.degree, node.item.inDegree, node.item.outDegree],
      links: node.links.map(({ id }) => id),
      box: node.shape.outline.box,
    })),
    links: links.map((link) => ({
      ...common(link),
      isFound: linkById.get(link.id) === link,
      ends: [link.source, link.target].map((end) => nodes.indexOf(end)),
      lanes: [link.lane, link.lanes],
    })),
  };
}

const pick = (items, number) => items[number % items.length]?.id;
const NODE_FIELDS = [{}, { label: 'A' }, { radius: 20 }, { hide: true }, { hide: null }, { x: 5, y: 6 }];
const LINK_FIELDS = [{}, { width: 4 }, { label: 'to' }, { color: 'red' }];
const EDITS = {
  addNode: (graph, a) => additions(graph, NODE_FIELDS[a % 4]),
  addLink: (graph, a, b) =>
    additions(graph, { source: pick(graph.nodes, a), target: pick(graph.nodes, b), ...LINK_FIELDS[a % 4] }),
  deleteNodes: (graph, a, b) => deletions(graph, { nodes: [a, b].map((each) => pick(graph.nodes, each)) }),
  deleteLink: (graph, a) => deletions(graph, { links: graph.links.length > 0 ? [pick(graph.links, a)] : [] }),
  changeNode: (graph, a, b) =>
    alterations(graph, { nodes: [{ id: pick(graph.nodes, a), ...NODE_FIELDS[b % 6] }] }, () => undefined),
  changeLink(graph, a, b) {
    const fields = b % 2 ? { target: pick(graph.nodes, b) } : LINK_FIELDS[(b >> 1) % 4];
    const links = graph.links.length > 0 ? [{ id: pick(graph.links, a), ...fields }] : [];
    return alterations(graph, { links }, () => undefined);
  },
};
const STEPS = fc.array(
  fc.tuple(fc.constantFrom(...Object.keys(EDITS), 'undo'), fc.nat(99), fc.nat(99), fc.boolean()),
  { maxLength: 8, size: 'max' },
);
/** Colours go by degree, and links take that of their source, so that a missed neighbour shows. */
const ACCESSORS = {
  nodeColor: { where: '', evaluate: ({ inDegree }) => (inDegree % 2 ? 'red' : 'blue') },
  linkWidth: { where: '', evaluate: ({ source }) => source.degree },
};

for (const [name, accessors] of Object.entries({ 'no accessors': {}, accessors: ACCESSORS })) {
  test(`edits, their undoing and new data give the scene that a first load gives, with ${name}`, () => {
    const check = (steps) => {
      const data = communityGraph(20);
      for (const node of data.nodes) delete node.group;
      const [edited, given] = [sceneOf(data, accessors), sceneOf(data, accessors)];
      const history = [];
      for (const [kind, a, b, updates] of [...steps, ['addNode', 0, 0, true]]) {
        const changes =
          kind === 'undo' ? inverse(history.pop() ?? []) : EDITS[kind](edited.scene.graph, a, b);
        if (kind !== 'undo') history.push(changes);
        takeEdit(edited.scene, changes);
        if (!updates) continue;
        const stored = toStored(edited.scene.graph);
        assert.ok(edited.update());
        given.update(normalize(stored, assert.fail));
        const expected = summaryOf(sceneOf(stored, accessors).scene);
        assert.deepEqual(summaryOf(edited.scene), expected);
        assert.deepEqual(summaryOf(given.scene), expected);
      }
    };
    fc.assert(fc.property(STEPS, check), { seed: 1, numRuns: 150 });
  });
}

test('a new link restyles its two ends, and new data only the nodes that differ', () => {
  const styled = [];
  const data = communityGraph(200);
  const { scene, update } = sceneOf(data, {
    nodeColor: { where: '', evaluate: ({ id }) => void styled.push(id) },
  });
  styled.length = 0;
  const link = { source: 'n3', target: 'n150' };
  takeEdit(scene, additions(scene.graph, link));
  update();
  assert.deepEqual(styled.splice(0), ['n3', 'n150']);
  data.links.push(link);
  data.nodes[77].label = 'Other';
  update(normalize(data, assert.fail));
  assert.deepEqual(styled, ['n77']);
});

test('the first group turns all other nodes grey', () => {
  const { scene, update } = sceneOf({ nodes: [{ id: 'a' }] });
  takeEdit(scene, additions(scene.graph, { id: 'b', group: 'one' }));
  update();
  assert.equal(scene.nodes[0].style.color, ESTIMATED_THEME.values.neutral);
});

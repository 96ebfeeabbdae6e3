/** An update of the changed items alone must give the scene that an update of all gives. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { additions, alterations, deletions, inverse } from '../../src/model/edits.js';
import { toStored } from '../../src/model/stored.js';
import { plainGeometry } from '../../src/scene/items.js';
import { ESTIMATED_THEME } from '../../src/scene/estimated-theme.js';
import { mergeChanges, NOTHING } from '../../src/scene/update/changes.js';
import { takeEdit } from '../../src/scene/update/sync.js';
import { shapeOutline } from '../../src/geometry/shapes.js';
import { communityGraph } from '../bench/graphs.js';
import { emptyScene } from './support.js';

/** Stands in for the page's templates: a card is as wide as its label and its degree say. */
function cardsFor(scene) {
  function* measureNodes(nodes) {
    for (const node of nodes) {
      const width = 10 * node.style.label.text.length + node.item.degree;
      const isCard = node.item.type === 'card' && !node.isContainer;
      yield void (node.geometry = node.layoutGeometry =
        isCard ? plainGeometry(shapeOutline('box', width, 20)) : node.builtInGeometry);
    }
  }
  return {
    measure: (_, { scope, nodes = [] }) =>
      measureNodes(scope ? scene.all.nodes : [...nodes].filter((node) => scene.owns(node))),
    measureNodes,
    baseDefinition: () => undefined,
  };
}

function sceneOf(data, accessors, settings) {
  const { scene, update: run } = emptyScene();
  const options = { accessors, settings, templates: cardsFor(scene) };
  const waiting = [];
  const edit = (changes) => waiting.push(takeEdit(scene, changes));
  /** Returns whether the update was a partial one. */
  const update = (next) =>
    run(next, options, next ? NOTHING : mergeChanges(waiting.splice(0))).scope !== 'all';
  run(data, options);
  return { scene, edit, update };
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
      box: node.geometry.outline.box,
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
        edited.edit(changes);
        if (!updates) continue;
        const stored = toStored(edited.scene.graph);
        assert.ok(edited.update());
        given.update(stored);
        const expected = summaryOf(sceneOf(stored, accessors).scene);
        assert.deepEqual(summaryOf(edited.scene), expected);
        assert.deepEqual(summaryOf(given.scene), expected);
      }
    };
    fc.assert(fc.property(STEPS, check), { seed: 1, numRuns: 150 });
  });
}

/** What is drawn. Which colour a group gets, and how large a container has grown, depend on what came before. */
function drawnOf({ nodes, links, clusters, features, nested }) {
  const idOf = (item) => item?.id;
  const lookOf = ({ style, isContainer, item, cluster }) => ({
    ...style,
    ...((item.group ?? item.type ?? cluster) !== undefined || item.index < 0
      ? { color: 0, fill: 0, borderColor: 0 }
      : {}),
    ...(isContainer && { width: 0, height: 0 }),
  });
  return {
    features: Object.keys(features),
    nested: nested.map(idOf),
    clusters: clusters.list.map(({ id, members, shown }) => [id, shown, members.map(idOf)]).sort(),
    nodes: nodes.map((node) => ({
      ...{ id: node.id, shown: node.shown, style: lookOf(node), links: node.links.map(idOf) },
      holders: [node.parent, node.cluster].map(idOf),
      children: [node.children.map(idOf), node.childCount, node.isCollapsed, node.isContainer],
      box: node.isContainer || node.geometry.outline.box,
      pagerank: node.item.pagerank,
    })),
    links: links.map(({ id, shown, style, source, target, lane, lanes }) => [
      id,
      shown,
      style,
      source.id,
      target.id,
      lane,
      lanes,
    ]),
  };
}

/** Each sets one field. The last nodes of the graph are the only containers, so no parents make a cycle. */
const FIELDS = {
  cluster: ['open', 'shut', null],
  parent: ['n18', 'n19', null],
  container: [true, null],
  type: ['card', null],
  group: ['one', null],
  label: ['A longer label', null],
  shape: ['cylinder', 'box', null],
  radius: [20, null],
  color: ['teal', null],
  weight: [1, 50, null],
  hide: [true, null],
  focus: [true, null],
};
const changeField = (graph, a, b) => {
  const [name, values] = Object.entries(FIELDS)[b % Object.keys(FIELDS).length];
  const nodes = [{ id: pick(graph.nodes.slice(0, 4), a), [name]: values[(a >> 2) % values.length] }];
  const isPossible =
    name !== 'parent' || ['n18', 'n19'].every((id) => graph.nodeById.has(id) && id !== nodes[0].id);
  return isPossible ? alterations(graph, { nodes }, () => undefined) : [];
};
const WITH_FIELDS = fc.array(
  fc.tuple(
    fc.constantFrom(...Object.keys(EDITS), 'undo', ...Array(8).fill('changeField')),
    fc.nat(99),
    fc.nat(99),
    fc.boolean(),
  ),
  { maxLength: 10, size: 'max' },
);
const SIZE_BY = { sizeBy: { where: '', constant: 'weight' } };

for (const [name, { accessors, settings }] of Object.entries({
  'no settings': {},
  folds: { settings: { layout: 'tree', openDepth: 2 } },
  'a scale': { accessors: SIZE_BY, settings: { sizeBy: 'weight' } },
  'a measure': { settings: { measures: ['pagerank'] } },
  routes: { settings: { linkRouting: 'around' } },
})) {
  test(`changes of one field, clusters, containers and cards give what a first load draws, with ${name}`, () => {
    const check = (steps) => {
      const data = { ...communityGraph(20), clusters: [{ id: 'shut', collapsed: true }] };
      for (const node of data.nodes) delete node.group;
      for (const node of data.nodes) node.weight = 3;
      const edited = sceneOf(data, accessors, settings);
      const history = [];
      for (const [kind, a, b, updates] of [...steps, ['addNode', 0, 0, true]]) {
        const changes =
          kind === 'undo'
            ? inverse(history.pop() ?? [])
            : { ...EDITS, changeField }[kind](edited.scene.graph, a, b);
        if (kind !== 'undo') history.push(changes);
        edited.edit(changes);
        if (!updates) continue;
        edited.update();
        const { layout } = edited.scene.toStored();
        const stored = { ...toStored(edited.scene.graph), layout: layout?.folded && layout };
        assert.deepEqual(drawnOf(edited.scene), drawnOf(sceneOf(stored, accessors, settings).scene));
      }
    };
    fc.assert(fc.property(WITH_FIELDS, check), { seed: 1, numRuns: 100 });
  });
}

test('updates are partial again once a cluster, a container, a fold or a diagram has gone', () => {
  const plain = () => communityGraph(20);
  const withFirst = (fields) => ({ ...plain(), nodes: plain().nodes.with(0, { id: 'n0', ...fields }) });
  for (const [data, settings] of [
    [withFirst({ cluster: 'k' }), {}],
    [withFirst({ parent: 'n1' }), {}],
    [withFirst({ shape: 'cylinder' }), {}],
    [plain(), { collapsible: true }],
    [plain(), { layout: 'layered' }],
  ]) {
    const { scene, update } = emptyScene();
    update(data, { settings });
    assert.notDeepEqual(scene.features, {});
    update(plain(), {}, NOTHING);
    const changes = update(undefined, {}, takeEdit(scene, additions(scene.graph, { id: 'new' })));
    assert.deepEqual([scene.features, changes.scope, changes.nodes.size], [{}, undefined, 1]);
  }
});

test('a new label leaves the geometry as it is, and a new colour does not', () => {
  const { scene, edit, update } = sceneOf(communityGraph(20));
  const changesGeometry = (fields) => {
    const before = scene.geometryVersion;
    edit(alterations(scene.graph, { nodes: [{ id: 'n1', ...fields }] }, () => undefined));
    update();
    return scene.geometryVersion !== before;
  };
  assert.deepEqual([{ label: 'Other' }, { color: 'teal' }].map(changesGeometry), [false, true]);
});

test('a new link restyles its two ends, and new data only the nodes that differ', () => {
  const styled = [];
  const data = communityGraph(200);
  const { scene, edit, update } = sceneOf(data, {
    nodeColor: { where: '', evaluate: ({ id }) => void styled.push(id) },
  });
  styled.length = 0;
  const link = { source: 'n3', target: 'n150' };
  edit(additions(scene.graph, link));
  update();
  assert.deepEqual(styled.splice(0), ['n3', 'n150']);
  data.links.push(link);
  data.nodes[77].label = 'Other';
  update(data);
  assert.deepEqual(styled, ['n77']);
});

test('the first group turns all other nodes grey', () => {
  const { scene, edit, update } = sceneOf({ nodes: [{ id: 'a' }] });
  edit(additions(scene.graph, { id: 'b', group: 'one' }));
  update();
  assert.equal(scene.nodes[0].style.color, ESTIMATED_THEME.values.neutral);
});

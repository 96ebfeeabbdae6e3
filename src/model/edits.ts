/** Edits as lists of changes that can be checked, applied and turned round. An invalid one throws a `GraphError`. */
import type { Fields, StoredCluster, StoredLink, StoredNode } from './data.js';
import { readCluster, readLink, readNode } from './fields.js';
import type { Graph, GraphNode } from './graph.js';
import { IdMaker, ownId } from './identity.js';
import { normalize } from './normalize.js';
import { copyFields, equal } from '../support/plain.js';
import { GraphError, quote, type Problem, type Report } from '../support/problems.js';
import { storeNode, type Placement } from './stored.js';
import { isRecord } from '../support/value-checks.js';

const LISTS = { node: 'nodes', link: 'links', cluster: 'clusters' } as const;
export type ItemKind = keyof typeof LISTS;
const KINDS = Object.keys(LISTS) as ItemKind[];

/** What happens to one item. `before` is null where it is added, and `after` where it is deleted. */
export interface Change<Item = Fields> {
  kind: ItemKind;
  id: string;
  before: Item | null;
  after: Item | null;
  /** The item's place in its list: before a deletion, or after an addition. */
  index: number;
}

/** Entries by the list that they are in. */
export type Batch<Entry> = Partial<Record<(typeof LISTS)[ItemKind], readonly Entry[]>>;

function refuse(code: string, message: string): never {
  throw new GraphError(code, message);
}

function itemsOf(graph: Graph, kind: ItemKind): readonly { id: string; data: Fields }[] {
  return graph[LISTS[kind]];
}

/** Finds items by id. Lists other than the nodes are indexed only if they are asked for. */
function finderFor(graph: Graph): (kind: ItemKind, id: string) => number | undefined {
  const indices: Partial<Record<ItemKind, Map<string, number>>> = {};
  return (kind, id) =>
    kind === 'node'
      ? graph.nodeById.get(id)?.index
      : (indices[kind] ??= new Map(itemsOf(graph, kind).map((item, index) => [item.id, index]))).get(id);
}

/** The entries of a batch, a list or a single one, each with its kind where the form tells it. */
function entriesOf(input: unknown): [ItemKind | undefined, unknown][] {
  const isBatch =
    isRecord(input) && input.id === undefined && KINDS.some((kind) => Array.isArray(input[LISTS[kind]]));
  if (isBatch)
    return KINDS.flatMap((kind) =>
      ((input[LISTS[kind]] ?? []) as unknown[]).map((entry): [ItemKind, unknown] => [kind, entry]),
    );
  return (Array.isArray(input) ? input : [input]).map((entry) => [undefined, entry]);
}

/** A bare id means a node, else a link, else a cluster. */
function locate(
  find: ReturnType<typeof finderFor>,
  kind: ItemKind | undefined,
  entry: unknown,
): Pick<Change, 'kind' | 'id' | 'index'> {
  const id = ownId(entry) ?? refuse('invalid-argument', `An id is needed, but ${quote(entry)} has none.`);
  for (const each of kind ? [kind] : KINDS) {
    const index = find(each, id);
    if (index !== undefined) return { kind: each, id, index };
  }
  return refuse('unknown-id', `There is no ${kind ?? 'node or link'} with the id ${quote(id)}.`);
}

function copyOf(entry: Fields, kind: ItemKind): Fields {
  const ends = kind === 'link' ? ['source', 'target'].filter((end) => end in entry) : [];
  return copyFields({ ...entry, ...Object.fromEntries(ends.map((end) => [end, ownId(entry[end])])) });
}

export function additions(graph: Graph, input: unknown): Change[] {
  const lengths = { node: graph.nodes.length, link: graph.links.length, cluster: graph.clusters.length };
  const taken: Partial<Record<ItemKind, Set<string>>> = {};
  return entriesOf(input).map(([given, entry]) => {
    if (!isRecord(entry))
      refuse('invalid-argument', `An item to add must be an object, but it is ${quote(entry)}.`);
    const kind = given ?? ('source' in entry || 'target' in entry ? 'link' : 'node');
    const ids = (taken[kind] ??= new Set(itemsOf(graph, kind).map(({ id }) => id)));
    const after = copyOf(entry, kind);
    const own = ownId(entry);
    if (own !== undefined && ids.has(own))
      refuse('duplicate-id', `There is a ${kind} with the id ${quote(own)} already.`);
    const id = new IdMaker(ids).make(
      own ?? (kind === 'link' ? `${after.source}->${after.target}` : String(after.type ?? kind)),
    );
    return { kind, id, before: null, after: { ...after, id }, index: lengths[kind]++ };
  });
}

/** Each entry has an id and the fields to set. A field that is null or undefined is removed. */
export function alterations(
  graph: Graph,
  input: unknown,
  placementOf: (id: string) => Placement | undefined,
): Change[] {
  const find = finderFor(graph);
  const changes = new Map<string, Change>();
  for (const [given, entry] of entriesOf(input)) {
    if (!isRecord(entry))
      refuse('invalid-argument', `A change must be an object with an id, but it is ${quote(entry)}.`);
    const { kind, id, index } = locate(find, given, entry);
    // A change of place starts from where the node is, which its data need not say.
    const placement =
      kind === 'node' && ['x', 'y', 'fx', 'fy'].some((key) => key in entry) && placementOf(id);
    const { data } = itemsOf(graph, kind)[index];
    const before =
      changes.get(kind + id)?.before ??
      (placement ? storeNode(graph.nodes[index], { ...placement, width: undefined }) : data);
    const after = { ...(changes.get(kind + id)?.after ?? before), ...copyOf(entry, kind), id } as Fields;
    for (const key of Object.keys(entry))
      if (entry[key] === null || entry[key] === undefined) delete after[key];
    changes.set(kind + id, { kind, id, index, before, after });
  }
  return [...changes.values()];
}

/** A node takes with it all that is inside it, and every link of those. */
export function deletions(graph: Graph, input: unknown): Change[] {
  const find = finderFor(graph);
  const doomed = { node: new Set<string>(), link: new Set<string>(), cluster: new Set<string>() };
  for (const [given, entry] of entriesOf(input)) {
    const { kind, id } = locate(find, given, entry);
    doomed[kind].add(id);
  }
  const isDoomed = (node?: GraphNode): boolean =>
    !!node &&
    (doomed.node.has(node.id) || (node.parent !== undefined && isDoomed(graph.nodeById.get(node.parent))));
  for (const node of graph.nodes) if (isDoomed(node)) doomed.node.add(node.id);
  for (const { id, source, target } of graph.links)
    if (doomed.node.has(source.id) || doomed.node.has(target.id)) doomed.link.add(id);
  return KINDS.flatMap((kind) =>
    itemsOf(graph, kind).flatMap(({ id, data }, index) =>
      doomed[kind].has(id) ? [{ kind, id, index, before: data, after: null }] : [],
    ),
  );
}

export function inverse(changes: readonly Change[]): Change[] {
  return changes.map((change) => ({ ...change, before: change.after, after: change.before }));
}

function fieldProblems(kind: ItemKind, data: Fields | null): Problem[] {
  const problems: Problem[] = [];
  const report: Report = (problem) => problems.push(problem);
  const copy = data && copyFields(data);
  if (copy && kind === 'node') readNode(copy as StoredNode, 0, report);
  else if (copy && kind === 'link') readLink(copy as StoredLink, 0, undefined!, undefined!, report);
  else if (copy) readCluster(copy as StoredCluster, report);
  return problems;
}

export function differs({ before, after }: Change, key: string): boolean {
  return !equal(before?.[key], after?.[key]);
}

/** Refuses changes that would bring a new problem into the graph. Returns a way to look nodes up as they will be. */
export function checkChanges(graph: Graph, changes: readonly Change[]): (id: unknown) => Fields | undefined {
  const changed = new Map(changes.filter(({ kind }) => kind === 'node').map(({ id, after }) => [id, after]));
  const nodeWith = (id: unknown): Fields | undefined =>
    changed.has(String(id)) ? (changed.get(String(id)) ?? undefined) : graph.nodeById.get(String(id))?.data;
  for (const change of changes) {
    const { kind, id, before, after } = change;
    if (!after) continue;
    const known = fieldProblems(kind, before).map(({ message }) => message);
    const fault = fieldProblems(kind, after).find(({ message }) => !known.includes(message));
    if (fault) refuse(fault.code, fault.message.replace(' It is ignored.', ''));
    for (const end of kind === 'link' ? ['source', 'target'] : []) {
      if (after[end] === undefined) refuse('invalid-link', `A link needs a ${end}.`);
      if (!nodeWith(after[end]))
        refuse(
          'missing-node',
          `The ${end} of link ${quote(id)} is ${quote(after[end])}, but there is no such node.`,
        );
    }
    if (kind !== 'node' || after.parent === undefined || !differs(change, 'parent')) continue;
    const lead = `The parent of node ${quote(id)} is ${quote(after.parent)}`;
    if (!nodeWith(after.parent)) refuse('missing-parent', `${lead}, but there is no such node.`);
    const seen = new Set<Fields>();
    for (
      let above = nodeWith(after.parent);
      above && !seen.has(above);
      above = above.parent === undefined ? undefined : nodeWith(above.parent)
    ) {
      if (above === after) refuse('parent-cycle', `${lead}, which lies inside it.`);
      seen.add(above);
    }
  }
  return nodeWith;
}

/** The fields of a node that bear on more than its own style. */
const STRUCTURAL = [
  'parent',
  'container',
  'cluster',
  'clusterId',
  'x',
  'y',
  'fx',
  'fy',
  'focus',
  'isFocused',
  'group',
  'type',
  'template',
  'definition',
  'hide',
  'drawOption',
];

export function isCosmetic(changes: readonly Change[]): boolean {
  return changes.every(
    (change) =>
      change.kind === 'node' &&
      change.before &&
      change.after &&
      !STRUCTURAL.some((key) => differs(change, key)),
  );
}

/** The graph after the changes. Cosmetic ones are made in place, so that their cost does not grow with the graph. */
export function applyChanges(graph: Graph, changes: readonly Change[]): Graph {
  if (isCosmetic(changes)) {
    for (const { id, after } of changes) {
      const node = graph.nodeById.get(id)!;
      const { index, degree, inDegree, outDegree, parent } = node;
      Object.assign(
        node,
        readNode(copyFields(after!) as StoredNode, index, () => {}),
        { degree, inDegree, outDegree, parent },
      );
    }
    return graph;
  }
  const lists = KINDS.map((kind) => {
    const own = changes.filter((change) => change.kind === kind);
    const altered = new Map(own.filter(({ before }) => before).map(({ id, after }) => [id, after]));
    const staying = itemsOf(graph, kind)
      .map(({ id, data }) => (altered.has(id) ? altered.get(id) : data))
      .filter(Boolean);
    const added = new Map(own.filter(({ before }) => !before).map(({ index, after }) => [index, after]));
    let next = 0;
    return [
      LISTS[kind],
      Array.from({ length: staying.length + added.size }, (_, index) => added.get(index) ?? staying[next++]),
    ];
  });
  return { ...normalize(Object.fromEntries(lists), () => {}), title: graph.title, layout: graph.layout };
}

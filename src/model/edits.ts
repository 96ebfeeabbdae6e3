/** Edits as lists of changes that can be checked and turned round. An invalid one throws a `GraphError`. */
import type { Fields, StoredCluster, StoredLink, StoredNode } from './data.js';
import { readCluster, readLink, readNode } from './fields.js';
import type { Graph, GraphNode } from './graph.js';
import { IdMaker, ownId } from './identity.js';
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

function indexOf(graph: Graph, kind: ItemKind, id: string): number {
  if (kind === 'cluster') return graph.clusters.findIndex((cluster) => cluster.id === id);
  return (kind === 'node' ? graph.nodeById : graph.linkById).get(id)?.index ?? -1;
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
  graph: Graph,
  kind: ItemKind | undefined,
  entry: unknown,
): Pick<Change, 'kind' | 'id' | 'index'> {
  const id = ownId(entry) ?? refuse('invalid-argument', `An id is needed, but ${quote(entry)} has none.`);
  for (const each of kind ? [kind] : KINDS) {
    const index = indexOf(graph, each, id);
    if (index >= 0) return { kind: each, id, index };
  }
  return refuse('unknown-id', `There is no ${kind ?? 'node or link'} with the id ${quote(id)}.`);
}

function copyOf(entry: Fields, kind: ItemKind): Fields {
  const ends = kind === 'link' ? ['source', 'target'].filter((end) => end in entry) : [];
  return copyFields({ ...entry, ...Object.fromEntries(ends.map((end) => [end, ownId(entry[end])])) });
}

export function additions(graph: Graph, input: unknown): Change[] {
  const lengths = { node: graph.nodes.length, link: graph.links.length, cluster: graph.clusters.length };
  const makers: Partial<Record<ItemKind, IdMaker>> = {};
  return entriesOf(input).map(([given, entry]) => {
    if (!isRecord(entry))
      refuse('invalid-argument', `An item to add must be an object, but it is ${quote(entry)}.`);
    const kind = given ?? ('source' in entry || 'target' in entry ? 'link' : 'node');
    const maker = (makers[kind] ??= new IdMaker(new Set(), { has: (id) => indexOf(graph, kind, id) >= 0 }));
    const after = copyOf(entry, kind);
    const own = ownId(entry);
    if (own !== undefined && maker.isTaken(own))
      refuse('duplicate-id', `There is a ${kind} with the id ${quote(own)} already.`);
    const id = maker.make(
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
  const changes = new Map<string, Change>();
  for (const [given, entry] of entriesOf(input)) {
    if (!isRecord(entry))
      refuse('invalid-argument', `A change must be an object with an id, but it is ${quote(entry)}.`);
    const { kind, id, index } = locate(graph, given, entry);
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
  const doomed = { node: new Set<number>(), link: new Set<number>(), cluster: new Set<number>() };
  for (const [given, entry] of entriesOf(input)) {
    const { kind, index } = locate(graph, given, entry);
    doomed[kind].add(index);
  }
  const isDoomed = ({ index, parent }: GraphNode): boolean =>
    doomed.node.has(index) || (parent !== undefined && isDoomed(graph.nodeById.get(parent)!));
  if (graph.hasParents) for (const node of graph.nodes) if (isDoomed(node)) doomed.node.add(node.index);
  const isGone = new Uint8Array(graph.nodes.length);
  for (const index of doomed.node) isGone[index] = 1;
  for (const { index, source, target } of doomed.node.size > 0 ? graph.links : [])
    if (isGone[source.index] || isGone[target.index]) doomed.link.add(index);
  return KINDS.flatMap((kind) =>
    [...doomed[kind]]
      .sort((a, b) => a - b)
      .map((index) => {
        const { id, data } = itemsOf(graph, kind)[index];
        return { kind, id, index, before: data, after: null };
      }),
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

/** Makes checked changes to a graph, at a cost that follows their number and not its size. */
import type { Fields, StoredLink, StoredNode } from './data.js';
import { differs, type Change, type ItemKind } from './edits.js';
import { readLink, readNode } from './fields.js';
import { countLink, type Graph, type GraphLink, type GraphNode } from './graph.js';
import { normalize } from './normalize.js';
import { checkLimit } from '../support/limits.js';
import { copyFields } from '../support/plain.js';
import { isUnset } from '../support/value-checks.js';

const ignore = (): void => {};

/** A new list, with an entry from `make` for each item of one kind that is added or altered. */
export function withChanges<T>(
  list: T[],
  changes: readonly Change[],
  kind: ItemKind,
  make: (change: Change, old?: T) => T,
): T[] {
  const own = changes.filter((change) => change.kind === kind);
  if (own.length === 0) return list;
  const added = own.filter(({ before }) => !before).sort((a, b) => a.index - b.index);
  const next =
    added[0]?.index === list.length ? list.concat(added.splice(0).map((each) => make(each))) : list.slice();
  for (const change of added) next.splice(change.index, 0, make(change));
  // No edit both adds and deletes, and the index of an alteration counts the items that come or go.
  for (const change of own)
    if (change.before && change.after) next[change.index] = make(change, next[change.index]);
  const gone = own.filter(({ after }) => !after).sort((a, b) => b.index - a.index);
  for (const { index } of gone) next.splice(index, 1);
  return next;
}

/** Whether changes can be made one by one. Parents and clusters are resolved over the whole graph. */
export function areSimple(graph: Graph, changes: readonly Change[]): boolean {
  const keepsParents = (change: Change): boolean =>
    change.before && change.after
      ? !differs(change, 'parent')
      : !graph.hasParents && isUnset(change.after?.parent);
  return changes.every((change) => change.kind !== 'cluster' && keepsParents(change));
}

/** The graph after any changes, with none of its items. */
export function rebuilt(graph: Graph, changes: readonly Change[]): Graph {
  const dataOf = (items: { data: Fields }[], kind: ItemKind): Fields[] =>
    withChanges(
      items.map(({ data }) => data),
      changes,
      kind,
      ({ after }) => after!,
    );
  const data = {
    nodes: dataOf(graph.nodes, 'node'),
    links: dataOf(graph.links, 'link'),
    clusters: dataOf(graph.clusters, 'cluster'),
  };
  return { ...normalize(data, ignore), title: graph.title, layout: graph.layout };
}

/** Gives a node new fields. */
function alterNode(node: GraphNode, fields: Fields): GraphNode {
  const { index, degree, inDegree, outDegree, parent } = node;
  const kept = { degree, inDegree, outDegree, parent };
  return Object.assign(node, readNode(copyFields(fields) as StoredNode, index, ignore), kept);
}

/** The graph after simple changes. The one before is not to be used again. */
export function edited(graph: Graph, changes: readonly Change[]): Graph {
  const { nodeById, linkById } = graph;
  const added = (kind: ItemKind): number =>
    changes.filter((each) => each.kind === kind && !each.before).length;
  checkLimit('nodes', nodeById.size + added('node'));
  checkLimit('links', linkById.size + added('link'));
  for (const { kind, id, before, after } of changes) {
    if (before && kind === 'link') countLink(linkById.get(id)!, -1);
    if (!after) (kind === 'node' ? nodeById : linkById).delete(id);
  }
  const nodes = withChanges(graph.nodes, changes, 'node', ({ id, index, after }, old) => {
    const node = old ? alterNode(old, after!) : readNode(copyFields(after!) as StoredNode, index, ignore);
    nodeById.set(id, node);
    return node;
  });
  const links = withChanges(graph.links, changes, 'link', ({ id, index, after }): GraphLink => {
    const data = copyFields(after!) as StoredLink;
    const link = readLink(data, index, nodeById.get(data.source)!, nodeById.get(data.target)!, ignore);
    linkById.set(id, link);
    countLink(link, 1);
    return link;
  });
  for (const [kind, items] of [
    ['node', nodes],
    ['link', links],
  ] as const) {
    let first = items.length;
    for (const change of changes)
      if (change.kind === kind && !(change.before && change.after)) first = Math.min(first, change.index);
    for (let index = first; index < items.length; index++) items[index].index = index;
  }
  return { ...graph, nodes, links, stored: false };
}

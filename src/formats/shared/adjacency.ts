/** Links from lists of neighbours, and nodes that only links name. */
import type { Fields } from '../../model/data.js';
import { givenIds, ownId } from '../../model/identity.js';
import { checkLimit } from '../../support/limits.js';
import { warning, type Report } from '../../support/problems.js';
import { listNames } from './names.js';
import type { Neighbor } from './references.js';

export const pairKey = (from: unknown, to: unknown): string => `${from}\0${to}`;

/** What must be the same both ways for two links to be one. */
function measuresOf(link: Fields): string {
  return Object.values(link)
    .filter((value) => typeof value === 'number')
    .join();
}

/** Where every link is listed from both ends, the graph is undirected and each is kept once. Otherwise it is directed. */
export function foldMirrored(links: Fields[]): Fields[] {
  const keyOf = (link: Fields, from: unknown, to: unknown): string =>
    pairKey(pairKey(from, to), measuresOf(link));
  const keys = new Set(links.map((link) => keyOf(link, link.source, link.target)));
  if (!links.every((link) => keys.has(keyOf(link, link.target, link.source)))) {
    for (const link of links) link.directed ??= true;
    return links;
  }
  const kept = new Set<string>();
  return links.filter(
    ({ source, target }) =>
      (source === target || !kept.has(pairKey(target, source))) && kept.add(pairKey(source, target)),
  );
}

/** Adds a node for each link end that is not `known`. It says so, unless there is no `report`. */
export function addUndeclared(
  nodes: unknown[],
  links: readonly Fields[],
  report?: Report,
  known = givenIds(nodes),
): void {
  const added: string[] = [];
  for (const { source, target } of links) {
    for (const id of [ownId(source), ownId(target)]) {
      if (!id || known.has(id)) continue;
      known.add(id);
      added.push(id);
      checkLimit('nodes', nodes.push({ id }));
    }
  }
  if (added.length === 0) return;
  const count = added.length > 1 ? `${added.length} nodes that are` : 'a node that is';
  report?.(
    warning(
      'undeclared-node',
      `Links name ${count} not declared: ${listNames(added)}. Such nodes are added.`,
    ),
  );
}

/** The graph of rows that each have a node and then its neighbours. */
export function graphOfRows(rows: readonly [id: string, neighbors: Neighbor[]][]): Fields {
  const links: Fields[] = [];
  for (const [source, neighbors] of rows) {
    for (const { name, rest } of neighbors)
      if (name) checkLimit('links', links.push({ source, target: name, ...rest }));
  }
  const nodes = [...new Set(rows.map(([id]) => id))].map((id) => ({ id }));
  addUndeclared(nodes, links);
  return { nodes, links: foldMirrored(links) };
}

/** Links from lists of neighbours and from matrices, and nodes that only links name. */
import type { Fields } from '../../model/data.js';
import { givenIds, ownId } from '../../model/identity.js';
import { checkLimit } from '../../support/limits.js';
import { warning, type Problem, type Report } from '../../support/problems.js';
import { listNames } from './names.js';

export const pairKey = (from: unknown, to: unknown): string => `${from}\0${to}`;

/** Where every link is listed from both ends, the graph is undirected and each is kept once. */
export function foldMirrored(links: Fields[]): Fields[] {
  const weights = new Map(links.map((link) => [pairKey(link.source, link.target), link.weight ?? null]));
  const isMirrored = links.every((link) => weights.get(pairKey(link.target, link.source)) === (link.weight ?? null));
  if (!isMirrored) {
    for (const link of links) link.directed ??= true;
    return links;
  }
  const kept = new Set<string>();
  return links.filter(
    ({ source, target }) => !kept.has(pairKey(target, source)) && kept.add(pairKey(source, target)),
  );
}

/** A link for each weight that is not 0, from its row to its column. */
export function matrixLinks(weights: readonly number[][], rows: readonly string[], columns = rows): Fields[] {
  const links: Fields[] = [];
  weights.forEach((cells, row) =>
    cells.forEach((weight, column) => {
      if (weight) checkLimit('links', links.push({ source: rows[row], target: columns[column], weight }));
    }),
  );
  return rows === columns ? foldMirrored(links) : links;
}

/** Whether a square of numbers has what a table of links seldom has: an empty diagonal, symmetry, or only 0 and 1. */
export function looksLikeMatrix(weights: readonly number[][]): boolean {
  const all = (test: (weight: number, row: number, column: number) => boolean): boolean =>
    weights.every((cells, row) => cells.every((weight, column) => test(weight, row, column)));
  return (
    weights.length > 5 ||
    all((weight, row, column) => row !== column || !weight) ||
    (weights.length > 2 &&
      (all((weight, row, column) => weight === weights[column][row]) || all((weight) => !weight || weight === 1)))
  );
}

export function matrixDoubt(size: number, isMatrix: boolean, forLinks: string): Problem {
  const message = `The ${size} by ${size} numbers could be an adjacency matrix or a row for each link, and were read as ${isMatrix ? 'a matrix' : 'links'}. To settle it, set format to "matrix", or for links ${forLinks}.`;
  return warning('ambiguous-matrix', message);
}

/** Adds a node for each link end that `nodes` lacks. It says so, unless there is no `report`. */
export function addUndeclared(nodes: unknown[], links: readonly Fields[], report?: Report): void {
  const known = givenIds(nodes);
  const added: string[] = [];
  for (const { source, target } of links) {
    for (const id of [ownId(source), ownId(target)]) {
      if (!id || known.has(id)) continue;
      known.add(id);
      added.push(id);
      nodes.push({ id });
    }
  }
  if (added.length === 0) return;
  const count = added.length > 1 ? `${added.length} nodes that are` : 'a node that is';
  report?.(warning('undeclared-node', `Links name ${count} not declared, and so added: ${listNames(added)}.`));
}

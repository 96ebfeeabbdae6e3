/** Puts nodes that would make one very long row into columns, by links that are not drawn. */
import { groupBy } from '../../support/group-by.js';
import type { LayeredGraph, DiagramOptions } from './graph.js';
import { LINK_GAP } from './spacing.js';

/** The leaves of one parent are wrapped from this many on, if their row would be this many views wide. */
const MIN_LEAVES = 17;
const MAX_VIEWS = 2.5;
/** The unlinked members of a group are wrapped from this many on. */
const MIN_LOOSE = 5;

export function wrapRows({ nodes, links }: LayeredGraph, { nodeGap, layerGap, view }: DiagramOptions): void {
  const degree = new Int32Array(nodes.length);
  const parent = new Int32Array(nodes.length).fill(-1);
  for (const { upper, lower } of links) {
    degree[upper.node]++;
    degree[lower.node]++;
    parent[lower.node] = upper.node;
  }
  const ends = [...nodes.keys()].filter(
    (node) => degree[node] === (parent[node] < 0 ? 0 : 1) && Number.isNaN(nodes[node].givenLayer),
  );
  for (const row of groupBy(ends, (node) => `${parent[node]} ${nodes[node].group}`).values()) {
    const isLoose = parent[row[0]] < 0;
    let [width, height] = [0, 0];
    for (const { extent } of row.map((node) => nodes[node])) {
      width += extent.right - extent.left + nodeGap;
      height = Math.max(height, extent.bottom - extent.top + layerGap);
    }
    if (isLoose ? row.length < MIN_LOOSE : row.length < MIN_LEAVES || width < MAX_VIEWS * view.width)
      continue;
    // The links to a column's lower leaves run down beside it, and take the same room however many columns there are.
    const lanes = isLoose ? 0 : LINK_GAP * row.length;
    const shrink = (count: number): number =>
      Math.max((width / count + lanes) / view.width, (count * height) / view.height);
    let rows = 1;
    while (shrink(rows + 1) < shrink(rows)) rows++;
    const { group } = nodes[row[0]];
    row.forEach((node, i) => {
      if (i % rows === 0) return;
      const [upper, lower] = [row[i - 1], node].map((each) => ({ node: each, group }));
      links.push({ index: -1, upper, lower, reversed: false, flat: false });
    });
  }
}

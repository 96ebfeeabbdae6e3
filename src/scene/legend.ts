/** The colours and types in use, for the legend and for exports. */
import { legendKey } from './legend-key.js';
import type { Scene } from './scene.js';
import type { Theme } from './theme.js';
import { outlinePath } from '../geometry/outline.js';
import { shapeOutline } from '../geometry/shapes.js';

export interface LegendEntry {
  key: string;
  label: string;
  count: number;
  /** A path around the origin, 12 across, with its paint. */
  swatch: Record<string, string | number>;
}

const MAX_ENTRIES = 200;
const SWATCH = 11;

/** Counts what passes the page's own filters. `other` names the nodes that have no group beside some that do. */
export function legendEntries(scene: Scene, theme: Theme, other: string): LegendEntry[] {
  const entries = new Map<string, LegendEntry>();
  const count = (key: string, make: () => Omit<LegendEntry, 'key' | 'count'>): void => {
    if (!entries.has(key)) entries.set(key, { key, count: 0, ...make() });
    entries.get(key)!.count++;
  };
  for (const node of scene.afterPageFilters.nodes) {
    count(legendKey(node), () => {
      const { color, shape, ownColor } = node.style;
      const group = node.item.group ?? node.item.type ?? node.cluster?.item.label;
      const stroke = theme.isFaint(color) ? theme.values.neutral : 'none';
      return {
        label: group ?? (ownColor ? color : other),
        swatch: { d: outlinePath(shapeOutline(shape, SWATCH, SWATCH)), fill: color, stroke },
      };
    });
  }
  const nodeEntries = entries.size;
  for (const link of scene.afterPageFilters.links) {
    const { color = theme.values.link, dashes, hidden } = link.style;
    if (link.item.type === undefined || hidden) continue;
    const swatch = {
      d: 'M-7,0H7',
      stroke: color,
      'stroke-width': 2,
      'stroke-dasharray': dashes?.length ? (dashes[0] ? '4 2' : '2 2') : 'none',
    };
    count(legendKey(link), () => ({ label: link.item.type!, swatch }));
  }
  const byName = (a: LegendEntry, b: LegendEntry): number =>
    Number(a.label === other) - Number(b.label === other) ||
    a.label.localeCompare(b.label, undefined, { numeric: true });
  const all = [...entries.values()];
  return [all.slice(0, nodeEntries), all.slice(nodeEntries)].flatMap((list) =>
    list
      .sort((a, b) => b.count - a.count)
      .slice(0, MAX_ENTRIES)
      .sort(byName),
  );
}

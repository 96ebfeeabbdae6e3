/** How clusters look. */
import type { Kind } from '../../../support/value-checks.js';
import type { SceneCluster, SceneNode } from '../../items.js';
import type { NodeStyle } from '../../styles.js';
import type { PassInput } from '../../update/step.js';

const MAX_COLLAPSED_RADIUS = 44;

/** A cluster has its own colour, else the one that its members share, else one of the palette. */
export function styleCluster(
  cluster: SceneCluster,
  members: readonly SceneNode[],
  knownColor: Kind<string>,
  { scene, theme }: PassInput,
): void {
  const { item, id } = cluster;
  const colors = new Set(members.map(({ style }) => style.color));
  const [first] = colors;
  const shared = colors.size === 1 && !theme.isFaint(first) ? first : undefined;
  cluster.color = knownColor.read(item.color) ?? shared ?? theme.groupColor(scene.groups.get(id));
  cluster.block = undefined;
}

export function collapsedStyle({ item, color, members: { length: count } }: SceneCluster): NodeStyle {
  const radius = Math.round(Math.min(MAX_COLLAPSED_RADIUS, 12 + 2.5 * Math.sqrt(count)));
  const { borderColor, opacity, label: text } = item;
  return {
    shape: 'circle',
    radius,
    width: 2 * radius,
    height: 2 * radius,
    scale: 1,
    label: { text },
    color,
    borderColor,
    opacity,
    count,
  };
}

import type { SceneNode } from './items.js';

/** Up to this many links are quicker to compare in pairs than to count in a map. */
const FEW_LINKS = 12;

/** Numbers the links that join the same two nodes, in either direction. */
export function assignLanes(node: SceneNode): void {
  const { links } = node;
  const others = links.map((link) => link.otherEnd(node));
  const areApart =
    links.length <= FEW_LINKS && others.every((other, index) => others.indexOf(other) === index);
  const counts = areApart ? undefined : new Map<SceneNode, number>();
  links.forEach((link, index) => {
    link.lane = counts?.get(others[index]) ?? 0;
    counts?.set(others[index], link.lane + 1);
  });
  links.forEach((link, index) => (link.lanes = counts?.get(others[index]) ?? 1));
}

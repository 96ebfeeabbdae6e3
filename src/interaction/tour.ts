/** The ways through a graph by the arrow keys. Together they reach every node, link and cluster. */
import type { SceneItem, SceneLink, SceneNode } from '../scene/items.js';
import type { Scene } from '../scene/scene.js';

export interface Stop {
  item: SceneItem;
  /** On a link: the node from which it was entered. On a node: the link by which it was reached. */
  via?: SceneNode | SceneLink;
}

/** A node's links, clockwise from the top. */
function linksAround(node: SceneNode): SceneLink[] {
  const bearing = (link: SceneLink): number =>
    Math.atan2(node.x - link.otherEnd(node).x, link.otherEnd(node).y - node.y);
  return node.links.filter(({ style }) => !style.hidden).sort((a, b) => bearing(a) - bearing(b));
}

/** Depth first, so that the next node is a neighbour wherever one is left. A cluster comes before its first member. */
export function tourOf(scene: Scene): SceneItem[] {
  const order = new Set<SceneItem>();
  for (const start of scene.nodes) {
    for (const stack = [start]; stack.length > 0;) {
      const node = stack.pop()!;
      if (order.has(node)) continue;
      const cluster = node.cluster ?? node.collapsedCluster;
      for (const around of cluster ? scene.clusters.chainOf(cluster).reverse() : [])
        if (around.shown) order.add(around);
      order.add(node);
      for (let i = node.links.length - 1; i >= 0; i--) stack.push(node.links[i].otherEnd(node));
    }
  }
  return [...order].filter((item) => item.placed && !(item.kind === 'node' && item.invisible));
}

function beside<T>(list: readonly T[], item: T, step: number): T {
  return list.at((list.indexOf(item) + step) % list.length)!;
}

export function nextStop(tour: readonly SceneItem[], { item, via }: Stop, key: string): Stop {
  const step = key === 'ArrowRight' || key === 'ArrowDown' ? 1 : -1;
  const sideways = key === 'ArrowRight' || key === 'ArrowLeft';
  if (item.kind === 'link') {
    const from = via === item.target ? item.target : item.source;
    if (sideways) return { item: beside(linksAround(from), item, step), via: from };
    return step > 0 ? { item: item.otherEnd(from), via: item } : { item: from };
  }
  const links = item.kind === 'node' ? linksAround(item) : [];
  if (sideways || item.kind !== 'node' || links.length === 0) return { item: beside(tour, item, step) };
  const came = links.find((link) => link === via);
  // Up retraces the last step, and down goes on by another link than that.
  if (step < 0) return came ? { item: came, via: came.otherEnd(item) } : { item: links.at(-1)!, via: item };
  return { item: came ? beside(links, came, 1) : links[0], via: item };
}

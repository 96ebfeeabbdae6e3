import type { SceneCluster, SceneLink, SceneNode } from '../scene/items.js';

/** What the renderer asks of the templates. Their code loads only on a page that has some. */
export interface Painter {
  /** Gives each node the shape of its level of detail at this zoom. */
  setZoom(zoom: number): void;
  /** Brings the `drawing` of nodes up to date, as many as there is time for before `deadline`. */
  paintNodes(nodes: readonly SceneNode[], deadline: number): void;
  /** The same for links and open clusters. */
  paintPaths(items: readonly (SceneLink | SceneCluster)[]): void;
}

declare module '../scene/items.js' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface Drawing extends SVGGElement {}
}

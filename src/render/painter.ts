import type { SceneCluster, SceneLink, SceneNode } from '../scene/items.js';

/** What the renderer asks of the templates. Their code loads only on a page that has some. */
export interface Painter {
  /** Gives each node the shape of its level of detail at this zoom. */
  setZoom(zoom: number): void;
  /** Brings the `drawing` of nodes up to date, as many as there is time for before `deadline`. */
  paintNodes(nodes: readonly SceneNode[], deadline: number): void;
  /** The same for links and open clusters. */
  paintPaths(items: readonly (SceneLink | SceneCluster)[]): void;
  /** The drawings of these nodes are in the document, and those with new values can be checked for their size. */
  drawn(nodes: readonly SceneNode[]): void;
  /** The drawings in `root` have been given their places. */
  placeIn(root: Element): void;
  /** Takes up the new sizes of drawings that an observer has yet to report. */
  pollSizes(): void;
  /** Stops observing, until the next `drawn`. */
  stop(): void;
}

declare module '../scene/items.js' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface Drawing extends SVGGElement {}
}

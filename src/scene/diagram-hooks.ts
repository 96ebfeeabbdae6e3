/** What the rest of the scene asks of `diagram/`, which only some pages load. */
import type { Box } from '../geometry/box.js';
import type { Hull } from '../geometry/hull.js';
import type { Route, RouteEnd } from '../geometry/route.js';
import type { Setting } from '../model/accessor.js';
import type { Direction, LayoutName, LinkShape, StoredLayout } from '../model/data.js';
import type { Report } from '../support/problems.js';
import type { PlacedLabel, SceneCluster, SceneItem, SceneLink } from './items.js';

export interface DiagramSettings {
  layout?: LayoutName;
  direction?: Direction;
  linkShape?: LinkShape;
  linkRouting?: 'around' | 'direct';
  clusterShape?: 'hull' | 'box';
}

export interface SceneDiagram {
  /** The layout places all that is drawn, sizes the containers, and makes room for labels. */
  readonly isLayered: boolean;
  readonly hasBoxes: boolean;
  readonly hasRoutes: boolean;
  configure(settings: DiagramSettings): void;
  /** Takes the routes that the graph was stored with, once its nodes have their positions and sizes. */
  adopt(report: Report): void;
  /** What the force layout takes where the page sets nothing. */
  forceDefaults(): Record<string, Setting>;
  store(): StoredLayout | undefined;
  /** The route of a link that has a `path`. */
  follow(link: SceneLink, source: RouteEnd, target: RouteEnd): Route;
  /** A cluster's outline, given its plain hull. */
  hullOf(cluster: SceneCluster, hull: Hull, final: boolean): Hull;
  /** Where a label goes that has room of its own. */
  labelOf(item: SceneItem, zoom: number): PlacedLabel | undefined;
  /** Around all nodes, links and labels, at the nodes' targets. */
  extent(): Box;
  /** Gives a function that puts back the present routes and boxes. */
  snapshot(): () => void;
}

/** Routes the links of a scene, and the hulls of its clusters. */
import type { Point } from '../geometry/box.js';
import type { Hull } from '../geometry/hull.js';
import { routeLink, type Anchor, type Bend, type Route, type RouteEnd } from '../geometry/route.js';
import { distance, heading } from '../geometry/vector.js';
import { hullOf } from './clusters.js';
import type { SceneCluster, SceneLink, SceneNode } from './items.js';
import type { Scene } from './scene.js';

/** Between parallel links: room for a label. Very many share `FAN_WIDTH`. */
const LANE_WIDTH = 24;
const FAN_WIDTH = 200;
const LOOP_REACH = 26;
/** Radians between the loops of one node. */
const LOOP_SPREAD = 1.45;
/** Keeps an arrow's tip clear of the node's border. */
const ARROW_PADDING = 1;

/** The direction with the most room around a node. */
function openSide(node: SceneNode): Point {
  const sum = { x: 0, y: -0.05 };
  for (const link of node.links) {
    if (link.source === link.target) continue;
    const other = link.otherEnd(node);
    if (!other.placed) continue;
    const toward = heading({ x: node.targetX, y: node.targetY }, { x: other.targetX, y: other.targetY });
    sum.x -= toward.x;
    sum.y -= toward.y;
  }
  return heading({ x: 0, y: 0 }, sum);
}

function liesOn(a: SceneLink, b: SceneLink): boolean {
  if (a.source === b.source && a.target === b.target) return a.style.curvature === b.style.curvature;
  return a.source === b.target && a.target === b.source && a.style.curvature === -b.style.curvature!;
}

/** The direction of a smooth link: along the layers of the layout, or else the way that it mostly runs. */
function flowOf({ source, target, style }: SceneLink): Point | undefined {
  if (!style.smooth || source.lineage.includes(target) || target.lineage.includes(source)) return undefined;
  const [dx, dy] = [target.x - source.x, target.y - source.y];
  const clear = (side: 'right' | 'bottom', way: number): number =>
    Math.abs(way) -
    source.shape.outline.box[side] * source.style.scale -
    target.shape.outline.box[side] * target.style.scale;
  const [across, down] = [clear('right', dx), clear('bottom', dy)];
  const isLevel =
    style.smooth === 'level'
      ? across > 0 || down < 0
      : style.smooth === 'upright'
        ? down < 0 && across > 0
        : across > down;
  return isLevel ? { x: Math.sign(dx) || 1, y: 0 } : { x: 0, y: Math.sign(dy) || 1 };
}

/** How a link leaves the straight line, with marks at `scale`. */
function bendOf(link: SceneLink, scale: number): Bend {
  const { source, target, lane, lanes, style } = link;
  const place = lane - (lanes - 1) / 2;
  if (source === target) {
    const open = openSide(source);
    const angle = Math.atan2(open.y, open.x) + place * Math.min(LOOP_SPREAD, (1.6 * Math.PI) / lanes);
    const reach = (LOOP_REACH + style.arrowSize / 2) * scale;
    return { offset: 0, loop: { direction: { x: Math.cos(angle), y: Math.sin(angle) }, reach } };
  }
  // Lanes are counted from one side of the pair, whichever way each link runs.
  const side = source.id < target.id ? 1 : -1;
  const width = Math.min(LANE_WIDTH, FAN_WIDTH / lanes) * scale;
  if (style.curvature === undefined) return { offset: side * place * width, flow: flowOf(link) };
  // A given curvature is kept, but a link that would lie on an earlier one moves out by a lane.
  const twins = lanes === 1 ? [] : source.links.filter((other) => other.lane < lane && liesOn(other, link));
  return { offset: twins.length * width * (style.curvature < 0 ? -1 : 1), curvature: style.curvature };
}

/** A link between a container and something inside it ends on the nearest point of the container's edge. */
function innerAnchor(container: SceneNode, inner: SceneNode): Anchor {
  const { left, top, right, bottom } = container.shape.outline.box;
  const [x, y] = [inner.x - container.x, inner.y - container.y];
  const edges = [
    { x: left, y },
    { x: right, y },
    { x, y: top },
    { x, y: bottom },
  ];
  return {
    name: '',
    inward: true,
    ...edges.reduce((a, b) => (distance(a, { x, y }) <= distance(b, { x, y }) ? a : b)),
  };
}

function endOf(link: SceneLink, end: 'source' | 'target', scale: number): RouteEnd {
  const node = link[end];
  const other = link.otherEnd(node);
  const { arrows, arrowSize, padding } = link.style;
  const hasArrow = arrows === 'both' || arrows === (end === 'source' ? 'tail' : 'head');
  return {
    x: node.x,
    y: node.y,
    outline: node.shape.outline,
    anchors:
      other !== node && other.parent && other.lineage.includes(node)
        ? [innerAnchor(node, other)]
        : node.shape.anchors,
    scale: node.style.scale * scale,
    anchor: link.item[`${end}Anchor`],
    padding: (padding ?? (hasArrow ? ARROW_PADDING : 0)) * scale,
    arrow: hasArrow ? arrowSize * scale : 0,
  };
}

/** The link's route, worked out once for each state of the scene. */
export function routeOf(scene: Scene, link: SceneLink): Route {
  if (link.routedAt !== scene.geometryVersion) {
    const scale = scene.markScale;
    link.route = routeLink(endOf(link, 'source', scale), endOf(link, 'target', scale), bendOf(link, scale));
    link.routedAt = scene.geometryVersion;
  }
  return link.route!;
}

/** The hull of an open cluster, worked out once for each state of the scene. */
export function currentHull(scene: Scene, cluster: SceneCluster): Hull {
  if (cluster.hullAt !== scene.geometryVersion)
    [cluster.hull, cluster.hullAt] = [hullOf(cluster, scene.markScale), scene.geometryVersion];
  return cluster.hull!;
}

/** The route that the link will have once its nodes have arrived, at a zoom of 1. */
export function finalRouteOf(link: SceneLink): Route {
  const [source, target] = (['source', 'target'] as const).map((end) => ({
    ...endOf(link, end, 1),
    x: link[end].targetX,
    y: link[end].targetY,
  }));
  return routeLink(source, target, bendOf(link, 1));
}

/** Whether a link runs straight from centre to centre, so that it can be judged without its route. */
export function isDirect(link: SceneLink): boolean {
  const { source, target } = link;
  const anchored = source.shape.anchors.length + target.shape.anchors.length > 0;
  return (
    link.lanes === 1 &&
    source !== target &&
    !link.style.curvature &&
    !link.style.smooth &&
    !anchored &&
    !source.size &&
    !target.size
  );
}

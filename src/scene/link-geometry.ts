/** Routes the links of a scene. */
import type { Point } from '../geometry/box.js';
import { routeLink, type Anchor, type Bend, type Route, type RouteEnd } from '../geometry/route.js';
import { distance, heading } from '../geometry/vector.js';
import type { SceneLink, SceneNode } from './items.js';
import type { ActiveFeatures, Scene } from './scene.js';

/** Between parallel links: room for a label. Very many share `FAN_WIDTH`. */
const LANE_WIDTH = 24;
const FAN_WIDTH = 200;
const LOOP_REACH = 26;
/** Radians between the loops of one node. */
const LOOP_SPREAD = 1.45;
/** Keeps an arrow's tip clear of the node's border. */
const ARROW_PADDING = 1;
/** Up to this many parallel links look for lanes that the curved ones among them leave free. */
const MAX_WEAVING = 8;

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
  const [dx, dy] = [target.targetX - source.targetX, target.targetY - source.targetY];
  const clear = (side: 'right' | 'bottom', way: number): number =>
    Math.abs(way) -
    source.geometry.outline.box[side] * source.style.scale -
    target.geometry.outline.box[side] * target.style.scale;
  const [across, down] = [clear('right', dx), clear('bottom', dy)];
  const isLevel =
    style.smooth === 'level'
      ? across > 0 || down < 0
      : style.smooth === 'upright'
        ? down < 0 && across > 0
        : across > down;
  return isLevel ? { x: Math.sign(dx) || 1, y: 0 } : { x: 0, y: Math.sign(dy) || 1 };
}

/** The links between the same two nodes. They are looked for at the end with fewer links, since the other may be a hub. */
function twinsOf(link: SceneLink): SceneLink[] {
  const { source, target } = link;
  const end = source.links.length < target.links.length ? source : target;
  return end.links.filter((other) => other.otherEnd(end) === link.otherEnd(end));
}

/** How far to its left a link without a curvature stands off to clear its curved twins. Undefined if it has none. */
function offsetBesideCurves(link: SceneLink, width: number, length: number): number | undefined {
  const { lane, lanes } = link;
  if (lanes === 1 || lanes > MAX_WEAVING) return undefined;
  const twins = twinsOf(link);
  if (!twins.some(({ style }) => style.curvature)) return undefined;
  // All are measured to the left of the first, so that links in both directions agree.
  const sideOf = (other: SceneLink): number => (other.source === twins[0].source ? 1 : -1);
  const taken = twins.flatMap((other) =>
    other.style.curvature === undefined ? [] : (sideOf(other) * other.style.curvature * length) / 2,
  );
  const away = taken.reduce((a, b) => a + b) > 0 ? -width : width;
  let earlier = twins.filter((other) => other.lane < lane && other.style.curvature === undefined).length;
  let offset = 0;
  while (taken.some((other) => Math.abs(other - offset) < 0.75 * width) || earlier-- > 0) offset += away;
  return offset * sideOf(link);
}

/** The anchor that a link names on one of its nodes, if the node has it. */
function anchorOn(node: SceneNode, { source, item }: SceneLink): string | undefined {
  const name = node === source ? item.sourceAnchor : item.targetAnchor;
  const { anchors, cells } = node.geometry;
  return name && (cells?.has(name) || anchors.some((anchor) => anchor.name === name)) ? name : undefined;
}

/** A link's lane and the number of lanes, without the twins that are apart from it by ending on another anchor. */
function lanesOf(link: SceneLink): Pick<SceneLink, 'lane' | 'lanes'> {
  const ends = link.lanes > 1 ? [link.source, link.target].filter((node) => anchorOn(node, link)) : [];
  if (ends.length === 0 || link.source === link.target) return link;
  const twins = twinsOf(link).filter((other) =>
    ends.every((node) => [undefined, anchorOn(node, link)].includes(anchorOn(node, other))),
  );
  return { lane: twins.indexOf(link), lanes: twins.length };
}

/** How a link of a `length` leaves the straight line, with items at `scale`. */
function bendOf(link: SceneLink, scale: number, length: number): Bend {
  const { source, target, style } = link;
  const { lane, lanes } = lanesOf(link);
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
  if (style.curvature === undefined)
    return { offset: offsetBesideCurves(link, width, length) ?? side * place * width, flow: flowOf(link) };
  // A given curvature is kept, but a link that would lie on an earlier one moves out by a lane.
  const twins =
    lanes === 1 ? [] : twinsOf(link).filter((other) => other.lane < link.lane && liesOn(other, link));
  return { offset: twins.length * width * (style.curvature < 0 ? -1 : 1), curvature: style.curvature };
}

/** A link between a container and something inside it ends on the nearest point of the container's edge. */
function innerAnchor(container: SceneNode, inner: SceneNode): Anchor {
  const { left, top, right, bottom } = container.geometry.outline.box;
  const [x, y] = [inner.targetX - container.targetX, inner.targetY - container.targetY];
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
  const { arrows, arrowSize, padding, heads } = link.style;
  const anchor = link.item[`${end}Anchor`];
  const hasArrow = arrows === 'both' || arrows === (end === 'source' ? 'tail' : 'head');
  return {
    x: node.x,
    y: node.y,
    outline: node.geometry.outline,
    anchors:
      other !== node && other.parent && other.lineage.includes(node)
        ? [innerAnchor(node, other)]
        : (node.geometry.cells?.get(anchor)?.anchors ?? node.geometry.anchors),
    scale: node.style.scale * scale,
    anchor,
    padding: (padding ?? (hasArrow ? ARROW_PADDING : 0)) * scale,
    arrow: hasArrow ? arrowSize * scale * (heads?.at(end === 'source' ? 0 : -1)!.length ?? 1) : 0,
  };
}

function scaled({ x, y }: Point, factor: number): Point {
  return { x: x * factor, y: y * factor };
}

/** The same route, in coordinates that are `factor` times as large. */
function scaledRoute(route: Route, factor: number): Route {
  if (factor === 1) return route;
  const all = <T extends Point[]>(points: T): T => points.map((point) => scaled(point, factor)) as T;
  const { curve, line, arrows, middle } = route;
  return {
    ...route,
    curve: all(curve),
    line: all(line),
    arrows: arrows.map(all),
    middle: scaled(middle, factor),
  };
}

/** Routing has lengths and tolerances in pixels, so it is done in `unit`. With `final`, nodes have arrived. */
function routeIn(
  link: SceneLink,
  unit: number,
  scale: number,
  final: boolean,
  routing?: ActiveFeatures['routing'],
): Route {
  const [source, target] = (['source', 'target'] as const).map((side) => {
    const node = link[side];
    const end = endOf(link, side, scale);
    end.x = (final ? node.targetX : node.x) / unit;
    end.y = (final ? node.targetY : node.y) / unit;
    return end;
  });
  if (link.path && routing) return routing.follow(link, source, target);
  return scaledRoute(routeLink(source, target, bendOf(link, scale, distance(source, target))), unit);
}

/** The link's route, worked out once for each state of the scene. */
export function routeOf(scene: Scene, link: SceneLink): Route {
  if (link.routedAt !== scene.geometryVersion) {
    link.route = routeIn(
      link,
      scene.pathUnit,
      scene.itemScale / scene.pathUnit,
      false,
      scene.features.routing,
    );
    link.routedAt = scene.geometryVersion;
  }
  return link.route!;
}

/** The route as it is drawn, in the scene's `pathUnit`. */
export function drawnRoute(scene: Scene, link: SceneLink): Route {
  return scaledRoute(routeOf(scene, link), 1 / scene.pathUnit);
}

/** The route that the link will have once its nodes have arrived, with items at their own size. */
export function finalRouteOf({ unit, features }: Scene, link: SceneLink): Route {
  return routeIn(link, unit, 1, true, features.routing);
}

/** The same, if it had no path. */
export function directRoute(link: SceneLink): Route {
  return routeIn(link, 1, 1, true);
}

/** Whether a link runs straight from centre to centre, so that it can be judged without its route. */
export function isDirect(link: SceneLink): boolean {
  const { source, target } = link;
  const anchored =
    source.geometry.anchors.length + target.geometry.anchors.length > 0 ||
    source.geometry.cells ||
    target.geometry.cells;
  return (
    !link.path &&
    link.lanes === 1 &&
    source !== target &&
    !link.style.curvature &&
    !link.style.smooth &&
    !anchored &&
    !source.size &&
    !target.size
  );
}

/** What the camera shows, and the view that shows a set of things whole. */
import {
  centreOf,
  clamp,
  emptyBox,
  include,
  intersects,
  sizeOf,
  type Box,
  type Point,
  type Size,
} from './box.js';

/** `x` and `y` are the graph point at the centre of the element. */
export interface View {
  x: number;
  y: number;
  zoom: number;
}

export function toScreen(view: View, size: Size, { x, y }: Point): Point {
  return { x: (x - view.x) * view.zoom + size.width / 2, y: (y - view.y) * view.zoom + size.height / 2 };
}

export function fromScreen(view: View, size: Size, { x, y }: Point): Point {
  return { x: (x - size.width / 2) / view.zoom + view.x, y: (y - size.height / 2) / view.zoom + view.y };
}

/** The part of the graph that is on screen. */
export function visibleBox(view: View, size: Size): Box {
  const [dx, dy] = [size.width / 2 / view.zoom, size.height / 2 / view.zoom];
  return { left: view.x - dx, top: view.y - dy, right: view.x + dx, bottom: view.y + dy };
}

/**
 * The zoom as items have it, where `unit` graph units stand for one of their pixels. Items that are enlarged to be
 * seen from afar stop at their own size, and keep that until the zoom catches up.
 */
export function itemZoom(zoom: number, unit: number): number {
  return Math.min(zoom * unit, Math.max(1, zoom));
}

/** A thing to keep in view: a graph point, and how far it reaches around that. */
export interface Extent extends Point {
  /** Scales with the items. */
  item: Box;
  /** In screen pixels, from the point of the item's box at `at`, which scales with the items. */
  label?: { at: Point; box: Box };
}

/** The box of all extents at a zoom, in screen pixels from the graph's origin. */
export function spanAt(extents: readonly Extent[], zoom: number, density: number, unit = 1): Box {
  const scale = itemZoom(zoom, unit) ** density;
  const span = emptyBox();
  for (const { x, y, item, label } of extents) {
    include(span, x * zoom + item.left * scale, y * zoom + item.top * scale);
    include(span, x * zoom + item.right * scale, y * zoom + item.bottom * scale);
    if (!label) continue;
    const [atX, atY] = [x * zoom + label.at.x * scale, y * zoom + label.at.y * scale];
    include(span, atX + label.box.left, atY + label.box.top);
    include(span, atX + label.box.right, atY + label.box.bottom);
  }
  return span;
}

export interface FitOptions {
  size: Size;
  /** The part of the element to fill, in its own pixels. */
  area: Box;
  minZoom: number;
  maxZoom: number;
  density: number;
  unit?: number;
}

const FIT_STEPS = 14;

/** The largest view in which all extents fit. Labels keep their screen size, so the zoom is found by halving. */
export function fitView(
  extents: readonly Extent[],
  { size, area, minZoom, maxZoom, density, unit }: FitOptions,
): View {
  if (extents.length === 0) return { x: 0, y: 0, zoom: clamp(1, minZoom, maxZoom) };
  const room = sizeOf(area);
  const fits = (zoom: number): boolean => {
    const { width, height } = sizeOf(spanAt(extents, zoom, density, unit));
    return width <= room.width && height <= room.height;
  };
  let [low, high] = [minZoom, maxZoom];
  if (fits(high)) low = high;
  for (let i = 0; i < FIT_STEPS && low < high; i++) {
    const middle = Math.sqrt(low * high);
    if (fits(middle)) low = middle;
    else high = middle;
  }
  const centre = centreOf(spanAt(extents, low, density, unit));
  const aim = centreOf(area);
  return {
    x: (centre.x - aim.x + size.width / 2) / low,
    y: (centre.y - aim.y + size.height / 2) / low,
    zoom: low,
  };
}

/** The part of `area` that is clear of all obstacles and in which content of a size can be shown largest. */
export function clearArea(area: Box, obstacles: readonly Box[], content: Size): Box {
  const [obstacle, ...rest] = obstacles.filter((box) => intersects(box, area));
  if (!obstacle) return area;
  const [centre, middle] = [centreOf(obstacle), centreOf(area)];
  const beside = centre.x < middle.x ? { ...area, left: obstacle.right } : { ...area, right: obstacle.left };
  const past = centre.y < middle.y ? { ...area, top: obstacle.bottom } : { ...area, bottom: obstacle.top };
  const scaleIn = (box: Box): number =>
    Math.min(sizeOf(box).width / content.width, sizeOf(box).height / content.height);
  const [first, second] = [beside, past].map((box) => clearArea(box, rest, content));
  return scaleIn(first) >= scaleIn(second) ? first : second;
}

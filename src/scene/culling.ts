/** Chooses what is drawn at all, and what of that is SVG. */
import { boxAround, grow, intersects, type Box } from '../geometry/box.js';
import { distance } from '../geometry/vector.js';
import { defaultRadius } from '../model/appearance.js';
import type { Graph } from '../model/graph.js';
import type { SceneLink, SceneNode } from './items.js';
import { isDirect, routeOf } from './link-geometry.js';
import type { Scene } from './scene.js';

/** How many items SVG can move smoothly. A node drawn from a template counts as several. */
export const SVG_BUDGET = 2500;
/** How many selected, highlighted or neighbouring items are lifted from the canvas into SVG. */
export const MAX_ACTIVE = SVG_BUDGET / 4;
const TEMPLATE_WEIGHT = 5;
const QUICK_TEMPLATES = 100;
const MAX_IN_PREVIEW = 4000;
const LARGEST_HUB = 6;
/** Screen widths in pixels from which a template, and a built-in shape, is worth an element. */
const READABLE = { template: 24, shape: 8 };

export interface DrawList {
  nodes: SceneNode[];
  links: SceneLink[];
  /** The nodes that are to be SVG. The rest go on the canvas. */
  svgNodes: SceneNode[];
  /** Links are all SVG or all on the canvas. */
  svgLinks: boolean;
  /** Nothing was left out for lying outside the region. */
  complete: boolean;
}

export function weightOf(nodes: readonly SceneNode[]): number {
  let weight = 0;
  for (const node of nodes) weight += node.templated ? TEMPLATE_WEIGHT : 1;
  return weight;
}

/** Whether a graph may be too much for SVG, or have so many templates that they take several frames to run. */
export function mayNeedCanvas({ nodes, links }: Graph, templated: boolean): boolean {
  return (
    nodes.length * (templated ? TEMPLATE_WEIGHT : 1) + links.length > SVG_BUDGET ||
    (templated && nodes.length > QUICK_TEMPLATES)
  );
}

/** In screen pixels: the radius below which a node in a large graph does not shrink, which lets hubs stand out from afar. */
export function leastRadius({ graph, features: { scales } }: Scene, { item, style }: SceneNode): number {
  if (scales?.sizes.node) return style.radius * scales.sizes.node.leastScale;
  // A size that was given means something, and degree must not outweigh it.
  if (style.radius !== defaultRadius(item)) return 0;
  return Math.min(LARGEST_HUB, ((item.degree * graph.nodes.length) / (graph.links.length + 1) / 4) ** 0.4);
}

export function nodeTouches(scene: Scene, node: SceneNode, region: Box): boolean {
  const { bounds } = node.geometry;
  const scale = node.style.scale * scene.itemScale;
  return (
    node.x + bounds.right * scale >= region.left &&
    node.x + bounds.left * scale <= region.right &&
    node.y + bounds.bottom * scale >= region.top &&
    node.y + bounds.top * scale <= region.bottom
  );
}

export function linkTouches(scene: Scene, link: SceneLink, region: Box): boolean {
  const { source: a, target: b, path } = link;
  if (path) return intersects(grow(path.box, strayFrom(link) + 20), region);
  const { left, top, right, bottom } = region;
  // A bent link keeps within this of the box around its ends, which spares working out most routes.
  const slack = isDirect(link) ? 0 : strayOf(scene, link);
  if (!(Math.max(a.x, b.x) + slack >= left && Math.min(a.x, b.x) - slack <= right)) return false;
  if (!(Math.max(a.y, b.y) + slack >= top && Math.min(a.y, b.y) - slack <= bottom)) return false;
  if (slack > 0)
    return (
      (a.x > left && a.x < right && a.y > top && a.y < bottom) ||
      intersects(boxAround(routeOf(scene, link).curve), region)
    );
  // The line misses the region if all four corners lie on one side of it.
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const centreSide = dx * ((top + bottom) / 2 - a.y) - dy * ((left + right) / 2 - a.x);
  return 2 * Math.abs(centreSide) <= Math.abs(dx) * (bottom - top) + Math.abs(dy) * (right - left);
}

/** How far a link's nodes are from where its path was made for. */
export function strayFrom({ source, target, path }: SceneLink): number {
  return Math.max(distance(source, path!.from), distance(target, path!.to));
}

function strayOf(scene: Scene, { source, target, style }: SceneLink): number {
  const reach = ({ geometry: { bounds }, style }: SceneNode): number =>
    (bounds.right - bounds.left + bounds.bottom - bounds.top) * style.scale;
  const length = Math.abs(source.x - target.x) + Math.abs(source.y - target.y);
  return (
    (reach(source) + reach(target) + 150) * scene.itemScale + length * (0.5 + Math.abs(style.curvature ?? 0))
  );
}

export function drawListOf(scene: Scene, region: Box, zoom: number, svgOnly: boolean): DrawList {
  const small = scene.links.length <= SVG_BUDGET && weightOf(scene.nodes) + scene.links.length <= SVG_BUDGET;
  const { leaving } = scene.clusters;
  const all = leaving.length > 0 ? [...leaving, ...scene.nodes] : scene.nodes;
  const isSeen = (node: SceneNode): boolean => (small ? node.placed : nodeTouches(scene, node, region));
  const nodes = all.every(isSeen) ? all : all.filter(isSeen);
  const complete = small || nodes.length >= scene.nodes.length;
  const allIn = nodes.length === scene.nodes.length + leaving.length;
  const links = allIn
    ? scene.links
    : (scene.nodes.some(({ placed }) => placed) ? scene.links : []).filter((link) =>
        small ? link.placed : linkTouches(scene, link, region),
      );
  if (small || svgOnly || weightOf(nodes) + links.length <= SVG_BUDGET / 2) {
    return { nodes, links, svgNodes: nodes, svgLinks: true, complete };
  }
  // A container in SVG would hide the links on the canvas under it.
  const readable = nodes.filter(({ geometry: { bounds }, style, templated, size }) => {
    const width = (bounds.right - bounds.left) * style.scale * scene.itemScale * zoom;
    return !size && width >= (templated ? READABLE.template : READABLE.shape);
  });
  return {
    nodes,
    links,
    svgNodes: weightOf(readable) <= SVG_BUDGET / 2 ? readable : [],
    svgLinks: false,
    complete,
  };
}

/** An even sample of a plan, for a picture that will be out of date in a moment. */
export function sampledPreviewOf(plan: DrawList): DrawList {
  const sample = <T>(items: T[]): T[] => {
    const stride = Math.ceil(items.length / MAX_IN_PREVIEW);
    return stride > 1
      ? Array.from({ length: Math.floor(items.length / stride) }, (_, index) => items[index * stride])
      : items;
  };
  return { ...plan, nodes: sample(plan.nodes), links: sample(plan.links) };
}

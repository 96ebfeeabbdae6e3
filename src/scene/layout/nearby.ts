/** Cuts out the part of a picture in which new and grown nodes find their room, for a `local` run on that alone. */
import {
  boxAround,
  cornersOf,
  grow,
  intersects,
  placeBox,
  sizeOf,
  type Box,
  type Point,
} from '../../geometry/box.js';
import { Grid } from '../../geometry/grid.js';
import type { LayoutInput, LayoutSettings } from '../../layout/types.js';
import type { Report } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import type { SceneNode } from '../items.js';
import { layoutInputOf, type LayoutItems } from './input.js';
import type { Scene } from '../scene.js';
import type { Theme } from '../theme.js';
import type { Changes } from '../update/changes.js';

/** Pixels between two linked bodies, where no distance is given. */
const USUAL_GAP = 45;
/** About 50 ticks, which is enough for a few nodes among others that stand still. */
const ALPHA_DECAY = 0.12;
/** The layout of the whole graph takes over where more than this share of the nodes, or of the links, is new or near. */
const MOST = 0.25;
/** Where bodies take more than this share of the area, the nearest free room may lie outside the part. */
const JAMMED = 0.45;

const areaOf = (box: Box): number => sizeOf(box).width * sizeOf(box).height;

export interface NearbyRequest {
  scene: Scene;
  theme: Theme;
  settings: LayoutSettings;
  report: Report;
  changes: Changes;
  /** The last input for the whole graph, and the items that it has. */
  whole: LayoutInput;
  wholeItems: LayoutItems;
  /** Whether nodes give way to one that has grown. */
  mayGrow: boolean;
}

/** Whether all forces act over a short way, and are known without working them out for each item. */
function isLocal({ layout, bounded, forces, labelWidth }: LayoutInput, settings: LayoutSettings): boolean {
  return (
    (layout === 'force' || layout === 'none') &&
    !bounded &&
    settings.forces.length === 0 &&
    forces.every(({ onLinks, values }) => onLinks || Object.keys(values).length === 0) &&
    !labelWidth.some(Boolean)
  );
}

function hasGrown(node: SceneNode, { whole, wholeItems }: NearbyRequest): boolean {
  if (!node.shown || !node.placed) return false;
  const index = wholeItems.indices.get(node);
  const { width, height } = sizeOf(placeBox(node.layoutGeometry.outline.box, 0, 0, node.style.scale / 2));
  return index === undefined || width > whole.halfWidth[index] || height > whole.halfHeight[index];
}

/** About where each new node will go, and how many links lead there. Undefined if some hang on no placed node. */
function guessPositions(unplaced: SceneNode[]): Map<SceneNode, Point & { hops: number }> | undefined {
  const positions = new Map<SceneNode, Point & { hops: number }>();
  const neighbours = (node: SceneNode): SceneNode[] => node.links.map((link) => link.otherEnd(node));
  const queue = new Set(unplaced.filter((node) => neighbours(node).some(({ placed }) => placed)));
  for (const node of queue) {
    const known = neighbours(node).flatMap((other) =>
      other.placed ? { x: other.targetX, y: other.targetY, hops: 0 } : (positions.get(other) ?? []),
    );
    const mean = (key: 'x' | 'y' | 'hops'): number =>
      known.reduce((sum, each) => sum + each[key], 0) / known.length;
    positions.set(node, { x: mean('x'), y: mean('y'), hops: mean('hops') + 1 });
    for (const other of neighbours(node)) if (!other.placed) queue.add(other);
  }
  return positions.size === unplaced.length ? positions : undefined;
}

/** The placed nodes whose bodies reach into some boxes. */
function nodesIn({ nodes, unit }: Scene, boxes: Box[]): SceneNode[] {
  if (boxes.length === 0) return [];
  const grid = new Grid<Box>(sizeOf(boxes[0]).width, 16);
  for (const box of boxes) grid.add(box, box);
  const { left, top, right, bottom } = boxAround(boxes.flatMap(cornersOf));
  return nodes.filter(({ targetX: x, targetY: y, layoutGeometry: { outline }, style }) => {
    const scale = style.scale * unit;
    const reach = Math.max(outline.box.right, outline.box.bottom) * scale;
    if (!(x + reach > left && x - reach < right && y + reach > top && y - reach < bottom)) return false;
    const body = placeBox(outline.box, x, y, scale);
    return grid.some(body, (box) => intersects(box, body));
  });
}

/** Undefined where the change calls for a look at the whole graph. */
export function* planNearby(
  request: NearbyRequest,
): Steps<{ items: LayoutItems; input: LayoutInput } | undefined> {
  const { scene, settings, whole } = request;
  const { nodes: changedNodes = new Set(), links: changedLinks = new Set() } = request.changes;
  const grown = request.mayGrow ? [...changedNodes].filter((node) => hasGrown(node, request)) : [];
  const unplaced = scene.nodes.filter(({ placed }) => !placed);
  const movers = [...unplaced, ...grown];
  const isLittle =
    movers.length <= MOST * scene.nodes.length &&
    changedNodes.size <= MOST * scene.nodes.length &&
    changedLinks.size <= MOST * scene.links.length;
  const positions =
    isLittle &&
    isLocal(whole, settings) &&
    !unplaced.some(({ item }) => item.focus) &&
    guessPositions(unplaced);
  if (!positions) return undefined;

  const given = whole.forces.find(({ onLinks }) => onLinks)?.values.distance;
  const lengthAt = ({ links, layoutGeometry, style }: SceneNode): number => {
    const { width, height } = sizeOf(layoutGeometry.outline.box);
    const distance = links.reduce(
      (most, { item }) => Math.max(most, item.distance ?? 0),
      Number(given) || USUAL_GAP,
    );
    return (distance + Math.max(width, height) * style.scale) * scene.unit;
  };
  const boxes = movers.map((node) => {
    const { x, y, hops } = positions.get(node) ?? { x: node.targetX, y: node.targetY, hops: 0 };
    // New nodes on one spot push each other outward.
    const reach = lengthAt(node) * (hops + 1 + Math.sqrt(unplaced.length));
    return grow({ left: x, top: y, right: x, bottom: y }, reach);
  });
  const linked = unplaced.flatMap((node) => node.links.map((link) => link.otherEnd(node)));
  const nodes = [...new Set([...movers, ...linked, ...nodesIn(scene, boxes)])];
  const taken = nodes.reduce(
    (sum, { layoutGeometry, style }) =>
      sum + areaOf(layoutGeometry.outline.box) * (style.scale * scene.unit) ** 2,
    0,
  );
  const isJammed = taken > JAMMED * boxes.reduce((sum, box) => sum + areaOf(box), 0);
  if (isJammed || nodes.length > MOST * scene.nodes.length) return undefined;
  const indices = new Map(nodes.map((node, index) => [node, index]));
  const links = nodes.flatMap((node) =>
    node.links.filter(({ source, target }) => source === node && indices.has(target)),
  );
  const items = { nodes, links, indices, isPart: true };
  const input = yield* layoutInputOf(scene, request.theme, items, settings, request.report);
  // The focus nodes have their positions, which depend on how many there are.
  input.focus.fill(0);
  input.alphaDecay ??= ALPHA_DECAY;
  // With nothing beyond the part to push back, repulsion from afar would drive new nodes to its edge.
  for (const { type, values } of input.forces) if (type === 'charge') values.distanceMax = USUAL_GAP;
  // Gravity only balances that repulsion, and alone it would pull them away from their neighbours.
  input.forces = input.forces.filter(({ type }) => type !== 'gravity');
  return {
    items,
    input: { ...input, wholeCount: scene.nodes.length, grown: grown.map((node) => indices.get(node)!) },
  };
}

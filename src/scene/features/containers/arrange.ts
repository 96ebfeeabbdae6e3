/** Sizes each container around its children, and keeps those from overlapping. */
import {
  boxAround,
  centredBox,
  centreOf,
  clamp,
  cornersOf,
  placeBox,
  sizeOf,
  union,
  type Box,
  type Size,
} from '../../../geometry/box.js';
import { Packer, type Tile } from '../../../geometry/packing.js';
import type { Fields } from '../../../model/data.js';
import type { Steps } from '../../../support/slices.js';
import { SIZE } from '../../../support/value-checks.js';
import type { SceneNode } from '../../items.js';
import { blockOf, outsideLabel } from '../../labels/sides.js';
import type { Scene } from '../../scene.js';
import type { Theme } from '../../theme.js';

export interface ContainerHost {
  scene: Scene;
  theme: Theme;
  /** Positions that the data gives hold, even if the nodes overlap. */
  keepsPositions: boolean;
  isEdit: boolean;
  /** The node's `definition`, over that of its template. */
  definitionOf(node: SceneNode): Fields;
  /** The nodes have new sizes, and need shapes to match. */
  resize(nodes: SceneNode[]): Steps;
}

const EMPTY_CONTAINER = { width: 160, height: 110 };
const MIN_BAR = 28;
const MARGIN = 14;
const GAP = 32;
/** The most width that a child's label may claim. */
const LABEL_ROOM = 110;
/** Rows are this much wider than the square that would hold the children. */
const ROW_STRETCH = 1.25;
/** Less than this is rounding, and no reason to move or grow. */
const SAME = 1e-6;

/** How far the area for children lies inside each edge of the body, with the margin. */
function insetsOf({ layoutGeometry: { outline, area = outline.box } }: SceneNode, definition: Fields): Box {
  const { box } = outline;
  const margin = SIZE.read(definition.margin) ?? MARGIN;
  const [reservedWidth, reservedHeight] = [definition.reservedWidth, definition.reservedHeight].map(
    SIZE.read,
  );
  // Without a marked area, what is reserved is taken to be a header and two even sides.
  const left = area === box ? (reservedWidth ?? 0) / 2 : area.left - box.left;
  const top = area === box ? (reservedHeight ?? 0) : area.top - box.top;
  const right = Math.max(box.right - area.right, (reservedWidth ?? 0) - left);
  const bottom = Math.max(box.bottom - area.bottom, (reservedHeight ?? 0) - top);
  // Measures are a little noisy, and a size that wavered would never come to rest.
  const snap = (inset: number): number => Math.round(inset * 8) / 8 + margin;
  return { left: snap(left), top: snap(top), right: snap(right), bottom: snap(bottom) };
}

function bodyOf({ layoutGeometry, style }: SceneNode): Size {
  return sizeOf(placeBox(layoutGeometry.outline.box, 0, 0, style.scale));
}

/** Siblings in an order that keeps linked ones together. */
function inLinkOrder(children: readonly SceneNode[]): SceneNode[] {
  const order = new Set<SceneNode>();
  for (const start of children) {
    for (const stack = [start]; stack.length > 0;) {
      const node = stack.pop()!;
      if (order.has(node)) continue;
      order.add(node);
      for (const link of node.links.toReversed())
        if (link.otherEnd(node).parent === node.parent) stack.push(link.otherEnd(node));
    }
  }
  return [...order];
}

/** The least size that a container may have, whatever is in it. */
function leastSize(node: SceneNode, definition: Fields): Size {
  const title = node.templated ? 0 : Math.ceil(node.style.inside?.width ?? 0) + 2 * MARGIN;
  return {
    width: Math.max(title, SIZE.read(definition.minWidth) ?? 40),
    height: SIZE.read(definition.minHeight) ?? 40,
  };
}

/** A folded container is its title bar. */
function foldedSize({ templated, naturalSize, insets, leastSize }: SceneNode, definition: Fields): Size {
  const usual = SIZE.read(definition.defaultWidth) ?? naturalSize?.width ?? EMPTY_CONTAINER.width;
  return {
    width: Math.max(leastSize!.width, templated ? usual : 0),
    height: templated
      ? Math.max(leastSize!.height, Math.ceil(insets!.top))
      : Math.max(MIN_BAR, Math.ceil(insets!.top - MARGIN)),
  };
}

function staysAsGiven({ keepsPositions }: ContainerHost, { item, targetX, targetY }: SceneNode): boolean {
  return keepsPositions && Math.abs(item.x! - targetX) + Math.abs(item.y! - targetY) < 10 * SAME;
}

/** Works around the container's present centre. Returns whether its size has changed. */
function arrange(host: ContainerHost, node: SceneNode): boolean {
  const definition = host.definitionOf(node);
  const { item } = node;
  const isLayered = host.scene.features.routing?.isLayered;
  // A layered layout places the children that are drawn, and gives their labels room.
  const children = node.children.filter(
    ({ shown, placed }) => !node.isCollapsed && (!isLayered || (shown && placed)),
  );
  const insets = (node.insets = insetsOf(node, definition));
  const least = (node.leastSize = leastSize(node, definition));
  if (!node.size && node.templated) node.naturalSize = item.width === undefined ? bodyOf(node) : undefined;
  const isBare = node.children.length === 0 && !node.templated;
  const [wantedWidth, wantedHeight] = [
    item.width ??
      SIZE.read(definition.defaultWidth) ??
      (isBare ? EMPTY_CONTAINER.width : node.naturalSize?.width) ??
      0,
    item.height ??
      SIZE.read(definition.defaultHeight) ??
      (isBare ? EMPTY_CONTAINER.height : node.naturalSize?.height) ??
      0,
  ];
  if (node.isCollapsed) node.laidOutSize = undefined;
  const size = node.isCollapsed
    ? foldedSize(node, definition)
    : { width: Math.max(wantedWidth, least.width), height: Math.max(wantedHeight, least.height) };
  node.wantedSize = { ...size };
  for (const side of ['width', 'height'] as const)
    size[side] = Math.max(size[side], node.laidOutSize?.[side] ?? 0);
  const origin = node.placed ? { x: node.targetX, y: node.targetY } : { x: 0, y: 0 };
  const given = node.placed ? [] : node.children.filter((child) => child.placed && !child.offset);
  const takesPlaceOfChildren = given.some((child) => children.includes(child));
  if (node.isCollapsed && given.length > 0) {
    Object.assign(origin, centreOf(boxAround(given)));
    node.moveTo(origin.x, origin.y);
  }

  const tiles = new Map<SceneNode, Tile>();
  for (const child of children) {
    tiles.set(child, {
      ...(child.offset ?? { x: child.targetX - origin.x, y: child.targetY - origin.y }),
      ...bodyOf(child),
    });
  }
  const floor = new Packer(SIZE.read(definition.gap) ?? GAP);
  // The larger stay, and of equals the ones that were there.
  const rank = (child: SceneNode): number =>
    tiles.get(child)!.width * tiles.get(child)!.height + (child.offset ? 1 : 0);
  const standing = children
    .filter((child) => !Number.isNaN(tiles.get(child)!.x))
    .sort((a, b) => rank(b) - rank(a));
  for (const child of standing) {
    if (!staysAsGiven(host, child)) floor.free(tiles.get(child)!);
    floor.add(tiles.get(child)!);
  }

  // A label beside a child gets room too, at the size that it has at a zoom of 1.
  const withLabel = (child: SceneNode): Tile => {
    const label = !isLayered && outsideLabel(child);
    const tile = tiles.get(child)!;
    if (!label) return { ...tile };
    const { width, height } = blockOf(child, label, host.theme);
    return {
      ...tile,
      width: Math.max(tile.width, Math.ceil(Math.min(width, LABEL_ROOM))),
      height: tile.height + Math.ceil(height),
    };
  };
  const boxOf = ({ x, y, width, height }: Tile): Box => placeBox(centredBox(width, height), x, y);
  const waiting = inLinkOrder(children).filter((child) => Number.isNaN(tiles.get(child)!.x));
  if (waiting.length > 0) {
    const slots = waiting.map(withLabel);
    const gap = SIZE.read(definition.gap) ?? GAP;
    const { width, height } = node.size ?? size;
    const held = boxAround(standing.flatMap((child) => cornersOf(boxOf(tiles.get(child)!))));
    const corner = takesPlaceOfChildren
      ? { x: held.left, y: held.top }
      : { x: insets.left - width / 2, y: insets.top - height / 2 };
    const area = children
      .map(withLabel)
      .reduce((sum, slot) => sum + (slot.width + gap) * (slot.height + gap), 0);
    const firstRow = slots
      .slice(0, Math.ceil(Math.sqrt(slots.length)))
      .reduce((sum, slot) => sum + slot.width + gap, -gap);
    floor.fill(
      slots,
      corner,
      Math.max(width - insets.left - insets.right, Math.sqrt(area) * ROW_STRETCH, firstRow),
    );
    waiting.forEach((child, index) =>
      Object.assign(tiles.get(child)!, { x: slots[index].x, y: slots[index].y }),
    );
  }

  let centre = { x: 0, y: 0 };
  if (children.length > 0) {
    const content = children.map((child) => boxOf(withLabel(child))).reduce(union);
    let needed = {
      left: content.left - insets.left,
      top: content.top - insets.top,
      right: content.right + insets.right,
      bottom: content.bottom + insets.bottom,
    };
    // A container that must keep its centre grows on both sides. An edit moves the edge that it pushes.
    if (staysAsGiven(host, node) && !host.isEdit)
      needed = union(needed, {
        left: -needed.right,
        top: -needed.bottom,
        right: -needed.left,
        bottom: -needed.top,
      });
    size.width = Math.max(size.width, Math.ceil(sizeOf(needed).width - SAME));
    size.height = Math.max(size.height, Math.ceil(sizeOf(needed).height - SAME));
    // It moves only as far as it must to hold them.
    const from = takesPlaceOfChildren ? centreOf(needed) : centre;
    const x = clamp(from.x, needed.right - size.width / 2, needed.left + size.width / 2);
    const y = clamp(from.y, needed.bottom - size.height / 2, needed.top + size.height / 2);
    centre = { x: Math.abs(x) < SAME ? 0 : x, y: Math.abs(y) < SAME ? 0 : y };
  }
  for (const [child, { x, y }] of tiles) child.offset = { x: x - centre.x, y: y - centre.y };
  for (const child of node.children.filter((each) => !tiles.has(each) && each.placed))
    child.offset ??= { x: child.targetX - origin.x, y: child.targetY - origin.y };
  if (takesPlaceOfChildren || centre.x !== 0 || centre.y !== 0) {
    if (node.offset) node.offset = { x: node.offset.x + centre.x, y: node.offset.y + centre.y };
    if (node.placed || takesPlaceOfChildren)
      [node.targetX, node.targetY] = [origin.x + centre.x, origin.y + centre.y];
    if (takesPlaceOfChildren) node.moveTo(node.targetX, node.targetY);
    // A pin holds the container, and not the point that was its centre before it grew.
    if (node.placed && node.fx !== undefined) node.fx = node.targetX;
    if (node.placed && node.fy !== undefined) node.fy = node.targetY;
  }
  const changed = size.width !== node.size?.width || size.height !== node.size.height;
  node.size = size;
  return changed;
}

/** At the top level, only what lies on a container makes way. What is filtered out takes no room there. */
function clearTopLevel(host: ContainerHost): void {
  const roots = host.scene.afterUserFilters.nodes.filter((node) => !node.parent);
  const floor = new Packer(GAP);
  const tileOf = (node: SceneNode): Tile => ({ x: node.targetX, y: node.targetY, ...bodyOf(node) });
  const area = (node: SceneNode): number => (node.size ? node.size.width * node.size.height : 0);
  const containers = new Packer(0);
  const placed = roots.filter((node) => node.placed).sort((a, b) => area(b) - area(a));
  const displaced: SceneNode[] = [];
  for (const node of placed) {
    const tile = tileOf(node);
    if (node.fx === undefined && !staysAsGiven(host, node) && containers.isTaken(tile)) displaced.push(node);
    else for (const each of node.size ? [floor, containers] : [floor]) each.add(tile);
  }
  for (const node of displaced) {
    const tile = tileOf(node);
    floor.free(tile);
    floor.add(tile);
    node.setTarget(tile.x, tile.y);
  }
}

export function* arrangeContainers(host: ContainerHost): Steps {
  const { nodes } = host.scene.all;
  const containers = nodes.filter((node) => node.size || node.isContainer);
  const former = containers.filter((node) => !node.isContainer);
  for (const node of former) node.size = node.naturalSize = undefined;
  if (former.length > 0) yield* host.resize(former);

  const levels: SceneNode[][] = [];
  for (const node of containers) if (node.isContainer) (levels[node.depth] ??= []).push(node);
  for (const level of levels.filter(({ length }) => length > 0).reverse())
    yield* host.resize(level.filter((node) => arrange(host, node)));
  if (levels.length > 0) clearTopLevel(host);
}

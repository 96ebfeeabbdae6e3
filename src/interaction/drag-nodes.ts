/** Drags nodes, selections and clusters. */
import { clamp, type Point } from '../geometry/box.js';
import { contentBox } from '../scene/content-box.js';
import { publicItem, type SceneCluster, type SceneItem, type SceneNode } from '../scene/items.js';
import type { Scene } from '../scene/scene.js';
import type { Gesture, Tool } from './dragger.js';
import type { Pointing, PressEvent } from './pointing.js';

export interface DragActions {
  enabled(): boolean;
  /** The step of the grid that places and sizes keep to, or 0. */
  grid(): number;
  hold(places: Map<SceneNode, Point>): void;
  /** With `sticky`, a dropped node stays pinned. */
  drop(nodes: SceneNode[], mayPin: boolean): void;
}

/** What an editor makes of a drag. Without one, a node stays in its container and the layout takes it back. */
export interface DropHandler {
  /** Amends the place of the node that leads the drag. */
  align(node: SceneNode, place: Point, event: PressEvent): Point;
  over(at: Point): void;
  /** The nodes are back where they started, and these are the places at which they were let go. */
  dropped(places?: Map<SceneNode, Point>): void;
}

export function snapTo(grid: number, value: number): number {
  return grid ? Math.round(value / grid) * grid : value;
}

/** The nodes that move with an item. What is inside one of them follows by itself. */
export function nodesMovedBy({ states, all, clusters }: Scene, item: SceneItem): SceneNode[] {
  // Members that are filtered out come too.
  const membersOf = (meant: SceneCluster): SceneNode[] =>
    all.nodes.filter(({ cluster }) => cluster && clusters.chainOf(cluster).includes(meant));
  const items = states.isSelected(item) ? [...states.selected] : [item];
  const nodes = new Set(
    items
      .map(publicItem)
      .flatMap((each) => (each.kind === 'cluster' ? membersOf(each) : each.kind === 'node' ? [each] : [])),
  );
  return [...nodes].filter((node) => node.placed && !node.lineage.slice(1).some((above) => nodes.has(above)));
}

function keptInParent(node: SceneNode, { x, y }: Point): Point {
  if (!node.parent) return { x, y };
  const room = contentBox(node.parent);
  const { right, bottom } = node.layoutGeometry.outline.box;
  const [dx, dy] = [right * node.style.scale, bottom * node.style.scale];
  return { x: clamp(x, room.left + dx, room.right - dx), y: clamp(y, room.top + dy, room.bottom - dy) };
}

export function dragNodesTool(
  pointing: Pointing,
  actions: DragActions,
  handlerOf?: (nodes: SceneNode[]) => DropHandler,
): Tool {
  const { scene } = pointing;
  const { dragged } = scene.states;
  return (item, from) => {
    if (!item || item.kind === 'link' || !actions.enabled()) return undefined;
    return (first): Gesture | undefined => {
      if (!pointing.emit('graph-dragstart', item, first)) return undefined;
      const nodes = nodesMovedBy(scene, item);
      const origins = new Map(nodes.map((node) => [node, { x: node.x, y: node.y }]));
      // One node keeps to the grid, and the others keep their distance from it.
      const lead = nodes.find((node) => node === item) ?? nodes[0];
      const start = origins.get(lead) ?? from;
      const remaining = (): SceneNode[] => nodes.filter((node) => scene.nodeById.get(node.id) === node);
      const handler = handlerOf?.(nodes);
      for (const each of [item, ...nodes.flatMap((node) => node.family)]) if (each.shown) dragged.add(each);

      const finish = (keep: boolean): Gesture['end'] => (event) => {
        const places = new Map(remaining().map((node) => [node, { x: node.x, y: node.y }]));
        dragged.clear();
        if (handler || !keep) actions.hold(new Map(remaining().map((node) => [node, origins.get(node)!])));
        actions.drop(remaining(), keep && !handler);
        handler?.dropped(keep ? places : undefined);
        pointing.emit('graph-dragend', item, event);
      }; // prettier-ignore
      return {
        move(at, event) {
          if (!pointing.emit('graph-drag', item, event)) return;
          const [x, y] = (['x', 'y'] as const).map((axis) =>
            snapTo(actions.grid(), start[axis] + at[axis] - from[axis]),
          );
          const to = handler?.align(lead, { x, y }, event) ?? { x, y };
          const placeOf = (node: SceneNode): Point => {
            const origin = origins.get(node)!;
            const place = { x: to.x + (origin.x - start.x), y: to.y + (origin.y - start.y) };
            return handler ? place : keptInParent(node, place);
          };
          actions.hold(new Map(remaining().map((node) => [node, placeOf(node)])));
          handler?.over(at);
        },
        end: finish(true),
        cancel: finish(false),
      };
    };
  };
}

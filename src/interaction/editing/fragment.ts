/** A part of a graph in the stored format: taking one out as a copy, and making one ready to be added. */
import {
  boxAround,
  centredBox,
  centreOf,
  grow,
  holds,
  intersects,
  placeBox,
  sizeOf,
  union,
  type Box,
  type Point,
} from '../../geometry/box.js';
import { STORED_VERSION, type StoredCluster, type StoredGraph, type StoredLink } from '../../model/data.js';
import { IdMaker, ownId } from '../../model/identity.js';
import { storeNode } from '../../model/stored.js';
import type { SceneNode } from '../../scene/items.js';
import type { Scene } from '../../scene/scene.js';
import { copyFields } from '../../support/plain.js';

export interface Fragment {
  /** It stands by itself, so it names no container that it does not have. */
  graph: StoredGraph;
  /** By id, the containers that its outermost nodes were in. */
  homes?: Map<string, SceneNode | undefined>;
}

/** Some nodes with all that is inside them, the links between those, and their clusters. */
export function fragmentOf(scene: Scene, chosen: readonly SceneNode[]): Fragment {
  const taken = new Set(chosen.flatMap((node) => node.family));
  const nodes = scene.all.nodes.filter((node) => taken.has(node));
  const outermost = nodes.filter(({ parent }) => !taken.has(parent!));
  const homes = new Map(outermost.map(({ id, parent }) => [id, parent]));
  const clusters = new Set(nodes.flatMap(({ cluster }) => (cluster ? scene.clusters.chainOf(cluster) : [])));
  const graph: StoredGraph = {
    version: STORED_VERSION,
    nodes: nodes.map(({ id, item }) => {
      const stored = storeNode(item, scene.placementOf(id));
      if (homes.has(id)) delete stored.parent;
      return stored;
    }),
    links: scene.all.links
      .filter(({ source, target }) => taken.has(source) && taken.has(target))
      .map(({ item }) => copyFields(item.data) as StoredLink),
    clusters: scene.graph.clusters
      .filter(({ id }) => clusters.has(scene.clusters.get(id)!))
      .map(({ data }) => copyFields(data) as StoredCluster),
  };
  if (scene.features.folding) {
    const folded = nodes.filter((node) => node.folded).map(({ id }) => id);
    graph.layout = { name: scene.settings.layout ?? 'force', folded };
  }
  return { graph, homes };
}

/** Into the middle of the view unless it is in view, and then on by steps until it hides no node exactly. */
function shiftFor(scene: Scene, { nodes }: StoredGraph, view: Box, step: number): Point {
  const places = nodes.filter(({ x, y }) => typeof x === 'number' && typeof y === 'number') as Point[];
  const [middle, goal] = [centreOf(boxAround(places)), centreOf(view)];
  const stays = places.length === 0 || places.some((place) => holds(view, place));
  const way = (axis: 'x' | 'y'): number =>
    stays ? 0 : Math.round((goal[axis] - middle[axis]) / step) * step;
  const shift = { x: way('x'), y: way('y') };
  const spotOf = (x: number, y: number): string =>
    `${Math.round((4 * x) / step)} ${Math.round((4 * y) / step)}`;
  const taken = new Set(scene.nodes.map(({ targetX, targetY }) => spotOf(targetX, targetY)));
  while (places.some(({ x, y }) => taken.has(spotOf(x + shift.x, y + shift.y)))) {
    shift.x += step;
    shift.y += step;
  }
  return shift;
}

/** Containers push aside what they land on, which would tear a copy of several parts apart. So that moves as a whole. */
function clearShift(scene: Scene, { graph, homes }: Fragment, shift: Point, step: number): Point {
  const placed = graph.nodes.filter(({ x, y }) => typeof x === 'number' && typeof y === 'number');
  const parts = placed.filter(({ parent }) => parent === undefined);
  const isNested = [...(homes?.values() ?? [])].some((home) => scene.owns(home));
  if (isNested || parts.length < 2 || parts.length === placed.length) return shift;
  const bodyOf = ({ layoutGeometry, style }: SceneNode, x: number, y: number): Box =>
    placeBox(layoutGeometry.outline.box, x, y, style.scale * scene.unit);
  const whole = parts
    .map(({ id, x, y, width, height }) => {
      const original = homes && scene.nodeById.get(id);
      return original?.shown
        ? bodyOf(original, x!, y!)
        : placeBox(centredBox(Number(width) || 0, Number(height) || 0), x!, y!);
    })
    .reduce(union);
  const [axis, near, far] =
    sizeOf(whole).width > sizeOf(whole).height
      ? (['y', 'top', 'bottom'] as const)
      : (['x', 'left', 'right'] as const);
  const others = scene.nodes
    .filter((node) => node.placed)
    .map((node) => grow(bodyOf(node, node.targetX, node.targetY), step));
  const clear = { ...shift };
  for (const other of others.sort((a, b) => a[near] - b[near]))
    if (intersects(other, placeBox(whole, clear.x, clear.y)))
      clear[axis] = Math.ceil((other[far] - whole[near]) / step) * step;
  return clear;
}

/** The fragment's items with ids that the graph does not have, and with places of their own. */
export function itemsToAdd(
  scene: Scene,
  { graph, homes }: Fragment,
  view: Box,
  step: number,
): Pick<StoredGraph, 'nodes' | 'links' | 'clusters'> {
  const renamer = (present: Map<string, unknown>, items: { id: string }[]): ((id: string) => string) => {
    const maker = new IdMaker(new Set(items.map(({ id }) => id)), present);
    return (id) => (present.has(id) ? maker.make(id.replace(/#\d+$/, '')) : id);
  };
  const [nodeId, linkId] = [
    renamer(scene.graph.nodeById, graph.nodes),
    renamer(scene.graph.linkById, graph.links),
  ];
  const ids = new Map(graph.nodes.map(({ id }) => [id, nodeId(id)]));
  const shift = clearShift(scene, { graph, homes }, shiftFor(scene, graph, view, step), step);
  return {
    nodes: graph.nodes.map((node) => {
      const home = homes?.get(node.id);
      const parent = scene.owns(home) ? home.id : ids.get(ownId(node.parent)!);
      const copy = { ...node, id: ids.get(node.id)!, parent };
      if (parent === undefined) delete copy.parent;
      for (const key of ['x', 'y', 'fx', 'fy'] as const)
        if (typeof copy[key] === 'number') copy[key] += key.endsWith('x') ? shift.x : shift.y;
      return copy;
    }),
    links: graph.links.map((link) => ({
      ...link,
      id: linkId(link.id),
      source: ids.get(link.source)!,
      target: ids.get(link.target)!,
    })),
    clusters: graph.clusters.filter(({ id }) => !scene.graph.clusters.some((own) => own.id === id)),
  };
}

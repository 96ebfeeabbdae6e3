/** Decides which built-in labels show and where, so that none overlaps another. Works in screen pixels. */
import {
  centreOf,
  encloses,
  grow,
  holds,
  intersects,
  placeBox,
  sizeOf,
  type Box,
  type Size,
} from '../geometry/box.js';
import { boxOfPatch, Occupancy, overlap, type Patch } from '../geometry/occupancy.js';
import { isCircle } from '../geometry/outline.js';
import { distance, step } from '../geometry/vector.js';
import { visibleBox, type View } from '../geometry/view.js';
import { TITLE_INSET } from './built-in.js';
import type { LabelSpot, SceneCluster, SceneItem, SceneLink, SceneNode } from './items.js';
import { blockOf, centreXOf, loopLabelShift, outsideLabel, spotsOf } from './label-spots.js';
import { currentHull, routeOf } from './routes.js';
import type { Scene } from './scene.js';
import type { Theme } from './theme.js';

export interface PlacedLabel extends Patch {
  /** For a node's label. */
  spot?: LabelSpot;
  /** It lies over other nodes, so it must be drawn above them. */
  covers: boolean;
}

export type PlacedLabels = Map<SceneItem, PlacedLabel>;

export interface LabelStage {
  scene: Scene;
  theme: Theme;
  zoom: number;
  /** Where labels must stay, in screen pixels from the graph's origin. */
  limit?: Box;
  /** What lies over the picture within that limit. */
  panels?: Box[];
}

/** Clear space around each label. */
const MARGIN = { x: 6, y: 2 };
/** No screen has room for more labels than this, so the rest are not tried. */
const MOST_TRIED = 600;
/** The most important nodes are labelled even where that covers lesser ones. */
const LEADERS = 8;
const CROWD = 250;
/** In a crowd, nodes with a smaller radius on screen are a texture: labels may lie over them, but only sparsely. */
const SPECK = 2.5;
/** With marks smaller than this, link labels would outweigh the nodes. */
const LEAST_SCALE_FOR_LINKS = 0.45;
const SPECK_MARGIN = { x: 70, y: 50 };

/** Where labels must stay for none to be cut by the edge of a view. */
export function labelLimit(view: View, size: Size): Box {
  return grow(placeBox(visibleBox(view, size), 0, 0, view.zoom), -MARGIN.x);
}

function screenScale({ scene, zoom }: LabelStage): number {
  return zoom * scene.markScale;
}

function patchOf(box: Box): Patch {
  return { ...centreOf(box), ...sizeOf(box), angle: 0 };
}

function padded(patch: Patch, margin = MARGIN): Patch {
  return { ...patch, width: patch.width + 2 * margin.x, height: patch.height + 2 * margin.y };
}

function radiusOf(node: SceneNode): number {
  const { box } = node.figure.outline;
  return Math.min(box.right, box.bottom) * node.look.scale || 0;
}

function isSpeck(stage: LabelStage, node: SceneNode): boolean {
  return stage.scene.nodes.length > CROWD && radiusOf(node) * screenScale(stage) < SPECK;
}

/** By focus, then size, then degree. Only those that can make the cut are sorted. */
function mostImportant(nodes: readonly SceneNode[], count: number): SceneNode[] {
  const scores = new Float64Array(nodes.length);
  nodes.forEach((node, index) => {
    scores[index] = node.size
      ? 0
      : (node.item.focus ? 1e9 : 0) + radiusOf(node) * 1e3 + Math.min(99, node.links.length);
  });
  const least = nodes.length > count ? scores.toSorted()[nodes.length - count] : -Infinity;
  const [above, level]: number[][] = [[], []];
  scores.forEach((score, index) =>
    score > least ? above.push(index) : score === least && level.push(index),
  );
  above.sort((a, b) => scores[b] - scores[a]);
  return [...above, ...level.slice(0, count - above.length)].map((index) => nodes[index]);
}

function nodeOptions(stage: LabelStage, node: SceneNode, centreX: number): PlacedLabel[] {
  const label = outsideLabel(node);
  if (!label) return [];
  const scale = screenScale(stage);
  const centre = { x: node.x * stage.zoom, y: node.y * stage.zoom };
  const options = spotsOf(node, label, blockOf(node, label, stage.theme), centreX).map((spot) => {
    const box = placeBox(spot.box, centre.x + spot.at.x * scale, centre.y + spot.at.y * scale);
    return { ...patchOf(box), spot, covers: false };
  });
  const { limit, panels } = stage;
  const isSeen = (box: Box): boolean =>
    encloses(limit!, box) && !panels?.some((panel) => intersects(panel, box));
  const within = limit && holds(limit, centre) && options.filter((option) => isSeen(boxOfPatch(option)));
  // A label wider than the element fits nowhere, and is better cut than absent in a graph that has room for it.
  return within && (within.length > 0 || stage.scene.nodes.length > LEADERS) ? within : options;
}

/** A label that is asked for shows even where only a part of it can be seen. */
function askedOptions(stage: LabelStage, node: SceneNode, centreX: number): PlacedLabel[] {
  const seen = nodeOptions(stage, node, centreX);
  return seen.length > 0 ? seen : nodeOptions({ ...stage, limit: undefined }, node, centreX);
}

function linkOption(stage: LabelStage, link: SceneLink): PlacedLabel | undefined {
  const label = outsideLabel(link);
  if (!label || link.look.hidden) return undefined;
  const { curve, middle, angle } = routeOf(stage.scene, link);
  const { width, height } = blockOf(link, label, stage.theme);
  const [x, y] = [middle.x + (label.offsetX ?? 0), middle.y + (label.offsetY ?? 0)];
  const patch = {
    x: x * stage.zoom,
    y: y * stage.zoom,
    width,
    height,
    angle: link.look.smooth ? 0 : angle,
    covers: false,
  };
  return link.source === link.target
    ? { ...patch, ...step(patch, loopLabelShift(curve, middle, patch), 1), angle: 0 }
    : patch;
}

/** The title of a built-in container, which no label may cover. */
function titleOf({ zoom }: LabelStage, { x, y, look }: SceneNode): Patch {
  const [left, top] = [x - look.width / 2 + TITLE_INSET.x, y - look.height / 2 + TITLE_INSET.y];
  return patchOf(
    placeBox({ left, top, right: left + look.inside!.width, bottom: top + look.inside!.height }, 0, 0, zoom),
  );
}

function leavesContainer({ zoom }: LabelStage, { parent }: SceneNode, option: Patch): boolean {
  return (
    !!parent &&
    !encloses(placeBox(parent.figure.outline.box, parent.x * zoom, parent.y * zoom, zoom), boxOfPatch(option))
  );
}

function clusterOption(stage: LabelStage, cluster: SceneCluster): PlacedLabel | undefined {
  const label = cluster.placed && outsideLabel(cluster);
  if (!label) return undefined;
  const { top } = currentHull(stage.scene, cluster);
  const { width, height } = blockOf(cluster, label, stage.theme);
  return {
    x: top.x * stage.zoom,
    y: top.y * stage.zoom - height / 2 - 3,
    width,
    height,
    angle: 0,
    covers: false,
  };
}

/** A label several times longer than its link would seem to belong to another, and a card would hide its ends. */
function suitsLink(stage: LabelStage, link: SceneLink, option: PlacedLabel): boolean {
  if (screenScale(stage) < LEAST_SCALE_FOR_LINKS) return false;
  if (link.source === link.target) return true;
  const isBetweenDots = isCircle(link.source.figure.outline) && isCircle(link.target.figure.outline);
  const { curve, middle } = routeOf(stage.scene, link);
  return (
    (distance(curve[0], middle) + distance(middle, curve[3])) * stage.zoom >=
    option.width * (isBetweenDots ? 0.4 : 0.9)
  );
}

function bodiesOf(stage: LabelStage, nodes: readonly SceneNode[]): Occupancy<Patch & { node: SceneNode }> {
  const bodies = new Occupancy<Patch & { node: SceneNode }>();
  for (const node of nodes) {
    if (node.size || isSpeck(stage, node)) continue;
    const scale = screenScale(stage) * node.look.scale;
    bodies.add({
      ...patchOf(placeBox(node.figure.outline.box, node.x * stage.zoom, node.y * stage.zoom, scale)),
      node,
    });
  }
  return bodies;
}

/** The labels that show while nothing is pointed at. */
export function placeLabels(
  stage: LabelStage,
  nodes: readonly SceneNode[],
  links: readonly SceneLink[],
): PlacedLabels {
  const placed: PlacedLabels = new Map();
  const taken = new Occupancy();
  for (const cluster of stage.scene.clusters.open.slice(0, MOST_TRIED)) {
    const option = clusterOption(stage, cluster);
    if (!option || taken.under(padded(option)).size > 0) continue;
    placed.set(cluster, option);
    taken.add(option);
  }
  for (const node of nodes)
    if (node.size && !node.templated && node.look.inside) taken.add(titleOf(stage, node));
  const ranked = mostImportant(nodes, 4 * MOST_TRIED);
  const bodies = bodiesOf(stage, ranked);
  const centreX = centreXOf(stage.scene.nodes);

  const linkLabels: [SceneLink, PlacedLabel][] = [];
  const wished = new Occupancy();
  for (const link of links) {
    const option =
      link.look.labelVisibility === 'always' && linkLabels.length < MOST_TRIED && linkOption(stage, link);
    if (!option || !suitsLink(stage, link, option)) continue;
    linkLabels.push([link, option]);
    wished.add(option);
  }

  ranked.slice(0, MOST_TRIED).forEach((node, rank) => {
    const margin = isSpeck(stage, node) ? SPECK_MARGIN : MARGIN;
    // Most specks lie too near a label to have one, which is known without measuring theirs.
    const centre = { x: node.x * stage.zoom, y: node.y * stage.zoom, width: 0, height: 0, angle: 0 };
    if (margin === SPECK_MARGIN && taken.under(padded(centre, margin)).size > 0) return;
    let best: PlacedLabel | undefined;
    let least = rank < LEADERS || node.item.focus ? Infinity : 1;
    for (const option of nodeOptions(stage, node, centreX)) {
      if (taken.under(padded(option, margin)).size > 0) continue;
      const covered = [...bodies.under(option)].filter((body) => body.node !== node).length;
      // Hiding a link's label is a smaller loss than covering a node.
      const cost =
        covered +
        Math.min(
          0.9,
          0.3 * wished.under(padded(option)).size + (leavesContainer(stage, node, option) ? 0.5 : 0),
        );
      if (cost < least) [best, least] = [{ ...option, covers: covered > 0 }, cost];
      if (cost === 0) break;
    }
    if (!best) return;
    placed.set(node, best);
    taken.add(best);
  });

  for (const [link, option] of linkLabels) {
    if (taken.under(padded(option, { x: 2, y: 0.5 })).size > 0) continue;
    if ([...bodies.under(option)].some(({ node }) => node !== link.source && node !== link.target)) continue;
    placed.set(link, option);
    taken.add(option);
  }
  return placed;
}

/** Adds the labels of `items`, earlier ones first, and hides what is in their way. The rest stay where they are. */
export function revealLabels(
  stage: LabelStage,
  resting: PlacedLabels,
  items: readonly SceneItem[],
): PlacedLabels {
  if (items.length === 0) return resting;
  const placed = new Map(resting);
  const revealed = new Map<SceneItem, PlacedLabel>();
  const centreX = centreXOf(stage.scene.nodes);
  const inWay = (labels: PlacedLabels, option: Patch): SceneItem[] =>
    [...labels].filter(([, other]) => overlap(option, other)).map(([item]) => item);
  for (const item of items.slice(0, MOST_TRIED / 4)) {
    const current = placed.get(item);
    if (current) {
      revealed.set(item, current);
      continue;
    }
    const options =
      item.kind === 'node'
        ? askedOptions(stage, item, centreX)
        : [item.kind === 'link' ? linkOption(stage, item) : clusterOption(stage, item)];
    const [best] = options
      .filter((option) => option !== undefined)
      .filter((option) => inWay(revealed, padded(option)).length === 0)
      .map((option) => ({ option: { ...option, covers: true }, hides: inWay(placed, padded(option)) }))
      .sort((a, b) => a.hides.length - b.hides.length);
    if (!best) continue;
    for (const other of best.hides) placed.delete(other);
    placed.set(item, best.option);
    revealed.set(item, best.option);
  }
  return placed;
}

/** The items whose labels show because of what the reader is doing. */
export function itemsToReveal({ attention: { hovered, focused, selected } }: Scene): SceneItem[] {
  const pointed = [hovered, focused].filter((item) => item !== undefined);
  const linksOf = (items: SceneItem[]): SceneLink[] =>
    items.flatMap((item) => (item.kind === 'node' ? item.links : []));
  const showsOnHover = (item: SceneItem): boolean =>
    item.kind !== 'link' || item.look.labelVisibility !== 'selection';
  const neighbours = hovered?.kind === 'node' ? hovered.links.map((link) => link.otherEnd(hovered)) : [];
  const items = [
    ...pointed.filter(showsOnHover),
    ...selected,
    ...neighbours,
    ...linksOf(pointed).filter(showsOnHover),
    ...linksOf([...selected]),
  ];
  return [...new Set(items)].filter((item) => item.placed && outsideLabel(item));
}

/** Decides which built-in labels show and where, so that none overlaps another. Works in screen pixels. */
import { encloses, placeBox } from '../../geometry/box.js';
import { boxOfPatch, Occupancy, type Patch } from '../../geometry/label-space.js';
import { isCircle } from '../../geometry/outline.js';
import { distance } from '../../geometry/vector.js';
import { TITLE_INSET } from '../../render/svg/node-shapes.js';
import type { SceneLink, SceneNode } from '../items.js';
import {
  clusterOption,
  LEADERS,
  linkOption,
  MARGIN,
  MOST_TRIED,
  nodeOptions,
  padded,
  patchOf,
  screenScale,
  type LabelStage,
  type PlacedLabel,
  type PlacedLabels,
} from './candidates.js';
import { centreXOf } from './sides.js';
import { routeOf } from '../routes.js';

const CROWD = 250;
/** In a crowd, nodes with a smaller radius on screen are a texture: labels may lie over them, but only sparsely. */
const SPECK = 2.5;
/** With marks smaller than this, link labels would outweigh the nodes. */
const LEAST_SCALE_FOR_LINKS = 0.45;
const SPECK_MARGIN = { x: 70, y: 50 };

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

/** Decides which built-in labels show and where, so that none overlaps another. Works in screen pixels. */
import { encloses, placeBox } from '../../geometry/box.js';
import { boxOfRotatedRect, LabelSpace, type RotatedRect } from '../../geometry/label-space.js';
import { isCircle } from '../../geometry/outline.js';
import { distance } from '../../geometry/vector.js';
import { TITLE_INSET, type SceneLink, type SceneNode } from '../items.js';
import {
  LARGE_GRAPH,
  LEADERS,
  linkOption,
  MARGIN,
  MAX_TRIED,
  nodeOptions,
  padded,
  patchOf,
  radiusOf,
  screenScale,
  type LabelContext,
  type PlacedLabel,
  type PlacedLabels,
} from './candidates.js';
import { centreXOf } from './sides.js';
import { routeOf } from '../link-geometry.js';

/** In a large graph, nodes with a smaller radius on screen are a texture: labels may lie over them, but only sparsely. */
const SPECK = 2.5;
/** With items smaller than this, link labels would outweigh the nodes, and so would hulls around labels. */
const MIN_SCALE_FOR_LINKS = 0.45;
const RETRIES = 5;
const FEW_MISSING = 6;
const SPECK_MARGIN = { x: 70, y: 50 };

function isSpeck(context: LabelContext, node: SceneNode): boolean {
  return context.scene.nodes.length > LARGE_GRAPH && radiusOf(node) * screenScale(context) < SPECK;
}

/** By focus, then size, then degree. Only those that can make the cut are sorted. */
function mostImportant(nodes: readonly SceneNode[], count: number): SceneNode[] {
  const scores = new Float64Array(nodes.length);
  nodes.forEach((node, index) => {
    scores[index] = node.size
      ? 0
      : (node.item.focus ? 1e9 : 0) + radiusOf(node) * 1e3 + 99 - 99 / (1 + node.links.length);
  });
  // A sample tells which scores are too low, and the rest are few enough to sort.
  const sample = nodes.length > 16 * count ? scores.subarray(0, 8 * count).toSorted()[7 * count] : -Infinity;
  const high = scores.filter((score) => score > sample).sort();
  const least = high[high.length - count] ?? sample;
  const [above, level]: number[][] = [[], []];
  scores.forEach((score, index) =>
    score > least ? above.push(index) : score === least && level.push(index),
  );
  above.sort((a, b) => scores[b] - scores[a]);
  return [...above, ...level.slice(0, count - above.length)].map((index) => nodes[index]);
}

/** The title of a built-in container, which no label may cover. */
function titleOf({ zoom }: LabelContext, { x, y, style }: SceneNode): RotatedRect {
  const [left, top] = [x - style.width / 2 + TITLE_INSET.x, y - style.height / 2 + TITLE_INSET.y];
  return patchOf(
    placeBox(
      { left, top, right: left + style.inside!.width, bottom: top + style.inside!.height },
      0,
      0,
      zoom,
    ),
  );
}

function leavesContainer({ zoom }: LabelContext, { parent }: SceneNode, option: RotatedRect): boolean {
  return (
    !!parent &&
    !encloses(
      placeBox(parent.geometry.outline.box, parent.x * zoom, parent.y * zoom, zoom),
      boxOfRotatedRect(option),
    )
  );
}

/** A label several times longer than its link would seem to belong to another, and a card would hide its ends. */
function suitsLink(context: LabelContext, link: SceneLink, option: PlacedLabel): boolean {
  if (screenScale(context) < MIN_SCALE_FOR_LINKS) return false;
  if (link.source === link.target) return true;
  const isBetweenDots = isCircle(link.source.geometry.outline) && isCircle(link.target.geometry.outline);
  const { curve, middle } = routeOf(context.scene, link);
  return (
    (distance(curve[0], middle) + distance(middle, curve.at(-1)!)) * context.zoom >=
    option.width * (isBetweenDots ? 0.4 : 0.9)
  );
}

/** Parallel links have their middles side by side, so a label may move a fifth of the way toward either end. */
function alongLink(
  { zoom }: LabelContext,
  { source, target, lanes }: SceneLink,
  option: PlacedLabel,
): PlacedLabel[] {
  return (lanes > 1 && !option.scale ? [zoom / 5, -zoom / 5] : []).map((share) => ({
    ...option,
    x: option.x + (source.x - target.x) * share,
    y: option.y + (source.y - target.y) * share,
  }));
}

function bodiesOf(
  context: LabelContext,
  nodes: readonly SceneNode[],
): LabelSpace<RotatedRect & { node: SceneNode }> {
  const bodies = new LabelSpace<RotatedRect & { node: SceneNode }>();
  for (const node of nodes) {
    if (node.size || isSpeck(context, node)) continue;
    const scale = screenScale(context) * node.style.scale;
    bodies.add({
      ...patchOf(placeBox(node.geometry.outline.box, node.x * context.zoom, node.y * context.zoom, scale)),
      node,
    });
  }
  return bodies;
}

/** The labels that show while nothing is pointed at. Hulls are made to take them in. */
export function placeLabels(
  context: LabelContext,
  nodes: readonly SceneNode[],
  links: readonly SceneLink[],
): PlacedLabels {
  const placed: PlacedLabels = new Map();
  const taken = new LabelSpace();
  const { clusters } = context.scene.features;
  clusters?.placeLabels({ ...context, placed, taken });
  for (const node of nodes)
    if (node.size && !node.templated && node.style.inside) taken.add(titleOf(context, node));
  const ranked = mostImportant(nodes, 4 * MAX_TRIED);
  const bodies = bodiesOf(context, ranked);
  const centreX = centreXOf(context.scene.nodes);

  const linkLabels: [SceneLink, PlacedLabel][] = [];
  const wished = new LabelSpace();
  const {
    isDiagram,
    features: { routing },
  } = context.scene;
  const most = isDiagram ? 4 * MAX_TRIED : MAX_TRIED;
  for (const link of routing || screenScale(context) >= MIN_SCALE_FOR_LINKS ? links : []) {
    if (link.style.labelVisibility !== 'always' || linkLabels.length >= most) continue;
    const option =
      routing?.labelOf(link, context.zoom) ?? (!(routing && isDiagram) && linkOption(context, link));
    if (!option || !(option.scale || suitsLink(context, link, option))) continue;
    linkLabels.push([link, option]);
    wished.add(option);
  }

  const isLarge = context.scene.nodes.length > LARGE_GRAPH;
  const leaders = ranked.slice(0, LEADERS);
  const labelNodes = (order: Iterable<SceneNode>): { labels: PlacedLabels; missing: SceneNode[] } => {
    const labels: PlacedLabels = new Map();
    const missing: SceneNode[] = [];
    const own = new LabelSpace();
    const isTaken = (patch: RotatedRect): boolean => own.under(patch).size + taken.under(patch).size > 0;
    for (const node of order) {
      const margin = isSpeck(context, node) ? SPECK_MARGIN : MARGIN;
      // Most specks lie too near a label to have one, which is known without measuring theirs.
      const centre = { x: node.x * context.zoom, y: node.y * context.zoom, width: 0, height: 0, angle: 0 };
      // In a large graph, a node that lies under a label gets none, and none is laid over a node that has one.
      if (isLarge && isTaken(padded(centre, margin))) continue;
      let best: PlacedLabel | undefined;
      let least = leaders.includes(node) || node.item.focus ? Infinity : 1;
      const options = nodeOptions(context, node, centreX);
      for (const option of options) {
        if (isTaken(padded(option, margin))) continue;
        const covered = [...bodies.under(option)].filter((body) => body.node !== node).length;
        // Hiding a link's label is a smaller loss than covering a node.
        const cost =
          covered +
          Math.min(
            0.9,
            0.3 * wished.under(padded(option)).size + (leavesContainer(context, node, option) ? 0.5 : 0),
          );
        if (cost < least) [best, least] = [{ ...option, covers: covered > 0 }, cost];
        if (cost === 0) break;
      }
      if (best) {
        labels.set(node, best);
        own.add(best);
        if (isLarge) own.add(centre);
      } else if (options.length > 0) missing.push(node);
    }
    return { labels, missing };
  };
  let order = ranked.slice(0, most);
  let last = labelNodes(order);
  let best = last;
  // If only a few labels have found no room, those choose first, and their neighbours may have another side.
  for (
    let i = 0;
    i < RETRIES && !isLarge && last.missing.length > 0 && best.missing.length <= FEW_MISSING;
    i++
  ) {
    order = [...new Set([...last.missing, ...order])];
    last = labelNodes(order);
    if (last.labels.size > best.labels.size) best = last;
  }
  for (const [node, label] of best.labels) {
    placed.set(node, label);
    taken.add(label);
  }

  if (screenScale(context) >= MIN_SCALE_FOR_LINKS) clusters?.widenHulls({ ...context, placed, taken });

  for (const [link, first] of linkLabels) {
    const option = [first, ...alongLink(context, link, first)].find(
      (each) =>
        taken.under(padded(each, { x: 2, y: 0.5 })).size === 0 &&
        [...bodies.under(each)].every(({ node }) => node === link.source || node === link.target),
    );
    if (!option) continue;
    placed.set(link, option);
    taken.add(option);
  }
  return placed;
}

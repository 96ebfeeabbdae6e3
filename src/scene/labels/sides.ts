/** The places around a node that its label may take, best first. */
import { fitsCircle, textBlock, type TextBlock } from '../../geometry/body.js';
import { placeBox, centredBox, type Point, type Size } from '../../geometry/box.js';
import type { Spline } from '../../geometry/curve.js';
import { between, heading } from '../../geometry/vector.js';
import type { Label } from '../../model/graph.js';
import type { LabelSide, SceneItem, SceneNode } from '../items.js';
import type { Theme } from '../theme.js';

/** Screen pixels between a node and its label. */
const GAP = 3;
/** A hub has links on every side, so more of them tell nothing. */
const MAX_LINKS_WEIGHED = 24;

/** `clear` is the cosine within which a link crosses a label on that side. `cost` breaks ties. */
const SIDES = [
  { x: 0, y: 1, clear: 0.25, cost: 0 },
  { x: 0, y: -1, clear: 0.25, cost: 0.15 },
  { x: 1, y: 0, clear: 0.8, cost: 0.2 },
  { x: -1, y: 0, clear: 0.8, cost: 0.3 },
];
/** For a label that has room on none of the sides. */
const CORNERS = [0.8, -0.8].flatMap((y) => [1, -1].map((x) => ({ x, y })));
type Side = (typeof SIDES)[number];

/** The label that is drawn beside an item at a constant screen size, if it has one. */
export function outsideLabel(item: SceneItem): Label | undefined {
  if (item.kind === 'cluster')
    return item.drawsLabel || !item.item.label ? undefined : { text: item.item.label };
  if (item.kind === 'link')
    return item.style.labelVisibility === 'none' || item.drawsLabel ? undefined : item.style.label;
  return item.templated || item.style.inside || item.invisible || !item.style.label.text
    ? undefined
    : item.style.label;
}

export function blockOf(item: SceneItem, label: Label, theme: Theme): TextBlock {
  const { nodeFont, linkFont } = theme.values;
  const font = { node: nodeFont, link: linkFont, cluster: { ...nodeFont, face: '600' } }[item.kind];
  return (item.block ??= textBlock(label.text, theme.metrics(font, label.fontSize)));
}

export function placeOn(node: SceneNode, { x, y }: Point, { width, height }: Size): LabelSide {
  const { box } = node.geometry.outline;
  return {
    at: { x: x * box.right * node.style.scale, y: y * box.bottom * node.style.scale },
    box: placeBox(centredBox(width, height), x * (width / 2 + GAP + 1), y * (height / 2 + GAP - 1)),
    align: x > 0 ? 'start' : x < 0 ? 'end' : 'middle',
  };
}

/** How much a label on one side would lie across the node's own links. Goes by where nodes are heading. */
function crossing(node: SceneNode, side: Side): number {
  let cost = side.cost;
  let [awayX, awayY, loops] = [0, -0.05, 0];
  const weigh = (dx: number, dy: number): number =>
    Math.max(0, ((dx * side.x + dy * side.y) / Math.hypot(dx, dy) - side.clear) / (1 - side.clear) || 0) **
    0.5;
  for (const link of node.links.slice(0, MAX_LINKS_WEIGHED)) {
    const other = link.otherEnd(node);
    const [dx, dy] = [other.targetX - node.targetX, other.targetY - node.targetY];
    const length = Math.hypot(dx, dy);
    if (other === node) loops++;
    else if (length > 0) [awayX, awayY] = [awayX - dx / length, awayY - dy / length];
    cost += weigh(dx, dy);
  }
  return cost + 2 * loops * weigh(awayX, awayY);
}

/** `centreX` is the middle of the graph, which `anchor: auto` faces away from. `scale` is that of items on screen. */
export function labelSides(
  node: SceneNode,
  label: Label,
  block: TextBlock,
  centreX: number,
  scale = 0,
): LabelSide[] {
  const { style } = node;
  if (style.mayHoldLabel && fitsCircle(block, style.width * style.scale * scale))
    return [
      { at: { x: 0, y: 0 }, box: centredBox(block.width, block.height), align: 'middle', inside: true },
    ];
  const outward = node.targetX < centreX ? 'end' : 'start';
  const align = label.anchor === 'auto' ? outward : (label.anchor ?? 'middle');
  const direction = { start: 1, middle: 0, end: -1 }[align];
  if (label.offsetX !== undefined || label.offsetY !== undefined) {
    const x = label.anchor === 'auto' ? direction * Math.abs(label.offsetX ?? 0) : (label.offsetX ?? 0);
    const box = placeBox(centredBox(block.width, block.height), (direction * block.width) / 2, 0);
    return [{ at: { x, y: label.offsetY ?? 0 }, box, align }];
  }
  if (direction !== 0) return [placeOn(node, { x: direction, y: 0 }, block)];
  const sides = SIDES.map((side) => ({ ...side, cost: crossing(node, side) })).sort(
    (a, b) => a.cost - b.cost,
  );
  return [...sides, ...CORNERS]
    .filter((side) => !label.anchor || side.x === 0)
    .map((side) => placeOn(node, side, block));
}

/** A loop is too small to carry its label, which stands level just beyond it. In screen pixels. */
export function loopLabelShift(curve: Spline, middle: Point, { width, height }: Size): Point {
  const out = heading(between(curve[0], curve.at(-1)!, 0.5), middle);
  const reach = Math.min(width / 2 / Math.abs(out.x), height / 2 / Math.abs(out.y)) + GAP + 1;
  return { x: out.x * reach, y: out.y * reach };
}

export function centreXOf(nodes: readonly SceneNode[]): number {
  return nodes.reduce((sum, node) => sum + (node.targetX || 0), 0) / nodes.length;
}

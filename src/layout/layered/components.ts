/** Splits a layout's input into diagrams: the parts that no link, group or given layer joins. */
import { Adjacency } from '../../analysis/adjacency.js';
import { centredBox, placeBox, union } from '../../geometry/box.js';
import { flatten } from '../../geometry/spline.js';
import { isBreak, type Steps } from '../../support/slices.js';
import { splineOf } from '../common/route-list.js';
import type { LayoutInput, Port } from '../types.js';
import { isWithin, type LayeredGraph, type DiagramLink, type DiagramNode, type LinkEnd } from './graph.js';
import { mapBox, type Orientation } from './orientation.js';

/** Pixels between a node and the label beside it. */
const LABEL_GAP = 4;
const OLD_SAMPLES = 16;

function nodeOf(
  input: LayoutInput,
  index: number,
  turn: Orientation,
  keepsOrder: boolean,
  group: number,
): DiagramNode {
  const { width, height } = turn.size({
    width: 2 * input.halfWidth[index],
    height: 2 * input.halfHeight[index],
  });
  const label = input.nodeLabels.has(index) && turn.size(input.nodeLabels.get(index)!);
  const body = centredBox(width, height);
  return {
    index,
    group,
    halfWidth: width / 2,
    halfHeight: height / 2,
    round: input.round[index] === 1,
    hasLabel: !!label,
    extent: label
      ? union(body, placeBox(centredBox(label.width, label.height), (width + label.width) / 2 + LABEL_GAP, 0))
      : body,
    ordered: !!input.hints?.ordered.has(index),
    givenLayer: input.nodeLayer?.[index] ?? NaN,
    oldX: keepsOrder ? turn.toDiagram({ x: input.x[index], y: input.y[index] }).x : NaN,
  };
}

/** Where a link's present route lies along the layers, at even steps from its first layer to its last. */
function oldXsOf({ routes }: LayoutInput, link: number, turn: Orientation): number[] | undefined {
  const spline = routes && splineOf(routes, link);
  if (!spline) return undefined;
  const points = flatten(spline, 2).map(turn.toDiagram);
  const [start, height] = [points[0].y, points[points.length - 1].y - points[0].y];
  let next = 0;
  return Array.from({ length: OLD_SAMPLES + 1 }, (_, i) => {
    while (next < points.length - 1 && (points[next].y - start) / height < i / OLD_SAMPLES) next++;
    return points[next].x;
  });
}

/** Nodes, and after them groups, by the part that they are in. */
function* partsOf({
  count,
  groups,
  groupOf,
  source,
  target,
  nodeLayer,
  hints,
}: LayoutInput): Steps<number[][]> {
  const [from, to] = [[...source], [...target]];
  const join = (a: number, b: number): unknown => a >= 0 && from.push(a) && to.push(b);
  for (const [node, group] of groupOf) join(node, count + group);
  groups.forEach(({ parent, node }, group) => {
    join(parent < 0 ? -1 : count + parent, count + group);
    join(node, count + group);
  });
  for (const { nodes } of hints?.ranks ?? []) for (const node of nodes) join(nodes[0], node);
  const layered = nodeLayer?.findIndex(Number.isFinite) ?? -1;
  nodeLayer?.forEach((layer, node) => Number.isFinite(layer) && join(layered, node));
  return yield* new Adjacency(count + groups.length, from, to).components();
}

export function* diagramsOf(
  input: LayoutInput,
  turn: Orientation,
  keepsOrder: boolean,
): Steps<LayeredGraph[]> {
  const { count, groups, direction } = input;
  const groupOfContainer = new Map(groups.map(({ node }, group) => [node, group]));
  const diagrams: LayeredGraph[] = [];
  const diagramOf: LayeredGraph[] = new Array(count);
  /** The number that each node, and after them each group, has in its diagram. */
  const local = new Int32Array(count + groups.length);
  const localGroup = (group = -1): number => (group < 0 ? 0 : local[count + group]);
  for (const part of yield* partsOf(input)) {
    const whole = {
      index: -1,
      parent: -1,
      padding: centredBox(0, 0),
      minSize: { width: 0, height: 0 },
      titleAbove: 0,
      titleBelow: 0,
    };
    const diagram: LayeredGraph = { nodes: [], groups: [whole], links: [], loops: [], ranks: [] };
    diagrams.push(diagram);
    part.sort((a, b) => a - b);
    for (const index of part.filter((each) => each >= count).map((each) => each - count)) {
      const { parent, padding, minSize, titleWidth } = groups[index];
      const inward = mapBox({ ...padding, left: -padding.left, top: -padding.top }, turn.toDiagram);
      local[count + index] = diagram.groups.length;
      diagram.groups.push({
        index,
        parent: localGroup(parent),
        padding: { ...inward, left: -inward.left, top: -inward.top },
        minSize: turn.size(minSize),
        titleAbove: direction === 'down' ? titleWidth : 0,
        titleBelow: direction === 'up' ? titleWidth : 0,
      });
    }
    for (const node of part.filter((each) => each < count)) {
      if (isBreak(node)) yield;
      diagramOf[node] = diagram;
      if (groupOfContainer.has(node)) continue;
      local[node] = diagram.nodes.length;
      diagram.nodes.push(nodeOf(input, node, turn, keepsOrder, localGroup(input.groupOf.get(node))));
    }
  }

  for (const { kind, nodes } of input.hints?.ranks ?? []) {
    const leaves = nodes.filter((node) => !groupOfContainer.has(node));
    for (const node of leaves) diagramOf[node].nodes[local[node]].ranked = true;
    if (leaves.length > 0)
      diagramOf[leaves[0]].ranks.push({ kind, nodes: leaves.map((node) => local[node]) });
  }

  const turned = new Map<string, Port>();
  /** Equal ports become one object, so that they can be told to be the same. */
  const portOf = ({ x, y, normal }: Port): Port => {
    const key = `${x} ${y} ${normal.x} ${normal.y}`;
    if (!turned.has(key)) turned.set(key, { ...turn.toDiagram({ x, y }), normal: turn.toDiagram(normal) });
    return turned.get(key)!;
  };
  const endOf = (node: number, ports: Port[] | undefined, group = groupOfContainer.get(node)): LinkEnd =>
    group !== undefined
      ? { node: -1, group: localGroup(group) }
      : { node: local[node], group: localGroup(input.groupOf.get(node)), ports: ports?.map(portOf) };
  for (let index = 0; index < input.source.length; index++) {
    if (isBreak(index)) yield;
    const diagram = diagramOf[input.source[index]];
    const { sourceGroup, targetGroup, ...hint } = input.hints?.links.get(index) ?? {};
    const upper = endOf(input.source[index], input.sourcePorts.get(index), sourceGroup);
    const lower = endOf(input.target[index], input.targetPorts.get(index), targetGroup);
    const width = input.labelWidth[index];
    // V8 gives each object that starts with a spread a hidden class of its own, which makes every read slow.
    const link: DiagramLink = {
      index,
      upper,
      lower,
      reversed: false,
      flat: false,
      ...hint,
      label: width > 0 ? turn.size({ width, height: input.labelHeight[index] }) : undefined,
      oldXs: keepsOrder ? oldXsOf(input, index, turn) : undefined,
    };
    // A link between a group and itself, or something in it, has no way through the layers.
    const holds = (a: LinkEnd, b: LinkEnd): boolean =>
      a.node < 0 && isWithin(diagram.groups, b.group, a.group);
    if (holds(upper, lower) || holds(lower, upper)) continue;
    if (upper.node >= 0 && upper.node === lower.node) diagram.loops.push({ link, points: [] });
    else diagram.links.push(link);
  }
  return diagrams;
}

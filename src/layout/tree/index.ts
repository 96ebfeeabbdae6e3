/** A tidy tree or forest. Where it would be too wide for the view, siblings are stacked, as in an org chart. */
import { sizeOf, type Point } from '../../geometry/box.js';
import { splineThrough } from '../../geometry/spline.js';
import { eachInSteps, type Steps } from '../../support/slices.js';
import type { LayoutState } from '../common/layout-state.js';
import type { LinkRoute } from '../common/route-list.js';
import { arrange, type Arrangement } from '../layered/arrange.js';
import { assemble } from '../layered/assemble.js';
import type { LayeredGraph, DiagramLink, DiagramOptions } from '../layered/graph.js';
import type { StartMode } from '../types.js';
import { treeOf, type Branch } from './branches.js';
import { place, type Stacking } from './place.js';
import { around, RADIUS, routeTo } from './connectors.js';

/** A tree that fits the view at this zoom is stacked no further. */
const GOOD_ZOOM = 0.7;
/** Each height of stacks that is tried is this many times the last, and must gain this much zoom to be taken. */
const GROWTH = 1.35;
const MIN_GAIN = 1.08;
/** Branches are stacked in large families. Below this zoom they are in any, if that gains this much. */
const POOR_ZOOM = 0.2;
const DENSE_GAIN = 1.5;
const LARGE_FAMILY = 10;
const ANY_FAMILY = 2;

/** Past this many nodes, the search for the best height would take longer than all the rest. */
const MAX_SEARCHED = 1000;

/** Takes stacks somewhat higher than a picture that has the view's shape and no empty space. */
function* placeByArea(order: Branch[], options: DiagramOptions): Steps {
  const { view, nodeGap, layerGap } = options;
  let area = 0;
  for (const { node } of order)
    area += (sizeOf(node.extent).width + nodeGap) * (sizeOf(node.extent).height + layerGap);
  // Nested stacks leave more space empty than stacks of leaves do.
  const parents = order.filter(({ children }) => children.length > 0).length;
  const limit = (1.3 + 7 * (parents / order.length) ** 2) * Math.sqrt((area * view.height) / view.width);
  yield* place(order, { limit, family: ANY_FAMILY }, options);
}

/** Tries ever higher stacks, until the tree fits or it is its height that does not. */
function* bestStacking(
  order: Branch[],
  family: number,
  options: DiagramOptions,
): Steps<Stacking & { zoom: number }> {
  const { view } = options;
  let best = { limit: 0, family, zoom: 0 };
  for (let limit = 0; ; limit = limit * GROWTH || 2 * options.layerGap + 20) {
    const { width, height } = sizeOf(yield* place(order, { limit, family }, options));
    const zoom = Math.min(view.width / width, view.height / height);
    if (zoom > best.zoom * MIN_GAIN) best = { limit, family, zoom };
    // A stack that is higher than this would by itself need a smaller zoom than the best so far.
    if (!(zoom < GOOD_ZOOM && zoom < view.height / height && limit * best.zoom < view.height)) return best;
  }
}

/** Stacked branches hide the levels, so small families keep their rows unless the tree would be a thin strip. */
function* placeToFit(order: Branch[], options: DiagramOptions): Steps {
  const usual = yield* bestStacking(order, LARGE_FAMILY, options);
  const dense = usual.zoom < POOR_ZOOM ? yield* bestStacking(order, ANY_FAMILY, options) : usual;
  yield* place(order, dense.zoom > usual.zoom * DENSE_GAIN ? dense : usual, options);
}

/** Links that are no part of the tree get no route here. */
function* arrangeTree(diagram: LayeredGraph, options: DiagramOptions): Steps<Arrangement> {
  const { branches, order, sign } = treeOf(diagram);
  yield* (order.length > MAX_SEARCHED ? placeByArea : placeToFit)(order, options);
  const turn = (point: Point): Point => (sign > 0 ? point : { x: point.x, y: -point.y });
  const routes = new Map<number, LinkRoute>();
  const add = ({ index, reversed }: DiagramLink, { spline, label }: LinkRoute): unknown =>
    routes.set(index, {
      spline: (reversed ? spline.reverse() : spline).map(turn),
      label: label && turn(label),
    });
  yield* eachInSteps(order.slice(1), (branch) => {
    branch.x += branch.parent!.x;
    branch.y += branch.parent!.y + branch.parent!.drop + branch.parent!.node.extent.top;
    if (branch.link) add(branch.link, routeTo(branch, options));
  });
  for (const { link, points, label } of diagram.loops) {
    const moved = (point: Point): Point => around(branches[link.upper.node], point);
    add(link, {
      spline: splineThrough(points.map(moved), RADIUS[options.shape]),
      label: label && moved(label),
    });
  }
  return { centres: branches.map((branch) => turn(around(branch, { x: 0, y: 0 }))), boxes: [], routes };
}

function needsLayers({ groups, nodes }: LayeredGraph): boolean {
  return groups.length > 1 || nodes.some(({ givenLayer, ranked }) => ranked || !Number.isNaN(givenLayer));
}

/** Parts with groups or given layers take the layered engine. */
export function treeLayout(state: LayoutState, mode: StartMode): ReturnType<typeof assemble> {
  return assemble(state, mode, (diagram, options) =>
    (needsLayers(diagram) ? arrange : arrangeTree)(diagram, options),
  );
}

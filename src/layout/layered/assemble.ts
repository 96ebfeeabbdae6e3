/** Splits a graph into its connected parts, has each arranged, and packs them into one picture. */
import { centreOf, emptyBox, include, placeBox, union, type Box, type Point } from '../../geometry/box.js';
import { eachInSteps, type Steps } from '../../support/slices.js';
import { applyPins, withDragsPinned } from './pins.js';
import type { LayoutState } from '../common/layout-state.js';
import { packRoutes, type LinkRoute } from '../common/route-list.js';
import type { LayoutResult, StartMode } from '../types.js';
import type { Arrangement } from './arrange.js';
import { diagramsOf } from './components.js';
import type { LayeredGraph, DiagramOptions } from './graph.js';
import { mapBox, Orientation } from './orientation.js';
import { packBoxes } from './pack.js';

/** Pixels. */
const NODE_GAP = 24;
const LAYER_GAP = 50;

function boundsOf({ nodes, links, loops }: LayeredGraph, { centres, boxes, routes }: Arrangement): Box {
  let box = boxes.reduce(union, emptyBox());
  nodes.forEach(({ extent }, node) => (box = union(box, placeBox(extent, centres[node].x, centres[node].y))));
  for (const { index, label } of links.concat(loops.map(({ link }) => link))) {
    const route = routes.get(index);
    for (const { x, y } of route?.spline ?? []) include(box, x, y);
    for (const side of label && route?.label ? [-0.5, 0.5] : [])
      include(box, route!.label!.x + side * label!.width, route!.label!.y + side * label!.height);
  }
  return box;
}

/** How far to move the picture: `focus` nodes go to the origin, old nodes to where they were, or else its middle does. */
function offsetOf({ input, x, y }: LayoutState, nodes: number[], keepsOrder: boolean, whole: Box): Point {
  const focus = nodes.filter((node) => input.focus[node]);
  const old = keepsOrder && focus.length === 0 ? nodes.filter((node) => !Number.isNaN(input.x[node])) : [];
  const [dx, dy] = [
    [x, input.x],
    [y, input.y],
  ].map(([now, before]) =>
    old.length > 0
      ? Float64Array.from(old, (node) => before[node] - now[node]).sort()[old.length >> 1]
      : -focus.reduce((sum, node) => sum + now[node], 0) / focus.length,
  );
  return Number.isNaN(dx) ? { x: -centreOf(whole).x, y: -centreOf(whole).y } : { x: dx, y: dy };
}

export type Arrange = (diagram: LayeredGraph, options: DiagramOptions) => Steps<Arrangement>;

export function* assemble(
  state: LayoutState,
  mode: StartMode,
  arrangePart: Arrange,
): Steps<Pick<LayoutResult, 'boxes' | 'routes'>> {
  const input = withDragsPinned(state);
  const { x, y } = state;
  const turn = new Orientation(input.direction);
  const keepsOrder = mode !== 'fresh';
  const options: DiagramOptions = {
    nodeGap: input.nodeGap ?? NODE_GAP,
    layerGap: input.layerGap ?? LAYER_GAP,
    stretches: input.layerGap === undefined,
    shape: input.linkShape ?? 'smooth',
    view: turn.size(input.view),
    random: state.random,
  };
  const diagrams = yield* diagramsOf(input, turn, keepsOrder);
  const arrangements: Arrangement[] = [];
  const bounds: Box[] = [];
  for (const diagram of diagrams) {
    arrangements.push(yield* arrangePart(diagram, options));
    bounds.push(boundsOf(diagram, arrangements.at(-1)!));
  }
  yield;
  const shifts = packBoxes(bounds, 1.5 * Math.max(options.nodeGap, NODE_GAP), options.view);
  const whole = bounds.map((box, i) => placeBox(box, shifts[i].x, shifts[i].y)).reduce(union, emptyBox());

  let offset = { x: 0, y: 0 };
  const mapOf =
    (i: number) =>
    (point: Point): Point => {
      const turned = turn.toPicture({ x: point.x + shifts[i].x, y: point.y + shifts[i].y });
      return { x: turned.x + offset.x, y: turned.y + offset.y };
    };
  const placeNodes = (): void =>
    diagrams.forEach(({ nodes }, i) =>
      nodes.forEach(
        ({ index }, node) => ({ x: x[index], y: y[index] } = mapOf(i)(arrangements[i].centres[node])),
      ),
    );
  placeNodes();
  const leaves = diagrams.flatMap(({ nodes }) => nodes.map(({ index }) => index));
  offset = offsetOf({ ...state, input }, leaves, keepsOrder, mapBox(whole, turn.toPicture));
  placeNodes();

  const boxes: Box[] = [];
  const routes = Array<LinkRoute | undefined>(input.source.length).fill(undefined);
  const maps = Array<ReturnType<typeof mapOf>>(routes.length);
  for (const [i, { groups }] of diagrams.entries()) {
    const map = mapOf(i);
    groups.forEach(
      ({ index }, group) => index >= 0 && (boxes[index] = mapBox(arrangements[i].boxes[group], map)),
    );
    yield* eachInSteps([...arrangements[i].routes], ([link, { spline, label }]) => {
      routes[link] = { spline, label: label && map(label) };
      maps[link] = map;
    });
  }
  input.groups.forEach(
    ({ node }, group) => node >= 0 && ({ x: x[node], y: y[node] } = centreOf(boxes[group])),
  );
  const moved = yield* applyPins(state, boxes);
  input.source.forEach((source, link) => {
    if (moved.has(source) || moved.has(input.target[link])) routes[link] = undefined;
  });
  return { boxes, routes: yield* packRoutes(routes, (point, link) => maps[link](point)) };
}

/** Takes one diagram through all phases. */
import { emptyBox, type Box, type Point } from '../../geometry/box.js';
import { eachInSteps, type Steps } from '../../support/slices.js';
import type { LinkRoute } from '../common/route-list.js';
import { placeBands } from './bands.js';
import { placeAlongLayers } from './coordinates.js';
import type { LayeredGraph, DiagramOptions } from './graph.js';
import { buildLayers, Kind, type Layers } from './layers.js';
import { placeLinkEnds } from './link-ends.js';
import { orderLayers } from './ordering.js';
import { narrowPorts, placePorts } from './ports.js';
import { rankNodes } from './ranks.js';
import { RouteDrawer } from './routes.js';
import { assignTracks, type Channel } from './tracks.js';
import { wrapRows } from './wrap.js';

export interface Arrangement {
  /** For each of the diagram's nodes and groups. */
  centres: Point[];
  boxes: Box[];
  /** By each link's place in the input. One for which the layers have no clear way has none. */
  routes: Map<number, LinkRoute>;
}

const MAX_REARRANGED = 500;

/** Works on a copy, since it may be tried twice. */
function* orderedLayers(
  given: LayeredGraph,
  options: DiagramOptions,
  stacked: boolean,
): Steps<[Layers, Set<number>]> {
  const diagram = {
    ...given,
    nodes: given.nodes.map((node) => ({ ...node })),
    links: given.links.map((link) => ({ ...link, upper: { ...link.upper }, lower: { ...link.lower } })),
    loops: given.loops.map((loop) => ({ ...loop })),
  };
  yield;
  wrapRows(diagram, options);
  const ranks = yield* rankNodes(diagram, stacked);
  placePorts(diagram);
  const layers = yield* buildLayers(diagram, ranks);
  return [layers, yield* orderLayers(layers, options.random)];
}

/** A link that may leave by the left or the right takes the side that faces its other end, once that is known. */
export function* arrange(diagram: LayeredGraph, options: DiagramOptions): Steps<Arrangement> {
  const first = yield* arrangeOnce(diagram, options);
  const isOpen = diagram.links.length <= MAX_REARRANGED && narrowPorts(diagram, first.centres);
  return isOpen ? yield* arrangeOnce(diagram, options) : first;
}

function* arrangeOnce(given: LayeredGraph, options: DiagramOptions): Steps<Arrangement> {
  let [layers, trespassers] = yield* orderedLayers(given, options, false);
  // Groups side by side make the smaller picture, but may be in the way of links.
  if (trespassers.size > 0) {
    const stacked = yield* orderedLayers(given, options, true);
    if (stacked[1].size < trespassers.size) [layers, trespassers] = stacked;
  }
  const { diagram, kind, group, chains, order } = layers;
  const x = yield* placeAlongLayers(layers, options);
  const boxes = diagram.groups.map(emptyBox);
  kind.forEach((type, vertex) => {
    if (type >= Kind.Left) boxes[group[vertex]][type === Kind.Left ? 'left' : 'right'] = x[vertex];
  });
  const ends = yield* placeLinkEnds(
    layers,
    x,
    boxes.map(({ left }) => left),
    options,
  );
  const channels: Channel[] | undefined = options.shape === 'orthogonal' ? [] : undefined;
  for (let at = 0; channels && at < order.length; at++) {
    channels.push(assignTracks(layers, ends, at));
    yield;
  }
  const bands = yield* placeBands(layers, ends, channels, boxes, options);

  const drawer = new RouteDrawer({ layers, x, ends, bands, boxes, channels }, options.shape);
  for (let at = 0; at < order.length; at++) {
    drawer.leanLayer(at);
    if (order[at].length > 16) yield;
  }
  const routes = new Map(diagram.loops.map((loop) => [loop.link.index, drawer.loop(loop)]));
  const drawn = chains.filter(({ link }, chain) => link.index >= 0 && !trespassers.has(chain));
  yield* eachInSteps(drawn, (chain) => routes.set(chain.link.index, drawer.link(chain)));
  return { centres: diagram.nodes.map((_, node) => drawer.centreOf(node)), boxes, routes };
}

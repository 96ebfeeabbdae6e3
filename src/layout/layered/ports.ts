/** Chooses ports, and finds the way round a node for its loops and for links whose port faces the wrong way. */
import { boxAround, centredBox, grow, placeBox, union, type Box, type Point } from '../../geometry/box.js';
import { distance } from '../../geometry/vector.js';
import { groupBy } from '../../support/group-by.js';
import type { Port } from '../types.js';
import type { LayeredGraph, DiagramNode, LinkEnd, Loop } from './graph.js';

/** Pixels from a body to the first link that goes round it, and from one to the next. */
const FIRST_LANE = 18;
const LANE = 9;
const LABEL_GAP = 4;

/** The rings around one node that links have taken, on its left and on its right. */
class Lanes {
  private readonly used = [FIRST_LANE - LANE, FIRST_LANE - LANE];

  constructor(private readonly node: DiagramNode) {}

  /** The next ring on a side, with `room` kept free outside it. */
  take(side: number, room = 0): Box {
    const away = this.used[Number(side > 0)] + LANE;
    this.used[Number(side > 0)] = away + room;
    return grow(centredBox(2 * this.node.halfWidth, 2 * this.node.halfHeight), away);
  }
}

/** 1 for a port on the bottom, -1 on the top, and 0 on a side. */
function facing({ normal }: Port): number {
  return Math.abs(normal.y) >= Math.abs(normal.x) ? Math.sign(normal.y) : 0;
}

function sideOf(port: Port): number {
  return Math.sign(facing(port) ? port.x : port.normal.x) || 1;
}

/** The port that best faces up (-1) or down (1), and of those the most central. */
function choose(ports: Port[], way: number): Port {
  const score = (port: Port): number => 1e4 * facing(port) * way - Math.hypot(port.x, port.y);
  return ports.reduce((best, port) => (score(port) > score(best) ? port : best));
}

/** From a port out to a ring, and along that to its left or right side. */
function toRing(port: Port, ring: Box, side: number): Point[] {
  const x = side > 0 ? ring.right : ring.left;
  const way = facing(port) || (sideOf(port) === side ? 0 : Math.sign(port.y) || -1);
  if (!way) return [port, { x, y: port.y }];
  const y = way > 0 ? ring.bottom : ring.top;
  const out = facing(port) ? port.x : ring.left + ring.right - x;
  return [port, ...(facing(port) ? [] : [{ x: out, y: port.y }]), { x: out, y }, { x, y }];
}

/** Returns the middle of its outer side. */
function placeLoop(node: DiagramNode, loop: Loop, lanes: Lanes, nth: number, count: number): Point {
  const { upper, lower } = loop.link;
  const given = [upper.ports, lower.ports].find((ports) => ports?.length === 1);
  const side = given ? sideOf(given[0]) : node.hasLabel ? -1 : 1;
  const spread = node.halfHeight * (node.round ? 0.7 : 0.5) * ((nth + 1) / count) ** 0.7;
  const free = (way: number): Port => ({
    x: side * node.halfWidth,
    y: way * spread,
    normal: { x: side, y: 0 },
  });
  /** Of the ports but `taken`, the one nearest to where a free end would be. */
  const near = (ports: Port[] | undefined, way: number, taken?: Port): Port => {
    const away = (port: Port): number => distance(port, free(way)) + (port === taken ? 1e6 : 0);
    return ports?.reduce((best, port) => (away(port) < away(best) ? port : best)) ?? free(way);
  };
  const start = near(upper.ports, -1, given?.[0]);
  const end = near(lower.ports, 1, start);
  const ring = lanes.take(side, start === end ? 2 * LANE : 0);
  const [out, back] = [toRing(start, ring, side), toRing(end, ring, side)];
  const [a, b] = [out.at(-1)!, back.at(-1)!];
  // Between two uses of one port there is nothing to go along, so the loop goes round a small square.
  const [x, y] = [a.x + 2 * side * LANE, a.y - 2 * LANE];
  const square =
    start === end
      ? [
          { x, y: a.y },
          { x, y },
          { x: a.x, y },
        ]
      : [];
  loop.points = [...out, ...square, ...back.toReversed()];
  node.extent = union(node.extent, boxAround(loop.points));
  return { x: a.x, y: (a.y + b.y) / 2 };
}

/** Outside all that goes round the node on that side. */
function placeLabel(node: DiagramNode, loop: Loop, beside: Point): void {
  const { width, height } = loop.link.label!;
  const reach = LABEL_GAP + width / 2;
  loop.label = { x: beside.x > 0 ? node.extent.right + reach : node.extent.left - reach, y: beside.y };
  node.extent = union(node.extent, placeBox(centredBox(width, height), loop.label.x, loop.label.y));
}

/** Gives each link end that has ports its `lead`, and each loop its points. Nodes grow to hold both. */
export function placePorts({ nodes, links, loops }: LayeredGraph): void {
  const lanes = new Map<number, Lanes>();
  const lanesOf = (node: number): Lanes =>
    lanes.get(node) ?? lanes.set(node, new Lanes(nodes[node])).get(node)!;
  const turning: { end: LinkEnd; port: Port; way: number }[] = [];
  for (const { upper, lower, flat } of links) {
    for (const end of [upper, lower]) {
      if (!end.ports) continue;
      const way = end === upper || flat ? 1 : -1;
      const port = choose(end.ports, way);
      if (facing(port) === way) end.lead = [port];
      else turning.push({ end, port, way });
    }
  }
  // The shorter way gets the inner lane, so that none crosses another.
  const length = ({ port, way }: (typeof turning)[number]): number =>
    (facing(port) ? 1e6 - Math.abs(port.x) : 0) - port.y * way;
  turning.sort((a, b) => length(a) - length(b));
  for (const same of groupBy(
    turning,
    ({ end, port, way }) => `${end.node} ${port.x} ${port.y} ${way}`,
  ).values()) {
    const [
      {
        end: { node },
        port,
      },
    ] = same;
    const lead = toRing(port, lanesOf(node).take(sideOf(port)), sideOf(port));
    nodes[node].extent = union(nodes[node].extent, boxAround(lead));
    for (const { end } of same) end.lead = lead;
  }
  for (const [node, own] of groupBy(loops, ({ link }) => link.upper.node)) {
    const middles = own.map((loop, nth) => placeLoop(nodes[node], loop, lanesOf(node), nth, own.length));
    own.forEach((loop, nth) => loop.link.label && placeLabel(nodes[node], loop, middles[nth]));
  }
}

/** Leaves each end that has only the two sides to choose from with the nearer. Returns whether there was any. */
export function narrowPorts({ links, nodes }: LayeredGraph, centres: Point[]): boolean {
  const open = links
    .flatMap(({ upper, lower }) => [
      [upper, lower],
      [lower, upper],
    ])
    .filter(([{ ports }, other]) => ports && other.node >= 0 && ports.length > 1 && !ports.some(facing));
  for (const [end, other] of open) {
    const way = centres[other.node].x - centres[end.node].x;
    // Nodes above each other are joined on one side.
    const side = Math.abs(way) > nodes[end.node].halfWidth ? Math.sign(way) : 1;
    const near = end.ports!.filter((port) => sideOf(port) === side);
    if (near.length > 0) end.ports = near;
  }
  return open.length > 0;
}

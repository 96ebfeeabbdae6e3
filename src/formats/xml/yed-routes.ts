/** The bends of yEd's edges and the places of their labels, as the routes of a stored layout. */
import type { Fields, StoredLayout } from '../../model/data.js';
import { attributesOf, childrenNamed, type Xml } from './document.js';

type Point = [x: number, y: number];

/** What an edge's graphics say of its way. */
export interface Way {
  /** The name of the element, such as `PolyLineEdge`. */
  kind: string;
  /** From the centres of the two nodes. */
  offsets: [Point, Point];
  bends: Point[];
  /** The label's centre, from where the edge leaves its source. */
  label?: Point;
}

const mix = (a: Point, b: Point, share: number): Point => [
  a[0] + (b[0] - a[0]) * share,
  a[1] + (b[1] - a[1]) * share,
];
const plus = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]];
const line = (from: Point, to: Point): Point[] => [mix(from, to, 1 / 3), mix(from, to, 2 / 3), to];

/** `parts` are all the elements of the graphics. */
export function wayOf(parts: Xml, label: Xml | undefined): Way {
  const { sx = 0, sy = 0, tx = 0, ty = 0 } = attributesOf(parts, 'Path');
  const { x, y, width, height } = label?.attributes ?? {};
  const centre: Point = [Number(x) + Number(width) / 2, Number(y) + Number(height) / 2];
  const bends = [
    ...childrenNamed(
      parts.children.find(({ name }) => name === 'Path'),
      'Point',
    ).map(({ attributes }) => [attributes.x, attributes.y]),
    ...childrenNamed(parts, 'Bend').map(({ attributes }) => attributes.Location?.split(',') ?? []),
  ];
  return {
    kind: parts.children[0]?.name ?? '',
    offsets: [
      [Number(sx), Number(sy)],
      [Number(tx), Number(ty)],
    ],
    bends: bends.map(([left, top]) => [Number(left), Number(top)]),
    label: centre.every(Number.isFinite) ? centre : undefined,
  };
}

/** Where the line from a port to `next` leaves the node's box. */
function exitOf(node: Fields, offset: Point, next: Point): Point {
  const port = plus([Number(node.x), Number(node.y)], offset);
  const shares = [node.width, node.height].map((size, axis) => {
    const half = size === undefined ? Number(node.radius) : Number(size) / 2;
    const way = next[axis] - port[axis];
    return way === 0 ? Infinity : (Math.sign(way) * half - offset[axis]) / way;
  });
  const share = Math.min(...shares);
  return share > 0 && share < 1 ? mix(port, next, share) : port;
}

/** A start, and three points for each cubic segment. */
function curveOf(points: Point[], kind: string): Point[] {
  const last = points.length - 1;
  const segments = points.slice(1).map((to, index): Point[] => {
    const from = points[index];
    if (/^(Spline|Arc)/.test(kind)) {
      // These pass through their bends.
      const [before, after] = [points[Math.max(0, index - 1)], points[Math.min(last, index + 2)]];
      return [
        plus(from, mix([0, 0], [to[0] - before[0], to[1] - before[1]], 1 / 6)),
        plus(to, mix([0, 0], [from[0] - after[0], from[1] - after[1]], 1 / 6)),
        to,
      ];
    }
    if (!/^(QuadCurve|Bezier)/.test(kind) || last < 2) return line(from, to);
    if (index + 1 === last) return [];
    // These are only drawn towards them.
    const start = index === 0 ? from : mix(from, to, 0.5);
    const end = index + 2 === last ? points[last] : mix(to, points[index + 2], 0.5);
    return [mix(start, to, 2 / 3), mix(end, to, 2 / 3), end];
  });
  return [points[0], ...segments.flat()];
}

/** Undefined where no edge has a bend or a placed label. */
export function layoutOf(nodes: Fields[], ways: Map<Fields, Way>): StoredLayout | undefined {
  if (![...ways.values()].some(({ bends, label }) => bends.length > 0 || label)) return undefined;
  // Positions that have been scaled no longer fit the bends.
  const byId = new Map(nodes.filter((node) => node.x_ === undefined).map((node) => [node.id, node]));
  const rounded = (points: Point[]): number[] =>
    points.flat().map((value) => Math.round(value * 100) / 100 + 0);
  const routes = [...ways].flatMap(([link, { kind, offsets, bends, label }]) => {
    const [source, target] = [byId.get(link.source), byId.get(link.target)];
    if (!source || !target || link.id === undefined || (source === target && bends.length === 0)) return [];
    const [from, to] = [source, target].map(({ x, y }, end) => plus([Number(x), Number(y)], offsets[end]));
    const [start, end] = [
      exitOf(source, offsets[0], bends[0] ?? to),
      exitOf(target, offsets[1], bends.at(-1) ?? from),
    ];
    const points = rounded(curveOf([start, ...bends, end], kind));
    return points.every(Number.isFinite)
      ? { id: String(link.id), points, ...(label && { label: rounded([plus(start, label)]) }) }
      : [];
  });
  // In a diagram, labels shrink with the picture, and so keep the room that the author gave them.
  const diagram = routes.some(({ label }) => label);
  return routes.length > 0 ? { name: 'force', ...(diagram && { diagram }), routes } : undefined;
}

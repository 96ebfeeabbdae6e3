/** Places the vertices along their layers, so that links are short and long ones straight. */
import { equal } from '../../support/plain.js';
import { eachInSteps, type Steps } from '../../support/slices.js';
import { bucket, bucketSize } from './buckets.js';
import { centre, isFork, middleOf } from './centring.js';
import type { DiagramOptions } from './graph.js';
import { Kind, type Layers } from './layers.js';
import { Constraints, solve } from './network-simplex.js';
import { easeSteepLinks } from './slopes.js';
import { separation, titleEnd } from './spacing.js';

/** What a pixel of slant costs, by how many of a segment's vertices are no nodes, and what a pixel of a group does. */
const SLANT = [4, 8, 32];
const GROUP_WIDTH = 3;
/** Past each of these slants a pixel costs more, so that a node lies between far neighbours and not beside one. */
const FAR = [120, 360];
const COLUMN = 64;
const CENTRING_ROUNDS = 12;
/** From this many vertices on, a run of bends that crosses no other is held straight, which leaves less to solve. */
const MANY_VERTICES = 2500;

/** Links within a layer run straight across where their ends are neighbours, and then need no room to turn in. */
function markAcross({ chains, position, extent, lower, order, layer }: Layers): Map<number, number> {
  const room = new Map<number, number>();
  for (const chain of chains) {
    const { flat, upper: a, lower: b, label } = chain.link;
    const left = position[a.node] < position[b.node] ? a.node : b.node;
    if (!flat || a.lead || b.lead || Math.abs(position[a.node] - position[b.node]) !== 1 || room.has(left))
      continue;
    const [own, next] = [left, order[layer[left]][position[left] + 1]].map((node) => extent[node]);
    // A label or a loop may be in the way.
    if (own.right !== -own.left || next.right !== -next.left) continue;
    chain.across = true;
    room.set(left, (label?.width ?? 0) + 40);
    extent[lower[chain.first + chain.count - 1]] = { left: 0, top: 0, right: 0, bottom: 0 };
  }
  return room;
}

/** Numbers the vertices so that those that move as one share a number: each side of a group, and straight runs. */
function* variablesOf({ order, kind, below, lower, position }: Layers): Steps<Int32Array> {
  const variable = new Int32Array(kind.length).fill(-1);
  const joins = (type: Kind): boolean =>
    type >= Kind.Left || (type === Kind.Bend && kind.length > MANY_VERTICES);
  let count = 0;
  yield* eachInSteps(order, (row) => {
    const runs: [number, number][] = [];
    for (const vertex of row) {
      if (variable[vertex] < 0) variable[vertex] = count++;
      const next =
        joins(kind[vertex]) && bucketSize(below, vertex) > 0 ? lower[below.items[below.starts[vertex]]] : -1;
      if (next >= 0 && kind[next] === kind[vertex]) runs.push([vertex, next]);
    }
    const leastAfter = runs.map(([, next]) => position[next]);
    for (let i = runs.length - 2; i >= 0; i--) leastAfter[i] = Math.min(leastAfter[i], leastAfter[i + 1]);
    let mostBefore = -1;
    runs.forEach(([vertex, next], i) => {
      const isClear = position[next] > mostBefore && position[next] === leastAfter[i];
      if (isClear || kind[vertex] >= Kind.Left) variable[next] = variable[vertex];
      mostBefore = Math.max(mostBefore, position[next]);
    });
  });
  return variable;
}

/** What a pixel of each segment's slant costs. */
function slantWeights(
  { order, kind, layer, upper, lower, above, below, chains, chainOf }: Layers,
  isTree: boolean,
): (segment: number) => number {
  // In a tree each subtree keeps its shape, and the links above it give way.
  const growth = 2 ** Math.min(3, 36 / order.length);
  return (segment) => {
    const [a, b] = [upper[segment], lower[segment]];
    if (isTree) return Math.round(growth ** layer[b]);
    if (chains[chainOf[segment]].link.index < 0) return COLUMN;
    const slant = SLANT[Number(kind[a] !== Kind.Node) + Number(kind[b] !== Kind.Node)];
    // A link runs straight where it is the only one, and fans out at the end that has more.
    const isOnly = slant < SLANT[2] && bucketSize(below, a) + bucketSize(above, b) === 2;
    return Math.ceil((slant + (isOnly ? SLANT[0] + 1 : 0)) * (chains[chainOf[segment]].link.weight ?? 1));
  };
}

export function* placeAlongLayers(layers: Layers, options: DiagramOptions): Steps<Float64Array> {
  const { order, kind, group, upper, lower, below, chainOf, chains, diagram } = layers;
  const across = markAcross(layers);
  const gapAfter = (left: number, right: number): number =>
    separation(layers, options, left, right, across.get(left));
  const variable = yield* variablesOf(layers);
  const solution = new Float64Array(variable.reduce((most, each) => Math.max(most, each + 1), 0));
  const constraints = new Constraints();
  const [lefts, rights] = [0, 0].map(() => new Int32Array(diagram.groups.length));
  const lastRight = new Int32Array(solution.length).fill(-1);
  const lastGap = new Float64Array(solution.length);
  for (const row of order) {
    const starts = [0];
    for (let i = 1; i < row.length; i++) {
      const [left, right, gap] = [variable[row[i - 1]], variable[row[i]], gapAfter(row[i - 1], row[i])];
      starts.push(starts[i - 1] + gap);
      if (lastRight[left] === right && lastGap[left] >= gap) continue;
      constraints.atLeast(left, right, (lastGap[left] = gap));
      lastRight[left] = right;
    }
    row.forEach((vertex, i) => {
      solution[variable[vertex]] = starts[i] - Math.round(starts[row.length - 1] / 2);
      if (kind[vertex] >= Kind.Left) (kind[vertex] === Kind.Left ? lefts : rights)[group[vertex]] = vertex;
    });
    if (row.length > 16) yield;
  }
  diagram.groups.forEach(({ minSize }, id) => {
    if (id > 0) constraints.atLeast(variable[lefts[id]], variable[rights[id]], minSize.width, GROUP_WIDTH);
  });
  const titles: [left: number, vertex: number, length: number][] = [];
  const isTree =
    diagram.groups.length === 1 &&
    diagram.links.every(({ weight }) => weight === undefined) &&
    kind.every((_, vertex) => bucketSize(layers.above, vertex) <= 1);
  const weightOf = slantWeights(layers, isTree);
  const arcOf = new Int32Array(upper.length);
  for (let segment = 0; segment < upper.length; segment++) {
    if (segment % 1024 === 0) yield;
    const chain = chains[chainOf[segment]];
    if (!chain || chain.across) continue;
    const [a, b] = [upper[segment], lower[segment]];
    const weight = weightOf(segment);
    arcOf[segment] = constraints.from.length;
    constraints.add(
      variable[a],
      variable[b],
      layers.upperOffset[segment] - layers.lowerOffset[segment],
      weight,
      weight,
    );
    for (const far of kind.length < MANY_VERTICES && !isTree ? FAR : []) {
      constraints.add(variable[a], variable[b], far, 0, SLANT[0] / 2);
      constraints.add(variable[b], variable[a], far, 0, SLANT[0] / 2);
    }
    for (const [vertex, offset, isTop] of diagram.groups.length > 1
      ? ([
          [a, layers.upperOffset[segment], false],
          [b, layers.lowerOffset[segment], true],
        ] as const)
      : [])
      titleEnd(layers, vertex, isTop, (id, width) =>
        titles.push([lefts[id], vertex, Math.ceil(width - offset)]),
      );
  }
  for (const [left, vertex, length] of titles) constraints.atLeast(variable[left], variable[vertex], length);
  yield* solve(constraints, solution);
  // Each parent then asks for its children to lie evenly on both sides of it, which may push its neighbours aside.
  const forks = [...diagram.nodes.keys()].filter((node) => isFork(layers, node));
  const rounds = solution.length < MANY_VERTICES / 2 ? CENTRING_ROUNDS : 1;
  for (let round = 0; round < rounds; round++) {
    let isCentred = true;
    const before = constraints.length.slice();
    for (const node of forks) {
      const arcs = Array.from(bucket(below, node), (segment) => arcOf[segment]);
      const xs = arcs.map((arc) => solution[constraints.to[arc]]);
      const middle = Math.round(middleOf(xs, layers.extent[node].right / 4));
      arcs.forEach((arc, i) => (constraints.length[arc] = xs[i] - middle));
      isCentred &&= Math.abs(middle - solution[variable[node]]) <= 1;
    }
    if (isCentred || equal(before, constraints.length)) break;
    yield* solve(constraints, solution);
  }

  const x = Float64Array.from(variable, (each) => solution[each]);
  const least = new Float64Array(x.length).fill(-Infinity);
  for (const [left, vertex, length] of titles) least[vertex] = Math.max(least[vertex], x[left] + length);
  const sidesOf = (vertex: number): number[] => [lefts[group[vertex]], rights[group[vertex]]];
  yield* centre(layers, x, { gapAfter, least, sidesOf });
  if (options.shape !== 'orthogonal') yield* easeSteepLinks(layers, x, least, options);
  return x;
}

/** One layout's state: the positions and pins as they change, and what is derived from the input once. */
import type { Report } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import { DefaultParams } from './default-params.js';
import type { Random } from '../d3-forces/define.js';
import { findAxisLocks } from './axis-locks.js';
import { Adjacency } from '../../analysis/adjacency.js';
import type { Force, ForceSpec, LayoutInput, Positions } from '../types.js';
import { Bounds } from './bounds.js';

/** The caller's own forces by name. Null removes a built-in one. */
export type CustomForces = ReadonlyMap<string, Force | null>;

/** A caller's force of one of these names is taken to act between nodes, and not to place them. */
const MUTUAL = ['link', 'charge', 'collide', 'cluster'];

export interface LayoutState extends Positions {
  input: LayoutInput;
  report: Report;
  random: Random;
  /** The input's forces, less those that the caller's replace. */
  forces: ForceSpec[];
  custom: CustomForces;
  /** NaN where a node is free. */
  fx: Float64Array;
  fy: Float64Array;
  links: Adjacency;
  /** The links, and ties that hold each cluster together, and all pinned nodes. */
  groupingLinks: Adjacency;
  /** The components of `ties`. */
  components: number[][];
  /** Whether no force prefers a direction, so that the picture may be turned. */
  isIsotropic: boolean;
  /** Whether parts are laid out each by itself and then packed. Otherwise they share one space. */
  isPacked: boolean;
  /** Nodes push each other only within their group. */
  group: Int32Array;
  axisLocks: Uint8Array;
  bounds: Bounds;
  defaults: DefaultParams;
  /** From 0 to 1, and undefined until every node has a position. */
  progress?: number;
}

export function isPinned({ fx, fy }: Pick<LayoutState, 'fx' | 'fy'>, node: number): boolean {
  return !Number.isNaN(fx[node]) || !Number.isNaN(fy[node]);
}

export function isPlaced({ x, y }: Positions, node: number): boolean {
  return !Number.isNaN(x[node] + y[node]);
}

export function allNodes({ count }: LayoutInput): number[] {
  return Array.from({ length: count }, (_, i) => i);
}

function seededRandom(seed: number): Random {
  let state = [...String(seed)].reduce((hash, digit) => Math.imul(hash, 31) + digit.charCodeAt(0), 0);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** Ties each cluster's members to the best linked of them, and then joins the parts that hold a pin. */
function* tie(
  input: LayoutInput,
  links: Adjacency,
): Steps<{ groupingLinks: Adjacency; components: number[][] }> {
  const from: number[] = [];
  const to: number[] = [];
  const build = (): Adjacency =>
    new Adjacency(input.count, [...input.source, ...from], [...input.target, ...to]);
  const hubs: number[] = [];
  input.cluster.forEach((cluster, node) => {
    if (cluster >= 0 && !(links.degree(node) <= links.degree(hubs[cluster]))) hubs[cluster] = node;
  });
  input.cluster.forEach((cluster, node) => {
    if (cluster < 0) return;
    from.push(node);
    to.push(hubs[cluster]);
  });
  let groupingLinks = from.length > 0 ? build() : links;
  const components = yield* groupingLinks.components();
  const pins = components.flatMap(
    (part) => part.find((node) => input.focus[node] || isPinned(input, node)) ?? [],
  );
  if (pins.length < 2) return { groupingLinks, components };
  for (const pin of pins) {
    from.push(pin);
    to.push(pins[0]);
  }
  groupingLinks = build();
  return { groupingLinks, components: yield* groupingLinks.components() };
}

export function* createState(input: LayoutInput, custom: CustomForces, report: Report): Steps<LayoutState> {
  const forces = input.forces.filter(({ type }) => !custom.has(type));
  const customNames = [...custom.keys()].filter((name) => custom.get(name));
  const isIsotropic =
    !input.bounded &&
    customNames.every((name) => MUTUAL.includes(name)) &&
    !forces.some(({ places }) => places);
  const isPacked =
    isIsotropic && !forces.some(({ type, values }) => type === 'gravity' && 'strength' in values);
  const links = new Adjacency(input.count, input.source, input.target);
  const { groupingLinks, components } = yield* tie(input, links);
  const group = new Int32Array(input.count);
  if (isPacked) components.forEach((part, i) => part.forEach((node) => (group[node] = i)));
  yield;
  const axisLocks = findAxisLocks(input.count, forces, customNames);
  return {
    input,
    report,
    random: seededRandom(input.seed),
    forces,
    custom,
    x: input.x.slice(),
    y: input.y.slice(),
    fx: input.fx.slice(),
    fy: input.fy.slice(),
    links,
    groupingLinks,
    components,
    isIsotropic,
    isPacked,
    group,
    axisLocks,
    bounds: new Bounds(input, forces),
    defaults: new DefaultParams(
      input,
      links,
      axisLocks,
      isPacked,
      forces.find(({ onLinks }) => onLinks),
    ),
  };
}

/** Moves pinned nodes to their pins, and all nodes inside their bounds. */
export function constrain({ x, y, fx, fy, bounds }: LayoutState): void {
  for (let i = 0; i < x.length; i++) {
    x[i] = bounds.clamp(0, i, Number.isNaN(fx[i]) ? x[i] : fx[i]);
    y[i] = bounds.clamp(1, i, Number.isNaN(fy[i]) ? y[i] : fy[i]);
  }
}

/** One layout's state: the positions and pins as they change, and what is derived from the input once. */
import type { Report } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import { Defaults } from './default-params.js';
import { forceType } from '../force/tags/registry.js';
import type { Random } from '../d3-forces/define.js';
import { findSteering } from '../force/axis-locks.js';
import { Adjacency } from '../../analysis/adjacency.js';
import type { Force, ForceSpec, LayoutInput, Positions } from '../types.js';
import { Walls } from './bounds.js';

/** The caller's own forces by name. Null removes a built-in one. */
export type CustomForces = ReadonlyMap<string, Force | null>;

/** A caller's force of one of these names is taken to act between nodes, and not to place them. */
const MUTUAL = ['link', 'charge', 'collide', 'cluster'];

export interface World extends Positions {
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
  ties: Adjacency;
  /** The components of `ties`. */
  parts: number[][];
  /** Whether no force prefers a direction, so that the picture may be turned. */
  isIsotropic: boolean;
  /** Whether parts are laid out each by itself and then packed. Otherwise they share one space. */
  isPacked: boolean;
  /** Nodes push each other only within their group. */
  group: Int32Array;
  steering: Uint8Array;
  walls: Walls;
  defaults: Defaults;
  /** From 0 to 1, and undefined until every node has a position. */
  progress?: number;
}

export function isPinned({ fx, fy }: Pick<World, 'fx' | 'fy'>, node: number): boolean {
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
function* tie(input: LayoutInput, links: Adjacency): Steps<{ ties: Adjacency; parts: number[][] }> {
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
  let ties = from.length > 0 ? build() : links;
  const parts = yield* ties.components();
  const pins = parts.flatMap((part) => part.find((node) => input.focus[node] || isPinned(input, node)) ?? []);
  if (pins.length < 2) return { ties, parts };
  for (const pin of pins) {
    from.push(pin);
    to.push(pins[0]);
  }
  ties = build();
  return { ties, parts: yield* ties.components() };
}

export function* createWorld(input: LayoutInput, custom: CustomForces, report: Report): Steps<World> {
  const forces = input.forces.filter(({ type }) => !custom.has(type));
  const customNames = [...custom.keys()].filter((name) => custom.get(name));
  const isIsotropic =
    !input.bounded &&
    customNames.every((name) => MUTUAL.includes(name)) &&
    !forces.some(({ type }) => forceType(type).places);
  const isPacked =
    isIsotropic && !forces.some(({ type, values }) => type === 'gravity' && 'strength' in values);
  const links = new Adjacency(input.count, input.source, input.target);
  const { ties, parts } = yield* tie(input, links);
  const group = new Int32Array(input.count);
  if (isPacked) parts.forEach((part, i) => part.forEach((node) => (group[node] = i)));
  yield;
  const steering = findSteering(input.count, forces, customNames);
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
    ties,
    parts,
    isIsotropic,
    isPacked,
    group,
    steering,
    walls: new Walls(input, forces),
    defaults: new Defaults(
      input,
      links,
      steering,
      isPacked,
      forces.find(({ type }) => forceType(type).onLinks),
    ),
  };
}

/** Moves pinned nodes to their pins, and all nodes inside their walls. */
export function constrain({ x, y, fx, fy, walls }: World): void {
  for (let i = 0; i < x.length; i++) {
    x[i] = walls.clamp(0, i, Number.isNaN(fx[i]) ? x[i] : fx[i]);
    y[i] = walls.clamp(1, i, Number.isNaN(fy[i]) ? y[i] : fy[i]);
  }
}

/** A graph as the measures see it: numbered nodes, and links with a weight that go one way or both. */
import { nameOf } from '../model/accessor.js';
import type { Graph, GraphLink } from '../model/graph.js';
import { valueNamed } from '../model/variables.js';
import { copyFields } from '../support/plain.js';
import { eachInSteps, isBreak, type Steps } from '../support/slices.js';
import { argument, isUnset, TEXT, type Kind } from '../support/value-checks.js';

export interface Network {
  count: number;
  source: Int32Array;
  target: Int32Array;
  weight: Float64Array;
  /** 1 for a link that leads only from its source to its target. */
  oneWay: Uint8Array;
}

/** The steps that can be taken. Those from node i are at `first[i]` up to `first[i + 1]`. */
export interface Arcs {
  first: Int32Array;
  to: Int32Array;
  weight: Float64Array;
  link: Int32Array;
}

/** A link with one arrowhead leads that way, and any other both ways. `directed` is for those that do not say. */
export function* networkOf(
  { nodes, links }: Graph,
  directed: boolean,
  weightOf: (link: GraphLink) => number,
): Steps<Network> {
  const { length } = links;
  const [source, target] = [new Int32Array(length), new Int32Array(length)];
  const [weight, oneWay] = [new Float64Array(length), new Uint8Array(length)];
  yield* eachInSteps(links, (link) => {
    const { index, arrows = directed ? 'head' : 'none' } = link;
    source[index] = (arrows === 'tail' ? link.target : link.source).index;
    target[index] = (arrows === 'tail' ? link.source : link.target).index;
    weight[index] = weightOf(link);
    oneWay[index] = +(arrows === 'head' || arrows === 'tail');
  });
  return { count: nodes.length, source, target, weight, oneWay };
}

/** A field of the links, a function of a link, or whether to go by the field `weight`. */
export type Weight<Link> = string | boolean | ((link: Link) => number | null | undefined);

/** Reads the weights that a `weight` option means, and throws on one that is not of the kind. A missing one is 1. */
export function checkedWeights(weight: unknown, kind: Kind<number>): (link: GraphLink) => number {
  if (!weight) return () => 1;
  const field = weight === true ? 'weight' : weight;
  const name = typeof field === 'function' ? '' : argument(field, 'weight', TEXT);
  return (link) => {
    const value = typeof field === 'function' ? field(copyFields(link.data)) : valueNamed(link, name);
    return isUnset(value) ? 1 : (kind.read(value) ?? argument(value, `The weight of ${nameOf(link)}`, kind));
  };
}

/** Links whose weight is under `least` are left out. With `bothWays`, direction is ignored. */
export function* arcsOf(network: Network, bothWays = false, least = Number.MIN_VALUE): Steps<Arcs> {
  const { count, source, target, weight, oneWay } = network;
  const hasWayBack = (i: number): boolean => (bothWays || !oneWay[i]) && source[i] !== target[i];
  const first = new Int32Array(count + 1);
  for (let i = 0; i < source.length; i++) {
    if (weight[i] < least) continue;
    first[source[i]]++;
    if (hasWayBack(i)) first[target[i]]++;
  }
  for (let i = 0; i < count; i++) first[i + 1] += first[i];
  const size = first[count];
  const arcs = {
    first,
    to: new Int32Array(size),
    weight: new Float64Array(size),
    link: new Int32Array(size),
  };
  const add = (from: number, to: number, link: number): void => {
    const k = --first[from];
    arcs.to[k] = to;
    arcs.weight[k] = weight[link];
    arcs.link[k] = link;
  };
  for (let i = source.length - 1; i >= 0; i--) {
    if (isBreak(i)) yield;
    if (weight[i] < least) continue;
    add(source[i], target[i], i);
    if (hasWayBack(i)) add(target[i], source[i], i);
  }
  return arcs;
}

/** The numbers below `count`, in their order. */
export function upTo(count: number): Int32Array {
  const numbers = new Int32Array(count);
  for (let i = 0; i < count; i++) numbers[i] = i;
  return numbers;
}

/** The same in an order that only the seed decides. */
export function shuffled(count: number, seed: number): Int32Array {
  const order = new Int32Array(count);
  for (let i = 0, state = Math.imul(seed, 0x9e3779b1); i < count; i++) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    const j = Math.floor((state / 2 ** 32) * (i + 1));
    order[i] = order[j];
    order[j] = i;
  }
  return order;
}

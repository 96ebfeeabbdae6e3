/** Gives each node its layer, so that links point down and are short (Gansner, Koutsofios, North and Vo 1993). */
import { eachInSteps, type Steps } from '../../support/slices.js';
import { bucket, bucketsOf } from './buckets.js';
import { acyclicOrder } from './cycles.js';
import { commonGroup, reverse, type LayeredGraph, type DiagramLink, type LinkEnd } from './graph.js';
import { Constraints, solve } from './network-simplex.js';
import { sharedLayers } from './shared-layers.js';

/** What one more layer costs: in a link, in a group, above a node that nothing else holds in its group, and above any node. */
const WEIGHT = { link: 1024, group: 512, loose: 128, depth: 1 };
/** Nodes that may be visited in all to see whether groups can be put above each other. */
const MAX_SEARCH = 5_000_000;

/** The constraints, with a way to add one only if it agrees with the rest. */
class Precedence {
  readonly constraints = new Constraints();
  private readonly below: number[][];
  private work = 0;

  constructor(count: number) {
    this.below = Array.from({ length: count }, () => []);
  }

  add(upper: number, lower: number, length: number, weight: number): void {
    this.constraints.atLeast(upper, lower, length, weight);
    this.below[upper].push(lower);
  }

  /** A node, and all that must be below it (1) or above it (-1). */
  reached(start: number, way: number): Set<number> {
    const { from, to } = this.constraints;
    const onward = bucketsOf(this.below.length, way > 0 ? from : to);
    const found = new Set([start]);
    for (const node of found) for (const arc of bucket(onward, node)) found.add((way > 0 ? to : from)[arc]);
    return found;
  }

  tryAdd(upper: number, lower: number, weight: number, length = 1): boolean {
    const reached = new Set([lower]);
    for (const node of reached) {
      if (node === upper || ++this.work > MAX_SEARCH) return false;
      for (const next of this.below[node]) reached.add(next);
    }
    this.add(upper, lower, length, weight);
    return true;
  }
}

/**
 * Turns the links that must point up, and leaves out those to a group that can be neither above nor below their other
 * end. With `stacked`, linked groups are put above each other where they can be.
 */
export function* rankNodes(diagram: LayeredGraph, stacked: boolean): Steps<Int32Array> {
  const { nodes, groups } = diagram;
  // Nodes that share a layer share a variable. Each group has two more, for its first and last layer.
  const { variable, count, chain, rises, sinks } = sharedLayers(diagram);
  const top = (group: number): number => count + 2 * group;
  const first = ({ node, group }: LinkEnd): number => (node < 0 ? top(group) : variable[node]);
  const last = ({ node, group }: LinkEnd): number => (node < 0 ? top(group) + 1 : variable[node]);

  const joinsNodes = ({ upper, lower }: DiagramLink): boolean => upper.node >= 0 && lower.node >= 0;
  const plain = diagram.links.filter(
    (link) => joinsNodes(link) && !link.isFree && first(link.upper) !== first(link.lower),
  );
  // No link may hold a node out of the first or the last layer where it was asked to be.
  const level = (end: LinkEnd): number => (rises.has(first(end)) ? -1 : sinks.has(first(end)) ? 1 : 0);
  for (const link of plain) if (level(link.upper) > level(link.lower)) reverse(link);
  // A cycle may pass through a group. Its first node stands for it, so that the link that closes the cycle is turned.
  const firstIn = groups.map(() => -1);
  nodes.forEach(({ group }, node) => {
    for (; group > 0 && firstIn[group] < 0; group = groups[group].parent) firstIn[group] = variable[node];
  });
  const standIn = (end: LinkEnd): number => (end.node < 0 ? firstIn[end.group] : first(end));
  const toGroups = diagram.links.filter((link) => !joinsNodes(link));
  const ordering = plain.concat(
    toGroups.filter(
      ({ upper, lower }) =>
        standIn(upper) !== standIn(lower) && Math.min(standIn(upper), standIn(lower)) >= 0,
    ),
  );
  const [from, to] = [
    ordering.map(({ upper }) => standIn(upper)),
    ordering.map(({ lower }) => standIn(lower)),
  ];
  const place = yield* acyclicOrder(count, from, to, chain);

  const precedence = new Precedence(top(groups.length));
  const isLinked = new Uint8Array(count);
  for (let layer = 1; layer < chain; layer++) precedence.add(layer - 1, layer, 1, WEIGHT.loose);
  yield* eachInSteps(plain, (link) => {
    if (place[first(link.upper)] > place[first(link.lower)]) reverse(link);
    precedence.add(
      first(link.upper),
      first(link.lower),
      link.minLength ?? 1,
      Math.round(WEIGHT.link * (link.weight ?? 1)),
    );
    isLinked[first(link.upper)] = isLinked[first(link.lower)] = 1;
  });
  for (const [ends, way] of [
    [rises, 1],
    [sinks, -1],
  ] as const) {
    for (const [end, gap] of ends) {
      const blocked = precedence.reached(end, -way);
      for (let other = 0; other < count; other++)
        if (!blocked.has(other) && !ends.has(other))
          precedence.add(way > 0 ? end : other, way > 0 ? other : end, gap, 0);
    }
  }
  const hold = (group: number, member: LinkEnd, weight: number): void => {
    if (group <= 0) return;
    precedence.add(top(group), first(member), 0, weight);
    precedence.add(last(member), top(group) + 1, 0, 0);
  };
  nodes.forEach(({ group }, node) =>
    hold(group, { node, group }, isLinked[variable[node]] ? 0 : WEIGHT.loose),
  );
  groups.forEach(({ parent }, group) => {
    hold(parent, { node: -1, group }, WEIGHT.loose);
    if (group > 0) precedence.add(top(group), top(group) + 1, 0, WEIGHT.group);
  });
  // The whole diagram's first layer draws all nodes up a little, so that one with a choice is near its parent.
  for (let node = 0; node < count; node++) precedence.constraints.atLeast(top(0), node, 0, WEIGHT.depth);
  yield;

  const leftOut = new Set<DiagramLink>();
  for (const link of toGroups) {
    yield;
    if (place[standIn(link.upper)] > place[standIn(link.lower)]) reverse(link);
    const length = Math.max(1, link.minLength ?? 1);
    if (precedence.tryAdd(last(link.upper), first(link.lower), WEIGHT.link, length)) continue;
    if (precedence.tryAdd(last(link.lower), first(link.upper), WEIGHT.link, length)) reverse(link);
    else leftOut.add(link);
  }
  diagram.links = diagram.links.filter((link) => !leftOut.has(link));
  for (const { upper, lower } of stacked ? plain : []) {
    const around = commonGroup(groups, upper.group, lower.group);
    const outermost = (end: LinkEnd): LinkEnd =>
      end.group === around || (end.node < 0 && groups[end.group].parent === around)
        ? end
        : outermost({ node: -1, group: end.node < 0 ? groups[end.group].parent : end.group });
    if (upper.group === lower.group) continue;
    precedence.tryAdd(last(outermost(upper)), first(outermost(lower)), 0);
    yield;
  }

  // The longest path to each node is a good start.
  const ranks = new Float64Array(top(groups.length));
  for (const link of plain.toSorted((a, b) => place[first(a.upper)] - place[first(b.upper)]))
    ranks[first(link.lower)] = Math.max(ranks[first(link.lower)], ranks[first(link.upper)] + 1);
  yield;
  yield* solve(precedence.constraints, ranks);
  // A link that had no say, or that may have no length, finds out now which way it runs.
  for (const link of diagram.links.filter(joinsNodes)) {
    const drop = ranks[first(link.lower)] - ranks[first(link.upper)];
    link.flat = drop === 0;
    if (drop < 0) reverse(link);
  }
  const least = variable.reduce((most, each) => Math.min(most, ranks[each]), Infinity);
  return Int32Array.from(variable, (each) => ranks[each] - least);
}

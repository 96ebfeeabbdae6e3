/** Nudges the dots of a small network off the links that run through them. */
import type { Point } from '../../geometry/box.js';
import { distance, nearestOnSegment } from '../../geometry/vector.js';
import type { Steps } from '../../support/slices.js';
import { allNodes, isPinned, type LayoutState } from '../common/layout-state.js';
import { paddingOf } from '../common/remove-overlaps.js';

/** Nodes and links together. In a larger network, too many links pass each dot for all to be cleared. */
const MOST_ITEMS = 200;
/** Pixels between a dot and a link that passes it. */
const CLEARANCE = 4;
/** A dot tries so many positions, along a spiral that widens by half a pixel with each. */
const TRIES = 60;
const GOLDEN_ANGLE = 2.4;
const ROUNDS = 3;

export function* clearDots(state: LayoutState): Steps {
  const { x, y, input } = state;
  const { source, target, halfWidth } = input;
  if (input.count + source.length > MOST_ITEMS || !state.isIsotropic || state.custom.size > 0) return;
  // A nudge is large beside a link's length, and a given length is to hold.
  if (state.forces.some(({ values }) => 'distance' in values)) return;
  const nodes = allNodes(input);
  const at = (node: number): Point => ({ x: x[node], y: y[node] });
  const isOn = (node: number, from: number, to: number): number =>
    +(
      node !== from &&
      node !== to &&
      distance(at(node), nearestOnSegment(at(node), at(from), at(to))) < halfWidth[node] + CLEARANCE
    );
  const faultsOf = (node: number): number => {
    let faults = source.reduce((sum, from, link) => sum + isOn(node, from, target[link]), 0);
    for (const end of state.links.of(node)) for (const other of nodes) faults += isOn(other, node, end);
    return faults;
  };
  const isFree = (node: number): boolean =>
    nodes.every(
      (other) =>
        other === node ||
        distance(at(node), at(other)) >
          halfWidth[node] + halfWidth[other] + paddingOf(state, node)! + (paddingOf(state, other) ?? 0),
    );
  const movable = nodes.filter((node) => !isPinned(state, node) && paddingOf(state, node) !== undefined);
  for (let round = 0; round < ROUNDS; round++)
    for (const node of movable) {
      const start = at(node);
      let [best, least] = [start, faultsOf(node)];
      for (let i = 1; i < TRIES && least > 0; i++) {
        x[node] = start.x + (i / 2) * Math.cos(i * GOLDEN_ANGLE);
        y[node] = start.y + (i / 2) * Math.sin(i * GOLDEN_ANGLE);
        const faults = faultsOf(node);
        if (faults < least && isFree(node)) [best, least] = [at(node), faults];
      }
      [x[node], y[node]] = [best.x, best.y];
      yield;
    }
}

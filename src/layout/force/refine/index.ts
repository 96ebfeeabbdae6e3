/**
 * Moves boxes after the simulation, so that most links can run straight and clear. The costs are after Davidson and
 * Harel 1996. One node at a time takes the best of some random positions, within a reach that shrinks.
 */
import type { Steps } from '../../../support/slices.js';
import { allNodes, type LayoutState } from '../../common/layout-state.js';
import { pack } from '../../common/pack-components.js';
import type { StartMode } from '../../types.js';
import { separateClusters } from './cluster-boxes.js';
import { Drawing } from './drawing.js';
import { Freedom } from './freedom.js';
import { Surroundings } from './surroundings.js';

const ROUNDS = 16;
/** A node without a fault seldom gets one, so only one round in this many looks at all nodes. */
const FULL_ROUND = 4;
const TRIES = 28;
/** How far a node may move in the first round and in the last, in link lengths. */
const FIRST_REACH = 2;
const LAST_REACH = 0.3;
/** A picture that the user has seen starts with a shorter reach, so that it keeps its shape. */
const FIRST_REACH_AGAIN = 0.6;
/** Comparisons: for each node that may move, and in all. The reach shrinks faster to stay within them. */
const WORK = { each: 20_000, least: 2e6, most: 1.5e7 };
/** A node whose faults cost less than this stays where the forces put it. */
const NEGLIGIBLE = 0.2;

/** Returns whether the node had a fault. */
function improve(
  { x, y, random }: LayoutState,
  freedom: Freedom,
  surroundings: Surroundings,
  node: number,
  reach: number,
): boolean {
  surroundings.gather(node, reach);
  let least = surroundings.cost();
  if (least < NEGLIGIBLE) return false;
  const from = { x: x[node], y: y[node] };
  let best = from;
  for (let i = 0; i < TRIES; i++) {
    const angle = 2 * Math.PI * random();
    const length = reach * random();
    if (!freedom.move(node, from.x + length * Math.cos(angle), from.y + length * Math.sin(angle))) continue;
    const cost = surroundings.cost(least);
    if (cost >= least) continue;
    least = cost;
    best = { x: x[node], y: y[node] };
  }
  x[node] = best.x;
  y[node] = best.y;
  return true;
}

function* moveBoxes(state: LayoutState, mode: StartMode): Steps {
  const drawing = new Drawing(state);
  const freedom = new Freedom(state, mode === 'local');
  const surroundings = new Surroundings(drawing);
  const movable = allNodes(state.input).filter((node) => freedom.canMove(node) && drawing.padding[node] >= 0);
  const budget = Math.min(WORK.most, Math.max(WORK.least, WORK.each * movable.length));
  const first = mode === 'reheat' ? FIRST_REACH_AGAIN : FIRST_REACH;
  let faulty = movable;
  for (let round = 0; round < ROUNDS && faulty.length > 0; round++) {
    const nodes = round % FULL_ROUND === 0 ? movable : faulty;
    faulty = [];
    for (const node of nodes) {
      const done = Math.max(round / ROUNDS, surroundings.work / budget);
      if (done >= 1) return;
      const reach = drawing.length * first * (LAST_REACH / first) ** done;
      if (improve(state, freedom, surroundings, node, reach)) faulty.push(node);
      yield;
    }
  }
}

/** In a `local` run, all but the new nodes are pinned. */
export function* refine(state: LayoutState, mode: StartMode): Steps {
  const { input, custom, components } = state;
  // Nothing is known of what the caller's own forces are meant to achieve.
  if ([...custom.values()].some(Boolean)) return;
  if (mode !== 'local') yield* separateClusters(state);
  if (input.refinement!.clearsLinks && input.source.length > 0) yield* moveBoxes(state, mode);
  if (mode !== 'local' && state.isPacked && components.length > 1) {
    yield* pack(state, components, mode === 'reheat');
    // Packing goes by the nodes, and may leave too little room for a cluster's outline.
    yield* separateClusters(state);
  }
}

import { isBreak, type Steps } from '../../../support/slices.js';
import { NUMBER } from '../../../support/value-checks.js';
import { middleOf } from '../../common/transform.js';
import { defineForce, evaluate, type SimNode } from '../../d3-forces/define.js';
import type { ForceContext } from '../force-context.js';
import { valueOf } from '../../input/force-values.js';
import type { LayoutState } from '../../common/layout-state.js';
import type { ForceType } from './type.js';
import type { BodyForce } from '../force-context.js';

/** The default is this much stronger up and down, and weaker sideways, since views are wide. */
const FLATTEN = 1.4;
/** The share of a part's repulsion that the default may cancel. Near 1, links go slack and rings buckle. */
const SHARE = 0.8;
/** Places in a part's breadth-first order from which its size is measured. */
const SAMPLES = [0.2, 0.7];
const WEAKEST = 0.01;
const STRONGEST = 0.3;
/** Forces that decide where the picture as a whole lies. */
const PLACING = ['center', 'boundary'];

function towardOrigin(context: ForceContext): BodyForce {
  const strength = evaluate(context.bodies, context.ofNode('strength', context.state.defaults.gravity));
  return (alpha) =>
    context.bodies.forEach((body, i) => {
      body.vx -= body.x * strength[i] * alpha;
      body.vy -= body.y * strength[i] * alpha;
    });
}

/**
 * The strongest gravity that leaves a part's links taut. Repulsion alone balances a gravity of charge × nodes / 2
 * over the mean square radius, and that radius is taken from the hop counts to a few of its nodes.
 */
function gentleFor(
  { groupingLinks, defaults }: LayoutState,
  part: number[],
  charge: number,
  hops: Int32Array,
): number {
  const count = part.length;
  let squares = 0;
  for (const share of SAMPLES) {
    for (const node of groupingLinks.search([part[Math.floor(share * count)]], hops)) {
      squares += (hops[node] * defaults.meanDistance) ** 2 / count / SAMPLES.length;
      hops[node] = -1;
    }
  }
  return (((charge * (count - 1)) / squares) * SHARE * count) / (count + 15);
}

/** The strengths along x and y, for a group whose nodes repel with a mean `charge`. */
function strengthsOf(state: LayoutState, group: number, charge: number, hops: Int32Array): number[] {
  const { defaults, forces, input, isPacked, components } = state;
  const { width, height } = input.view;
  let strength = charge > 0 ? defaults.gravity : WEAKEST;
  if (isPacked) strength = Math.min(strength, gentleFor(state, components[group], charge, hops));
  const flatten = forces.some(({ type }) => type === 'radial') ? 1 : FLATTEN;
  // In a bounded view, enough that free charges would fill the ellipse inside it, and not line its edges.
  const fitting = (span: number): number =>
    input.bounded ? Math.min(STRONGEST, (8 * charge * input.count) / span / (width + height)) : 0;
  return [Math.max(strength / flatten, fitting(width)), Math.max(strength * flatten, fitting(height))];
}

/** A function of its own, since a loop inside a generator is several times slower. */
function pullToward(bodies: SimNode[], x: number, y: number, strengths: number[], alpha: number): void {
  for (const body of bodies) {
    body.vx += (x - body.x) * strengths[0] * alpha;
    body.vy += (y - body.y) * strengths[1] * alpha;
  }
}

/** Pulls each group toward its own middle, which keeps it compact wherever it lies. */
function towardMiddles(context: ForceContext): BodyForce {
  const { state } = context;
  const { defaults, forces, input, isPacked } = state;
  const spec = forces.find(({ type }) => type === 'charge');
  const chargeOf = (node: number): number =>
    spec ? -(valueOf(spec, 'strength', node) ?? defaults.charge(node)) : 0;
  // A picture that nothing puts back in its place would creep, so it is pulled to where it is now.
  const isLoose = !isPacked && state.custom.size === 0 && !forces.some(({ type }) => PLACING.includes(type));
  const byGroup: SimNode[][] = [];
  for (const body of context.bodies) (byGroup[context.groupOf(body)] ??= []).push(body);
  const hops = state.groupingLinks.unvisited();
  const groups = byGroup.flatMap((bodies, group) => {
    const nodes = bodies.map((body) => context.nodeOf(body));
    const charge = nodes.reduce((sum, node) => sum + chargeOf(node), 0) / nodes.length;
    if (isPacked && (bodies.length < 2 || charge <= 0)) return [];
    const home = input.bounded ? [0, 0] : isLoose ? middleOf(state, nodes) : undefined;
    return { bodies, nodes, home, strengths: strengthsOf(state, group, charge, hops) };
  });
  function* pull(alpha: number): Steps {
    for (const [i, { bodies, nodes, home, strengths }] of groups.entries()) {
      if (isBreak(i)) yield;
      const [x, y] = home ?? middleOf(state, nodes);
      pullToward(bodies, x, y, strengths, alpha);
    }
  }
  return defineForce<SimNode, object>({}, () => pull);
}

/** A given gravity is d3's `forceX` and `forceY` toward the origin. */
export const gravity: ForceType = {
  each: { strength: NUMBER },
  yieldsToSteering: true,
  create: (context) => ('strength' in context.spec.values ? towardOrigin : towardMiddles)(context),
};

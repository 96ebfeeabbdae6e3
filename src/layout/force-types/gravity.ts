import { isBreak, type Steps } from '../../model/slices.js';
import { NUMBER } from '../../model/values.js';
import { defineForce, evaluate, type Body } from '../forces/define.js';
import type { Scope } from '../scope.js';
import { valueOf } from '../spec.js';
import { unopposed } from '../steering.js';
import type { World } from '../world.js';
import type { BodyForce, ForceType } from './type.js';

/** The default is this much stronger up and down, and weaker sideways, since views are wide. */
const FLATTEN = 1.4;
/** The share of a part's repulsion that the default may cancel. Near 1, links go slack and rings buckle. */
const SHARE = 0.8;
const WEAKEST = 0.01;
const STRONGEST = 0.3;
/** Forces that decide where the picture as a whole lies. */
const PLACING = ['center', 'boundary'];

function towardOrigin(scope: Scope): BodyForce {
  const strength = evaluate(scope.bodies, scope.ofNode('strength', scope.world.defaults.gravity));
  return (alpha) =>
    scope.bodies.forEach((body, i) => {
      body.vx -= body.x * strength[i] * alpha;
      body.vy -= body.y * strength[i] * alpha;
    });
}

interface Group {
  bodies: Body[];
  /** The sum of its charges, with the sign turned. */
  repulsion: number;
  /** Where it is pulled to, unless that is wherever its middle is. */
  home?: { x: number; y: number };
}

/** The mean position, and the sum of the squared distances from it. */
function measure(bodies: Body[]): { x: number; y: number; inertia: number } {
  let [x, y, squares] = [0, 0, 0];
  for (const body of bodies) {
    x += body.x / bodies.length;
    y += body.y / bodies.length;
    squares += body.x * body.x + body.y * body.y;
  }
  return { x, y, inertia: squares - bodies.length * (x * x + y * y) };
}

/** The strengths along x and y. */
function strengthsOf(world: World, { bodies, repulsion }: Group, inertia: number): number[] {
  const { defaults, forces, input, isPacked } = world;
  const { width, height } = input.view;
  const count = bodies.length;
  let strength = repulsion > 0 ? defaults.gravity : WEAKEST;
  if (isPacked) {
    // Repulsion alone would be in balance with this gravity, at the size that the part has now.
    const balance = (repulsion * (count - 1)) / 2 / inertia;
    const gentle = (balance * SHARE * count) / (count + 15);
    strength = Math.min(strength, Math.max(gentle, WEAKEST * Math.min(1, 20 / count)));
  }
  const flatten = forces.some(({ type }) => type === 'radial') ? 1 : FLATTEN;
  // In a bounded view, enough that free charges would fill the ellipse inside it, and not line its edges.
  const fitting = (span: number): number =>
    input.bounded ? Math.min(STRONGEST, (8 * repulsion) / span / (width + height)) : 0;
  return [Math.max(strength / flatten, fitting(width)), Math.max(strength * flatten, fitting(height))];
}

/** Pulls each group toward its own middle, which keeps it compact wherever it lies. */
function towardMiddles(scope: Scope): BodyForce {
  const { world } = scope;
  const { defaults, forces, input, isPacked } = world;
  const charge = forces.find(({ type }) => type === 'charge');
  const byNumber: Group[] = [];
  for (const body of scope.bodies) {
    const node = scope.nodeOf(body);
    const group = (byNumber[scope.groupOf(body)] ??= { bodies: [], repulsion: 0 });
    group.bodies.push(body);
    group.repulsion -= charge ? (valueOf(charge, 'strength', node) ?? defaults.charge(node)) : 0;
  }
  const groups = byNumber.filter(
    ({ bodies, repulsion }) => !isPacked || (bodies.length > 1 && repulsion > 0),
  );
  // A picture that nothing puts back in its place would creep.
  const isLoose = !isPacked && world.custom.size === 0 && !forces.some(({ type }) => PLACING.includes(type));
  for (const group of groups) {
    if (input.bounded) group.home = { x: 0, y: 0 };
    else if (isLoose) group.home = measure(group.bodies);
  }
  function* pull(alpha: number): Steps {
    for (const [i, group] of groups.entries()) {
      if (isBreak(i)) yield;
      const middle = measure(group.bodies);
      const { x, y } = group.home ?? middle;
      const [alongX, alongY] = strengthsOf(world, group, middle.inertia);
      for (const body of group.bodies) {
        body.vx += (x - body.x) * alongX * alpha;
        body.vy += (y - body.y) * alongY * alpha;
      }
    }
  }
  return unopposed(
    defineForce<Body, object>({}, () => pull),
    scope,
  );
}

/** A given gravity is d3's `forceX` and `forceY` toward the origin. */
export const gravity: ForceType = {
  each: { strength: NUMBER },
  create: (scope) => ('strength' in scope.spec.values ? towardOrigin : towardMiddles)(scope),
};

import { NUMBER } from '../../model/values.js';
import { defineForce, evaluate, type Body } from '../forces/define.js';
import type { Scope } from '../scope.js';
import { valueOf } from '../spec.js';
import { unopposed } from '../steering.js';
import type { BodyForce, ForceType } from './type.js';

/** The default is this much stronger up and down, and weaker sideways, since views are wide. */
const FLATTEN = 1.4;
/** The share of a part's repulsion that the default may cancel. Near 1, links go slack and rings buckle. */
const SHARE = 0.8;
const WEAKEST = 0.01;
const STRONGEST = 0.3;

function towardOrigin(scope: Scope): BodyForce {
  const strength = evaluate(scope.bodies, scope.ofNode('strength', scope.world.defaults.gravity));
  return (alpha) =>
    scope.bodies.forEach((body, i) => {
      body.vx -= body.x * strength[i] * alpha;
      body.vy -= body.y * strength[i] * alpha;
    });
}

/** Pulls each group toward its own middle, which keeps it compact wherever it lies. */
function towardMiddles(scope: Scope): BodyForce {
  const { defaults, forces, input, isPacked } = scope.world;
  const { view } = input;
  const flatten = forces.some(({ type }) => type === 'radial') ? 1 : FLATTEN;
  const charge = forces.find(({ type }) => type === 'charge');
  const groups: { bodies: Body[]; repulsion: number }[] = [];
  for (const body of scope.bodies) {
    const node = scope.nodeOf(body);
    const group = (groups[scope.groupOf(body)] ??= { bodies: [], repulsion: 0 });
    group.bodies.push(body);
    group.repulsion -= charge ? (valueOf(charge, 'strength', node) ?? defaults.charge(node)) : 0;
  }
  const pull = ({ bodies, repulsion }: (typeof groups)[number], alpha: number): void => {
    const count = bodies.length;
    let [middleX, middleY, squares] = [0, 0, 0];
    for (const { x, y } of input.bounded ? [] : bodies) {
      middleX += x / count;
      middleY += y / count;
      squares += x * x + y * y;
    }
    // Repulsion alone is in balance with a gravity of this strength, at the size that the group has now.
    const balance = (repulsion * (count - 1)) / 2 / (squares - count * (middleX ** 2 + middleY ** 2)) || 0;
    const gentle = Math.max(
      isPacked ? WEAKEST * Math.min(1, 20 / count) : WEAKEST,
      (balance * SHARE * count) / (count + 15),
    );
    const strength = isPacked || repulsion <= 0 ? Math.min(defaults.gravity, gentle) : defaults.gravity;
    // In a bounded view, enough that free charges would fill the ellipse inside it, and not line its edges.
    const [pullX, pullY] = [view.width, view.height].map((span, axis) => {
      const fitting = input.bounded ? (8 * repulsion) / span / (view.width + view.height) : 0;
      return alpha * Math.max(strength * (axis ? flatten : 1 / flatten), Math.min(STRONGEST, fitting));
    });
    for (const body of bodies) {
      body.vx += (middleX - body.x) * pullX;
      body.vy += (middleY - body.y) * pullY;
    }
  };
  const force = defineForce<Body, object>(
    {},
    () =>
      function* (alpha) {
        yield;
        groups.forEach((group) => pull(group, alpha));
      },
  );
  return unopposed(force, scope);
}

/** A given gravity is d3's `forceX` and `forceY` toward the origin. */
export const gravity: ForceType = {
  each: { strength: NUMBER },
  create: (scope) => ('strength' in scope.spec.values ? towardOrigin : towardMiddles)(scope),
};

import { NUMBER } from '../../model/values.js';
import { defineForce, evaluate, type Body } from '../forces/define.js';
import type { Scope } from '../scope.js';
import { valueOf } from '../spec.js';
import { unopposed } from '../steering.js';
import type { BodyForce, ForceType } from './type.js';

/** The default is this much stronger up and down, and weaker sideways, since views are wide. */
const FLATTEN = 1.4;
/** The share of a part's repulsion that the default may cancel. Near 1, links go slack and rings buckle. */
const SHARE = 0.7;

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
    const gentle = Math.max(Math.min(0.01, 0.2 / count), (balance * SHARE * count) / (count + 15));
    const strength = alpha * (isPacked ? Math.min(defaults.gravity, gentle) : defaults.gravity);
    for (const body of bodies) {
      body.vx += ((middleX - body.x) * strength) / FLATTEN;
      body.vy += (middleY - body.y) * strength * FLATTEN;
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

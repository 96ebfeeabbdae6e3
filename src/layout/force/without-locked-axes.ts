import { runAtOnce, type Steps } from '../../support/slices.js';
import { ALONG_X, ALONG_Y, OUTWARD, steers } from '../common/axis-locks.js';
import { valueOf } from '../input/force-values.js';
import type { BodyForce, ForceContext } from './force-context.js';

/** The force without the part that acts along a steered direction. */
export function withoutLockedAxes(force: BodyForce, context: ForceContext): BodyForce {
  const { axisLocks, forces } = context.state;
  const bodies = context.bodies.filter((body) => axisLocks[context.nodeOf(body)]);
  if (bodies.length === 0) return force;
  const rings = forces.filter(({ type }) => type === 'radial');
  const before = new Float64Array(2 * bodies.length);
  function* steps(alpha: number): Steps {
    bodies.forEach((body, i) => {
      before[2 * i] = body.vx;
      before[2 * i + 1] = body.vy;
    });
    yield* force.steps!(alpha);
    bodies.forEach((body, i) => {
      const node = context.nodeOf(body);
      if (axisLocks[node] & OUTWARD) {
        const ring = rings.find((spec) => steers(spec, node));
        const dx = body.x - ((ring && valueOf(ring, 'x')) ?? 0);
        const dy = body.y - ((ring && valueOf(ring, 'y')) ?? 0);
        const outward =
          ((body.vx - before[2 * i]) * dx + (body.vy - before[2 * i + 1]) * dy) / (dx * dx + dy * dy || 1);
        body.vx -= outward * dx;
        body.vy -= outward * dy;
      }
      if (axisLocks[node] & ALONG_X) body.vx = before[2 * i];
      if (axisLocks[node] & ALONG_Y) body.vy = before[2 * i + 1];
    });
  }
  return Object.assign((alpha: number) => runAtOnce(steps(alpha)), { initialize: force.initialize, steps });
}

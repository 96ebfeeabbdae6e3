/** Where the author steers a node with `x`, `y` or `radial`, the default forces leave that direction alone. */
import type { SlicedForce, SimNode } from '../d3-forces/define.js';
import type { BodyForce } from './tags/type.js';
import { runAtOnce, type Steps } from '../../support/slices.js';
import type { ForceContext } from './force-context.js';
import { appliesTo, valueOf } from '../input/force-values.js';
import type { ForceSpec } from '../types.js';

export const ALONG_X = 1;
export const ALONG_Y = 2;
const OUTWARD = 4;
const DIRECTIONS = new Map([
  ['x', ALONG_X],
  ['y', ALONG_Y],
  ['radial', OUTWARD],
]);

export function steers(spec: ForceSpec, node: number): boolean {
  return appliesTo(spec, node) && valueOf(spec, 'strength', node) !== 0;
}

/** The steered directions of each node, as bits. A caller's own force counts by its name. */
export function findAxisLocks(count: number, forces: ForceSpec[], customNames: string[]): Uint8Array {
  const axisLocks = new Uint8Array(count);
  for (const spec of [...forces, ...customNames.map((type) => ({ type, values: {} }))]) {
    const direction = DIRECTIONS.get(spec.type);
    if (direction) for (let i = 0; i < count; i++) if (steers(spec, i)) axisLocks[i] |= direction;
  }
  return axisLocks;
}

/** The force without the part that acts along a steered direction. */
export function withoutLockedAxes(force: SlicedForce<SimNode>, context: ForceContext): BodyForce {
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
    yield* force.steps(alpha);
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

import { FRACTION, SIZE } from '../../model/values.js';
import { forceCluster } from '../forces/cluster.js';
import type { Body } from '../forces/define.js';
import { unopposed } from '../steering.js';
import type { ForceType } from './type.js';

const STRENGTH = 0.12;
/** Pixels: room for a hull and its label. */
const PADDING = 24;

export const cluster: ForceType = {
  each: { strength: FRACTION },
  once: { padding: SIZE },
  create(scope) {
    const { input, defaults } = scope.world;
    const clusterOf = (body: Body): number => input.cluster[scope.nodeOf(body)];
    const strength = scope.ofNode('strength', STRENGTH);
    if (!scope.bodies.some((body) => clusterOf(body) >= 0 && strength(body) > 0)) return undefined;
    const force = forceCluster<Body>((body) => (clusterOf(body) < 0 ? undefined : clusterOf(body)))
      .strength(strength)
      .radius((body) => defaults.radius(scope.nodeOf(body)))
      .padding(scope.value('padding') ?? PADDING)
      .group(scope.groupOf);
    return 'strength' in scope.spec.values ? force : unopposed(force, scope);
  },
};

import { FRACTION, SIZE } from '../../../support/value-checks.js';
import { forceCluster } from '../../d3-forces/cluster.js';
import type { Body } from '../../d3-forces/define.js';
import { unopposed } from '../axis-locks.js';
import type { ForceType } from './type.js';

/** The pull on a node whose links all stay in its cluster, and how much more where they all leave it. */
const STRENGTH = 0.1;
const STRAYING = 0.25;
/** Pixels: room for a hull and its label. */
const PADDING = 24;

export const cluster: ForceType = {
  each: { strength: FRACTION },
  once: { padding: SIZE },
  create(scope) {
    const { input, defaults, links } = scope.world;
    const clusterOf = (body: Body): number => input.cluster[scope.nodeOf(body)];
    const strength = scope.ofNode('strength', (node) => {
      const outside = links.of(node).filter((other) => input.cluster[other] !== input.cluster[node]);
      return STRENGTH + STRAYING * (outside.length / links.degree(node) || 0);
    });
    if (!scope.bodies.some((body) => clusterOf(body) >= 0 && strength(body) > 0)) return undefined;
    const force = forceCluster<Body>((body) => (clusterOf(body) < 0 ? undefined : clusterOf(body)))
      .strength(strength)
      .radius((body) => defaults.radius(scope.nodeOf(body)))
      .padding(scope.value('padding') ?? PADDING)
      .group(scope.groupOf);
    return 'strength' in scope.spec.values ? force : unopposed(force, scope);
  },
};

import { FRACTION, SIZE } from '../../../support/value-checks.js';
import { forceCluster } from '../../d3-forces/cluster.js';
import type { SimNode } from '../../d3-forces/define.js';
import type { ForceType } from './type.js';

/** The pull on a node whose links all stay in its cluster, and how much more where they all leave it. */
const STRENGTH = 0.1;
const STRAYING = 0.25;
/** Pixels: room for a hull and its label. */
const PADDING = 24;

export const cluster: ForceType = {
  each: { strength: FRACTION },
  once: { padding: SIZE },
  yieldsToSteering: true,
  create(context) {
    const { input, defaults, links } = context.state;
    const clusterOf = (body: SimNode): number => input.cluster[context.nodeOf(body)];
    const strength = context.ofNode('strength', (node) => {
      const outside = links.of(node).filter((other) => input.cluster[other] !== input.cluster[node]);
      return STRENGTH + STRAYING * (outside.length / links.degree(node) || 0);
    });
    if (!context.bodies.some((body) => clusterOf(body) >= 0 && strength(body) > 0)) return undefined;
    return forceCluster<SimNode>((body) => (clusterOf(body) < 0 ? undefined : clusterOf(body)))
      .strength(strength)
      .radius((body) => defaults.radius(context.nodeOf(body)))
      .padding(context.value('padding') ?? PADDING)
      .group(context.groupOf);
  },
};

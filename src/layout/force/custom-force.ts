/** Makes a caller's d3 force fit for a simulation whose nodes are new copies at each run. */
import { GraphError, messageOf, quote } from '../../support/problems.js';
import { isRecord } from '../../support/value-checks.js';
import type { CustomForces } from '../common/layout-state.js';
import type { SimNode } from '../d3-forces/define.js';
import type { Force } from '../types.js';
import type { BodyForce } from './force-context.js';

type Link = Record<'source' | 'target', unknown>;
type LinkForce = Force & {
  links?(links?: Link[]): Link[];
  id?(): (node: SimNode, index: number, nodes: SimNode[]) => unknown;
};

/** For a list that lacks the links of absent nodes, the list that the caller gave. */
const wholeLists = new WeakMap<Link[], Link[]>();

/**
 * Points the ends of a link force's links at the present copies of the nodes. An end is a node from an earlier run, or
 * a key for the force's `id`. Keys are compared as text, since the copies' ids are text even if the data's are numbers.
 * A link whose node is filtered out or gone is left out until the node is back.
 */
function relink(force: LinkForce, bodies: (SimNode & { id?: string })[]): void {
  const current = typeof force.links === 'function' && force.links();
  if (!Array.isArray(current)) return;
  const byId = new Map(bodies.map((body) => [body.id, body]));
  const keyOf = typeof force.id === 'function' ? force.id() : undefined;
  const byKey = keyOf && new Map(bodies.map((body, index) => [String(keyOf(body, index, bodies)), body]));
  const whole = wholeLists.get(current) ?? current;
  const present = whole.filter((link) =>
    (['source', 'target'] as const).every((side) => {
      const end = link[side];
      if (!isRecord(end) && !byKey) return true;
      const body = isRecord(end) ? byId.get(String(end.id)) : byKey!.get(String(end));
      return body && (link[side] = body);
    }),
  );
  wholeLists.set(present, whole);
  if (present.length < whole.length) force.links!(present);
  else if (current !== whole) force.links!(whole);
}

/** The force names itself when it throws. */
function customForce(name: string, force: Force): BodyForce {
  const attempt = (call: () => void): void => {
    try {
      call();
    } catch (thrown) {
      throw new GraphError('force-failed', `The force ${quote(name)} failed: ${messageOf(thrown)}`);
    }
  };
  return Object.assign((alpha: number) => attempt(() => force(alpha)), {
    initialize: (bodies: SimNode[], random: () => number) =>
      attempt(() => {
        relink(force, bodies);
        force.initialize?.(bodies as never, random);
      }),
  });
}

export function adaptForces(custom: CustomForces): CustomForces {
  return new Map([...custom].map(([name, force]) => [name, force && (customForce(name, force) as Force)]));
}

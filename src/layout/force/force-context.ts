import type { Steps } from '../../support/slices.js';
import type { Random, SimNode } from '../d3-forces/define.js';
import { appliesTo, valueOf } from '../input/force-values.js';
import type { ForceSpec } from '../types.js';
import type { LayoutState } from '../common/layout-state.js';

export interface BodyForce {
  (alpha: number): void;
  initialize?(bodies: SimNode[], random: Random): void;
  /** One application, as work that can be put down. */
  steps?(alpha: number): Steps;
}

export interface Spring {
  source: SimNode;
  target: SimNode;
  /** Its place among the input's links. */
  link: number;
}

/** What a simulation is for. */
export type Purpose = 'layout' | 'local' | 'drag';

/** The nodes that take part in a simulation. */
export interface Participants {
  purpose: Purpose;
  bodies: SimNode[];
  /** The place in the input of each body, and the body, if any, of each node in the input. */
  nodes: Int32Array;
  bodyOf: (SimNode | undefined)[];
  /** How often the bodies have been put in other places from outside. */
  loads: number;
}

/** From this many nodes on, a layout takes short cuts. */
export const LARGE = 2000;

/** One value, or a function of the item's place in the input. */
type Fallback = number | ((index: number) => number);

/** What one force is made from: its given values as d3 accessors, and the bodies and links that it acts on. */
export class ForceContext {
  readonly bodies: SimNode[];
  readonly purpose: Purpose;
  /** A force lowers this where it would be unstable above it. */
  highestAlpha = 1;

  constructor(
    readonly state: LayoutState,
    readonly spec: ForceSpec,
    readonly participants: Participants = {
      purpose: 'layout',
      bodies: [],
      nodes: new Int32Array(),
      bodyOf: [],
      loads: 0,
    },
    onLinks = false,
  ) {
    this.purpose = participants.purpose;
    this.bodies = participants.bodies.filter((body) => onLinks || appliesTo(spec, this.nodeOf(body)));
  }

  /** Whether so many bodies are laid out that a force may take a short cut. */
  get isLarge(): boolean {
    return this.purpose === 'layout' && this.bodies.length >= LARGE;
  }

  readonly groupOf = (body: SimNode): number => this.state.group[this.nodeOf(body)];

  nodeOf(body: SimNode): number {
    return this.participants.nodes[body.index];
  }

  value(name: string, index?: number): number | undefined {
    return valueOf(this.spec, name, index);
  }

  ofNode(name: string, fallback: Fallback): (body: SimNode) => number {
    return (body) => this.valueOr(name, this.nodeOf(body), fallback);
  }

  ofLink(name: string, fallback: Fallback): (spring: Spring) => number {
    return ({ link }) => this.valueOr(name, link, fallback);
  }

  /** The links between bodies. A self-link pulls on nothing, and is left out. */
  springs(): Spring[] {
    const springs: Spring[] = [];
    this.eachLink((link, from, to) => {
      const source = this.participants.bodyOf[from];
      const target = this.participants.bodyOf[to];
      if (source && target) springs.push({ source, target, link });
    });
    // Near bodies follow each other in memory, and are then reached in that order.
    return this.isLarge ? springs.sort((a, b) => a.source.index - b.source.index) : springs;
  }

  /** For each node in the input, the sum of `weight` over its links. */
  sumAtNodes(weight: (link: number) => number): Float64Array {
    const sums = new Float64Array(this.state.input.count);
    this.eachLink((link, from, to) => {
      sums[from] += weight(link);
      sums[to] += weight(link);
    });
    return sums;
  }

  /** Gives a force its link distances. Between boxes the default depends on direction, so it follows the nodes. */
  withDistances(force: BodyForce & { distance(of: (spring: Spring) => number): unknown }): BodyForce {
    const { defaults } = this.state;
    const distance = ({ link, source, target }: Spring): number =>
      this.value('distance', link) ?? defaults.distance(link, target.x - source.x, target.y - source.y);
    force.distance(distance);
    if (!defaults.hasBoxes || typeof this.spec.values.distance === 'number') return force;
    const following = (alpha: number): void => {
      force.distance(distance);
      force(alpha);
    };
    return Object.assign(following, { initialize: force.initialize });
  }

  private valueOr(name: string, index: number, fallback: Fallback): number {
    return this.value(name, index) ?? (typeof fallback === 'number' ? fallback : fallback(index));
  }

  private eachLink(visit: (link: number, from: number, to: number) => void): void {
    const { source, target } = this.state.input;
    source.forEach((from, link) => {
      if (from !== target[link] && appliesTo(this.spec, link)) visit(link, from, target[link]);
    });
  }
}

/** A d3 simulation of some or all of a layout's nodes, whose ticks can be put down between forces. */
import { forceSimulation, type Simulation as D3Simulation } from 'd3-force';
import { copyFields } from '../../support/plain.js';
import type { Steps } from '../../support/slices.js';
import { FORCE_PART, forceType } from './tags/registry.js';
import type { BodyForce } from './force-context.js';
import type { SimNode } from '../d3-forces/define.js';
import { ForceContext, type Participants, type Purpose } from './force-context.js';
import type { Force } from '../types.js';
import type { LayoutState } from '../common/layout-state.js';

/** d3's default, and a lower one. A large graph has too few ticks to recover from overshooting with that. */
const VELOCITY_DECAY = 0.4;
const GLIDING_DECAY = 0.15;
const MAX_GLIDERS = 2000;
/** Pixels: further out than any position that can be given. */
const FARTHEST = 1e13;

function pinOf(value: number): number | null {
  return Number.isNaN(value) ? null : value;
}

function* apply(forces: BodyForce[], alpha: number): Steps {
  for (const force of forces) {
    if (force.steps) yield* force.steps(alpha);
    else force(alpha);
    yield;
  }
}

export class Simulation implements Participants {
  readonly bodies: SimNode[] = [];
  readonly nodes: Int32Array;
  readonly bodyOf: (SimNode | undefined)[];
  loads = 0;
  /** Forces that scale with alpha, and those that keep bodies apart. */
  private readonly pulls: BodyForce[] = [];
  private readonly collisions: BodyForce[] = [];
  /** Above this alpha, some force would be unstable. */
  private highestAlpha = 1;
  private readonly engine: D3Simulation<SimNode, undefined>;
  /** Pixels a tick. A body that is faster is flying apart, and not on its way anywhere. */
  private speedLimit = 1e5;

  constructor(
    private readonly state: LayoutState,
    nodes: number[],
    readonly purpose: Purpose,
  ) {
    this.nodes = Int32Array.from(nodes);
    this.bodyOf = new Array(state.input.count);
    this.engine = forceSimulation<SimNode>().stop();
    this.setGliding(false);
  }

  /** While gliding, bodies keep more of their speed, so that long limbs get to where they belong. */
  setGliding(isGliding: boolean): void {
    this.engine.velocityDecay(
      this.state.input.velocityDecay ??
        (isGliding && this.nodes.length <= MAX_GLIDERS ? GLIDING_DECAY : VELOCITY_DECAY),
    );
  }

  *initialize(): Steps {
    const { state, bodies, nodes } = this;
    const custom = [...state.custom].filter((entry): entry is [string, Force] => entry[1] !== null);
    for (let index = 0; index < nodes.length; index++) {
      if (index % 2048 === 0) yield;
      // Fractions from the start, so that the engine need not change how it stores these fields later.
      const body = { index, x: 0.5, y: 0.5, vx: 0.5, vy: 0.5, fx: null, fy: null };
      const fields = custom.length > 0 && copyFields(state.input.fields[nodes[index]]);
      bodies.push((this.bodyOf[nodes[index]] = fields ? { ...fields, ...body } : body));
    }
    this.load();
    this.engine.nodes(bodies);
    for (const spec of state.forces) {
      yield;
      const type = forceType(spec.type);
      const context = new ForceContext(state, spec, this, type.onLinks);
      let force = context.bodies.length > 0 && type.create(context);
      if (!force) continue;
      // Any force that steers has loaded the part.
      if (type.yieldsToSteering && !('strength' in spec.values))
        force = FORCE_PART.value?.withoutLockedAxes(force, context) ?? force;
      yield;
      this.add(spec.type, force, context.bodies);
      this.highestAlpha = Math.min(this.highestAlpha, context.highestAlpha);
    }
    for (const [name, force] of custom) this.add(name, force as BodyForce, bodies);
  }

  /** Takes the state's positions and pins, with every body at rest. */
  load(): void {
    const { x, y, fx, fy } = this.state;
    this.loads++;
    this.bodies.forEach((body, i) => {
      const node = this.nodes[i];
      body.x = x[node];
      body.y = y[node];
      body.vx = body.vy = 0;
      body.fx = pinOf(fx[node]);
      body.fy = pinOf(fy[node]);
      this.speedLimit = Math.max(this.speedLimit, 4 * Math.abs(body.x), 4 * Math.abs(body.y));
    });
  }

  pull(alpha: number): Steps {
    return apply(this.pulls, Math.min(alpha, this.highestAlpha));
  }

  collide(alpha: number): Steps {
    return apply(this.collisions, alpha);
  }

  /** Moves the bodies by their velocities. Gives the longest move, or stops with Infinity at one that blew up. */
  move(): number {
    const { bodies, nodes } = this;
    const { x, y, bounds } = this.state;
    this.engine.tick();
    let longest = 0;
    for (let i = 0; i < bodies.length; i++) {
      const body = bodies[i];
      const node = nodes[i];
      const speed = Math.abs(body.vx) + Math.abs(body.vy);
      if (!(speed < this.speedLimit && Math.abs(body.x) + Math.abs(body.y) < FARTHEST)) return Infinity;
      const nextX = bounds.clamp(0, node, body.x);
      const nextY = bounds.clamp(1, node, body.y);
      if (nextX !== body.x) body.vx = 0;
      if (nextY !== body.y) body.vy = 0;
      longest = Math.max(longest, Math.abs(nextX - x[node]), Math.abs(nextY - y[node]));
      x[node] = body.x = nextX;
      y[node] = body.y = nextY;
    }
    return longest;
  }

  private add(type: string, force: BodyForce, bodies: SimNode[]): void {
    force.initialize?.(bodies, this.state.random);
    (type === 'collide' ? this.collisions : this.pulls).push(force);
  }
}

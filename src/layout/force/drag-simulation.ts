/**
 * The simulation during a drag. A finished picture is seldom a balance of its forces: it was packed and pulled
 * apart, or came from a file. So the forces at rest are measured and taken off, and only what the drag changes acts.
 */
import type { Steps } from '../../support/slices.js';
import { removeOverlaps } from '../common/remove-overlaps.js';
import { Simulation } from './simulation.js';
import { allNodes, type LayoutState } from '../common/layout-state.js';

/** Only this many nodes follow, so that a tick is quick in a graph of any size. */
const MAX_FOLLOWERS = 600;
const ALPHA = 0.3;
/** The pull of each node toward where it was, which keeps the whole graph from being towed. */
const ANCHOR = 0.012;
/** It grows with the square of the hops from the dragged node, up to this many. */
const FIRM_HOPS = 4;
/** Pixels a tick. Anything weaker moves nothing, so the far side of the graph stays still. */
const FRICTION = 0.1;
/** After the drop, the share of their effect that forces keep from one tick to the next, and where they end. */
const COOLING = 0.8;
const COLD = 0.02;
/** Steered nodes have to get back to their targets, and get this many ticks a frame, and slower cooling. */
const STEERED_TICKS = 5;
const STEERED_COOLING = 0.9;

export type Coordinates = readonly [x: number, y: number];

export class DragSimulation {
  private simulation?: Simulation;
  /** For each body: where it was, the velocity that the forces gave it there, and its pull back to there. */
  private rest: { x: number; y: number; vx: number; vy: number; anchor: number }[] = [];
  /** Bodies that overlapped before the drag. They are left to it, and do not collide. */
  private ghosts: number[] = [];
  private heat = 1;
  private readonly touched = new Set<number>();

  constructor(private readonly state: LayoutState) {}

  /** One frame, with the `held` nodes at their points. Says whether anything is still moving. */
  *frame(held: ReadonlyMap<number, Coordinates>): Steps<boolean> {
    const isSteered = [...this.touched].some((node) => this.state.axisLocks[node]);
    const known = this.touched.size;
    for (const node of held.keys()) this.touched.add(node);
    if (this.touched.size > known) yield* this.prepare();
    if (!this.simulation) return false;
    this.heat = held.size > 0 ? 1 : this.heat * (isSteered ? STEERED_COOLING : COOLING);
    let moved = 0;
    for (let tick = 0; tick < (isSteered && held.size === 0 ? STEERED_TICKS : 1); tick++) {
      moved = yield* this.tick(this.simulation, held);
    }
    return moved > 0.01 && this.heat > COLD;
  }

  /** Takes whatever has moved off whatever it landed on. */
  *finish(): Steps {
    const { x, y } = this.state;
    const nodes = [...(this.simulation?.nodes ?? [])];
    const hasMoved = (node: number, i: number): boolean =>
      Math.abs(x[node] - this.rest[i].x) + Math.abs(y[node] - this.rest[i].y) > 1 &&
      !this.state.input.focus[node];
    yield* removeOverlaps(this.state, nodes.filter(hasMoved));
  }

  private *prepare(): Steps {
    const { state, touched } = this;
    const { input, groupingLinks, x, y } = state;
    const hops = groupingLinks.unvisited();
    // The nearest by links, and then the nearest on the page, which are the ones it can run into.
    const linked = groupingLinks.search(touched, hops, touched.size + MAX_FOLLOWERS / 2);
    let nodes = allNodes(input);
    if (input.count > MAX_FOLLOWERS && state.custom.size === 0) {
      const [first] = linked;
      const distance = x.map((_, node) => Math.abs(x[node] - x[first]) + Math.abs(y[node] - y[first]));
      yield;
      const limit = distance.slice().sort()[MAX_FOLLOWERS / 2];
      nodes = [...new Set([...linked, ...nodes.filter((node) => distance[node] < limit)])];
    }
    const simulation = (this.simulation = new Simulation(state, nodes, 'drag'));
    yield* simulation.initialize();
    yield* simulation.collide(0);
    this.ghosts = simulation.bodies.flatMap(({ vx, vy }, i) =>
      Math.abs(vx) + Math.abs(vy) > FRICTION ? i : [],
    );
    simulation.load();
    yield* simulation.pull(ALPHA);
    this.rest = simulation.bodies.map(({ x, y, vx, vy }, i) => {
      const away = hops[nodes[i]] < 0 ? FIRM_HOPS : Math.min(FIRM_HOPS, hops[nodes[i]]);
      // A steered node goes back to its place once it is dropped.
      return { x, y, vx, vy, anchor: ANCHOR * (away ** 2 || Math.sign(state.axisLocks[nodes[i]])) };
    });
    simulation.load();
  }

  private *tick(simulation: Simulation, held: ReadonlyMap<number, Coordinates>): Steps<number> {
    const { bodies, nodes } = simulation;
    const { fx, fy, input, axisLocks } = this.state;
    bodies.forEach((body, i) => {
      const node = nodes[i];
      const home = input.focus[node] ? this.rest[i] : undefined;
      body.fx = held.get(node)?.[0] ?? (Number.isNaN(fx[node]) ? home?.x : fx[node]);
      body.fy = held.get(node)?.[1] ?? (Number.isNaN(fy[node]) ? home?.y : fy[node]);
    });
    yield* simulation.pull(ALPHA);
    bodies.forEach((body, i) => {
      const rest = this.rest[i];

      const vx = body.vx - rest.vx + (rest.x - body.x) * rest.anchor;
      const vy = body.vy - rest.vy + (rest.y - body.y) * rest.anchor;
      const kept =
        Math.max(0, 1 - FRICTION / Math.sqrt(vx * vx + vy * vy)) * (axisLocks[nodes[i]] ? 1 : this.heat);
      body.vx = vx * kept;
      body.vy = vy * kept;
    });
    const before = this.ghosts.map((i) => ({ vx: bodies[i].vx, vy: bodies[i].vy }));
    yield* simulation.collide(0);
    this.ghosts.forEach((i, k) => Object.assign(bodies[i], before[k]));
    const moved = simulation.move();
    if (moved < Infinity) return moved;
    simulation.load();
    return 0;
  }
}

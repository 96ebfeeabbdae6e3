import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import type { Report } from '../model/problems.js';
import { nextTask } from '../model/slices.js';
import type { Body } from './forces/define.js';
import type { Force, LayoutInput, StartMode } from './types.js';

export type { StartMode } from './types.js';

export interface LayoutHost {
  /** `progress` runs from 0 to 1. The arrays are the host's to keep. */
  onPositions(x: Float64Array, y: Float64Array, progress: number): void;
  onSettle(): void;
  report: Report;
  createWorker?: () => Worker | undefined;
}

/** Runs layouts for one graph, and the simulation during a drag. */
export class LayoutRunner {
  running = false;
  private run = 0;
  private bodies: Body[] = [];
  private readonly custom = new Map<string, Force | null>();

  constructor(private readonly host: LayoutHost) {}

  start(input: LayoutInput, mode: StartMode): void {
    const run = ++this.run;
    this.running = true;
    const pin = (value: number): number | undefined => (Number.isNaN(value) ? undefined : value);
    void nextTask().then(() => {
      if (run !== this.run) return;
      const [x, y] = mode === 'fresh' ? [input.givenX, input.givenY] : [input.x, input.y];
      const keep = mode === 'local' || mode === 'hold';
      this.bodies = Array.from(x, (_, index) => {
        const fx = pin(input.fx[index]) ?? (keep ? pin(x[index]) : undefined);
        const fy = pin(input.fy[index]) ?? (keep ? pin(y[index]) : undefined);
        return { index, x: x[index], y: y[index], vx: 0, vy: 0, fx, fy };
      });
      const given = (type: string, name: string, i: number, fallback: number): number => {
        const value = input.forces.find((force) => force.type === type)?.values[name] ?? NaN;
        return pin(typeof value === 'number' ? value : value[i]) ?? fallback;
      };
      const links = Array.from(input.source, (source, i) => ({ source, target: input.target[i] }));
      forceSimulation(this.bodies)
        .stop()
        .force(
          'link',
          forceLink(links).distance((_, i) => given('link', 'distance', i, 70)),
        )
        .force(
          'charge',
          forceManyBody().strength((_, i) => given('charge', 'strength', i, -200)),
        )
        .force('x', forceX().strength(0.03))
        .force('y', forceY().strength(0.06))
        .force(
          'collide',
          forceCollide((_, i) => input.halfWidth[i] + 2),
        )
        .tick(mode === 'hold' ? 0 : 150);
      this.deliver();
      this.running = false;
      this.host.onSettle();
    });
  }

  drag(index: number, x: number, y: number): void {
    Object.assign(this.bodies[index], { x, y });
    this.deliver();
  }

  drop(index: number, keepPinned: boolean): void {
    if (!keepPinned) this.bodies[index].fx = this.bodies[index].fy = undefined;
    void nextTask().then(() => this.host.onSettle());
  }

  pause(): void {}

  resume(): void {}

  stop(): void {
    this.run++;
    this.running = false;
  }

  setForce(name: string, force: Force | null): void {
    this.custom.set(name, force);
  }

  private deliver(): void {
    const [x, y] = (['x', 'y'] as const).map((axis) => Float64Array.from(this.bodies, (body) => body[axis]));
    this.host.onPositions(x, y, 1);
  }
}

/** Keeps a scene's routes up to date as its nodes move, one job at a time. */
import type { Scene } from '../../scene/scene.js';
import { runInSlices, type Steps } from '../../support/slices.js';

export interface RoutingHost {
  scene: Scene;
  /** Counts a job among the work that is under way. */
  track(job: Promise<unknown>): void;
  routed(onlyMoved: boolean): void;
  failed(thrown: unknown): void;
}

/** With more links than this, routes may take too long to wait for. */
const MAX_AWAITED = 500;

export class RouteJobs {
  private job?: AbortController;
  private movedSince = false;
  /** No job that looks at all links has finished since the routes were last out of date. */
  private isStale = true;

  constructor(private readonly host: RoutingHost) {}

  /** The routes are out of date, and no job is under way. */
  get isDue(): boolean {
    return this.isStale && !this.job;
  }

  /** Routes for new positions are about to come. Drawn without them, links would jump in the next frame. */
  get isAwaited(): boolean {
    return !!this.job && this.isStale && this.host.scene.links.length <= MAX_AWAITED;
  }

  /** A small job is over before this returns. One under which nodes move is finished, and followed by another. */
  reroute(onlyMoved: boolean): void {
    const { ready, features } = this.host.scene;
    if (!features.routing) return;
    this.isStale ||= !onlyMoved || !ready;
    this.movedSince = onlyMoved && !!this.job;
    if (!ready || this.movedSince) return;
    this.job?.abort();
    this.job = new AbortController();
    this.host.track(this.run(features.routing.route(!this.isStale), this.job.signal, onlyMoved));
  }

  /** Ends the job under way. With `isStale`, the routes are out of date even if there is none. */
  stop(isStale = false): void {
    this.isStale ||= isStale || !!this.job;
    this.job?.abort();
    this.job = undefined;
  }

  private async run(steps: Steps, signal: AbortSignal, onlyMoved: boolean): Promise<void> {
    try {
      await runInSlices(steps, signal);
    } catch (thrown) {
      if (!signal.aborted) this.host.failed(thrown);
    }
    if (signal.aborted) return;
    this.job = undefined;
    this.isStale = false;
    this.host.routed(onlyMoved);
    if (this.movedSince) this.reroute(true);
  }
}

/** A scene's diagram in a page: its routes are kept up to date as the nodes move, one job at a time. It loads lazily. */
import type { UpdateCause } from '../../layout/run/cause.js';
import type { LayoutInput, LayoutResult } from '../../layout/types.js';
import { Diagram } from '../../scene/diagram/index.js';
import type { SceneNode } from '../../scene/items.js';
import type { LayoutItems } from '../../scene/layout-input.js';
import type { Scene } from '../../scene/scene.js';
import type { Theme } from '../../scene/theme.js';
import { runInSlices } from '../../support/slices.js';
import { PastResults } from './past-results.js';

export interface RoutingHost {
  /** Counts a job among the work that is under way. */
  track(job: Promise<unknown>): void;
  routed(onlyMoved: boolean): void;
  failed(thrown: unknown): void;
}

export class DiagramController extends Diagram {
  private readonly past = new PastResults();
  private job?: AbortController;
  private movedSince = false;
  /** The last job that looked at all links did not finish. */
  private isStale = true;

  constructor(
    scene: Scene,
    theme: Theme,
    private readonly host: RoutingHost,
  ) {
    super(scene, theme);
  }

  /** An update has ended the last job, and no other has begun. */
  get wasStopped(): boolean {
    return this.isStale && !this.job;
  }

  override apply(
    items: LayoutItems,
    input: LayoutInput,
    result: LayoutResult,
    held: ReadonlySet<SceneNode>,
  ): boolean {
    if (result.routes) this.past.add({ items, input }, result);
    return super.apply(items, input, result, held);
  }

  /** The result that these items had before, if nothing but filters has changed since. */
  recall(items: LayoutItems, input: LayoutInput, cause: UpdateCause): LayoutResult | undefined {
    if (cause.fresh || cause.structure || cause.settings || cause.asked || cause.moved) this.past.clear();
    return cause.filtered && this.isLayered ? this.past.find({ items, input }) : undefined;
  }

  /** A small job is over before this returns. One under which nodes move is finished, and followed by another. */
  reroute(onlyMoved: boolean): void {
    if (!this.scene.ready) return;
    this.movedSince = onlyMoved && !!this.job;
    if (this.movedSince) return;
    this.job?.abort();
    this.isStale ||= !onlyMoved;
    this.host.track(this.run((this.job = new AbortController()).signal, onlyMoved));
  }

  stop(): void {
    this.job?.abort();
    this.job = undefined;
    this.isStale = true;
  }

  private async run(signal: AbortSignal, onlyMoved: boolean): Promise<void> {
    try {
      await runInSlices(this.route(!this.isStale), signal);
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

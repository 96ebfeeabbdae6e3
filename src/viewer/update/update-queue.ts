/** The one owner of updates. It collects changes, runs one pass at a time to its end, and says when the scene may be drawn. */
import type { StartMode } from '../../layout/types.js';
import type { Change } from '../../model/edits.js';
import type { Graph } from '../../model/graph.js';
import { EVERYTHING, mergeChanges, NOTHING, type Changes } from '../../scene/update/changes.js';
import { takeEdit } from '../../scene/update/sync.js';
import { runAtOnce, runInSlices, type Steps } from '../../support/slices.js';
import type { PendingWork } from '../pending-work.js';
import { changesIn, ViewerPass, type PassHost } from './run-pass.js';
import type { Setup, SetupReader } from './setup.js';

export interface UpdateHost extends PassHost {
  pending: PendingWork;
  setups: SetupReader;
  /** A pass is over. `mode` is the layout run that it started, if any. */
  applied(setup: Setup, changes: Changes, mode: StartMode | undefined): void;
  failed(thrown: unknown): void;
}

export class UpdateQueue {
  /** The newest graph to show. */
  graph: Graph;
  /** That of the last pass. */
  setup?: Setup;
  running = false;
  /** Whether a node has been moved or pinned since the last pass began. */
  hasMoves = false;
  /** Nothing is to be kept of the graph that the scene has. */
  private reset = false;
  /** What has happened since the last pass began. */
  private waiting: Changes[] = [];
  /** The changes of a pass that has failed or was cut short, which the next one takes over. */
  private unfinished?: () => Changes;
  private connection?: AbortSignal;
  /** Aborts when a change comes while the next pass still waits for something. */
  private preparation?: AbortController;
  private steps?: Steps;

  constructor(private readonly host: UpdateHost) {
    this.graph = host.scene.graph;
  }

  /** Passes run from now until the signal aborts. */
  start(signal: AbortSignal): void {
    this.connection = signal;
    signal.addEventListener('abort', () => {
      this.preparation?.abort();
      this.steps = undefined;
    });
    this.invalidate(EVERYTHING);
  }

  /** Shows a graph. With `reset`, nothing is kept of the one before. */
  show(graph: Graph, reset: boolean): void {
    this.reset ||= reset;
    this.graph = graph;
    this.invalidate(NOTHING);
  }

  /** Finishes the pass under way at once. An edit must do so first, since it changes what that pass works on. */
  flush(): void {
    if (this.steps) runAtOnce(this.steps);
    this.host.frames.drawIfOverdue();
  }

  /** Puts an edit into the scene at once, so that the next edit and `toJSON()` see it. */
  edit(edits: readonly Change[], more: Changes): Changes {
    const changes = mergeChanges([takeEdit(this.host.scene, edits), more]);
    this.graph = this.host.scene.graph;
    this.suspendDrawing();
    this.invalidate(changes);
    return changes;
  }

  /** Asks for a pass. Any number of calls before it begins make one. */
  invalidate(changes: Changes): void {
    this.waiting.push(changes);
    this.hasMoves ||= !!changes.moved;
    if (changes.moved || changes.asked || changes.structure) this.host.scene.exported = undefined;
    this.preparation?.abort();
    if (this.running || !this.connection || this.connection.aborted) return;
    this.running = true;
    this.host.pending.track(this.run());
  }

  /** Keeps the last picture until a pass commits. */
  suspendDrawing(): void {
    this.host.scene.ready = false;
    this.host.layout.routes.stop();
  }

  private async run(): Promise<void> {
    await Promise.resolve();
    while (this.waiting.length > 0 && !this.connection!.aborted) {
      const connection = this.connection!;
      const { signal } = (this.preparation = new AbortController());
      try {
        // A part or a file may be slow to come, and the next change may no longer need it.
        const aborted = new Promise<void>((resolve) => signal.addEventListener('abort', () => resolve()));
        const setup = await Promise.race([this.prepare(signal), aborted]);
        if (setup && !signal.aborted) await runInSlices((this.steps = this.apply(setup)), connection);
      } catch (thrown) {
        if (signal.aborted || connection.aborted) continue;
        this.host.failed(thrown);
        const changes = mergeChanges(this.waiting.splice(0));
        this.unfinished ??= () => changes;
      }
    }
    this.running = false;
  }

  private async prepare(signal: AbortSignal): Promise<Setup> {
    const { layout, setups } = this.host;
    const changes = mergeChanges(
      this.unfinished ? [...this.waiting, this.unfinished(), EVERYTHING] : this.waiting,
    );
    this.waiting = [changes];
    this.unfinished = undefined;
    if (!changes.scope && !changes.asked) await layout.run.whenInterruptible();
    signal.throwIfAborted();
    return setups.read(this.graph, changes, signal);
  }

  private *apply(setup: Setup): Steps {
    const { host } = this;
    const { scene, renderer, layout, problems } = host;
    const changes = this.waiting.splice(0);
    this.preparation = undefined;
    this.hasMoves = false;
    try {
      host.frames.drawIfOverdue();
      this.unfinished = () => mergeChanges(changes);
      changes.push(changesIn(setup, this.setup, changes[0], host));
      const pass = new ViewerPass(host, setup, this.reset, mergeChanges(changes));
      this.unfinished = () => pass.changes;
      [this.setup, this.reset] = [setup, false];
      if (pass.changes.settings) scene.exported = undefined;
      this.suspendDrawing();
      const plan = yield* pass.run();

      this.steps = this.unfinished = undefined;
      renderer.painter = setup.templates;
      const mode = layout.commit(plan);
      if (mode) problems.set('layout', []);
      problems.set('attributes', pass.problems);
      host.applied(setup, plan.changes, mode);
    } catch (thrown) {
      this.steps = undefined;
      host.failed(thrown);
    }
  }
}

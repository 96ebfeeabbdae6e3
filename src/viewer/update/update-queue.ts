/** Runs one update of the scene at a time, for whatever has changed in the graph, the attributes and the children. */
import type { StartMode } from '../../layout/types.js';
import type { Graph } from '../../model/graph.js';
import { equal } from '../../support/plain.js';
import { ProblemList, type Report } from '../../support/problems.js';
import { runAtOnce, runInSlices } from '../../support/slices.js';
import type { SceneNode } from '../../scene/items.js';
import type { TemplateSpec } from '../../render/template-spec.js';
import type { PendingWork } from '../pending-work.js';
import { childrenOf } from '../../elements/child.js';
import { SceneBuilder, mergeChange, type SceneBuilderHost } from '../../scene/build.js';
import { LazyParts } from './lazy-parts.js';
import type { GraphForce } from '../../elements/graph-force.js';
import type { GraphTemplate } from '../../elements/graph-template.js';
import type { LayoutCause } from '../../layout/run/choose-mode.js';
import type { ProblemStore } from '../problem-store.js';
import { Accessors, readViewOptions, tableOf, type ViewOptions } from './settings.js';

export interface UpdateHost extends SceneBuilderHost {
  problems: ProblemStore;
  pending: PendingWork;
  /** The options have been read anew. */
  configured(options: ViewOptions): void;
  /** Loads the overlays that are wanted now. */
  loadOverlays(hasTooltips: boolean, report: Report): Promise<void>;
  /** A pass is over. `mode` is the layout run that it started, if any. */
  applied(cause: LayoutCause, mode: StartMode | undefined): void;
  failed(thrown: unknown): void;
}

function noCause(): LayoutCause {
  return { fresh: false, structure: false, moved: false, settings: false, filtered: false };
}

function hasTooltips({ nodes, links, clusters }: Graph): boolean {
  return (
    nodes.some(({ tooltip, popup }) => tooltip ?? popup) ||
    [links, clusters].some((list) => list.some(({ tooltip }) => tooltip))
  );
}

export class UpdateQueue {
  /** The graph to show. */
  graph: Graph;
  /** Whether a new size of the element calls for a pass. */
  usesView = false;
  running = false;
  readonly builder: SceneBuilder;
  private readonly parts: LazyParts;
  private anew = false;
  private cause = noCause();
  private dirty = false;
  private signal?: AbortSignal;
  private pass?: AbortController;
  private overtake?: () => void;
  private layoutKey?: string;
  private sizeKey?: unknown;

  constructor(private readonly host: UpdateHost) {
    this.graph = host.scene.graph;
    this.builder = new SceneBuilder(host);
    const { element, scene, renderer, problems, pending } = host;
    this.parts = new LazyParts(element, this.builder, {
      scene,
      renderer,
      root: element.shadowRoot!,
      whenArrived: (arrival) =>
        pending.track(
          arrival.then(() => this.invalidate({ resized: 'measured' })),
          this.signal,
        ),
      setProblems: (list) => problems.set('templates', list),
    });
  }

  /** Passes run from now until the signal aborts. */
  start(signal: AbortSignal): void {
    this.signal = signal;
    signal.addEventListener('abort', () => {
      this.pass?.abort();
      this.builder.templates?.stop();
    });
    this.invalidate();
  }

  /** Shows a graph. With `anew`, nothing is kept of the one before. */
  show(graph: Graph, anew: boolean): void {
    this.graph = graph;
    this.anew ||= anew;
    this.invalidate();
  }

  /** Puts an edited graph into the scene at once, so that the next edit and `toJSON()` see it. */
  replace(graph: Graph, cause: Partial<LayoutCause>): void {
    const { scene } = this.host;
    this.pass?.abort();
    scene.ready = false;
    const change = runAtOnce(scene.update((this.graph = graph), false));
    this.invalidate(cause);
    mergeChange(this.cause, { ...change, fresh: false });
  }

  /** Takes up new fields of a few nodes. Returns whether that was all there was to do. */
  restyle(nodes: readonly SceneNode[]): boolean {
    const needsOverlay = nodes.some(({ item }) => item.tooltip ?? item.popup);
    const done = !this.running && this.builder.restyle(nodes);
    if (!done || needsOverlay) this.invalidate(done ? {} : { resized: 'data', edited: true });
    return done;
  }

  /** Asks for a pass. Any number of calls before it begins make one. */
  invalidate(cause?: Partial<LayoutCause>): void {
    Object.assign(this.cause, cause);
    this.dirty = true;
    this.overtake?.();
    if (this.running || !this.signal || this.signal.aborted) return;
    this.running = true;
    this.host.pending.track(this.run());
  }

  private async run(): Promise<void> {
    await Promise.resolve();
    while (this.dirty && !this.signal!.aborted) {
      const { signal } = (this.pass = new AbortController());
      this.dirty = false;
      try {
        await this.update(signal);
      } catch (thrown) {
        if (signal.aborted) this.dirty = true;
        else this.host.failed(thrown);
      }
    }
    this.running = false;
  }

  private async update(signal: AbortSignal): Promise<void> {
    const { element, renderer, problems } = this.host;
    const { graph, parts } = this;
    const found = new ProblemList();
    const { report } = found;
    const options = readViewOptions(element, report);
    this.host.configured(options);

    const forces = (await childrenOf<GraphForce>(element, 'graph-force')).map((force) =>
      force.toAttributes(),
    );
    const children = await childrenOf<GraphTemplate>(element, 'graph-template');
    const accessors = new Accessors(element, forces, report);
    const [specs] = await Promise.all([
      parts.forTemplates(children, report),
      accessors.load(),
      this.host.loadOverlays(
        children.some(({ kind }) => /tooltip/i.test(`${kind}`)) || hasTooltips(graph),
        report,
      ),
    ]);
    signal.throwIfAborted();
    await Promise.all([
      this.loadTemplates(specs, graph),
      parts.forContainers(graph, specs, report),
      parts.forLargeGraphs(graph, report),
    ]);
    signal.throwIfAborted();
    // A newer graph has come in the meantime, and the next pass is for that.
    if (graph !== this.graph) return;

    renderer.theme.refresh(options.theme);
    this.usesView = accessors.usesView;
    if (accessors.layoutKey !== this.layoutKey) this.cause.settings = true;
    const sizeKey = [
      specs,
      element.templateBase,
      `${element.nodeSize} ${element.nodesize} ${element.nodeShape}`,
    ];
    if (!equal(sizeKey, this.sizeKey)) this.cause.resized = 'settings';
    [this.layoutKey, this.sizeKey] = [accessors.layoutKey, sizeKey];

    const { cause, anew } = this;
    [this.cause, this.anew] = [noCause(), false];
    try {
      const mode = await runInSlices(this.builder.build({ graph, anew, accessors, cause, report }), signal);
      signal.throwIfAborted();
      if (mode) problems.set('layout', []);
      problems.set('attributes', found.all);
      this.host.applied(cause, mode);
    } catch (thrown) {
      // What this pass did not finish is left for the next.
      this.cause = {
        ...cause,
        ...Object.fromEntries(Object.entries(this.cause).filter(([, value]) => value)),
      };
      this.anew ||= anew && this.host.scene.graph !== graph;
      throw thrown;
    }
  }

  private async loadTemplates(specs: TemplateSpec[], graph: Graph): Promise<void> {
    const { element } = this.host;
    const { templateBase, iconBase, editable } = element;
    const tables = { helpers: tableOf(element, 'helpers'), filters: tableOf(element, 'filters') };
    const loading = this.builder.templates?.load(
      { specs, templateBase, iconBase, editable, ...tables },
      graph,
    );
    // A file may be slow to come, and the next change may no longer need it.
    const overtaken = new Promise<true>((resolve) => (this.overtake = () => resolve(true)));
    if (await Promise.race([loading, overtaken])) this.pass!.abort();
    this.overtake = undefined;
  }
}

/** The one owner of updates: it collects their causes, runs one pass at a time, and says when the scene may be drawn. */
import { loadForceTypes } from '../../layout/force/tags/registry.js';
import { mergeCause, type UpdateCause } from '../../layout/run/cause.js';
import type { StartMode } from '../../layout/types.js';
import type { Change } from '../../model/edits.js';
import type { Subgraph } from '../../model/filter.js';
import type { Graph, Measure } from '../../model/graph.js';
import type { Renderer } from '../../render/renderer.js';
import type { TemplateSpec } from '../../render/template-spec.js';
import { SceneBuilder } from '../../scene/build.js';
import type { SceneNode } from '../../scene/items.js';
import type { Scene } from '../../scene/scene.js';
import { takeEdit } from '../../scene/take-graph.js';
import { loadPart } from '../../support/load-part.js';
import { equal } from '../../support/plain.js';
import { ProblemList, type Report } from '../../support/problems.js';
import { runInSlices, type Steps } from '../../support/slices.js';
import { isUnset } from '../../support/value-checks.js';
import type { Children, ViewerElement } from '../attributes.js';
import type { FrameLoop } from '../frames/frame-loop.js';
import type { LayoutController, LayoutPlan } from '../layout/layout-controller.js';
import type { PendingWork } from '../pending-work.js';
import type { ProblemStore } from '../problem-store.js';
import type { ReaderFilters } from '../reader-filters.js';
import { LazyParts } from './lazy-parts.js';
import { Accessors, readViewOptions, tableOf, type ViewOptions } from './settings.js';

export interface UpdateHost {
  element: ViewerElement;
  scene: Scene;
  renderer: Renderer;
  frames: FrameLoop;
  layout: LayoutController;
  readerFilters: ReaderFilters;
  problems: ProblemStore;
  pending: PendingWork;
  readChildren(): Promise<Children>;
  /** The options have been read anew. */
  configured(options: ViewOptions): void;
  /** Loads the overlays that are wanted now. */
  loadOverlays(hasTooltips: boolean, report: Report): Promise<void>;
  /** A pass is over. `mode` is the layout run that it started, if any. */
  applied(cause: UpdateCause, mode: StartMode | undefined): void;
  failed(thrown: unknown): void;
}

/** What the layout takes the view to be while the element is hidden. */
const UNSEEN_SIZE = { width: 900, height: 480 };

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
  readonly parts: LazyParts;
  private readonly builder: SceneBuilder;
  /** Nothing is to be kept of the graph that the scene has. */
  private anew = false;
  /** What has happened since the last pass began, and what passes have begun on and not committed. */
  private waiting: UpdateCause = {};
  private begun: UpdateCause = {};
  private dirty = false;
  private signal?: AbortSignal;
  private pass?: AbortController;
  private overtake?: () => void;
  private layoutKey?: string;
  private sizeKey?: unknown;
  private measured: Measure[] = [];
  private hasTooltips = false;

  constructor(private readonly host: UpdateHost) {
    const { element, scene, renderer, problems, pending } = host;
    this.graph = scene.graph;
    this.builder = new SceneBuilder(scene, renderer.theme);
    this.parts = new LazyParts(
      this.builder,
      {
        scene,
        renderer,
        root: element.shadowRoot!,
        whenArrived: (arrival) =>
          pending.track(
            arrival.then(() => this.invalidate({ resized: 'measured' })),
            this.signal,
          ),
        setProblems: (list) => problems.set('templates', list),
      },
      {
        track: (job) => pending.track(job),
        failed: host.failed,
        routed(onlyMoved) {
          if (!onlyMoved) host.frames.autoFit.follow(true);
          host.frames.redraw();
        },
      },
    );
  }

  /** Passes run from now until the signal aborts. */
  start(signal: AbortSignal): void {
    this.signal = signal;
    signal.addEventListener('abort', () => {
      this.pass?.abort();
      this.parts.templates?.stop();
      this.parts.diagram?.stop();
    });
    this.invalidate();
  }

  /** Shows a graph. With `anew`, nothing is kept of the one before. */
  show(graph: Graph, anew: boolean): void {
    this.anew = anew || (this.anew && this.graph !== this.host.scene.graph);
    this.graph = graph;
    this.invalidate({});
  }

  /** Whether a node has been moved or pinned since the last pass. */
  get hasMoves(): boolean {
    return !!(this.waiting.moved || this.begun.moved);
  }

  /** Puts an edit into the scene at once, so that the next edit and `toJSON()` see it. */
  edit(changes: readonly Change[], cause: UpdateCause = {}): void {
    const { scene } = this.host;
    const change = takeEdit(scene, changes);
    this.graph = scene.graph;
    mergeCause(change, cause);
    this.suspendDrawing();
    this.pass?.abort();
    // An edit that leaves no old node does not make it another graph.
    this.invalidate({ ...change, edited: true, fresh: false });
  }

  /** Takes up new fields of a few nodes. Returns whether that was all there was to do. */
  restyle(nodes: readonly SceneNode[]): boolean {
    const { scene } = this.host;
    const needsOverlay = nodes.some(({ item }) => item.tooltip ?? item.popup);
    const done = !this.running && scene.ready && this.builder.restyle(nodes);
    if (done && !needsOverlay) return true;
    for (const node of nodes) scene.changed.add(node);
    this.invalidate(done ? {} : { resized: 'data', edited: true });
    return done;
  }

  /** Asks for a pass. Any number of calls before it begins make one. */
  invalidate(cause: UpdateCause = { scope: 'all' }): void {
    mergeCause(this.waiting, cause);
    this.dirty = true;
    this.overtake?.();
    if (this.running || !this.signal || this.signal.aborted) return;
    this.running = true;
    this.host.pending.track(this.run());
  }

  /** Keeps the last picture until a pass commits. */
  suspendDrawing(): void {
    this.host.scene.ready = false;
    this.parts.diagram?.stop();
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
    const { element, scene, renderer, layout, problems } = this.host;
    const { graph } = this;
    const found = new ProblemList();
    const options = readViewOptions(element, found.report);
    this.host.configured(options);
    const accessors = await this.loadParts(signal, found.report);
    signal.throwIfAborted();
    // A newer graph has come in the meantime, and the next pass is for that.
    if (graph !== this.graph) return;
    // Only a pass over all items can tell that a problem is gone.
    if (renderer.theme.refresh(options.theme) || problems.of('attributes').length > 0)
      this.waiting.scope = 'all';
    Object.assign(layout, {
      given: this.builder.given,
      diagram: this.parts.diagram,
      large: this.builder.large,
    });

    const cause = this.begun;
    mergeCause(cause, this.waiting);
    this.waiting = {};
    this.suspendDrawing();
    const plan = await runInSlices(this.build(accessors, cause, found.report), signal);
    signal.throwIfAborted();

    this.begun = {};
    if (!this.dirty) for (const items of [scene.changed, scene.added]) items.clear();
    renderer.painter = this.parts.templates;
    const mode = layout.commit(plan, cause);
    scene.ready = true;
    if (!layout.running || mode === 'hold' || layout.isDragging) this.parts.diagram?.reroute(false);
    if (mode) problems.set('layout', []);
    problems.set('attributes', found.all);
    this.host.applied(cause, mode);
  }

  /** Reads the attributes and the children, and loads all that they and the graph need. */
  private async loadParts(signal: AbortSignal, report: Report): Promise<Accessors> {
    const { element, scene } = this.host;
    const { graph, parts } = this;
    // The parts that the other items need are there already.
    const isKnown = graph === scene.graph && !this.waiting.scope && !this.begun.scope;
    const news =
      (isKnown && !this.host.problems.of('attributes').length && this.builder.large?.changedPart(scene)) ||
      graph;
    this.hasTooltips = (news !== graph && this.hasTooltips) || hasTooltips(news);
    const children = await this.host.readChildren();
    const kinds = children.templateKinds;
    const accessors = new Accessors(
      element,
      children.forces,
      report,
      graph.layout,
      this.host.layout.hasOwnForces,
    );
    const [specs] = await Promise.all([
      kinds.length > 0 || element.templateBase ? parts.forTemplates(children, report) : [],
      accessors.load(),
      children.forces.length > 0 && loadPart('force tags', loadForceTypes(), report),
      this.host.loadOverlays(kinds.some((kind) => /tooltip/i.test(`${kind}`)) || this.hasTooltips, report),
    ]);
    signal.throwIfAborted();
    await Promise.all([
      this.loadTemplates(specs, graph),
      parts.forContainers(news, specs, report).then(() => parts.forDiagram(accessors.diagram, graph, report)),
      parts.forClusters(news, !isUnset(element.clusterBy), report),
      parts.forMarks(news, accessors.diagram, element.nodeShape, report),
      parts.forScales(element, report),
      parts.forPositions(news, report),
      parts.forLargeGraphs(graph, report),
    ]);
    this.measured = await parts.forMeasures(graph, accessors.values, tableOf(element, 'helpers'), report);
    signal.throwIfAborted();

    const sizeKey = [
      specs,
      element.templateBase,
      `${element.nodeSize} ${element.nodesize} ${element.nodeShape} ${element.sizeBy}`,
    ];
    mergeCause(this.waiting, {
      settings: accessors.layoutKey !== this.layoutKey,
      resized: equal(sizeKey, this.sizeKey) ? undefined : 'settings',
      scope: accessors.readsMore || this.measured.length > 0 || scene.scales ? 'styles' : undefined,
    });
    [this.layoutKey, this.sizeKey, this.usesView] = [accessors.layoutKey, sizeKey, accessors.usesView];
    return accessors;
  }

  private *build(accessors: Accessors, cause: UpdateCause, report: Report): Steps<LayoutPlan> {
    const { element, scene, renderer, frames, layout, readerFilters } = this.host;
    const view = frames.camera.visible ? frames.camera.size : UNSEEN_SIZE;
    const env = {
      helpers: tableOf(element, 'helpers'),
      filters: tableOf(element, 'filters'),
      defaults: { view, theme: renderer.theme.values.name },
    };
    const { filters, clusterOf } = accessors.filterSettings(env);
    const input = {
      ...{ filters, clusterOf, report },
      graph: this.graph,
      anew: this.anew,
      onFresh: () => readerFilters.reset(),
      narrow: (part: Subgraph) => readerFilters.narrow(part, filters.hideUnlinked),
      styles: accessors.styleSettings(env),
      diagram: accessors.diagram,
      readsItems: accessors.readsItems,
    };
    yield* this.parts.measures?.apply(input.graph, this.measured, element.directed, input.anew, report) ?? [];
    const isPartial = yield* this.builder.build(input, cause);
    const settings = accessors.layoutSettings(view, {
      ...env,
      styleOf: ({ id }) => scene.nodeById.get(id)?.style,
    });
    return yield* layout.plan(settings, cause, report, isPartial && !accessors.readsItems);
  }

  private async loadTemplates(specs: TemplateSpec[], graph: Graph): Promise<void> {
    const { element } = this.host;
    const { templateBase, iconBase, editable } = element;
    const tables = { helpers: tableOf(element, 'helpers'), filters: tableOf(element, 'filters') };
    const loading = this.parts.templates?.load({ specs, templateBase, iconBase, editable, ...tables }, graph);
    // A file may be slow to come, and the next change may no longer need it.
    const overtaken = new Promise<true>((resolve) => (this.overtake = () => resolve(true)));
    if (await Promise.race([loading, overtaken])) this.pass!.abort();
    this.overtake = undefined;
  }
}

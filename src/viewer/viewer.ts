/** The working parts of one `<graph-view>`, and how they answer one another. It exists once the element is in a page. */
import type { Loaded } from '../formats/read.js';
import type { Size } from '../geometry/box.js';
import { Selection } from '../interaction/selection.js';
import type { Translate } from '../interaction/strings.js';
import { Viewport } from '../interaction/viewport.js';
import type { StartMode } from '../layout/types.js';
import { nameOf } from '../model/accessor.js';
import type { StoredGraph } from '../model/data.js';
import { emptyGraph, type Graph } from '../model/graph.js';
import { equal } from '../support/plain.js';
import { ProblemList, problemOf, quote, warning } from '../support/problems.js';
import { isSameGraph } from '../model/similar.js';
import type { Status } from '../overlays/status.js';
import { Renderer } from '../render/renderer.js';
import { Scene } from '../scene/scene.js';
import { EVERYTHING, NOTHING, type Changes } from '../scene/update/changes.js';
import { PendingWork } from './pending-work.js';
import type { ViewerHost, ViewerParts } from './parts.js';
import { Editor } from './editing/editor.js';
import { emitterFor, type Emit } from './events.js';
import { UserFilters } from './user-filters.js';
import { FontWatch } from '../render/theme/font-watch.js';
import { connectInput } from './input.js';
import { LayoutController, type LayoutHost } from './layout/layout-controller.js';
import { LayoutDrag } from './layout/layout-drag.js';
import { OverlayController } from './overlays/overlay-controller.js';
import { overlayHostOf } from './overlays/overlay-host.js';
import { Loader } from './update/loader.js';
import { SetupReader, type Setup } from './update/setup.js';
import { UpdateQueue } from './update/update-queue.js';
import { FrameLoop } from './frames/frame-loop.js';
import { ProblemStore } from './problem-store.js';
import { readViewOptions, type ViewOptions } from './update/settings.js';
import { SourceController } from './source/source-controller.js';
import { sizeOfFrame, observeElement, whenChildrenParsed } from './observers.js';
import { EchoDetector } from './editing/echo-detector.js';

/** Sizes that were guessed or have become stale. */
const REMEASURE: Changes = { scope: 'all', resized: 'measured' };

export class Viewer implements ViewerParts {
  readonly scene = new Scene();
  readonly renderer: Renderer;
  readonly frames: FrameLoop;
  readonly viewport: Viewport;
  readonly layout: LayoutController;
  readonly drag: LayoutDrag;
  readonly userFilters: UserFilters;
  readonly updates: UpdateQueue;
  readonly source: SourceController;
  readonly selection: Selection;
  readonly editor: Editor;
  readonly echoes: EchoDetector;
  readonly input: ReturnType<typeof connectInput>;
  readonly overlays: OverlayController;
  readonly problems: ProblemStore;
  readonly pending: PendingWork;
  readonly emit: Emit;
  readonly translate: Translate;
  options: ViewOptions;
  /** The number of the load whose graph is in the scene. */
  shownRequest = 0;
  private readonly loader: Loader;
  private readonly setups: SetupReader;
  private connection?: AbortController;
  private parsed = false;
  private progress?: number;
  /** The graphs that have been read, and whose `graph-load` is due once they are in the scene. */
  private readonly arrivals = new WeakMap<Graph, { format: string; request: number }>();
  private settleDue = false;
  private hadGraph = false;
  private isFirstLayout = false;
  private readonly fonts = new FontWatch(() => {
    this.renderer.theme.invalidate();
    this.updates.invalidate(REMEASURE);
  });

  constructor(private readonly host: ViewerHost) {
    const { element, frame } = host;
    const { scene } = this;
    const failed = (thrown: unknown): void =>
      this.problems.add('internal', problemOf(thrown, 'internal', 'The graph could not be drawn'));
    const emit = (this.emit = emitterFor(element));
    this.translate = host.translate;
    this.options = readViewOptions(element, () => {});
    const problems = (this.problems = new ProblemStore((added) => {
      host.statusChanged();
      // Listeners may call back into the element, which is in the middle of its work.
      queueMicrotask(() => added.forEach((problem) => emit('graph-problem', { ...problem })));
    }));
    const pending = (this.pending = new PendingWork(
      () => this.layout.run.busy || this.frames.busy,
      () => this.becameIdle(),
    ));
    const renderer = (this.renderer = new Renderer(element, frame, scene, ({ item }) => {
      const url = item.image?.url ?? '';
      const [code, cause] = this.renderer.theme.allowsImage(url)
        ? ['image-failed', 'could not be loaded']
        : ['image-blocked', 'is not allowed by the attribute images'];
      const message = `The image ${quote(url)} of ${nameOf(item)} ${cause}.`;
      problems.add('images', warning(code, message, nameOf(item)));
    }));
    frame.querySelector('.picture')!.append(renderer.surface);

    const frames = (this.frames = new FrameLoop({
      ...{ scene, renderer, failed },
      options: () => this.options,
      bounded: () => this.layout.bounded,
      unsettled: () => this.progress !== undefined,
      awaitsPositions: () =>
        this.layout.run.running && !!this.layout.run.items.isPart && this.progress === undefined,
      obstacles: () => this.overlays.obstacles(),
      viewChanged: (view) => emit('graph-viewchange', view),
      drawn: () => {
        this.overlays.notify('drawn');
        this.fonts.check();
        pending.check();
      },
    }));
    this.viewport = new Viewport(renderer.surface, frames.camera);
    this.selection = new Selection(scene, (selection) => {
      frames.redraw();
      host.statusChanged();
      emit('graph-select', selection);
    });
    const layoutHost: LayoutHost = {
      scene,
      failed,
      track: (job) => pending.track(job),
      routed(onlyMoved) {
        if (!onlyMoved) frames.autoFit.follow(true);
        frames.redraw();
      },
      theme: renderer.theme,
      report: (problem) => problems.add('layout', problem),
      editable: () => element.editable,
      resized: () => {
        this.updates.suspendDrawing();
        this.updates.invalidate(EVERYTHING);
      },
      moved: (mode, progress) => this.moved(mode, progress),
      settled: () => {
        this.settleDue = true;
        this.isFirstLayout = false;
        this.showProgress(undefined);
        this.userFilters.arrive();
        frames.redraw();
      },
    };
    const layout = (this.layout = new LayoutController(layoutHost));
    this.drag = new LayoutDrag(layout, layoutHost);
    const userFilters = (this.userFilters = new UserFilters({
      ...{ scene, frames, emit },
      invalidate: () => this.updates.invalidate(EVERYTHING),
      isLayingOut: () => layout.run.busy,
      select: (node) => this.selection.set([node]),
    }));
    const loader = (this.loader = new Loader({
      track: (task, signal) => pending.track(task, signal),
      arrived: (isRequired) => updates.invalidate(isRequired ? REMEASURE : NOTHING),
      setProblems: (list) => problems.set('parts', list),
    }));
    const setups = (this.setups = new SetupReader({
      ...{ element, scene, renderer, loader },
      root: element.shadowRoot!,
      readChildren: host.readChildren,
      hasOwnForces: () => layout.run.hasOwnForces,
      configured: (next) => this.configure(next),
      whenArrived: (arrival) =>
        pending.track(
          arrival.then(() => updates.invalidate(REMEASURE)),
          this.connection?.signal,
        ),
      resized: (nodes) =>
        updates.invalidate(
          nodes.length > 0 ? { resized: 'data', nodes: new Set(nodes) } : { restyled: true },
        ),
      setProblems: (list) => problems.set('templates', list),
    }));
    const updates: UpdateQueue = (this.updates = new UpdateQueue({
      ...{ element, scene, renderer, frames, layout, userFilters, problems, pending, setups, failed },
      applied: (...outcome) => this.applied(...outcome),
    }));
    this.source = new SourceController({
      element,
      data: host.data,
      started: (load, signal) => pending.track(load, signal),
      progress: (progress) => emit('graph-progress', { phase: 'load', progress }),
      loaded: (...load) => this.loaded(...load),
      failed: (problem) => {
        problems.set('load', [problem]);
        host.statusChanged();
      },
    });
    this.editor = new Editor({
      ...{ element, scene, updates, layout, emit },
      awaitsGraph: () => this.awaitsGraph,
      edited: () => {
        // Asked for now, the frame comes before one that the page asks for after its edit.
        frames.redraw();
        host.statusChanged();
      },
    });
    this.echoes = new EchoDetector({
      scene,
      isEditing: () => this.editor.hasHistory && !this.awaitsGraph,
      track: (task) => pending.track(task),
    });
    this.input = connectInput(this, host);
    this.overlays = new OverlayController(overlayHostOf(this, this.input, host), frame);
  }

  get status(): Status {
    const { nodes, all } = this.scene;
    const hasGraph = nodes.some((node) => node.placed);
    const loading =
      this.source.loading ||
      !this.parsed ||
      (!hasGraph && (nodes.length > 0 || this.updates.graph.nodes.length !== all.nodes.length));
    return { loading, hasGraph, failure: this.problems.of('load')[0]?.message, progress: this.progress };
  }

  /** Whether the scene has yet to get the graph that was last asked for. */
  get awaitsGraph(): boolean {
    return this.source.pending || this.updates.graph !== this.scene.graph;
  }

  toJSON(): StoredGraph {
    const stored = this.scene.toStored();
    this.scene.markExported(this.updates.running || this.layout.run.running);
    this.echoes.remember(stored);
    return stored;
  }

  connect(): void {
    if (this.connection) return;
    const { element, frame } = this.host;
    const { signal } = (this.connection = new AbortController());
    const { frames, updates, renderer } = this;
    frames.start();
    this.configure(readViewOptions(element, () => {}));
    renderer.theme.refresh(this.options.theme);
    this.resized(sizeOfFrame(frame));
    observeElement(
      element,
      frame,
      {
        resized: (size) => this.resized(size) && frames.flush(),
        overlaysResized: () => frames.checkOverlays(),
        scrolled: (isOnScreen) => frames.setOnScreen(isOnScreen),
        printing: (isPrinting) => frames.setPrinting(isPrinting),
        childrenChanged: () => this.refresh(),
        themeMayHaveChanged: () => this.checkTheme(),
      },
      signal,
    );
    this.fonts.listen(element.ownerDocument, signal);
    const begin = (): void => {
      this.parsed = true;
      this.source.sync();
      updates.start(signal);
    };
    const parsing = whenChildrenParsed(element, signal);
    if (parsing) this.pending.track(parsing.then(begin), signal);
    else begin();
  }

  disconnect(): void {
    this.input.end();
    this.overlays.stop();
    this.connection?.abort();
    this.connection = undefined;
    this.parsed = false;
    this.source.stop();
    this.loader.reset();
    this.setups.files.stop();
    this.renderer.painter?.stop();
    this.layout.run.stop();
    this.layout.routes.stop();
    this.frames.stop();
    this.pending.check();
  }

  /** Takes up whatever has changed in the attributes and the children. */
  refresh(changes = EVERYTHING): void {
    if (!this.parsed) return;
    this.source.sync();
    // Where only the data is new, the pass comes once that is read.
    if (!changes.scope && this.source.loading) this.host.statusChanged();
    else this.updates.invalidate(changes);
  }

  /** Takes up a new size or theme that the observers have yet to report. */
  pollObservers(): void {
    if (!this.connection) return;
    this.resized(sizeOfFrame(this.host.frame));
    this.checkTheme();
    this.renderer.painter?.pollSizes();
    this.frames.checkOverlays();
  }

  setPaused(paused: boolean): void {
    if (paused) this.layout.run.pause();
    else this.layout.run.resume();
    this.showProgress(undefined);
    this.frames.redraw();
    this.pending.check();
  }

  private checkTheme(): void {
    if (this.renderer.theme.refresh(this.options.theme)) this.updates.invalidate(EVERYTHING);
  }

  private loaded(result: Loaded | undefined, fromAnotherFile: boolean, request: number): void {
    if (!result && this.updates.graph.nodes.length === 0 && !this.problems.of('load').length) return;
    if (result) this.arrivals.set(result.graph, { format: result.format, request });
    this.problems.set('load', []);
    this.problems.set('paste', []);
    this.problems.set('data', result?.problems ?? []);
    this.editor.forget();
    const graph = result?.graph ?? emptyGraph();
    this.updates.show(graph, fromAnotherFile && !isSameGraph(this.scene.graph, graph));
  }

  private configure(options: ViewOptions): void {
    const { camera } = this.frames;
    const limitsChanged =
      options.minZoom !== camera.limits.minZoom || options.maxZoom !== camera.limits.maxZoom;
    const refit = limitsChanged || options.density !== this.options.density;
    this.options = options;
    camera.limits = options;
    if (limitsChanged) camera.moveTo(camera.destination);
    if (refit) this.frames.autoFit.follow();
    this.renderer.surface.dataset.wheel = options.wheel;
    this.renderer.surface.toggleAttribute('data-fixed', options.noPan);
    const { theme } = this.renderer;
    if (theme.images === options.images) return;
    theme.images = options.images;
    theme.invalidate();
    this.problems.set('images', []);
  }

  private syncOverlays({ graph, features, hasTooltips }: Setup): void {
    const { controls, legend, search, minimap, details, editable } = this.host.element;
    const [title, folding, tooltip] = [!!graph.title, features.includes('folding'), hasTooltips];
    const found = new ProblemList();
    const wishes = { title, controls, legend, search, minimap, details, editable, folding, tooltip };
    this.loader.request(this.overlays.sync(wishes, found.report));
    this.loader.publish();
    this.problems.set('corners', found.all);
  }

  private applied(setup: Setup, changes: Changes, mode: StartMode | undefined): void {
    const { frames, scene } = this;
    const { graph } = setup;
    const arrival = this.arrivals.get(graph);
    this.arrivals.delete(graph);
    this.shownRequest = arrival?.request ?? this.shownRequest;
    scene.isSettling = true;
    this.editor.applied(!!mode || !!changes.moved || !!changes.structure || changes.scope === 'all');
    this.syncOverlays(setup);
    // The page's own content may have fields and buttons, which assistive technology must reach.
    this.renderer.surface.ariaHidden = String(!setup.hasSlots);
    this.problems.set('internal', []);
    this.fonts.check();
    if (changes.fresh) {
      this.problems.set('images', []);
      frames.autoFit.instant = true;
      this.isFirstLayout = true;
      // A view that the page set before there was a graph is meant for the first one.
      if (this.hadGraph) frames.camera.following = true;
    }
    this.hadGraph ||= this.scene.nodes.length > 0;
    this.overlays.notify('changed');
    this.host.renderNow();
    // A run of the layout fits the view as it goes.
    const resized = changes.resized === 'measured' || changes.resized === 'settings';
    if (mode === 'hold' || (!mode && resized))
      frames.autoFit.follow(!changes.fresh && !resized && (!changes.moved || !!changes.edited));
    this.userFilters.applied();
    this.input.keyboard.refresh();
    frames.redraw();
    this.selection.announce();
    this.host.applied();
    if (!arrival) return;
    this.settleDue = true;
    this.emit('graph-load', { nodes: graph.nodes.length, links: graph.links.length, format: arrival.format });
  }

  private moved(mode: StartMode | 'drag', progress: number): void {
    this.overlays.notify('moved');
    if (mode !== 'drag') {
      // The steps of a first layout are movement enough.
      if (this.isFirstLayout) this.frames.autoFit.instant = true;
      this.showProgress(progress < 1 ? progress : undefined);
      this.frames.autoFit.follow(mode === 'local');
      this.emit('graph-progress', { phase: 'layout', progress });
    }
    this.frames.redraw();
  }

  private showProgress(progress: number | undefined): void {
    this.progress = progress;
    this.host.statusChanged();
  }

  /** Returns whether the size is new. */
  private resized(size: Size): boolean {
    const { frames, updates } = this;
    if (equal(size, frames.camera.size)) return false;
    const wasVisible = frames.camera.visible;
    frames.camera.size = size;
    if (!frames.camera.visible) return false;
    frames.autoFit.instant = true;
    if (!wasVisible) {
      // What was worked out while hidden has guessed sizes, and is not shown.
      updates.suspendDrawing();
      updates.invalidate(REMEASURE);
    } else if (updates.setup?.accessors.usesView) updates.invalidate(EVERYTHING);
    frames.autoFit.follow();
    frames.redraw();
    return true;
  }

  private becameIdle(): void {
    this.scene.isSettling = false;
    this.editor.settled();
    this.overlays.notify('rested');
    if (!this.settleDue || !this.connection) return;
    this.settleDue = false;
    this.emit('graph-settle', null);
  }
}

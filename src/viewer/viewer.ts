/** The working parts of one `<graph-view>`, and how they answer one another. It exists once the element is in a page. */
import type { Loaded } from '../formats/read.js';
import type { Size } from '../geometry/box.js';
import { Selection } from '../interaction/selection.js';
import type { Say } from '../interaction/strings.js';
import { Viewport } from '../interaction/viewport.js';
import type { StartMode } from '../layout/types.js';
import { nameOf } from '../model/accessor.js';
import type { StoredGraph } from '../model/data.js';
import { emptyGraph } from '../model/graph.js';
import { equal } from '../support/plain.js';
import { problemOf, quote, warning } from '../support/problems.js';
import { isSameGraph } from '../model/similar.js';
import type { Status } from '../overlays/status.js';
import { Renderer } from '../render/renderer.js';
import { Scene } from '../scene/scene.js';
import { PendingWork } from './pending-work.js';
import type { ViewerHost, ViewerParts } from './parts.js';
import { Editor } from './editing/editor.js';
import { emitterFor, type Emit } from './events.js';
import { ReaderFilters } from './reader-filters.js';
import { FontWatch } from '../render/theme/font-watch.js';
import { connectInput } from './input.js';
import { LayoutController } from './layout/layout-controller.js';
import type { UpdateCause } from '../layout/run/cause.js';
import { OverlayController } from './overlays/overlay-controller.js';
import { overlayHostOf } from './overlays/overlay-host.js';
import { UpdateQueue } from './update/update-queue.js';
import { FrameLoop } from './frames/frame-loop.js';
import { ProblemStore } from './problem-store.js';
import { readViewOptions, type ViewOptions } from './update/settings.js';
import { SourceController } from './source/source-controller.js';
import { sizeOfFrame, observeElement, whenChildrenParsed } from './observers.js';
import { EchoDetector } from './editing/echo-detector.js';

export class Viewer implements ViewerParts {
  readonly scene = new Scene();
  readonly renderer: Renderer;
  readonly frames: FrameLoop;
  readonly viewport: Viewport;
  readonly layout: LayoutController;
  readonly readerFilters: ReaderFilters;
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
  readonly say: Say;
  options: ViewOptions;
  private connection?: AbortController;
  private parsed = false;
  private progress?: number;
  /** A graph that is read, and whose `graph-load` is due once it is in the scene. */
  private arrived?: Loaded;
  private settleDue = false;
  private hadGraph = false;
  private isFirstLayout = false;
  private readonly fonts = new FontWatch(() => {
    this.renderer.theme.invalidate();
    this.updates.invalidate({ resized: 'measured' });
  });

  constructor(private readonly host: ViewerHost) {
    const { element, frame } = host;
    const { scene } = this;
    const failed = (thrown: unknown): void =>
      this.problems.add('internal', problemOf(thrown, 'internal', 'The graph could not be drawn'));
    const emit = (this.emit = emitterFor(element));
    this.say = host.say;
    this.options = readViewOptions(element, () => {});
    const problems = (this.problems = new ProblemStore((added) => {
      host.statusChanged();
      // Listeners may call back into the element, which is in the middle of its work.
      queueMicrotask(() => added.forEach((problem) => emit('graph-problem', { ...problem })));
    }));
    const pending = (this.pending = new PendingWork(
      () => this.layout.busy || this.frames.busy,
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
      awaitsPlaces: () => this.layout.runsOnPart && this.progress === undefined,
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
    const layout = (this.layout = new LayoutController({
      scene,
      theme: renderer.theme,
      report: (problem) => problems.add('layout', problem),
      editable: () => element.editable,
      resized: () => {
        this.updates.suspendDrawing();
        this.updates.invalidate();
      },
      moved: (mode, progress) => this.moved(mode, progress),
      settled: () => {
        this.settleDue = true;
        this.isFirstLayout = false;
        this.showProgress(undefined);
        this.readerFilters.arrive();
        frames.redraw();
      },
    }));
    const readerFilters = (this.readerFilters = new ReaderFilters({
      ...{ scene, frames, emit },
      invalidate: () => this.updates.invalidate(),
      isLayingOut: () => layout.busy,
      select: (node) => this.selection.set([node]),
    }));
    const updates = (this.updates = new UpdateQueue({
      ...{ element, scene, renderer, frames, layout, readerFilters, problems, pending, failed },
      readChildren: host.readChildren,
      configured: (next) => this.configure(next),
      loadOverlays: (tooltip, report) => {
        const { controls, legend, search, minimap, details, editable } = element;
        const folding =
          !!(element.collapsible || scene.folds || this.updates.graph.layout?.folded) ||
          this.options.openDepth !== undefined ||
          scene.all.nodes.some(({ folded }) => folded);
        const title = !!this.updates.graph.title;
        return this.overlays.sync(
          { title, controls, legend, search, minimap, details, editable, folding, tooltip },
          report,
        );
      },
      applied: (cause, mode) => this.applied(cause, mode),
    }));
    this.source = new SourceController({
      element,
      data: host.data,
      started: (load, signal) => pending.track(load, signal),
      progress: (progress) => emit('graph-progress', { phase: 'load', progress }),
      loaded: (result, fromAnotherFile) => this.loaded(result, fromAnotherFile),
      failed: (problem) => {
        problems.set('load', [problem]);
        host.statusChanged();
      },
    });
    this.editor = new Editor({
      ...{ element, scene, updates, layout, emit },
      awaitsGraph: () => this.awaitsGraph,
      edited: () => {
        if (scene.ready) this.overlays.notify('changed');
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
    this.scene.handOut(this.updates.running || this.layout.running);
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
    this.layout.stop();
    this.frames.stop();
    this.pending.check();
  }

  /** Takes up whatever has changed in the attributes and the children. */
  refresh(cause?: UpdateCause): void {
    if (!this.parsed) return;
    this.source.sync();
    // Where only the data is new, the pass comes once that is read.
    if (cause && !cause.scope && this.source.loading) this.host.statusChanged();
    else this.updates.invalidate(cause);
  }

  /** Takes up a new size or theme that the observers have yet to report. */
  pollObservers(): void {
    if (!this.connection) return;
    this.resized(sizeOfFrame(this.host.frame));
    this.checkTheme();
    this.frames.checkOverlays();
  }

  setPaused(paused: boolean): void {
    if (paused) this.layout.pause();
    else this.layout.resume();
    this.showProgress(undefined);
    this.frames.redraw();
    this.pending.check();
  }

  private checkTheme(): void {
    if (this.renderer.theme.refresh(this.options.theme)) this.updates.invalidate();
  }

  private loaded(result: Loaded | undefined, fromAnotherFile: boolean): void {
    if (!result && this.updates.graph.nodes.length === 0 && !this.problems.of('load').length) return;
    this.arrived = result;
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

  private applied(cause: UpdateCause, mode: StartMode | undefined): void {
    const { frames, arrived } = this;
    this.problems.set('internal', []);
    this.fonts.check();
    if (cause.fresh) {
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
    const resized = cause.resized === 'measured' || cause.resized === 'settings';
    if (mode === 'hold' || (!mode && resized))
      frames.autoFit.follow(!cause.fresh && !resized && (!cause.moved || !!cause.edited));
    this.readerFilters.applied();
    this.input.keyboard.refresh();
    frames.redraw();
    this.selection.announce();
    this.host.applied();
    if (arrived?.graph !== this.scene.graph) return;
    this.arrived = undefined;
    this.settleDue = true;
    this.emit('graph-load', {
      nodes: arrived.graph.nodes.length,
      links: arrived.graph.links.length,
      format: arrived.format,
    });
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
      updates.invalidate({ resized: 'measured' });
    } else if (updates.usesView) updates.invalidate();
    frames.autoFit.follow();
    frames.redraw();
    return true;
  }

  private becameIdle(): void {
    this.editor.settled();
    this.overlays.notify('rested');
    if (!this.settleDue || !this.connection) return;
    this.settleDue = false;
    this.emit('graph-settle', null);
  }
}

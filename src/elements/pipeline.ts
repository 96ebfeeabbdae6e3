/** Takes the graph and the settings through to a scene that is styled, measured and being laid out. */
import type { Size } from '../geometry/box.js';
import type { StartMode } from '../layout/types.js';
import { emptyGraph, type Graph } from '../model/graph.js';
import { equal } from '../model/plain.js';
import { ProblemList, type Report } from '../model/problems.js';
import { isBreak, runInSlices, type Steps } from '../model/slices.js';
import { GroupColors, groupOf, Stylist } from '../render/looks.js';
import type { Renderer } from '../render/renderer.js';
import type { Scene } from '../render/scene.js';
import type { TemplateSpec } from '../render/template-spec.js';
import type { Templates } from '../render/templated/index.js';
import type { AccessorSurroundings } from '../templates/item-accessor.js';
import type { Activity } from './activity.js';
import type { GraphViewAttributes } from './attributes.js';
import { childrenOf } from './child.js';
import type { GraphForce } from './graph-force.js';
import type { GraphTemplate } from './graph-template.js';
import type { LayoutCause, LayoutController } from './layout-controller.js';
import { loadPart } from './lazy.js';
import type { ProblemBoard } from './problem-board.js';
import { Accessors, readViewOptions, tableOf, type ViewOptions } from './settings.js';

export interface PipelineHost {
  element: GraphViewAttributes;
  scene: Scene;
  renderer: Renderer;
  layout: LayoutController;
  problems: ProblemBoard;
  activity: Activity;
  size(): Size;
  /** The options have been read anew. */
  configured(options: ViewOptions): void;
  /** A pass is over. `mode` is the layout run that it started, if any. */
  applied(cause: LayoutCause, mode: StartMode | undefined): void;
  failed(thrown: unknown): void;
}

/** What the layout takes the view to be while the element is hidden. */
const UNSEEN_SIZE = { width: 900, height: 480 };

function noCause(): LayoutCause {
  return { fresh: false, structure: false, moved: false, settings: false };
}

export class Pipeline {
  /** The graph to show. */
  graph: Graph = emptyGraph();
  /** Whether a new size of the element calls for a pass. */
  usesView = false;
  private cause = noCause();
  private dirty = false;
  private running = false;
  private signal?: AbortSignal;
  private templates?: Templates;
  private groups = new GroupColors();
  private layoutKey?: string;
  private sizeKey?: unknown;

  constructor(private readonly host: PipelineHost) {}

  /** Passes run from now until the signal aborts. */
  start(signal: AbortSignal): void {
    this.signal = signal;
    signal.addEventListener('abort', () => this.templates?.stop());
    this.invalidate();
  }

  /** Asks for a pass. Any number of calls before it begins make one. */
  invalidate(cause?: Partial<LayoutCause>): void {
    Object.assign(this.cause, cause);
    this.dirty = true;
    if (this.running || !this.signal || this.signal.aborted) return;
    this.running = true;
    this.host.activity.track(this.run());
  }

  private async run(): Promise<void> {
    await Promise.resolve();
    while (this.dirty && !this.signal!.aborted) {
      const signal = this.signal!;
      this.dirty = false;
      try {
        await this.pass(signal);
      } catch (thrown) {
        if (signal.aborted) this.dirty = true;
        else this.host.failed(thrown);
      }
    }
    this.running = false;
  }

  private async pass(signal: AbortSignal): Promise<void> {
    const { element, renderer, problems } = this.host;
    const { graph } = this;
    const found = new ProblemList();
    const { report } = found;
    const options = readViewOptions(element, report);
    this.host.configured(options);

    const forces = (await childrenOf<GraphForce>(element, 'graph-force')).map((force) => force.toSpec());
    const specs = (await childrenOf<GraphTemplate>(element, 'graph-template')).flatMap(
      (child) => child.toSpec(report) ?? [],
    );
    const accessors = new Accessors(element, forces, report);
    await Promise.all([accessors.load(), this.loadTemplates(specs, graph, report)]);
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

    const { cause } = this;
    this.cause = noCause();
    try {
      const mode = await runInSlices(this.apply(graph, accessors, cause, report), signal);
      problems.set('attributes', found.all);
      this.host.applied(cause, mode);
    } catch (thrown) {
      this.cause = {
        ...cause,
        ...Object.fromEntries(Object.entries(this.cause).filter(([, value]) => value)),
      };
      throw thrown;
    }
  }

  private async loadTemplates(specs: TemplateSpec[], graph: Graph, report: Report): Promise<void> {
    const { element, scene, renderer, problems, activity } = this.host;
    const { templateBase, iconBase, editable } = element;
    if (!this.templates && (specs.length > 0 || templateBase)) {
      const part = await loadPart('templates', () => import('../render/templated/index.js'), report);
      this.templates =
        part &&
        new part.Templates({
          scene,
          renderer,
          root: element.shadowRoot!,
          whenArrived: (arrival) =>
            activity.track(
              arrival.then(() => this.invalidate({ resized: 'measured' })),
              this.signal,
            ),
          setProblems: (list) => problems.set('templates', list),
        });
    }
    const tables = { helpers: tableOf(element, 'helpers'), filters: tableOf(element, 'filters') };
    await this.templates?.load({ specs, templateBase, iconBase, editable, ...tables }, graph);
  }

  /** Nothing is drawn while this runs, since the scene is half one state and half the next. */
  private *apply(
    graph: Graph,
    accessors: Accessors,
    cause: LayoutCause,
    report: Report,
  ): Steps<StartMode | undefined> {
    const { element, scene, renderer, layout, problems } = this.host;
    scene.ready = false;
    if (graph !== scene.graph) {
      const change = yield* scene.update(graph);
      for (const key of ['fresh', 'structure', 'moved'] as const) cause[key] ||= change[key];
      if (change.fresh) this.groups = new GroupColors();
    }

    const size = this.host.size();
    const view = size.width > 0 && size.height > 0 ? size : UNSEEN_SIZE;
    const around: AccessorSurroundings = {
      helpers: tableOf(element, 'helpers'),
      filters: tableOf(element, 'filters'),
      defaults: { view, theme: renderer.theme.values.name },
    };
    const hasGroups = graph.nodes.some((node) => groupOf(node) !== undefined);
    const stylist = new Stylist(
      accessors.lookSettings(around),
      renderer.theme,
      this.groups,
      hasGroups,
      report,
    );
    for (const node of scene.nodes) {
      if (isBreak(node.item.index)) yield;
      if (stylist.styleNode(node)) cause.resized ??= 'data';
    }
    for (const link of scene.links) {
      if (isBreak(link.item.index)) yield;
      stylist.styleLink(link);
    }
    if (this.templates) yield* this.templates.prepare();
    renderer.painter = this.templates;

    const settings = accessors.layoutSettings(view, {
      ...around,
      lookOf: ({ id }) => scene.nodeById.get(id)?.look,
    });
    const mode = yield* layout.sync(settings, cause, report);
    if (mode) problems.set('layout', []);
    scene.geometry++;
    scene.ready = true;
    return mode;
  }
}

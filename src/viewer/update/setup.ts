/** Reads the attributes and the children for a pass, and loads all that they and the graph need. */
import { FORCE_PART } from '../../layout/force/tags/registry.js';
import { LAYOUT_PART } from '../../layout/registry.js';
import type { Graph } from '../../model/graph.js';
import { measuresIn, namesMeasure } from '../../model/variables.js';
import { preloadOverlays } from '../../overlays/registry.js';
import type { Renderer } from '../../render/renderer.js';
import { TemplateFiles } from '../../render/template-files.js';
import type { TemplateHost, Templates } from '../../render/templated/index.js';
import { mayNeedCanvas } from '../../scene/culling.js';
import { changedPart, FEATURES, featuresUsedBy, type FeatureName } from '../../scene/features/registry.js';
import type { Scene } from '../../scene/scene.js';
import type { SceneSettings } from '../../scene/settings.js';
import type { Changes } from '../../scene/update/changes.js';
import { Part } from '../../support/part.js';
import { ProblemList, type Problem } from '../../support/problems.js';
import type { Children, ViewerElement } from '../attributes.js';
import type { Loader } from './loader.js';
import { Accessors, EXPRESSIONS, readViewOptions, tableOf, type ViewOptions } from './settings.js';

const CANVAS = new Part('canvas', () => import('../../render/canvas/index.js'));

export interface SetupHost extends Omit<TemplateHost, 'files'> {
  element: ViewerElement;
  scene: Scene;
  renderer: Renderer;
  loader: Loader;
  readChildren(): Children;
  hasOwnForces(): boolean;
  /** The options have been read. */
  configured(options: ViewOptions): void;
}

/** All that a pass works from. */
export interface Setup {
  graph: Graph;
  options: ViewOptions;
  accessors: Accessors;
  settings: SceneSettings;
  features: FeatureName[];
  templates?: Templates;
  hasTooltips: boolean;
  hasSlots: boolean;
  /** Differs from the last one if nodes may have other sizes. */
  sizeKey: unknown;
  /** What is wrong with the attributes and the children. */
  problems: Problem[];
}

function hasTooltips({ nodes, links, clusters }: Graph): boolean {
  return (
    nodes.some(({ tooltip, popup }) => tooltip ?? popup) ||
    [links, clusters].some((list) => list.some(({ tooltip }) => tooltip))
  );
}

export class SetupReader {
  readonly files = new TemplateFiles();
  private templates?: Templates;
  private hadTooltips = false;

  constructor(private readonly host: SetupHost) {}

  /** The result has no effect on the scene. Once `signal` aborts, it is not wanted any more. */
  async read(graph: Graph, changes: Changes, signal: AbortSignal): Promise<Setup> {
    const { element, scene, renderer, loader } = this.host;
    const found = new ProblemList();
    const options = readViewOptions(element, found.report);
    const children = this.host.readChildren();
    children.problems.forEach(found.report);
    const accessors = new Accessors(
      element,
      children.forces,
      found.report,
      graph.layout,
      this.host.hasOwnForces(),
    );
    const hasTemplates = children.templates.length + children.slots.size > 0 || !!element.templateBase;
    const changed = changedPart(scene, graph, changes);
    const partsOf = (features: FeatureName[]): Part<unknown>[] => [
      ...features.map((name) => FEATURES[name].part),
      ...(features.includes('clusters') || children.forces.length > 0 ? [FORCE_PART] : []),
    ];
    let settings: SceneSettings = { ...accessors.sceneSettings, openDepth: options.openDepth };
    let features = featuresUsedBy(scene, graph, settings, changed);

    // All that is known to be needed is requested at once. Only what a template reads can add to it.
    loader.reset();
    this.host.configured(options);
    preloadOverlays(element);
    if (settings.layout && settings.layout !== 'force' && settings.layout !== 'none') LAYOUT_PART.preload();
    // The data may have a field of that name, but to wait and see would cost a round trip.
    if (element.src && namesMeasure([...accessors.values, ...children.templates.map(({ text }) => text)]))
      FEATURES.measures.part.preload();
    // The pass that follows a file's failure is no new need for it.
    if (changes.resized !== 'measured') loader.retry(this.files.takeFailed());
    for (const { src } of children.templates) if (src) this.files.get(src);
    const loadingParts = loader.require([
      ...partsOf(features),
      ...(accessors.hasExpressions ? [EXPRESSIONS] : []),
      ...(mayNeedCanvas(graph, hasTemplates) ? [CANVAS] : []),
    ]);
    const templates = hasTemplates ? await this.loadTemplates(children, graph, found, signal) : undefined;
    signal.throwIfAborted();
    const specs = templates?.specs ?? [];
    const measures = measuresIn([...accessors.values, templates?.reads], graph, tableOf(element, 'helpers'));
    const hasContainerTemplates = specs.some(({ definition }) => definition.isContainer);
    settings = { ...settings, measures, hasContainerTemplates };
    if (measures.length > 0 || hasContainerTemplates)
      features = featuresUsedBy(scene, graph, settings, changed);
    await Promise.all([loadingParts, loader.require(partsOf(features))]);
    signal.throwIfAborted();

    renderer.canvas ??= CANVAS.value && new CANVAS.value.CanvasLayer();
    this.hadTooltips = (changed !== graph && this.hadTooltips) || hasTooltips(changed);
    return {
      ...{ graph, options, accessors, settings, features, templates },
      hasSlots: children.slots.size > 0,
      hasTooltips: this.hadTooltips || specs.some(({ kind }) => kind === 'tooltip'),
      sizeKey: [
        specs,
        `${element.templateBase} ${element.nodeSize} ${element.nodesize} ${element.nodeShape} ${element.sizeBy}`,
      ],
      problems: found.all,
    };
  }

  /** Undefined if the code for templates has failed to load. */
  private async loadTemplates(
    children: Children,
    graph: Graph,
    { report }: ProblemList,
    signal: AbortSignal,
  ): Promise<Templates | undefined> {
    const { element, loader } = this.host;
    const { editable } = element;
    const [templateBase, iconBase] = [element.templateBase, element.iconBase].map((url) =>
      url ? String(url) : undefined,
    );
    await loader.require(children.templateParts);
    signal.throwIfAborted();
    const read = children.readTemplates(report);
    if (!read) return undefined;
    const templates = (this.templates ??= new read.Templates({ ...this.host, files: this.files }));
    const tables = { helpers: tableOf(element, 'helpers'), filters: tableOf(element, 'filters') };
    await templates.load(
      { ...read, slots: children.slots, templateBase, iconBase, editable, ...tables },
      graph,
      signal,
    );
    return templates;
  }
}

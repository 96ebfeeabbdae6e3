/** Loads the parts of the drawing code that only some graphs need, and hands them to those that use them. */
import type { Measures } from '../../analysis/measures.js';
import { loadForceTypes } from '../../layout/force/tags/registry.js';
import { hasOwnLook, isBasic, isDiagram, linkNeedsMarks, nodeNeedsMarks } from '../../model/appearance.js';
import type { Fields } from '../../model/data.js';
import type { Graph, Measure } from '../../model/graph.js';
import { measuresIn } from '../../model/variables.js';
import type { PageMarks } from '../../render/marks/index.js';
import type { TemplateSpec } from '../../render/template-spec.js';
import type { TemplateHost, Templates } from '../../render/templated/index.js';
import type { SceneBuilder } from '../../scene/build.js';
import { hasLayers } from '../../model/data.js';
import type { DiagramSettings } from '../../scene/diagram-hooks.js';
import type { DiagramController, RoutingHost } from '../layout/diagram-controller.js';
import { mayNeedCanvas } from '../../scene/culling.js';
import { SCALE_ACCESSORS } from '../../scene/item-style.js';
import type { ScaleSources } from '../../scene/scales/index.js';
import { loadPart } from '../../support/load-part.js';
import type { Report } from '../../support/problems.js';
import type * as LargeGraphs from './large-graphs.js';
import type { Children } from '../attributes.js';

export class LazyParts {
  templates?: Templates;
  diagram?: DiagramController;
  measures?: Measures;
  private marks?: PageMarks;
  private large?: typeof LargeGraphs;

  constructor(
    private readonly builder: SceneBuilder,
    private readonly host: TemplateHost,
    private readonly routing: RoutingHost,
  ) {}

  /** Gives what the `<graph-template>` children say. */
  async forTemplates(children: Children, report: Report): Promise<TemplateSpec[]> {
    const read = await children.readTemplates(report);
    this.builder.templates = this.templates ??= read && new read.Templates(this.host);
    return read?.specs ?? [];
  }

  async forContainers({ nodes }: Graph, specs: TemplateSpec[], report: Report): Promise<void> {
    if (this.builder.arrangeContainers) return;
    const isNeeded =
      specs.some(({ definition }) => definition.isContainer) ||
      nodes.some(({ parent, container }) => container || parent !== undefined);
    if (!isNeeded) return;
    const part = await loadPart('containers', import('../../scene/containers.js'), report);
    this.builder.arrangeContainers = part?.arrangeContainers;
  }

  /** It must follow `forContainers`, since links go round those. */
  async forDiagram(settings: DiagramSettings, graph: Graph, report: Report): Promise<void> {
    const { scene, renderer } = this.host;
    const { layout, linkShape, linkRouting, clusterShape } = settings;
    const isAround = linkRouting
      ? linkRouting === 'around'
      : (this.builder.arrangeContainers ?? graph.layout?.routes);
    if (
      !this.diagram &&
      (isAround || hasLayers(layout) || linkShape === 'orthogonal' || clusterShape === 'box')
    ) {
      const part = await loadPart('diagrams', import('../layout/diagram-controller.js'), report);
      scene.diagram = this.diagram = part && new part.DiagramController(scene, renderer.theme, this.routing);
    }
    if (this.diagram) await loadPart('routing', this.diagram.loadRouter(settings), report);
  }

  async forClusters({ nodes }: Graph, hasAccessor: boolean, report: Report): Promise<void> {
    const { scene, renderer } = this.host;
    if (scene.grouping || !(hasAccessor || nodes.some(({ cluster }) => cluster !== undefined))) return;
    const [part] =
      (await loadPart(
        'clusters',
        Promise.all([import('../../render/svg/cluster.js'), loadForceTypes()]),
        report,
      )) ?? [];
    scene.grouping = part && new part.DrawnGrouping(scene, renderer.theme);
  }

  /** `nodeShape` is the attribute, which may be an accessor. */
  async forMarks(
    graph: Graph,
    { layout }: DiagramSettings,
    nodeShape: unknown,
    report: Report,
  ): Promise<void> {
    const { scene, renderer } = this.host;
    const isNeeded = (): unknown =>
      (isDiagram(layout, graph.layout) ? nodeShape || hasOwnLook(graph) : !isBasic(nodeShape || 'box')) ||
      graph.nodes.some(nodeNeedsMarks) ||
      graph.links.some(linkNeedsMarks);
    if (!this.marks && isNeeded()) {
      const part = await loadPart('diagram marks', import('../../render/marks/index.js'), report);
      scene.marks = this.marks = part && new part.PageMarks(renderer.theme);
    }
    if (this.marks)
      await loadPart('tables and arrowheads', this.marks.loadNotation(graph, nodeShape), report);
  }

  async forScales(sources: ScaleSources, report: Report): Promise<void> {
    const { scene, renderer } = this.host;
    if (!SCALE_ACCESSORS.some((name) => sources[name])) return (scene.scales = undefined);
    const part = await loadPart('scales', import('../../render/theme/scales.js'), report);
    scene.scales ??= part?.createScales(scene, renderer.theme, sources);
  }

  /** Gives the measures that the accessors and the templates read. It must follow the loading of those. */
  async forMeasures(graph: Graph, accessors: unknown[], helpers: Fields, report: Report): Promise<Measure[]> {
    const names = measuresIn([...accessors, this.templates?.reads], graph, helpers);
    if (names.length > 0) {
      const part = await loadPart('measures', import('../../analysis/measures.js'), report);
      this.measures ??= part && new part.Measures();
    }
    return names;
  }

  async forPositions({ nodes }: Graph, report: Report): Promise<void> {
    if (this.builder.given || !nodes.some(({ x, fx, corner }) => (x ?? fx ?? corner) !== undefined)) return;
    this.builder.given = await loadPart('given positions', import('../../scene/given/index.js'), report);
  }

  async forLargeGraphs(graph: Graph, report: Report): Promise<void> {
    const { renderer } = this.host;
    const isLarge = mayNeedCanvas(graph, !!this.templates);
    if (isLarge) this.large ??= await loadPart('large graphs', import('./large-graphs.js'), report);
    this.builder.large = isLarge ? this.large : undefined;
    renderer.canvas ??= this.large && new this.large.CanvasLayer();
  }
}

/** Loads the parts of the drawing code that only some graphs need, and hands them to those that use them. */
import type { Graph } from '../../model/graph.js';
import { loadPart } from '../../support/load-part.js';
import type { Report } from '../../support/problems.js';
import { mayNeedCanvas } from '../../scene/culling.js';
import type { TemplateSpec } from '../../render/template-spec.js';
import type { TemplateHost } from '../../render/templated/index.js';
import type { SceneBuilder } from '../../scene/build.js';
import type { GraphTemplate } from '../../elements/graph-template.js';

export class LazyParts {
  private templating?: typeof import('../../elements/read-template/lazy-entry.js');

  constructor(
    private readonly element: { templateBase?: string },
    private readonly builder: SceneBuilder,
    private readonly host: TemplateHost,
  ) {}

  /** Gives what the `<graph-template>` children say. */
  async forTemplates(children: GraphTemplate[], report: Report): Promise<TemplateSpec[]> {
    if (children.length === 0 && !this.element.templateBase) return [];
    const part = (this.templating ??= await loadPart(
      'templates',
      import('../../elements/read-template/lazy-entry.js'),
      report,
    ));
    this.builder.templates ??= part && new part.Templates(this.host);
    return children.flatMap((child) => part?.specOf(child, report) ?? []);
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

  async forLargeGraphs(graph: Graph, report: Report): Promise<void> {
    const { renderer } = this.host;
    if (renderer.canvas || !mayNeedCanvas(graph, !!this.builder.templates)) return;
    const part = await loadPart('large graphs', import('../../render/canvas/layer.js'), report);
    renderer.canvas = part && new part.CanvasLayer();
  }
}

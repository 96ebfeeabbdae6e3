/** Everything that is drawn from `<graph-template>` children. This folder loads only on a page that has some. */
import { isExpression, nameOf } from '../../model/accessor.js';
import type { Fields } from '../../model/data.js';
import type { Graph } from '../../model/graph.js';
import { equal } from '../../model/plain.js';
import {
  error,
  problemOf,
  ProblemList,
  quote,
  warning,
  type Problem,
  type Report,
} from '../../model/problems.js';
import type { Steps } from '../../model/slices.js';
import { compileExpression, type Filter } from '../../templates/index.js';
import type { SceneLink, SceneNode } from '../items.js';
import type { Painter } from '../painter.js';
import type { Renderer } from '../renderer.js';
import type { Scene } from '../scene.js';
import { scopeOf, sharedContext, type Surroundings } from './context.js';
import type { Drawing } from './drawing.js';
import { Library, type Entry, type LibrarySource } from './library.js';
import { LinkPainter } from './link-painter.js';
import { NodePainter } from './node-painter.js';
import { Schemas } from './schemas.js';
import { Sheets } from './sheets.js';
import { Studio } from './studio.js';

export interface TemplateSettings extends LibrarySource {
  helpers: Fields;
  filters: Record<string, Filter>;
  editable: boolean;
}

export interface TemplateHost {
  scene: Scene;
  renderer: Renderer;
  root: ShadowRoot;
  /** Something that templates wait for. Once it has come, `prepare` is to be run again. */
  whenArrived(arrival: Promise<void>): void;
  /** All that is wrong with the templates now. */
  setProblems(problems: Problem[]): void;
}

export class Templates implements Painter {
  private readonly library: Library;
  private readonly schemas = new Schemas();
  private readonly sheets: Sheets;
  private readonly studio: Studio;
  private readonly nodes: NodePainter;
  private readonly links: LinkPainter;
  private settings?: TemplateSettings;
  private loadProblems: Problem[] = [];
  private problems = new ProblemList();
  /** What every template depends on without reading it. */
  private ground?: unknown;
  private defsMarkup = '';
  private defsSheets: string[] = [];
  private defsRemoved: string[] = [];

  constructor(private readonly host: TemplateHost) {
    const { renderer } = host;
    this.library = new Library(host.whenArrived);
    this.sheets = new Sheets(host.root);
    this.studio = new Studio(this.library, this.sheets, renderer.bench, renderer.theme);
    this.nodes = new NodePainter(this.library, this.schemas, this.studio, this.around);
    this.links = new LinkPainter(this.library, this.studio, this.around);
  }

  /** Fetches and compiles what a graph needs. */
  async load(settings: TemplateSettings, graph: Graph): Promise<void> {
    const problems = new ProblemList();
    await Promise.all([
      this.library.load(settings, graph.nodes, graph.links, problems.report),
      this.schemas.load(settings.specs, this.library.files, problems.report),
    ]);
    this.settings = settings;
    this.studio.filters = settings.filters;
    this.loadProblems = problems.all;
  }

  /** Runs the templates whose inputs have changed, and measures their nodes. */
  *prepare(): Steps {
    const { scene, renderer } = this.host;
    this.problems = new ProblemList();
    const { report } = this.problems;
    const css = this.applyShared(report);
    const { canMeasure, filters } = this.studio;
    const ground = [css, this.library.partials, { ...filters }, renderer.theme.version, canMeasure];
    if (!equal(ground, this.ground)) this.studio.newEdition();
    this.ground = ground;
    this.studio.forgetLimits();
    yield* this.nodes.prepare(scene.nodes, report);
    this.links.prepare(scene.links);
    checkAnchors(scene.links, report);
    this.sheets.keepOnly(new Set([...this.defsSheets, ...this.drawings().flatMap(({ sheets }) => sheets)]));
    this.publish();
  }

  setZoom(zoom: number): void {
    this.nodes.setZoom(zoom);
    this.links.zoom = zoom;
  }

  paintNodes(nodes: readonly SceneNode[], deadline: number): void {
    this.nodes.paint(nodes, deadline);
    if (this.studio.takeNews()) this.publish();
  }

  paintLinks(links: readonly SceneLink[]): void {
    this.links.paint(links);
    if (this.studio.takeNews()) this.publish();
  }

  stop(): void {
    this.library.files.stop();
  }

  private readonly around = (): Surroundings => ({
    scene: this.host.scene,
    theme: this.host.renderer.theme,
    helpers: this.settings!.helpers,
    editable: this.settings!.editable,
    getIcon: this.studio.getIcon,
    hasIcon: (name) => this.library.hasIcon(name),
    onImageLoad: (drawing) => {
      drawing.exact = false;
      this.host.whenArrived(Promise.resolve());
    },
  });

  private drawings(): Drawing[] {
    return [...this.nodes.drawings(), ...this.links.drawings()];
  }

  private publish(): void {
    const all = new ProblemList();
    for (const problem of [...this.loadProblems, ...this.problems.all]) all.report(problem);
    for (const drawing of this.drawings()) drawing.problems.forEach(all.report);
    this.host.setProblems(all.all);
  }

  /** Puts the `defs` and `style` templates in place, and returns the text of the latter. */
  private applyShared(report: Report): string {
    const scope = scopeOf(sharedContext(this.around()));
    const env = { filters: this.studio.filters, partial: this.library.partial };
    const output = (kind: 'defs' | 'style', run: (entry: Entry) => string): string => {
      const parts = this.library.ofKind(kind).map((entry) => {
        try {
          return this.studio.reporting(report, () => run(entry));
        } catch (thrown) {
          const { code, message } = problemOf(thrown, 'template-failed', 'It threw an error');
          report(error(code, `In the ${entry.spec.where}: ${message}`, entry.spec.where));
          return '';
        }
      });
      return parts.join('\n');
    };

    const markup = output('defs', ({ template }) => template?.render(scope, env).output ?? '');
    if (markup !== this.defsMarkup) {
      const { holder, sheets, removed } = this.studio.parse(markup, true);
      this.host.renderer.defs.replaceChildren(holder);
      [this.defsMarkup, this.defsSheets, this.defsRemoved] = [markup, sheets, removed];
    }
    const css = output('style', ({ text }) => {
      const bare = text.replace(/<\/?(style|svg)\b[^>]*>/gi, '');
      return isExpression(bare) ? String(compileExpression(bare)(scope, env) ?? '') : bare;
    });
    const removed = [...this.defsRemoved, ...this.sheets.setShared(css)];
    if (removed.length > 0) {
      const message = `A defs or style template held what is not allowed, and that was left out: ${[...new Set(removed)].join(', ')}.`;
      report(warning('unsafe-markup', message, 'template'));
    }
    return css;
  }
}

function checkAnchors(links: readonly SceneLink[], report: Report): void {
  for (const link of links) {
    for (const end of ['source', 'target'] as const) {
      const name = link.item[`${end}Anchor`];
      const { anchors } = link[end].figure;
      if (name === undefined || anchors.length === 0 || anchors.some((anchor) => anchor.name === name))
        continue;
      const where = nameOf(link.item);
      const message = `The ${end}Anchor of ${where} is ${quote(name)}, but ${nameOf(link[end].item)} has no such anchor. The nearest is used.`;
      report(warning('missing-anchor', message, where));
    }
  }
}

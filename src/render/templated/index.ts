/** Everything that is drawn from `<graph-template>` children. This folder loads only on a page that has some. */
import { isExpression, nameOf } from '../../model/accessor.js';
import type { Fields } from '../../model/data.js';
import type { Graph } from '../../model/graph.js';
import { equal } from '../../support/plain.js';
import { ProblemList, quote, warning, type Problem, type Report } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import { compileExpression, type Filter } from '../../templates/index.js';
import {
  publicItem,
  type SceneCluster,
  type SceneItem,
  type SceneLink,
  type SceneNode,
} from '../../scene/items.js';
import type { Changes } from '../../scene/update/changes.js';
import type { PassInput, TemplateMeasurer, Updates } from '../../scene/update/step.js';
import type { TemplateFiles } from '../template-files.js';
import type { TemplateSpec } from '../template-spec.js';
import type { Painter } from '../painter.js';
import type { Renderer } from '../renderer.js';
import type { Scene } from '../../scene/scene.js';
import {
  clusterContext,
  linkContext,
  nodeContext,
  scopeOf,
  sharedContext,
  variablesOf,
  type TemplateEnv,
} from './variables.js';
import type { TemplateOutput } from './template-output.js';
import {
  failureOf,
  TemplateStore,
  typesOf,
  type CompiledTemplate,
  type StoreSource,
} from './template-store.js';
import { failuresOf } from './failures.js';
import { cardStyles } from './card-styles.js';
import { addSheet } from '../adopted-sheets.js';
import { unknownFields } from './mistakes/unknown-fields.js';
import { NodePainter } from './node-painter.js';
import { PathPainter } from './path-painter.js';
import type { loadChecks } from './schemas.js';
import { StyleSheets } from './sanitize/scoped-sheets.js';
import { TemplateRunner } from './template-runner.js';
import { isWebKit } from '../dom.js';
import { layerStyles, placeLayers } from './webkit-layers.js';

export interface TemplateSettings extends StoreSource {
  helpers: Fields;
  filters: Record<string, Filter>;
  editable: boolean;
  /** The ids of the nodes that a child of the element draws. */
  slots: ReadonlySet<string>;
  /** Set if a template has a schema, and the code for those has loaded. */
  loadChecks?: typeof loadChecks;
}

export interface TemplateHost {
  scene: Scene;
  renderer: Renderer;
  root: ShadowRoot;
  files: TemplateFiles;
  /** Something that templates wait for. Once it has come, all nodes are to be measured again. */
  whenArrived(arrival: Promise<void>): void;
  /** Drawings have changed outside a pass. `nodes` are those that have another size. */
  resized(nodes: SceneNode[]): void;
  /** All that is wrong with the templates now. */
  setProblems(problems: Problem[]): void;
}

export class Templates implements Painter, TemplateMeasurer {
  private readonly store: TemplateStore;
  private readonly sheets: StyleSheets;
  private readonly runner: TemplateRunner;
  private readonly nodes: NodePainter;
  private readonly paths: PathPainter;
  private settings?: TemplateSettings;
  private loadProblems: Problem[] = [];
  private publishedLoadProblems: Problem[] = [];
  private problems = new ProblemList();
  /** What every template depends on without reading it. */
  private cacheKey?: unknown;
  private images = 'all';
  private defsMarkup = '';
  private defsSheets: string[] = [];
  private defsRemoved: string[] = [];

  constructor(private readonly host: TemplateHost) {
    const { renderer } = host;
    this.store = new TemplateStore(host.files, host.whenArrived);
    this.sheets = new StyleSheets(host.root);
    this.runner = new TemplateRunner(
      this.store,
      this.sheets,
      renderer.measureLayer,
      renderer.theme,
      renderer.defs,
    );
    this.nodes = new NodePainter(this.store, this.runner, this.env);
    this.paths = new PathPainter(this.store, this.runner, this.env);
    addSheet(host.root, cardStyles);
    if (isWebKit()) addSheet(host.root, layerStyles);
    for (const type of ['transitionend', 'animationend'])
      renderer.svg.addEventListener(type, (event) => {
        const item = renderer.items.itemOf(event);
        if (item?.kind === 'node' && host.scene.ready) this.nodes.cameToRest(item);
      });
  }

  /** Fetches and compiles what a graph needs. It has no effect once `signal` aborts. */
  async load(settings: TemplateSettings, graph: Graph, signal: AbortSignal): Promise<void> {
    const problems = new ProblemList();
    const checked = settings.specs.filter(({ schema }) => schema);
    const [takeUp, checks] = await Promise.all([
      this.store.load(settings, graph.nodes, graph.links, problems.report),
      settings.loadChecks?.(checked, this.host.files, problems.report),
    ]);
    if (signal.aborted) return;
    takeUp();
    this.nodes.checks = checks;
    this.settings = settings;
    this.runner.filters = settings.filters;
    this.loadProblems = problems.all;
  }

  /** Runs the templates whose inputs have changed, and gives their nodes their shapes. */
  *measure({ scene }: PassInput, changes: Changes): Updates {
    // Only a look at all nodes can tell that a problem is gone.
    const hasChecks = this.nodes.checks?.size || this.problems.all.length > 0;
    const isForAll = changes.scope || hasChecks;
    const resized = yield* isForAll ? this.measureAll() : this.measureNodes([...(changes.nodes ?? [])]);
    if (resized.length > 0) yield { resized: 'data', nodes: new Set(resized) };
    if (isForAll) return;
    if (changes.structure || changes.links?.size)
      this.paths.prepare([...scene.links, ...scene.clusters.open]);
    for (const node of changes.nodes ?? []) checkAnchors(node.links, this.problems.report);
    if (this.problems.all.length > 0 || !equal(this.loadProblems, this.publishedLoadProblems)) this.publish();
  }

  remove(): void {
    this.nodes.clear();
    this.paths.prepare([]);
    this.host.renderer.defs.replaceChildren();
    [this.defsMarkup, this.defsSheets, this.defsRemoved] = ['', [], []];
    this.sheets.setShared('');
    this.dropUnusedSheets();
    this.host.setProblems([]);
  }

  private *measureAll(): Steps<SceneNode[]> {
    const { scene, renderer } = this.host;
    this.problems = new ProblemList();
    const { report } = this.problems;
    const css = this.applyShared(report);
    const { canMeasure, filters, rulesVersion } = this.runner;
    const cacheKey = [
      css,
      this.store.partials,
      { ...filters },
      renderer.theme.version,
      canMeasure,
      rulesVersion,
    ];
    if (!equal(cacheKey, this.cacheKey)) this.runner.invalidate();
    this.cacheKey = cacheKey;
    this.runner.forgetLimits();
    const nodes = [...scene.all.nodes, ...scene.nodes.filter((node) => node.collapsedCluster)];
    this.nodes.keepOnly(nodes);
    const resized = yield* this.nodes.prepare(nodes, report);
    this.paths.prepare([...scene.links, ...scene.clusters.open]);
    checkAnchors(scene.links, report);
    this.checkFields(report);
    this.dropUnusedSheets();
    this.publish();
    return resized;
  }

  *measureNodes(nodes: readonly SceneNode[]): Steps<SceneNode[]> {
    const { scene } = this.host;
    const { report } = this.problems;
    const hadProblems = this.nodes.release(nodes.filter((node) => !scene.owns(node)));
    const present = nodes.filter((node) => scene.owns(node));
    const resized = yield* this.nodes.prepare(present, report);
    if (hadProblems) this.publish();
    this.afterRuns();
    return resized;
  }

  get specs(): TemplateSpec[] {
    return this.settings!.specs;
  }

  get reads(): string {
    return this.store.reads;
  }

  baseDefinition(node: SceneNode): Fields | undefined {
    return this.store.levelsFor('node', node.item.templates)[0]?.spec.definition;
  }

  /** The unsanitised output of the item's template of that kind, if it has one. The one without a type is for nodes. */
  htmlOf(shown: SceneItem, kind: 'tooltip' | 'details'): string | Element | undefined {
    const item = publicItem(shown);
    const types = item.kind === 'node' ? item.item.templates : [...typesOf(item.item), item.kind];
    const [entry] = this.store.levelsFor(kind, types);
    if (!entry || (item.kind !== 'node' && entry.spec.type === undefined)) return undefined;
    const env = this.env();
    const context =
      shown.kind === 'node'
        ? nodeContext(env, shown, this.baseDefinition(shown) ?? {}, 0)
        : shown.kind === 'link'
          ? linkContext(env, shown, {})
          : clusterContext(env, shown, shown, () => '');
    try {
      if (entry.spec.builder) return entry.spec.builder(variablesOf(context, scopeOf(context)));
      return entry.template!.render(scopeOf(context), {
        filters: this.runner.allFilters,
        partial: this.store.partial,
      }).output;
    } catch (thrown) {
      this.problems.report(failureOf(entry, thrown));
      this.publish();
      return undefined;
    }
  }

  setZoom(zoom: number): void {
    this.nodes.setZoom(zoom);
    this.paths.zoom = zoom;
  }

  paintNodes(nodes: readonly SceneNode[], deadline: number): void {
    this.nodes.paint(nodes, deadline);
    this.afterRuns();
  }

  paintPaths(items: readonly (SceneLink | SceneCluster)[]): void {
    this.paths.paint(items);
    this.afterRuns();
  }

  drawn(nodes: readonly SceneNode[]): void {
    this.nodes.drawn(nodes);
    this.placeIn(this.host.renderer.svg);
  }

  placeIn(root: Element): void {
    if (isWebKit()) placeLayers(root);
  }

  pollSizes(): void {
    if (this.host.scene.ready) this.nodes.pollSizes();
  }

  stop(): void {
    this.nodes.stop();
  }

  private readonly env = (): TemplateEnv => ({
    scene: this.host.scene,
    theme: this.host.renderer.theme,
    helpers: this.settings!.helpers,
    editable: this.settings!.editable,
    getIcon: this.runner.getIcon,
    hasIcon: (name) => this.store.hasIcon(name),
    isSlotted: (node) => !node.collapsedCluster && this.settings!.slots.has(node.id),
    onResize: this.host.resized,
    onImageLoad: (drawing) => {
      drawing.exact = false;
      this.host.whenArrived(Promise.resolve());
    },
  });

  /** A field that only filtered items have is still a field of the data, so the whole graph is looked at. */
  private checkFields(report: Report): void {
    const { all } = this.host.scene;
    const env = this.env();
    const used = new Set(this.drawings().map(({ entry }) => entry));
    for (const [kind, items] of [
      ['node', all.nodes],
      ['link', all.links],
    ] as const) {
      if (items.length === 0 || this.store.ofKind(kind).length === 0) continue;
      const [first] = items;
      const { helpers, fixed, defaults } =
        first.kind === 'node' ? nodeContext(env, first, {}, 0) : linkContext(env, first, {});
      const variables = [helpers, fixed, defaults].flatMap(Object.keys);
      const fields = items.map(({ item }) => item.data);
      for (const entry of this.store.ofKind(kind))
        if (used.has(entry)) unknownFields(entry, fields, variables).forEach(report);
    }
  }

  private drawings(): TemplateOutput[] {
    return [...this.nodes.drawings(), ...this.paths.drawings()];
  }

  /** Some templates have run outside a whole pass. */
  private afterRuns(): void {
    if (this.sheets.havePiledUp) this.dropUnusedSheets();
    if (this.runner.takeProblemsChanged()) this.publish();
  }

  private dropUnusedSheets(): void {
    this.sheets.keepOnly(new Set([...this.defsSheets, ...this.drawings().flatMap(({ sheets }) => sheets)]));
  }

  private publish(): void {
    const all = new ProblemList();
    this.publishedLoadProblems = this.loadProblems;
    for (const problem of [...this.loadProblems, ...this.problems.all]) all.report(problem);
    const drawings = this.drawings();
    failuresOf(drawings).forEach(all.report);
    for (const drawing of drawings) drawing.problems.forEach(all.report);
    this.host.setProblems(all.all);
  }

  /** Puts the `defs` and `style` templates in place, and returns the text of the latter. */
  private applyShared(report: Report): string {
    const scope = scopeOf(sharedContext(this.env()));
    const env = { filters: this.runner.allFilters, partial: this.store.partial };
    const output = (kind: 'defs' | 'style', run: (entry: CompiledTemplate) => string): string => {
      const parts = this.store.ofKind(kind).map((entry) => {
        try {
          return this.runner.reporting(report, () => run(entry));
        } catch (thrown) {
          report(failureOf(entry, thrown));
          return '';
        }
      });
      return parts.join('\n');
    };

    const markup = output('defs', ({ template }) => template?.render(scope, env).output ?? '');
    const { images } = this.host.renderer.theme;
    if (markup !== this.defsMarkup || images !== this.images) {
      this.images = images;
      this.runner.changeRules();
      const { holder, sheets, removed } = this.runner.parse(markup, { isShared: true });
      this.host.renderer.defs.replaceChildren(holder);
      [this.defsMarkup, this.defsSheets, this.defsRemoved] = [markup, sheets, removed];
    }
    const css = output('style', ({ text }) => {
      const bare = text.replace(/<\/?(style|svg)\b[^>]*>/gi, '');
      return isExpression(bare) ? String(compileExpression(bare)(scope, env) ?? '') : bare;
    });
    const removed = [...this.defsRemoved, ...this.sheets.setShared(css)];
    if (removed.length > 0) {
      const message = `Unsafe markup was removed from a defs or style template: ${[...new Set(removed)].join(', ')}.`;
      report(warning('unsafe-markup', message, 'template'));
    }
    return css;
  }
}

function checkAnchors(links: readonly SceneLink[], report: Report): void {
  for (const link of links) {
    for (const end of ['source', 'target'] as const) {
      const name = link.item[`${end}Anchor`];
      const { anchors } = link[end].geometry;
      if (name === undefined || anchors.length === 0 || anchors.some((anchor) => anchor.name === name))
        continue;
      const where = nameOf(link.item);
      const message = `The ${end}Anchor of ${where} is ${quote(name)}, but ${nameOf(link[end].item)} has no such anchor. The nearest is used.`;
      report(warning('missing-anchor', message, where));
    }
  }
}

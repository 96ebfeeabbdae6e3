/** Runs the templates of nodes, and gives each node its drawing and its geometry. */
import { centredBox, cornersOf, sizeOf, union } from '../../geometry/box.js';
import { polygonOutline } from '../../geometry/outline.js';
import { plainGeometry, type SceneNode } from '../../scene/items.js';
import type { NodeGeometry } from '../../scene/styles.js';
import { equal } from '../../support/plain.js';
import { quote, type Report } from '../../support/problems.js';
import { eachInSteps, isBreak, type Steps } from '../../support/slices.js';
import { queryFlat } from '../dom.js';
import { emptyGroupOf } from '../svg/shared.js';
import type { TemplateSpec } from '../template-spec.js';
import { fitToNode } from './fit-to-node.js';
import { htmlCardIn } from './html-card.js';
import { candidates, drawingsFor, servesAt } from './levels.js';
import { paintOf } from './measure/index.js';
import { BATCH, NodeMeasurer, type Job } from './node-measurer.js';
import { BODY_CLASSES } from './parts.js';
import type { PayloadCheck } from './schemas.js';
import { SizeWatch, type Watched } from './size-watch.js';
import type { TemplateOutput } from './template-output.js';
import type { TemplateRunner } from './template-runner.js';
import { SLOT_TEMPLATE, type CompiledTemplate, type TemplateStore } from './template-store.js';
import { definitionOf, nodeContext, type TemplateEnv } from './variables.js';

/** Up to this many nodes are each measured before the layout. Past it, like drawings stand for one another. */
const MEASURE_ALL = 600;
/** In pixels: a smaller change of size is no reason for the layout to look again. */
const NOISE = 0.5;
const BODY = BODY_CLASSES.map((name) => `.${name}`).join();

interface Painted {
  levels: TemplateOutput[];
  schemaErrors: number;
  /** The states for which the shown level was last refreshed. */
  states?: string;
}

function differInSize(a: NodeGeometry, b: NodeGeometry): boolean {
  const [before, now] = [a, b].map(({ outline }) => sizeOf(outline.box));
  return Math.abs(before.width - now.width) > NOISE || Math.abs(before.height - now.height) > NOISE;
}

function enclosing(levels: NodeGeometry[]): NodeGeometry {
  if (levels.length === 1) return levels[0];
  const { width, height } = sizeOf(levels.map(({ outline }) => outline.box).reduce(union));
  const outline = polygonOutline([cornersOf(centredBox(width, height))]);
  return {
    ...plainGeometry(outline),
    bounds: levels.map(({ bounds }) => bounds).reduce(union),
    anchors: levels.find(({ anchors }) => anchors.length > 0)?.anchors ?? [],
    area: levels.find(({ area }) => area)?.area,
  };
}

export class NodePainter {
  checks?: Map<TemplateSpec, PayloadCheck>;
  private readonly painted = new Map<SceneNode, Painted>();
  private readonly watch = new SizeWatch((watched) => this.measureIfChanged(watched));
  private readonly measurer: NodeMeasurer;
  private zoom = 1;

  constructor(
    private readonly store: TemplateStore,
    private readonly runner: TemplateRunner,
    private readonly env: () => TemplateEnv,
  ) {
    this.measurer = new NodeMeasurer(store, runner, this.watch, env);
  }

  *drawings(): Generator<TemplateOutput> {
    for (const { levels } of this.painted.values()) yield* levels;
  }

  /** Lets go of all nodes but these. */
  keepOnly(nodes: readonly SceneNode[]): void {
    const kept = new Set(nodes);
    for (const node of this.painted.keys()) if (!kept.has(node)) this.painted.delete(node);
  }

  /** Gives all nodes their built-in levels back. */
  clear(): void {
    for (const node of this.painted.keys()) {
      node.geometry = node.layoutGeometry = node.builtInGeometry;
      node.drawing = undefined;
    }
    this.painted.clear();
    this.stop();
  }

  stop(): void {
    this.watch.stop();
  }

  /** Lets go of some nodes. Returns whether any had a problem. */
  release(nodes: readonly SceneNode[]): boolean {
    const levels = nodes.flatMap((node) => this.painted.get(node)?.levels ?? []);
    for (const node of nodes) this.painted.delete(node);
    return levels.some(({ problems, failed }) => problems.length > 0 || failed);
  }

  /** Runs the templates of `nodes`, and gives each node its geometry. Returns those that had another size before. */
  *prepare(nodes: readonly SceneNode[], report: Report): Steps<SceneNode[]> {
    const env = this.env();
    const lists = new Map<CompiledTemplate[], CompiledTemplate[]>();
    const jobs: Job[] = [];
    const resized: SceneNode[] = [];
    const known = new Set<SceneNode>();
    for (const [index, node] of nodes.entries()) {
      const kind = node.collapsedCluster ? 'cluster' : 'node';
      const own = this.store.levelsFor(kind, node.item.templates);
      if (!lists.has(own)) lists.set(own, candidates(own, this.store.fallbacks(kind)));
      let entries = lists.get(own)!;
      if (env.isSlotted(node) && !entries.some((entry) => this.store.traitsOf(entry).hasSlot))
        entries = [SLOT_TEMPLATE];
      const before = this.painted.get(node)?.levels;
      // A size that was only estimated is no reason to move anything when the true one is known.
      if (before?.every(({ exact, failed }) => exact || failed)) known.add(node);
      // A template that is not made for it cannot hold children, so such a node gets the built-in container.
      if (node.children.length > 0) entries = entries.filter(this.canContain);
      const levels = drawingsFor(entries, before, `${kind} ${quote(node.id)}`);
      // The size that a container's template has by itself is seen only where it is given none.
      if (
        node.size &&
        this.runner.canMeasure &&
        levels.some(({ measured, failed, exact }) => !measured && !failed && !exact)
      )
        node.size = undefined;
      node.invisible = node.item.hide && !entries.some((entry) => this.store.traitsOf(entry).readsHide);
      const checked = own.find(({ spec }) => spec.schema);
      const states = env.scene.states.statesOf(node);
      const painted = {
        levels,
        states: this.painted.get(node)?.states === states ? states : undefined,
        schemaErrors: (checked && this.checks?.get(checked.spec)?.(node.item, report)) ?? 0,
      };
      this.painted.set(node, painted);
      let hasRun = false;
      for (const drawing of levels) {
        const isNew = this.refresh(env, node, painted, drawing);
        hasRun ||= isNew;
        // The children of a container are placed by its size in this very pass.
        if (node.isContainer && (isNew || drawing.isHtml)) drawing.exact = false;
        if (!drawing.exact && !drawing.failed) jobs.push({ node, drawing });
      }
      if (hasRun || isBreak(index)) yield;
    }
    if (jobs.length > 0 && this.runner.canMeasure)
      yield* this.measurer.measureSome(
        jobs,
        jobs.length <= BATCH || env.scene.all.nodes.length <= MEASURE_ALL,
      );
    yield* eachInSteps(nodes, (node) => {
      if (this.showAll(node) && known.has(node) && !node.isContainer) resized.push(node);
    });
    return resized;
  }

  setZoom(zoom: number): void {
    const before = this.zoom;
    this.zoom = zoom;
    if (
      [...this.store.ofKind('node'), ...this.store.ofKind('cluster')].every(
        ({ spec }) => servesAt(spec, zoom) === servesAt(spec, before),
      )
    )
      return;
    for (const [node, painted] of this.painted) {
      painted.states = undefined;
      this.show(node);
    }
  }

  /** Makes the elements of nodes that are about to be seen. */
  paint(nodes: readonly SceneNode[], deadline: number): void {
    const env = this.env();
    const [first, again]: Job[][] = [[], []];
    for (const node of nodes) {
      const painted = this.painted.get(node);
      const drawing = painted && this.levelOf(painted);
      const states = env.scene.states.statesOf(node);
      if (!drawing) continue;
      const wasExact = drawing.exact;
      if (painted.states !== states) {
        this.refresh(env, node, painted, drawing);
        // A style sheet may give a selected node another size.
        drawing.isUnchecked ||= /selected|hovered/.test(`${painted.states}${states}`);
        painted.states = states;
        if (drawing.exact || drawing.failed) this.show(node);
      }
      // Values are written here and not in the pass, so that the browser paints them all at once.
      if (drawing.exact) drawing.instantiate(this.runner);
      else if (!drawing.failed) (wasExact ? again : first).push({ node, drawing });
    }
    if (first.length + again.length === 0 || !this.runner.canMeasure) return;
    this.measureAgain(again);
    for (
      let start = 0;
      start < first.length && (start === 0 || performance.now() < deadline);
      start += BATCH
    ) {
      const batch = first.slice(start, start + BATCH);
      this.measurer.measureNow(batch);
      for (const { node } of batch) this.show(node);
    }
  }

  /** Checks the drawings that have new values, now that they are in the document. */
  drawn(nodes: readonly SceneNode[]): void {
    const unchecked: Watched[] = [];
    this.watch.prune();
    for (const node of nodes) {
      const painted = this.painted.get(node);
      const drawing = painted && this.levelOf(painted);
      if (!drawing?.exact || !drawing.element?.isConnected) continue;
      this.watch.observe({ node, drawing });
      if (drawing.isUnchecked) unchecked.push({ node, drawing });
      drawing.isUnchecked = false;
    }
    this.measureIfChanged(unchecked);
    for (const each of unchecked) if (each.drawing.hasNewLooks) this.takeColors(each);
  }

  /** A transition or an animation has ended in a node's drawing. */
  cameToRest(node: SceneNode): void {
    const painted = this.painted.get(node);
    const drawing = painted && this.levelOf(painted);
    if (!drawing?.exact || !drawing.element?.isConnected) return;
    this.measureIfChanged([{ node, drawing }]);
    this.takeColors({ node, drawing });
  }

  /** Takes up the new sizes that the observer has yet to report. */
  pollSizes(): void {
    this.measureIfChanged(this.watch.withHtml);
  }

  private measureIfChanged(watched: Watched[]): void {
    const changed = watched.filter((each) => this.painted.has(each.node) && this.watch.hasChanged(each));
    if (changed.length > 0 && this.runner.canMeasure) this.measureAgain(changed);
  }

  private measureAgain(jobs: Job[]): void {
    if (jobs.length === 0) return;
    const before = jobs.map(({ node }) => node.geometry);
    this.measurer.measureNow(jobs);
    const resized = jobs.map(({ node }) => node).filter((node) => this.showAll(node));
    if (resized.length > 0 || jobs.some(({ node }, index) => !equal(node.geometry, before[index])))
      this.env().onResize(resized);
  }

  /** Keeps the colours that the canvas would draw a node in up to date. */
  private takeColors({ node, drawing }: Watched): void {
    const { element, measured } = drawing;
    drawing.hasNewLooks = false;
    const card = htmlCardIn(element!);
    const body = card ? (queryFlat(card, BODY)[0] ?? card.firstElementChild) : element!.querySelector(BODY);
    const paint = measured && body?.matches(':not(g, svg, slot)') && paintOf(body);
    if (!paint || equal(paint, measured!.geometry.paint)) return;
    const geometry = { ...measured!.geometry, paint };
    drawing.measured = { ...measured!, geometry };
    if (node.geometry === measured!.geometry) node.geometry = geometry;
  }

  private readonly canContain = (entry: CompiledTemplate): boolean =>
    !!entry.spec.definition.isContainer || entry.isSlot || this.store.traitsOf(entry).canContain;

  private refresh(
    env: TemplateEnv,
    node: SceneNode,
    { schemaErrors }: Painted,
    drawing: TemplateOutput,
  ): boolean {
    const { definition } = drawing.entry.spec;
    drawing.adjust = (holder) => fitToNode(holder, node, definitionOf(node, definition));
    return drawing.refresh(this.runner, nodeContext(env, node, definition, schemaErrors), () =>
      emptyGroupOf(node),
    );
  }

  private levelOf({ levels }: Painted): TemplateOutput | undefined {
    return levels.find(({ entry }) => servesAt(entry.spec, this.zoom));
  }

  /** A node whose template failed, or shows nothing, has the built-in shape. */
  private show(node: SceneNode): void {
    const drawing = this.levelOf(this.painted.get(node)!);
    const geometry = (!drawing?.failed && drawing?.measured?.geometry) || node.builtInGeometry;
    node.drawing = geometry !== node.builtInGeometry && drawing!.exact ? drawing!.element : undefined;
    node.isSlotted = !!node.drawing && drawing!.entry.isSlot;
    if (geometry === node.geometry) return;
    if (geometry === node.builtInGeometry || !equal(geometry, node.geometry))
      this.env().scene.geometryVersion++;
    node.geometry = geometry;
  }

  /** Also gives the node the geometry that holds all its levels. Returns whether that has another size. */
  private showAll(node: SceneNode): boolean {
    const { levels } = this.painted.get(node)!;
    const all = levels.flatMap(({ measured, failed }) => (measured && !failed ? [measured.geometry] : []));
    const before = node.layoutGeometry;
    this.show(node);
    node.layoutGeometry = all.length > 0 ? enclosing(all) : node.builtInGeometry;
    return before !== node.layoutGeometry && differInSize(before, node.layoutGeometry);
  }
}

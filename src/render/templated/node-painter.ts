/** Draws and measures the nodes that have templates. */
import { centredBox, cornersOf, round, sizeOf, union } from '../../geometry/box.js';
import { polygonOutline } from '../../geometry/outline.js';
import { equal } from '../../support/plain.js';
import { quote, type Report } from '../../support/problems.js';
import { eachInSteps, type Steps } from '../../support/slices.js';
import { POSITIVE } from '../../support/value-checks.js';
import { emptyGroupOf } from '../svg/shared.js';
import { plainGeometry, type SceneNode } from '../../scene/items.js';
import type { NodeGeometry } from '../../scene/styles.js';
import { definitionOf, nodeContext, type TemplateEnv } from './variables.js';
import type { TemplateOutput } from './template-output.js';
import { candidates, drawingsFor, servesAt } from './levels.js';
import type { CompiledTemplate, TemplateStore } from './template-store.js';
import { measure, type Measured } from './measure/index.js';
import type { TemplateSpec } from '../template-spec.js';
import type { PayloadCheck } from './schemas.js';
import type { TemplateRunner } from './template-runner.js';
import { skeletonOf } from './measure/text-fit.js';

/** Up to this many nodes are each measured before the layout. Past it, like pictures stand for one another. */
const MEASURE_ALL = 600;
const MAX_SAMPLES = 200;
/** Drawings that are measured in one layout of the page. */
const BATCH = 16;

interface Job {
  node: SceneNode;
  drawing: TemplateOutput;
  /** A like picture, whose measures serve for this one. */
  twin?: Job;
}

interface Painted {
  levels: TemplateOutput[];
  schemaErrors: number;
  /** The states for which the shown level was last refreshed. */
  states?: string;
}

/** A nested `<svg>` without a size would take that of the whole element. */
function sizeRoot(holder: SVGGElement, node: SceneNode, definition: Record<string, unknown>): void {
  for (const root of holder.querySelectorAll<SVGSVGElement>(':scope > svg')) {
    const { width: across = 0, height: down = 0 } = root.viewBox.baseVal ?? {};
    const isSet = (side: string): boolean => /^[^%]+$/.test(root.getAttribute(side) ?? '');
    const natural = {
      width: isSet('height') ? (root.height.baseVal.value * across) / down : across,
      height: isSet('width') ? (root.width.baseVal.value * down) / across : down,
    };
    for (const side of (['width', 'height'] as const).filter((each) => !isSet(each))) {
      root.setAttribute(
        side,
        String(
          node.size?.[side] ??
            node.item[side] ??
            POSITIVE.read(definition[side]) ??
            (natural[side] || node.style[side]),
        ),
      );
    }
  }
}

function enclosing(shapes: NodeGeometry[]): NodeGeometry {
  if (shapes.length === 1) return shapes[0];
  const { width, height } = sizeOf(shapes.map(({ outline }) => outline.box).reduce(union));
  const outline = polygonOutline([cornersOf(centredBox(width, height))]);
  return {
    ...plainGeometry(outline),
    bounds: shapes.map(({ bounds }) => bounds).reduce(union),
    anchors: shapes.find(({ anchors }) => anchors.length > 0)?.anchors ?? [],
    area: shapes.find(({ area }) => area)?.area,
  };
}

export class NodePainter {
  checks?: Map<TemplateSpec, PayloadCheck>;
  private readonly painted = new Map<SceneNode, Painted>();
  private zoom = 1;

  constructor(
    private readonly store: TemplateStore,
    private readonly runner: TemplateRunner,
    private readonly env: () => TemplateEnv,
  ) {}

  *drawings(): Generator<TemplateOutput> {
    for (const { levels } of this.painted.values()) yield* levels;
  }

  /** Lets go of all nodes but these. */
  keepOnly(nodes: readonly SceneNode[]): void {
    const kept = new Set(nodes);
    for (const node of this.painted.keys()) if (!kept.has(node)) this.painted.delete(node);
  }

  /** Gives all nodes their built-in shapes back. */
  clear(): void {
    for (const node of this.painted.keys()) {
      node.geometry = node.layoutGeometry = node.builtInGeometry;
      node.drawing = undefined;
    }
    this.painted.clear();
  }

  /** Lets go of some nodes. Returns whether any had a problem. */
  release(nodes: readonly SceneNode[]): boolean {
    const levels = nodes.flatMap((node) => this.painted.get(node)?.levels ?? []);
    for (const node of nodes) this.painted.delete(node);
    return levels.some(({ problems }) => problems.length > 0);
  }

  /** Runs the templates of `nodes`, and gives each node its shape. */
  *prepare(nodes: readonly SceneNode[], report: Report): Steps {
    const { scene } = this.env();
    const lists = new Map<CompiledTemplate[], CompiledTemplate[]>();
    const jobs: Job[] = [];
    for (const node of nodes) {
      const kind = node.collapsedCluster ? 'cluster' : 'node';
      const own = this.store.levelsFor(kind, node.item.templates);
      if (!lists.has(own)) lists.set(own, candidates(own, this.store.fallbacks(kind)));
      // A template that is not made for it cannot hold children, so such a node gets the built-in container.
      const entries = node.children.length > 0 ? lists.get(own)!.filter(this.canContain) : lists.get(own)!;
      const levels = drawingsFor(entries, this.painted.get(node)?.levels, `${kind} ${quote(node.id)}`);
      // The size that a container's template has by itself is seen only where it is given none.
      if (
        node.size &&
        this.runner.canMeasure &&
        levels.some(({ measured, failed, exact }) => !measured && !failed && !exact)
      )
        node.size = undefined;
      node.invisible = node.item.hide && !entries.some((entry) => this.store.traitsOf(entry).readsHide);
      const checked = own.find(({ spec }) => spec.schema);
      const painted = {
        levels,
        schemaErrors: (checked && this.checks?.get(checked.spec)?.(node.item, report)) ?? 0,
      };
      this.painted.set(node, painted);
      for (const drawing of levels) {
        this.refresh(node, painted, drawing);
        if (!drawing.exact && !drawing.failed) jobs.push({ node, drawing });
      }
      if (levels.length > 0) yield;
    }
    if (this.runner.canMeasure)
      yield* this.measureSome(jobs, jobs.length <= BATCH || scene.all.nodes.length <= MEASURE_ALL);
    yield* eachInSteps(nodes, (node) => {
      const shapes = this.painted
        .get(node)!
        .levels.flatMap(({ measured, failed }) => (measured && !failed ? [measured.shape] : []));
      this.show(node);
      node.layoutGeometry = shapes.length > 0 ? enclosing(shapes) : node.builtInGeometry;
    });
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
    const { scene } = this.env();
    const jobs: Job[] = [];
    for (const node of nodes) {
      const painted = this.painted.get(node);
      const drawing = painted && this.levelOf(painted);
      const states = scene.states.statesOf(node);
      if (!drawing || (painted.states === states && (drawing.exact || drawing.failed))) continue;
      this.refresh(node, painted, drawing);
      painted.states = states;
      if (drawing.exact || drawing.failed) this.show(node);
      else jobs.push({ node, drawing });
    }
    if (jobs.length === 0 || !this.runner.canMeasure) return;
    for (
      let start = 0;
      start < jobs.length && (start === 0 || performance.now() < deadline);
      start += BATCH
    ) {
      const batch = jobs.slice(start, start + BATCH);
      this.measureNow(batch);
      for (const { node } of batch) this.show(node);
    }
  }

  private readonly canContain = (entry: CompiledTemplate): boolean =>
    !!entry.spec.definition.isContainer || this.store.traitsOf(entry).canContain;

  private refresh(node: SceneNode, { schemaErrors }: Painted, drawing: TemplateOutput): void {
    const context = nodeContext(this.env(), node, drawing.entry.spec.definition, schemaErrors);
    drawing.refresh(this.runner, context, () => emptyGroupOf(node));
  }

  private levelOf({ levels }: Painted): TemplateOutput | undefined {
    return levels.find(({ entry }) => servesAt(entry.spec, this.zoom));
  }

  /** A node whose template failed, or shows nothing, has the built-in shape. */
  private show(node: SceneNode): void {
    const drawing = this.levelOf(this.painted.get(node)!);
    const shape = (!drawing?.failed && drawing?.measured?.shape) || node.builtInGeometry;
    node.drawing = shape !== node.builtInGeometry && drawing!.exact ? drawing!.element : undefined;
    if (shape === node.geometry) return;
    if (shape === node.builtInGeometry || !equal(shape, node.geometry)) this.env().scene.geometryVersion++;
    node.geometry = shape;
  }

  private *measureSome(jobs: Job[], all: boolean): Steps {
    const samples = new Map<string | CompiledTemplate, Job>();
    const chosen: Job[] = [];
    yield* eachInSteps(jobs, (job) => {
      const { node, drawing } = job;
      const key = all ? '' : `${node.item.type} ${skeletonOf(drawing.markup ?? '', node.id)}`;
      const isSample = !samples.has(drawing.entry) || (!samples.has(key) && samples.size <= MAX_SAMPLES);
      if (all || node.isContainer || isSample) chosen.push(job);
      if (!all && !node.isContainer && isSample) samples.set(key, job).set(drawing.entry, job);
      job.twin = drawing.markup === undefined ? undefined : samples.get(key);
    });
    for (let start = 0; start < chosen.length; start += BATCH) {
      yield;
      this.measureNow(chosen.slice(start, start + BATCH));
    }
    yield* eachInSteps(jobs, ({ node, drawing, twin }) => {
      if (drawing.exact) return;
      const sample = twin ?? samples.get(drawing.entry);
      drawing.measured = twin || !sample ? twin?.drawing.measured : recoloured(sample, node);
    });
  }

  private measureNow(jobs: Job[]): void {
    const groups = jobs.map(({ node, drawing }) => {
      const holder = drawing.instantiate(this.runner);
      // Leto's style sheets select within `.component`.
      holder.setAttribute('class', 'component');
      sizeRoot(holder, node, definitionOf(node, drawing.entry.spec.definition));
      for (const text of holder.querySelectorAll('[data-bare]')) text.removeAttribute('data-bare');
      // One that is on show is measured on a copy, since it would lose its place and its gesture.
      return emptyGroupOf(node, holder.isConnected ? (holder.cloneNode(true) as SVGGElement) : holder);
    });
    const results = this.runner.whileAttached(groups, () =>
      groups.map((group) => measure(group.firstChild as SVGGElement)),
    );
    jobs.forEach(({ drawing }, index) => {
      const [holder, measured] = [drawing.element!, results[index]];
      Object.assign(drawing, { measured, exact: true });
      if (!measured) return;
      holder.setAttribute(
        'transform',
        `translate(${round(-measured.centre.x)},${round(-measured.centre.y)})`,
      );
      const showsSelection =
        this.store.traitsOf(drawing.entry).showsSelection || !!holder.querySelector('.gly-selectable');
      holder.toggleAttribute('data-shows-selection', showsSelection);
      const texts = holder.querySelectorAll('text');
      for (const at of measured.bareTexts) texts[at].setAttribute('data-bare', '');
      // Until it has loaded, an image without a size takes no room.
      for (const image of holder.querySelectorAll('image:not([width][height]):not([data-awaited])')) {
        image.setAttribute('data-awaited', '');
        image.addEventListener('load', () => this.env().onImageLoad(drawing), { once: true });
      }
    });
  }
}

/** The measures of an unlike picture from the same template, in this node's own colour. */
function recoloured({ drawing }: Job, node: SceneNode): Measured | undefined {
  const { measured } = drawing;
  return measured && { ...measured, shape: { ...measured.shape, paint: { fill: node.style.color } } };
}

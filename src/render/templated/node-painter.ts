/** Draws and measures the nodes that have templates. */
import { centredBox, cornersOf, round, sizeOf, union } from '../../geometry/box.js';
import { polygonOutline } from '../../geometry/outline.js';
import { equal } from '../../support/plain.js';
import { quote, type Report } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import { POSITIVE } from '../../support/value-checks.js';
import { emptyGroupOf } from '../svg/shared.js';
import { plainFigure, type Figure, type SceneNode } from '../../scene/items.js';
import { definitionOf, nodeContext, type Surroundings } from './variables.js';
import type { Drawing } from './template-output.js';
import { candidates, drawingsFor, servesAt } from './levels.js';
import type { Entry, Library } from './template-store.js';
import { measure, type Measured } from './measure/index.js';
import { losesOutline } from './measure/browser-quirks.js';
import type { Schemas } from './schemas.js';
import type { Studio } from './template-runner.js';
import { skeletonOf } from './measure/text-fit.js';

/** Up to this many nodes are each measured before the layout. Past it, like pictures stand for one another. */
const MEASURE_ALL = 600;
const MOST_SAMPLES = 200;
/** Drawings that are measured in one layout of the page. */
const BATCH = 16;

interface Job {
  node: SceneNode;
  drawing: Drawing;
}

interface Painted {
  levels: Drawing[];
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
            (natural[side] || node.look[side]),
        ),
      );
    }
  }
}

function canContain({ spec, text }: Entry): boolean {
  return !!spec.definition.isContainer || /drawOption\.(width|height)|\bcomponents\b/.test(text);
}

function enclosing(figures: Figure[]): Figure {
  if (figures.length === 1) return figures[0];
  const { width, height } = sizeOf(figures.map(({ outline }) => outline.box).reduce(union));
  const outline = polygonOutline([cornersOf(centredBox(width, height))]);
  return {
    ...plainFigure(outline),
    bounds: figures.map(({ bounds }) => bounds).reduce(union),
    area: figures.find(({ area }) => area)?.area,
  };
}

export class NodePainter {
  private readonly painted = new Map<SceneNode, Painted>();
  private zoom = 1;

  constructor(
    private readonly library: Library,
    private readonly schemas: Schemas,
    private readonly studio: Studio,
    private readonly around: () => Surroundings,
  ) {}

  *drawings(): Generator<Drawing> {
    for (const { levels } of this.painted.values()) yield* levels;
  }

  /** Lets go of all nodes but these. */
  keepOnly(nodes: readonly SceneNode[]): void {
    const kept = new Set(nodes);
    for (const node of this.painted.keys()) if (!kept.has(node)) this.painted.delete(node);
  }

  /** Runs the templates of `nodes`, and gives each node its figure. */
  *prepare(nodes: readonly SceneNode[], report: Report): Steps {
    const { scene } = this.around();
    const lists = new Map<Entry[], Entry[]>();
    const jobs: Job[] = [];
    for (const node of nodes) {
      const kind = node.standsFor ? 'cluster' : 'node';
      const own = this.library.levelsFor(kind, node.item.templates);
      if (!lists.has(own)) lists.set(own, candidates(own, this.library.fallbacks(kind)));
      // A template that is not made for it cannot hold children, so such a node gets the built-in container.
      const entries = node.children.length > 0 ? lists.get(own)!.filter(canContain) : lists.get(own)!;
      const levels = drawingsFor(entries, this.painted.get(node)?.levels, `${kind} ${quote(node.id)}`);
      // The size that a container's template has by itself is seen only where it is given none.
      if (
        node.size &&
        this.studio.canMeasure &&
        levels.some(({ measured, failed, exact }) => !measured && !failed && !exact)
      )
        node.size = undefined;
      node.invisible = node.item.hide && !entries.some(({ text }) => /\bhide\b/.test(text));
      const checked = own.find(({ spec }) => spec.schema);
      const painted = {
        levels,
        schemaErrors: checked ? this.schemas.check(node.item, checked.spec, report) : 0,
      };
      this.painted.set(node, painted);
      for (const drawing of levels) {
        this.refresh(node, painted, drawing);
        if (!drawing.exact && !drawing.failed) jobs.push({ node, drawing });
      }
      if (levels.length > 0) yield;
    }
    if (this.studio.canMeasure)
      yield* this.measureSome(jobs, jobs.length <= BATCH || scene.all.nodes.length <= MEASURE_ALL);
    for (const node of nodes) {
      const figures = this.painted
        .get(node)!
        .levels.flatMap(({ measured, failed }) => (measured && !failed ? [measured.figure] : []));
      this.show(node);
      node.largest = figures.length > 0 ? enclosing(figures) : node.builtIn;
    }
  }

  setZoom(zoom: number): void {
    const before = this.zoom;
    this.zoom = zoom;
    if (
      [...this.library.ofKind('node'), ...this.library.ofKind('cluster')].every(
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
    const { scene } = this.around();
    const jobs: Job[] = [];
    for (const node of nodes) {
      const painted = this.painted.get(node);
      const drawing = painted && this.levelOf(painted);
      const states = scene.attention.statesOf(node);
      if (!drawing || (painted.states === states && (drawing.exact || drawing.failed))) continue;
      this.refresh(node, painted, drawing);
      painted.states = states;
      if (drawing.exact || drawing.failed) this.show(node);
      else jobs.push({ node, drawing });
    }
    if (jobs.length === 0 || !this.studio.canMeasure) return;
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

  private refresh(node: SceneNode, { schemaErrors }: Painted, drawing: Drawing): void {
    const context = nodeContext(this.around(), node, drawing.entry.spec.definition, schemaErrors);
    drawing.refresh(this.studio, context, () => emptyGroupOf(node));
  }

  private levelOf({ levels }: Painted): Drawing | undefined {
    return levels.find(({ entry }) => servesAt(entry.spec, this.zoom));
  }

  /** A node whose template failed, or shows nothing, has the built-in look. */
  private show(node: SceneNode): void {
    const drawing = this.levelOf(this.painted.get(node)!);
    const figure = (!drawing?.failed && drawing?.measured?.figure) || node.builtIn;
    node.drawing = figure !== node.builtIn && drawing!.exact ? drawing!.element : undefined;
    if (figure === node.figure) return;
    if (figure === node.builtIn || !equal(figure, node.figure)) this.around().scene.geometry++;
    node.figure = figure;
  }

  private *measureSome(jobs: Job[], all: boolean): Steps {
    const samples = new Map<string | Entry, Job>();
    const keys = jobs.map(({ node, drawing }) =>
      all ? '' : `${node.item.type} ${skeletonOf(drawing.markup ?? '', node.id)}`,
    );
    const chosen = jobs.filter((job, index) => {
      const { entry } = job.drawing;
      if (all || job.node.isContainer) return true;
      if (samples.has(entry) && (samples.has(keys[index]) || samples.size > MOST_SAMPLES)) return false;
      samples.set(keys[index], job).set(entry, job);
      return true;
    });
    for (let start = 0; start < chosen.length; start += BATCH) {
      yield;
      this.measureNow(chosen.slice(start, start + BATCH));
    }
    jobs.forEach(({ node, drawing }, index) => {
      if (drawing.exact) return;
      const twin = drawing.markup === undefined ? undefined : samples.get(keys[index]);
      const sample = twin ?? samples.get(drawing.entry);
      drawing.measured = twin || !sample ? twin?.drawing.measured : recoloured(sample, node);
    });
  }

  private measureNow(jobs: Job[]): void {
    const groups = jobs.map(({ node, drawing }) => {
      const holder = drawing.instantiate(this.studio);
      // Leto's style sheets select within `.component`.
      holder.setAttribute('class', 'component');
      sizeRoot(holder, node, definitionOf(node, drawing.entry.spec.definition));
      for (const text of holder.querySelectorAll('[data-bare]')) text.removeAttribute('data-bare');
      // One that is on show is measured on a copy, since it would lose its place and its gesture.
      return emptyGroupOf(node, holder.isConnected ? (holder.cloneNode(true) as SVGGElement) : holder);
    });
    const results = this.studio.onBench(groups, () =>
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
      const { text } = drawing.entry;
      const showsSelection =
        (text.includes('isSelected') && !losesOutline(text)) || !!holder.querySelector('.gly-selectable');
      holder.toggleAttribute('data-shows-selection', showsSelection);
      const texts = holder.querySelectorAll('text');
      for (const at of measured.bareTexts) texts[at].setAttribute('data-bare', '');
      // Until it has loaded, an image without a size takes no room.
      for (const image of holder.querySelectorAll('image:not([width][height]):not([data-awaited])')) {
        image.setAttribute('data-awaited', '');
        image.addEventListener('load', () => this.around().onImageLoad(drawing), { once: true });
      }
    });
  }
}

/** The measures of an unlike picture from the same template, in this node's own colour. */
function recoloured({ drawing }: Job, node: SceneNode): Measured | undefined {
  const { measured } = drawing;
  return measured && { ...measured, figure: { ...measured.figure, paint: { fill: node.look.color } } };
}

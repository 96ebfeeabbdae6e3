/** Draws the links that have templates. */
import { curvePath } from '../../geometry/route.js';
import { nameOf } from '../../model/accessor.js';
import { emptyGroupOf } from '../item-view.js';
import type { SceneLink } from '../items.js';
import { routeOf } from '../routes.js';
import { linkContext, type Surroundings } from './context.js';
import type { Drawing } from './drawing.js';
import { candidates, drawingsFor, servesAt } from './levels.js';
import { linkTypes, type Library } from './library.js';
import type { Studio } from './studio.js';

/** Stands for the path in a template that only prints it, so that a link can move without running again. */
const PATH_MARK = 'M0,0L0,0.000731';

/** Whether every use of `d` in a source is the whole value of an attribute, and no other template is called in. */
function onlyPrintsPath(source: string): boolean {
  const rest = source.replace(/\b(d|path)\s*=\s*(["'])\{\{-?\s*d\s*(\|\s*safe\s*)?-?\}\}\2/g, '');
  const code = rest.match(/\{[{%][^]*?[%}]\}/g)?.join(' ') ?? '';
  return !/(?<![.\w])(d|include|import|extends)\b/.test(code);
}

interface Painted {
  levels: Drawing[];
  /** What the link was last painted for. */
  stamp?: string;
}

export class LinkPainter {
  private painted = new Map<SceneLink, Painted>();
  private readonly marked = new WeakMap<SVGGElement, { paths: Attr[]; last?: string }>();
  private readonly printers = new WeakMap<object, boolean>();
  zoom = 1;

  constructor(
    private readonly library: Library,
    private readonly studio: Studio,
    private readonly around: () => Surroundings,
  ) {}

  *drawings(): Generator<Drawing> {
    for (const { levels } of this.painted.values()) yield* levels;
  }

  prepare(links: readonly SceneLink[]): void {
    const before = this.painted;
    this.painted = new Map();
    if (before.size === 0 && this.library.ofKind('link').length === 0) return;
    for (const link of links) {
      const entries = candidates(
        this.library.levelsFor('link', linkTypes(link.item)),
        this.library.fallbacks('link'),
      );
      if (entries.length === 0) link.drawing = undefined;
      else
        this.painted.set(link, { levels: drawingsFor(entries, before.get(link)?.levels, nameOf(link.item)) });
      // A template that does not print the label leaves it to the built-in one.
      link.drawsLabel = entries.some(({ text, spec }) => spec.builder || /\blabel\b/.test(text));
      link.hasMarkers = entries.some(({ text }) => /marker-(start|end)/.test(text));
    }
  }

  paint(links: readonly SceneLink[]): void {
    if (this.painted.size === 0) return;
    const around = this.around();
    for (const link of links) {
      const painted = this.painted.get(link);
      const stamp = `${around.scene.geometry} ${this.zoom}${around.scene.statesOf(link)}`;
      if (!painted || painted.stamp === stamp) continue;
      painted.stamp = stamp;
      const drawing = painted.levels.find(({ entry }) => servesAt(entry.spec, this.zoom));
      if (drawing) this.refresh(around, link, drawing);
      link.drawing = drawing?.failed ? undefined : drawing?.element;
    }
  }

  private refresh(around: Surroundings, link: SceneLink, drawing: Drawing): void {
    const { entry } = drawing;
    const route = routeOf(around.scene, link);
    const context = linkContext(around, link, entry.spec.definition, route);
    if (!this.printers.has(entry))
      this.printers.set(entry, !entry.spec.builder && onlyPrintsPath(entry.text));
    if (this.printers.get(entry)) context.fixed.d = () => PATH_MARK;
    drawing.refresh(this.studio, context, () => emptyGroupOf(link));
    if (drawing.failed) return;

    const holder = drawing.instantiate(this.studio);
    if (!this.marked.has(holder)) {
      const attributes = [...holder.querySelectorAll('*')].flatMap((element) => [...element.attributes]);
      this.marked.set(holder, { paths: attributes.filter(({ value }) => value === PATH_MARK) });
    }
    const marked = this.marked.get(holder)!;
    const path = curvePath(route.curve, route.straight);
    if (path !== marked.last) for (const attribute of marked.paths) attribute.value = marked.last = path;
  }
}

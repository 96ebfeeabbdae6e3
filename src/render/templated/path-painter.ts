/** Draws the links and the open clusters that have templates. Both are drawn along a path, `d`. */
import { hullPath } from '../../geometry/hull.js';
import { curvePath } from '../../geometry/route.js';
import { quote } from '../../support/problems.js';
import { emptyGroupOf } from '../svg/shared.js';
import type { SceneCluster, SceneLink } from '../../scene/items.js';
import { drawnRoute } from '../../scene/link-geometry.js';
import type { Scene } from '../../scene/scene.js';
import { clusterContext, linkContext, type TemplateEnv } from './variables.js';
import type { TemplateOutput } from './template-output.js';
import { candidates, drawingsFor, servesAt } from './levels.js';
import { typesOf, type TemplateStore } from './template-store.js';
import type { TemplateRunner } from './template-runner.js';

type PathItem = SceneLink | SceneCluster;

/** Stands for the path in a template that only prints it, so that its item can move without running it again. */
const PATH_PLACEHOLDER = 'M0,0L0,0.000731';

/** Whether every use of `d` in a source is the whole value of an attribute, and no other template is called in. */
function onlyPrintsPath(source: string): boolean {
  const rest = source.replace(/\b(d|path)\s*=\s*(["'])\{\{-?\s*d\s*(\|\s*safe\s*)?-?\}\}\2/g, '');
  const code = rest.match(/\{[{%][^]*?[%}]\}/g)?.join(' ') ?? '';
  return !/(?<![.\w])(d|include|import|extends)\b/.test(code);
}

function pathOf(scene: Scene, item: PathItem): string {
  if (item.kind === 'cluster') return hullPath(scene.features.clusters!.drawnHull(item));
  const { curve, straight } = drawnRoute(scene, item);
  return curvePath(curve, straight);
}

interface Painted {
  levels: TemplateOutput[];
  /** What the item was last painted for. */
  stamp?: string;
}

export class PathPainter {
  private painted = new Map<PathItem, Painted>();
  private readonly marked = new WeakMap<SVGGElement, { paths: Attr[]; last?: string }>();
  private readonly printers = new WeakMap<object, boolean>();
  zoom = 1;

  constructor(
    private readonly store: TemplateStore,
    private readonly runner: TemplateRunner,
    private readonly env: () => TemplateEnv,
  ) {}

  *drawings(): Generator<TemplateOutput> {
    for (const { levels } of this.painted.values()) yield* levels;
  }

  prepare(items: readonly PathItem[]): void {
    const { store, painted: before } = this;
    this.painted = new Map();
    for (const item of before.keys()) Object.assign(item, { drawing: undefined, drawsLabel: false });
    if (store.ofKind('link').length + store.ofKind('cluster').length === 0) return;
    for (const item of items) {
      const entries = candidates(store.levelsFor(item.kind, typesOf(item.item)), store.fallbacks(item.kind));
      if (entries.length === 0) continue;
      this.painted.set(item, {
        levels: drawingsFor(entries, before.get(item)?.levels, `${item.kind} ${quote(item.id)}`),
      });
      // A template that does not print the label leaves it to the built-in one. A cluster's may print it only collapsed.
      item.drawsLabel = entries.some((entry) =>
        item.kind === 'link'
          ? entry.spec.builder || store.traitsOf(entry).showsLabel
          : store.traitsOf(entry).usesTop,
      );
      if (item.kind === 'link') item.hasMarkers = entries.some((entry) => store.traitsOf(entry).hasMarkers);
    }
  }

  paint(items: readonly PathItem[]): void {
    if (this.painted.size === 0) return;
    const env = this.env();
    const { scene } = env;
    for (const item of items) {
      const painted = this.painted.get(item);
      const stamp = `${scene.geometryVersion} ${scene.labelVersion} ${this.zoom}${scene.states.statesOf(item)}`;
      if (!painted || painted.stamp === stamp) continue;
      painted.stamp = stamp;
      const drawing = painted.levels.find(({ entry }) => servesAt(entry.spec, this.zoom));
      if (drawing) this.refresh(env, item, drawing);
      item.drawing = !drawing?.failed && drawing?.element?.firstElementChild ? drawing.element : undefined;
    }
  }

  private refresh(env: TemplateEnv, item: PathItem, drawing: TemplateOutput): void {
    const { entry } = drawing;
    const path = pathOf(env.scene, item);
    const context =
      item.kind === 'link'
        ? linkContext(env, item, entry.spec.definition)
        : clusterContext(env, item, item, () => path);
    if (!this.printers.has(entry))
      this.printers.set(entry, !entry.spec.builder && onlyPrintsPath(entry.text));
    if (this.printers.get(entry)) context.fixed.d = () => PATH_PLACEHOLDER;
    const isNew = drawing.refresh(this.runner, context, () => emptyGroupOf(item));
    if (drawing.failed) return;

    const holder = drawing.instantiate(this.runner);
    if (isNew || !this.marked.has(holder)) {
      const attributes = [...holder.querySelectorAll('*')].flatMap((element) => [...element.attributes]);
      // An attribute that a patch has left alone still has the last path.
      const { paths = [], last } = this.marked.get(holder) ?? {};
      const isPath = (each: Attr): boolean =>
        each.value === PATH_PLACEHOLDER || (each.value === last && paths.includes(each));
      this.marked.set(holder, { paths: this.printers.get(entry) ? attributes.filter(isPath) : [] });
    }
    const marked = this.marked.get(holder)!;
    if (path !== marked.last) for (const attribute of marked.paths) attribute.value = marked.last = path;
  }
}

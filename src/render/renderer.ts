/** Turns a scene and a view into pixels: SVG for what can be read, and a canvas under it for the rest. */
import { encloses, grow, placeBox, type Box, type Point, type Size } from '../geometry/box.js';
import { markScale, toScreen, visibleBox, type View } from '../geometry/view.js';
import { equal } from '../model/plain.js';
import { planDrawing, SVG_BUDGET, weightOf, type Plan } from './culling.js';
import { createSvg } from './dom.js';
import { linkAt, nodeAt } from './hit.js';
import type { SceneItem, SceneNode } from './items.js';
import { itemsToReveal, placeLabels, revealLabels, type PlacedLabels } from './labels.js';
import { Overview } from './overview.js';
import type { Painter } from './painter.js';
import type { Scene } from './scene.js';
import { SvgLayer, type Frame } from './svg-layer.js';
import { Theme } from './theme.js';

export interface Shot {
  view: View;
  size: Size;
  density: number;
  svgOnly: boolean;
  /** The view is the fitted one, so no label may be cut by its edge. */
  fitted: boolean;
}

/** The share of the element's size that is drawn beyond each edge, for a gesture to pull in. */
const OVERSCAN = 0.2;
/** Up to this weight, drawing again is as quick as moving the last picture. */
const LIGHT = 500;
const LABEL_INSET = 6;
const PAINT_MS = 12;
/** During a gesture, drawing may take one part in this many of the time. */
const GESTURE_THRIFT = 12;

export class Renderer {
  /** Takes all pointer input. It is never transformed. */
  readonly surface = createSvg('svg', { part: 'surface' });
  readonly defs = createSvg('defs');
  /** Unseen and unscaled, for measuring. */
  readonly bench = createSvg('g', { 'data-layer': 'bench', 'aria-hidden': 'true' });
  readonly theme: Theme;
  painter?: Painter;

  private readonly items: SvgLayer;
  private readonly world = createSvg('g', { 'data-layer': 'world' });
  /** Moved by the compositor during a gesture. */
  private readonly slide = createSvg('g', { 'data-layer': 'slide' }, this.world);
  private readonly overview = new Overview();
  private last?: {
    shot: Shot;
    geometry: number;
    region: Box;
    plan: Plan;
    labels: PlacedLabels;
    unpainted: boolean;
  };
  private weight = 0;
  private cost = 0;
  private drawnAt = 0;

  constructor(
    host: HTMLElement,
    frame: HTMLElement,
    private readonly scene: Scene,
    onImageError: (node: SceneNode) => void,
  ) {
    this.items = new SvgLayer(onImageError);
    this.world.append(this.items.element);
    this.surface.append(this.defs, this.slide, this.bench);
    this.theme = new Theme(host, frame, this.bench);
  }

  /** Whether the scene is too large to animate. */
  get crowded(): boolean {
    return this.scene.nodes.length + this.scene.links.length > 3 * SVG_BUDGET;
  }

  /** Draws the scene sharp. Returns false where some templates had to wait for another frame. */
  draw(shot: Shot): boolean {
    const started = performance.now();
    const { scene, last } = this;
    const { view, size } = shot;
    const frame: Frame = { scene, theme: this.theme, zoom: view.zoom };
    scene.setMarkScale(markScale(view.zoom, shot.density));
    this.painter?.setZoom(view.zoom);

    const isCurrent = (): boolean =>
      last?.geometry === scene.geometry && equal(last.shot, shot) && !last.unpainted;
    const region = visibleBox(view, {
      width: size.width * (1 + 2 * OVERSCAN),
      height: size.height * (1 + 2 * OVERSCAN),
    });
    const plan = isCurrent() ? last!.plan : planDrawing(scene, region, view.zoom, shot.svgOnly);
    const active = this.activeItems();
    this.painter?.paintNodes(
      active.filter((item) => item.kind === 'node'),
      Infinity,
    );
    this.painter?.paintNodes(plan.svgNodes, started + PAINT_MS);
    const ready = plan.svgNodes.filter((node) => !node.templated || node.drawing);

    const limit = shot.fitted
      ? grow(placeBox(visibleBox(view, size), 0, 0, view.zoom), -LABEL_INSET)
      : undefined;
    const stage = { ...frame, limit };
    const resting = isCurrent() ? last!.labels : placeLabels(stage, plan.nodes, plan.links);
    if (!isCurrent()) this.drawOverview(frame, region, plan, ready);
    const labels = revealLabels(stage, resting, itemsToReveal(scene));

    const all = new Set<SceneItem>([
      ...ready,
      ...(plan.svgLinks ? plan.links : []),
      ...labels.keys(),
      ...active,
    ]);
    const nodes = [...all].filter((item) => item.kind === 'node');
    const links = [...all].filter((item) => item.kind === 'link');
    this.painter?.paintLinks(links);
    this.items.draw(frame, nodes, links, labels);
    const origin = toScreen(view, size, { x: 0, y: 0 });
    const transform = `translate(${origin.x},${origin.y}) scale(${view.zoom})`;
    if (this.world.getAttribute('transform') !== transform) this.world.setAttribute('transform', transform);
    this.moveLayers('');

    const unpainted = ready.length < plan.svgNodes.length;
    if (!isCurrent()) this.cost = performance.now() - started;
    this.last = { shot, geometry: scene.geometry, region, plan, labels: resting, unpainted };
    this.weight = weightOf(nodes) + links.length;
    this.drawnAt = performance.now();
    return !unpainted;
  }

  /** Shows another view by moving the last picture. Returns false where it is better to draw again. */
  preview({ view, size }: Shot): boolean {
    const { last } = this;
    if (!last || last.geometry !== this.scene.geometry || !equal(size, last.shot.size)) return false;
    if (this.weight <= LIGHT && !this.overview.element.isConnected) return false;
    const drawn = last.shot.view;
    const ratio = view.zoom / drawn.zoom;
    const covered = last.plan.complete || encloses(last.region, visibleBox(view, size));
    const affordable = performance.now() - this.drawnAt > GESTURE_THRIFT * Math.max(this.cost, 25);
    if (affordable && (!covered || ratio > 2.5 || ratio < 0.4)) return false;
    const [x, y] = [(drawn.x - view.x) * view.zoom, (drawn.y - view.y) * view.zoom];
    this.moveLayers(`translate(${x}px, ${y}px) scale(${ratio})`);
    return true;
  }

  /** The item under a pointer. `at` is in graph coordinates. */
  itemAt(event: Event, at: Point, touch: boolean): SceneItem | undefined {
    const direct = this.items.itemOf(event);
    if (!this.last || !this.scene.ready) return direct;
    const target = event.composedPath()[0] as Element;
    // A label may lie over other nodes, and the wide targets of parallel links overlap.
    const onInk = direct && !target.closest('[part=link-target], [part=node-label]:not([data-inside])');
    if (onInk && direct.kind === 'node') return direct;
    const { plan, shot } = this.last;
    const near = nodeAt(this.scene, plan.nodes, at, shot.view.zoom, touch);
    if (near || onInk || direct?.kind === 'node') return near ?? direct;
    return linkAt(this.scene, plan.links, at, shot.view.zoom) ?? direct;
  }

  /** What the reader is working with is always SVG. */
  private activeItems(): SceneItem[] {
    const { hovered, pressed, selected } = this.scene;
    const items = new Set([hovered, pressed, ...[...selected].slice(0, SVG_BUDGET / 4)]);
    return [...items].filter((item): item is SceneItem => !!item && this.scene.has(item) && item.placed);
  }

  private drawOverview(frame: Frame, region: Box, plan: Plan, inSvg: SceneNode[]): void {
    if (plan.svgLinks && inSvg.length === plan.nodes.length) return this.overview.clear();
    const drawn = new Set(inSvg);
    const nodes = drawn.size > 0 ? plan.nodes.filter((node) => !drawn.has(node)) : plan.nodes;
    const { element } = this.overview;
    element.style.inset = `${-100 * OVERSCAN}%`;
    element.style.width = element.style.height = `${100 + 200 * OVERSCAN}%`;
    if (!element.isConnected) this.surface.before(element);
    this.overview.draw(frame, region, nodes, plan.svgLinks ? [] : plan.links);
  }

  private moveLayers(transform: string): void {
    for (const { style } of [this.slide, this.overview.element]) {
      style.transform = transform;
      style.willChange = transform && 'transform';
    }
  }
}

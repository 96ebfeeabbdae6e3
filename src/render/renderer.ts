/** Turns a scene and a view into pixels: SVG for what can be read, and a canvas under it for the rest. */
import { encloses, intersects, placeBox, type Box, type Point, type Size } from '../geometry/box.js';
import { toScreen, visibleBox, type View } from '../geometry/view.js';
import { equal } from '../support/plain.js';
import {
  drawListOf,
  MAX_ACTIVE,
  sampledPreviewOf,
  SVG_BUDGET,
  weightOf,
  type DrawList,
} from '../scene/culling.js';
import { createSvg, setAttributes } from './dom.js';
import { containerAt, linkAt, nodeAt } from '../scene/hit-test.js';
import type { SceneItem, SceneNode } from '../scene/items.js';
import { labelLimit, type PlacedLabels } from '../scene/labels/candidates.js';
import { itemsToReveal, revealLabels } from '../scene/labels/on-hover.js';
import { placeLabels } from '../scene/labels/place.js';
import type { CanvasLayer } from './canvas/index.js';
import type { Painter } from './painter.js';
import type { Scene } from '../scene/scene.js';
import type { DrawContext } from './draw-context.js';
import { SvgLayer } from './svg/layer.js';
import { PageTheme } from './theme/page-theme.js';

export interface DrawRequest {
  view: View;
  size: Size;
  density: number;
  svgOnly: boolean;
  /** The view is the fitted one, so no label may be cut by its edge. */
  fitted: boolean;
  /** The overlays, which labels keep clear of in the fitted view. */
  panels: Box[];
  /** The layout is still at work. A large graph is then drawn as a sampled preview, and has no labels. */
  unsettled: boolean;
}

/** The share of the element's size that is drawn beyond each edge, for a gesture to pull in. */
const OVERSCAN = 0.2;
/** Up to this weight, drawing again is as quick as moving the last picture. */
const LIGHT = 500;
/** How far a gesture may enlarge or shrink the last picture before it is drawn again. */
const MAX_STRETCH = 2.5;
/** With items smaller than this, lines are so thin that they need a stronger colour. */
const FAR = 0.55;
const PAINT_MS = 12;
/** A frame makes new elements for this long, and at least this many. The browser then needs about as long again. */
const CREATE_MS = 25;
const LEAST_CREATED = 120;
/** During a gesture, drawing may take one part in this many of the time. */
const REDRAW_INTERVAL_FACTOR = 12;
/** What the browser spends on a heavy picture after our own code is done. */
const PAINTING_MS = 30;
/** Longer than the pause between two frames of a gesture. */
const SLIDE_MS = 100;

export class Renderer {
  /** Takes all pointer input. It is never transformed. */
  readonly surface: HTMLElement = document.createElement('div');
  readonly svg = createSvg('svg', { part: 'drawing' });
  readonly defs = createSvg('defs');
  /** Unseen and unscaled, for measuring. */
  readonly measureLayer = createSvg('g', { 'data-layer': 'measure' });
  readonly theme: PageTheme;
  painter?: Painter;
  /** Only large graphs load one. Without it, all is SVG. */
  canvas?: CanvasLayer;

  readonly items: SvgLayer;
  /** Over everything: the selection box, handles and previews. */
  readonly tools = createSvg('g', { 'data-layer': 'tools' });
  readonly layers = new Map<string, SVGGElement>();

  private readonly world = createSvg('g', { 'data-layer': 'world' });
  /** Moved by the compositor during a gesture. Scaling anything inside the SVG would lay all its text out again. */
  private readonly slide = document.createElement('div');
  private last?: {
    request: DrawRequest;
    geometryVersion: number;
    labelVersion: number;
    region: Box;
    list: DrawList;
    labels: PlacedLabels;
    unpainted: boolean;
    isWhole: boolean;
  };
  private sliding?: Animation;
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
    this.world.append(this.items.element, this.tools);
    this.svg.append(this.defs, this.world, this.measureLayer);
    this.slide.append(this.svg);
    this.surface.append(this.slide);
    setAttributes(this.surface, { part: 'surface', 'aria-hidden': 'true' });
    this.theme = new PageTheme(host, frame, this.measureLayer, () => scene.cacheSize);
  }

  /** Whether the scene is too large to animate. */
  get isLarge(): boolean {
    return this.scene.nodes.length + this.scene.links.length > 3 * SVG_BUDGET;
  }

  /** Draws the scene sharp. Returns false where some items had to wait for another frame. */
  draw(request: DrawRequest): boolean {
    const started = performance.now();
    const { scene, last, canvas } = this;
    const { view, size } = request;
    const frame: DrawContext = { scene, theme: this.theme, zoom: view.zoom };
    const itemZoom = scene.setZoom(view.zoom, request.density);
    this.painter?.setZoom(itemZoom);

    const isCurrent = (): boolean =>
      last?.geometryVersion === scene.geometryVersion && equal(last.request, request) && !last.unpainted;
    // A fitted view has nothing beyond its edges.
    const overscan = request.fitted ? 0 : OVERSCAN;
    const region = visibleBox(view, {
      width: size.width * (1 + 2 * overscan),
      height: size.height * (1 + 2 * overscan),
    });
    const list = isCurrent() ? last!.list : drawListOf(scene, region, view.zoom, request.svgOnly || !canvas);
    const active = this.activeItems(list);
    this.painter?.paintNodes(
      active.filter((item) => item.kind === 'node'),
      Infinity,
    );
    this.painter?.paintNodes(list.svgNodes, started + PAINT_MS);
    const ready = list.svgNodes.filter((node) => !node.templated || node.drawing);

    const origin = toScreen(view, size, { x: 0, y: 0 });
    const panels = request.panels.map((box) => placeBox(box, -origin.x, -origin.y));
    const labelContext = request.fitted ? { ...frame, limit: labelLimit(view, size), panels } : frame;
    // The canvas and the labels over it are each work enough for a frame.
    const wasLabelled = !!last?.labels.size;
    const labelsWait = !list.svgLinks && (request.unsettled || (!isCurrent() && !wasLabelled));
    const hasLabels = isCurrent() && last!.labelVersion === scene.labelVersion;
    const resting: PlacedLabels = hasLabels
      ? last!.labels
      : labelsWait
        ? new Map()
        : placeLabels(labelContext, list.nodes, list.links);
    const labels = revealLabels(labelContext, resting, itemsToReveal(scene));

    const hulls = scene.clusters.open.filter(
      (cluster) => cluster.placed && intersects(scene.features.clusters!.hullOf(cluster).box, region),
    );
    const items = new Set([
      ...hulls,
      ...ready,
      ...(list.svgLinks ? list.links : []),
      ...labels.keys(),
      ...active,
    ]);
    this.painter?.paintPaths([...items].filter((item) => item.kind !== 'node'));
    let created = 0;
    const mayCreate = (item: SceneItem): boolean =>
      ++created <= LEAST_CREATED || performance.now() < started + CREATE_MS || active.includes(item);
    const isWhole = this.items.draw(frame, items, labels, mayCreate);
    // The canvas stands in for what has no element yet, and is drawn again once all have theirs.
    if (!isCurrent() || (isWhole && !last!.isWhole))
      this.drawCanvas(frame, region, overscan, request.unsettled ? sampledPreviewOf(list) : list, ready);
    else if (hasLabels && isWhole) canvas?.drawMore();
    canvas?.dim(scene.states);
    const transform = `translate(${origin.x},${origin.y}) scale(${view.zoom})`;
    if (this.world.getAttribute('transform') !== transform) this.world.setAttribute('transform', transform);
    this.slideBy('');

    const unpainted = ready.length < list.svgNodes.length;
    if (!isCurrent()) this.cost = performance.now() - started;
    this.last = {
      request,
      geometryVersion: scene.geometryVersion,
      labelVersion: labelsWait && !hasLabels ? -1 : scene.labelVersion,
      region,
      list,
      labels: resting,
      unpainted,
      isWhole,
    };
    this.weight = items.size - ready.length + weightOf(ready);
    // Fading very many elements would cost more frames than it is worth.
    this.surface.toggleAttribute('data-light', this.weight <= LIGHT);
    this.surface.toggleAttribute('data-far', list.svgLinks && view.zoom * scene.itemScale < FAR);
    this.surface.toggleAttribute('data-diagram', list.svgLinks && scene.isDiagram);
    this.painter?.drawn(ready);
    this.drawnAt = performance.now();
    return !unpainted && isWhole && (canvas?.finished ?? true) && (!labelsWait || request.unsettled);
  }

  /** A group that moves with the graph: under the items if its name is `background`, and else over them. */
  layer(name: string): SVGGElement {
    if (!this.layers.has(name)) {
      const group = createSvg('g', { 'data-author-layer': name });
      if (name === 'background') this.items.element.before(group);
      else this.tools.before(group);
      this.layers.set(name, group);
    }
    return this.layers.get(name)!;
  }

  /** Shows another view by moving the last picture. Returns false where it is better to draw again. */
  preview({ view, size }: DrawRequest): boolean {
    const { last } = this;
    if (!last || last.geometryVersion !== this.scene.geometryVersion || !equal(size, last.request.size))
      return false;
    if (this.weight <= LIGHT && !this.canvas?.element.isConnected) return false;
    const drawn = last.request.view;
    const ratio = view.zoom / drawn.zoom;
    const covered = last.list.complete || encloses(last.region, visibleBox(view, size));
    const affordable = performance.now() - this.drawnAt > REDRAW_INTERVAL_FACTOR * (this.cost + PAINTING_MS);
    if (affordable && (!covered || ratio > MAX_STRETCH || ratio < 1 / MAX_STRETCH)) return false;
    const [x, y] = [(drawn.x - view.x) * view.zoom, (drawn.y - view.y) * view.zoom];
    this.slideBy(`translate(${x}px, ${y}px) scale(${ratio})`);
    return true;
  }

  /** The item under a pointer. `at` is in graph coordinates. */
  itemAt(event: Event, at: Point, touch: boolean): SceneItem | undefined {
    const direct = this.items.itemOf(event);
    if (!this.last || !this.scene.ready) return direct;
    const target = event.composedPath()[0] as Element;
    // A label may lie over other nodes, and the wide targets of parallel links overlap.
    const onInk = direct && !target.closest('[part=link-target], [part=node-label]:not([data-inside])');
    if (onInk && (this.tools.contains(target) || (direct.kind === 'node' && !direct.size))) return direct;
    const { list, request } = this.last;
    const near = nodeAt(this.scene, list.nodes, at, request.view.zoom, touch);
    if (near) return near;
    const isGround = !direct || direct.kind === 'cluster' || (direct.kind === 'node' && direct.size);
    if (!isGround && (onInk || direct.kind === 'node')) return direct;
    const isButton = isGround && target.closest('[data-action], .menu-button, .resize-button, .anchor');
    return (
      (isButton ? direct : linkAt(this.scene, list.links, at, request.view.zoom)) ??
      containerAt(list.nodes, at) ??
      direct
    );
  }

  /** What the user is working with is always SVG. */
  private activeItems({ svgLinks }: DrawList): SceneItem[] {
    const { hovered, focused, pressed, target, selected, highlight, undimmed = [] } = this.scene.states;
    const items = new Set([
      hovered,
      focused,
      pressed,
      target,
      // The canvas draws a larger highlight.
      ...[...selected, ...(highlight && highlight.size > MAX_ACTIVE ? [] : undimmed)].slice(0, MAX_ACTIVE),
    ]);
    const coversCanvas = (item: SceneItem): boolean =>
      !svgLinks && item.kind === 'node' && !!item.size && item !== focused && !selected.has(item);
    return [...items].filter(
      (item): item is SceneItem => !!item?.shown && item.placed && !coversCanvas(item),
    );
  }

  private drawCanvas(
    frame: DrawContext,
    region: Box,
    overscan: number,
    list: DrawList,
    inSvg: SceneNode[],
  ): void {
    const { canvas } = this;
    if (!canvas) return;
    // A canvas is slow to make, so a large graph gets its own while it still waits for its places.
    const isAwaited =
      this.scene.nodes.length + this.scene.links.length > SVG_BUDGET && !this.scene.nodes[0].placed;
    const drawn = new Set(inSvg.filter((node) => this.items.elementOf(node)));
    const links = list.svgLinks ? list.links.filter((link) => !this.items.elementOf(link)) : list.links;
    const nodes = drawn.size > 0 ? list.nodes.filter((node) => !drawn.has(node)) : list.nodes;
    if (list.svgLinks && nodes.length + links.length === 0 && !isAwaited) return canvas.clear();
    const { element } = canvas;
    element.style.inset = `${-100 * overscan}%`;
    element.style.width = element.style.height = `${100 + 200 * overscan}%`;
    if (!element.isConnected) this.svg.before(element);
    canvas.draw(frame, region, nodes, links);
  }

  private slideBy(transform: string): void {
    Object.assign(this.slide.style, { transform, willChange: transform && 'transform' });
    // Chromium sorts all of the SVG into layers again for each new transform, unless that is being animated.
    this.sliding?.cancel();
    this.sliding = transform
      ? this.slide.animate({ transform: [transform, transform] }, SLIDE_MS)
      : undefined;
  }
}

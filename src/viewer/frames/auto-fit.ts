/** Keeps the camera fitted to the graph, and clear of the overlays, until the user takes it. */
import { clamp, encloses, grow, intersects, placeBox, sizeOf, type Box } from '../../geometry/box.js';
import { clearArea, fitView, spanAt, toScreen, type Extent, type View } from '../../geometry/view.js';
import type { Camera } from '../../interaction/camera.js';
import type { Renderer } from '../../render/renderer.js';
import { extentsOf, largestFitZoom } from '../../scene/fit-extents.js';
import type { SceneNode } from '../../scene/items.js';
import type { Scene } from '../../scene/scene.js';
import { equal } from '../../support/plain.js';
import type { ViewOptions } from '../update/settings.js';

export interface AutoFitHost {
  scene: Scene;
  renderer: Renderer;
  options(): ViewOptions;
  /** The layout keeps nodes inside the element, so the view is not fitted to them. */
  bounded(): boolean;
  /** The overlays, which a fitted graph keeps clear of. */
  obstacles(): Box[];
}

/** Pixels between a fitted graph and the edge: this share of the shorter side, within these bounds. */
const MARGIN = { share: 0.05, least: 8, most: 40 };

/** With less room than this between the overlays, the graph goes under them. */
const MIN_AREA = 40;

/** The user can zoom out until the graph is this many times smaller than the element. */
const OVERVIEW_ROOM = 4;

export class AutoFit {
  /** The next frame shows everything at its target, with no easing, as for a new graph or a new size. */
  instant = true;
  /** The overlays as they were at the last fit, so that no frame has to measure them. */
  panels: Box[] = [];
  /** A fit was asked for during an update or a drag. */
  private followDue?: 'always' | 'ifCut';

  constructor(
    private readonly camera: Camera,
    private readonly host: AutoFitHost,
  ) {}

  /** A container cannot keep its screen size while its children spread out, nor a node while routes pass it. */
  get density(): number {
    const {
      nested,
      features: { routing },
    } = this.host.scene;
    return nested.length > 0 || routing?.hasRoutes || routing?.isLayered ? 1 : this.host.options().density;
  }

  /** The view that shows some nodes, or all, whole. */
  fittedView(
    nodes: readonly SceneNode[] = this.host.scene.nodes,
    panels: Box[] = this.host.obstacles(),
    extents: Extent[] = this.extentsOf(nodes),
  ): View {
    const { scene } = this.host;
    if (nodes === scene.nodes) this.widenLimits(extents);
    const { size, minZoom, maxZoom } = this.camera;
    const { unit } = scene;
    if (!this.camera.visible || (nodes === scene.nodes && this.host.bounded()))
      return { x: 0, y: 0, zoom: 1 };
    const margin = clamp(MARGIN.share * Math.min(size.width, size.height), MARGIN.least, MARGIN.most);
    const { density } = this;
    const whole = grow({ left: 0, top: 0, right: size.width, bottom: size.height }, -margin);
    const options = {
      size,
      area: whole,
      minZoom,
      maxZoom: clamp(largestFitZoom(nodes) / Math.min(1, unit), minZoom, maxZoom),
      density,
      unit,
    };
    const view = fitView(extents, options);
    if (this.isClear(extents, view, panels)) return view;
    const obstacles = panels.map((box) => grow(box, MARGIN.least));
    const area = clearArea(whole, obstacles, sizeOf(spanAt(extents, view.zoom, density, unit)));
    return area.right - area.left > MIN_AREA && area.bottom - area.top > MIN_AREA
      ? fitView(extents, { ...options, area })
      : view;
  }

  /** Moves the camera to some nodes, or with none to all, which it then follows. */
  fit(nodes: readonly SceneNode[]): void {
    this.camera.following = nodes.length === 0;
    if (nodes.length === 0) this.follow();
    else this.camera.moveTo(this.fittedView(nodes), true);
  }

  /** Fits the graph, unless the user has taken the camera. With `ifCut`, only if some of it is out of view. */
  follow(ifCut = false): void {
    const { camera } = this;
    const { scene } = this.host;
    if (!camera.following) {
      if (camera.unit !== scene.unit && scene.ready) this.widenLimits(this.extentsOf(scene.nodes));
      return;
    }
    this.panels = this.host.obstacles();
    if (!scene.ready || scene.states.dragged.size > 0) {
      this.followDue = ifCut && this.followDue !== 'always' ? 'ifCut' : 'always';
      return;
    }
    this.followDue = undefined;
    const extents = this.extentsOf(scene.nodes);
    if (ifCut && !this.instant && this.isClear(extents, camera.destination, this.panels)) return;
    camera.moveTo(this.fittedView(scene.nodes, this.panels, extents), !this.instant);
  }

  /** Keeps a fitted graph clear of overlays that have come, gone or changed their size. Returns whether any has. */
  checkOverlays(): boolean {
    if (!this.camera.following || equal(this.host.obstacles(), this.panels)) return false;
    this.follow(true);
    return true;
  }

  /** Makes a fit that had to wait. */
  catchUp(): void {
    if (this.followDue && this.host.scene.ready) this.follow(this.followDue === 'ifCut');
  }

  /** The default limits of the zoom never keep the whole graph from being shown. */
  private widenLimits(extents: readonly Extent[]): void {
    const { camera } = this;
    const { width, height } = sizeOf(spanAt(extents, 1, 1));
    const tight = Math.min(camera.size.width / width, camera.size.height / height);
    camera.unit = this.host.scene.unit;
    camera.overview = tight > 0 ? tight / OVERVIEW_ROOM : Infinity;
  }

  private extentsOf(nodes: readonly SceneNode[]): Extent[] {
    return extentsOf(this.host.scene, nodes, this.host.renderer.theme, this.camera.size);
  }

  /** Whether a view shows all extents, and none under an overlay. */
  private isClear(extents: readonly Extent[], view: View, panels: readonly Box[]): boolean {
    const { size } = this.camera;
    const origin = toScreen(view, size, { x: 0, y: 0 });
    const span = placeBox(spanAt(extents, view.zoom, this.density, this.host.scene.unit), origin.x, origin.y);
    return (
      encloses({ left: 0, top: 0, right: size.width, bottom: size.height }, span) &&
      !panels.some((box) => intersects(box, span))
    );
  }
}

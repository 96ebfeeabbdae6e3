/** Keeps the picture in step with the scene and the camera, frame by frame, and the camera fitted. */
import { clamp, encloses, grow, intersects, placeBox, sizeOf, type Box } from '../../geometry/box.js';
import { clearArea, fitView, spanAt, toScreen, type Extent, type View } from '../../geometry/view.js';
import { Camera } from '../../interaction/camera.js';
import { equal } from '../../support/plain.js';
import { FrameScheduler } from './frame-scheduler.js';
import { extentsOf, largestFitZoom } from '../../scene/fit-extents.js';
import type { SceneNode } from '../../scene/items.js';
import { easeNodes, easeShare, prefersReducedMotion } from '../../render/easing.js';
import type { Renderer } from '../../render/renderer.js';
import type { Scene } from '../../scene/scene.js';
import type { ViewOptions } from '../update/settings.js';

export interface FrameLoopHost {
  scene: Scene;
  renderer: Renderer;
  options(): ViewOptions;
  /** The layout keeps nodes inside the element, so the view is not fitted to them. */
  bounded(): boolean;
  /** The overlays, which a fitted graph keeps clear of. */
  obstacles(): Box[];
  /** The layout has yet to give its result. */
  unsettled(): boolean;
  viewChanged(view: View): void;
  /** A frame is done. */
  drawn(): void;
  failed(thrown: unknown): void;
}

/** A moved picture is drawn sharp once the camera has rested this long. */
const SHARPEN_MS = 140;
/** Pixels between a fitted graph and the edge: this share of the shorter side, within these bounds. */
const MARGIN = { share: 0.05, least: 8, most: 40 };

/** With less room than this between the overlays, the graph goes under them. */
const MIN_AREA = 40;

export class FrameLoop {
  readonly camera = new Camera(() => this.redraw());
  /** The next frame shows everything where it is heading, with no easing. */
  private cut = true;
  private connected = false;
  private onScreen = true;
  private announced?: View;
  private sharpen?: ReturnType<typeof setTimeout>;
  private mustBeSharp = false;
  /** The overlays as they were at the last fit, so that no frame has to measure them. */
  private panels: Box[] = [];
  /** A fit was asked for while the scene was between two states, or during a drag. */
  private followDue?: 'always' | 'ifCut';
  private readonly scheduler = new FrameScheduler((elapsed) => {
    try {
      this.frame(elapsed);
    } catch (thrown) {
      this.host.failed(thrown);
    }
    this.host.drawn();
  });

  constructor(private readonly host: FrameLoopHost) {}

  get busy(): boolean {
    return this.scheduler.pending || this.sharpen !== undefined;
  }

  get visible(): boolean {
    return this.camera.size.width > 0 && this.camera.size.height > 0;
  }

  /** A container cannot keep its screen size while its children spread out. */
  get density(): number {
    return this.host.scene.nested.length > 0 ? 1 : this.host.options().density;
  }

  start(): void {
    this.connected = true;
  }

  stop(): void {
    this.connected = false;
    this.scheduler.cancel();
    clearTimeout(this.sharpen);
    this.sharpen = undefined;
  }

  redraw(): void {
    // Off screen, only the result of a layout is drawn.
    if (this.connected && (this.onScreen || !this.host.unsettled())) this.scheduler.request();
  }

  setOnScreen(onScreen: boolean): void {
    this.onScreen = onScreen;
    if (this.host.unsettled()) this.redraw();
  }

  /** Shows the next state at once, as for a new graph or a new size. */
  skipEasing(): void {
    this.cut = true;
  }

  /** The view that shows some nodes, or all, whole. */
  fittedView(
    nodes: readonly SceneNode[] = this.host.scene.nodes,
    panels: Box[] = this.host.obstacles(),
    extents: Extent[] = this.extentsOf(nodes),
  ): View {
    const { scene } = this.host;
    const { size, minZoom, maxZoom } = this.camera;
    if (!this.visible || (nodes === scene.nodes && this.host.bounded())) return { x: 0, y: 0, zoom: 1 };
    const margin = clamp(MARGIN.share * Math.min(size.width, size.height), MARGIN.least, MARGIN.most);
    const { density } = this;
    const whole = grow({ left: 0, top: 0, right: size.width, bottom: size.height }, -margin);
    const options = {
      size,
      area: whole,
      minZoom,
      maxZoom: clamp(largestFitZoom(nodes), minZoom, maxZoom),
      density,
    };
    const view = fitView(extents, options);
    if (this.isClear(extents, view, panels)) return view;
    const obstacles = panels.map((box) => grow(box, MARGIN.least));
    const area = clearArea(whole, obstacles, sizeOf(spanAt(extents, view.zoom, density)));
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

  /** Fits the graph, unless the reader has taken the camera. With `ifCut`, only if some of it is out of view. */
  follow(ifCut = false): void {
    const { camera } = this;
    const { scene } = this.host;
    if (!camera.following) return;
    this.panels = this.host.obstacles();
    if (!scene.ready || scene.states.dragged.size > 0) {
      this.followDue = ifCut && this.followDue !== 'always' ? 'ifCut' : 'always';
      return;
    }
    this.followDue = undefined;
    const extents = this.extentsOf(scene.nodes);
    if (ifCut && !this.cut && this.isClear(extents, camera.destination, this.panels)) return;
    camera.moveTo(this.fittedView(scene.nodes, this.panels, extents), !this.cut);
  }

  /** Keeps a fitted graph clear of overlays that have come, gone or changed their size. */
  checkOverlays(): void {
    if (!this.camera.following || equal(this.host.obstacles(), this.panels)) return;
    this.follow(true);
    this.redraw();
  }

  /** Draws now what would else wait for the next frame, so that a resized element never shows the old view. */
  flush(): void {
    this.scheduler.flush();
  }

  private extentsOf(nodes: readonly SceneNode[]): Extent[] {
    return extentsOf(this.host.scene, nodes, this.host.renderer.theme, this.camera.size);
  }

  /** Whether a view shows all extents, and none under an overlay. */
  private isClear(extents: readonly Extent[], view: View, panels: readonly Box[]): boolean {
    const { size } = this.camera;
    const origin = toScreen(view, size, { x: 0, y: 0 });
    const span = placeBox(spanAt(extents, view.zoom, this.density), origin.x, origin.y);
    return (
      encloses({ left: 0, top: 0, right: size.width, bottom: size.height }, span) &&
      !panels.some((box) => intersects(box, span))
    );
  }

  private frame(elapsed: number): void {
    const { scene, renderer } = this.host;
    const { camera } = this;
    if (this.followDue && scene.ready) this.follow(this.followDue === 'ifCut');
    const instant = this.cut || !this.visible || !this.onScreen || prefersReducedMotion();
    const share = instant ? 1 : easeShare(elapsed);
    // Easing very many nodes would take the time that the layout needs.
    const nodesMove = scene.ready && easeNodes(scene, renderer.isLarge ? 1 : share, camera.view.zoom);
    const cameraMoves = camera.ease(nodesMove || !renderer.isLarge || !camera.following ? share : 1);
    if (nodesMove || cameraMoves) this.redraw();

    if (this.visible) {
      const [{ density }, { svgOnly }] = [this, this.host.options()];
      const request = {
        view: camera.view,
        size: camera.size,
        density,
        svgOnly,
        fitted: camera.following,
        panels: this.panels,
        unsettled: this.host.unsettled(),
      };
      clearTimeout(this.sharpen);
      this.sharpen = undefined;
      if ((camera.moving || !scene.ready) && !this.mustBeSharp && renderer.preview(request)) {
        this.sharpen = setTimeout(this.drawSharp, SHARPEN_MS);
      } else if (scene.ready) {
        if (!renderer.draw(request)) this.redraw();
        if (scene.nodes[0]?.placed) this.cut = false;
      }
      this.mustBeSharp = false;
    }
    if (equal(camera.view, this.announced)) return;
    this.announced = camera.view;
    this.host.viewChanged({ ...camera.view });
  }

  private readonly drawSharp = (): void => {
    this.sharpen = undefined;
    this.mustBeSharp = true;
    this.redraw();
  };
}

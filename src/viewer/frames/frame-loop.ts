/** Keeps the picture in step with the scene and the camera, frame by frame. */
import type { View } from '../../geometry/view.js';
import { Camera } from '../../interaction/camera.js';
import { equal } from '../../support/plain.js';
import { AutoFit, type AutoFitHost } from './auto-fit.js';
import { FrameScheduler } from './frame-scheduler.js';
import { drawForPrint } from './print.js';
import type { DrawRequest } from '../../render/renderer.js';
import { easeNodes, easeShare, prefersReducedMotion } from '../../render/easing.js';

export interface FrameLoopHost extends AutoFitHost {
  /** The layout has yet to give its result. */
  unsettled(): boolean;
  /** A few nodes are about to get their positions, and a picture without them is not worth its time. */
  awaitsPositions(): boolean;
  viewChanged(view: View): void;
  /** A frame is done. */
  drawn(): void;
  failed(thrown: unknown): void;
}

/** A moved picture is drawn sharp once the camera has rested this long. */
const SHARPEN_MS = 140;

export class FrameLoop {
  readonly camera = new Camera(() => this.redraw());
  readonly autoFit: AutoFit;
  private connected = false;
  private onScreen = true;
  private announced?: View;
  private sharpen?: ReturnType<typeof setTimeout>;
  private mustBeSharp = false;
  private printing = false;
  /** A frame has come while the scene could not be drawn, and none has drawn it since. */
  private isOverdue = false;
  private readonly scheduler = new FrameScheduler((elapsed) => {
    try {
      this.frame(elapsed);
    } catch (thrown) {
      this.host.failed(thrown);
    }
    this.host.drawn();
  });

  constructor(private readonly host: FrameLoopHost) {
    this.autoFit = new AutoFit(this.camera, host);
  }

  get busy(): boolean {
    return this.scheduler.pending || this.sharpen !== undefined;
  }

  start(): void {
    this.connected = true;
    if (this.printing) this.setPrinting(false);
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

  /** Paper gets the whole graph, whatever the camera shows. */
  setPrinting(printing: boolean): void {
    const { scene, renderer } = this.host;
    const { camera, autoFit } = this;
    const { width, height } = camera.size;
    this.printing = printing && camera.visible;
    if (!this.printing) {
      renderer.svg.removeAttribute('viewBox');
      this.mustBeSharp = true;
      return this.redraw();
    }
    // During an update, the last picture is all that there is.
    if (!scene.ready) return renderer.svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
    const view = autoFit.fittedView(scene.nodes, []);
    drawForPrint(scene, renderer, { ...this.request(), view, fitted: true, panels: [], unsettled: false });
  }

  checkOverlays(): void {
    if (this.autoFit.checkOverlays()) this.redraw();
  }

  /** Draws now what would else wait for the next frame, so that a resized element never shows the old view. */
  flush(): void {
    this.scheduler.flush();
  }

  /** Under a feed of updates, every frame may fall within one. The picture is then drawn between two of them. */
  drawIfOverdue(): void {
    if (!this.isOverdue || !this.host.scene.ready) return;
    this.mustBeSharp = true;
    this.flush();
  }

  private request(): DrawRequest {
    const { camera, autoFit } = this;
    return {
      view: camera.view,
      size: camera.size,
      density: autoFit.density,
      svgOnly: this.host.options().svgOnly,
      fitted: camera.following,
      panels: autoFit.panels,
      unsettled: this.host.unsettled(),
    };
  }

  private frame(elapsed: number): void {
    const { scene, renderer } = this.host;
    const { camera, autoFit } = this;
    autoFit.catchUp();
    const instant = autoFit.instant || !camera.visible || !this.onScreen || prefersReducedMotion();
    const share = instant ? 1 : easeShare(elapsed);
    // Easing very many nodes would take the time that the layout needs.
    const nodesMove = scene.ready && easeNodes(scene, renderer.isLarge ? 1 : share, camera.view.zoom);
    const cameraMoves = camera.ease(nodesMove || !renderer.isLarge || !camera.following ? share : 1);
    if (nodesMove || cameraMoves) this.redraw();

    if (camera.visible && !this.printing) {
      const request = this.request();
      clearTimeout(this.sharpen);
      this.sharpen = undefined;
      const isReady = scene.ready && (this.isOverdue || !this.host.awaitsPositions());
      this.isOverdue = !isReady;
      if ((camera.moving || !isReady) && !this.mustBeSharp && renderer.preview(request)) {
        this.sharpen = setTimeout(this.drawSharp, SHARPEN_MS);
      } else if (isReady) {
        if (!renderer.draw(request)) this.redraw();
        if (scene.nodes[0]?.placed) autoFit.instant = false;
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

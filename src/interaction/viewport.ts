/** Converts between client pixels and graph coordinates, also where CSS scales the element. */
import type { Point } from '../geometry/box.js';
import { fromScreen, toScreen } from '../geometry/view.js';
import type { Camera } from './camera.js';

export class Viewport {
  constructor(
    private readonly surface: HTMLElement,
    private readonly camera: Camera,
  ) {}

  /** Client pixels for each of the element's own. */
  get scale(): number {
    return this.frame().scaleX;
  }

  toGraph({ x, y }: Point): Point {
    const { left, top, scaleX, scaleY } = this.frame();
    return fromScreen(this.camera.view, this.camera.size, { x: (x - left) / scaleX, y: (y - top) / scaleY });
  }

  toClient(point: Point): Point {
    const { left, top, scaleX, scaleY } = this.frame();
    const { x, y } = toScreen(this.camera.view, this.camera.size, point);
    return { x: left + x * scaleX, y: top + y * scaleY };
  }

  private frame(): { left: number; top: number; scaleX: number; scaleY: number } {
    const { left, top, width, height } = this.surface.getBoundingClientRect();
    const { size } = this.camera;
    return { left, top, scaleX: width / size.width || 1, scaleY: height / size.height || 1 };
  }
}

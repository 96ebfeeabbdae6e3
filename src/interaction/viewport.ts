/** Converts between client pixels and graph coordinates, whatever CSS transforms lie over the element. */
import type { Point } from '../geometry/box.js';
import { fromScreen, toScreen } from '../geometry/view.js';
import type { Camera } from './camera.js';

export class Viewport {
  constructor(
    private readonly surface: SVGSVGElement,
    private readonly camera: Camera,
  ) {}

  toGraph(client: Point): Point {
    const local = new DOMPoint(client.x, client.y).matrixTransform(this.matrix().inverse());
    return fromScreen(this.camera.view, this.camera.size, local);
  }

  toClient(point: Point): Point {
    const local = toScreen(this.camera.view, this.camera.size, point);
    const { x, y } = new DOMPoint(local.x, local.y).matrixTransform(this.matrix());
    return { x, y };
  }

  private matrix(): DOMMatrix {
    return DOMMatrix.fromMatrix(this.surface.getScreenCTM() ?? undefined);
  }
}

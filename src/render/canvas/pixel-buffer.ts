/** Nodes of a pixel or two. Writing their pixels is many times quicker than asking a canvas for each. */
import type { Point } from '../../geometry/box.js';
import type { Rgba } from '../../support/color.js';

export class PixelBuffer {
  private readonly canvas = document.createElement('canvas');
  private image?: ImageData;
  private pixels?: Uint32Array;
  private origin: Point = { x: 0, y: 0 };
  private scale = 1;
  private color = 0;

  /** Starts a picture whose top left is the graph point `origin`, with `scale` pixels to a graph unit. */
  begin(width: number, height: number, origin: Point, scale: number): void {
    if (this.image?.width === width && this.image.height === height) this.pixels!.fill(0);
    else {
      Object.assign(this.canvas, { width, height });
      this.image = new ImageData(width, height);
      this.pixels = new Uint32Array(this.image.data.buffer);
    }
    [this.origin, this.scale] = [origin, scale];
  }

  setColor([red, green, blue, alpha]: Rgba, opacity: number): void {
    [this.color] = new Uint32Array(Uint8ClampedArray.of(red, green, blue, alpha * opacity).buffer);
  }

  /** Like the method of a canvas, in graph units. */
  fillRect(x: number, y: number, width: number, height: number): void {
    const { image, pixels, scale, color } = this;
    if (color >>> 24 === 0) return;
    const [left, top] = [Math.round((x - this.origin.x) * scale), Math.round((y - this.origin.y) * scale)];
    const right = Math.min(image!.width, left + Math.round(width * scale));
    const bottom = Math.min(image!.height, top + Math.round(height * scale));
    for (let row = Math.max(0, top); row < bottom; row++) {
      for (let column = Math.max(0, left); column < right; column++)
        pixels![row * image!.width + column] = color;
    }
  }

  drawOn(context: CanvasRenderingContext2D): void {
    this.canvas.getContext('2d')!.putImageData(this.image!, 0, 0);
    context.save();
    context.resetTransform();
    context.globalAlpha = 1;
    context.drawImage(this.canvas, 0, 0);
    context.restore();
  }
}

/** One canvas that shows a region of the graph, and can draw again only what has changed. */
import type { Box, Size } from '../../geometry/box.js';
import { Damage, type Drawn } from './damage.js';

/** A region, and its size in device pixels, of which `scale` make a graph unit. */
export interface Area extends Size {
  region: Box;
  scale: number;
}

const ROOM_TO_GROW = 1000;

export class TiledCanvas<T> {
  readonly canvas = document.createElement('canvas');
  /** What it holds, where that is all there and can be compared. */
  drawn?: Drawn<T>;
  /** New memory takes longer to get than to fill, so the last but one is used again while it is still there. */
  private spare?: WeakRef<Float32Array>;

  /** Room for the `lines` of so many items. */
  linesFor({ length }: readonly T[]): Float32Array {
    const spare = this.spare?.deref();
    this.spare = this.drawn && new WeakRef(this.drawn.lines);
    const fits = spare && spare !== this.drawn?.lines && spare.length >= 5 * length;
    return fits ? spare : new Float32Array(5 * (length + ROOM_TO_GROW));
  }

  get context(): CanvasRenderingContext2D {
    return this.canvas.getContext('2d')!;
  }

  /** Empties it. What is drawn next is in graph units. */
  begin({ width, height, region, scale }: Area): CanvasRenderingContext2D {
    const { canvas, context } = this;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    context.resetTransform();
    context.clearRect(0, 0, width, height);
    context.setTransform(scale, 0, 0, scale, -region.left * scale, -region.top * scale);
    context.globalAlpha = 1;
    this.drawn = undefined;
    return context;
  }

  /** Has `draw` draw the items in the tiles that differ. Returns false, and does nothing, if they are over `most`. */
  mend(now: Drawn<T> | undefined, most: number, draw: (items: T[]) => void): boolean {
    const { canvas, context, drawn } = this;
    const damage = new Damage(canvas.width, canvas.height);
    if (!drawn || !now || !damage.compare(drawn, now)) return false;
    const items = damage.isEmpty ? [] : damage.itemsOf(now);
    if (items.length > most) return false;
    this.drawn = now;
    if (damage.isEmpty) return true;
    const transform = context.getTransform();
    context.save();
    context.resetTransform();
    context.clip(damage.path());
    context.clearRect(0, 0, canvas.width, canvas.height);
    context.setTransform(transform);
    draw(items);
    context.restore();
    return true;
  }

  /** Gives its memory back. */
  clear(): void {
    this.drawn = undefined;
    this.canvas.width = this.canvas.height = 0;
  }
}

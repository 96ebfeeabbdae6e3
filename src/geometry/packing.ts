/** Keeps boxes from overlapping, and finds room for new ones. */
import type { Point, Size } from './box.js';
import { LabelSpace, type RotatedRect } from './label-space.js';

/** A box around a centre. NaN: it has no place yet. */
export type Tile = Point & Size;

/** Boxes may touch, and rounding must not make that an overlap. */
const SLACK = 0.01;
const DIRECTIONS = [['x', 1], ['y', 1], ['x', -1], ['y', -1]] as const; // prettier-ignore

export class Packer {
  private readonly taken = new LabelSpace();

  /** `gap` is left between a box that is moved or placed and the others. */
  constructor(private readonly gap: number) {}

  add(tile: Tile): void {
    this.taken.add({ ...tile, angle: 0 });
  }

  isTaken(tile: Tile): boolean {
    return this.under(tile, 0).length > 0;
  }

  /** Moves a box that overlaps others by the shortest slide to free room. */
  free(tile: Tile): void {
    if (!this.isTaken(tile)) return;
    const options = DIRECTIONS.map(([axis, sign]) => {
      const side = axis === 'x' ? 'width' : 'height';
      const moved = { ...tile };
      for (let hits = this.under(moved, this.gap); hits.length > 0; hits = this.under(moved, this.gap)) {
        moved[axis] =
          sign *
          (Math.max(...hits.map((hit) => sign * hit[axis] + hit[side] / 2)) + this.gap + tile[side] / 2);
      }
      return { moved, way: Math.abs(moved[axis] - tile[axis]) };
    });
    Object.assign(tile, options.reduce((a, b) => (b.way < a.way ? b : a)).moved);
  }

  /** Places boxes in rows of at most `width`, from `corner` on, around all that is there. */
  fill(tiles: readonly Tile[], corner: Point, width: number): void {
    let [left, top, rowBottom] = [corner.x, corner.y, -Infinity];
    for (const tile of tiles) {
      for (;;) {
        if (left > corner.x && left + tile.width > corner.x + width + SLACK) {
          [left, top, rowBottom] = [corner.x, Math.max(rowBottom + this.gap, top + 1), -Infinity];
        }
        Object.assign(tile, { x: left + tile.width / 2, y: top + tile.height / 2 });
        const hits = this.under(tile, this.gap);
        const inWay = hits.length > 0 ? hits : [tile];
        left = Math.max(...inWay.map((hit) => hit.x + hit.width / 2)) + this.gap;
        rowBottom = Math.max(rowBottom, ...inWay.map((hit) => hit.y + hit.height / 2));
        if (hits.length === 0) break;
      }
      this.add(tile);
    }
  }

  private under({ x, y, width, height }: Tile, gap: number): RotatedRect[] {
    return [
      ...this.taken.under({
        x,
        y,
        width: width + 2 * gap - SLACK,
        height: height + 2 * gap - SLACK,
        angle: 0,
      }),
    ];
  }
}

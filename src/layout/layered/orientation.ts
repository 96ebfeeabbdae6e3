/** Between the picture, which runs in any direction, and the diagram, which runs down. */
import { boxAround, cornersOf, type Box, type Point, type Size } from '../../geometry/box.js';
import type { Direction } from '../types.js';

export class Orientation {
  readonly isSideways: boolean;
  private readonly sign: number;

  constructor(direction: Direction) {
    this.isSideways = direction === 'right' || direction === 'left';
    this.sign = direction === 'up' || direction === 'left' ? -1 : 1;
  }

  readonly toDiagram = ({ x, y }: Point): Point =>
    this.isSideways ? { x: y, y: this.sign * x } : { x, y: this.sign * y };

  readonly toPicture = ({ x, y }: Point): Point =>
    this.isSideways ? { x: this.sign * y, y: x } : { x, y: this.sign * y };

  /** The same both ways. */
  size({ width, height }: Size): Size {
    return this.isSideways ? { width: height, height: width } : { width, height };
  }
}

export function mapBox(box: Box, map: (point: Point) => Point): Box {
  return boxAround(cornersOf(box).map(map));
}

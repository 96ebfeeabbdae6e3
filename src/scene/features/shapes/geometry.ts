/** The geometry of every shape that holds a label: its size around some text, its outline, and the lines inside it. */
import { centredBox, round, type Point, type Size } from '../../../geometry/box.js';
import { circleOutline, outlinePath, polygonOutline, type Outline } from '../../../geometry/outline.js';
import { cornerRadius, roundedRing, shapeOutline } from '../../../geometry/shapes.js';
import { pair } from '../../../geometry/vector.js';
import type { Shape } from '../../../model/data.js';

export interface Drawn {
  outline: Outline;
  /** SVG path data. */
  path: string;
  detail?: string;
  /** How far below the centre the label lies. */
  labelY?: number;
}

interface ShapeGeometry {
  /** The least width and height that hold text of a size. */
  around(width: number, height: number): [width: number, height: number];
  /** Pixels that are added around the text first. */
  padding: [x: number, y: number];
  /** In ems, for a shape that wide text makes large, and that so wraps its label early. */
  wrapAt?: number;
  /** `x` and `y` are half of its width and height. */
  draw(x: number, y: number): Drawn;
}

const [CAP, FOLD] = [6, 9];
/** A slanted side's run, for a rise of 1. */
const SLANT = 0.3;
const DIAMOND_ASPECT = 1.7;

const arc = (rx: number, ry: number, x: number, y: number, sweep = 1): string =>
  `A${round(rx)},${round(ry)} 0 0 ${sweep} ${pair({ x, y })}`;

function polygon(...corners: number[][]): Drawn {
  const outline = polygonOutline([corners.map(([x, y]): Point => ({ x, y }))]);
  return { outline, path: outlinePath(outline) };
}

function rounded(x: number, y: number, rx: number, ry = rx): Drawn {
  const path =
    `M${pair({ x: -x, y: ry - y })}${arc(rx, ry, rx - x, -y)}H${round(x - rx)}${arc(rx, ry, x, ry - y)}` +
    `V${round(y - ry)}${arc(rx, ry, x - rx, y)}H${round(rx - x)}${arc(rx, ry, -x, y - ry)}Z`;
  const isCircle = x === y && rx === x && ry === y;
  const ring = roundedRing(centredBox(2 * x, 2 * y), rx, ry);
  return { path, outline: isCircle ? circleOutline(x) : polygonOutline([ring]) };
}

function basic(shape: Shape, x: number, y: number): Drawn {
  const outline = shapeOutline(shape, 2 * x, 2 * y);
  return { outline, path: outlinePath(outline) };
}

const box: ShapeGeometry = {
  around: (width, height) => [width, height],
  padding: [24, 18],
  draw: (x, y) => rounded(x, y, cornerRadius('box', 2 * x, 2 * y)),
};
const circle: ShapeGeometry = {
  around: (width, height) => [Math.hypot(width, height), Math.hypot(width, height)],
  padding: [12, 10],
  wrapAt: 7.5,
  draw: (x, y) => rounded(x, y, x, y),
};

export const GEOMETRY: Record<Shape, ShapeGeometry> = {
  box,
  circle,
  'double-circle': circle,
  point: circle,
  text: { ...box, padding: [8, 8] },
  table: { ...box, draw: (x, y) => rounded(x, y, Math.min(3, x, y)) },
  square: {
    around: (width, height) => [Math.max(width, height), Math.max(width, height)],
    padding: [16, 16],
    wrapAt: 7.5,
    draw: (x, y) => rounded(x, y, Math.min(2, x, y)),
  },
  ellipse: {
    // The corners of the text lie on it. One line gets a flatter ellipse than a block does.
    around(width, height) {
      const outer = Math.max(height + 16, height * 1.45);
      return [Math.max(1.3 * outer, width / Math.sqrt(1 - (height / outer) ** 2)), outer];
    },
    padding: [12, 3],
    draw: circle.draw,
  },
  pill: {
    around: (width, height) => [width + 0.6 * height, height],
    padding: [12, 18],
    draw: (x, y) => rounded(x, y, Math.min(x, y)),
  },
  diamond: {
    around: (width, height) => [width + height * DIAMOND_ASPECT, height + width / DIAMOND_ASPECT],
    padding: [10, 4],
    wrapAt: 11,
    draw: (x, y) => basic('diamond', x, y),
  },
  triangle: {
    around: (width, height) => [2 * width, Math.max(2 * height, 0.7 * width)],
    padding: [8, 6],
    wrapAt: 7.5,
    draw: (x, y) => ({ ...basic('triangle', x, y), labelY: y / 2 }),
  },
  hexagon: {
    around: (width, height) => [width + 2 * SLANT * height, height],
    padding: [14, 18],
    draw(x, y) {
      const top = x - Math.min(x / 2, 2 * SLANT * y);
      return polygon([-top, -y], [top, -y], [x, 0], [top, y], [-top, y], [-x, 0]);
    },
  },
  parallelogram: {
    around: (width, height) => [width + 2 * SLANT * height, height],
    padding: [12, 18],
    draw(x, y) {
      const short = x - Math.min(x / 2, 2 * SLANT * y);
      return polygon([-short, -y], [x, -y], [short, y], [-x, y]);
    },
  },
  cylinder: {
    around: (width, height) => [width, height + 3 * CAP],
    padding: [24, 10],
    draw(x, y) {
      const cap = Math.min(CAP, y / 3);
      const detail = `M${pair({ x: -x, y: cap - y })}${arc(x, cap, x, cap - y, 0)}`;
      return { ...rounded(x, y, x, cap), detail, labelY: 0.7 * cap };
    },
  },
  note: {
    ...box,
    padding: [28, 18],
    draw(x, y) {
      const fold = Math.min(FOLD, x, y);
      const detail = `M${pair({ x: x - fold, y: -y })}v${fold}h${fold}`;
      return { ...polygon([-x, -y], [x - fold, -y], [x, fold - y], [x, y], [-x, y]), detail };
    },
  },
};

/** The size of a shape around some text. With a `share` under 1 it has less than its usual padding. */
export function sizeAround(shape: Shape, text: Size, share = 1): Size {
  const { around, padding } = GEOMETRY[shape];
  const [width, height] = around(text.width + share * padding[0], text.height + share * padding[1]);
  return { width: Math.ceil(width), height: Math.ceil(height) };
}

/** The outlines of the built-in shapes. */
import type { Shape } from '../model/data.js';
import { centredBox, cornersOf, type Box, type Point } from './box.js';
import { circleOutline, polygonOutline, type Outline } from './outline.js';

const MAX_ARC_STEPS = 24;

/** A rectangle with elliptical corners. With radii of half its size it is an ellipse. `scale` is how large it will be shown. */
export function roundedRing(box: Box, rx: number, ry: number, scale = 1): Point[] {
  if (rx <= 0 || ry <= 0) return cornersOf(box);
  const centres = cornersOf({
    left: box.left + rx,
    top: box.top + ry,
    right: box.right - rx,
    bottom: box.bottom - ry,
  });
  const steps = Math.min(MAX_ARC_STEPS, Math.ceil(Math.sqrt(Math.max(rx, ry) * scale) * 1.2));
  return centres.flatMap((centre, corner) =>
    Array.from({ length: steps + 1 }, (_, i) => {
      const angle = ((corner + 2 + i / steps) * Math.PI) / 2;
      return { x: centre.x + rx * Math.cos(angle), y: centre.y + ry * Math.sin(angle) };
    }),
  );
}

/** Corners in units of half the width and half the height. */
const POLYGONS: Partial<Record<Shape, number[][]>> = {
  diamond: [[0, -1], [1, 0], [0, 1], [-1, 0]],
  triangle: [[0, -1], [1, 1], [-1, 1]],
  hexagon: [[-0.5, -1], [0.5, -1], [1, 0], [0.5, 1], [-0.5, 1], [-1, 0]],
}; // prettier-ignore

export function cornerRadius(shape: Shape, width: number, height: number): number {
  return Math.min(shape === 'box' ? 6 : 2, width / 4, height / 4);
}

export function shapeOutline(shape: Shape, width: number, height: number): Outline {
  const corners = POLYGONS[shape];
  if (corners)
    return polygonOutline([corners.map(([x, y]) => ({ x: (x * width) / 2, y: (y * height) / 2 }))]);
  if (shape === 'circle' && width === height) return circleOutline(width / 2);
  const radius = cornerRadius(shape, width, height);
  const [rx, ry] = shape === 'circle' ? [width / 2, height / 2] : [radius, radius];
  return polygonOutline([roundedRing(centredBox(width, height), rx, ry)]);
}

import type { Box, Point, Size } from '../box.js';
import type { Spline } from '../spline.js';

export interface Obstacle {
  box: Box;
  /** The index of the group around it, or -1. */
  parent: number;
  /** A container or a cluster's box. */
  isGroup: boolean;
  /** Its outline does not fill the box, so routes end near the middle of a side. */
  round?: boolean;
}

/** A place where a route may end, in absolute coordinates, and the direction in which it leaves. */
export interface Port extends Point {
  normal: Point;
}

export interface RouteRequest {
  /** The index of an obstacle, as is `target`. */
  source: number;
  target: number;
  /** Without ports, an end may be anywhere on its box. */
  sourcePorts?: Port[];
  targetPorts?: Port[];
  label?: Size;
}

export interface Routed {
  spline: Spline;
  /** The centre of the label. */
  label?: Point;
}

export interface RouteOptions {
  shape: 'smooth' | 'straight' | 'orthogonal';
  /** Routes that stay as they are, and that new ones keep apart from. */
  kept?: { spline: Spline; label?: Box }[];
  /** Other text that new labels keep clear of. */
  labels?: Box[];
}

/** How the things in a scene look, and what their drawings measure. */
import type { Body, TextBlock } from '../geometry/body.js';
import type { Box, Point } from '../geometry/box.js';
import type { Outline } from '../geometry/outline.js';
import type { Anchor } from '../geometry/route.js';
import type { LabelVisibility, Shape, TextAlign } from '../model/data.js';
import type { Arrows, Label } from '../model/graph.js';

/** A node's appearance once accessors, fields, constants and defaults have been weighed. */
export interface NodeStyle extends Body {
  color: string;
  /** The colour was given, and is not that of its group. */
  ownColor?: boolean;
  shape: Shape;
  radius: number;
  scale: number;
  label: Label;
  borderColor?: string;
  borderWidth?: number;
  opacity?: number;
  image?: string;
  /** The built-in container, whose title is `inside`. */
  container?: boolean;
  /** Its fill is mostly see-through. */
  tinted?: boolean;
  /** For a collapsed cluster: how many members it has. */
  count?: number;
  /** Set where the shape is not filled with `color` itself. */
  fill?: string;
  fitted?: FittedShape;
}

export const CELL_PADDING = { x: 8, y: 3 };

/** A rectangle of a table, with its text. */
export interface Cell {
  box: Box;
  text: string;
  block: TextBlock;
  align: TextAlign;
  bold?: boolean;
  color?: string;
  textColor?: string;
}

/** A built-in shape that has been fitted to its label or its rows. */
export interface FittedShape {
  geometry: NodeGeometry;
  /** SVG path data: the exact outline, and the lines inside it. */
  path: string;
  detail: string;
  dashes?: number[];
  /** The centre of the label inside it, and the alignment of each of its lines. */
  labelY: number;
  aligns?: TextAlign[];
  cells?: Cell[];
}

/** A kind of arrowhead. */
export interface Arrowhead {
  /** As a multiple of the plain arrow's. */
  length: number;
  /** It is drawn with lines, and not filled. */
  hollow: boolean;
  /** SVG path data, given the triangle that a plain arrow of that length would be. */
  trace(triangle: Point[]): string;
}

export interface LinkStyle {
  /** Unset for the theme's. */
  color?: string;
  /** Its colour is only a tint of that of its nodes. */
  tinted?: boolean;
  width: number;
  dashes?: number[];
  opacity?: number;
  arrows: Arrows;
  arrowSize: number;
  arrowColor?: string;
  /** In the order of the route's arrows. Unset for plain ones. */
  heads?: Arrowhead[];
  endLabels?: Partial<Record<'source' | 'target', { text: string; block: TextBlock }>>;
  padding?: number;
  curvature?: number;
  /** An S-curve between facing sides, and the axis that the layout's layers call for. */
  smooth?: 'level' | 'upright' | 'any';
  label?: Label;
  labelVisibility: LabelVisibility;
  labelBackground?: string;
  hidden: boolean;
}

/** What a node's drawing measures, around the centre of its body and before its `scale`. */
export interface NodeGeometry {
  outline: Outline;
  /** Around all that is drawn, which may be more than the body. */
  bounds: Box;
  anchors: readonly Anchor[];
  /** A table's cells that are ports, each with the places on the table's edge that are in line with it. */
  cells?: Map<string | undefined, { box: Box; anchors: Anchor[] }>;
  /** Where a container's children go. */
  area?: Box;
  /** How a template paints its body, for the canvas. */
  paint?: { fill: string; stroke?: string };
}

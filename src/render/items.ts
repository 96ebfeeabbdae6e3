/** The things in a scene: what every way of drawing reads. */
import type { Body, TextBlock } from '../geometry/body.js';
import type { Box, Point } from '../geometry/box.js';
import { circleOutline, type Outline } from '../geometry/outline.js';
import type { Anchor, Route } from '../geometry/route.js';
import type { LabelVisibility, Shape } from '../model/data.js';
import type { Arrows, GraphLink, GraphNode, Label } from '../model/graph.js';

/** A node's appearance once accessors, fields, constants and defaults have been weighed. */
export interface NodeLook extends Body {
  color: string;
  shape: Shape;
  radius: number;
  scale: number;
  label: Label;
  borderColor?: string;
  borderWidth?: number;
  opacity?: number;
  image?: string;
}

export interface LinkLook {
  /** Unset for the theme's. */
  color?: string;
  width: number;
  dashes?: number[];
  opacity?: number;
  arrows: Arrows;
  arrowSize: number;
  arrowColor?: string;
  padding?: number;
  curvature?: number;
  label?: Label;
  labelVisibility: LabelVisibility;
  labelBackground?: string;
  hidden: boolean;
}

/** What a node's drawing measures, around the centre of its body and before its `scale`. */
export interface Figure {
  outline: Outline;
  /** Around all that is drawn, which may be more than the body. */
  bounds: Box;
  anchors: readonly Anchor[];
  /** How a template paints its body, for the overview. */
  paint?: { fill: string; stroke?: string };
}

export function plainFigure(outline: Outline): Figure {
  return { outline, bounds: outline.box, anchors: [] };
}

const NO_FIGURE = plainFigure(circleOutline(0));

/** Where a node's label goes: `box` is in screen pixels from `at`, a point in the units of the node's figure. */
export interface LabelSpot {
  at: Point;
  box: Box;
  align: 'start' | 'middle' | 'end';
}

export class SceneNode {
  readonly kind = 'node';
  readonly id: string;
  /** Where the node is drawn. NaN until it has a place. */
  x = NaN;
  y = NaN;
  /** Where it is heading, which is where the layout last put it. */
  toX = NaN;
  toY = NaN;
  fx?: number;
  fy?: number;
  /** The position that `toJSON()` last gave, so that writing it back is not taken for a move. */
  exported?: Point;
  look!: NodeLook;
  /** The built-in shape, the figure at the present zoom, and one that holds every level of detail. */
  builtIn = NO_FIGURE;
  figure = NO_FIGURE;
  largest = NO_FIGURE;
  /** A template's output, once the node has been on screen. */
  drawing?: SVGGElement;
  /** The measured label, kept until the look or the theme changes. */
  block?: TextBlock;
  links: SceneLink[] = [];

  constructor(public item: GraphNode) {
    this.id = item.id;
  }

  get placed(): boolean {
    return !Number.isNaN(this.x);
  }

  get templated(): boolean {
    return this.figure !== this.builtIn;
  }

  /** Pins the node at a point, or where it is heading. */
  pin({ x, y }: Point = { x: this.toX, y: this.toY }): void {
    if (Number.isNaN(x)) return;
    [this.fx, this.fy, this.toX, this.toY] = [x, y, x, y];
    if (!this.placed) this.moveTo(x, y);
  }

  unpin(): void {
    this.fx = this.fy = undefined;
  }

  moveTo(x: number, y: number): void {
    this.x = this.toX = x;
    this.y = this.toY = y;
  }
}

export class SceneLink {
  readonly kind = 'link';
  readonly id: string;
  look!: LinkLook;
  /** Its place among the links that join the same two nodes, and how many those are. */
  lane = 0;
  lanes = 1;
  block?: TextBlock;
  /** The last route, and the scene's `geometry` count for which it holds. */
  route?: Route;
  routedAt = -1;
  drawing?: SVGGElement;
  /** Its template prints the label, so the built-in one is left out. */
  drawsLabel = false;
  /** Its template puts markers on its ends, which would be half hidden under the nodes. */
  hasMarkers = false;

  constructor(
    public item: GraphLink,
    readonly source: SceneNode,
    readonly target: SceneNode,
  ) {
    this.id = item.id;
  }

  get placed(): boolean {
    return this.source.placed && this.target.placed;
  }

  otherEnd(node: SceneNode): SceneNode {
    return node === this.source ? this.target : this.source;
  }
}

export type SceneItem = SceneNode | SceneLink;

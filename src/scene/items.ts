/** The things in a scene: what every way of drawing reads. */
import type { TextBlock } from '../geometry/body.js';
import type { Box, Point, Size } from '../geometry/box.js';
import type { Spline } from '../geometry/curve.js';
import type { RotatedRect } from '../geometry/label-space.js';
import type { Hull } from '../geometry/hull.js';
import { circleOutline, type Outline } from '../geometry/outline.js';
import type { Route } from '../geometry/route.js';
import type { CompassPoint } from '../model/data.js';
import type { GraphCluster, GraphLink, GraphNode } from '../model/graph.js';
import type { NodeStyle, LinkStyle, NodeGeometry } from './styles.js';

/** How far a container's title stands from its left edge, and the space above and below it. */
export const TITLE_INSET = { x: 12, y: 8 };

export function plainGeometry(outline: Outline): NodeGeometry {
  return { outline, bounds: outline.box, anchors: [] };
}

const NO_GEOMETRY = plainGeometry(circleOutline(0));

/** Where a node's label goes: `box` is in screen pixels from `at`, a point in the units of the node's shape. */
export interface LabelSide {
  at: Point;
  box: Box;
  align: 'start' | 'middle' | 'end';
  /** It lies on the node itself. */
  inside?: boolean;
}

export interface PlacedLabel extends RotatedRect {
  /** For a node's label. */
  side?: LabelSide;
  /** It lies over other nodes, so it must be drawn above them. */
  covers: boolean;
  /** How many times its size its node is drawn, so that it can be seen. */
  grown?: number;
  /** Set where it has room of its own in a diagram: how much it has shrunk with that. */
  scale?: number;
}

/** The way that a layout or the router has given a link. */
export interface LinkPath {
  spline: Spline;
  /** The centre of its label. */
  label?: Point;
  box: Box;
  /** The positions of the two nodes for which it was made. */
  from: Point;
  to: Point;
}

/** A template's output. The scene only holds it, and `render/` declares what it is. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Drawing {}

/** Shared by all nodes without children, which in a large graph saves an array each. */
export const NO_NODES: readonly SceneNode[] = [];

export class SceneNode {
  readonly kind = 'node';
  readonly id: string;
  /** Where the node is drawn. NaN until it has a place. */
  x = NaN;
  y = NaN;
  /** Where it is heading, which is where the layout last put it. */
  targetX = NaN;
  targetY = NaN;
  fx?: number;
  fy?: number;
  /** The position that was worked out from its item's `corner`. */
  fromCorner?: Point;
  style!: NodeStyle;
  /** The built-in shape, the shape at the present zoom, and one that holds every level of detail. */
  builtInGeometry = NO_GEOMETRY;
  geometry = NO_GEOMETRY;
  layoutGeometry = NO_GEOMETRY;
  /** A template's output, once the node has been on screen. */
  drawing?: Drawing;
  /** The drawing only shows a child of the element, in the page's own font. */
  isSlotted?: boolean;
  /** Nodes with a higher number are drawn over others. It grows each time that the user brings one to the front. */
  zIndex?: number;
  /** The measured label, kept until the style or the theme changes. */
  block?: TextBlock;
  /** The drawn links that end on it. */
  links: SceneLink[] = [];
  /** Among what is drawn: neither filtered out, nor in a collapsed cluster. */
  shown = false;
  /** It has `hide`, and no template that sees to that. */
  invisible = false;

  cluster?: SceneCluster;
  /** The node that is drawn in its place while its cluster is collapsed. */
  collapsedInto?: SceneNode;
  /** Set on such a node. */
  collapsedCluster?: SceneCluster;

  /** Whether its children are to be hidden. Unset until the user, the data or `open-depth` has decided. */
  folded?: boolean;
  /** What the last update has made of that, and how many children it has found, in a branch or a container. */
  isCollapsed = false;
  childCount = 0;

  parent?: SceneNode;
  children = NO_NODES;
  /** From its container's centre. Unset while its own position is the truth, as when the data has just given that. */
  offset?: Point;
  isContainer = false;
  /** A container's present size. */
  size?: Size;
  /** The least size that a container may have, whatever is in it. */
  leastSize?: Size;
  /** The size of a container's template when that is given none. */
  naturalSize?: Size;
  /** The space inside each edge of a container that children cannot use. */
  insets?: Box;
  /** The size that a container has with nothing in it. */
  wantedSize?: Size;
  /** The size that a layered layout has given a container. */
  laidOutSize?: Size;
  /** The position that a layered layout has given it. */
  home?: Point;
  /** The user or an edit has moved it from `home`. */
  dragged?: boolean;

  constructor(public item: GraphNode) {
    this.id = item.id;
  }

  get placed(): boolean {
    return !Number.isNaN(this.x);
  }

  get templated(): boolean {
    return this.geometry !== this.builtInGeometry;
  }

  /** The node, and then the containers around it. */
  get lineage(): SceneNode[] {
    return this.parent ? [this, ...this.parent.lineage] : [this];
  }

  get root(): SceneNode {
    return this.parent?.root ?? this;
  }

  get depth(): number {
    return this.parent ? this.parent.depth + 1 : 0;
  }

  /** The node and all that is inside it. */
  get family(): SceneNode[] {
    return [this, ...this.children.flatMap((child) => child.family)];
  }

  /** Pins the node at a point, or where it is heading. */
  pin({ x, y }: Point = { x: this.targetX, y: this.targetY }): void {
    if (Number.isNaN(x)) return;
    [this.fx, this.fy] = [x, y];
    this.setTarget(x, y);
  }

  unpin(): void {
    this.fx = this.fy = undefined;
  }

  moveTo(x: number, y: number): void {
    this.x = this.targetX = x;
    this.y = this.targetY = y;
  }

  /** Gives the node a new place to ease to. One that had none is there at once. */
  setTarget(x: number, y: number): void {
    if (!this.placed) this.moveTo(x, y);
    this.targetX = x;
    this.targetY = y;
    this.offset = undefined;
  }

  unplace(): void {
    this.moveTo(NaN, NaN);
    this.offset = undefined;
  }

  followParent(): void {
    const { parent, offset } = this;
    if (!offset || !parent?.placed) return;
    const [x, y] = [parent.targetX + offset.x, parent.targetY + offset.y];
    // Adding back what was subtracted may be off in the last digit, which must not count as a move.
    if (!(Math.abs(x - this.targetX) + Math.abs(y - this.targetY) < 1e-5)) this.setTarget(x, y);
    this.offset = offset;
  }
}

export class SceneLink {
  readonly kind = 'link';
  readonly id: string;
  style!: LinkStyle;
  /** Its place among the links that join the same two nodes, and how many those are. */
  lane = 0;
  lanes = 1;
  shown = false;
  block?: TextBlock;
  /** The way that it takes, unless it is direct, and the one that a layered layout has given it. */
  path?: LinkPath;
  laidOut?: LinkPath;
  /** Where the file's `layout` asks it to end. */
  ends?: Record<'source' | 'target', { side?: CompassPoint; cluster?: SceneCluster }>;
  /** The last route, and the scene's `geometryVersion` for which it holds. */
  route?: Route;
  routedAt = -1;
  drawing?: Drawing;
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

export class SceneCluster {
  readonly kind = 'cluster';
  readonly id: string;
  collapsed = false;
  /** Its present nodes, with those of the clusters inside it, and what is drawn of them. */
  members: SceneNode[] = [];
  drawn: SceneNode[] = [];
  /** How many levels of clusters lie inside it. */
  height = 0;
  /** Drawn as a hull. */
  shown = false;
  collapsedNode?: SceneNode;
  color = '';
  block?: TextBlock;
  /** The labels that its hull takes in, each in graph units from its node. */
  labels = new Map<SceneNode, Box>();
  /** From the box around its members to the one that a layered layout has given it. */
  margins?: Box;
  /** The last hull, and the scene's `geometryVersion` for which it holds. */
  hull?: Hull;
  hullAt = -1;
  drawing?: Drawing;
  drawsLabel = false;

  constructor(public item: GraphCluster) {
    this.id = item.id;
  }

  get placed(): boolean {
    return this.drawn.some((node) => node.placed);
  }
}

export interface ById<T> {
  get(id: string): T | undefined;
}

export interface ItemSet {
  nodes: SceneNode[];
  links: SceneLink[];
}

export type SceneItem = SceneNode | SceneLink | SceneCluster;

/** What an item is to the page: the node of a collapsed cluster is that cluster. */
export function publicItem(item: SceneItem): SceneItem {
  return (item.kind === 'node' && item.collapsedCluster) || item;
}

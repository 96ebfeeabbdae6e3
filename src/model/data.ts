/** The public shape of graph data: what callers give, and what `toJSON()` gives back. */
import type { Fields } from '../support/plain.js';

/** Ids are compared as strings. */
export type Id = string | number;
export type { Fields };

/** The code for the shapes past these loads on first use. */
export const BASIC_SHAPES = ['circle', 'square', 'diamond', 'triangle', 'hexagon', 'box'] as const;
export type BasicShape = (typeof BASIC_SHAPES)[number];
export const SHAPES = [
  ...BASIC_SHAPES,
  'ellipse', 'pill', 'cylinder', 'parallelogram', 'note', 'point', 'text', 'double-circle', 'table',
] as const; // prettier-ignore
export type Shape = (typeof SHAPES)[number];
export const LABEL_ANCHORS = ['start', 'middle', 'end', 'auto'] as const;
export type LabelAnchor = (typeof LABEL_ANCHORS)[number];
export const LABEL_VISIBILITIES = ['always', 'hover', 'selection', 'none'] as const;
export type LabelVisibility = (typeof LABEL_VISIBILITIES)[number];

export const LAYOUT_NAMES = ['force', 'layered', 'tree', 'radial', 'none'] as const;
export type LayoutName = (typeof LAYOUT_NAMES)[number];
/** Whether a layout runs along a direction, places what is in groups, and routes the links. */
export const hasLayers = (name?: string): boolean => name === 'layered' || name === 'tree';
export const DIRECTIONS = ['down', 'right', 'up', 'left'] as const;
export type Direction = (typeof DIRECTIONS)[number];
export const LINK_SHAPES = ['straight', 'smooth', 'orthogonal'] as const;
export type LinkShape = (typeof LINK_SHAPES)[number];

export type TextAlign = 'left' | 'center' | 'right';
export type ArrowheadKind =
  | 'arrow' | 'open' | 'hollow' | 'diamond' | 'hollow-diamond' | 'dot' | 'hollow-dot' | 'bar' | 'cross' | 'crow'
  | 'bar-bar' | 'bar-dot' | 'crow-bar' | 'crow-dot'; // prettier-ignore

export interface CellData {
  text?: string | number;
  /** The name by which a link's `sourceAnchor` or `targetAnchor` ends on it. */
  port?: string;
  colSpan?: number;
  rowSpan?: number;
  color?: string;
  textColor?: string;
  align?: TextAlign;
  bold?: boolean;
  /** A table inside it, in place of text. */
  rows?: readonly RowData[];
}

/** A row of a `table`: its cells, or its only cell. */
export type RowData = string | number | CellData | readonly (string | number | CellData)[];

export interface LabelData {
  text?: string | number;
  color?: string;
  /** Screen pixels, or a length in `px`, `pt`, `em` or `rem`. */
  fontSize?: number | string;
  offsetX?: number;
  offsetY?: number;
  anchor?: LabelAnchor;
  /** Of the lines inside a diagram's shape: one for all, or one for each. */
  align?: TextAlign | readonly TextAlign[];
  opacity?: number;
  /** The colour of its halo. */
  borderColor?: string;
  hoverText?: string;
}

export interface NodeStyleData {
  radius?: number;
  fill?: string;
  stroke?: string;
  strokeWidth?: number;
  textColor?: string;
  dashArray?: string | readonly number[];
  /** A second outline inside the first. */
  double?: boolean;
}

export interface NodeData {
  id?: Id;
  type?: string;
  template?: string;
  label?: string | number | LabelData;
  name?: string | number;
  group?: Id;
  cluster?: Id;
  clusterId?: Id;
  parent?: Id | null;
  container?: boolean;
  x?: number;
  y?: number;
  fx?: number | null;
  fy?: number | null;
  focus?: boolean;
  isFocused?: boolean;
  radius?: number;
  scale?: number;
  width?: number;
  height?: number;
  shape?: Shape;
  color?: string;
  borderColor?: string;
  borderWidth?: number;
  opacity?: number;
  style?: NodeStyleData;
  /** Only a `table` reads these, as a list of `RowData`. */
  rows?: unknown;
  image?: string | { url: string; width?: number; height?: number };
  href?: string;
  navUrl?: string;
  tooltip?: string;
  hoverText?: string;
  popup?: { title?: string; content?: string };
  payload?: unknown;
  errors?: readonly unknown[];
  warnings?: readonly unknown[];
  hide?: boolean;
}

export interface LinkStyleData {
  stroke?: string;
  strokeWidth?: number;
  opacity?: number;
  dashArray?: string | readonly number[];
  arrow?: { enabled?: boolean; size?: number; fill?: string; head?: ArrowheadKind; tail?: ArrowheadKind };
  headLabel?: string | number;
  tailLabel?: string | number;
  label?: { enabled?: boolean; visibility?: LabelVisibility; backgroundFill?: string; textColor?: string };
}

export interface LinkData {
  id?: Id;
  /** A node's id, its position in `nodes`, or the node itself. */
  source: Id | NodeData;
  target: Id | NodeData;
  sourceAnchor?: string;
  targetAnchor?: string;
  type?: string;
  directed?: boolean | 'head' | 'tail' | 'both';
  label?: string | number | LabelData;
  distance?: number;
  length?: number;
  strength?: number | 'strong' | 'weak' | 'loose';
  padding?: number;
  width?: number;
  curvature?: number | boolean;
  color?: string;
  opacity?: number;
  dashPattern?: string | readonly number[];
  style?: LinkStyleData;
  tooltip?: string;
  payload?: unknown;
}

export interface ClusterData {
  id: Id;
  label?: string | number;
  type?: string;
  parent?: Id;
  collapsed?: boolean;
  isCollapsed?: boolean;
  color?: string;
  borderColor?: string;
  opacity?: number;
  tooltip?: string;
}

export const RANK_KINDS = ['same', 'min', 'max', 'source', 'sink'] as const;
export type RankKind = (typeof RANK_KINDS)[number];
export const COMPASS_POINTS = ['n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw'] as const;
export type CompassPoint = (typeof COMPASS_POINTS)[number];

export interface StoredLinkLayout {
  id: Id;
  /** In layers. The default is 1. */
  minLength?: number;
  /** How much it matters that the link is short and straight. The default is 1. */
  weight?: number;
  /** With false, the link has no say in the layers of its ends. */
  constraint?: boolean;
  sourceSide?: CompassPoint;
  targetSide?: CompassPoint;
  /** The link ends on the box of this cluster, which holds its own end. */
  sourceCluster?: Id;
  targetCluster?: Id;
}

/** What a file says about its layout. The page's attributes win over it. */
export interface StoredLayout {
  name: LayoutName;
  /** Nodes are drawn as in a diagram, whatever the layout. `layered` and `tree` imply it. */
  diagram?: boolean;
  direction?: Direction;
  linkShape?: LinkShape;
  layerGap?: number;
  nodeGap?: number;
  /** Nodes that share a layer. `min` and `max` make that the first or last, and `source` and `sink` theirs alone. */
  ranks?: { kind: RankKind; nodes: Id[] }[];
  links?: StoredLinkLayout[];
  /** The nodes whose outgoing links keep the order of the data. */
  ordered?: Id[];
  /** Lists of nodes between which links are kept straight. */
  aligned?: Id[][];
  /** `points` has the x and y of a start, and of three more points for each cubic segment. `label` is a centre. */
  routes?: { id: string; points: number[]; label?: number[] }[];
  /** How far a cluster's box lies outside its members: left, top, right and bottom. */
  boxes?: { id: string; margins: number[] }[];
  /** The nodes that the reader has moved, and where the layout had put each. */
  dragged?: { id: string; from: number[] }[];
  /** The nodes whose children are folded away. */
  folded?: Id[];
}

/** A graph as a caller gives it. `N` and `L` are the caller's own node and link fields. */
export interface GraphData<N = Fields, L = Fields> {
  nodes?: readonly (NodeData & N)[];
  links?: readonly (LinkData & L)[];
  clusters?: readonly (ClusterData & Fields)[];
  title?: string;
  layout?: StoredLayout;
}

export type StoredNode<N = Fields> = NodeData & N & { id: string };
export type StoredLink<L = Fields> = LinkData & L & { id: string; source: string; target: string };
export type StoredCluster = ClusterData & Fields & { id: string };

export const STORED_VERSION = 1;

/** The stored format: plain data, with an id on every item and ids at link ends. */
export interface StoredGraph<N = Fields, L = Fields> {
  version: typeof STORED_VERSION;
  nodes: StoredNode<N>[];
  links: StoredLink<L>[];
  clusters: StoredCluster[];
  title?: string;
  layout?: StoredLayout;
}

/** The keys of a stored layout that describe one picture, and would not fit another. */
export const DRAWN_KEYS = ['routes', 'boxes', 'dragged'] as const;

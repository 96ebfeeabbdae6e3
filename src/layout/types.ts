/** What the layout is given, first as the caller's items and then as plain numbers. */
import type { Force as D3Force, SimulationNodeDatum } from 'd3-force';
import type { Box, Point, Size } from '../geometry/box.js';
import type { Setting } from '../model/accessor.js';
import type { Direction, Fields, LayoutName, LinkShape, RankKind } from '../model/data.js';
import type { GraphLink, GraphNode } from '../model/graph.js';

/** A point of a node where links may end, from its centre. `normal` leads out of the body. */
export interface Port extends Point {
  normal: Point;
}

/** A container or a cluster: a box that holds nodes and other groups. */
export interface LayoutGroup {
  /** The group around it, which comes earlier in the list, or -1. */
  parent: number;
  /** For a container, its place among the nodes. For a cluster, -1. */
  node: number;
  /** The room inside each edge, with that for the title. */
  padding: Box;
  minSize: Size;
  /** How far its title reaches from its left edge. */
  titleWidth: number;
}

/** What a file asks of one link. */
export interface LinkHint {
  minLength?: number;
  weight?: number;
  /** It has no say in the layers of its ends. */
  isFree?: boolean;
  /** It ends on the border of one of the input's groups. */
  sourceGroup?: number;
  targetGroup?: number;
}

/** What a file asks of a layered layout, by index. */
export interface LayerHints {
  ranks: { kind: RankKind; nodes: number[] }[];
  links: Map<number, LinkHint>;
  /** The nodes whose outgoing links keep their order. */
  ordered: Set<number>;
}

export interface LayoutNode {
  node: GraphNode;
  /** NaN: not placed yet. */
  x: number;
  y: number;
  fx?: number;
  fy?: number;
  /** The data places it, or all that is in it. */
  isGiven?: boolean;
  /** The measured body, centred on `x`, `y`. */
  width: number;
  height: number;
  /** A circle. Anything else counts as its box. */
  round: boolean;
  /** Its outermost cluster. */
  cluster?: string;
}

export interface LayoutLink {
  link: GraphLink;
  /** Positions in the list of `LayoutNode`s. */
  source: number;
  target: number;
  /** 0 without a label. */
  labelWidth: number;
}

/** A `<graph-force>`. Parameter names are camelCase, and `when` is among them. */
export interface ForceSettings {
  type: string;
  where: string;
  params: Record<string, Setting>;
}

export interface LayoutSettings {
  params: Record<string, Setting>;
  forces: ForceSettings[];
  view: Size;
}

export type { Direction, LayoutName, LinkShape };

/**
 * - `fresh`: ignore current positions, except pins and starting points in the data.
 * - `reheat`: run from the current positions to a new equilibrium.
 * - `local`: place new nodes beside their neighbours, and leave the rest.
 * - `hold`: take the positions as they are.
 */
export type StartMode = 'fresh' | 'reheat' | 'local' | 'hold';

/** Any d3 force. Its nodes carry the caller's fields. */
export type Force<N = Fields> = D3Force<SimulationNodeDatum & N, undefined>;

/** One force with its given values. What is absent or NaN was not given, and adapts to the graph. */
export interface ForceSpec {
  /** Also the name by which `setForce` replaces it. */
  type: string;
  /** As in its `ForceType`. */
  onLinks?: boolean;
  places?: boolean;
  /** One number for all items, or one for each. */
  values: Record<string, number | Float64Array>;
  /** 1 for each item that the force applies to. Absent: all. */
  members?: Uint8Array;
}

export interface Positions {
  x: Float64Array;
  y: Float64Array;
}

/** The route of each link, as cubic segments that share their ends. */
export interface Routes {
  /** Link i has the x and y of its 3n + 1 points from `starts[i]` up to `starts[i + 1]`. With none, it is direct. */
  starts: Int32Array;
  coordinates: Float64Array;
  /** The centre of each link's label. */
  labels: Positions;
}

export interface LayoutResult extends Positions {
  /** One for each of the input's groups. */
  boxes?: Box[];
  routes?: Routes;
}

/** What the force layout is to see to after its simulation. */
export interface Refinement {
  /** Nodes move so that few links cross, or pass behind a node. */
  clearsLinks: boolean;
  /** By cluster: from the box around its members to its outline, and the width that its title needs. */
  clusters: { margins: Box; minWidth: number }[];
}

/** Everything that decides a layout. It can be sent to a worker. NaN stands for "not set". */
export interface LayoutInput extends Positions {
  count: number;
  /** For an input that is a part of a graph, how many nodes all of that has. */
  wholeCount?: number;
  fx: Float64Array;
  fy: Float64Array;
  /** The positions that the data itself gives. */
  givenX: Float64Array;
  givenY: Float64Array;
  isGiven: Uint8Array;
  /** The nodes whose bodies have grown, for which a `local` run makes room. */
  grown?: number[];
  focus: Uint8Array;
  halfWidth: Float64Array;
  halfHeight: Float64Array;
  round: Uint8Array;
  /** Numbered from 0, and -1 for none. */
  cluster: Int32Array;
  source: Int32Array;
  target: Int32Array;
  labelWidth: Float64Array;
  labelHeight: Float64Array;
  /** Empty for a layout that sees each top-level container as one body. */
  groups: LayoutGroup[];
  /** By node: the innermost group that it is in, and the size of a label that stands beside it. */
  groupOf: Map<number, number>;
  nodeLabels: Map<number, Size>;
  /** By link: the ports that each end may choose from. Without any, it may be anywhere on the outline. */
  sourcePorts: Map<number, Port[]>;
  targetPorts: Map<number, Port[]>;
  layout: LayoutName;
  direction: Direction;
  layerGap?: number;
  nodeGap?: number;
  /** The `node-layer` of each node. */
  nodeLayer?: Float64Array;
  linkShape?: LinkShape;
  hints?: LayerHints;
  refinement?: Refinement;
  /** For each node that the user has dragged, where the layout had put it. It stays where it is. */
  dragged?: Map<number, Point>;
  /** The routes that the links have now. */
  routes?: Routes;
  seed: number;
  velocityDecay?: number;
  alphaDecay?: number;
  bounded: boolean;
  view: Size;
  forces: ForceSpec[];
  /** Each node's own fields, for the caller's forces. They are not sent to a worker. */
  fields: Fields[];
}

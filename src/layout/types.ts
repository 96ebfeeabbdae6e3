/** What the layout is given, first as the caller's items and then as plain numbers. */
import type { Force as D3Force, SimulationNodeDatum } from 'd3-force';
import type { Size } from '../geometry/box.js';
import type { Setting } from '../model/accessor.js';
import type { Fields } from '../model/data.js';
import type { GraphLink, GraphNode } from '../model/graph.js';

export interface LayoutNode {
  node: GraphNode;
  /** NaN: not placed yet. */
  x: number;
  y: number;
  fx?: number;
  fy?: number;
  /** The measured body, centred on `x`, `y`. */
  width: number;
  height: number;
  /** A circle. Anything else counts as its box. */
  round: boolean;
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

export const LAYOUTS = ['force', 'layered', 'radial', 'none'] as const;
export type LayoutName = (typeof LAYOUTS)[number];
export const DIRECTIONS = ['down', 'right', 'up', 'left'] as const;
export type Direction = (typeof DIRECTIONS)[number];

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
  /** One number for all items, or one for each. */
  values: Record<string, number | Float64Array>;
  /** 1 for each item that the force applies to. Absent: all. */
  members?: Uint8Array;
}

export interface Positions {
  x: Float64Array;
  y: Float64Array;
}

/** Everything that decides a layout. It can be sent to a worker. NaN stands for "not set". */
export interface LayoutInput extends Positions {
  count: number;
  fx: Float64Array;
  fy: Float64Array;
  /** The positions that the data itself gives. */
  givenX: Float64Array;
  givenY: Float64Array;
  focus: Uint8Array;
  halfWidth: Float64Array;
  halfHeight: Float64Array;
  round: Uint8Array;
  /** Numbered from 0, and -1 for none. */
  cluster: Int32Array;
  source: Int32Array;
  target: Int32Array;
  labelWidth: Float64Array;
  layout: LayoutName;
  direction: Direction;
  seed: number;
  velocityDecay?: number;
  alphaDecay?: number;
  bounded: boolean;
  view: Size;
  forces: ForceSpec[];
  /** Each node's own fields, for the caller's forces. They are not sent to a worker. */
  fields: Fields[];
}

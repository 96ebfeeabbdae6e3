/** The one typed shape that everything past `model/` works with. Aliases are resolved and numbers are finite. */
import type {
  LabelAnchor,
  LabelVisibility,
  Shape,
  StoredCluster,
  StoredLayout,
  StoredLink,
  StoredNode,
} from './data.js';

export interface Label {
  text: string;
  color?: string;
  /** Screen pixels. */
  fontSize?: number;
  offsetX?: number;
  offsetY?: number;
  anchor?: LabelAnchor;
  opacity?: number;
  /** The colour of its halo. */
  borderColor?: string;
  tooltip?: string;
}

export type Metric = 'community' | 'component' | 'pagerank' | 'betweenness' | 'weightedDegree';

/** It has the measures that something reads, from before its style is worked out. */
export interface GraphNode extends Partial<Record<Metric, number>> {
  id: string;
  /** Position in `Graph.nodes`. */
  index: number;
  /** Our own copy of the caller's fields, as they are stored. */
  data: StoredNode;
  degree: number;
  inDegree: number;
  outDegree: number;
  type?: string;
  /** Template types to try, best first. */
  templates: readonly string[];
  label: Label;
  /** False where the label is only the id standing in. */
  hasLabel: boolean;
  group?: string;
  cluster?: string;
  /** The id of its container. It is unset where that is missing, or would make a cycle. */
  parent?: string;
  /** It is a container even while it is empty. */
  container: boolean;
  x?: number;
  y?: number;
  /** In place of `x` and `y`: its top left corner, from that of the area that its container has for children. */
  corner?: { x: number; y: number };
  fx?: number;
  fy?: number;
  focus: boolean;
  radius?: number;
  scale?: number;
  width?: number;
  height?: number;
  shape?: Shape;
  color?: string;
  borderColor?: string;
  borderWidth?: number;
  opacity?: number;
  image?: { url: string; width?: number; height?: number };
  href?: string;
  tooltip?: string;
  popup?: { title?: string; content?: string };
  errors: number;
  warnings: number;
  hide: boolean;
}

export type Arrows = 'none' | 'head' | 'tail' | 'both';

export interface GraphLink {
  id: string;
  /** Position in `Graph.links`. */
  index: number;
  data: StoredLink;
  source: GraphNode;
  target: GraphNode;
  sourceAnchor?: string;
  targetAnchor?: string;
  type?: string;
  arrows?: Arrows;
  arrowSize?: number;
  arrowColor?: string;
  label?: Label;
  labelVisibility?: LabelVisibility;
  labelBackground?: string;
  distance?: number;
  /** The distance gives way where the label needs more. */
  stretches?: boolean;
  strength?: number;
  padding?: number;
  width?: number;
  curvature?: number;
  color?: string;
  opacity?: number;
  dashes?: number[];
  tooltip?: string;
  /** Its data has no documented field but its id and its ends. */
  isBare?: boolean;
}

export interface GraphCluster {
  id: string;
  data: StoredCluster;
  label: string;
  type?: string;
  /** The id of the cluster around it. */
  parent?: string;
  collapsed: boolean;
  color?: string;
  borderColor?: string;
  opacity?: number;
  tooltip?: string;
}

/** An edit gives a new graph with new lists, which takes over the items and the maps of the old one. */
export interface Graph {
  nodes: GraphNode[];
  links: GraphLink[];
  /** The clusters that the data declares. A node may name others. */
  clusters: GraphCluster[];
  nodeById: Map<string, GraphNode>;
  linkById: Map<string, GraphLink>;
  /** Some node names a parent, whether or not that exists. */
  hasParents?: boolean;
  title?: string;
  /** Our own copy. Only its `name` is checked yet. */
  layout?: StoredLayout;
  /** It came in the stored format, so its places and states are meant as they stand. */
  stored?: boolean;
}

export function emptyGraph(): Graph {
  return { nodes: [], links: [], clusters: [], nodeById: new Map(), linkById: new Map() };
}

/** Adds a link to the degrees of its ends, or with -1 takes it off. */
export function countLink({ source, target }: GraphLink, by: 1 | -1): void {
  source.degree += by;
  source.outDegree += by;
  target.degree += by;
  target.inDegree += by;
}

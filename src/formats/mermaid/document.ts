/** What the parser of any kind of diagram collects. */
import type { Direction, Fields } from '../../model/data.js';
import { checkLimit } from '../../support/limits.js';
import type { Draft } from '../shared/draft.js';

/** CSS properties and their values. */
export type Css = Map<string, string>;

/** A node, or a group: a subgraph, a composite state or one of its regions. Both share one set of ids. */
export interface Vertex {
  id: string;
  offset: number;
  /** The shape's name in Mermaid. */
  shape?: string;
  label?: string;
  /** Set for a group. One that stays empty is drawn as a node. */
  title?: string;
  parent?: Vertex;
  fields: Fields;
}

export interface Edge {
  source: Vertex;
  target: Vertex;
  offset: number;
  id?: string;
  label?: string;
  /** The kinds of arrowhead. */
  head?: string;
  tail?: string;
  line?: 'dashed' | 'thick' | 'hidden';
  /** In layers. */
  length?: number;
  css?: Css;
  fields?: Fields;
}

/** What statements say about an id, whether they come before its item or after. */
export interface Extras {
  classes: Set<string>;
  css: Css;
  fields: Fields;
}

export const DIRECTIONS = new Map<string | undefined, Direction>([
  ...['TB', 'TD', 'BR', 'v'].map((word) => [word, 'down'] as const),
  ...['LR', '>'].map((word) => [word, 'right'] as const),
  ...['BT', '^'].map((word) => [word, 'up'] as const),
  ...['RL', '<'].map((word) => [word, 'left'] as const),
]);

/** The groups around a vertex, from the innermost. */
export function ancestorsOf(vertex: Vertex): Vertex[] {
  const ancestors: Vertex[] = [];
  for (let group = vertex.parent; group; group = group.parent) checkLimit('depth', ancestors.push(group));
  return ancestors;
}

/** Puts a vertex into a group, unless the group would then be inside itself. */
export function nest(vertex: Vertex, group: Vertex): void {
  if (vertex !== group && !ancestorsOf(group).includes(vertex)) vertex.parent = group;
}

export class MermaidDocument {
  readonly vertices = new Map<string, Vertex>();
  readonly edges: Edge[] = [];
  readonly classes = new Map<string, Css>();
  readonly extras = new Map<string, Extras>();
  /** From `linkStyle default`. */
  readonly edgeCss: Css = new Map();
  direction: Direction = 'down';
  /** The name of the curve that links follow. */
  curve?: string;

  constructor(readonly draft: Draft) {}

  /** The vertex with this id, which its first mention makes. */
  vertex(id: string, offset: number): Vertex {
    let vertex = this.vertices.get(id);
    if (!vertex) {
      this.vertices.set(id, (vertex = { id, offset, fields: {} }));
      checkLimit('nodes', this.vertices.size);
    }
    return vertex;
  }

  connect(edge: Edge): void {
    checkLimit('links', this.edges.push(edge));
  }

  /** The class that was given last wins, also where it was given before. */
  addClass(id: string, name: string): void {
    const { classes } = this.extrasOf(id);
    classes.delete(name);
    classes.add(name);
  }

  extrasOf(id: string): Extras {
    let extras = this.extras.get(id);
    if (!extras) this.extras.set(id, (extras = { classes: new Set(), css: new Map(), fields: {} }));
    return extras;
  }
}

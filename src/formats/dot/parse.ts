/**
 * DOT's grammar, with its scoped defaults and its expansion of chains and sets. The parsers on npm turn the ids
 * 007 and 7 into one, refuse parts of the grammar, or take exponential time over nested subgraphs.
 */
import { checkLimit } from '../../support/limits.js';
import { isBreak, type Steps } from '../../support/slices.js';
import { FIELD_SIZE, type Expansion } from '../shared/expansion.js';
import type { Tokens, Value } from './tokens.js';

/** Items share their defaults, until `amend` gives one a copy. */
export type DotAttributes = ReadonlyMap<string, Value>;

interface Holder {
  attributes: DotAttributes;
  /** The same as `attributes`, while those are this holder's alone. */
  own?: Map<string, Value>;
}

interface DotItem extends Holder {
  offset: number;
}

export interface DotNode extends DotItem {
  name: string;
}

export interface DotEdge extends DotItem {
  tail: DotNode;
  head: DotNode;
}

export interface DotSubgraph extends DotItem {
  name?: string;
  parent?: DotSubgraph;
  /** The graph attributes that held around it where it was opened. */
  inherited: DotAttributes;
  /** In the order of the file, by name or else by offset. */
  children: Map<string | number, DotSubgraph>;
  /** With those of its subgraphs. The root keeps none. */
  members: Set<DotNode>;
  defaults: { node: Holder; edge: Holder };
}

/** One side of an edge statement. */
interface Side {
  nodes: ReadonlySet<DotNode>;
  ports?: Map<DotNode, Value>;
}

const NONE: DotAttributes = new Map();

function merged(base: DotAttributes, more: DotAttributes): DotAttributes {
  return !more.size ? base : !base.size ? more : new Map([...base, ...more]);
}

function share(holder: Holder | undefined): DotAttributes {
  if (holder) holder.own = undefined;
  return holder?.attributes ?? NONE;
}

export function allAttributes(subgraph: DotSubgraph): DotAttributes {
  return merged(subgraph.inherited, subgraph.attributes);
}

function newSubgraph(name: string | undefined, offset: number, parent?: DotSubgraph): DotSubgraph {
  const defaults = {
    node: { attributes: share(parent?.defaults.node) },
    edge: { attributes: share(parent?.defaults.edge) },
  };
  const inherited = parent ? merged(parent.inherited, share(parent)) : NONE;
  return {
    name,
    offset,
    parent,
    inherited,
    attributes: NONE,
    children: new Map(),
    members: new Set(),
    defaults,
  };
}

export class DotGraph {
  readonly nodes = new Map<string, DotNode>();
  readonly edges: DotEdge[] = [];
  readonly root = newSubgraph(undefined, 0);
  isDirected = false;
  private isStrict = false;
  /** Edges that a later statement can name again: all in a strict graph, else those with a key. */
  private readonly named = new Map<string, DotEdge>();
  private expanded = 0;
  private steps = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly copies: Expansion,
  ) {}

  *parse(): Steps {
    const { tokens } = this;
    this.isStrict = tokens.take('strict');
    this.isDirected = tokens.take('digraph');
    if (!this.isDirected && !tokens.take('graph')) throw tokens.unexpected('"graph" or "digraph"');
    if (tokens.is('id')) this.root.name = tokens.id('a name').text;
    yield* this.body(this.root, 0);
  }

  private charge(copied: DotAttributes): void {
    this.copies.charge(copied.size * FIELD_SIZE, 'default attributes');
  }

  private amend(item: Holder, more: DotAttributes): void {
    if (more.size === 0) return;
    if (!item.own) this.charge(item.attributes);
    this.charge(more);
    item.attributes = item.own ??= new Map(item.attributes);
    for (const [name, value] of more) item.own.set(name, value);
  }

  private *body(scope: DotSubgraph, depth: number): Steps {
    const { tokens } = this;
    checkLimit('depth', depth);
    tokens.expect('{');
    while (!tokens.take('}')) {
      if (isBreak(this.steps++)) yield;
      if (tokens.is('node', 'edge', 'graph')) this.defaults(scope);
      else if (tokens.is('id', 'subgraph', '{')) yield* this.statement(scope, depth);
      else if (!tokens.take(';')) throw tokens.unexpected('a statement or "}"');
    }
  }

  private defaults(scope: DotSubgraph): void {
    const kind = this.tokens.kind as 'node' | 'edge' | 'graph';
    this.tokens.take(kind);
    if (!this.tokens.is('[')) throw this.tokens.unexpected(`"[" after the keyword "${kind}"`);
    this.amend(kind === 'graph' ? scope : scope.defaults[kind], this.attributes());
  }

  private *statement(scope: DotSubgraph, depth: number): Steps {
    const { tokens } = this;
    const offset = tokens.start;
    const first = tokens.is('id') ? tokens.id('a node').text : undefined;
    if (first !== undefined && tokens.take('=')) {
      this.amend(scope, new Map([[first, tokens.id('a value')]]));
      return;
    }
    const sides = [
      first === undefined ? yield* this.subgraph(scope, depth) : this.nodeList(scope, first, offset),
    ];
    while (tokens.is('->', '--')) {
      if (!tokens.take(this.isDirected ? '->' : '--')) {
        throw tokens.fail(
          this.isDirected
            ? 'links in a digraph are written "->", not "--"'
            : 'links in a graph are written "--"; "->" needs a digraph',
        );
      }
      const { start } = tokens;
      sides.push(
        tokens.is('subgraph', '{')
          ? yield* this.subgraph(scope, depth)
          : this.nodeList(scope, tokens.id('a node').text, start),
      );
    }
    const attributes = this.attributes();
    if (sides.length > 1) yield* this.connect(sides, share(scope.defaults.edge), attributes, offset);
    else if (first !== undefined) for (const node of sides[0].nodes) this.amend(node, attributes);
  }

  private *subgraph(parent: DotSubgraph, depth: number): Steps<Side> {
    const { tokens } = this;
    const offset = tokens.start;
    const name = tokens.take('subgraph') && tokens.is('id') ? tokens.id('a name').text : undefined;
    const scope = parent.children.get(name ?? offset) ?? newSubgraph(name, offset, parent);
    this.charge(scope.inherited);
    parent.children.set(name ?? offset, scope);
    if (name === undefined || tokens.is('{')) yield* this.body(scope, depth + 1);
    return { nodes: scope.members };
  }

  private nodeList(scope: DotSubgraph, first: string, firstOffset: number): Side {
    const { tokens } = this;
    const side = { nodes: new Set<DotNode>(), ports: undefined as Side['ports'] };
    for (let name = first, offset = firstOffset; ; offset = tokens.start, name = tokens.id('a node').text) {
      const node = this.node(name, scope, offset);
      side.nodes.add(node);
      const port: string[] = [];
      while (port.length < 2 && tokens.take(':')) port.push(tokens.id('a port').text);
      if (port.length > 0) (side.ports ??= new Map()).set(node, { text: port.join(':') });
      if (!tokens.take(',')) return side;
    }
  }

  /** A node gets the defaults that hold where it is first named. */
  private node(name: string, scope: DotSubgraph, offset: number): DotNode {
    let node = this.nodes.get(name);
    if (!node) {
      this.nodes.set(name, (node = { name, offset, attributes: share(scope.defaults.node) }));
      checkLimit('nodes', this.nodes.size);
    }
    for (let holder = scope; holder.parent && !holder.members.has(node); holder = holder.parent)
      holder.members.add(node);
    return node;
  }

  private attributes(): DotAttributes {
    const { tokens } = this;
    if (!tokens.is('[')) return NONE;
    const attributes = new Map<string, Value>();
    while (tokens.take('[')) {
      while (!tokens.take(']')) {
        const name = tokens.id('an attribute or "]"').text;
        attributes.set(name, tokens.take('=') ? tokens.id('a value') : { text: 'true' });
        if (!tokens.take(',')) tokens.take(';');
      }
    }
    return attributes;
  }

  private *connect(sides: Side[], defaults: DotAttributes, own: DotAttributes, offset: number): Steps {
    const pairs = sides.slice(1).map((heads, index) => [sides[index], heads]);
    for (const [tails, heads] of pairs) this.expanded += tails.nodes.size * heads.nodes.size;
    checkLimit('links', this.expanded);
    const shared = merged(defaults, own);
    this.charge(shared);
    for (const [tails, heads] of pairs) {
      for (const tail of heads.nodes.size ? tails.nodes : []) {
        for (const head of heads.nodes) {
          if (isBreak(this.steps++)) yield;
          const edge: DotEdge = { tail, head, offset, attributes: shared };
          if (tails.ports?.has(tail)) this.amend(edge, new Map([['tailport', tails.ports.get(tail)!]]));
          if (heads.ports?.has(head)) this.amend(edge, new Map([['headport', heads.ports.get(head)!]]));
          this.addEdge(edge, own);
        }
      }
    }
  }

  private addEdge(edge: DotEdge, own: DotAttributes): void {
    const key = this.isStrict ? '' : own.get('key')?.text;
    if (key !== undefined) {
      const ends = [edge.tail.offset, edge.head.offset];
      const name = `${this.isDirected ? ends : ends.sort()},${key}`;
      const earlier = this.named.get(name);
      if (earlier) return this.amend(earlier, own);
      this.named.set(name, edge);
    }
    this.edges.push(edge);
  }
}

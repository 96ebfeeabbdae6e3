import type { Fields, GraphData, Id, LinkData, NodeData } from './data.js';
import { ownId } from './identity.js';
import { quote } from '../support/problems.js';

/** Collects nodes and links, in any order, into data for `<graph-view>`. */
export class GraphBuilder<N = Fields, L = Fields> {
  private readonly nodes = new Map<string, NodeData & N>();
  private readonly links: (LinkData & L)[] = [];

  /** Adds a node, given whole or as an id and its fields. Adding an id again merges the new fields in. */
  addNode(node: (NodeData & N & { id: Id }) | Id, fields?: NodeData & N): this {
    const id = ownId(node);
    if (id === undefined) throw new TypeError(`addNode() needs a node with an id, but got ${quote(node)}.`);
    const given = typeof node === 'object' ? node : {};
    this.nodes.set(id, { ...this.nodes.get(id), ...given, ...fields, id } as NodeData & N);
    return this;
  }

  /** Adds a link, given whole or as its two ends and then its type or its fields. */
  addLink(link: LinkData & L): this;
  addLink(source: Id | NodeData, target: Id | NodeData, fields?: string | (Partial<LinkData> & L)): this;
  addLink(first: unknown, second?: unknown, fields?: string | object): this {
    const rest = typeof fields === 'string' ? { type: fields } : fields;
    const link = (second === undefined ? first : { ...rest, source: first, target: second }) as LinkData & L;
    const [source, target] = [ownId(link?.source), ownId(link?.target)];
    if (source === undefined || target === undefined) {
      throw new TypeError(
        `addLink() needs a ${source === undefined ? 'source' : 'target'}: an id, or a node with one.`,
      );
    }
    this.links.push({ ...link, source, target });
    return this;
  }

  /** The graph so far. Later additions do not change it. */
  build(): Required<Pick<GraphData<N, L>, 'nodes' | 'links'>> {
    return {
      nodes: [...this.nodes.values()].map((node) => ({ ...node })),
      links: this.links.map((link) => ({ ...link })),
    };
  }
}

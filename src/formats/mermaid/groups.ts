/** Which groups hold something, and the member that stands in for a group at the end of a link. */
import { eachInSteps, type Steps } from '../../support/slices.js';
import { ancestorsOf, type Edge, type Vertex } from './diagram.js';

type End = 'source' | 'target';

export class Groups {
  private readonly members = new Map<Vertex, Vertex[]>();
  /** The members that are the source, or the target, of a link within their group. */
  private readonly linked = { source: new Set<Vertex>(), target: new Set<Vertex>() };
  private readonly chosen = { source: new Map<Vertex, Vertex>(), target: new Map<Vertex, Vertex>() };

  *index(vertices: Vertex[], edges: Edge[]): Steps {
    yield* eachInSteps(vertices, (vertex) => {
      const [group] = ancestorsOf(vertex);
      if (group && !this.members.get(group)?.push(vertex)) this.members.set(group, [vertex]);
    });
    if (!edges.some(({ source, target }) => this.has(source) || this.has(target))) return;
    yield* eachInSteps(edges, ({ source, target }) => {
      const [from, to] = [source, target].map((end) => [end, ...ancestorsOf(end)].reverse());
      const level = from.findIndex((vertex, index) => vertex !== to[index]);
      if (level < 0 || !to[level]) return;
      this.linked.source.add(from[level]);
      this.linked.target.add(to[level]);
    });
  }

  has(vertex: Vertex): boolean {
    return this.members.has(vertex);
  }

  /** The nodes that a link joins. A link from a group to itself, or to what it holds, leaves where the flow starts. */
  endsOf({ source, target }: Edge): Record<End, string> {
    const isInward = this.has(source) && (source === target || ancestorsOf(target).includes(source));
    return {
      source: this.nodeAt(source, isInward ? 'target' : 'source').id,
      target: this.nodeAt(target, 'target').id,
    };
  }

  /** A link enters a group where its flow starts, and leaves it where that ends, so that groups follow each other. */
  private nodeAt(vertex: Vertex, end: End): Vertex {
    const members = this.members.get(vertex);
    if (!members) return vertex;
    let node = this.chosen[end].get(vertex);
    if (!node) {
      const ordered = end === 'source' ? members.toReversed() : members;
      const free = ordered.filter((member) => !this.linked[end].has(member) && member.shape !== 'note');
      const inFlow = free.find((member) => this.linked[end === 'source' ? 'target' : 'source'].has(member));
      this.chosen[end].set(vertex, (node = this.nodeAt(inFlow ?? free[0] ?? ordered[0], end)));
    }
    return node;
  }
}

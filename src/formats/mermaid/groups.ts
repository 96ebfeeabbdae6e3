/** Which groups hold something, and the member that stands in for a group at the end of a link. */
import { eachInSteps, type Steps } from '../../support/slices.js';
import { ancestorsOf, type Edge, type Vertex } from './document.js';

function append(lists: Map<Vertex, Vertex[]>, key: Vertex, vertex: Vertex): void {
  if (!lists.get(key)?.push(vertex)) lists.set(key, [vertex]);
}

/** A link enters a group where its flow starts, and leaves it where that flow ends, so that groups follow each other. */
export class Groups {
  private readonly members = new Map<Vertex, Vertex[]>();
  /** The links between members of one group. A link from inside a member counts as that member's. */
  private readonly next = new Map<Vertex, Vertex[]>();
  private readonly reached = new Set<Vertex>();
  private readonly flows = new Map<Vertex, Record<'entry' | 'exit', Vertex>>();

  *index(vertices: Vertex[], edges: Edge[]): Steps {
    yield* eachInSteps(vertices, (vertex) => {
      const [group] = ancestorsOf(vertex);
      if (group) append(this.members, group, vertex);
    });
    if (!edges.some(({ source, target }) => this.has(source) || this.has(target))) return;
    yield* eachInSteps(edges, ({ source, target }) => {
      const [from, to] = [source, target].map((end) => [end, ...ancestorsOf(end)].reverse());
      const level = from.findIndex((vertex, index) => vertex !== to[index]);
      if (level < 0 || !to[level]) return;
      append(this.next, from[level], to[level]);
      this.reached.add(to[level]);
    });
  }

  has(vertex: Vertex): boolean {
    return this.members.has(vertex);
  }

  /** The nodes that a link joins. A link from a group to itself, or to what it holds, leaves where the flow starts. */
  endsOf({ source, target }: Edge): { source: string; target: string } {
    const isInward = this.has(source) && (source === target || ancestorsOf(target).includes(source));
    return {
      source: this.nodeAt(source, isInward ? 'entry' : 'exit').id,
      target: this.nodeAt(target, 'entry').id,
    };
  }

  private nodeAt(vertex: Vertex, end: 'entry' | 'exit'): Vertex {
    const members = this.members.get(vertex);
    if (!members) return vertex;
    if (!this.flows.has(vertex)) this.flows.set(vertex, this.flowOf(members));
    return this.nodeAt(this.flows.get(vertex)![end], end);
  }

  private flowOf(members: Vertex[]): Record<'entry' | 'exit', Vertex> {
    const linked = members.filter((member) => this.next.has(member) && member.shape !== 'note');
    const entry = linked.find((member) => !this.reached.has(member)) ?? linked[0] ?? members[0];
    const found = new Set([entry]);
    for (const member of found) for (const next of this.next.get(member) ?? []) found.add(next);
    const flow = [...found];
    const isLast = (member: Vertex): boolean => !this.next.has(member) && member.shape !== 'note';
    return { entry, exit: flow.findLast(isLast) ?? flow.at(-1)! };
  }
}

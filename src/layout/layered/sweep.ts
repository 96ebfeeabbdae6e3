/** Sorts layers by a value of each vertex, keeping the members of a group together (Forster 2002). */
import type { Crossings } from './crossings.js';
import { Kind, type Layers } from './layers.js';

/** A vertex, or a group with all that is in it, which is then known by its left side. */
interface Unit {
  vertex: number;
  value: number;
  inner?: Unit[];
  right?: number;
}

/** Sorts the units that have a key among the places that those take. The others stay. */
function sortSome(units: Unit[], keyOf: (unit: Unit) => number): void {
  const some: Unit[] = [];
  const places: number[] = [];
  units.forEach((unit, place) => Number.isNaN(keyOf(unit)) || (some.push(unit), places.push(place)));
  some.sort((a, b) => keyOf(a) - keyOf(b)).forEach((unit, i) => (units[places[i]] = unit));
}

export class Sweeper {
  /** NaN leaves a vertex where it is. */
  readonly values: Float64Array;

  /** Vertices that have a `kept` value stay in its order. */
  constructor(
    private readonly layers: Layers,
    private readonly crossings: Crossings,
    private readonly kept?: Float64Array,
  ) {
    this.values = new Float64Array(layers.kind.length);
  }

  /** Sorts a layer by `values`. Its groups keep the order that they have in the layer that the sweep comes from. */
  sort(at: number, downward: boolean): void {
    const { order, position, kind, group, diagram, spans } = this.layers;
    const { values, kept } = this;
    const row = order[at];
    const members = new Map<number, Unit>([[0, { vertex: -1, value: NaN, inner: [] }]]);
    const unitOf = (id: number): Unit => {
      if (!members.has(id)) {
        members.set(id, { vertex: -1, value: NaN, inner: [] });
        unitOf(diagram.groups[id].parent).inner!.push(members.get(id)!);
      }
      return members.get(id)!;
    };
    for (const vertex of row) {
      const unit = unitOf(group[vertex]);
      if (kind[vertex] < Kind.Left) unit.inner!.push({ vertex, value: values[vertex] });
      else unit[kind[vertex] === Kind.Left ? 'vertex' : 'right'] = vertex;
    }

    // The vertices of a side are numbered from the top down.
    const placeBefore = ({ vertex, inner }: Unit): number =>
      inner && at !== spans[group[vertex]][downward ? 0 : 1] ? position[vertex + (downward ? -1 : 1)] : NaN;
    const arrange = (unit: Unit): void => {
      const inner = unit.inner!;
      for (const each of inner) if (each.inner) arrange(each);
      sortSome(inner, ({ value }) => value);
      if (kept) sortSome(inner, ({ vertex }) => kept[vertex]);
      if (members.size > 1) sortSome(inner, placeBefore);
      if (unit.vertex < 0) return;
      const known = [values[unit.vertex], values[unit.right!], ...inner.map(({ value }) => value)].filter(
        Number.isFinite,
      );
      unit.value = known.reduce((sum, value) => sum + value, 0) / known.length;
    };
    let next = 0;
    const write = ({ vertex, inner, right }: Unit): void => {
      if (vertex >= 0) row[(position[vertex] = next++)] = vertex;
      inner?.forEach(write);
      if (right !== undefined) row[(position[right] = next++)] = right;
    };
    arrange(members.get(0)!);
    write(members.get(0)!);
  }

  /** Sorts a layer by the mean or the median of each vertex's neighbours in the layer that the sweep comes from. */
  follow(at: number, downward: boolean, byMedian: boolean): void {
    const { order, position, above, below, upper, lower } = this.layers;
    const { starts, items } = downward ? above : below;
    const [ends, ports] = downward ? [upper, this.crossings.upperPort] : [lower, this.crossings.lowerPort];
    for (const vertex of order[at]) {
      const count = starts[vertex + 1] - starts[vertex];
      const places: number[] | undefined = byMedian && count > 2 ? [] : undefined;
      let sum = 0;
      for (let i = starts[vertex]; i < starts[vertex + 1]; i++) {
        const place = position[ends[items[i]]] + ports[items[i]];
        sum += place;
        places?.push(place);
      }
      places?.sort((a, b) => a - b);
      this.values[vertex] = places ? (places[count >> 1] + places[(count - 1) >> 1]) / 2 : sum / count;
    }
    this.sort(at, downward);
  }
}

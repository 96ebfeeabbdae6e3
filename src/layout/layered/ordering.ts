/** Orders the layers for few crossings: sweeps and sifting from several starts, within a fixed amount of work. */
import type { Steps } from '../../support/slices.js';
import { bucket } from './buckets.js';
import { Crossings } from './crossings.js';
import { byOldPlaces, bySearch, destinations, fixedOrder, oldPlaces } from './first-order.js';
import type { Layers } from './layers.js';
import { Reinserter } from './reinsertion.js';
import { Sifter } from './sifting.js';
import { Sweeper } from './sweep.js';

/** Work is counted in pairs of segments compared, so that the result does not depend on the machine. */
const WORK = { least: 3e7, perSegment: 5000, most: 1e9, ofSorting: 60 };
/** What looking at one slot costs, in those units. */
const SLOT_WORK = 0.3;
const MAX_STARTS = 40;
/** The rest of the work goes into the best few of the starts. */
const SHARE_FOR_STARTS = 0.4;
const MAX_POLISHED = 8;
/** Past this many nodes, one start gives nearly all that several and their polishing would, in a third of the time. */
const MAX_THOROUGH = 600;
/** Rounds without a gain after which the sweeps, and then the sifting, of one start are given up. */
const PATIENCE = 3;
/** In a large graph nearly every round gains a little, so one counts only if it gains this share. */
const LARGE_GAIN = 0.01;

interface Snapshot {
  cost: number;
  position: Int32Array;
}

class Search {
  readonly crossings: Crossings;
  readonly sweeper: Sweeper;
  private readonly sifter: Sifter;
  private readonly reinserter: Reinserter;
  private readonly budget: number;

  constructor(
    private readonly layers: Layers,
    kept?: Float64Array,
  ) {
    this.crossings = new Crossings(layers);
    this.sweeper = new Sweeper(layers, this.crossings, kept);
    this.sifter = new Sifter(layers, this.crossings, kept);
    this.reinserter = new Reinserter(layers, this.crossings, kept);
    this.budget = Math.min(WORK.most, WORK.least + WORK.perSegment * layers.upper.length);
  }

  /** The share of the work that is done. */
  get spent(): number {
    return (this.sifter.work + this.reinserter.work * SLOT_WORK) / this.budget;
  }

  snapshot(): Snapshot {
    this.sifter.work += 10 * this.layers.upper.length;
    return { cost: this.crossings.total(), position: this.layers.position.slice() };
  }

  restore({ position }: Snapshot): void {
    const { order, layer } = this.layers;
    this.layers.position.set(position);
    position.forEach((place, vertex) => (order[layer[vertex]][place] = vertex));
  }

  /** Does something to each layer in turn, from `first` on. */
  *each(downward: boolean, visit: (at: number) => void, first = 0): Steps {
    const { order } = this.layers;
    for (let i = first, since = 0; i < order.length; i++) {
      const at = downward ? i : order.length - 1 - i;
      visit(at);
      this.sifter.work += WORK.ofSorting * order[at].length;
      if ((since += order[at].length) < 256) continue;
      since = 0;
      yield;
    }
    yield;
  }

  *sift(downward: boolean, restless: boolean): Steps {
    yield* this.each(downward, (at) => this.sifter.sift(at, restless));
  }

  /** Starts from the sweeper's values, and gives the best order that it meets. */
  *run(downward: boolean, byMedian: boolean): Steps<Snapshot> {
    const { sweeper } = this;
    yield* this.each(true, (at) => sweeper.sort(at, true));
    let best = this.snapshot();
    const improves = (): boolean => {
      const now = this.snapshot();
      const isGain =
        now.cost < best.cost * (this.layers.diagram.nodes.length > MAX_THOROUGH ? 1 - LARGE_GAIN : 1);
      if (now.cost < best.cost) best = now;
      return isGain;
    };
    for (let idle = 0; idle < PATIENCE && best.cost > 0 && this.spent < 0.7; downward = !downward) {
      yield* this.each(downward, (at) => sweeper.follow(at, downward, byMedian), 1);
      yield* this.sift(!downward, false);
      idle = improves() ? 0 : idle + 1;
    }
    this.restore(best);
    for (let idle = 0; idle < PATIENCE && best.cost > 0 && this.spent < 1; downward = !downward) {
      yield* this.sift(downward, true);
      idle = improves() ? 0 : idle + 1;
    }
    return best;
  }

  /** Reinserts each node in turn, for as long as that gains anything and there is work left. */
  *polish(best: Snapshot): Steps<Snapshot> {
    const { reinserter, layers } = this;
    this.restore(best);
    if (reinserter.workOfRound * SLOT_WORK > 4 * this.budget) return best;
    for (let idle = 0, round = 0; idle < 2 && best.cost > 0 && this.spent < 1; round++) {
      for (let node = 0; node < layers.diagram.nodes.length && this.spent < 1; node++) {
        reinserter.reinsert(node);
        yield;
      }
      yield* this.sift(round % 2 === 0, true);
      const now = this.snapshot();
      [best, idle] = now.cost < best.cost ? [now, 0] : [best, idle + 1];
    }
    return best;
  }
}

/** The neighbouring pairs of siblings that are not in the order of the data. */
function misordered({ diagram, below, lower, position }: Layers, rank: Int32Array): [number, number][] {
  const pairs: [number, number][] = [];
  for (let node = 0; node < diagram.nodes.length; node++) {
    if (below.starts[node + 1] - below.starts[node] < 2) continue;
    const children = bucket(below, node)
      .map((segment) => lower[segment])
      .sort((a, b) => position[a] - position[b]);
    for (let i = 1; i < children.length; i++)
      if (rank[children[i - 1]] > rank[children[i]]) pairs.push([children[i - 1], children[i]]);
  }
  return pairs;
}

/** Mirrors the picture, and swaps siblings with all that hangs from them, wherever that costs no crossing. */
function* restoreDataOrder(layers: Layers, search: Search, best: Snapshot): Steps {
  const { position, layer, order } = layers;
  const { sweeper } = search;
  const rank = destinations(layers);
  const limit = search.spent + 0.15;
  const accept = (): boolean => {
    const now = search.snapshot();
    if (now.cost <= best.cost) best = now;
    else search.restore(best);
    return best === now;
  };
  const before = misordered(layers, rank).length;
  if (before === 0) return;
  sweeper.values.set(Float64Array.from(position, (place) => -place));
  yield* search.each(true, (at) => sweeper.sort(at, true));
  if (misordered(layers, rank).length < before) accept();
  else search.restore(best);

  const tried = new Set<number>();
  for (let isNew = true; isNew;) {
    isNew = false;
    for (const [left, right] of misordered(layers, rank)) {
      if (search.spent > limit) return;
      if (position[left] > position[right] || tried.size === tried.add(left * position.length + right).size)
        continue;
      isNew = true;
      const at = layer[left];
      for (const withDescendants of [false, true]) {
        for (const vertex of order[at]) sweeper.values[vertex] = position[vertex];
        [sweeper.values[left], sweeper.values[right]] = [position[right], position[left]];
        sweeper.sort(at, true);
        // A group that has moved takes its sides with it, in all layers below.
        if (withDescendants) yield* search.each(true, (next) => sweeper.follow(next, true, false), at + 1);
        else if (layers.group[left] !== layers.group[right]) search.restore(best);
        if (position[left] < position[right]) search.restore(best);
        else if (accept()) break;
      }
      yield;
    }
  }
}

/** Returns the chains that pass through a group in which they have no business. */
export function* orderLayers(layers: Layers, random: () => number): Steps<Set<number>> {
  const kept = layers.diagram.nodes.some(({ oldX }) => !Number.isNaN(oldX)) ? oldPlaces(layers) : undefined;
  const fixed = kept ?? fixedOrder(layers);
  const search = new Search(layers, fixed);
  const { values } = search.sweeper;
  yield;
  if (kept) byOldPlaces(layers, values, kept);
  else bySearch(layers, values);
  const isThorough = layers.diagram.nodes.length <= MAX_THOROUGH;
  const found = [yield* search.run(true, false)];
  // A start is begun only where there is work enough left to finish it.
  for (
    let start = 1;
    isThorough &&
    start < MAX_STARTS &&
    found[start - 1].cost > 0 &&
    search.spent * (1 + 1 / start) < SHARE_FOR_STARTS;
    start++
  ) {
    bySearch(layers, values, random);
    found.push(yield* search.run(start % 2 === 0, start % 4 > 1));
  }
  found.sort((a, b) => a.cost - b.cost);
  let [best] = found;
  for (const each of found.slice(0, isThorough ? MAX_POLISHED : 0)) {
    const polished = yield* search.polish(each);
    if (polished.cost < best.cost) best = polished;
  }
  search.restore(best);
  if (!fixed) yield* restoreDataOrder(layers, search, best);
  const trespassers = new Set<number>();
  search.crossings.eachTrespass((segment) => trespassers.add(layers.chainOf[segment]));
  return trespassers;
}

/** Gives the level part of each orthogonal link between two layers a track of its own (Sander 2004). */
import { bucket } from './buckets.js';
import type { Layers } from './layers.js';
import type { SegmentEnds } from './link-ends.js';

/** A level run from one x to another. A segment has one, or two where it must step aside for another. */
export interface Run {
  segment: number;
  from: number;
  to: number;
  track: number;
}

export interface Channel {
  runs: Run[];
  tracks: number;
}

/** Pixels within which two upright lines would look like one, and that are left between two runs on one track. */
const TOUCH = 4;
const RUN_GAP = 10;

/** The runs in an order from the top down. One that starts where another ends must turn off before that one comes. */
function inTrackOrder(runs: Run[]): Run[] {
  // Of two runs that go the same way, the one that starts further on is above, and then they do not cross.
  const way = ({ from, to }: Run): number => Math.sign(to - from);
  runs.sort((a, b) => way(b) - way(a) || way(a) * (b.from - a.from || b.to - a.to));
  const byStart = new Map<number, Run[]>();
  for (const run of runs) {
    const cell = Math.round(run.from / TOUCH);
    if (!byStart.get(cell)?.push(run)) byStart.set(cell, [run]);
  }
  const startingAt = (x: number): Run[] =>
    [-1, 0, 1]
      .flatMap((step) => byStart.get(Math.round(x / TOUCH) + step) ?? [])
      .filter(({ from }) => Math.abs(from - x) < TOUCH);

  const [order, late]: Run[][] = [[], []];
  const [open, done] = [new Set<Run>(), new Set<Run>()];
  for (const first of runs) {
    for (const path = [first]; path.length > 0;) {
      const run = path[path.length - 1];
      open.add(run);
      const earlier = done.has(run)
        ? undefined
        : startingAt(run.to).find((other) => other !== run && !done.has(other));
      if (earlier && !open.has(earlier)) {
        path.push(earlier);
        continue;
      }
      if (earlier) {
        // Two runs that trade places: this one goes part of the way first, and the rest after all others.
        const middle = run.to - way(run) * Math.min(2 * TOUCH, Math.abs(run.to - run.from) / 2);
        late.push({ ...run, from: middle });
        run.to = middle;
      }
      if (!done.has(run)) order.push(run);
      done.add(path.pop()!);
    }
  }
  return order.concat(late);
}

/** The channel below a layer. */
export function assignTracks(
  { order, below, chains, chainOf }: Layers,
  { top, bottom }: SegmentEnds,
  at: number,
): Channel {
  const bent: Run[] = [];
  for (const vertex of order[at]) {
    for (const segment of bucket(below, vertex)) {
      const chain = chains[chainOf[segment]];
      if (chain && chain.link.index >= 0 && !chain.across && Math.abs(top[segment] - bottom[segment]) >= 1)
        bent.push({ segment, from: top[segment], to: bottom[segment], track: 0 });
    }
  }
  const runs = inTrackOrder(bent);
  // Each run lies just under the lowest of those that came before it over the same stretch.
  const edgesOf = ({ from, to }: Run): number[] => [
    Math.min(from, to) - RUN_GAP / 2,
    Math.max(from, to) + RUN_GAP / 2,
  ];
  const index = new Map(Array.from(Float64Array.from(runs.flatMap(edgesOf)).sort(), (edge, i) => [edge, i]));
  const depth = new Int32Array(2 * runs.length);
  let tracks = 0;
  for (const run of runs) {
    const [left, right] = edgesOf(run).map((edge) => index.get(edge)!);
    for (let i = left; i < right; i++) run.track = Math.max(run.track, depth[i]);
    depth.fill(run.track + 1, left, right);
    tracks = Math.max(tracks, run.track + 1);
  }
  return { runs, tracks };
}

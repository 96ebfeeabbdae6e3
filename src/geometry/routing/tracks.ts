/** Slides the runs of orthogonal routes to the middle of their channels, each on a track of its own. */
import type { Steps } from '../../support/slices.js';
import { clamp, grow } from '../box.js';
import { HIGH, LOW, type Axis } from './axes.js';
import type { ObstacleIndex } from './obstacle-index.js';
import type { Piece, Pieces, Polyline } from './pieces.js';
import { comesFirst } from './run-order.js';
import { ARROW_ROOM, CLEARANCE, GAP, isFixed, runAt, type Run } from './runs.js';

/** Pixels between ends on one side of a node, where there is room. */
const END_GAP = 12;
const LEAST_GAP = 2;
/** Where runs do not fit, their gaps shrink by this factor, up to `SQUEEZES` times. */
const SQUEEZE = 0.75;
const SQUEEZES = 10;
/** Runs that are closer than this lie on each other. */
const OVERLAP = 1;

interface Track {
  run: Run;
  id: number;
  /** The neighbours with lower and with higher coordinates. */
  sides: [Track[], Track[]];
  rank: number;
  /** The share of the full gaps that it gets. */
  share: number;
  /** Its places when all are pushed up from below, and down from above. */
  pushed: [number, number];
}

/** Pairs the runs that could come to lie on each other. */
function* findNeighbours(tracks: Track[], axis: Axis): Steps {
  const sorted = tracks.toSorted((a, b) => a.run.limits[0] - b.run.limits[0]);
  for (let i = 0; i < sorted.length; i++) {
    if (i % 64 === 63) yield;
    const { run } = sorted[i];
    for (let j = i + 1; j < sorted.length && sorted[j].run.limits[0] < run.limits[1] + GAP; j++) {
      const other = sorted[j].run;
      const margin = other.path === run.path ? -OVERLAP : GAP / 2;
      if (other.from > run.to + margin || run.from > other.to + margin) continue;
      if (isFixed(run) && isFixed(other)) continue;
      const [a, b] = sorted[i].id < sorted[j].id ? [sorted[i], sorted[j]] : [sorted[j], sorted[i]];
      if (comesFirst(a.run, b.run, axis)) b.sides[0].push(a);
      else a.sides[0].push(b);
    }
  }
}

/** Sorts tracks after their lower neighbours, and turns round the pairs that make a cycle or leave no room. */
function* inOrder(tracks: Track[]): Steps<Track[]> {
  const order: Track[] = [];
  const wishes = tracks.map((track) => track.sides[0].splice(0));
  const seen = new Int32Array(tracks.length);
  // Each track's lowest place, with narrow gaps. As that is within its limits, this order can be drawn.
  const lowest = new Float64Array(tracks.length).fill(-Infinity);
  for (const root of tracks.toSorted((a, b) => a.run.best - b.run.best))
    for (const stack = seen[root.id] ? [] : [root]; stack.length;) {
      const { id } = stack.at(-1)!;
      const next = wishes[id][seen[id]++];
      if (!next) {
        const [low, high] = tracks[id].run.limits;
        const inset = Math.min(LEAST_GAP, (high - low) / 3);
        let place = low + inset;
        for (const other of wishes[id]) place = Math.max(place, lowest[other.id] + LEAST_GAP);
        lowest[id] = Math.min(place, high - inset);
        if (order.push(stack.pop()!) % 256 === 0) yield;
      } else if (!seen[next.id]) stack.push(next);
    }
  order.sort((a, b) => lowest[a.id] - lowest[b.id]).forEach((track, rank) => (track.rank = rank));
  yield;
  for (const a of tracks)
    for (const b of wishes[a.id]) {
      const [low, high] = a.rank < b.rank ? [a, b] : [b, a];
      low.sides[1].push(high);
      high.sides[0].push(low);
    }
  return order;
}

/** Pushes every track away from its neighbours on one side, from the place that `start` gives it. */
function* push(order: Track[], side: number, start: (track: Track, side: number) => number): Steps {
  const sign = side ? -1 : 1;
  for (const track of side ? order.toReversed() : order) {
    if (track.rank % 1024 === 1023) yield;
    let place = sign * start(track, side);
    for (const other of track.sides[side]) {
      const gap = track.run.isEnd && other.run.isEnd ? END_GAP : GAP;
      place = Math.max(place, sign * other.pushed[side] + gap * Math.min(track.share, other.share));
    }
    // A run that is pushed too far passes on no more than its own limit.
    track.pushed[side] = sign * Math.min(place, sign * track.run.limits[1 - side] + OVERLAP / 4);
  }
}

function limitOf({ run: { limits, walls, tips }, share }: Track, side: number): number {
  const sign = side ? -1 : 1;
  const arrow = share > 0.3 ? ARROW_ROOM + GAP * (share - 0.25) : ARROW_ROOM * 3 * share;
  return (
    sign *
    Math.max(sign * limits[side], sign * walls[side] + CLEARANCE * share * share, sign * tips[side] + arrow)
  );
}

/** Moves the paths' points along one axis. */
export function* assignTracks(paths: Polyline[], kept: Pieces, axis: Axis, index: ObstacleIndex): Steps {
  const tracks: Track[] = [];
  const near = new Set<Piece>();
  const add = (path: Polyline, at: number): Run | undefined => {
    const run = runAt(path, at, axis, index);
    if (run) tracks.push({ run, id: tracks.length, sides: [[], []], rank: 0, share: 1, pushed: [0, 0] });
    return run;
  };
  for (const [i, path] of paths.entries()) {
    if (i % 64 === 63) yield;
    for (let at = 0; at < path.points.length - 1; at++) {
      const run = add(path, at);
      if (!run || isFixed(run)) continue;
      const box = { left: run.from, top: run.from, right: run.to, bottom: run.to };
      [box[LOW[axis]], box[HIGH[axis]]] = run.limits;
      kept.within(grow(box, GAP), near);
    }
  }
  for (const { path, at } of near) add(path, at);
  yield* findNeighbours(tracks, axis);
  const order = yield* inOrder(tracks);
  const active = order.filter(({ run, sides }) => !isFixed(run) || sides[0].length + sides[1].length);

  let squeezed = active;
  for (let round = 0; round < SQUEEZES && squeezed.length; round++) {
    for (const side of [0, 1]) yield* push(squeezed, side, limitOf);
    squeezed = squeezed.filter(({ run, pushed }) => pushed[0] > pushed[1] + 1e-6 && !isFixed(run));
    for (const track of squeezed) track.share *= SQUEEZE;
  }
  for (const side of [0, 1]) yield* push(active, side, limitOf);
  for (const { run, pushed } of active) run.best = clamp(run.best, ...pushed);
  // Both pushes keep every gap, and so does their mean, which is centred.
  for (const side of [0, 1]) yield* push(active, side, ({ run }) => run.best);
  for (const { run, pushed } of active)
    if (!isFixed(run))
      for (const point of run.path.points.slice(run.at, run.at + 2))
        point[axis] = clamp((pushed[0] + pushed[1]) / 2, ...run.limits);
}

/** Fits few curves, or few straight pieces, through the room that a link has on its way down. */
import { clamp, type Point } from '../../geometry/box.js';
import { lineCurve, pointAt, type Curve, type Spline } from '../../geometry/curve.js';

/** A point of a way that is known to be clear. Its slope is in pixels sideways for each pixel down. */
export interface Station extends Point {
  slope: number;
  /** Where else the link may pass at this height. Without it, it must pass the point itself. */
  room?: { left: number; right: number };
  /** The room holds all the way from the station before. */
  inBand?: boolean;
  /** Set on a node's edge, where the link may take any slope up to this. */
  maxSlope?: number;
}

/** How much steeper than the straight line a link leaves its node, to go on upright in one arc. */
const ARC = 0.7;
const SAMPLES_IN_BAND = 4;

function curveBetween(a: Station, b: Station, isWhole: boolean, smooth: boolean): Curve {
  if (!smooth) return lineCurve(a, b);
  const height = b.y - a.y;
  const straight = (b.x - a.x) / height || 0;
  const slopeAt = ({ slope, maxSlope }: Station, other: Station): number =>
    maxSlope === undefined || !isWhole
      ? slope
      : clamp(
          straight + (other.maxSlope === undefined ? ARC * (straight - other.slope) : 0),
          -maxSlope,
          maxSlope,
        );
  const reach = height / 3;
  return [
    a,
    { x: a.x + slopeAt(a, b) * reach, y: a.y + reach },
    { x: b.x - slopeAt(b, a) * reach, y: b.y - reach },
    b,
  ];
}

/** The station between two others whose room a curve misses by most, or -1. */
function worstMiss(stations: Station[], first: number, last: number, curve: Curve): number {
  const [top, height] = [stations[first].y, stations[last].y - stations[first].y];
  let [worst, most] = [-1, 0];
  for (let i = first + 1; i <= last; i++) {
    const { y, room, inBand } = stations[i];
    const within = (inBand && stations[i - 1].room) || room;
    for (let step = 0; within && step < (inBand ? SAMPLES_IN_BAND : 1); step++) {
      const { x } = pointAt(curve, (y + ((stations[i - 1].y - y) * step) / SAMPLES_IN_BAND - top) / height);
      const miss = Math.max(within.left - x, x - within.right);
      const nearer = clamp(step > SAMPLES_IN_BAND / 2 ? i - 1 : i, first + 1, last - 1);
      if (miss > most) [worst, most] = [nearer, miss];
    }
  }
  return worst;
}

/** From the first station to the last. A piece that does not fit is split at a station, down to the known way itself. */
export function fitCurve(stations: Station[], smooth: boolean): Spline {
  const spline: Spline = [stations[0]];
  const stops = [...stations.keys()]
    .filter((i) => i > 0 && (!stations[i].room || i === stations.length - 1))
    .reverse();
  for (let from = 0; stops.length > 0;) {
    const to = stops[stops.length - 1];
    const curve = curveBetween(stations[from], stations[to], to > from + 1, smooth);
    const miss = to > from + 1 ? worstMiss(stations, from, to, curve) : -1;
    if (miss >= 0) stops.push(miss);
    else {
      if (stations[to].y > stations[from].y) spline.push(curve[1], curve[2], curve[3]);
      from = stops.pop()!;
    }
  }
  return spline;
}

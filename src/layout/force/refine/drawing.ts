/** A picture of boxes and straight links, and what each of its faults costs. One crossing costs 1. */
import type { LayoutState } from '../../common/layout-state.js';
import { LABEL_MARGIN } from '../../common/default-params.js';
import { paddingOf } from '../../common/remove-overlaps.js';
import { valueOf } from '../../input/force-values.js';

/** A link behind a box, and how much more for each pixel that its route would have to go round. */
const BEHIND = 0.8;
const DEPTH = 0.02;
/** Pixels within which a link seems to touch a box that it passes. */
export const CLEARANCE = 14;
/** Each pixel that two boxes are closer than they should be, and two that have used up half of their padding. */
const CROWDING = 0.05;
const OVERLAP = 200;
/** Pixels of room around a box, for the square root of the number of its links past the second. */
const LANE_ROOM = 9;
const COVERED_LABEL = 4;
/** Pixels of a link that are to show between its boxes, and the cost of each that is missing. */
const SHORTEST = 36;
const TOO_SHORT = 0.25;
/** A link that is longer or shorter, by a usual length, than the forces left it. */
const STRETCH = 0.3;
/** How many times that counts where the author has set the spacing. */
const GIVEN_SPACING = 6;

export class Drawing {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly halfWidth: Float64Array;
  readonly halfHeight: Float64Array;
  readonly source: Int32Array;
  readonly target: Int32Array;
  readonly labelWidth: Float64Array;
  readonly labelHeight: Float64Array;
  /** NaN for a node that the author keeps apart from others in some other way, or not at all. */
  readonly padding: Float64Array;
  /** The padding, and more around a box that has many links. */
  readonly room: Float64Array;
  /** The links at each node, without loops. */
  readonly linksAt: number[][];
  /** The mean length of a link. */
  readonly length: number;
  private readonly restLength: Float64Array;
  /** 1 for a link whose distance is given, and which stays that short even if its label has no room. */
  private readonly hasDistance: Uint8Array;
  private readonly stiffness: number;

  constructor(state: LayoutState) {
    const { x, y, input, forces, defaults } = state;
    const { source, target } = input;
    [this.x, this.y, this.source, this.target] = [x, y, source, target];
    [this.halfWidth, this.halfHeight] = [input.halfWidth, input.halfHeight];
    [this.labelWidth, this.labelHeight] = [input.labelWidth, input.labelHeight];
    this.padding = x.map((_, node) => paddingOf(state, node) ?? NaN);
    this.linksAt = Array.from(x, () => []);
    source.forEach((from, link) => {
      if (from !== target[link]) for (const end of [from, target[link]]) this.linksAt[end].push(link);
    });
    this.restLength = Float64Array.from(source, (from, link) =>
      Math.sqrt((x[from] - x[target[link]]) ** 2 + (y[from] - y[target[link]]) ** 2),
    );
    this.length = Math.max(defaults.length, this.restLength.reduce((a, b) => a + b, 0) / source.length);
    const springs = forces.filter(({ onLinks }) => onLinks);
    this.hasDistance = Uint8Array.from(
      source,
      (_, link) => +springs.some((spec) => valueOf(spec, 'distance', link) !== undefined),
    );
    const isSpaced =
      this.hasDistance.includes(1) || forces.some(({ type, values }) => type === 'charge' && values.strength);
    const laneRoom = isSpaced ? 0 : LANE_ROOM;
    this.room = this.padding.map(
      (padding, node) => padding + laneRoom * Math.sqrt(Math.max(0, this.linksAt[node].length - 2)),
    );
    this.stiffness = (STRETCH * (isSpaced ? GIVEN_SPACING : 1)) / this.length ** 2;
  }

  crowding(a: number, b: number): number {
    const { x, y, halfWidth, halfHeight, padding } = this;
    const wanted = this.room[a] + this.room[b];
    const gap = Math.max(
      Math.abs(x[a] - x[b]) - halfWidth[a] - halfWidth[b],
      Math.abs(y[a] - y[b]) - halfHeight[a] - halfHeight[b],
    );
    if (!(gap < wanted)) return 0;
    const isOverlap = gap < (padding[a] + padding[b]) / 2 - 1e-6;
    return (isOverlap ? OVERLAP : 0) + CROWDING * (wanted - gap);
  }

  /** The cost of a link's own length. */
  stretch(link: number): number {
    const { x, y, halfWidth, halfHeight } = this;
    const from = this.source[link];
    const to = this.target[link];
    const dx = Math.abs(x[to] - x[from]);
    const dy = Math.abs(y[to] - y[from]);
    const length = Math.sqrt(dx * dx + dy * dy);
    const cost = this.stiffness * (length - this.restLength[link]) ** 2;
    if (this.hasDistance[link]) return cost;
    const hidden =
      Math.min(halfWidth[from] / dx, halfHeight[from] / dy) +
      Math.min(halfWidth[to] / dx, halfHeight[to] / dy);
    // The label is level, and its middle is half way between the two boxes.
    const label = this.labelWidth[link] && Math.min(this.labelWidth[link] / dx, this.labelHeight[link] / dy);
    const needed = label ? label * length + LABEL_MARGIN + SHORTEST / 2 : SHORTEST;
    return cost + (TOO_SHORT * Math.max(0, needed - length * (1 - hidden)) || 0);
  }

  /** The cost of a link, and its label, passing a box that is not one of its ends. */
  passing(link: number, node: number): number {
    const { x, y } = this;
    const from = this.source[link];
    const to = this.target[link];
    const dx = (x[to] - x[from]) / 2;
    const dy = (y[to] - y[from]) / 2;
    const awayX = x[from] + dx - x[node];
    const awayY = y[from] + dy - y[node];
    const gapX = Math.abs(awayX) - this.halfWidth[node];
    const gapY = Math.abs(awayY) - this.halfHeight[node];
    const width = this.labelWidth[link];
    const label = width > 0 && 2 * gapX < width + CLEARANCE && 2 * gapY < this.labelHeight[link] + CLEARANCE;
    const cost = label ? COVERED_LABEL : 0;
    const along = Math.max(gapX - Math.abs(dx), gapY - Math.abs(dy));
    if (along >= CLEARANCE) return cost;
    const across =
      Math.abs(awayX * dy - awayY * dx) -
      this.halfWidth[node] * Math.abs(dy) -
      this.halfHeight[node] * Math.abs(dx);
    const gap = Math.max(along, across / (Math.sqrt(dx * dx + dy * dy) || 1));
    if (gap >= CLEARANCE) return cost;
    return cost + (gap > 0 ? BEHIND * (1 - gap / CLEARANCE) : BEHIND - DEPTH * gap);
  }
}

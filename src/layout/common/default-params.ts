/** The values of force parameters that were not given. They follow the size of the nodes and of the graph. */
import { valueOf } from '../input/force-values.js';
import { ALONG_X, ALONG_Y } from './axis-locks.js';
import type { Adjacency } from '../../analysis/adjacency.js';
import type { ForceSpec, LayoutInput } from '../types.js';

/** Pixels of link that show between two bodies, in a small graph and in a very large one. */
const WIDEST_GAP = 54;
const NARROWEST_GAP = 30;
/** Pixels of link on both sides of its label together. */
export const LABEL_MARGIN = 28;
/** Links get longer where both ends have more links than the first, or one has more than the second. */
const CLIQUE_DEGREE = 3;
const HUB_DEGREE = 8;
/** The charge of a node is minus this × the square of the usual link length. */
const CHARGE = 0.06;
const SOFT_CHARGE = 0.35;
/** Gravity evens out a small graph, but would hide the shape of a large one. */
const GRAVITY = 0.07;
const WEAKEST_GRAVITY = 0.015;
/** The share of the view that a bounded graph aims to fill. */
const FILL = 0.5;

export class DefaultParams {
  /** Whether any body is a box, which looks different from different sides. */
  readonly hasBoxes: boolean;
  /** The usual length of a link, from centre to centre. */
  readonly length: number;
  /** The same, with the distances that were given. */
  readonly meanDistance: number;
  /** The usual room between two linked bodies. */
  readonly gap: number;
  /** Closer than this, the push of a charge grows no more. */
  readonly nearest: number;
  readonly gravity: number;
  /** Below 1 where a bounded graph has to shrink to fit its view. */
  private readonly squeeze: number;
  private readonly chargeScale: number;

  constructor(
    private readonly input: LayoutInput,
    private readonly links: Adjacency,
    private readonly axisLocks: Uint8Array,
    isPacked: boolean,
    linkForce?: ForceSpec,
  ) {
    const { count, wholeCount = count, view } = input;
    const diameter = (2 * input.x.reduce((sum, _, i) => sum + this.radius(i), 0)) / (count || 1);
    const gap = NARROWEST_GAP + (WIDEST_GAP - NARROWEST_GAP) / (1 + wholeCount / 200);
    const room = Math.sqrt((FILL * view.width * view.height) / count);
    this.squeeze = input.bounded ? Math.min(1, Math.max(0.1, (room - diameter) / gap)) : 1;
    this.hasBoxes = input.round.includes(0);
    this.gap = gap * this.squeeze;
    this.length = diameter + this.gap;
    const given = input.labelWidth.map(
      (_, link) => (linkForce && valueOf(linkForce, 'distance', link)) ?? NaN,
    );
    const mean = (values: Float64Array): number => values.reduce((a, b) => a + b, 0) / values.length;
    this.meanDistance =
      mean(given.map((distance) => (distance >= 0 ? distance : this.length))) || this.length;
    // Links that were given a distance are to come out near it, so the charge stretches them less.
    const softness = mean(given.map((distance) => (distance >= 0 ? SOFT_CHARGE : 1))) || 1;
    this.chargeScale = CHARGE * softness * this.length * Math.min(1, this.meanDistance / this.length) ** 2;
    this.nearest = this.length / 4;
    this.gravity = isPacked
      ? WEAKEST_GRAVITY + (GRAVITY - WEAKEST_GRAVITY) / (1 + wholeCount / 300)
      : GRAVITY;
  }

  /** The radius of a circle that has the area of the body. */
  radius(node: number): number {
    const { round, halfWidth, halfHeight } = this.input;
    return round[node] ? halfWidth[node] : Math.sqrt((4 * halfWidth[node] * halfHeight[node]) / Math.PI);
  }

  /** The length of a link that runs in the direction `dx`, `dy`. */
  distance(link: number, dx: number, dy: number): number {
    const { source, target, labelWidth } = this.input;
    const from = source[link];
    const to = target[link];
    const [fromLinks, toLinks] = [this.links.degree(from), this.links.degree(to)];
    // Where both ends have many links they are in a clique, and where one has it is a hub. Both need room.
    const crowding = Math.max(
      1,
      Math.min(fromLinks, toLinks) / CLIQUE_DEGREE,
      Math.max(fromLinks, toLinks) / HUB_DEGREE,
    );

    const label = labelWidth[link] && labelWidth[link] + LABEL_MARGIN;
    return (
      this.reach(from, dx, dy) + this.reach(to, dx, dy) + Math.max(this.gap * Math.sqrt(crowding), label)
    );
  }

  charge(node: number): number {
    // Unlinked nodes along an axis are a beeswarm, which collisions alone pack best.
    if (this.axisLocks[node] & (ALONG_X | ALONG_Y) && this.links.degree(node) === 0) return 0;
    return -this.chargeScale * (2 * this.radius(node) + this.gap);
  }

  /** The room kept free around a body. Large bodies get enough to show a link between them. */
  padding(node: number): number {
    const wanted = this.links.degree(node) > 0 ? Math.min(16, this.radius(node) * 0.3) : 0;
    return Math.max(1, wanted * this.squeeze);
  }

  /** The distance from a body's centre to its outline. */
  private reach(node: number, dx: number, dy: number): number {
    const { round, halfWidth, halfHeight } = this.input;
    if (round[node]) return halfWidth[node];
    const share = Math.min(halfWidth[node] / Math.abs(dx), halfHeight[node] / Math.abs(dy));
    return share * Math.sqrt(dx * dx + dy * dy) || 0;
  }
}

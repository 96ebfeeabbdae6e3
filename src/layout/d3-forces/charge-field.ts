/** The field of many charges, by a fast multipole method: far cells act on each other through series. */
import type { Steps } from '../../support/slices.js';
import { nudge, type Random } from './define.js';
import { addCharge, addFarField, addShifted, SERIES } from './multipole.js';
import { LONG_SPLIT, Tree } from './tree.js';

const LEAF_SIZE = 14;
/** Cells are far apart when their radii sum to less than this × theta × their distance. */
const OPENING = 0.85;
/** The series do not converge where that share reaches 1. */
const WIDEST = 0.95;
/** Up to this many pairs of points are cheaper to sum than a series is. */
const FEW_PAIRS = 6;
const PAIRS_A_STEP = 4000;

export interface FieldOptions {
  theta: number;
  distanceMin: number;
  distanceMax: number;
}

export class ChargeField {
  readonly tree: Tree;
  /** In tree order, as are the results. */
  readonly fieldX: Float64Array;
  readonly fieldY: Float64Array;
  private readonly charge: Float64Array;
  /** Centre and radius of each cell. */
  private circle = new Float64Array(0);
  private moments = new Float64Array(0);
  private local = new Float64Array(0);
  /** Pairs of cells that have yet to act on each other. */
  private readonly pending: number[] = [];

  constructor(
    private readonly strengths: Float64Array,
    private readonly options: FieldOptions,
    private readonly random: Random,
  ) {
    this.tree = new Tree(strengths.length, LEAF_SIZE);
    // A point that is alone in its group is never solved, and keeps these zeros.
    this.fieldX = new Float64Array(strengths.length);
    this.fieldY = new Float64Array(strengths.length);
    this.charge = strengths.slice();
  }

  /** Works out what the tree's points from `start` up to `end` do to each other. */
  *solve(start: number, end: number): Steps {
    yield* this.tree.build(start, end);
    const isLong = end - start > LONG_SPLIT;
    if (isLong) yield;
    this.gather();
    if (isLong) yield;
    this.pending.push(0, 0);
    while (this.interact()) yield;
    if (isLong) yield;
    this.spread();
  }

  private gather(): void {
    const { x, y, order, start, end, next, box, cells } = this.tree;
    if (this.moments.length < cells * SERIES) {
      this.circle = new Float64Array(cells * 6);
      this.moments = new Float64Array(cells * SERIES * 2);
      this.local = this.moments.slice();
    }
    const { circle, moments, charge, strengths, fieldX, fieldY } = this;
    moments.fill(0, 0, cells * SERIES);
    this.local.fill(0, 0, cells * SERIES);
    for (let cell = cells - 1; cell >= 0; cell--) {
      const centreX = (circle[3 * cell] = (box[4 * cell] + box[4 * cell + 2]) / 2);
      const centreY = (circle[3 * cell + 1] = (box[4 * cell + 1] + box[4 * cell + 3]) / 2);
      let farthest = 0;
      if (next[cell] === cell + 1) {
        for (let i = start[cell]; i < end[cell]; i++) {
          const dx = x[i] - centreX;
          const dy = y[i] - centreY;
          farthest = Math.max(farthest, dx * dx + dy * dy);
          addCharge(moments, cell * SERIES, (charge[i] = strengths[order[i]]), dx, dy);
          fieldX[i] = fieldY[i] = 0;
        }
      } else {
        farthest = (centreX - box[4 * cell]) ** 2 + (centreY - box[4 * cell + 1]) ** 2;
        for (let child = cell + 1; child < next[cell]; child = next[child]) {
          const dx = circle[3 * child] - centreX;
          addShifted(moments, child * SERIES, cell * SERIES, dx, circle[3 * child + 1] - centreY, true);
        }
      }
      circle[3 * cell + 2] = Math.sqrt(farthest);
    }
  }

  /** Works through some of the pending pairs, and says whether any are left. */
  private interact(): boolean {
    const { pending, circle, moments, local } = this;
    const { start, end, next } = this.tree;
    const { theta, distanceMin, distanceMax } = this.options;
    const opening = Math.min(WIDEST, OPENING * theta);
    for (let budget = PAIRS_A_STEP; budget > 0 && pending.length > 0; budget--) {
      const b = pending.pop()!;
      const a = pending.pop()!;
      const aIsLeaf = next[a] === a + 1;
      if (a === b) {
        const second = next[a + 1];
        if (aIsLeaf) this.sumPairs(a, a);
        else pending.push(a + 1, second, second, second, a + 1, a + 1);
        continue;
      }
      const dx = circle[3 * b] - circle[3 * a];
      const dy = circle[3 * b + 1] - circle[3 * a + 1];
      const squared = dx * dx + dy * dy;
      const distance = Math.sqrt(squared);
      const reach = circle[3 * a + 2] + circle[3 * b + 2];
      if (distance - reach >= distanceMax) continue;
      const bIsLeaf = next[b] === b + 1;
      if ((end[a] - start[a]) * (end[b] - start[b]) <= FEW_PAIRS) this.sumPairs(a, b);
      else if (
        reach < opening * distance &&
        distance - reach >= distanceMin &&
        distance + reach < distanceMax
      ) {
        addFarField(moments, b * SERIES, local, a * SERIES, dx / squared, -dy / squared);
        addFarField(moments, a * SERIES, local, b * SERIES, -dx / squared, dy / squared);
      } else if (aIsLeaf && bIsLeaf) this.sumPairs(a, b);
      else if (bIsLeaf || (!aIsLeaf && circle[3 * a + 2] > circle[3 * b + 2])) {
        pending.push(a + 1, b, next[a + 1], b);
      } else pending.push(a, b + 1, a, next[b + 1]);
    }
    return pending.length > 0;
  }

  private sumPairs(a: number, b: number): void {
    const { fieldX, fieldY, charge } = this;
    const { x, y, start, end } = this.tree;
    const { distanceMin, distanceMax } = this.options;
    const least = distanceMin * distanceMin || Number.MIN_VALUE;
    const most = distanceMax * distanceMax;
    const last = end[b];
    for (let i = start[a]; i < end[a]; i++) {
      const ownX = x[i];
      const ownY = y[i];
      const own = charge[i];
      let sumX = 0;
      let sumY = 0;
      for (let j = a === b ? i + 1 : start[b]; j < last; j++) {
        let dx = x[j] - ownX;
        let dy = y[j] - ownY;
        let squared = dx * dx + dy * dy;
        if (squared >= most) continue;
        if (squared < least) {
          if (squared === 0) {
            dx = +nudge(this.random);
            dy = +nudge(this.random);
            squared = dx * dx + dy * dy;
          }
          squared = Math.max(squared, distanceMin * Math.sqrt(squared));
        }
        const inverse = 1 / squared;
        dx *= inverse;
        dy *= inverse;
        sumX += dx * charge[j];
        sumY += dy * charge[j];
        fieldX[j] -= dx * own;
        fieldY[j] -= dy * own;
      }
      fieldX[i] += sumX;
      fieldY[i] += sumY;
    }
  }

  private spread(): void {
    const { circle, local, fieldX, fieldY } = this;
    const { x, y, start, end, next, cells } = this.tree;
    for (let cell = 0; cell < cells; cell++) {
      const centreX = circle[3 * cell];
      const centreY = circle[3 * cell + 1];
      const at = cell * SERIES;
      for (let child = cell + 1; child < next[cell]; child = next[child]) {
        addShifted(
          local,
          at,
          child * SERIES,
          circle[3 * child] - centreX,
          circle[3 * child + 1] - centreY,
          false,
        );
      }
      if (next[cell] > cell + 1) continue;
      for (let i = start[cell]; i < end[cell]; i++) {
        const dx = x[i] - centreX;
        const dy = y[i] - centreY;
        let re = 0;
        let im = 0;
        for (let k = at + SERIES - 2; k >= at; k -= 2) {
          const product = re * dx - im * dy;
          im = re * dy + im * dx + local[k + 1];
          re = product + local[k];
        }
        fieldX[i] += re;
        fieldY[i] -= im;
      }
    }
  }
}

/** Pivot MDS (Brandes and Pich): positions whose distances follow the hop counts to a few far-flung nodes. */
import type { Steps } from '../../../support/slices.js';
import type { Random } from '../../d3-forces/define.js';
import type { Adjacency } from '../../../analysis/adjacency.js';

const PIVOTS = 32;
const POWER_STEPS = 60;

function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** For each pivot, the squared hop counts to the nodes. Each pivot is the node furthest from those before it. */
function* measure(
  groupingLinks: Adjacency,
  part: number[],
  hops: Int32Array,
  random: Random,
): Steps<Float32Array[]> {
  const rows: Float32Array[] = [];
  const nearest = new Float32Array(part.length).fill(Infinity);
  let pivot = Math.floor(random() * part.length);
  while (rows.length < Math.min(PIVOTS, part.length)) {
    groupingLinks.search([part[pivot]], hops);
    const row = new Float32Array(part.length);
    for (let i = 0; i < part.length; i++) {
      row[i] = hops[part[i]] ** 2;
      hops[part[i]] = -1;
      nearest[i] = Math.min(nearest[i], row[i]);
    }
    for (let i = 0; i < part.length; i++) if (nearest[i] > nearest[pivot]) pivot = i;
    rows.push(row);
    yield;
  }
  return rows;
}

/** Takes the mean out of every row and every column. */
function* centre(rows: Float32Array[]): Steps {
  const columnMeans = new Float64Array(rows[0].length);
  for (const row of rows) {
    const mean = row.reduce((sum, value) => sum + value) / row.length;
    for (let i = 0; i < row.length; i++) columnMeans[i] += (row[i] -= mean) / rows.length;
    yield;
  }
  for (const row of rows) {
    for (let i = 0; i < row.length; i++) row[i] -= columnMeans[i];
    yield;
  }
}

/** The leading eigenvector of a symmetric matrix, at right angles to `other`. */
function eigenvector(matrix: number[][], random: Random, other?: number[]): number[] {
  let vector = matrix.map(() => random() - 0.5);
  for (let step = 0; step < Math.min(POWER_STEPS, 2 * matrix.length); step++) {
    let next = matrix.map((row) => dot(row, vector));
    const shared = other ? dot(next, other) : 0;
    if (other) next = next.map((value, i) => value - shared * other[i]);
    const length = Math.sqrt(dot(next, next));
    vector = next.map((value) => (length > 1e-6 ? value / length : 0));
  }
  return vector;
}

/** The x and y of a connected `part`, in its order, in hops and around the origin. `hops` is left unvisited. */
export function* pivotMds(
  groupingLinks: Adjacency,
  part: number[],
  hops: Int32Array,
  random: Random,
): Steps<Float64Array[]> {
  const rows = yield* measure(groupingLinks, part, hops, random);
  yield* centre(rows);
  const matrix: number[][] = rows.map(() => []);
  for (let a = 0; a < rows.length; a++) {
    for (let b = 0; b <= a; b++) matrix[a][b] = matrix[b][a] = dot(rows[a], rows[b]);
    yield;
  }
  const first = eigenvector(matrix, random);
  const axes: Float64Array[] = [];
  for (const weights of [first, eigenvector(matrix, random, first)]) {
    const axis = new Float64Array(part.length);
    for (const [k, row] of rows.entries()) {
      for (let i = 0; i < row.length; i++) axis[i] += row[i] * weights[k];
      yield;
    }
    // The axis comes out as long as its variance, and should be as long as the root of that.
    const spread = Math.sqrt(dot(axis, axis) / part.length);
    const scale = spread > 1e-6 ? 1 / Math.sqrt(2 * spread * Math.sqrt(rows.length)) : 0;
    axes.push(axis.map((value) => value * scale));
  }
  return axes;
}

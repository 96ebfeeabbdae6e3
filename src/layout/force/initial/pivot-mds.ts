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

// The loops over all nodes are functions of their own, since a loop inside a generator is several times slower.

function addScaled(to: Float32Array | Float64Array, from: Float32Array | Float64Array, factor: number): void {
  for (let i = 0; i < to.length; i++) to[i] += from[i] * factor;
}

/** Squares a pivot's hop counts, and gives the node that is now furthest from all pivots. */
function takeRow(row: Float32Array, nearest: Float32Array, pivot: number): number {
  for (let i = 0; i < row.length; i++) nearest[i] = Math.min(nearest[i], (row[i] *= row[i]));
  for (let i = 0; i < row.length; i++) if (nearest[i] > nearest[pivot]) pivot = i;
  return pivot;
}

/** For each pivot, the squared hop counts to the nodes. Each pivot is the node furthest from those before it. */
function* measure(links: Adjacency, count: number, random: Random): Steps<Float32Array[]> {
  const rows: Float32Array[] = [];
  const nearest = new Float32Array(count).fill(Infinity);
  const queue = new Int32Array(count);
  let pivot = Math.floor(random() * count);
  while (rows.length < Math.min(PIVOTS, count)) {
    const row = links.hopsFrom(pivot, queue);
    pivot = takeRow(row, nearest, pivot);
    rows.push(row);
    yield;
  }
  return rows;
}

function takeMean(row: Float32Array, columnMeans: Float64Array, rowCount: number): void {
  let sum = 0;
  for (let i = 0; i < row.length; i++) sum += row[i];
  for (let i = 0; i < row.length; i++) columnMeans[i] += (row[i] -= sum / row.length) / rowCount;
}

/** Takes the mean out of every row and every column. */
function* centre(rows: Float32Array[]): Steps {
  const columnMeans = new Float64Array(rows[0].length);
  for (const row of rows) yield takeMean(row, columnMeans, rows.length);
  for (const row of rows) yield addScaled(row, columnMeans, -1);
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
  const rows = yield* measure(groupingLinks.within(part, hops), part.length, random);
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
    for (const [k, row] of rows.entries()) yield addScaled(axis, row, weights[k]);
    // The axis comes out as long as its variance, and should be as long as the root of that.
    const spread = Math.sqrt(dot(axis, axis) / part.length);
    const scale = spread > 1e-6 ? 1 / Math.sqrt(2 * spread * Math.sqrt(rows.length)) : 0;
    axes.push(axis.map((value) => value * scale));
  }
  return axes;
}

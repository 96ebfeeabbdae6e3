/**
 * Stochastic descent on stress (Zheng, Pawar and Goodman): random pairs of nodes are moved toward their hop
 * distance, by ever smaller steps. It needs all distances, but does not fold symmetric trees as Pivot MDS does.
 */
import type { Steps } from '../../../support/slices.js';
import type { Random } from '../../d3-forces/define.js';
import type { Adjacency } from '../../../analysis/adjacency.js';

/** Each round moves as many pairs as there are. */
const ROUNDS = 30;
const LAST_STEP = 0.1;

/** The x and y of a connected `part`, in its order, in hops and around the origin. `hops` is left unvisited. */
export function* stressDescent(
  groupingLinks: Adjacency,
  part: number[],
  hops: Int32Array,
  random: Random,
): Steps<Float64Array[]> {
  const count = part.length;
  const distances = new Int32Array(count * count);
  let longest = 1;
  for (let i = 0; i < count; i++) {
    groupingLinks.search([part[i]], hops);
    for (let j = 0; j < count; j++) {
      longest = Math.max(longest, (distances[i * count + j] = hops[part[j]]));
      hops[part[j]] = -1;
    }
    if (i % 32 === 31) yield;
  }
  const [x, y] = [0, 1].map(() => Float64Array.from(part, random));
  for (let round = 0; round < ROUNDS; round++) {
    const step = longest ** 2 * (LAST_STEP / longest ** 2) ** (round / (ROUNDS - 1));
    for (let pairs = (count * count) / 2; pairs > 0; pairs--) {
      const pair = Math.floor(random() * count * count);
      const i = Math.floor(pair / count);
      const j = pair - i * count;
      const dx = x[i] - x[j];
      const dy = y[i] - y[j];
      const length = Math.sqrt(dx * dx + dy * dy);
      if (length === 0) continue;
      const move = (Math.min(1, step / distances[pair] ** 2) * (length - distances[pair])) / length / 2;
      x[i] -= dx * move;
      y[i] -= dy * move;
      x[j] += dx * move;
      y[j] += dy * move;
    }
    if (count > 30) yield;
  }
  return [x, y].map((axis) => {
    const mean = axis.reduce((sum, value) => sum + value) / count;
    return axis.map((value) => value - mean);
  });
}

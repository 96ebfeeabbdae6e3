/**
 * Series for the field of charges in the plane. With points as complex numbers, the field at z is the conjugate
 * of the sum of q / (p − z) over the charges q at p. A cell's charges are summed up in its moments, the sums of
 * q·(p − centre)^k, and the field of all that is far from a cell in a polynomial in (z − centre). Both have four
 * complex terms, stored as real and imaginary parts in turn.
 */
export const SERIES = 8;

/** Adds a charge at an offset from the cell's centre to the moments at `at`. */
export function addCharge(moments: Float64Array, at: number, charge: number, x: number, y: number): void {
  let re = charge;
  let im = 0;
  for (let k = at; k < at + SERIES; k += 2) {
    moments[k] += re;
    moments[k + 1] += im;
    const next = re * x - im * y;
    im = re * y + im * x;
    re = next;
  }
}

const shifted = new Float64Array(SERIES);

/**
 * Adds the series at `from` to the one at `to`, moved to its centre. `x`, `y` lead from the parent's centre to
 * the child's. Moments move up the tree and polynomials down, each by repeated synthetic division.
 */
export function addShifted(
  series: Float64Array,
  from: number,
  to: number,
  x: number,
  y: number,
  up: boolean,
): void {
  for (let k = 0; k < SERIES; k++) shifted[k] = series[from + k];
  for (let pass = 0; pass < SERIES - 2; pass += 2) {
    for (let k = SERIES - 4; k >= pass; k -= 2) {
      const source = up ? k : k + 2;
      const target = up ? k + 2 : k;
      shifted[target] += shifted[source] * x - shifted[source + 1] * y;
      shifted[target + 1] += shifted[source] * y + shifted[source + 1] * x;
    }
  }
  for (let k = 0; k < SERIES; k++) series[to + k] += shifted[k];
}

/** Adds the field of the moments at `from` to the polynomial at `to`. `x`, `y` is 1 / (from's centre − to's). */
export function addFarField(
  moments: Float64Array,
  from: number,
  local: Float64Array,
  to: number,
  x: number,
  y: number,
): void {
  const x2 = x * x - y * y;
  const y2 = 2 * x * y;
  const x3 = x2 * x - y2 * y;
  const y3 = x2 * y + y2 * x;
  const charge = moments[from];
  // Each moment times (−1 / distance)^k. The terms then differ only in their binomial weights.
  const re1 = moments[from + 3] * y - moments[from + 2] * x;
  const im1 = -moments[from + 2] * y - moments[from + 3] * x;
  const re2 = moments[from + 4] * x2 - moments[from + 5] * y2;
  const im2 = moments[from + 4] * y2 + moments[from + 5] * x2;
  const re3 = moments[from + 7] * y3 - moments[from + 6] * x3;
  const im3 = -moments[from + 6] * y3 - moments[from + 7] * x3;
  let re = charge + re1 + re2 + re3;
  let im = im1 + im2 + im3;
  local[to] += re * x - im * y;
  local[to + 1] += re * y + im * x;
  re = charge + 2 * re1 + 3 * re2 + 4 * re3;
  im = 2 * im1 + 3 * im2 + 4 * im3;
  local[to + 2] += re * x2 - im * y2;
  local[to + 3] += re * y2 + im * x2;
  re = charge + 3 * re1 + 6 * re2 + 10 * re3;
  im = 3 * im1 + 6 * im2 + 10 * im3;
  local[to + 4] += re * x3 - im * y3;
  local[to + 5] += re * y3 + im * x3;
  re = charge + 4 * re1 + 10 * re2 + 20 * re3;
  im = 4 * im1 + 10 * im2 + 20 * im3;
  const x4 = x2 * x2 - y2 * y2;
  const y4 = 2 * x2 * y2;
  local[to + 6] += re * x4 - im * y4;
  local[to + 7] += re * y4 + im * x4;
}

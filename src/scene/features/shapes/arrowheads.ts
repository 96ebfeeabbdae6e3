/** The kinds of arrowhead. */
import type { Point } from '../../../geometry/box.js';
import { ARROW_SETBACK } from '../../../geometry/route.js';
import { between, distance, heading, leftOf, pair, step } from '../../../geometry/vector.js';
import type { ArrowheadKind } from '../../../model/data.js';
import type { Arrowhead } from '../../styles.js';

/** Pairs of numbers: how far back from the tip, and how far aside, in lengths of the plain arrow. */
type Line = number[];

const bar = (at: number): Line => [at, -0.6, at, 0.6];
const stem = (from: number, to: number): Line => [from, 0, to, 0];
const ring = (at: number): Line =>
  Array.from({ length: 21 }, (_, i) => (i * Math.PI) / 10).flatMap((angle) => [
    at + 0.45 * Math.cos(angle),
    0.45 * Math.sin(angle),
  ]);
const DIAMOND = [0, 0, 0.85, 0.5, 1.7, 0, 0.85, -0.5, 0, 0];
const CROW = [0, -0.65, 1.2, 0, 0, 0.65];

/** The link's own line stops at the far end of the lines, so a head that it should run through has a stem. */
function head(hollow: boolean, ...lines: Line[]): Arrowhead {
  const reach = Math.max(...lines.flatMap((line) => line.filter((_, i) => i % 2 === 0)));
  const length = hollow ? reach / ARROW_SETBACK : reach;
  return {
    length,
    hollow,
    trace([tip, left, right]: Point[]): string {
      const base = between(left, right, 0.5);
      const [back, unit] = [heading(tip, base), distance(tip, base) / length];
      const point = (along: number, aside: number): string =>
        pair(step(step(tip, back, along * unit), leftOf(back), aside * unit));
      return lines
        .map((line) =>
          line.map((along, i) => (i % 2 ? '' : (i ? 'L' : 'M') + point(along, line[i + 1]))).join(''),
        )
        .join('');
    },
  };
}

export const ARROWHEADS: Record<ArrowheadKind, Arrowhead> = {
  arrow: head(false, [0, 0, 1, 0.38, 1, -0.38]),
  open: head(true, [1, -0.5, 0, 0, 1, 0.5], stem(0, 1)),
  hollow: head(true, [1.3, 0, 1.3, -0.65, 0, 0, 1.3, 0.65, 1.3, 0]),
  diamond: head(false, DIAMOND),
  'hollow-diamond': head(true, DIAMOND),
  dot: head(false, ring(0.45)),
  'hollow-dot': head(true, ring(0.45)),
  bar: head(true, bar(0.6), stem(0, 0.6)),
  cross: head(true, [0.2, -0.45, 1.1, 0.45], [0.2, 0.45, 1.1, -0.45], stem(0.65, 1.1)),
  crow: head(true, CROW, stem(0, 1.2)),
  'bar-bar': head(true, bar(0.7), bar(1.2), stem(0, 1.2)),
  'bar-dot': head(true, bar(0.7), stem(0, 1.2), ring(1.65)),
  'crow-bar': head(true, CROW, bar(1.35), stem(0, 1.35)),
  'crow-dot': head(true, CROW, stem(0, 1.2), ring(1.65)),
};

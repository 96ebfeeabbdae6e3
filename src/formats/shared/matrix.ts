/** Adjacency matrices, whatever they are written in. A blank cell is NaN. */
import type { Fields } from '../../model/data.js';
import { checkLimit } from '../../support/limits.js';
import { warning, type Problem } from '../../support/problems.js';

type Weights = readonly ArrayLike<number>[];

/** A table of links seldom has more columns than this. */
export const MAX_DOUBTFUL = 5;

function everyCell(
  weights: Weights,
  test: (weight: number, row: number, column: number) => boolean,
): boolean {
  return weights.every((cells, row) => weights.every((_, column) => test(cells[column], row, column)));
}

function isSymmetric(weights: Weights): boolean {
  return everyCell(weights, (weight, row, column) => (weight || 0) === (weights[column][row] || 0));
}

/** One half of a symmetric matrix: full on one side of the diagonal, and blank on the other. */
function isHalf(weights: Weights): boolean {
  return [1, -1].some((side) =>
    everyCell(
      weights,
      (weight, row, column) => row === column || Number.isNaN(weight) === side * (row - column) > 0,
    ),
  );
}

/** A link for each weight that is not 0, from its row to its column. Without `columns`, those are the rows again. */
export function matrixLinks(
  weights: Weights,
  rows: readonly string[],
  columns?: readonly string[],
  isStatedDirected = false,
): Fields[] {
  const isMirrored = !columns && !isStatedDirected && isSymmetric(weights);
  const isDirected =
    isStatedDirected || (!columns && !isMirrored && !(weights.length > 2 && isHalf(weights)));
  const targets = columns ?? rows;
  const links: Fields[] = [];
  weights.forEach((cells, row) => {
    for (let column = isMirrored ? row : 0; column < targets.length; column++) {
      const weight = cells[column];
      if (!weight) continue;
      const link = {
        source: rows[row],
        target: targets[column],
        weight,
        ...(isDirected && { directed: true }),
      };
      checkLimit('links', links.push(link));
    }
  });
  return links;
}

/** Whether a square of numbers has what a table of links seldom has: an empty diagonal, symmetry, or only 0 and 1. */
export function looksLikeMatrix(weights: Weights): boolean {
  if (weights.length > MAX_DOUBTFUL) return true;
  // Two rows of two numbers are two links, unless they mirror each other.
  if (weights.length < 3)
    return weights.length === 2 && !weights[0][0] && !weights[1][1] && isSymmetric(weights);
  return (
    everyCell(weights, (weight, row, column) => row !== column || !weight) ||
    isSymmetric(weights) ||
    everyCell(weights, (weight) => !weight || weight === 1) ||
    !everyCell(weights, (weight, _, column) => column > 1 || (Number.isInteger(weight) && weight >= 0))
  );
}

/** `forLinks` tells how to have the numbers read as links. */
export function matrixDoubt(size: number, isMatrix: boolean, forLinks: string): Problem {
  const message = `The ${size} by ${size} numbers could be an adjacency matrix or a list of links, and were read as ${isMatrix ? 'a matrix' : 'links'}. To choose, set format to "matrix", or for links ${forLinks}.`;
  return warning('ambiguous-matrix', message);
}

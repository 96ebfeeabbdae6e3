/** Tells a leak from noise. A leak goes on at its rate, whereas a cache that fills or a table that doubles stops. */

/** In bytes: less than one graph of a dozen nodes takes. */
export const SLACK = 60_000;
/** Odd, so that the median is one of the steps. Two of five may be noise. */
const STEPS = 5;

/**
 * How much the heap grows over `count` rounds of work. If the first two samples differ by `SLACK` or more, the work
 * is done again in steps, and the result is the growth at the rate of the median step.
 * @param {{heap: number}} early
 * @param {{heap: number}} late Taken `count` rounds after `early`.
 * @param {number} count
 * @param {(count: number) => Promise<{heap: number}>} work Does more rounds, and takes a sample.
 * @returns {Promise<{bytes: number, heaps: number[]}>}
 */
export async function heapGrowth(early, late, count, work) {
  const heaps = [early.heap, late.heap];
  if (late.heap - early.heap < SLACK) return { bytes: late.heap - early.heap, heaps };
  const steps = [];
  while (steps.length < STEPS) {
    const { heap } = await work(count / STEPS);
    steps.push(heap - heaps.at(-1));
    heaps.push(heap);
  }
  return { bytes: steps.sort((a, b) => a - b)[STEPS >> 1] * STEPS, heaps };
}

import { GraphError } from './problems.js';

export const LIMITS = {
  bytes: 200_000_000,
  nodes: 500_000,
  links: 2_000_000,
  depth: 100,
  templateSteps: 1_000_000,
  templateOutput: 1_000_000,
} as const;

const WORDS = {
  bytes: 'The file is larger than the limit of 200 MB.',
  nodes: 'The graph has more than the limit of 500,000 nodes.',
  links: 'The graph has more than the limit of 2,000,000 links.',
  depth: 'The data is nested deeper than the limit of 100 levels.',
} as const;

/** Refuses an amount that is past its limit, by name. */
export function checkLimit(limit: keyof typeof WORDS, amount: number): void {
  if (amount > LIMITS[limit]) throw new GraphError(`limit-${limit}`, WORDS[limit]);
}

/** Finds ids that differ only in letter case, or in whether a letter and its accent are one character. */
import type { Graph } from '../model/graph.js';
import { normalizeText } from '../support/normalize-text.js';
import { quote, warning, type Report } from '../support/problems.js';

const MAX_LISTED = 5;

export function reportSpellings({ nodes, stored }: Graph, report: Report): void {
  const seen = new Set<string>();
  const byLowerCase = new Map<string, string>();
  const alike: [first: string, other: string][] = [];
  for (const { id } of nodes) {
    const composed = normalizeText(id);
    const first = byLowerCase.get(composed.toLowerCase());
    if (seen.has(composed)) {
      const message = `${quote(composed)} is spelt in two ways, with composed and with decomposed characters, so there are two nodes. To merge them, normalise the text to Unicode NFC.`;
      report(warning('two-spellings', message, `node ${quote(id)}`));
    } else if (first === undefined) byLowerCase.set(composed.toLowerCase(), id);
    else alike.push([first, id]);
    seen.add(composed);
  }
  // A stored graph's ids are not typed by hand.
  if (alike.length === 0 || stored) return;
  const pairs = alike.slice(0, MAX_LISTED).map((pair) => pair.map(quote).join(' and '));
  const rest = alike.length > MAX_LISTED ? `, and ${alike.length - MAX_LISTED} more pairs` : '';
  const message = `Some ids differ only in letter case, so they are separate nodes: ${pairs.join(', ')}${rest}. To merge them, spell them alike.`;
  report(warning('two-spellings', message, `node ${quote(alike[0][1])}`));
}

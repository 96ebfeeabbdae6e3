/** Finds ids that look the same, and differ only in whether a letter and its accent are one character. */
import type { Graph } from '../model/graph.js';
import { normalizeText } from '../support/normalize-text.js';
import { quote, warning, type Report } from '../support/problems.js';

export function reportSpellings({ nodes }: Graph, report: Report): void {
  const seen = new Set<string>();
  for (const { id } of nodes) {
    const composed = normalizeText(id);
    if (seen.has(composed)) {
      const message = `${quote(composed)} is spelt in two ways, with composed and with decomposed characters, so there are two nodes. To merge them, normalise the text to Unicode NFC.`;
      report(warning('two-spellings', message, `node ${quote(id)}`));
    }
    seen.add(composed);
  }
}

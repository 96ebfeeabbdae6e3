/** The LGL format, which igraph writes: `# node`, and below it a line for each neighbour, with a weight or without. */
import type { Steps } from '../../support/slices.js';
import { syntaxError } from '../locate.js';
import { Draft } from '../shared/draft.js';
import { guessValue } from '../shared/text.js';
import type { Parsed, ReadContext } from '../types.js';
import { eachLine } from './each-line.js';

export function* read(text: string, { report }: ReadContext): Steps<Parsed> {
  const draft = new Draft(text, report);
  const known = new Set<string>();
  let source: string | undefined;
  yield* eachLine(text, (line, offset) => {
    const [id, weight] = line.replace(/^#\s*/, '').split(/\s+/);
    if (!known.has(id) && known.add(id)) draft.add('nodes', { id }, offset);
    if (line[0] === '#') source = id;
    else if (source === undefined)
      throw syntaxError(text, offset, 'LGL syntax error: expected "#" and a node.');
    else draft.add('links', { source, target: id, ...(weight && { weight: guessValue(weight) }) }, offset);
  });
  return draft.finish();
}

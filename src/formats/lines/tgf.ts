/** The Trivial Graph Format: a line for each node, a `#`, and a line for each link. */
import type { Steps } from '../../support/slices.js';
import { Draft } from '../shared/draft.js';
import type { Parsed, ReadContext } from '../types.js';
import { eachLine } from './each-line.js';

export function* read(text: string, { report }: ReadContext): Steps<Parsed> {
  const draft = new Draft(text, report);
  let areLinks = false;
  yield* eachLine(text, (line, offset) => {
    if (line === '#') areLinks = true;
    else if (areLinks) {
      const [, source, target, label] = /^(\S+)(?:\s+(\S+))?\s*(.+)?/.exec(line)!;
      draft.add('links', { source, target, directed: true, ...(label && { label }) }, offset);
    } else {
      const [, id, label] = /^(\S+)\s*(.+)?/.exec(line)!;
      draft.add('nodes', { id, ...(label && { label }) }, offset);
    }
  });
  draft.addUndeclared();
  return draft.finish();
}

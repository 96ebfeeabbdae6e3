/** Links as people type them: `a -> b -> c` or `a -> b, c: label`. */
import type { Fields } from '../../model/data.js';
import { checkLimit } from '../../support/limits.js';
import { GraphError, quote } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import { locator } from '../locate.js';
import { Draft } from '../shared/draft.js';
import { guessValue } from '../shared/text.js';
import type { Parsed, ReadContext } from '../types.js';
import { ARROW, COMMENT, withArrows } from './detect.js';
import { eachLine } from './each-line.js';
import { isCode, isProse } from './names.js';
import { readNeighbors } from './neighbors.js';

/** A quoted name, an arrow, a comma, or what may follow the last name: `: label` or `[label]`. */
const SIGN = new RegExp(`"[^"]*"|${ARROW.source}|,|:\\s|(?<=\\s)\\[(?=[^[\\]]*\\]$)`, 'g');

interface Chain {
  /** The names between the arrows. */
  groups: string[][];
  arrows: string[];
  note?: string;
  /** Whether a name without quotes looks like something else. */
  isOdd?: boolean;
}

function chainOf(line: string): Chain {
  const chain: Chain = { groups: [[]], arrows: [] };
  let start = 0;
  const takeName = (end?: number): void => {
    const written = line.slice(start, end).trim();
    const name = written.replace(/^"(.*)"$/, '$1');
    chain.isOdd ||= name === written && (isCode(name) || (isProse(name) && !ARROW.test(line)));
    if (name) chain.groups.at(-1)!.push(name);
  };
  for (const { 0: sign, 1: arrow, index } of line.matchAll(SIGN)) {
    const isNote = /^[:[]/.test(sign);
    if (sign[0] === '"' || (isNote && chain.arrows.length === 0)) continue;
    takeName(index);
    start = index + sign.length;
    if (isNote) return { ...chain, note: line.slice(start, sign === '[' ? -1 : undefined).trim() };
    if (arrow && chain.arrows.push(arrow)) chain.groups.push([]);
  }
  takeName();
  return chain;
}

function fieldsOf(note: string | undefined): Fields {
  const value = note && guessValue(note.replace(/^(label|weight)\s*=\s*/, '').replace(/^"(.*)"$/, '$1'));
  return value === undefined ? {} : { [typeof value === 'number' ? 'weight' : 'label']: value };
}

const LAST_NUMBER = /[\s,]\s?\(?(-?[\d.]+)\)?$/;

/** Whether each link ends in a weight, as `a -> b 5` does and `Step 1 -> Step 2` does not. */
function hasWeights(text: string): boolean {
  const links = text
    .split('\n')
    .map((line) =>
      line
        .trim()
        .split(ARROW)
        .map((part) => part.trim()),
    )
    .filter((parts) => parts.length > 1);
  return links.every(
    (parts) =>
      LAST_NUMBER.test(parts.at(-1)!) && !/[:[]/.test(parts.at(-1)!) && !/(^|\s)[\d.]+$/.test(parts[0]),
  );
}

export function* read(source: string, { options, report }: ReadContext): Steps<Parsed> {
  const text = withArrows(source);
  const lists = yield* readNeighbors(text, !!options.format);
  if (lists) return { format: 'adjlist', data: lists };
  const draft = new Draft(text, report);
  const known = new Set<string>();
  const isWeighted = hasWeights(text);
  yield* eachLine(text, (line, offset) => {
    if (COMMENT.test(line)) return;
    const item = line.replace(/^([-*]|\d+\.) (?![-<=>])|;$/g, '');
    const { groups, arrows, note, isOdd } = chainOf(
      isWeighted && ARROW.test(item) ? item.replace(LAST_NUMBER, ': $1') : item,
    );
    if (isOdd && !options.format) {
      const message = `The line ${quote(line)} is neither a link, a node nor a list of neighbours. If it is one, put its names in double quotes, or set format to "arrows".`;
      throw new GraphError('not-a-graph', message, { line: locator(text)(offset).line });
    }
    if (groups.some((names) => names.length === 0))
      draft.warn('invalid-link', `In ${quote(line)}, an arrow lacks a name at one end.`, offset);
    for (const id of groups.flat()) if (!known.has(id) && known.add(id)) draft.add('nodes', { id }, offset);
    arrows.forEach((arrow, at) => {
      const [isBack, isForth] = [/^[<←↔]/.test(arrow), /[>→↔]$/.test(arrow)];
      const [sources, targets] =
        isBack && !isForth ? [groups[at + 1], groups[at]] : [groups[at], groups[at + 1]];
      const directed = isBack && isForth ? 'both' : isBack || isForth;
      checkLimit('links', sources.length * targets.length);
      for (const source of sources)
        for (const target of targets)
          draft.add('links', { source, target, directed, ...fieldsOf(note) }, offset);
    });
  });
  return draft.finish();
}

import { isBreak, type Steps } from '../../support/slices.js';

/** Visits each line that is not empty, trimmed, with its offset in the text. */
export function* eachLine(text: string, visit: (line: string, offset: number) => void): Steps {
  let count = 0;
  for (const { 0: line, index } of text.matchAll(/[^\n]+/g)) {
    if (isBreak(count++)) yield;
    if (line.trim()) visit(line.trim(), index);
  }
}

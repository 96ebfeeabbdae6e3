/** Lines and columns in a text. */
import { GraphError, type SourceLocation } from '../support/problems.js';

/** Gives the line and column of any offset. Lines are counted only once a place is asked for. */
export function locator(text: string): (offset: number) => Required<Pick<SourceLocation, 'line' | 'column'>> {
  let line = 1;
  let start = 0;
  let end: number | undefined;
  // It walks from the line of the last answer, since problems come roughly in the order of the file.
  return (offset) => {
    end ??= text.indexOf('\n');
    for (; offset < start; line--) {
      end = start - 1;
      start = end && text.lastIndexOf('\n', end - 1) + 1;
    }
    for (; end >= 0 && end < offset; line++) {
      start = end + 1;
      end = text.indexOf('\n', start);
    }
    return { line, column: offset - start + 1 };
  };
}

export function syntaxError(text: string, offset: number, message: string): GraphError {
  return new GraphError('syntax', message, locator(text)(offset));
}

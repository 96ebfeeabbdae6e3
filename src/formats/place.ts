/** Lines and columns, and how a problem names its place. */
import { GraphError, type Place, type Problem } from '../model/problems.js';

/** Gives the line and column of any offset. Lines are counted only once a place is asked for. */
export function locator(text: string): (offset: number) => Required<Pick<Place, 'line' | 'column'>> {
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

/** The last part of a path or URL. Empty for a URL that names no file. */
export function baseName(name = ''): string {
  if (/^(data|blob):/i.test(name)) return '';
  const path = /^\w+:\/\/|\?/.test(name) ? name.split(/[?#]/)[0] : name;
  return path.split(/[\\/]/).findLast(Boolean) ?? '';
}

/** In lower case, and without a `.gz` after it. */
export function extensionOf(name: string | undefined): string {
  return /\.(\w+)$/.exec(baseName(name).toLowerCase().replace(/\.gz$/, ''))?.[1] ?? '';
}

function join(...parts: (string | number | undefined)[]): string {
  return parts.filter(Boolean).join(', ');
}

function lineWords({ line, column }: Place): string {
  return join(line && `line ${line}`, column && `column ${column}`);
}

/** What `placed` puts before a message: `a.json, line 3, column 7: `. */
export function leadOf(place: Place): string {
  const words = join(baseName(place.file), lineWords(place));
  return words && `${words}: `;
}

/** The problem with its file and line spelt out in its message and its `where`. */
export function placed(problem: Problem, name: string | undefined): Problem {
  const result = { ...problem };
  if (baseName(name)) result.file ??= name;
  result.message = leadOf(result) + problem.message;
  if (problem.line) result.where = join(problem.where, lineWords(problem));
  return result;
}

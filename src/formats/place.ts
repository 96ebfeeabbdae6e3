/** How a problem names its place. */
import type { SourceLocation, Problem } from '../support/problems.js';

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

function lineWords({ line, column }: SourceLocation): string {
  return join(line && `line ${line}`, column && `column ${column}`);
}

/** What `placed` puts before a message: `a.json, line 3, column 7: `. */
export function leadOf(place: SourceLocation): string {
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

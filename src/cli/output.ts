/** Text for a terminal: problems, paths and counts. */
import { leadOf } from '../formats/place.js';
import type { Problem } from '../support/problems.js';
import { STDIN } from './files.js';

const COLORS = { error: 31, warning: 33, ok: 32 };

/** Control characters from a file could break a line in two, or command the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) =>
    character === '\n' ? '\\n' : `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/** JSON escapes only the first 32 control characters, and a terminal obeys the others too. */
export function printableJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, null, indent).replace(
    /[\x7f-\x9f]/g,
    (character) => `\\u00${character.charCodeAt(0).toString(16)}`,
  );
}

export function paint(text: string, kind: keyof typeof COLORS, stream: NodeJS.WriteStream): string {
  const hasColor = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return hasColor ? `\x1b[${COLORS[kind]}m${text}\x1b[0m` : text;
}

export function shownPath(path: string): string {
  return path === STDIN ? '<stdin>' : printable(path);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function hasError(problems: readonly Problem[]): boolean {
  return problems.some(({ severity }) => severity === 'error');
}

/** Writes `file:line: severity: message`, a form that editors can jump from. */
export function printProblems(problems: readonly Problem[], path: string, stream: NodeJS.WriteStream): void {
  for (const problem of problems) {
    const { file = path, line, column, severity, message } = problem;
    const lead = leadOf(problem);
    const cause = printable(message.startsWith(lead) ? message.slice(lead.length) : message);
    const place = shownPath(file) + (line ? `:${line}` : '');
    stream.write(
      `${place}: ${paint(severity, severity, stream)}: ${cause}${column ? ` (column ${column})` : ''}\n`,
    );
  }
}

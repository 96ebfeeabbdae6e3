/** A place in a Mermaid text. What a word means depends on where it stands, so the parsers ask for each by pattern. */
import { quote, type GraphError } from '../../support/problems.js';
import { isBreak } from '../../support/slices.js';
import { syntaxError } from '../locate.js';

const SPACE = /[^\S\n]*/y;
const BLANK = /\s*/y;
const LINE = /[^\n]*/y;
const NEXT = /[\p{L}\p{N}_]{1,30}|[-=.<>~]{1,30}|[^]/uy;
const NAMES = new Map([
  ['\n', 'the end of the line'],
  ['"', 'a quote'],
]);

export class Scanner {
  private steps = 0;

  constructor(
    readonly text: string,
    public at: number,
  ) {}

  get isAtEnd(): boolean {
    return this.at >= this.text.length;
  }

  /** Counts a step of work, and says whether it is time to yield. */
  isBreak(): boolean {
    return isBreak(this.steps++);
  }

  /** Moves past a sticky pattern, if it matches right here. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text) ?? undefined;
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  /** Moves past spaces on this line, and gives the offset of what follows. */
  skipSpace(): number {
    this.match(SPACE);
    return this.at;
  }

  /** Moves past spaces and line ends, and gives the offset of what follows. */
  skipBlank(): number {
    this.match(BLANK);
    return this.at;
  }

  /** Moves past spaces, and then past a sticky pattern if it matches. Gives its first group, or else all of it. */
  take(pattern: RegExp): string | undefined {
    this.skipSpace();
    const found = this.match(pattern);
    return found && (found[1] ?? found[0]);
  }

  need(pattern: RegExp, what: string): string {
    const found = this.take(pattern);
    if (found === undefined) throw this.unexpected(what);
    return found;
  }

  restOfLine(): string {
    return this.take(LINE)!.trimEnd();
  }

  /** The text up to `close`, which is passed. `start` is the offset of what it closes. */
  until(close: string, start: number): string {
    const end = this.text.indexOf(close, this.at);
    if (end < 0) throw this.unclosed(this.text.slice(start, this.at), close, start);
    const inside = this.text.slice(this.at, end);
    this.at = end + close.length;
    return inside;
  }

  /** The text in double quotes, if such comes next. Mermaid has no escapes in it. */
  quoted(): string | undefined {
    return this.take(/"/y) && this.until('"', this.at - 1);
  }

  error(message: string, offset = this.at): GraphError {
    return syntaxError(this.text, offset, `Mermaid syntax error: ${message}`);
  }

  unclosed(open: string, close: string, offset: number): GraphError {
    const [first, last] = [open.trim(), close].map((mark) => (mark === '"' ? 'quote' : quote(mark)));
    return this.error(`this ${first} has no closing ${last}.`, offset);
  }

  unexpected(what: string, advice = ''): GraphError {
    const offset = this.skipSpace();
    const next = this.match(NEXT)?.[0];
    const found = next ? (NAMES.get(next) ?? quote(next)) : 'the end of the diagram';
    return this.error(`expected ${what}, but found ${found}.${advice && ` ${advice}`}`, offset);
  }
}

/** The tokens of the DOT language. */
import { quote, type GraphError } from '../../support/problems.js';
import { syntaxError } from '../locate.js';

/** An identifier. In HTML, the same characters mean something else. */
export interface Value {
  text: string;
  isHtml?: boolean;
}

const BLANK = /\s+|(?:\/\/|#)[^\n]*|\/\*[^]*?\*\//y;
const WORD = /[A-Za-z_\x80-\uffff][\w\x80-\uffff]*|-?(?:\d+\.?\d*|\.\d+)/y;
const SIGN = /-[->]|[{}[\];,=:+]/y;
const KEYWORD = /^(strict|graph|digraph|subgraph|node|edge)$/i;

export class Tokens {
  /** The current token: `id`, `end`, a keyword in lower case, or a sign. */
  kind = '';
  start = 0;
  private value: Value = { text: '' };
  private offset = 0;

  constructor(
    private readonly text: string,
    private readonly warn: (message: string, offset: number) => void,
  ) {
    this.next();
  }

  is(...kinds: string[]): boolean {
    return kinds.includes(this.kind);
  }

  take(kind: string): boolean {
    if (this.kind !== kind) return false;
    this.next();
    return true;
  }

  expect(kind: string): void {
    if (!this.take(kind)) throw this.unexpected(`"${kind}"`);
  }

  /** An identifier, with any that `+` joins to it. */
  id(what: string): Value {
    let joined: Value | undefined;
    do {
      const { value } = this;
      if (!this.take('id')) throw this.unexpected(what);
      joined = joined ? { text: joined.text + value.text } : value;
    } while (this.take('+'));
    return joined;
  }

  unexpected(expected: string): GraphError {
    const found = this.is('end') ? 'the end of the file' : quote(this.is('id') ? this.value.text : this.kind);
    return this.fail(`expected ${expected}, but found ${found}`);
  }

  fail(cause: string): GraphError {
    return syntaxError(this.text, this.start, `DOT syntax error: ${cause}.`);
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    const matches = pattern.test(this.text);
    if (matches) this.offset = pattern.lastIndex;
    return matches;
  }

  private next(): void {
    while (this.skip(BLANK));
    this.start = this.offset;
    const first = this.text[this.start];
    this.kind = 'id';
    if (first === undefined) this.kind = 'end';
    else if (first === '"') this.value = { text: this.quoted() };
    else if (first === '<') this.value = { text: this.html(), isHtml: true };
    else if (this.skip(SIGN)) this.kind = this.text.slice(this.start, this.offset);
    else if (this.skip(WORD)) this.word(this.text.slice(this.start, this.offset));
    else if (this.text.startsWith('/*', this.start)) throw this.fail('this comment is not closed');
    else throw this.fail(`${quote(first)} is allowed only inside double quotes`);
  }

  private word(text: string): void {
    this.value = { text };
    if (KEYWORD.test(text)) this.kind = text.toLowerCase();
    if (/^[-.\d]/.test(text) && /[\w.]/.test(this.text[this.offset] ?? '')) {
      const message = `The number ${text} runs into a name, so DOT reads two names. Put the whole name in double quotes.`;
      this.warn(message, this.start);
    }
  }

  /** Only `\"` and a backslash before a line's end are escapes here. Labels have more of their own. */
  private quoted(): string {
    const { text, start } = this;
    let end = start + 1;
    for (; text[end] !== '"'; end += text[end] === '\\' ? 2 : 1) {
      if (end >= text.length) throw this.fail('this string is not closed');
    }
    this.offset = end + 1;
    return text
      .slice(start + 1, end)
      .replace(/\\[^]/g, (pair) => (pair[1] === '"' ? '"' : pair[1] === '\n' ? '' : pair));
  }

  private html(): string {
    let depth = 0;
    do {
      const character = this.text[this.offset++];
      if (character === undefined) throw this.fail('this "<" is not closed');
      depth += Number(character === '<') - Number(character === '>');
    } while (depth > 0);
    return this.text.slice(this.start + 1, this.offset - 1);
  }
}

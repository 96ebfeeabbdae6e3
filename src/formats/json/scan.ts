/** What `JSON.parse` does not tell on every engine: where an error is, and where a value stands. */
import { checkLimit } from '../../support/limits.js';
import { quote, warning, type SourceLocation, type Report } from '../../support/problems.js';
import { locator, syntaxError } from '../locate.js';
import type { JsonPath } from '../types.js';

const SPACE = /[ \t\n]*/y;
const WORD = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|NaN|-?Infinity)(?![\w.])/y;
// eslint-disable-next-line no-control-regex
const PLAIN_CHARACTERS = /[^"\\\0-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

const HINTS: [found: RegExp, hint: string][] = [
  [/^(\/[/*]|#)/, ' JSON has no comments.'],
  [/^['‘’“”]/, ' JSON needs straight double quotes.'],
  [/^(True|False|None)\b/, ' JSON writes true, false and null.'],
];

/** Hears of each value as it starts. `word` is the text of a number or a literal. */
type Visit = (path: JsonPath, offset: number, word?: string) => void;

class Scanner {
  private offset = 0;
  private readonly path: (string | number)[] = [];

  constructor(
    private readonly text: string,
    private readonly visit: Visit,
  ) {}

  run(): void {
    this.value();
    if (this.peek()) this.fail('the end of the JSON');
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    const matches = pattern.test(this.text);
    if (matches) this.offset = pattern.lastIndex;
    return matches;
  }

  private peek(): string | undefined {
    this.skip(SPACE);
    return this.text[this.offset];
  }

  private take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.offset++;
    return true;
  }

  private value(): void {
    const first = this.peek();
    const start = this.offset;
    if (this.skip(WORD)) return this.visit(this.path, start, this.text.slice(start, this.offset));
    this.visit(this.path, start);
    if (first === '"') this.string();
    else if (first === '[' || first === '{') this.members(first === '[' ? ']' : '}');
    else this.fail('a value');
  }

  private members(close: string): void {
    this.offset++;
    if (this.take(close)) return;
    let index = 0;
    do {
      if (this.peek() === close) this.fail('another entry after the comma');
      this.path.push(close === ']' ? index++ : this.key());
      // The graph, its list and the item stand above the fields, whose depth is what the limit counts.
      checkLimit('depth', this.path.length - 3);
      this.value();
      this.path.pop();
    } while (this.take(','));
    if (!this.take(close)) this.fail(`"," or "${close}"`);
  }

  private key(): string {
    if (this.peek() !== '"') this.fail('a name in double quotes');
    const start = this.offset;
    this.string();
    const key = JSON.parse(this.text.slice(start, this.offset)) as string;
    if (!this.take(':')) this.fail('":"');
    return key;
  }

  private string(): void {
    this.offset++;
    do this.skip(PLAIN_CHARACTERS);
    while (this.skip(ESCAPE));
    const last = this.text[this.offset];
    if (last === '\\') this.fail('an escape such as \\n or \\\\');
    if (last !== '"') this.fail('the quote that closes the string');
    this.offset++;
  }

  private fail(expected: string): never {
    const rest = this.text.slice(this.offset, this.offset + 20);
    const word = /^[\p{L}\d.+-]+|^\\?[^]/u.exec(rest)?.[0];
    const shown = word === '\n' ? 'the end of the line' : word === '"' ? 'a quote' : JSON.stringify(word);
    const hint = HINTS.find(([found]) => found.test(rest))?.[1] ?? '';
    const message = `JSON syntax error: expected ${expected}, but found ${shown ?? 'the end of the file'}.`;
    throw syntaxError(this.text, this.offset, message + hint);
  }
}

/** JSON Lines as one list, with each value still on its line. Any other text stays as it is. */
function joinLines(text: string): string {
  const start = text.search(/\S/);
  const end = text.indexOf('\n', start);
  if (end < 0 || !/^\s*[{[]/.test(text.slice(end))) return text;
  try {
    const first = Object(JSON.parse(text.slice(start, end).replace(/\b(NaN|Infinity)\b/g, '0')));
    // Whole graphs, one after another, are not the items of one.
    if (Array.isArray(first.nodes)) return text;
  } catch {
    return text;
  }
  return `[${text.trimEnd().replace(/([}\]])[ \t]*\n/g, '$1,\n')}]`;
}

/**
 * Parses JSON or JSON Lines, or throws with the line and column. Python's `NaN` and `Infinity` become null. An integer that
 * a number cannot hold becomes text, since it is most likely an id and rounding would make it another.
 */
export function parseCarefully(source: string, report: Report): unknown {
  const text = joinLines(source);
  const pieces: string[] = [];
  let copied = 0;
  let reported = false;
  new Scanner(text, (_path, offset, word = '') => {
    const isFinite = !/NaN|Inf/.test(word);
    if (isFinite && (!/^-?\d{16,}$/.test(word) || Number.isSafeInteger(Number(word)))) return;
    pieces.push(text.slice(copied, offset), isFinite ? `"${word}"` : 'null');
    copied = offset + word.length;
    if (isFinite || reported) return;
    reported = true;
    const message = `${quote(word)} is not a JSON number. It is read as null, here and wherever it recurs.`;
    report(warning('invalid-number', message, locator(text)(offset)));
  }).run();
  return JSON.parse(pieces.join('') + text.slice(copied));
}

/** Gives the line of the value at a path. The text is scanned once for each length of path that is asked about. */
export function lineFinder(source: string): (path: JsonPath) => SourceLocation | undefined {
  const text = joinLines(source);
  const byLength = new Map<number, Map<string, number>>();
  const locate = locator(text);
  return (path) => {
    const offsets = byLength.get(path.length) ?? new Map<string, number>();
    if (!byLength.has(path.length)) {
      byLength.set(path.length, offsets);
      new Scanner(text, (at, offset) => {
        if (at.length === path.length) offsets.set(at.join('\0'), offset);
      }).run();
    }
    const offset = offsets.get(path.join('\0'));
    return offset === undefined ? undefined : { line: locate(offset).line };
  };
}

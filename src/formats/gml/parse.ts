/** GML's syntax: keys, each followed by a number, a string, or a list of the same in square brackets. */
import type { Fields } from '../../model/data.js';
import { checkLimit } from '../../support/limits.js';
import { setField } from '../../support/plain.js';
import { quote, type GraphError } from '../../support/problems.js';
import { syntaxError } from '../locate.js';
import { decodeEntities, numberOf } from '../shared/text.js';

const WORD = /[^\s"[\]]+/y;
const KEY = /^[\p{L}_]/u;
/** Keys whose values stay as they are written, even unquoted. */
const TEXT_KEYS = new Set(['id', 'source', 'target', 'label', 'gid']);
/** NetworkX writes a list as a repeated key, and puts this first where it has one entry only. */
const LIST_START = '_networkx_list_start';

export class GmlParser {
  /** Where the last key stands. */
  keyOffset = 0;
  private offset = 0;
  /** Where each open list starts. */
  private readonly open: number[] = [];

  constructor(private readonly text: string) {}

  /** The next key of the current list. At the list's end it steps out, and gives undefined. */
  key(): string | undefined {
    const next = this.peek();
    if (next === undefined && this.open.length > 0) {
      throw this.fail('this "[" is not closed before the end of the file', this.open.at(-1));
    }
    if (next === undefined) return undefined;
    if (next === ']' && this.open.pop() !== undefined) {
      this.offset++;
      return undefined;
    }
    this.keyOffset = this.offset;
    const word = this.word();
    if (KEY.test(word)) return word;
    const found = next === '"' ? 'a string' : quote(word || next);
    throw this.fail(`expected a key, but found ${found}`, this.keyOffset);
  }

  /** Steps into the value, if it is a list. */
  enter(): boolean {
    if (this.peek() !== '[') return false;
    // The graph and the item stand above the fields, whose depth is what the limit counts.
    checkLimit('depth', this.open.push(this.offset++) - 2);
    return true;
  }

  value(key: string): unknown {
    if (this.enter()) return this.fields();
    if (this.text[this.offset] === '"') return this.string();
    const word = this.word();
    if (!word) throw this.fail(`the key ${quote(key)} has no value`, this.keyOffset);
    const number = TEXT_KEYS.has(key) ? undefined : numberOf(word);
    return number === undefined ? word : number;
  }

  /** The rest of the current list. A repeated key gives an array. */
  fields(): Fields {
    const fields: Fields = {};
    for (let key = this.key(); key !== undefined; key = this.key()) {
      const value = this.value(key);
      const earlier = Object.hasOwn(fields, key) ? fields[key] : undefined;
      if (Array.isArray(earlier)) earlier.push(value);
      else if (earlier !== undefined) setField(fields, key, [earlier, value]);
      else setField(fields, key, value === LIST_START ? [] : value);
    }
    return fields;
  }

  private peek(): string | undefined {
    const { text } = this;
    for (; this.offset < text.length; this.offset++) {
      const code = text.charCodeAt(this.offset);
      if (code === 35) this.offset = text.indexOf('\n', this.offset) >>> 0;
      else if (code > 32 && code !== 160) break;
    }
    return text[this.offset];
  }

  private word(): string {
    const start = (WORD.lastIndex = this.offset);
    if (WORD.test(this.text)) this.offset = WORD.lastIndex;
    return this.text.slice(start, this.offset);
  }

  private string(): string {
    const { text, offset: start } = this;
    let end = text.indexOf('"', start + 1);
    // GML has no backslash escapes, and "C:\" is whole. Yet some programs write \", which shows by what follows.
    const hasEscapes = text[end - 1] === '\\' && /[^\s\]]/.test(text[end + 1] ?? '');
    while (hasEscapes && end > 0 && text[end - 1] === '\\') end = text.indexOf('"', end + 1);
    if (end < 0) throw this.fail('this string is not closed', start);
    this.offset = end + 1;
    const value = text.slice(start + 1, end);
    if (value.includes('\n') && /[^\s\]]/.test(text[this.offset] ?? '')) {
      throw this.fail('this string is not closed on its line, and runs into the next string', start);
    }
    return decodeEntities(hasEscapes ? value.replaceAll('\\"', '"') : value);
  }

  private fail(cause: string, offset = this.offset): GraphError {
    return syntaxError(this.text, offset, `GML syntax error: ${cause}.`);
  }
}

/** The state of one run of a template, and the limits on it. */
import { LIMITS } from '../support/limits.js';
import { LimitError, type Position } from './errors.js';
import type { Recorder } from './reads.js';
import type { Environment } from './types.js';
import { isDictionary, isList, isObject, plain } from './values.js';

/** Work on text and lists is counted by their size, so that no single step can take long. */
const CHARACTERS_A_STEP = 32;
const CHARACTERS_AN_ENTRY = 8;
/** A copy of a shorter text takes no more memory than a step may. */
const LONG_TEXT = 64;

export class Evaluation {
  /** Where the run is, for the message if it fails. */
  position: Position = { line: 1, column: 1 };
  /** What the NaNs so far came from. One bad value outweighs any number of missing ones. */
  nanCause?: 'missing' | 'invalid';
  private steps = 0;
  private depth = 0;
  private owned?: WeakSet<object>;
  /** How many joined texts of each length have yet to pay for their copy. */
  private unpaid?: Map<number, number>;

  constructor(
    readonly env: Environment,
    readonly escapes: boolean,
    readonly recorder?: Recorder,
  ) {}

  /** An amount that is negative or NaN counts as nothing. */
  spend(steps: number): void {
    if (steps > 0 && (this.steps += steps) > LIMITS.templateSteps) throw new LimitError('steps');
  }

  /** Refuses to make a text of this length. */
  allow(length: number): void {
    if (length > LIMITS.templateOutput) throw new LimitError('output');
  }

  /**
   * Pays for going through a value, and gives its size in characters. A list that holds another many times over
   * pays each time, since printing it does the same. Objects are entered only when `deep`.
   */
  weigh(value: unknown, deep = false, depth = 0): number {
    const content = plain(value);
    if (typeof content === 'string') {
      this.spend(content.length / CHARACTERS_A_STEP);
      return content.length;
    }
    if (!isObject(content)) return 0;
    const entries = deep && isDictionary(content) ? Object.entries(content).flat() : content;
    if (!isList(entries)) return 0;
    if (depth >= LIMITS.depth) throw new LimitError('depth');
    // Indented JSON grows with the depth.
    let size = entries.length * CHARACTERS_AN_ENTRY * (deep ? depth + 1 : 1);
    this.spend(size / CHARACTERS_A_STEP);
    for (let index = 0; index < entries.length; index++) size += this.weigh(entries[index], deep, depth + 1);
    return size;
  }

  /**
   * Notes a text that may be joined from pieces. An engine joins them at no cost, and copies them into one text
   * when a character is first read. Texts have no identity, so it is known again by its length.
   */
  joined<T>(value: T): T {
    const text = plain(value);
    if (typeof text === 'string' && text.length > LONG_TEXT)
      (this.unpaid ??= new Map()).set(text.length, (this.unpaid.get(text.length) ?? 0) + 1);
    return value;
  }

  /** Pays for reading a part of a value. A joined text pays for its copy, once. */
  touch(value: unknown): void {
    const text = plain(value);
    const count = typeof text === 'string' && this.unpaid?.get(text.length);
    if (!count) return;
    this.unpaid!.set(text.length, count - 1);
    this.spend(text.length / LONG_TEXT);
  }

  /** Runs a macro, a block or a partial, one level down. */
  nested<T>(body: () => T): T {
    const { position } = this;
    if (++this.depth > LIMITS.depth) throw new LimitError('depth');
    this.spend(1);
    const result = body();
    this.depth--;
    this.position = position;
    return this.joined(result);
  }

  /** Marks a list that the run has made. Only those can be changed. */
  own<T>(value: T): T {
    if (Array.isArray(value)) (this.owned ??= new WeakSet()).add(value);
    return value;
  }

  owns(list: object): boolean {
    return this.owned?.has(list) ?? false;
  }

  /** Checks what an operator, a filter or a call has made of its inputs. */
  made(result: unknown, inputs: unknown[]): unknown {
    if (Number.isNaN(result)) {
      const isWord = typeof inputs[0] === 'string' && Number.isNaN(Number(inputs[0]));
      if (!isWord && inputs.includes(undefined)) this.nanCause ??= 'missing';
      else if (!inputs.includes(NaN)) this.nanCause = 'invalid';
    }
    const text = plain(result);
    if (typeof text === 'string' && text.length > LIMITS.templateOutput && !inputs.includes(result)) {
      throw new LimitError('output');
    }
    return this.joined(result);
  }
}

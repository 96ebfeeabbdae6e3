/** Records what a run reads, so that a template runs again only when some of that has changed. */
import { equal } from '../support/plain.js';
import { field } from './fields.js';
import type { Read, Reads, Scope } from './types.js';
import { isObject, isSafe } from './values.js';

/** Objects are followed by identity, so a path stays known through `set`, loops and macro arguments. */
export class Recorder {
  readonly reads: Reads = new Map();
  private readonly origins = new Map<unknown, Read>();

  variable(name: string, value: unknown): void {
    this.record(this.reads, name, value);
  }

  member(holder: unknown, key: string, value: unknown): void {
    const read = this.origins.get(holder);
    if (read && !read.whole) this.record((read.members ??= new Map()), key, value);
  }

  /** Notes that a value goes where any part of it may be read. */
  whole(value: unknown): void {
    const read = isObject(value) && this.origins.get(value);
    if (read) read.whole = true;
  }

  private record(reads: Reads, key: string, value: unknown): void {
    if (reads.has(key)) return;
    // Reads of an object are filed under the first path to it, so a second path depends on all of it.
    const read = { value, whole: !isObject(value) || isSafe(value) || this.origins.has(value) };
    if (!read.whole) this.origins.set(value, read);
    reads.set(key, read);
  }
}

function differs(read: Read, now: unknown): boolean {
  if (isSafe(read.value) && isSafe(now)) return String(read.value) !== String(now);
  if (read.whole) return !equal(read.value, now);
  if (!isObject(now) || Object.getPrototypeOf(now) !== Object.getPrototypeOf(read.value)) return true;
  return read.members !== undefined && readsChanged(read.members, (key) => field(now, key));
}

/** Whether anything that a run read is different in `scope`. No function found there is called. */
export function readsChanged(reads: Reads, scope: Scope): boolean {
  for (const [name, read] of reads) if (differs(read, scope(name))) return true;
  return false;
}

import { needPart } from '../support/load-part.js';

/** Waits for a part without which the file cannot be read. */
export function lazy<T>(what: string, loading: Promise<T>): Promise<T> {
  return needPart(`the ${what}`, loading, 'reader-unavailable');
}

import { Part } from '../support/part.js';

/** A part without which a file cannot be read at all. */
export function readerPart<T>(name: string, importIt: () => Promise<T>): Part<T> {
  return new Part(name, importIt, 'reader-unavailable');
}

export const DECODING = readerPart('decoding', () => import('./decoding.js'));

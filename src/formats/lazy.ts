import { GraphError, messageOf } from '../model/problems.js';

/** Waits for a part that loads on first use. A browser's own error would not say what was wanted. */
export async function lazy<T>(what: string, loading: Promise<T>): Promise<T> {
  try {
    return await loading;
  } catch (thrown) {
    throw new GraphError('reader-unavailable', `The ${what} could not be loaded: ${messageOf(thrown)}`);
  }
}

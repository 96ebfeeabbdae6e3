/** The formats other than JSON. Each loads when a file first needs it. */
import type { Reader } from './types.js';

export const READERS = new Map<string, () => Promise<{ read: Reader }>>([]);

import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Real files from other writers. They lie beside the checkout and are no part of it. */
export const SHARED_DATA = fileURLToPath(new URL('../../../shared/data/', import.meta.url));

/** Options for a `node:test` test that reads them: it is skipped, with the reason, where they are absent. */
export const needsSharedData = { skip: existsSync(SHARED_DATA) ? false : '../shared/data is absent' };

import { trusted } from './trusted-types.js';

/** The function that is the whole classic script. Elsewhere the build leaves it undefined, and workers are files. */
declare const CLASSIC_SCRIPT: ((role: 'layout' | 'reader') => void) | undefined;

function start(url: string, options?: WorkerOptions): Worker {
  return new Worker(trusted('createScriptURL', url), options);
}

function startFromText(source: string, options?: WorkerOptions): Worker {
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  try {
    return start(url, options);
  } finally {
    URL.revokeObjectURL(url);
  }
}

function startFile(url: URL): Worker {
  if (url.origin === location.origin) return start(url.href, { type: 'module' });
  // A worker's own script must be of the page's origin, but what it imports need not be.
  return startFromText(`import ${JSON.stringify(url.href)};`, { type: 'module' });
}

// Either worker may throw or fail, and its work is then done in time slices. Bundlers know the form of these
// URLs, and copy the files.

export function createWorker(): Worker {
  if (typeof CLASSIC_SCRIPT === 'function') return startFromText(`(${CLASSIC_SCRIPT})('layout')`);
  return startFile(new URL('./graph-view-worker.js', import.meta.url));
}

export function createReader(): Worker {
  if (typeof CLASSIC_SCRIPT === 'function') return startFromText(`(${CLASSIC_SCRIPT})('reader')`);
  return startFile(new URL('./graph-view-reader.js', import.meta.url));
}

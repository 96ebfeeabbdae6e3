/** The layout worker's code in the all-in-one script, where the build fills it in. Elsewhere it is a file beside this one. */
declare const WORKER_SOURCE: string | undefined;

interface TrustedTypes {
  createPolicy(
    name: string,
    rules: { createScriptURL(url: string): string },
  ): { createScriptURL(url: string): string };
}

let policy: ReturnType<TrustedTypes['createPolicy']> | undefined;

function start(url: string, options?: WorkerOptions): Worker {
  const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes };
  policy ??= trustedTypes?.createPolicy('graph-view', { createScriptURL: (own) => own });
  return new Worker(policy?.createScriptURL(url) ?? url, options);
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
  if (typeof WORKER_SOURCE === 'string') return startFromText(WORKER_SOURCE);
  return startFile(new URL('./graph-view-worker.js', import.meta.url));
}

/** The all-in-one script has none, since it would have to hold every reader twice. */
export function createReader(): Worker | undefined {
  return typeof WORKER_SOURCE === 'string'
    ? undefined
    : startFile(new URL('./graph-view-reader.js', import.meta.url));
}

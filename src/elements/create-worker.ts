/** The worker's code in the all-in-one script, where the build fills it in. Elsewhere it is a file beside this one. */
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

/** Starts the layout worker. It may throw, and the worker may fail: the layout then runs in time slices. */
export function createWorker(): Worker {
  if (typeof WORKER_SOURCE === 'string') return startFromText(WORKER_SOURCE);
  // Bundlers know this form, and copy the file.
  const url = new URL('./graph-view-worker.js', import.meta.url);
  if (url.origin === location.origin) return start(url.href, { type: 'module' });
  // A worker's own script must be of the page's origin, but what it imports need not be.
  return startFromText(`import ${JSON.stringify(url.href)};`, { type: 'module' });
}

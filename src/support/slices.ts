/** Long work, written as a generator that yields wherever it can be put down. */
export type Steps<T = void> = Generator<void, T, void>;

const SLICE_MS = 12;

/** Resolves in a new task. Unlike a timer, a message is not throttled in a background tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

export function runAtOnce<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Runs the work while letting the page breathe. Rejects with the signal's reason once that aborts. */
export async function runInSlices<T>(steps: Steps<T>, signal?: AbortSignal): Promise<T> {
  let deadline = performance.now() + SLICE_MS;
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() < deadline) continue;
    await nextTask();
    signal?.throwIfAborted();
    deadline = performance.now() + SLICE_MS;
  }
}

/** True on every 256th index: often enough to yield in a loop over items. */
export function isBreak(index: number): boolean {
  return (index & 255) === 255;
}

export function* eachInSteps<T>(items: readonly T[], work: (item: T) => void): Steps {
  for (let index = 0; index < items.length; index++) {
    if (isBreak(index)) yield;
    work(items[index]);
  }
}

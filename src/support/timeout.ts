/** A server that sends nothing for this long is given up. */
const TIMEOUT_MS = 30_000;

export class TimeoutError extends Error {}

/** Waits for the next thing that is to come from a server, and rejects if it does not come. */
export function withTimeout<T>(arrival: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new TimeoutError('no data arrived for 30 seconds')), TIMEOUT_MS);
    void arrival.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

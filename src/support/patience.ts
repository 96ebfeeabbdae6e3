/** A server that sends nothing for this long is given up. */
const PATIENCE_MS = 30_000;

/** Waits for the next thing that is to come from a server, and rejects where it does not. */
export function patiently<T>(arrival: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('no data arrived for 30 seconds')), PATIENCE_MS);
    void arrival.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

export function nextTask() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve));
}

/** With a clock that leaps, every slice is over at its first yield, so that a task can come between any two. A layout's slices are shorter, so it needs a `leap` of under 6 ms to advance. */
export async function withShortSlices(work, leap = 13) {
  const now = performance.now.bind(performance);
  let leaps = 0;
  performance.now = () => now() + leap * leaps++;
  try {
    await work();
  } finally {
    delete performance.now;
  }
}

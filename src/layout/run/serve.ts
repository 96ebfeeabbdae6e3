/** The worker's side of a layout. It runs one layout, and is then ended by the page. */
import type { Report } from '../../support/problems.js';
import type { Positions } from '../types.js';
import type { Answer, Request } from './messages.js';
import { runLayout } from './run-layout.js';
import { Scheduler } from './scheduler.js';

/** Milliseconds between signs of life. */
const PULSE_MS = 1000;

const scheduler = new Scheduler();
const answer = (message: Answer): void => postMessage(message);

async function run({ input, mode, removed }: Extract<Request, { input: unknown }>): Promise<void> {
  const custom = new Map(removed.map((name) => [name, null]));
  const report: Report = (problem) => answer({ problem });
  const onProgress = ({ x, y }: Positions, progress: number): void => answer({ x, y, progress });
  answer({ result: await runLayout({ input, mode, custom, report, onProgress }, scheduler) });
}

function onMessage({ data }: MessageEvent<Request>): void {
  if ('paused' in data) {
    scheduler.paused = data.paused;
    return;
  }
  answer({});
  const pulse = setInterval(() => answer({}), PULSE_MS);
  run(data)
    .catch(() => answer({ failed: true }))
    .finally(() => clearInterval(pulse));
}

export function serveLayout(): void {
  addEventListener('message', onMessage);
}

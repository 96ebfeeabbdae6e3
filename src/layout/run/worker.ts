/** The entry of the layout worker. It runs one force layout, and is then ended by the page. */
import { forceLayout } from '../force/index.js';
import type { Answer, Request } from './messages.js';
import { Scheduler, whenDue } from './scheduler.js';
import { createState } from '../common/layout-state.js';

/** Milliseconds between signs of life. */
const PULSE_MS = 1000;

const scheduler = new Scheduler();
const answer = (message: Answer): void => postMessage(message);

async function run({ input, mode, removed }: Extract<Request, { input: unknown }>): Promise<void> {
  const custom = new Map(removed.map((name) => [name, null]));
  const state = await scheduler.run(createState(input, custom, (problem) => answer({ problem })));
  const deliver = whenDue(state, ({ x, y }, progress) => answer({ x, y, progress }));
  await scheduler.run(forceLayout(state, mode), deliver);
  answer({ x: state.x, y: state.y, progress: 1 });
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  if ('paused' in data) {
    scheduler.paused = data.paused;
    return;
  }
  answer({});
  const pulse = setInterval(() => answer({}), PULSE_MS);
  run(data)
    .catch(() => answer({ failed: true }))
    .finally(() => clearInterval(pulse));
});

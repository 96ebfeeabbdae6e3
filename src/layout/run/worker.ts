/** The entry of the layout worker. It runs one force layout, and is then ended by the page. */
import { forceLayout } from '../force/index.js';
import type { Answer, Request } from './messages.js';
import { Control, whenDue } from './scheduler.js';
import { createWorld } from '../common/layout-state.js';

/** Milliseconds between signs of life. */
const PULSE_MS = 1000;

const control = new Control();
const answer = (message: Answer): void => postMessage(message);

async function run({ input, mode, removed }: Extract<Request, { input: unknown }>): Promise<void> {
  const custom = new Map(removed.map((name) => [name, null]));
  const world = await control.run(createWorld(input, custom, (problem) => answer({ problem })));
  const deliver = whenDue(world, ({ x, y }, progress) => answer({ x, y, progress }));
  await control.run(forceLayout(world, mode), deliver);
  answer({ x: world.x, y: world.y, progress: 1 });
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  if ('paused' in data) {
    control.paused = data.paused;
    return;
  }
  answer({});
  const pulse = setInterval(() => answer({}), PULSE_MS);
  run(data)
    .catch(() => answer({ failed: true }))
    .finally(() => clearInterval(pulse));
});

/** Runs each benchmark in turn: `npm run bench`, or `npm run bench -- browser medium peers` for a part of one. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const [only, ...parts] = process.argv.slice(2);
for (const name of only ? [only] : ['browser', 'cards', 'layout', 'diagrams', 'readers', 'analysis']) {
  const file = fileURLToPath(new URL(`${name}.js`, import.meta.url));
  execFileSync(process.execPath, ['--import', 'tsx', '--expose-gc', file, ...parts], { stdio: 'inherit' });
}

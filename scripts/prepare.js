/** Builds the package for `npm pack` and for an install from a git URL. Its output goes to stderr, since npm's result is on stdout. */
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const run = (script) => execFileSync(process.execPath, [script], { stdio: ['ignore', 2, 2] });

// `npm install` has the tools in place by now, but `npm pack` in a fresh clone has not.
if (!existsSync('node_modules/typescript')) run('scripts/install.js');
run('scripts/build.js');
run('scripts/prune-types.js');

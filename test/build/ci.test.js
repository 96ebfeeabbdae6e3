/** `.ci/run` runs both test commands, and its last line and its exit code cover both. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { test } from 'node:test';

/** Each has what the two commands do, and then the last line and the exit code that must follow. */
const CASES = {
  'both pass': ['echo 3 passed, 0 failed', 'echo 4 passed, 0 failed', '7 passed, 0 failed', 0],
  'the first fails': [
    'echo 3 passed, 2 failed, 1 skipped; exit 1',
    'echo 4 passed, 0 failed, 5 skipped',
    '7 passed, 2 failed, 6 skipped',
    1,
  ],
  'the second fails': ['echo 3 passed, 0 failed', 'echo 4 passed, 1 failed; exit 1', '7 passed, 1 failed', 1],
  'one ends without its counts': ['echo 3 passed, 0 failed', 'echo installing', '3 passed, 1 failed', 1],
  'one fails after its tests pass': [
    'echo 3 passed, 0 failed; exit 9',
    'echo 4 passed, 0 failed',
    '7 passed, 1 failed',
    1,
  ],
};
const needsBash = { skip: process.platform === 'win32' && 'the script is for Linux' };

for (const [name, [quick, slow, ...expected]] of Object.entries(CASES)) {
  test(`.ci/run counts truly if ${name}`, needsBash, (t) => {
    const bin = mkdtempSync(join(tmpdir(), 'graph-view-'));
    t.after(() => rmSync(bin, { recursive: true }));
    const npm = `#!/bin/sh\ncase "$*" in *test) ${quick};; *test:slow) ${slow};; esac\n`;
    writeFileSync(join(bin, 'npm'), npm, { mode: 0o755 });
    // With FIREFOX_PATH set, the script installs no browser.
    const env = { ...process.env, PATH: bin + delimiter + process.env.PATH, FIREFOX_PATH: 'firefox' };
    const { stdout, status } = spawnSync('.ci/run', { env, encoding: 'utf8' });
    assert.deepEqual([stdout.trimEnd().split('\n').at(-1), status], expected);
  });
}

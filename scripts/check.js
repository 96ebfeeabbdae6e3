/** Runs every check, and ends with the number of tests that passed and failed. A failed check counts as one. */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findFirefox, NO_FIREFOX } from './firefox.js';

const scratch = mkdtempSync(join(tmpdir(), 'graph-view-'));
const countsFile = join(scratch, 'counts.json');
const totals = { passed: 0, failed: 0, skipped: 0 };
const failures = [];
const summaryOf = ({ passed, failed, skipped }) =>
  `${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`;

/**
 * @param {string} name
 * @param {string[]} args For Node.
 * @param {Record<string, string>} [env]
 * @returns {Partial<typeof totals>}
 */
function step(name, args, env) {
  console.log(`\n== ${name}`);
  rmSync(countsFile, { force: true });
  const { status } = spawnSync(process.execPath, args, {
    stdio: 'inherit',
    env: { ...process.env, ...env, TEST_COUNTS: countsFile },
  });
  const counts = JSON.parse((existsSync(countsFile) && readFileSync(countsFile, 'utf8')) || '{}');
  for (const key in counts) totals[key] += counts[key];
  if (status !== 0 && !counts.failed) totals.failed++;
  if (status !== 0) failures.push(name);
  return counts;
}

const nodeTests = readdirSync('test', { recursive: true })
  .filter((path) => path.endsWith('.test.js') && !path.includes('node_modules'))
  .map((path) => join('test', path));
const reporters = [
  ['spec', 'stdout'],
  ['./scripts/count-reporter.js', countsFile],
].flatMap(([reporter, destination]) => [
  `--test-reporter=${reporter}`,
  `--test-reporter-destination=${destination}`,
]);

step('Lint', ['node_modules/eslint/bin/eslint.js', '.', '--max-warnings=0']);
step('Format', ['node_modules/prettier/bin/prettier.cjs', '--check', '.']);
step('Types and build', ['scripts/build.js']);
step('Manifest', ['scripts/manifest.js', '--check']);
step('Tests in Node', ['--import', 'tsx', '--test', ...reporters, ...nodeTests]);

function inBrowser(name) {
  const runner = 'node_modules/@web/test-runner/dist/bin.js';
  const counts = step(`Tests in ${name}`, [runner], { TEST_BROWSER: name.toLowerCase() });
  const { passed = 0, failed = 0, skipped = 0 } = counts;
  console.log(`${name}: ${summaryOf({ passed, failed, skipped })}`);
  return passed + failed + skipped;
}

const browserTests = inBrowser('Chromium');
// In CI the step runs all the same, and fails for want of its browser.
if (process.env.CI === 'true' || process.env.FIREFOX_PATH || findFirefox()) inBrowser('Firefox');
else {
  console.log(`\n== Tests in Firefox\n${NO_FIREFOX} Its ${browserTests} tests are skipped.`);
  totals.skipped += browserTests;
}

rmSync(scratch, { recursive: true });
if (failures.length > 0) console.log(`\nFailed: ${failures.join(', ')}`);
console.log(`\n${summaryOf(totals)}`);
process.exitCode = totals.failed > 0 ? 1 : 0;

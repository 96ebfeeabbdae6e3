/** Runs every check, and ends with the number of tests that passed and failed. A failed check counts as one. */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const scratch = mkdtempSync(join(tmpdir(), 'graph-view-'));
const countsFile = join(scratch, 'counts.json');
const totals = { passed: 0, failed: 0, skipped: 0 };
const failures = [];

function step(name, ...args) {
  console.log(`\n== ${name}`);
  rmSync(countsFile, { force: true });
  const { status } = spawnSync(process.execPath, args, {
    stdio: 'inherit',
    env: { ...process.env, TEST_COUNTS: countsFile },
  });
  const counts = JSON.parse((existsSync(countsFile) && readFileSync(countsFile, 'utf8')) || '{}');
  for (const key in counts) totals[key] += counts[key];
  if (status !== 0 && !counts.failed) totals.failed++;
  if (status !== 0) failures.push(name);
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

step('Lint', 'node_modules/eslint/bin/eslint.js', '.', '--max-warnings=0');
step('Format', 'node_modules/prettier/bin/prettier.cjs', '--check', '.');
step('Types and build', 'scripts/build.js');
step('Manifest', 'scripts/manifest.js', '--check');
step('Tests in Node', '--import', 'tsx', '--test', ...reporters, ...nodeTests);
step('Tests in a browser', 'node_modules/@web/test-runner/dist/bin.js');

rmSync(scratch, { recursive: true });
if (failures.length > 0) console.log(`\nFailed: ${failures.join(', ')}`);
console.log(
  `\n${totals.passed} passed, ${totals.failed} failed${totals.skipped ? `, ${totals.skipped} skipped` : ''}`,
);
process.exitCode = totals.failed > 0 ? 1 : 0;

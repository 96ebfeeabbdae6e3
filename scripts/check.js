/**
 * Runs the quick checks, or with --slow all the others, and ends with the number of tests that passed and failed.
 * A failed check counts as one.
 * TEST_JOBS says how many stages run at once. The default is one for each core.
 */
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { findFirefox, NO_FIREFOX } from './firefox.js';
import { runStages, summaryOf } from './stages.js';
import { pageTests } from './test-files.js';

/** @typedef {import('./stages.js').Stage} Stage */

const { values: flags } = parseArgs({ options: { slow: { type: 'boolean' } } });
const jobs = Number(process.env.TEST_JOBS ?? availableParallelism());
if (!Number.isInteger(jobs) || jobs < 1)
  throw new Error(`TEST_JOBS is ${process.env.TEST_JOBS}, but must be a whole number from 1 up.`);

/** @type {(name: string, ...args: string[]) => Stage} */
const command = (name, ...args) => ({ name, args: () => args });

/**
 * A stage runs one file at a time, so that no browser is starved of its core.
 * @param {string} countsFile
 */
const testFlags = (countsFile) => [
  '--test-concurrency=1',
  '--test-reporter=spec',
  '--test-reporter-destination=stdout',
  '--test-reporter=./scripts/count-reporter.js',
  `--test-reporter-destination=${countsFile}`,
];

const build = command('Types and build', 'scripts/build.js');
// The browser from the npm package is unpacked on first use, which two stages must not do at once.
const unpack = command(
  'Find Chromium',
  '-e',
  "import('./scripts/browser.js').then((browser) => browser.launchOptions())",
);

/** @type {(name: string, files: string[]) => Stage} */
const inNode = (name, files) => ({
  name,
  args: (countsFile) => ['--import', 'tsx', '--test', ...testFlags(countsFile), ...files],
  after: [build, unpack],
});

/** @type {(name: string, env: Record<string, string>) => Stage} */
const inBrowser = (name, env) => ({
  ...command(name, 'node_modules/@web/test-runner/dist/bin.js'),
  env,
  after: [build, unpack],
});

const QUICK_PAGES = ['size', 'bundles', 'manual'].map((name) => join('test', 'pages', `${name}.test.js`));
const ENDURANCE = join('test', 'pages', 'endurance.test.js');
/** @type {(folder: string) => string[]} */
const testsOf = (folder) => pageTests.filter((path) => path.startsWith(join('test', folder)));
const pages = testsOf('pages').filter((path) => ![...QUICK_PAGES, ENDURANCE].includes(path));
const rest = pageTests.filter((path) => ![...testsOf('pages'), ...testsOf('install')].includes(path));

// In CI the stage runs all the same, and fails for want of its browser.
const skipsFirefox = flags.slow && !(process.env.CI === 'true' || process.env.FIREFOX_PATH || findFirefox());
const withMotion = inBrowser('Chromium with motion', { TEST_BROWSER: 'chromium', TEST_MOTION: '1' });

// In each list the long stages come before the short ones, so that all end at about the same time.
const quick = [
  inBrowser('Tests in Chromium', { TEST_BROWSER: 'chromium' }),
  { name: 'Unit tests', args: (countsFile) => ['scripts/unit.js', ...testFlags(countsFile)] },
  inNode('Size, bundles, manual', QUICK_PAGES),
  command(
    'Lint',
    'node_modules/eslint/bin/eslint.js',
    '.',
    '--max-warnings=0',
    '--cache',
    '--cache-location=node_modules/.cache/eslint/',
  ),
  command('Format', 'node_modules/prettier/bin/prettier.cjs', '--check', '--cache', '.'),
  command('Manifest', 'scripts/manifest.js', '--check'),
];
const slow = [
  inNode('Tests of pages', pages),
  withMotion,
  ...(skipsFirefox ? [] : [inBrowser('Tests in Firefox', { TEST_BROWSER: 'firefox' })]),
  inNode('Installing', testsOf('install')),
  inNode('Frameworks, releases', rest),
  inNode('Endurance', [ENDURANCE]),
  command('Types without a DOM', 'node_modules/typescript/bin/tsc', '-p', 'tsconfig.core.json', '--noEmit'),
];
const stages = [build, unpack, ...(flags.slow ? slow : quick)];

const results = await runStages(stages, jobs);
const totals = { passed: 0, failed: 0, skipped: 0 };
/** @type {(name: string, seconds: number, outcome?: string) => void} */
const printRow = (name, seconds, outcome = '') =>
  console.log(`${name.padEnd(22)}${seconds.toFixed(0).padStart(4)} s  ${outcome}`.trimEnd());

console.log('== Summary');
for (const stage of stages) {
  const result = results.get(stage);
  for (const key in totals) totals[key] += result[key];
  printRow(stage.name, result.seconds, result.passed ? summaryOf(result) : result.failed ? 'failed' : 'ok');
}
printRow(`All, ${jobs} at a time`, process.uptime());
if (skipsFirefox) {
  const { passed, failed, skipped } = results.get(withMotion);
  console.log(`\n${NO_FIREFOX} Its ${passed + failed + skipped} tests are skipped.`);
  totals.skipped += passed + failed + skipped;
}

const failures = stages.filter((stage) => results.get(stage).failed > 0);
if (failures.length > 0) console.log(`\nFailed: ${failures.map(({ name }) => name).join(', ')}`);
console.log(`\n${summaryOf(totals)}`);
process.exitCode = totals.failed > 0 ? 1 : 0;

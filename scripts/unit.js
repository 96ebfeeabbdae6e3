/**
 * Runs the tests that need no browser and no build: all, or those whose path holds one of the arguments. An argument
 * that starts with `--` goes to `node --test`.
 *
 * Each file is first bundled with the source that it imports. Under tsx, each process would start a loader of its
 * own, and hot code would pay for naming every closure that it makes.
 */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, normalize, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { unitTests } from './test-files.js';

const flags = process.argv.slice(2).filter((word) => word.startsWith('--'));
const words = process.argv.slice(2).filter((word) => !flags.includes(word));
const files = unitTests.filter(
  (path) => words.length === 0 || words.some((word) => path.includes(normalize(word))),
);
if (files.length === 0) throw new Error(`No unit test has ${words.join(' or ')} in its path.`);

/**
 * Lets a bundled file find its neighbours where they really are.
 * @type {import('esbuild').Plugin}
 */
const keepUrls = {
  name: 'keep-urls',
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.[jt]s$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replaceAll(
        'import.meta.url',
        JSON.stringify(pathToFileURL(path).href),
      ),
      loader: 'default',
    })),
};

// From here, Node finds the packages that the bundles import.
mkdirSync('node_modules/.cache', { recursive: true });
const outdir = mkdtempSync('node_modules/.cache/unit-');
try {
  await build({
    entryPoints: files,
    outbase: 'test',
    outdir,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    sourcemap: true,
    sourcesContent: false,
    plugins: [keepUrls],
  });
  const bundles = files.map((path) => join(outdir, relative('test', path).replace(/js$/, 'mjs')));
  const args = ['--enable-source-maps', '--test', `--test-concurrency=${availableParallelism()}`, ...flags];
  process.exitCode = spawnSync(process.execPath, [...args, ...bundles], { stdio: 'inherit' }).status ?? 1;
} finally {
  rmSync(outdir, { recursive: true });
}

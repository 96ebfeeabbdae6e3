/**
 * Builds dist/: the two bundles, the workers, the package entries and the types.
 *
 * --no-types    leaves out the types.
 * --readable    keeps all names and line breaks, for profiles and stack traces.
 */
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'rolldown';
import { hoistImports } from './bundle/hoist-imports.js';
import { notices } from './bundle/notices.js';
import { staticImports } from './bundle/static-imports.js';

const { dependencies, version } = JSON.parse(readFileSync('package.json', 'utf8'));
const WORKERS = {
  'graph-view-worker': 'src/layout/run/worker.ts',
  'graph-view-reader': 'src/formats/worker.ts',
};
const ALIASES = { events: resolve('scripts/bundle/no-events.cjs') };
const BROWSER_ALIASES = {
  ...ALIASES,
  'd3-transition': resolve('scripts/bundle/no-transitions.js'),
  'd3-interpolate': resolve('scripts/bundle/no-transitions.js'),
  'entities/decode': resolve('src/viewer/source/entities.ts'),
};
/** Code that several parts use, by the file that it goes to. The first group that matches takes it. */
const SHARED = {
  common: /src\/(support|model|analysis|geometry|layout|scene|overlays|render\/legend)|formats\/locate/,
  formats: /d3-color|src\/formats\/(?!table|xml)|source\/entities/,
  cells: /d3-dsv|src\/formats\/table/,
  'xml-parser': /parse-xml|src\/formats\/xml/,
  nunjucks: /nunjucks|no-events|src\/templates/,
  dompurify: /dompurify|src\/render\/templated/,
};
const BANNER = `/*! graph-view ${version}, MIT. Bundled libraries: THIRD-PARTY-NOTICES.txt */`;
/** A worker runs all of the classic script, in which Lit needs this much of a DOM to define its classes. */
const NO_DOM = 'const{HTMLElement=class{},document={createTreeWalker(){}}}=globalThis;';
const { values: flags } = parseArgs({
  options: { 'no-types': { type: 'boolean' }, readable: { type: 'boolean' } },
});
const bundled = [];

/** One id for all files, so that a part's URL follows from its name when it has to be asked for again. */
function buildId() {
  const hash = createHash('sha256');
  const files = ['src', 'scripts'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`),
  );
  for (const file of [...files.filter((name) => /\.\w+$/.test(name)).sort(), 'package-lock.json'])
    hash.update(readFileSync(file));
  return hash.digest('hex').slice(0, 8);
}

async function bundle({ define, ...options }) {
  const { output } = await build({
    resolve: { alias: ALIASES },
    transform: {
      target: 'es2022',
      define: { CLASSIC_SCRIPT: 'undefined', BUILD_ID: 'undefined', ...define },
    },
    preserveEntrySignatures: 'strict',
    checks: { pluginTimings: false },
    ...options,
  });
  for (const { modules = {} } of output) bundled.push(...Object.keys(modules));
  return output[0].code;
}

function forBrowser(input, output, options) {
  return bundle({
    input,
    resolve: { alias: BROWSER_ALIASES },
    output: { minify: !flags.readable, comments: false, ...output },
    ...options,
  });
}

/** The entry only exports from the main file, so that the parts share that even if a page adds a query to its URL. */
function buildModule() {
  const id = buildId();
  const shared = Object.entries(SHARED).map(([name, pattern]) => ({
    name,
    test: (path) => pattern.test(path.replaceAll('\\', '/')),
    minShareCount: 2,
  }));
  return forBrowser(
    { 'graph-view': 'src/index.ts' },
    {
      dir: 'dist',
      chunkFileNames: `graph-view-[name]-${id}.js`,
      // What every page needs is one file, which compresses far better than its pieces do.
      codeSplitting: { groups: [{ name: 'main', tags: ['$initial'] }, ...shared] },
      postBanner: ({ isEntry }) => (isEntry ? BANNER : ''),
    },
    { plugins: [hoistImports], define: { BUILD_ID: JSON.stringify(id) } },
  );
}

async function buildWorker([name, input]) {
  const code = await forBrowser(input, { format: 'iife', codeSplitting: false }, { write: false });
  for (const folder of ['dist', 'dist/lib']) writeFileSync(`${folder}/${name}.js`, `${BANNER}\n${code}`);
}

async function buildClassic() {
  const code = await forBrowser(
    'scripts/bundle/classic-entry.js',
    { format: 'iife', name: 'exported', codeSplitting: false, strict: true },
    {
      plugins: [staticImports],
      write: false,
      define: { CLASSIC_SCRIPT: 'graphView', 'import.meta.url': '""' },
    },
  );
  // A classic script is decoded as its page is, so it holds only ASCII.
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const ascii = code.replace(/[\u0080-\uffff]/g, escape);
  writeFileSync(
    'dist/graph-view.iife.js',
    `${BANNER}\nvar GraphView=(function graphView(role){${NO_DOM}${ascii};return exported})();\n`,
  );
}

async function buildTypes() {
  const tsc = ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly'];
  const [status] = await once(spawn(process.execPath, tsc, { stdio: 'inherit' }), 'exit');
  if (status !== 0) process.exitCode = 1;
}

rmSync('dist', { recursive: true, force: true });
// The types are written by a process of their own, meanwhile.
const types = flags['no-types'] || buildTypes();

await buildModule();
// nunjucks is bundled, because it imports Node's `events`, which a page's bundler would fail to find.
const external = Object.keys(dependencies).filter((name) => name !== 'nunjucks');
await bundle({
  input: { index: 'src/index.ts', core: 'src/core.ts', cli: 'src/cli/main.ts' },
  external: (id) => id.startsWith('node:') || external.some((name) => `${id}/`.startsWith(`${name}/`)),
  output: { dir: 'dist/lib', comments: { jsdoc: false } },
});
await Promise.all([...Object.entries(WORKERS).map(buildWorker), buildClassic()]);
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices(bundled));
chmodSync('dist/lib/cli.js', 0o755);
await types;

/** Builds dist/: the two bundles, the workers, the package entries and, unless `--no-types` is given, the types. */
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'rolldown';
import { notices } from './bundle/notices.js';
import { staticImports } from './bundle/static-imports.js';
import { checkCuts, trimLibraries } from './bundle/trim.js';

const { dependencies, version } = JSON.parse(readFileSync('package.json', 'utf8'));
const WORKERS = {
  'graph-view-worker': 'src/layout/run/worker.ts',
  'graph-view-reader': 'src/formats/worker.ts',
};
const ALIASES = { events: resolve('scripts/bundle/no-events.cjs') };
const BANNER = `/*! graph-view ${version}, MIT. Bundled libraries: THIRD-PARTY-NOTICES.txt */`;
/** A worker runs all of the classic script, in which Lit needs this much of a DOM to define its classes. */
const NO_DOM = 'const{HTMLElement=class{},document={createTreeWalker(){}}}=globalThis;';
const bundled = [];

/** One id for all parts, since a hash for each would be noise in the main file, which names them all. */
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
    transform: { target: 'es2022', define: { CLASSIC_SCRIPT: 'undefined', ...define } },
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
    resolve: { alias: { ...ALIASES, 'entities/decode': resolve('src/viewer/source/entities.ts') } },
    plugins: [trimLibraries],
    output: { minify: true, comments: false, ...output },
    ...options,
  });
}

async function buildWorker([name, input]) {
  const code = await forBrowser(input, { format: 'iife', codeSplitting: false }, { write: false });
  for (const folder of ['dist', 'dist/lib']) writeFileSync(`${folder}/${name}.js`, `${BANNER}\n${code}`);
}

async function buildClassic() {
  const code = await forBrowser(
    'scripts/bundle/classic-entry.js',
    { format: 'iife', name: 'exported', codeSplitting: false, strict: true },
    // This is the one bundle that holds all of the browser's source.
    {
      plugins: [trimLibraries, checkCuts, staticImports],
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

rmSync('dist', { recursive: true, force: true });

await forBrowser(
  { 'graph-view': 'src/index.ts' },
  {
    dir: 'dist',
    chunkFileNames: `graph-view-[name]-${buildId()}.js`,
    // What every page needs is one file, which compresses far better than its pieces do.
    codeSplitting: { groups: [{ name: 'main', tags: ['$initial'] }] },
    postBanner: ({ isEntry }) => (isEntry ? BANNER : ''),
  },
);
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

if (!process.argv.includes('--no-types')) {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly'], {
    stdio: 'inherit',
  });
}

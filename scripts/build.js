/** Builds dist/: the two bundles, the workers, the package entries and, unless `--no-types` is given, the types. */
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build, transform } from 'esbuild';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Minifies Lit's `css` literals, which are only strings to the bundler. */
const minifyCss = {
  name: 'minify-css',
  setup(builder) {
    builder.onLoad({ filter: /src[\\/](elements|overlays|render)[\\/].*\.ts$/ }, async ({ path }) => {
      let contents = readFileSync(path, 'utf8');
      for (const [literal, css] of contents.matchAll(/\bcss`([^`]*)`/g)) {
        const holes = [];
        const plain = css.replace(/\$\{[^}]+\}/g, (hole) => `hole${holes.push(hole) - 1}_`);
        const { code } = await transform(plain, { loader: 'css', minifyWhitespace: true });
        contents = contents.replace(
          literal,
          () => `css\`${code.trim().replace(/hole(\d+)_/g, (_, index) => holes[index])}\``,
        );
      }
      return { contents, loader: 'ts' };
    });
  },
};

const shared = {
  bundle: true,
  target: 'es2022',
  alias: { events: './scripts/no-events.cjs' },
  logLevel: 'warning',
};
const browser = { ...shared, minify: true, legalComments: 'none', plugins: [minifyCss] };
const workerAsFile = { WORKER_SOURCE: 'undefined' };

rmSync('dist', { recursive: true, force: true });

const workers = { 'graph-view-worker': 'src/layout/worker.ts', 'graph-view-reader': 'src/formats/worker.ts' };
const worker = { ...browser, entryPoints: [workers['graph-view-worker']], format: 'iife' };
const { outputFiles } = await build({ ...worker, write: false });

await Promise.all([
  ...['dist', 'dist/lib'].map((outdir) => build({ ...worker, entryPoints: workers, outdir })),
  build({
    ...browser,
    entryPoints: { 'graph-view': 'src/index.ts' },
    format: 'esm',
    splitting: true,
    outdir: 'dist',
    chunkNames: 'graph-view-[name]-[hash]',
    define: workerAsFile,
  }),
  build({
    ...browser,
    entryPoints: ['src/index.ts'],
    format: 'iife',
    globalName: 'GraphView',
    outfile: 'dist/graph-view.iife.js',
    define: { WORKER_SOURCE: JSON.stringify(outputFiles[0].text), 'import.meta.url': '""' },
  }),
  build({
    ...shared,
    entryPoints: { index: 'src/index.ts', core: 'src/core.ts', cli: 'src/cli/main.ts' },
    format: 'esm',
    splitting: true,
    outdir: 'dist/lib',
    define: workerAsFile,
    // nunjucks is bundled, because it imports Node's `events`, which a page's bundler would fail to find.
    external: ['node:*', ...Object.keys(dependencies).filter((name) => name !== 'nunjucks')],
  }),
]);
chmodSync('dist/lib/cli.js', 0o755);

// A classic script is decoded as its page is, and the bundler leaves regular expressions unescaped.
const classic = 'dist/graph-view.iife.js';
const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
writeFileSync(classic, readFileSync(classic, 'utf8').replace(/[\u0080-\uffff]/g, escape));

if (!process.argv.includes('--no-types')) {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly'], {
    stdio: 'inherit',
  });
}

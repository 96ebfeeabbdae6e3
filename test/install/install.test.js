import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { PAGES, readLinks } from '../../scripts/manual.js';
import { serve } from '../../scripts/serve.js';
import { communityGraph } from '../bench/graphs.js';
import { open, settled, summary, visit } from '../support/site.js';
import { copyOfCheckout, projectWith, run } from './scratch.js';

const DRAWN = { nodes: 3, links: 2, templated: 3, problems: [] };
const [GRAPH] = readFileSync('test/install/consumer/index.html', 'utf8').match(
  /<graph-view[^]*<\/graph-view>/,
);
/** Large enough to be both read and laid out in a worker. */
const LARGE = `source,target,note\n${communityGraph(3000, 1)
  .links.map(({ source, target }) => `${source},${target},${'-'.repeat(60)}`)
  .join('\n')}`;

const packageIn = (project) => join(project, 'node_modules/graph-view');
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) =>
      join(parentPath, name)
        .slice(folder.length + 1)
        .replaceAll('\\', '/'),
    )
    .sort();

async function served(context, folder, headers) {
  const server = await serve({ folders: { '/': folder }, headers });
  context.after(() => server.close());
  return server.origin;
}

/** Has the page draw a large graph too, and gives the number of workers that answered. */
async function workersAnswering(page) {
  const answers = await page.evaluateHandle((text) => {
    const answered = new Set();
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        this.addEventListener('message', () => answered.add(this));
      }
    };
    const graph = Object.assign(document.createElement('graph-view'), { id: 'large' });
    graph.data = new File([text], 'large.csv');
    document.body.append(graph);
    return answered;
  }, LARGE);
  await settled(page);
  const result = await page.$eval('#large', (graph) => [
    graph.toJSON().nodes.filter(({ x, y }) => Number.isFinite(x + y)).length,
    graph.problems,
  ]);
  assert.deepEqual(result, [3000, []]);
  return answers.evaluate(({ size }) => size);
}

async function assertWorks({ page, complaints }, workers) {
  assert.deepEqual(await summary(page), DRAWN);
  assert.deepEqual([await workersAnswering(page), complaints], [workers, []]);
}

/** These depend only on the package's files. */
function itDrawsIn(project) {
  it('draws from another origin, as from a CDN', async (context) => {
    const origin = await served(context, packageIn(project()), { 'access-control-allow-origin': '*' });
    await assertWorks(
      await open(context, `<script type="module" src="${origin}/dist/graph-view.js"></script>${GRAPH}`),
      2,
    );
  });

  it('draws with the classic script in a page opened from disk', async (context) => {
    const file = join(project(), 'classic.html');
    writeFileSync(
      file,
      `<!doctype html><script src="node_modules/graph-view/dist/graph-view.iife.js"></script>${GRAPH}`,
    );
    await assertWorks(await visit(context, pathToFileURL(file).href), 2);
  });
}

/** These also depend on how npm installed the package: on its dependencies, and on the link to its command. */
function itRunsIn(project) {
  it('runs in Node', async () => {
    assert.equal((await run(project(), 'node core.js')).trim(), 'a is above b: true function');
  });

  it('has a command that converts and validates', async () => {
    writeFileSync(join(project(), 'links.csv'), 'source,target\na,b\nb,c\n');
    const command = (args) => run(project(), `npm exec --offline --no -- graph-view ${args}`);
    writeFileSync(join(project(), 'graph.json'), await command('convert links.csv'));
    assert.match(await command('validate graph.json'), /3 nodes/);
    await assert.rejects(command('validate missing.json'), /missing\.json/);
  });
}

async function installTarball() {
  const clone = copyOfCheckout();
  const [{ filename }] = JSON.parse(await run(clone, 'npm pack --json --prefer-offline'));
  return projectWith(join(clone, filename));
}

let installing;
/** Packing takes a whole build, so the first test that needs the project makes it for all. */
const projectWithTarball = () => (installing ??= installTarball());

describe('the package from npm pack in a fresh clone', () => {
  let packed;

  before(async () => {
    packed = await projectWithTarball();
  });

  itDrawsIn(() => packed);
  itRunsIn(() => packed);

  it('holds all that package.json points to, and nothing that users have no need of', () => {
    const files = filesIn(packageIn(packed));
    const expected = [
      /^(LICENSE|README\.md|package\.json|custom-elements\.json)$/,
      /^dist\/(lib\/)?[^/]+\.js$/,
      /^dist\/THIRD-PARTY-NOTICES\.txt$/,
      /^(dist\/)?types\/.+\.d\.ts$/,
      /^docs\/.+\.(md|png)$/,
      /^(editors|schema)\/[^/]+\.json$/,
    ];
    assert.deepEqual(
      files.filter((path) => !expected.some((pattern) => pattern.test(path))),
      [],
    );
    assert.deepEqual(
      files.filter((path) => path.startsWith('dist/types/cli/')),
      [],
    );
    const manifest = JSON.parse(readFileSync(join(packageIn(packed), 'package.json'), 'utf8'));
    const pathsIn = (value) =>
      typeof value === 'string' ? value.replace('./', '') : Object.values(value).flatMap(pathsIn);
    const fields = ['main', 'types', 'exports', 'bin', 'unpkg', 'jsdelivr', 'customElements', 'web-types'];
    const wanted = ['LICENSE', 'README.md', ...pathsIn(fields.map((field) => manifest[field]))];
    assert.deepEqual(
      wanted.filter((path) => !files.includes(path)),
      [],
    );
  });

  it('holds the manual, and every file that the manual links to', () => {
    const files = filesIn(packageIn(packed));
    const wanted = [...PAGES, ...PAGES.flatMap(readLinks).map(({ target }) => target)];
    assert.deepEqual(
      wanted.filter((path) => !files.includes(path)),
      [],
    );
  });

  for (const [module, moduleResolution] of [
    ['esnext', 'bundler'],
    ['nodenext', 'nodenext'],
  ]) {
    it(`has types that resolve under ${moduleResolution}, with skipLibCheck off`, async () => {
      const compilerOptions = {
        module,
        moduleResolution,
        target: 'es2022',
        strict: true,
        noEmit: true,
        types: [],
        skipLibCheck: false,
        skipDefaultLibCheck: true,
      };
      writeFileSync(join(packed, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['typed.ts'] }));
      assert.equal(await run(packed, `node "${resolve('node_modules/typescript/bin/tsc')}"`), '');
    });
  }

  const vite = () => import('../frameworks/node_modules/vite/dist/node/index.js');

  it('works in a Vite build, with its workers', async (context) => {
    await (
      await vite()
    ).build({ root: packed, configFile: false, logLevel: 'error', build: { outDir: 'vite' } });
    await assertWorks(await visit(context, `${await served(context, join(packed, 'vite'))}/`), 2);
  });

  it("works on Vite's dev server, with its workers", async (context) => {
    const server = await (
      await vite()
    ).createServer({
      root: packed,
      configFile: false,
      logLevel: 'error',
      server: { host: '127.0.0.1', port: 0 },
      optimizeDeps: { entries: ['index.html'] },
    });
    await server.listen();
    // Lit's development build says that it is one, unless it has done so before.
    const before = (page) => page.evaluateOnNewDocument("window.litIssuedWarnings = new Set(['dev-mode'])");
    try {
      await assertWorks(await visit(context, server.resolvedUrls.local[0], { before }), 2);
    } finally {
      await server.close();
    }
  });

  async function bundled(context, name, options) {
    const outdir = join(packed, name);
    const { warnings } = await build({
      absWorkingDir: packed,
      entryPoints: ['main.js'],
      bundle: true,
      outdir,
      ...options,
    });
    assert.deepEqual(warnings, []);
    cpSync(join(packed, 'index.html'), join(outdir, 'index.html'));
    return visit(context, `${await served(context, outdir)}/`);
  }

  it('works with esbuild, which leaves the workers behind', async (context) => {
    await assertWorks(await bundled(context, 'esm', { format: 'esm', splitting: true }), 0);
  });

  it('works with esbuild as one classic script', async (context) => {
    await assertWorks(await bundled(context, 'iife', { format: 'iife' }), 0);
  });

  it('has its workers with esbuild once they are copied beside the bundle', async (context) => {
    for (const name of ['graph-view-worker.js', 'graph-view-reader.js'])
      cpSync(join(packageIn(packed), 'dist/lib', name), join(packed, 'copied', name));
    await assertWorks(await bundled(context, 'copied', { format: 'esm', splitting: true }), 2);
  });
});

describe('the package from a git URL', () => {
  let project;

  before(async () => {
    const repository = copyOfCheckout();
    const commit =
      'git -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false commit -qm test';
    await run(repository, `git init -q && git add -A && ${commit}`);
    project = await projectWith(`git+${pathToFileURL(repository)}`);
  });

  itRunsIn(() => project);

  it('has the files of the tarball, byte for byte', async () => {
    const folders = [project, await projectWithTarball()].map(packageIn);
    const [files, expected] = folders.map(filesIn);
    assert.deepEqual(files, expected);
    const differs = (path) => {
      const [own, packed] = folders.map((folder) => readFileSync(join(folder, path)));
      return !own.equals(packed);
    };
    assert.deepEqual(files.filter(differs), []);
  });
});

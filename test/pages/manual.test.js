/** The manual's links, and its HTML examples, each run as it stands. Files that a page only names are in fixtures/. */
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { PAGES, readExamples, readLinks } from '../../scripts/manual.js';
import { openExample } from '../support/manual.js';
import { site, summary, visit } from '../support/site.js';

const FIXTURES = 'test/pages/fixtures';
const read = (path) => readFileSync(path, 'utf8');

for (const name of readdirSync(FIXTURES))
  site.pages[`/${name}`] = { body: read(join(FIXTURES, name)), type: 'text/plain' };

/** guides.test.js opens the examples of these pages, and goes on to use them. */
const isGuide = (path) => /^docs\/(getting-started|recipes)/.test(path);

const examples = PAGES.filter((path) => !isGuide(path)).flatMap((path) =>
  readExamples(path).examples.map((_, index) => ({ path, index })),
);

test('the README and the manual have examples', () => {
  assert.deepEqual([examples[0].path, examples.length > 5], ['README.md', true]);
});

for (const { path, index } of examples)
  test(`example ${index + 1} of ${path} draws its graph`, (t) => openExample(t, path, index));

test("the README's page draws its cards when it is opened from disk", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'graph-view-'));
  t.after(() => rmSync(folder, { recursive: true }));
  cpSync('dist/graph-view.iife.js', join(folder, 'dist/graph-view.iife.js'));
  writeFileSync(join(folder, 'index.html'), readExamples('README.md').examples[0]);
  const { page, complaints } = await visit(t, pathToFileURL(join(folder, 'index.html')).href);
  assert.deepEqual(
    [await summary(page), complaints],
    [{ nodes: 5, links: 5, templated: 5, problems: [] }, []],
  );
});

test('each link in the manual leads to a file, and to a heading in it', () => {
  const headings = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((path) =>
    readLinks(path)
      .filter(
        ({ target, heading }) => !existsSync(target) || (heading && !headings(target).includes(heading)),
      )
      .map(({ target, heading }) => `${path}: ${target}#${heading}`),
  );
  assert.deepEqual(broken, []);
});

test('the manual shows every picture in docs/images', () => {
  const targets = PAGES.flatMap(readLinks).map(({ target }) => target);
  assert.deepEqual(
    readdirSync('docs/images').filter((name) => !targets.includes(`docs/images/${name}`)),
    [],
  );
});

test("the README's table lists every page of the manual", () => {
  assert.deepEqual(
    PAGES.slice(1).filter((path) => !read('README.md').includes(`](${path}) |`)),
    [],
  );
});

/** Reads the examples out of the manual, so that its tests and its pictures use the very text that a reader copies. */
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

/** The paths of all pages, with the README first. */
export const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`),
];

/** Where the manual's pages look for the scripts: in a project that has installed the package. */
export const INSTALLED_DIST = '/node_modules/graph-view/dist/';

/**
 * A page's HTML examples, and the files that it tells the reader to save, as pages for `serve`. A file is a code
 * block after a sentence that ends in its name and a colon.
 * @param {string} path
 * @returns {{examples: string[], files: Record<string, {body: string, type: string}>}}
 */
export function readExamples(path) {
  const text = readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
  const examples = [...text.matchAll(/^```html\n([^]*?)^```/gm)].map(([, example]) => example);
  const files = [...text.matchAll(/ as `([\w.-]+)`:\n\n```(?!html)\w*\n([^]*?)^```/gm)].map(
    ([, name, body]) => [`/${name}`, { body, type: 'text/plain; charset=utf-8' }],
  );
  return { examples, files: Object.fromEntries(files) };
}

/**
 * The links and pictures of a page that lead to other files, each with the path of its target.
 * @param {string} path
 * @returns {{target: string, heading: string}[]}
 */
export function readLinks(path) {
  const links = readFileSync(path, 'utf8').matchAll(
    /(?:\]\(|(?:<img src|srcset)=")(?!https?:)([^)"#]*)#?([^)"]*)/g,
  );
  return [...links].map(([, file, heading]) => ({
    target: file ? posix.join(posix.dirname(path), file) : path,
    heading,
  }));
}

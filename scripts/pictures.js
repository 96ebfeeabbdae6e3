/** Makes the pictures in docs/images from the manual's examples and the demo's pages. Arguments pick them by name. */
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { launch } from 'puppeteer-core';
import { launchOptions } from './browser.js';
import { INSTALLED_DIST, readExamples } from './manual.js';
import { serve } from './serve.js';

const require = createRequire(import.meta.url);
const { default: UPNG } = require('@pdf-lib/upng');

/** With a palette, a picture has about a third of the size. */
const COLORS = 256;
/** The examples use the system's font, which would make the pictures differ from machine to machine. */
const FONT = readFileSync(require.resolve('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2'));
const STYLE = `<style>
  @font-face { font-family: Inter; font-weight: 100 900; src: url(data:font/woff2;base64,${FONT.toString('base64')}); }
  html body, button, input { font-family: Inter; }
  body { display: flow-root; margin: 0 !important; padding: 8px; }
</style>`;

/**
 * @typedef {object} Picture
 * @property {string} html
 * @property {object} [files] What the page loads, as pages for `serve`.
 * @property {number} [width] Of the page, in CSS pixels.
 * @property {number} [height] Of the graph, in CSS pixels.
 * @property {string} [click] The id of a node to click on first.
 */

/** @type {(path: string, index?: number) => Picture} */
function example(path, index = 0) {
  const { examples, files } = readExamples(`docs/${path}.md`);
  return { html: examples[index], files };
}

/** The graph of a demo page, without its buttons, on the backgrounds of a light README and of a dark one. */
function fromDemo(name, page) {
  const [graph] = readFileSync(`demo/${page}.html`, 'utf8').match(/<graph-view [^]*<\/graph-view>/);
  const picture = (style) => ({
    html: `<!doctype html><html style="${style}"><base href="/demo/"><link rel="stylesheet" href="css/theme.css">
      <script src="/dist/graph-view.iife.js"></script>${graph.replace(' controls', '')}`,
    width: 700,
    height: 460,
  });
  return {
    [`${name}-light`]: picture('color-scheme: light'),
    [`${name}-dark`]: picture('color-scheme: dark; background: #0d1117'),
  };
}

/** @type {Record<string, Picture>} */
const PICTURES = {
  ...fromDemo('network', 'index'),
  ...fromDemo('diagram', 'schema'),
  'start-graph': { ...example('getting-started', 0), height: 220 },
  'start-file': example('getting-started', 1),
  'start-forces': example('getting-started', 2),
  'start-template': example('getting-started', 3),
  'start-click': { ...example('getting-started', 4), click: 'Dev' },
  'recipe-service-map': example('recipes/service-map'),
  'recipe-org-chart': { ...example('recipes/org-chart'), height: 420 },
  'recipe-database-schema': example('recipes/database-schema'),
  'recipe-network': { ...example('recipes/network'), height: 440 },
  'recipe-editor': { ...example('recipes/editor'), height: 240, click: 'Review' },
};

const settled = (page) => page.$eval('graph-view', (graph) => graph.whenSettled());

/** @type {(name: string, picture: Picture) => Promise<void>} */
async function make(name, { html, files, width = 800, height = 320, click }) {
  const style = `${STYLE}<style>graph-view { height: ${height}px; }</style>`;
  Object.assign(site.pages, files, { '/': { body: html.replace('<script', `${style}<script`) } });
  const page = await browser.newPage();
  await page.setViewport({ width, height: height + 100, deviceScaleFactor: 2 });
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.goto(site.origin);
  await page.evaluate(() => document.fonts.load('1em Inter'));
  await settled(page);
  if (click) {
    await page.click(`graph-view >>> [part~=node][data-id="${click}"]`);
    await page.mouse.move(0, 0);
    await settled(page);
  }
  const problems = await page.$eval('graph-view', (graph) => graph.problems.map(({ message }) => message));
  if (problems.length > 0) throw new Error(`${name}: ${problems.join(' ')}`);
  const image = UPNG.decode(await (await page.$('body')).screenshot());
  await page.close();
  const png = Buffer.from(UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, COLORS));
  writeFileSync(`docs/images/${name}.png`, png);
  console.log(`docs/images/${name}.png: ${Math.round(png.length / 1000)} kB`);
}

const wanted = process.argv.slice(2);
const names = Object.keys(PICTURES).filter(
  (name) => wanted.length === 0 || wanted.some((word) => name.includes(word)),
);
if (names.length === 0)
  throw new Error(`No such picture. The names are ${Object.keys(PICTURES).join(', ')}.`);

const options = await launchOptions();
// Coloured fringes on text suit only the screen that they were made for.
const browser = await launch({ ...options, args: [...options.args, '--disable-lcd-text'] });
const site = await serve({ folders: { '/dist/': 'dist', [INSTALLED_DIST]: 'dist', '/demo/': 'demo' } });
try {
  for (const name of names) await make(name, PICTURES[name]);
} finally {
  await browser.close();
  site.close();
}

/** Whole pages in a real browser, for tests that run in Node. They use the built dist/. */
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { launch } from 'puppeteer-core';
import { launchOptions } from '../../scripts/browser.js';
import { INSTALLED_DIST } from '../../scripts/manual.js';
import { serve } from '../../scripts/serve.js';
import { SHARED_DATA } from './shared-data.js';

const folders = { '/dist/': 'dist', [INSTALLED_DIST]: 'dist', '/demo/': 'demo', '/shared/': SHARED_DATA };
const browser = await launch({ ...(await launchOptions()), protocolTimeout: 60_000 });

/** The page's own origin, and another that serves the bundle as a CDN would. */
export const site = await serve({ folders, pages: { '/favicon.ico': { status: 204 } } });
export const cdn = await serve({ folders, headers: { 'access-control-allow-origin': '*' } });

after(async () => {
  await browser.close();
  site.close();
  cdn.close();
});

export function settled(page) {
  return page.evaluate(async () => {
    await customElements.whenDefined('graph-view');
    await Promise.all([...document.querySelectorAll('graph-view')].map((graph) => graph.whenSettled()));
  });
}

/** Opens a URL until the test ends, and waits for its graphs. `complaints` collects console errors and warnings. */
export async function visit(context, url, { width = 900, height = 600, before } = {}) {
  const page = await browser.newPage();
  context.after(() => page.close());
  const [complaints, workers] = [[], []];
  page.on(
    'console',
    (message) => ['error', 'warn'].includes(message.type()) && complaints.push(message.text()),
  );
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('workercreated', (worker) => workers.push(worker.url()));
  await page.setViewport({ width, height });
  await before?.(page);
  await page.goto(url);
  if (await page.$('graph-view')) await settled(page);
  return { page, complaints, workers };
}

let count = 0;

/** Serves markup, or a whole page, from the page's own origin, and opens it. */
export function open(context, markup, { headers, ...options } = {}) {
  const path = `/page-${count++}.html`;
  const head = markup.startsWith('<!doctype')
    ? ''
    : '<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>';
  site.pages[path] = { body: head + markup, headers };
  return visit(context, site.origin + path, options);
}

/** What the first graph of a page shows. */
export function summary(page) {
  return page.$eval('graph-view', (graph) => {
    const count = (selector) => graph.shadowRoot.querySelectorAll(selector).length;
    const problems = graph.problems.map(({ message }) => message);
    return {
      nodes: count('[part~=node]'),
      links: count('[part~=link]'),
      templated: count('[part~=node][data-templated]'),
      problems,
    };
  });
}

/** Clicks on something, and gives the path of the file that the page then saves. */
export async function downloaded(context, page, selector) {
  const downloadPath = mkdtempSync(join(tmpdir(), 'graph-view-'));
  context.after(() => rmSync(downloadPath, { recursive: true }));
  const session = await browser.target().createCDPSession();
  await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath, eventsEnabled: true });
  const done = new Promise((resolve) =>
    session.on('Browser.downloadProgress', ({ state }) => state === 'completed' && resolve()),
  );
  await page.click(selector);
  await done;
  return join(downloadPath, readdirSync(downloadPath)[0]);
}

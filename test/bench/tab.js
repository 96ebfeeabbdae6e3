/** One browser for the benchmark, in which each run gets a new tab and a time cap. */
import { buildSync } from 'esbuild';
import { launch } from 'puppeteer-core';
import { launchOptions } from '../../scripts/browser.js';
import { serve } from '../../scripts/serve.js';

export const CAP_S = Number(process.env.BENCH_CAP ?? 100);
/** Our own figures are medians of this many runs. */
export const RUNS = Number(process.env.BENCH_RUNS ?? 3);

// ForceAtlas2 has no build for browsers.
buildSync({
  stdin: {
    contents: `export { default as Graph } from 'graphology';
      export { default as Sigma } from 'sigma';
      export { default as forceAtlas2 } from 'graphology-layout-forceatlas2';`,
    resolveDir: 'test/bench',
  },
  bundle: true,
  globalName: 'sigma',
  outfile: 'test/bench/node_modules/.cache/sigma-forceatlas2.js',
});

const body =
  '<!doctype html><body style="margin: 0; font-family: sans-serif"><div id="box" style="width: 1200px; height: 800px"></div>';
const site = await serve({
  folders: { '/dist/': 'dist', '/bench/': 'test/bench' },
  pages: { '/': { body } },
});
const options = await launchOptions();
// sigma.js needs WebGL, which a machine without a GPU has only with this flag.
options.args.push('--enable-unsafe-swiftshader');
const browser = await launch({ ...options, protocolTimeout: 0 });
console.log(await browser.version());

export async function closeBrowser() {
  await browser.close();
  site.close();
}

/** Gives `work` a new tab, and a way to call the functions of a module in it. */
export async function inTab(work) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.setViewport({ width: 1200, height: 800 });
  await page.goto(site.origin);
  const call = (file, name, ...args) =>
    page.evaluate(
      async (file, name, args) => (await import(`/bench/${file}.js`))[name](...args),
      file,
      name,
      args,
    );
  const result = await work(call, page);
  await context.close();
  return result;
}

/** Undefined where the cap was reached. `then` may measure more in the settled page. */
export function run(name, data, then) {
  site.pages['/data.json'] = { body: JSON.stringify(data), type: 'application/json' };
  return inTab(async (call, page) => {
    const settling = page.evaluate(async (name) => {
      const data = await (await fetch('/data.json')).json();
      return (await import('/bench/in-page.js')).settle(name, data);
    }, name);
    let timer;
    const capped = new Promise((resolve) => (timer = setTimeout(resolve, CAP_S * 1000)));
    const result = await Promise.race([settling, capped]);
    clearTimeout(timer);
    settling.catch(() => {});
    return result && { ...result, ...(await then?.(call, page)) };
  });
}

/** The median of each figure over several runs. */
export async function medians(...args) {
  const results = [];
  while (results.length < RUNS) results.push(await run(...args));
  if (results.includes(undefined)) return undefined;
  const middle = (key) => results.map((result) => result[key]).sort((a, b) => a - b)[RUNS >> 1];
  return Object.fromEntries(Object.keys(results[0]).map((key) => [key, middle(key)]));
}

/** Megabytes that the page holds after a collection, with its typed arrays and without its workers. */
export async function heapOf(page) {
  const session = await page.createCDPSession();
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize) / 1e6;
}

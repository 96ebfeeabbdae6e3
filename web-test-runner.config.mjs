import { once } from 'node:events';
import { createServer } from 'node:net';
import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { launchOptions } from './scripts/browser.js';
import { firefoxOptions } from './scripts/firefox.js';
import { chromiumDriver } from './test/support/chromium-driver.js';
import { firefoxDriver } from './test/support/firefox-driver.js';
import { browserCommands, countReporter, testRoutes, withNewTabs } from './test/support/runner-plugins.js';

const BROWSERS = {
  chromium: { name: 'Chromium', options: launchOptions, driver: chromiumDriver },
  firefox: { name: 'Firefox', options: firefoxOptions, driver: firefoxDriver },
};
const { TEST_BROWSER = 'chromium', TEST_MOTION = '0' } = process.env;
if (!Object.hasOwn(BROWSERS, TEST_BROWSER))
  throw new Error(`TEST_BROWSER is ${TEST_BROWSER}, but must be chromium or firefox.`);
if (!['0', '1'].includes(TEST_MOTION)) throw new Error(`TEST_MOTION is ${TEST_MOTION}, but must be 0 or 1.`);
const media = { 'prefers-reduced-motion': TEST_MOTION === '1' ? 'no-preference' : 'reduce' };
const { name, options, driver } = BROWSERS[TEST_BROWSER];
const launcher = Object.assign(chromeLauncher({ launchOptions: await options() }), { name });

/** A port of the system's choice. Left to themselves, two runners that start together would both pick 8000. */
async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/**
 * The browser tests run the built bundle, with real input, in the browser that TEST_BROWSER names. Motion is
 * reduced, unless a test calls `allowMotion()` or TEST_MOTION is 1.
 */
export default {
  files: ['test/**/*.spec.js', '!**/node_modules/**'],
  nodeResolve: true,
  // Real input goes to the tab that has the focus, so one runs at a time.
  concurrency: 1,
  hostname: '127.0.0.1',
  port: await freePort(),
  browsers: [withNewTabs(launcher)],
  plugins: [browserCommands(driver, media), testRoutes()],
  reporters: [defaultReporter({ reportTestProgress: false }), countReporter()],
  filterBrowserLogs: ({ args }) => !/Lit is in dev mode|Multiple versions of Lit/.test(String(args[0])),
  testFramework: { config: { timeout: 30_000 } },
  testsFinishTimeout: 600_000,
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title><body style="margin: 0; font-family: sans-serif"><script type="module" src="${framework}"></script>`,
};

import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { launchOptions } from './scripts/browser.js';
import { browserCommands, countReporter, testRoutes, withNewTabs } from './test/support/runner-plugins.js';

/** The browser tests run the built bundle, with real input. */
export default {
  files: ['test/**/*.spec.js', '!**/node_modules/**'],
  nodeResolve: true,
  // Real input goes to the tab that has the focus, so one runs at a time.
  concurrency: 1,
  hostname: '127.0.0.1',
  browsers: [withNewTabs(chromeLauncher({ launchOptions: await launchOptions() }))],
  plugins: [browserCommands(), testRoutes()],
  reporters: [defaultReporter({ reportTestProgress: false }), countReporter()],
  filterBrowserLogs: ({ args }) => !/Lit is in dev mode|Multiple versions of Lit/.test(String(args[0])),
  testFramework: { config: { timeout: 30_000 } },
  testsFinishTimeout: 600_000,
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title><body style="margin: 0; font-family: sans-serif"><script type="module" src="${framework}"></script>`,
};

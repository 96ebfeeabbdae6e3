/** What the browser tests need from outside the page: real input, screenshots, and a server that can be held up. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { SHARED_DATA } from './shared-data.js';

/**
 * What Puppeteer has no one way to do in both browsers.
 * @typedef {object} Driver
 * @property {(input: {type: string, points: {x: number, y: number}[]}) => Promise<unknown>} touch `points` are the fingers that are down afterwards.
 * @property {(features: Record<string, string>) => Promise<unknown>} emulate
 * @property {(call: {method: string, params?: object}) => Promise<unknown>} cdp
 */

/**
 * @param {(page: import('puppeteer-core').Page) => Promise<Driver>} driverOf
 * @param {Record<string, string>} media The media features that hold unless a test sets them.
 */
export function browserCommands(driverOf, media) {
  const drivers = new WeakMap();
  return {
    name: 'browser-commands',
    async executeCommand({ command, payload, session }) {
      const page = session.browser.getPage(session.id);
      if (command === 'page') {
        // `payload.path` is such as "mouse.move".
        const [owner, method] = payload.path.includes('.')
          ? payload.path.split('.')
          : [undefined, payload.path];
        return { result: (await (owner ? page[owner] : page)[method](...payload.args)) ?? null };
      }
      if (!['touch', 'emulate', 'cdp'].includes(command)) return undefined;
      if (!drivers.has(page)) drivers.set(page, await driverOf(page));
      const argument = command === 'emulate' ? { ...media, ...payload } : payload;
      return { result: (await drivers.get(page)[command](argument)) ?? null };
    },
  };
}

/** Serves `/shared/` from the real files, and `/mock/` as the tests say through the `mock` command. */
export function testRoutes() {
  const mocks = new Map();
  const requests = [];
  const serveMock = async (context, next) => {
    if (context.path.startsWith('/shared/')) {
      const file = join(SHARED_DATA, decodeURIComponent(context.path.slice('/shared/'.length)));
      if (!file.startsWith(SHARED_DATA) || !existsSync(file)) return void (context.status = 404);
      requests.push(context.path);
      context.type = extname(file);
      context.body = readFileSync(file);
    } else if (context.path.startsWith('/mock/')) {
      requests.push(context.path);
      const {
        status = 200,
        type = 'text/plain',
        body = '',
        base64,
        gate,
      } = mocks.get(context.path) ?? { status: 404 };
      await gate;
      context.set('cache-control', 'no-store');
      Object.assign(context, {
        body: base64 ? Buffer.from(base64, 'base64') : Buffer.from(body),
        type,
        status,
      });
    } else await next();
  };
  return {
    name: 'test-routes',
    serverStart: ({ app }) => void app.middleware.unshift(serveMock),
    executeCommand({ command, payload }) {
      if (command === 'requests') return { result: requests.splice(0) };
      if (command === 'release') return { result: mocks.get(payload).release() ?? null };
      if (command !== 'mock') return undefined;
      const mock = { ...payload };
      if (payload.held) mock.gate = new Promise((resolve) => (mock.release = resolve));
      mocks.set(payload.path, mock);
      return { result: null };
    },
  };
}

/** Writes the totals to the file in TEST_COUNTS, for the closing line of `npm test`. */
export function countReporter() {
  return {
    onTestRunFinished({ sessions }) {
      if (!process.env.TEST_COUNTS) return;
      const counts = { passed: 0, failed: 0, skipped: 0 };
      const count = ({ tests = [], suites = [] } = {}) => {
        for (const test of tests) counts[test.skipped ? 'skipped' : test.passed ? 'passed' : 'failed']++;
        suites.forEach(count);
      };
      for (const { testResults, errors } of sessions) {
        count(testResults);
        counts.failed += errors.length;
      }
      writeFileSync(process.env.TEST_COUNTS, JSON.stringify(counts));
    },
  };
}

/** Gives each test file a tab of its own. A tab that has had a simulated pinch gets no touches after it navigates. */
export function withNewTabs(launcher) {
  const stopSession = launcher.stopSession.bind(launcher);
  launcher.stopSession = async (id) => {
    const result = await stopSession(id);
    await Promise.all(launcher.inactivePages.splice(0).map(({ puppeteerPage }) => puppeteerPage.close()));
    return result;
  };
  return launcher;
}

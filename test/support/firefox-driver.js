/**
 * Touch and media features in Firefox. WebDriver BiDi has no media features, and its touches go around the
 * compositor, so they neither scroll nor heed `touch-action`. Both are done from the browser's own window.
 */
/* global Services, gBrowser, windowUtils */

const USUAL = {
  'prefers-color-scheme': 'light',
  'prefers-reduced-motion': 'no-preference',
  'forced-colors': 'none',
};

/** Runs in the browser's window. */
function setMedia(features) {
  const dark = features['prefers-color-scheme'] === 'dark';
  const forced = features['forced-colors'] === 'active';
  const { prefs } = Services;
  prefs.setIntPref('layout.css.prefers-color-scheme.content-override', dark ? 0 : 1);
  prefs.setIntPref('ui.prefersReducedMotion', features['prefers-reduced-motion'] === 'reduce' ? 1 : 0);
  prefs.setIntPref('browser.display.document_color_use', forced ? 2 : 1);
  // Where colours are forced, the scheme follows from them.
  prefs.setStringPref('browser.display.background_color', forced && dark ? '#000000' : '#ffffff');
  prefs.setStringPref('browser.display.foreground_color', forced && dark ? '#ffffff' : '#000000');
}

/** Runs in the browser's window. The point is in screen pixels. */
function setFinger({ id, down, x, y }) {
  const state = down ? windowUtils.TOUCH_CONTACT : windowUtils.TOUCH_REMOVE;
  return new Promise((sent) =>
    windowUtils.sendNativeTouchPoint(id, state, x, y, 1, 90, sent, gBrowser.selectedBrowser),
  );
}

/**
 * @param {import('puppeteer-core').Page} page
 * @returns {Promise<import('./runner-plugins.js').Driver>}
 */
export async function firefoxDriver(page) {
  const send = async (method, params) => (await page.browser().connection.send(method, params)).result;
  const [{ context }] = (await send('browsingContext.getTree', { 'moz:scope': 'chrome' })).contexts;
  const inWindow = async (action, argument) => {
    const expression = `(${action})(${JSON.stringify(argument)})`;
    const answer = await send('script.evaluate', { expression, target: { context }, awaitPromise: true });
    if (answer.exceptionDetails) throw new Error(answer.exceptionDetails.text);
  };
  let fingers = [];
  let emulated;

  return {
    cdp: ({ method }) => Promise.reject(new Error(`Firefox has no DevTools protocol, so no ${method}.`)),

    async touch({ type, points }) {
      const [left, top] = await page.evaluate(() => [window.mozInnerScreenX, window.mozInnerScreenY]);
      const before = fingers;
      fingers = points.map(({ x, y }, id) => ({ id, x: Math.round(left + x), y: Math.round(top + y) }));
      for (const finger of type === 'touchMove' ? fingers : fingers.slice(before.length))
        await inWindow(setFinger, { ...finger, down: true });
      for (const finger of before.slice(fingers.length)) await inWindow(setFinger, finger);
      // The page gets its input with its next frame.
      await page.evaluate(() => new Promise(requestAnimationFrame));
    },

    async emulate(features) {
      const wanted = { ...USUAL, ...features };
      const unknown = Object.keys(features).find((name) => !(name in USUAL));
      if (unknown) throw new Error(`No Firefox preference is known for ${unknown}.`);
      const query = Object.entries(wanted)
        .map(([name, value]) => `(${name}: ${value})`)
        .join(' and ');
      if (query === emulated) return;
      emulated = query;
      await inWindow(setMedia, wanted);
      // The page is in another process, and hears of the change later.
      await page.waitForFunction((media) => matchMedia(media).matches, {}, query);
    },
  };
}

/** Touch and media features in Chromium, by the DevTools protocol. */

/**
 * @param {import('puppeteer-core').Page} page
 * @returns {Promise<import('./runner-plugins.js').Driver>}
 */
export async function chromiumDriver(page) {
  const session = await page.createCDPSession();
  return {
    cdp: ({ method, params }) => session.send(method, params),
    touch: ({ type, points }) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: points.map((point, id) => ({ ...point, id })),
      }),
    emulate: (features) =>
      session.send('Emulation.setEmulatedMedia', {
        features: Object.entries(features).map(([name, value]) => ({ name, value })),
      }),
  };
}

/** Finds Firefox: the one in FIREFOX_PATH, else an installed one. */
import { join } from 'node:path';
import { findProgram } from './find-program.js';

const NAMES = ['firefox-esr', 'firefox'];
const PLACES = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  ...[process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)']]
    .filter(Boolean)
    .map((folder) => join(folder, 'Mozilla Firefox', 'firefox.exe')),
];

/** Firefox's own services, each of which would make a request. */
const OFFLINE = {
  'app.normandy.enabled': false,
  'app.shield.optoutstudies.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.newtab.preload': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.safebrowsing.blockedURIs.enabled': false,
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.safebrowsing.provider.mozilla.updateURL': '',
  'browser.topsites.contile.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.blocklist.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.server': '',
  'toolkit.telemetry.unified': false,
  // A service that a later version adds then finds no host. The tests' servers have numeric addresses.
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
};

/** @returns {string | undefined} */
export function findFirefox() {
  return findProgram('FIREFOX_PATH', NAMES, PLACES);
}

export const NO_FIREFOX = 'Firefox was not found. Install it, or set FIREFOX_PATH.';

/** @returns {import('puppeteer-core').LaunchOptions} */
export function firefoxOptions() {
  const executablePath = findFirefox();
  if (!executablePath) throw new Error(NO_FIREFOX);
  return {
    browser: 'firefox',
    executablePath,
    headless: true,
    // The tests send touches and set media features from the browser's own window.
    args: ['--remote-allow-system-access'],
    // A release build heeds `services.settings.server` only with this.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    extraPrefsFirefox: {
      ...OFFLINE,
      // Puppeteer would let a page from disk read other files, which a reader's Firefox does not.
      'security.fileuri.strict_origin_policy': true,
      // A machine with no touch screen would get no touch events.
      'dom.w3c_touch_events.enabled': 1,
      // The wheel then goes the way of a real one, through the compositor, which does the scrolling.
      'remote.events.async.wheel.enabled': true,
      // Ctrl and the wheel would zoom the page, and it would stay so for the tests that follow.
      'mousewheel.with_control.action': 0,
    },
  };
}

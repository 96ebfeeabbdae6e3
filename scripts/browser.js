/** Finds a browser: the one in CHROME_PATH, else an installed Chrome or Chromium, else the one in an npm package. */
import { join } from 'node:path';
import { findProgram } from './find-program.js';

const NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'chrome'];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...[process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA]
    .filter(Boolean)
    .map((folder) => join(folder, 'Google', 'Chrome', 'Application', 'chrome.exe')),
];

const args = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-gpu',
  '--no-first-run',
  // Chromium does not start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** The package's own `args` are not used, since they switch web security off. */
async function packaged() {
  if (process.platform !== 'linux')
    throw new Error('No browser was found. Install Chrome, or set CHROME_PATH.');
  // With this set, the package also unpacks the system libraries that a bare machine lacks.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  return { executablePath, headless: 'shell', args };
}

/** Options for Puppeteer's `launch`. CHROME_PATH=packaged picks the npm package's browser. */
export async function launchOptions() {
  if (process.env.CHROME_PATH === 'packaged') return packaged();
  const executablePath = findProgram('CHROME_PATH', NAMES, PLACES);
  return executablePath ? { executablePath, headless: true, args } : packaged();
}

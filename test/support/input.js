/** Real input and other powers of the browser, for tests that run in it. */
import { executeServerCommand } from '@web/test-runner-commands';

const call = async (command, payload) => (await executeServerCommand(command, payload)).result;
export const page = (path, ...args) => call('page', { path, args });
/** Chromium only. */
export const cdp = (method, params) => call('cdp', { method, params });

/** Makes the server answer `/mock/NAME`, and gives that URL. With `held`, not until `release(url)`. */
export async function mock(name, response) {
  const path = `/mock/${name}`;
  await call('mock', { path, ...(typeof response === 'string' ? { body: response } : response) });
  return path;
}
export const release = (path) => call('release', path);
/** The paths under /mock/ and /shared/ that were asked for since the last call. */
export const requests = () => call('requests');

export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

export async function withKey(key, action) {
  await page('keyboard.down', key);
  try {
    await action();
  } finally {
    await page('keyboard.up', key);
  }
}

export async function press(...keys) {
  // Puppeteer knows the name "Space" only in Chromium.
  for (const key of keys) await page('keyboard.press', key === 'Space' ? ' ' : key);
}

export const moveTo = ({ x, y }, steps = 1) => page('mouse.move', x, y, { steps });
export const click = ({ x, y }, options = {}) => page('mouse.click', x, y, options);
export const doubleClick = (point) => click(point, { count: 2 });
export const plus = ({ x, y }, dx, dy) => ({ x: x + dx, y: y + dy });

/** `during` runs at the far end, before the button is let go. */
export async function drag(from, to, during) {
  await moveTo(from);
  await page('mouse.down');
  try {
    await moveTo(to, 4);
    await during?.();
  } finally {
    await page('mouse.up');
  }
}

export async function wheel(at, deltaY) {
  await moveTo(at);
  await page('mouse.wheel', { deltaY });
  await nextFrame();
}

export const touch = (type, points) => call('touch', { type, points: points.map(({ x, y }) => ({ x, y })) });

/** Each finger is `[from, to]`. They come down one after the other. */
export async function swipe(...fingers) {
  const at = (t) => fingers.map(([a, b]) => ({ x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t }));
  for (let count = 1; count <= fingers.length; count++) await touch('touchStart', at(0).slice(0, count));
  for (let step = 1; step <= 5; step++) await touch('touchMove', at(step / 5));
  // Fingers that lift while moving would start a fling, which goes on into the next test.
  for (let frame = 0; frame < 8; frame++) await nextFrame();
  await touch('touchEnd', []);
  await nextFrame();
}

let emulated = {};

/**
 * Sets media features until the test ends. Those that it does not name stay as they are.
 * @param {Record<string, string>} features
 */
export const emulate = (features) => call('emulate', Object.assign(emulated, features));

/** For a test of animation or of the physics of a drag. Other tests run with reduced motion, which saves waiting. */
export const allowMotion = () => emulate({ 'prefers-reduced-motion': 'no-preference' });

export const resetMedia = () => call('emulate', (emulated = {}));

/** A screenshot of the viewport. `at(point)` gives `[r, g, b]`. */
export async function screenshot() {
  const base64 = await page('screenshot', { encoding: 'base64', captureBeyondViewport: false });
  return pixelsOf(`data:image/png;base64,${base64}`);
}

export async function pixelsOf(url) {
  const image = Object.assign(new Image(), { src: url });
  await image.decode();
  const { width, height } = image;
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  const at = ({ x, y }) => {
    const start = 4 * (Math.floor(y) * width + Math.floor(x));
    return [...data.slice(start, start + 3)];
  };
  return { width, height, at };
}

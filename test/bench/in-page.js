/** Runs in the page, and times a load and the reader's gestures. */
import { CONTENDERS } from './contenders.js';

const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** Gives a function that tells the longest task since this call. The browser reports none under 50 ms. */
function watchTasks() {
  let longest = 0;
  const note = (entries) => entries.forEach(({ duration }) => (longest = Math.max(longest, duration)));
  const observer = new PerformanceObserver((list) => note(list.getEntries()));
  observer.observe({ type: 'longtask' });
  return async () => {
    await frame();
    note(observer.takeRecords());
    observer.disconnect();
    return longest;
  };
}

/** When a graph-view in `box` first shows its progress bar, and the end of the first frame that draws its nodes. */
function watchFirstSigns(box, start) {
  const times = {};
  const look = () => {
    if (box.querySelector('graph-view')?.shadowRoot.querySelector('progress'))
      times.progress ??= performance.now() - start;
    else if (times.progress === undefined && times.picture === undefined) requestAnimationFrame(look);
  };
  requestAnimationFrame(look);
  box.addEventListener('graph-progress', async ({ detail }) => {
    if (detail.phase !== 'layout') return;
    await frame();
    await frame();
    times.picture ??= performance.now() - start;
  });
  return times;
}

/** Milliseconds from data to a settled picture, and the longest task on the way. */
export async function settle(name, data) {
  await CONTENDERS[name].load();
  await frame();
  const box = document.querySelector('#box');
  const longest = watchTasks();
  const start = performance.now();
  const signs = name.startsWith('graph-view') && watchFirstSigns(box, start);
  await CONTENDERS[name].draw(box, data);
  await frame();
  const ms = performance.now() - start;
  return { ms, longest: await longest(), ...signs };
}

/** Frames a second while `send` makes one input event in each frame. */
async function rate(frames, send) {
  await frame();
  const start = performance.now();
  for (let i = 0; i < frames; i++) {
    send(i);
    await frame();
  }
  return (1000 * frames) / (performance.now() - start);
}

/** A pan around a circle, then a zoom in to eight times and back, by the events that a mouse sends. */
export async function gestures() {
  const box = document.querySelector('#box');
  const target =
    box.querySelector('graph-view')?.shadowRoot.querySelector('[part=surface]') ??
    box.querySelector('canvas');
  const send = (Type, type, clientX, clientY, more) =>
    target.dispatchEvent(
      new Type(type, {
        clientX,
        clientY,
        view: window,
        bubbles: true,
        composed: true,
        cancelable: true,
        ...more,
      }),
    );
  const FRAMES = 120;
  send(MouseEvent, 'mousedown', 3, 3);
  const pan = await rate(FRAMES, (i) => {
    const angle = (2 * Math.PI * (i + 1)) / FRAMES;
    send(MouseEvent, 'mousemove', 3 + 200 * Math.sin(angle), 3 + 150 * (1 - Math.cos(angle)), { buttons: 1 });
  });
  send(MouseEvent, 'mouseup', 3, 3);
  await box.querySelector('graph-view')?.whenSettled();
  const longest = watchTasks();
  const zoom = await rate(FRAMES, (i) =>
    send(WheelEvent, 'wheel', 600, 400, { deltaY: i < FRAMES / 2 ? -25 : 25 }),
  );
  await box.querySelector('graph-view')?.whenSettled();
  return { pan, zoom, longestInZoom: await longest() };
}

/** The median milliseconds of work, drawing included, that `change()` causes for one label. */
export async function relabel() {
  const graph = document.querySelector('graph-view');
  await graph.whenSettled();
  const { id } = graph.shadowRoot.querySelector('[part~=node]').dataset;
  const times = [];
  for (let i = 0; i < 21; i++) {
    await frame();
    // From the start of a frame, so that no time is spent waiting for one.
    let start;
    let spent = 0;
    await new Promise((resolve) => {
      requestAnimationFrame(() => (start = performance.now()));
      const called = performance.now();
      graph.change(id, { label: `Label ${i}` });
      spent = performance.now() - called;
      requestAnimationFrame(() => resolve(graph.shadowRoot.querySelector('[part=drawing]').getBBox()));
    });
    times.push(spent + performance.now() - start);
    if (!graph.shadowRoot.querySelector(`[data-id="${id}"]`).textContent.includes(`Label ${i}`))
      throw new Error('The label was not drawn.');
    await graph.whenSettled();
  }
  return times.sort((a, b) => a - b)[10];
}

/** Thirty graphs down a page, which is scrolled through once while they start and once at rest. */
export async function thirty(name, data) {
  await CONTENDERS[name].load();
  document.body.innerHTML = '<div style="height: 300px"></div>'.repeat(30);
  const drawn = [...document.body.children].map((box) => CONTENDERS[name].draw(box, structuredClone(data)));
  const scroll = () => rate(240, (i) => scrollTo(0, i * 35));
  const starting = await scroll();
  await Promise.all(drawn);
  return { starting, resting: await scroll() };
}

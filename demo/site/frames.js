/** Starts examples as they near the view. They share the page's thread, so one loads at a time. */
import { element } from './dom.js';

/** In ms: how long one example may keep the next from starting. */
const PATIENCE = 1500;

const near = new Set();
let busy = false;

async function start(stage) {
  const link = stage.closest('.example').querySelector('h3 a');
  const frame = element('iframe', { src: link.href, title: link.textContent });
  await new Promise((loaded) => {
    frame.addEventListener('load', loaded, { once: true });
    stage.append(frame);
  });
  stage.classList.add('started');
  await frame.contentDocument?.querySelector('graph-view')?.whenSettled?.();
}

/** An example that was scrolled past before its turn waits until it is near again. */
async function startNearest() {
  if (busy || near.size === 0) return;
  busy = true;
  const distance = (stage) => {
    const { top, bottom } = stage.getBoundingClientRect();
    return Math.abs(top + bottom - innerHeight);
  };
  const [stage] = [...near].sort((a, b) => distance(a) - distance(b));
  near.delete(stage);
  observer.unobserve(stage);
  await Promise.race([start(stage), new Promise((resolve) => setTimeout(resolve, PATIENCE))]);
  busy = false;
  startNearest();
}

const observer = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting && !target.firstElementChild) near.add(target);
      else near.delete(target);
    }
    startNearest();
  },
  { rootMargin: '400px 0px' },
);

export const startWhenNear = (stage) => observer.observe(stage);

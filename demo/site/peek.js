import { element } from './dom.js';
import { highlight } from './highlight.js';

const LINES = 24;

/** The first lines of an example's data, else of its script, read once they near the view. */
export function peek(promisedFiles) {
  const box = element('div', { className: 'peek', ariaHidden: true });

  async function fill() {
    const files = await promisedFiles;
    const file = files.find(({ label }) => label === 'Data') ?? files[1];
    if (!file) return;
    const start = (await file.read()).split('\n', LINES).join('\n');
    box.append(element('p', {}, file.url), element('pre', {}, element('code', {}, highlight(start))));
  }

  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      // The file's own tab says what is wrong with it.
      fill().catch(() => box.remove());
    },
    { rootMargin: '400px 0px' },
  );
  observer.observe(box);
  return box;
}

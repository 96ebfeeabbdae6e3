import { copyOnClick } from './copy.js';
import { button, element } from './dom.js';
import { highlight } from './highlight.js';

/** Fills a `.source` with one file at a time, from the promise of a list of `{label, read}`. */
export async function showSource(panel, promisedFiles) {
  const code = element('code');
  const pre = element('pre', {}, code);
  const tabs = element('div', { role: 'group', ariaLabel: 'File' });
  const copy = button('Copy', null, { className: 'copy' });
  const more = button('', toggle, { className: 'more', hidden: true });
  const fail = ({ message }) => code.replaceChildren(message);
  let chosen;

  function expand(expanded) {
    panel.classList.toggle('expanded', expanded);
    more.ariaExpanded = expanded;
    more.textContent = expanded ? 'Show less' : 'Show all';
  }

  function toggle() {
    expand(more.ariaExpanded !== 'true');
    if (more.ariaExpanded === 'false') panel.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  }

  async function show(file) {
    chosen = file;
    const text = await file.read();
    if (chosen !== file) return;
    for (const tab of tabs.children) tab.ariaPressed = tab.textContent === file.label;
    code.replaceChildren(highlight(text.trimEnd()));
    expand(false);
  }

  const observer = new ResizeObserver(() => {
    more.hidden = !panel.matches('.expanded') && pre.scrollHeight <= pre.clientHeight;
  });
  for (const box of [pre, code]) observer.observe(box);
  copyOnClick(copy, () => code.textContent);
  panel.replaceChildren(element('div', { className: 'source-bar' }, tabs, copy), pre, more);
  try {
    const files = await promisedFiles;
    tabs.append(...files.map((file) => button(file.label, () => show(file).catch(fail))));
    await show(files[0]);
  } catch (error) {
    fail(error);
  }
}

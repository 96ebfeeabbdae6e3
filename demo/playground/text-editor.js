import { element } from '../site/dom.js';
import { highlight } from '../site/highlight.js';

/** Colours a plain textarea, which keeps the browser's own keys, undo and input methods. */
export function textEditor(textarea, changed) {
  const copy = element('pre', { ariaHidden: true });
  const paint = () => copy.replaceChildren(highlight(textarea.value));
  Object.assign(textarea, { spellcheck: false, autocapitalize: 'off', autocomplete: 'off' });
  textarea.after(copy);
  textarea.addEventListener('input', () => {
    paint();
    // The textarea may have scrolled to the caret before the copy had made room for it.
    textarea.parentElement.scrollTop += textarea.scrollTop;
    textarea.scrollTop = 0;
    changed();
  });
  return {
    read: () => textarea.value,
    write(text) {
      textarea.value = text;
      textarea.disabled = false;
      textarea.parentElement.scrollTop = 0;
      paint();
    },
  };
}

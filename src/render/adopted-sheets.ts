/** The style sheets of a shadow root. A sheet serves only the document that made it, so a move needs copies. */
import type { CSSResultOrNative } from 'lit';
import { windowOf } from './dom.js';

/** For each root, the styles that it is to have, and the sheet that stands for each. */
const adopted = new WeakMap<ShadowRoot, Map<CSSResultOrNative, CSSStyleSheet>>();

function sheetFor(root: ShadowRoot, style: CSSResultOrNative): CSSStyleSheet {
  const isText = 'cssText' in style;
  if (root.ownerDocument === document) return isText ? style.styleSheet! : style;
  const copy = new (windowOf(root).CSSStyleSheet)();
  copy.replaceSync(isText ? style.cssText : [...style.cssRules].map((rule) => rule.cssText).join(''));
  return copy;
}

export function addSheet(root: ShadowRoot, style: CSSResultOrNative): void {
  const sheets = adopted.get(root) ?? new Map();
  if (sheets.has(style)) return;
  adopted.set(root, sheets.set(style, sheetFor(root, style)));
  // A document without a window, such as a template's content, can have no sheets.
  if (root.ownerDocument.defaultView)
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheets.get(style)];
}

export function removeSheet(root: ShadowRoot, style: CSSResultOrNative): void {
  const sheets = adopted.get(root);
  root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== sheets?.get(style));
  sheets?.delete(style);
}

/** Gives a root its styles again, which it has lost on its way to another document. */
export function restoreSheets(root: ShadowRoot): void {
  for (const style of [...(adopted.get(root)?.keys() ?? [])]) {
    removeSheet(root, style);
    addSheet(root, style);
  }
}

/** HTML for tooltips, which may come from the data: text and its formatting, and nothing that runs or embeds. */
import DOMPurify from 'dompurify';
import { IMAGE_URL, LINK_URL } from '../support/value-checks.js';
import {
  dropRequests,
  fetches,
  PARKED_SHEET,
  PARKED_STYLE,
  parkStyles,
} from '../render/templated/sanitize/inline-styles.js';
import type { ImageTest } from '../render/image-policy.js';
import { HTML_TAGS, URL_SCHEMES } from '../render/templated/sanitize/html-tags.js';

const SHAPES = [
  'svg',
  'g',
  'path',
  'rect',
  'circle',
  'ellipse',
  'line',
  'polygon',
  'polyline',
  'text',
  'tspan',
];
let purifier: typeof DOMPurify | undefined;

/** With `isPanel`, links take the focus, and there may be buttons with a `data-action`. */
export function tooltipMarkup(markup: string, allowsImage: ImageTest, isPanel = false): DocumentFragment {
  purifier ??= DOMPurify(window);
  const fragment =
    purifier.sanitize(parkStyles(markup).markup, {
      ALLOWED_TAGS: [...HTML_TAGS, ...SHAPES, 'a', 'desc', ...(isPanel ? ['button'] : [])],
      // A class, an id or a part would let the data borrow the element's own styles.
      FORBID_ATTR: [
        'style',
        'class',
        'id',
        'part',
        'tabindex',
        'background',
        'srcset',
        'filter',
        'mask',
        'clip-path',
        'popover',
      ],
      ALLOWED_URI_REGEXP: URL_SCHEMES,
      RETURN_DOM_FRAGMENT: true,
    }) ?? new DocumentFragment();
  for (const marker of fragment.querySelectorAll(`[${PARKED_SHEET}]`)) marker.remove();
  for (const element of fragment.querySelectorAll<HTMLElement>('*')) {
    for (const { name, value } of [...element.attributes]) {
      if (name === PARKED_STYLE) element.style.cssText = value;
      if (
        (name.startsWith('data-') && !(isPanel && name === 'data-action')) ||
        (name === 'src'
          ? !IMAGE_URL.read(value) || !allowsImage(value)
          : name.endsWith('href')
            ? LINK_URL.read(value) === undefined
            : fetches(value))
      )
        element.removeAttribute(name);
    }
    dropRequests(element.style);
    if (element.localName === 'a' && !isPanel) element.tabIndex = -1;
  }
  return fragment;
}

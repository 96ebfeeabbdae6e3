/** Turns a template's output into elements that can neither run a script nor reach outside their node. */
import DOMPurify, { type Config } from 'dompurify';
import { IMAGE_URL, LINK_URL } from '../../../support/value-checks.js';
import { createSvg } from '../../dom.js';
import type { ImageTest } from '../../image-policy.js';
import { HTML_TAGS, URL_SCHEMES } from './html-tags.js';
import { dropRequests, fetches, PARKED_SHEET, PARKED_STYLE, parkStyles } from './inline-styles.js';
import { copiesIn } from './use-copies.js';

const CONFIG: Config & { RETURN_DOM_FRAGMENT: true } = {
  USE_PROFILES: { svg: true, svgFilters: true },
  ADD_TAGS: ['use', 'foreignObject', 'animate', 'set', 'button', 'slot', ...HTML_TAGS],
  ADD_ATTR: (
    'cursor part role pointer-events dominant-baseline vector-effect transform-origin text-overflow target rel ' +
    'from to calcMode side fr src alt title colspan rowspan dir ' +
    'hidden inert start reversed align valign span scope headers abbr nowrap border cellpadding cellspacing bgcolor ' +
    'open disabled value min max low high optimum datetime translate loading decoding draggable download hreflang ' +
    'referrerpolicy crossorigin focusable pathLength text-underline-position font-kerning'
  ).split(' '),
  FORBID_TAGS: ['style'],
  FORBID_ATTR: ['style', 'tabindex'],
  ALLOWED_URI_REGEXP: URL_SCHEMES,
  HTML_INTEGRATION_POINTS: { foreignobject: true },
  // Names in a shadow root cannot shadow properties of the document, and anchors have names such as "target".
  SANITIZE_DOM: false,
  RETURN_DOM_FRAGMENT: true,
};

const IMAGES = ['image', 'img', 'feImage'];
const LINKING = ['href', 'xlink:href', 'src'];
/** An animation may set these and the plain geometry, but nothing that holds a URL, a name or a style sheet. */
const UNSAFE_TO_ANIMATE = /href|src|^on|^style$|^class$|^id$|^target$/i;

/** Attributes that no browser draws anything from. */
const METADATA =
  /:|^(baseprofile|enable-background|contentscripttype|contentstyletype|requiredfeatures|t|p-id)$/i;

const MAX_COPIES = 20_000;

export interface Sanitized {
  holder: SVGGElement;
  /** Each `<style>` of the markup, with the element that it stood in. */
  sheets: { css: string; parent: Element }[];
  /** What had to go, in a few words each. */
  removed: string[];
}

export interface Surroundings {
  allowsImage: ImageTest;
  /** The definitions that a `<use>` can reach. Absent for the markup of those themselves. */
  shared?: Element;
}

let purifier: typeof DOMPurify | undefined;

function isAllowedUrl(element: Element, url: string): boolean {
  if (element.localName === 'a') return LINK_URL.read(url) !== undefined;
  return (IMAGES.includes(element.localName) && IMAGE_URL.read(url) !== undefined) || url.startsWith('#');
}

/** Only a filter takes `#id` for an element. To an image it is the page's own address. */
function isImageRequest({ localName }: Element, url: string): boolean {
  return IMAGES.includes(localName) && url !== '' && !(localName === 'feImage' && url.startsWith('#'));
}

/** The checks that DOMPurify does not make: it guards against scripts, and not against requests. */
function restrict(element: Element, allowsImage: ImageTest, removed: string[]): void {
  const animated = element.getAttribute('attributeName');
  if (animated !== null && UNSAFE_TO_ANIMATE.test(animated.trim())) {
    removed.push(`an animation of ${animated}`);
    return element.remove();
  }
  for (const { name, value } of [...element.attributes]) {
    if (name === PARKED_STYLE) {
      const { style } = element as SVGElement;
      element.removeAttribute(name);
      style.cssText = value;
      for (const property of dropRequests(style)) removed.push(`the outside URL in ${property}`);
    } else if (
      LINKING.includes(name)
        ? value && !isAllowedUrl(element, value)
        : !/^(data|aria)-/.test(name) && fetches(value)
    ) {
      element.removeAttribute(name);
      removed.push(`the outside or unsafe URL in ${name} of <${element.localName}>`);
    } else if (LINKING.includes(name) && isImageRequest(element, value) && !allowsImage(value)) {
      element.removeAttribute(name);
      removed.push('an image that the attribute images does not allow');
    }
  }
  // The painter names the slots that may show something, so that no template can take the element's own.
  if (element.localName === 'slot') element.setAttribute('name', 'none');
  if (element.localName === 'a' && element.hasAttribute('target')) element.setAttribute('rel', 'noopener');
  // The graph is one tab stop.
  if (element.matches('a, button, summary')) element.setAttribute('tabindex', '-1');
}

/** Drawing programs leave metadata that draws nothing, so its loss is not worth a word. */
function describe(entry: (typeof DOMPurify.removed)[number]): string[] {
  if ('attribute' in entry) {
    const name = entry.attribute?.name ?? '';
    return METADATA.test(name) && !LINKING.includes(name) ? [] : [`the attribute ${name}`];
  }
  const name = entry.element.nodeName.toLowerCase();
  return /[:#]|^(body|remove)$/.test(name) ? [] : [`<${name}>`];
}

export function sanitize(output: string, { allowsImage, shared }: Surroundings): Sanitized {
  const { markup, sheets } = parkStyles(
    output.replace(/<\?xml[^>]*>|<!DOCTYPE[^>[]*(\[[^\]]*\])?\s*>/gi, ''),
  );
  // An instance of our own, so that a page's hooks and settings do not apply here, nor ours there.
  if (!purifier) (purifier = DOMPurify(window)).setConfig(CONFIG);
  // The parser reads SVG only inside an <svg>, and a template may be a bare fragment.
  const fragment = purifier.sanitize(`<svg>${markup}</svg>`, CONFIG) ?? new DocumentFragment();
  const removed = purifier.removed.flatMap(describe);
  const [root, ...strays] = fragment.children;
  if (strays.length > 0)
    removed.push(
      `<${strays[0].localName}> and everything after it (HTML inside SVG needs a <foreignObject>)`,
    );
  for (const element of root?.querySelectorAll('*') ?? []) restrict(element, allowsImage, removed);

  if (root && copiesIn(root, shared) > MAX_COPIES) {
    for (const use of root.querySelectorAll('use')) use.remove();
    removed.push(`<use> elements that would make more than ${MAX_COPIES.toLocaleString('en')} copies`);
  }

  const holder = createSvg('g', {}, ...(root?.childNodes ?? []));
  const parked = [...holder.querySelectorAll(`[${PARKED_SHEET}]`)].map((marker) => {
    const sheet = {
      css: sheets[Number(marker.getAttribute(PARKED_SHEET))] ?? '',
      parent: marker.parentElement! as Element,
    };
    marker.remove();
    return sheet;
  });
  return { holder, sheets: parked, removed };
}

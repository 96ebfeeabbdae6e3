/** A template's output may be HTML. It then stands in a `<foreignObject>` that is made as large as its content. */
import { round, type Size } from '../../geometry/box.js';
import { createSvg, setAttributes } from '../dom.js';
import { HTML_TAGS } from './sanitize/html-tags.js';

/** Marks the element around the author's HTML. */
export const HTML_CARD = 'data-html-card';

const FIRST_TAG = /^(?:\s+|<!--[^]*?-->|<style\b[^]*?<\/style\s*>)*?<(?!style\b)([a-z][\w-]*)/i;
const CARD_TAGS = new Set([...HTML_TAGS, 'button', 'slot']);

/** An `<a>` may be either, and is what its content is. */
export function startsWithHtml(markup: string): boolean {
  const [lead, tag] = FIRST_TAG.exec(markup) ?? [];
  if (tag?.toLowerCase() !== 'a') return CARD_TAGS.has(tag?.toLowerCase());
  const content = markup.slice(markup.indexOf('>', lead!.length) + 1);
  return /^\s*[^\s<]/.test(content) || startsWithHtml(content.replace(/<a\b/gi, '<span'));
}

export function wrapMarkup(markup: string): string {
  return `<foreignObject><div ${HTML_CARD}>${markup}</div></foreignObject>`;
}

export function wrapElement(element: Element): SVGElement {
  const card = document.createElement('div');
  card.toggleAttribute(HTML_CARD);
  card.append(element);
  return createSvg('foreignObject', {}, card);
}

export function htmlCardIn(holder: Element): HTMLElement | undefined {
  const card = holder.firstElementChild?.firstElementChild;
  return card?.hasAttribute(HTML_CARD) ? (card as HTMLElement) : undefined;
}

/** Without transforms, and with the fractions that `offsetWidth` drops. */
export function layoutSizeOf(card: Element): Size {
  const { width, height } = getComputedStyle(card);
  return { width: parseFloat(width) || 0, height: parseFloat(height) || 0 };
}

/** Firefox draws nothing in a `<foreignObject>` that has no area. */
export function sizeFrame(card: HTMLElement, { width, height }: Size): void {
  const frame = card.parentElement!;
  setAttributes(frame, { width: round(width) || 1, height: round(height) || 1 });
  frame.style.overflow = 'visible';
}

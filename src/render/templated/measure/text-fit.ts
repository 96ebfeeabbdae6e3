/**
 * `fit` and `wrap` with real text widths. The font is known only once the text is in the document, so a
 * template first runs with a placeholder in place of each fitted text, and the placeholders show which font each one gets.
 */
import { fitText, wrapText } from '../../../geometry/text.js';
import type { TextWidth } from '../../../geometry/text.js';
import { quote } from '../../../support/problems.js';
import { NUMBER } from '../../../support/value-checks.js';
import type { Font } from '../../../scene/theme.js';
import { fontSizeOf } from '../../../templates/extra-filters.js';
import { wrappedLines, type Filter } from '../../../templates/index.js';
import { measureIn } from '../../theme/canvas-text.js';
import { fontOf } from '../../theme/page-theme.js';

/** Placeholders are private-use characters, one for each call. Calls past the last placeholder share it. */
const FIRST_PLACEHOLDER = 0xf700;
const PLACEHOLDERS = 256;
const ANY_PLACEHOLDER = /[\uf700-\uf7ff]/g;

function filtersOf(
  lines: (text: string, width: number, most: number | undefined) => string[],
): Record<string, Filter> {
  const run = (name: string, text: unknown, width: unknown, most?: number): string[] => {
    const pixels = NUMBER.read(width);
    if (pixels === undefined) throw new Error(`${name} needs a width in pixels, not ${quote(width)}`);
    return lines(String(text ?? ''), pixels, most);
  };
  return {
    fit: (text: unknown, width: unknown) => run('fit', text, width)[0],
    wrap: (text: unknown, width: unknown, most: unknown) =>
      wrappedLines(run('wrap', text, width, NUMBER.read(most) ?? Infinity)),
  };
}

/** Filters that give placeholders. `calls()` tells how often they have been used. */
export function placeholderFilters(): { filters: Record<string, Filter>; calls(): number } {
  let calls = 0;
  return {
    filters: filtersOf(() => [String.fromCharCode(FIRST_PLACEHOLDER + Math.min(calls++, PLACEHOLDERS - 1))]),
    calls: () => calls,
  };
}

/** Filters that measure the nth call with the nth measure. */
export function measuringFilters(
  measures: readonly (TextWidth | undefined)[],
  fallback: TextWidth,
): Record<string, Filter> {
  let calls = 0;
  return filtersOf((text, width, most) => {
    const measure = measures[Math.min(calls++, PLACEHOLDERS - 1)] ?? measures.findLast(Boolean) ?? fallback;
    return most === undefined ? [fitText(text, width, measure)] : wrapText(text, width, most, measure);
  });
}

function measureLike(element: Element): TextWidth {
  const style = getComputedStyle(element);
  const plain = measureIn(fontOf(style));
  const spacing = parseFloat(style.letterSpacing) || 0;
  const capitals = style.textTransform === 'uppercase';
  return (text) => plain(capitals ? text.toUpperCase() : text) + spacing * [...text].length;
}

/** How each fitted text of a drawing in the document is to be measured. */
export function measuresIn(holder: SVGGElement): (TextWidth | undefined)[] {
  const measures: (TextWidth | undefined)[] = [];
  const walker = document.createTreeWalker(holder, NodeFilter.SHOW_TEXT);
  for (let text = walker.nextNode(); text; text = walker.nextNode()) {
    for (const [placeholder] of text.nodeValue!.matchAll(ANY_PLACEHOLDER)) {
      measures[placeholder.charCodeAt(0) - FIRST_PLACEHOLDER] ??= measureLike(text.parentElement!);
    }
  }
  return measures;
}

/** Lines from `wrap` start where the text around them does. */
export function alignWrappedLines(holder: SVGGElement): void {
  for (const line of holder.querySelectorAll('tspan.wrap-line')) {
    line.setAttribute('x', line.parentElement?.closest('text[x], tspan[x]')?.getAttribute('x') ?? '0');
  }
}

/** The `textWidth` filter. It measures in the graph's font. */
export function textWidthFilter(graphFont: () => Font): Filter {
  return (text: unknown, size: unknown, weight: unknown) => {
    const font = graphFont();
    const face = `normal ${/^([1-9]\d\d|bold)$/.test(String(weight)) ? weight : 400}`;
    const width = measureIn({ ...font, face, size: fontSizeOf(size, font.size) })(String(text ?? ''));
    return Math.ceil(width * 100) / 100;
  };
}

const NOT_OF_FONTS =
  /\s(?:(?:id|href|src|title|alt|[cdr]?[xy]\d?|r|d|width|height|points|transform|fill|stroke|opacity|value|(?:data|aria|fill|stroke|stop)-[\w-]+)="[^"]*"|style="(?:(?!font|letter-|text-|--)[^"])*")/g;

/** Markup without what has no bearing on the fonts of its fitted texts. */
export function fontKeyOf(markup: string, id: string): string {
  const bare = markup.replace(
    /(^|>)([^<]+)/g,
    (_, close: string, text: string) => close + (text.match(ANY_PLACEHOLDER)?.join('') ?? ''),
  );
  return bare.replace(NOT_OF_FONTS, '').replaceAll(`class="${id} `, 'class="');
}

/**
 * Under a Content Security Policy without `unsafe-inline`, merely parsing a `style` attribute or element is a
 * violation, while styles set through the CSSOM are allowed. So both are taken out of the markup before it is
 * parsed, and put back through the CSSOM. Whatever this misses is dropped by the sanitiser.
 */

export const PARKED_STYLE = 'data-parked-style';
export const PARKED_SHEET = 'data-parked-sheet';

/** Matches from a start tag's name to its end, one attribute at a time, so no text is ever scanned twice. */
const TAG_START = /<!--[^]*?(?:-->|$)|<([a-z][^\s/>]*)/gi;
const ATTRIBUTE = /[\s/]*(?:(>|$)|([^\s/>][^\s/>=]*)(?:\s*=\s*(?:"[^"]*(?:"|$)|'[^']*(?:'|$)|[^\s>]*))?)/y;
const STYLE_END = /<\/style\s*>|$/gi;
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', '#39': "'" };

function cssOf(content: string): string {
  return content
    .replace(/<!\[CDATA\[|\]\]>/g, '')
    .replace(/&(lt|gt|amp|quot|#39);/g, (_, name: string) => ENTITIES[name]);
}

/** Renames `style` attributes, and swaps each `<style>` element for a marker that holds its index in `sheets`. */
export function parkStyles(markup: string): { markup: string; sheets: string[] } {
  const sheets: string[] = [];
  if (!/style/i.test(markup)) return { markup, sheets };
  let [result, copied] = ['', 0];
  const replace = (from: number, to: number, text: string): void => {
    result += markup.slice(copied, from) + text;
    copied = to;
  };
  TAG_START.lastIndex = 0;
  for (let tag = TAG_START.exec(markup); tag; tag = TAG_START.exec(markup)) {
    if (!tag[1]) continue;
    const isSheet = tag[1].toLowerCase() === 'style';
    let end = TAG_START.lastIndex;
    for (let closed = false; !closed; end = ATTRIBUTE.lastIndex) {
      ATTRIBUTE.lastIndex = end;
      const [whole, close, name] = ATTRIBUTE.exec(markup)!;
      closed = close !== undefined;
      const at = end + whole.indexOf(name);
      if (!isSheet && name?.toLowerCase() === 'style') replace(at, at + name.length, PARKED_STYLE);
    }
    if (isSheet) {
      STYLE_END.lastIndex = end;
      const closing = markup[end - 2] === '/' ? undefined : STYLE_END.exec(markup)!;
      sheets.push(cssOf(markup.slice(end, closing?.index ?? end)));
      if (closing) end = closing.index + closing[0].length;
      // Of the elements that the sanitiser keeps, only this one may stand in both HTML and SVG.
      replace(tag.index, end, `<svg ${PARKED_SHEET}="${sheets.length - 1}"></svg>`);
    }
    TAG_START.lastIndex = end;
  }
  return { markup: result + markup.slice(copied), sheets };
}

/** A name as CSS reads it, with the bracket that makes it a function. One white space may end a hex escape. */
const NAME = /((?:[\w-]|\\(?:[\da-f]{1,6}[ \t\n]?|[^\n]))+)(\()?/gi;
const ESCAPE = /\\(?:([\da-f]{1,6})[ \t\n]?|([^]))/gi;
/** Only these three are white space to CSS. An escape here would be part of the URL, so none is undone. */
const LOCAL_URL = /[ \t\n]*(["']?#|(["'][ \t\n]*)?data:image\/)/iy;

/**
 * Whether a CSS value could make a request. Strings and comments are searched too, since an attribute such as an
 * animation's `values` is cut into pieces before CSS reads it.
 */
export function fetches(value: string): boolean {
  const css = value.replace(/\r\n?|\f/g, '\n');
  for (const { 0: token, 1: written, 2: bracket, index } of css.matchAll(NAME)) {
    if (!bracket) continue;
    const name = written.replace(ESCAPE, (_, hex?: string, other?: string) =>
      hex ? String.fromCharCode(Math.min(parseInt(hex, 16), 0x7f)) : other!,
    );
    LOCAL_URL.lastIndex = index + token.length;
    if (/(image-set|image|src)$/i.test(name) || (/url$/i.test(name) && !LOCAL_URL.test(css))) return true;
  }
  return false;
}

/** Removes the declarations that could make a request, and returns their names. */
export function dropRequests(style: CSSStyleDeclaration): string[] {
  if (!fetches(style.cssText)) return [];
  const names = [...style].filter((name) => fetches(style.getPropertyValue(name)));
  for (const name of names) style.removeProperty(name);
  // A shorthand with a variable in it shows in none of its parts.
  if (fetches(style.cssText)) style.cssText = '';
  return names;
}

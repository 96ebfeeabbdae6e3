/** Text and numbers as graph files write them. */

/** HTML's names for the characters from U+00A0 on, and for the Greek letters from U+03B1 on, in order. */
const LATIN =
  'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 ' +
  'acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml ' +
  'Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc ' +
  'Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml ' +
  'aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc ' +
  'otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml';
const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf sigma tau ' +
  'upsilon phi chi psi omega';
const SIGNS =
  '&amp <lt >gt "quot \'apos –ndash —mdash …hellip •bull €euro ™trade ←larr →rarr ↑uarr ↓darr ↔harr ⇒rArr ' +
  '≤le ≥ge ≠ne ∞infin ‘lsquo ’rsquo “ldquo ”rdquo';

const from = (first: number, names: string): [string, string][] =>
  names.split(' ').map((name, index) => [name, String.fromCharCode(first + index)]);
const capitals = GREEK.replace(/\b\w/g, (letter) => letter.toUpperCase());

const ENTITIES = new Map([
  ...from(0xa0, LATIN),
  ...from(0x3b1, GREEK),
  ...from(0x391, capitals),
  ...SIGNS.split(' ').map((entry): [string, string] => [entry.slice(1), entry[0]]),
]);

/** Resolves `&eacute;` and `&#233;`. Anything else with an ampersand stays as it is. */
export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|(\w{2,8}));/gi, (whole, digits?: string, name = '') => {
    const code = Number(`0${digits}`);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES.get(name) ?? whole);
  });
}

/** Without the space around each line, and without empty lines. */
export function tidyLines(text: string): string {
  const lines = text.split('\n').map((line) => line.trim());
  return lines.filter(Boolean).join('\n');
}

/** The words of a label in HTML: a line for each row or break, and a space between cells. */
export function htmlToText(html: string, decode = decodeEntities): string {
  const text = html
    .replace(/<!--[^]*?(?:-->|$)/g, '')
    .replace(/\s+/g, ' ')
    .replace(/<\/?(?:br|tr|hr|p|div|li|h\d)\b[^<>]*>/gi, '\n')
    .replace(/<\/td\b[^<>]*>/gi, ' ')
    .replace(/<[^<>]*>/g, '')
    .replace(/ +/g, ' ');
  return tidyLines(decode(text));
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/**
 * The number that the text stands for; undefined if it is none. NaN becomes null. An infinity, and an integer
 * too long to be exact, stay text, as JSON could not hold them.
 */
export function numberOf(text: string): number | string | null | undefined {
  if (!DECIMAL.test(text))
    return /^[+-]?nan$/i.test(text) ? null : /^[+-]?inf(inity)?$/i.test(text) ? text : undefined;
  const number = Number(text);
  const isExact = Number.isSafeInteger(number) || (Number.isFinite(number) && /[.e]/i.test(text));
  return isExact ? number + 0 : text;
}

/** The value of text that has no declared type. `007` and `0E8` are codes, not numbers. */
export function guessValue(text: string): unknown {
  return /^[+-]?0[\de]/i.test(text) ? text : (numberOf(text) ?? text);
}

/** yEd draws a label that starts with `<html>` as HTML. */
export function labelText(label: string): string {
  return /^\s*<html>/i.test(label) ? htmlToText(label) : label;
}

/** The words of a label. Its markup is only read, and never reaches the page. */
import { decodeAllEntities } from '../shared/entities.js';
import { tidyLines } from '../shared/text.js';

const BREAKS = /\\n|<\/?(?:br|hr|p|div|li|ul|ol|tr|table|h[1-6]|center|pre)(?:[\s/][^<>]*)?>/gi;
const CELL_ENDS = /<\/t[dh]>/gi;
/** Other words in angle brackets stay, as in `List<String>`. */
const TAGS =
  /<\/?(?:a|b|i|u|s|em|strong|small|big|sub|sup|span|font|code|kbd|tt|mark|del|ins|strike|img|td|th|thead|tbody)(?:[\s/][^<>]*)?>/gi;
const ICONS = /\bfa[bklrs]?:fa-[\w-]+/g;
/** Mermaid writes `#35;` and `#quot;` for HTML's `&#35;` and `&quot;`. */
const ENTITIES = /&#?\w+;|#(\w+);/g;
const EMPHASIS = [
  /\*\*([^\s*](?:[^*]*[^\s*])?)\*\*/g,
  /(?<![\w*])\*([^\s*](?:[^*]*[^\s*])?)\*(?![\w*])/g,
  /(?<!\w)__([^\s_](?:[^_]*[^\s_])?)__(?!\w)/g,
  /(?<!\w)_([^\s_](?:[^_]*[^\s_])?)_(?!\w)/g,
];

function decode(whole: string, name?: string): string {
  const entity = name === undefined ? whole : /^\d+$/.test(name) ? `&#${name};` : `&${name};`;
  const decoded = decodeAllEntities(entity);
  return decoded === entity ? whole : decoded;
}

function withoutEmphasis(text: string): string {
  // Bold may hold italics, and italics bold.
  return [...EMPHASIS, EMPHASIS[0]].reduce((rest, marks) => rest.replace(marks, '$1'), text);
}

/** Text between backticks is Markdown in any label. */
export function labelOf(written: string, isMarkdown = false): string {
  if (/^[\p{L}\p{N}]*$/u.test(written)) return written;
  const isFenced = written.length > 1 && written.startsWith('`') && written.endsWith('`');
  const source = isFenced ? written.slice(1, -1) : written;
  const text = (isFenced || isMarkdown ? withoutEmphasis(source) : source)
    .replace(BREAKS, '\n')
    .replace(CELL_ENDS, ' ')
    .replace(TAGS, '');
  // A label that is only an icon keeps the icon's name.
  const words = text.replace(ICONS, '').trim() || text.replace(/\bfa[bklrs]?:fa-/g, '');
  return tidyLines(words.replace(/[ \t]+/g, ' ').replace(ENTITIES, decode));
}

/** The Font Awesome icon that a label names first. */
export function iconOf(written: string): string | undefined {
  return written.match(ICONS)?.[0];
}

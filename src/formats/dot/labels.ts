/** DOT's three kinds of label, as plain text. */
import { decodeEntities, htmlToText, tidyLines } from '../shared/text.js';
import type { Value } from './tokens.js';

/** What `\N`, `\G`, `\E`, `\T` and `\H` stand for. */
export type Names = Partial<Record<string, string>>;

export function withNames(text: string, names: Names): string {
  return text.replace(/\\([NGETH])/g, (whole, letter: string) => names[letter] ?? whole);
}

/** A record's fields, without their port names. Braces turn the direction, so they start a new line. */
function recordText(label: string): string {
  const flat = label.replace(/\\[^]|<[^<>]*>|[{}]/g, (part) =>
    part[0] === '\\' ? part : part[0] === '<' ? '' : '\n',
  );
  const lines = flat.split('\n').map((line) => line.match(/(?:\\.|[^|])+/g) ?? []);
  return lines
    .map((fields) =>
      fields
        .map((field) => field.trim())
        .filter(Boolean)
        .join(' | '),
    )
    .join('\n');
}

export function plainLabel({ text, isHtml }: Value, names: Names, isRecord = false): string {
  if (isHtml) return withNames(htmlToText(text), names);
  const source = isRecord ? recordText(text.replaceAll('\n', ' ')) : text;
  const plain = source.replace(/\\([^])/g, (_, letter: string) =>
    'nlr'.includes(letter) ? '\n' : (names[letter] ?? letter),
  );
  return tidyLines(decodeEntities(plain));
}

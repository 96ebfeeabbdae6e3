/** The YAML in a Mermaid text: its front matter, and the `@{ … }` after an id. Only keys with plain values are read. */
import type { Fields, LinkShape, StoredLayout } from '../../model/data.js';
import { POSITIVE } from '../../support/value-checks.js';
import { guessValue } from '../shared/text.js';
import type { Scanner } from './scanner.js';

const MAX_GAP = 2000;

function unquote(value: string): string {
  const double = /^"((?:[^"\\]|\\.)*)"/.exec(value)?.[1].replace(/\\(["\\])/g, '$1');
  const single = /^'((?:[^']|'')*)'/.exec(value)?.[1].replaceAll("''", "'");
  return double ?? single ?? value.replace(/(^|\s)#.*/, '').trim();
}

const indentOf = (line: string): number => line.search(/\S/);

/** The top-level `title`, which may go on over the more indented lines below it. */
export function titleOf(frontMatter: string): string {
  const lines = frontMatter.split('\n').filter((line) => /^\s*[^\s#]/.test(line));
  const top = indentOf(lines[0] ?? '');
  const first = lines.findIndex((line) => indentOf(line) === top && /^\s*title\s*:/.test(line));
  if (first < 0) return '';
  const end = lines.findIndex((line, index) => index > first && indentOf(line) <= top);
  const [head, ...rest] = lines.slice(first, end < 0 ? undefined : end).map((line) => line.trim());
  const value = head.slice(head.indexOf(':') + 1).trim();
  if (/^[|>][+-]?$/.test(value)) return rest.join(value[0] === '|' ? '\n' : ' ');
  return unquote([value, ...rest].join(' ').trim());
}

function linkShapeOf(curve = ''): LinkShape | undefined {
  return curve === 'linear' ? 'straight' : curve.startsWith('step') ? 'orthogonal' : undefined;
}

/** What the front matter's `config` asks of the layout. A `curve` from the diagram itself wins. */
export function wishesOf(frontMatter: string, curve: string | undefined): Partial<StoredLayout> {
  const valueOf = (key: string): string | undefined =>
    new RegExp(`\\b${key}["']?: *["']?([\\w.]+)`).exec(frontMatter)?.[1];
  const [nodeGap, layerGap] = ['nodeSpacing', 'rankSpacing'].map((key) => POSITIVE.read(valueOf(key)));
  const linkShape = linkShapeOf(curve ?? valueOf('curve'));
  return {
    ...(linkShape && { linkShape }),
    ...(layerGap && { layerGap: Math.min(layerGap, MAX_GAP) }),
    ...(nodeGap && { nodeGap: Math.min(nodeGap, MAX_GAP) }),
  };
}

function readValue(scanner: Scanner): unknown {
  const text = scanner.quoted() ?? scanner.take(/'((?:[^']|'')*)'/y)?.replaceAll("''", "'");
  if (text !== undefined) return text;
  // With a key on each line, a comma is part of the value.
  const plain = scanner.take(/(?:[^,}\n]|,(?![ \t]*(?:["']?[\w-]+["']?:|[}\n])))*/y)!.trim();
  return /^(true|false)$/.test(plain) ? plain === 'true' : guessValue(plain);
}

/** Reads `@{ key: value, … }`, if that comes next. */
export function readProperties(scanner: Scanner): Fields | undefined {
  const start = scanner.at;
  if (!scanner.match(/@\{/y)) return undefined;
  const entries: [string, unknown][] = [];
  while (scanner.match(/[\s,]*/y) && !scanner.match(/\}/y)) {
    if (scanner.isAtEnd) throw scanner.unclosed('@{', '}', start);
    if (scanner.match(/#.*/y)) continue;
    const key = scanner.need(/["']?([\w-]+)["']?[ \t]*:/y, 'a key such as "shape:", or "}"');
    entries.push([key, readValue(scanner)]);
  }
  return Object.fromEntries(entries);
}

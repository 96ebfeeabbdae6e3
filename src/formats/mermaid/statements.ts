/** The statements that all kinds of diagram share: styles, classes, clicks and text for screen readers. */
import type { Direction } from '../../model/data.js';
import type { Steps } from '../../support/slices.js';
import { DIRECTIONS, type Css, type MermaidDocument } from './document.js';
import { labelOf } from './labels.js';
import type { Scanner } from './scanner.js';

/** Each item of a class gets all of its properties, so their number has to be bounded. */
const MAX_PROPERTIES = 64;
/** A keyword is a node's id where a link or a shape follows it. */
const KEYWORD = /(style|classDef|class|click)[ \t]+(?=[^\s&:=~<|}[({-])/y;
const NAME = /"([^"\n]*)"|[^\s,;"]+/y;
/** A semicolon ends the statement, unless another property follows it. */
const DECLARATIONS = /(?:[^\n;%]|%(?!%)|;(?=[ \t]*[a-z-]+[ \t]*:(?!:)))*/y;
const SEPARATOR = /[,;](?=\s*[a-z-]+\s*:)/i;

export function addCss(css: Css, more: Iterable<[string, string]> = []): Css {
  for (const [name, value] of more) if (css.size < MAX_PROPERTIES || css.has(name)) css.set(name, value);
  return css;
}

export function readCss(scanner: Scanner): Css {
  const declarations = scanner.take(DECLARATIONS)!.replaceAll('\\,', ',').split(SEPARATOR);
  const entries = declarations.flatMap((declaration): [string, string][] => {
    const [, name, value] = /^[\s,]*([\w-]+)\s*:(.*)/.exec(declaration) ?? [];
    return name ? [[name.toLowerCase(), value.replace(/!important|,\s*$/g, '').trim()]] : [];
  });
  return addCss(new Map(), entries);
}

/** Reads names with commas between them. */
export function readNames(scanner: Scanner, what: string, pattern = NAME): string[] {
  const names = [scanner.need(pattern, what)];
  while (scanner.take(/,/y)) names.push(scanner.need(pattern, what));
  return names;
}

/** Reads `:::name` after an id, if that comes next. */
export function readClassSuffix(scanner: Scanner, diagram: MermaidDocument, id: string): void {
  if (!scanner.match(/[ \t]*:::/y)) return;
  do diagram.addClass(id, scanner.need(/(?:[\p{L}\p{N}_]|-(?![->.]))+/uy, 'the name of a class'));
  while (scanner.match(/,|:::/y));
}

export function readDirection(scanner: Scanner): Direction | undefined {
  return DIRECTIONS.get(scanner.take(/direction[ \t]+(TB|TD|BT|LR|RL)\b/iy)?.toUpperCase());
}

/** A callback is kept by its name, and is never called. */
function readClick(scanner: Scanner, diagram: MermaidDocument): void {
  const { fields } = diagram.extrasOf(scanner.need(NAME, 'an id'));
  scanner.take(/href\s/y);
  const href = scanner.quoted();
  if (href === undefined) {
    scanner.take(/call\s/y);
    fields.callback = scanner.need(/[^\s(";]+/y, 'a URL in quotes, or the name of a callback');
    if (scanner.take(/\(/y)) scanner.until(')', scanner.at - 1);
  } else fields.href = href;
  const tooltip = scanner.quoted();
  if (tooltip) fields.tooltip = labelOf(tooltip);
  const target = scanner.take(/_(?:self|blank|parent|top)\b/y);
  if (target) fields.linkTarget = target;
}

function readClass(scanner: Scanner, diagram: MermaidDocument): void {
  const ids = readNames(scanner, 'an id');
  const names = readNames(scanner, 'the name of a class').slice(0, MAX_PROPERTIES);
  for (const id of ids) for (const name of names) diagram.addClass(id, name);
}

/** Reads a shared statement, if one comes next. `onStyle` hears of each id that `style` names. */
export function readShared(
  scanner: Scanner,
  diagram: MermaidDocument,
  onStyle?: (id: string) => void,
): boolean {
  const start = scanner.at;
  if (scanner.take(/acc(?:Title|Descr)[ \t]*:.*/y)) return true;
  if (scanner.take(/accDescr\s*\{/y)) return scanner.until('}', start) !== undefined;
  const keyword = scanner.take(KEYWORD);
  if (keyword === 'click') readClick(scanner, diagram);
  else if (keyword === 'class') readClass(scanner, diagram);
  else if (keyword) {
    const names = readNames(scanner, keyword === 'style' ? 'an id' : 'the name of a class');
    const css = readCss(scanner);
    for (const name of names) {
      if (keyword === 'classDef')
        diagram.classes.set(name, addCss(diagram.classes.get(name) ?? new Map(), css));
      else {
        addCss(diagram.extrasOf(name).css, css);
        onStyle?.(name);
      }
    }
  }
  return !!keyword;
}

/** Calls `read` at the start of each statement, past blanks, semicolons and comments. */
export function* eachStatement(scanner: Scanner, read: (offset: number) => Steps | void): Steps {
  for (;;) {
    while (scanner.match(/[\s;]+|%%.*/y));
    if (scanner.isAtEnd) return;
    if (scanner.isBreak()) yield;
    yield* read(scanner.at) ?? [];
  }
}

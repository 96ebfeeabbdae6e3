/**
 * Splits a template's output into its structure and its values. Outputs with the same structure parse to the same
 * elements, so one can be turned into another by writing the values, which then never meet a parser.
 */
import { HTML_CARD } from '../html-card.js';
import { PART_CLASSES } from '../parts.js';
import { attributeValue, GEOMETRY, PAINT, rolesIn, textValue } from './values.js';

/** Where a value goes, and what it may change. */
export interface Slot {
  /** The index among `Structure.nodes`. */
  node: number;
  /** Unset for a text. */
  attribute?: string;
  /** `geometry` is the outline, the anchors or the area for children. `looks` is the body's colours, or anything through CSS. */
  affects?: 'geometry' | 'looks';
  /** The markup between the value before and this one. */
  lead: string;
}

export interface Structure {
  /** Equal for structures that are the same. */
  key: string;
  slots: Slot[];
  /** The markup after the last value. */
  tail: string;
  /** The tag names of the elements in lower case, and `#text` for each text that is not blank. */
  nodes: string[];
  hasBody: boolean;
}

export interface Split {
  structure: Structure;
  values: string[];
}

/** Only markup that is this regular is split. The lone `<` at the end matches all that is not. */
const TOKEN =
  /([^<]+)|<\/([a-z][\w:-]*)\s*>|<style\b[^>]*>[^]*?<\/style\s*>|<([a-z][\w:-]*)((?:\s+[\w:-]+(?:="[^"]*"|='[^']*')?)*)\s*(\/?)>|<!--(?![->])[^<>]*?-->|</giy;
const ATTRIBUTE = /([\w:-]+)(?:="([^"]*)"|='([^']*)')?/g;
const VOID = new Set(['br', 'hr', 'img', 'wbr', 'col']);
/** Their attributes move or scale all that is inside them. */
const FRAMES = new Set(['svg', 'g', 'a', 'foreignobject']);

function effectOf(attribute: string): Slot['affects'] {
  if (GEOMETRY.has(attribute)) return 'geometry';
  return PAINT.has(attribute) || attribute === 'class' || attribute === 'style' ? 'looks' : undefined;
}

class Splitter {
  private readonly slots: Slot[] = [];
  private readonly values: string[] = [];
  private readonly nodes: string[] = [];
  private readonly roles: string[][] = [];
  /** For each open element, whether it is or lies in an SVG body, anchor or area for children. */
  private readonly open: boolean[] = [];
  /** The slots that matter only if there is no body. */
  private readonly outsideParts: Slot[] = [];
  private copied = 0;

  constructor(private readonly markup: string) {}

  /** Undefined if the markup is not regular. */
  split(): Split | undefined {
    const { markup, slots, nodes, roles } = this;
    TOKEN.lastIndex = 0;
    for (let token = TOKEN.exec(markup); token; token = TOKEN.exec(markup)) {
      const { 0: written, 1: text, 2: closed, 3: name, index } = token;
      if (written === '<' || (name && !this.startTag(token))) return undefined;
      if (closed) this.open.pop();
      if (!text || !/\S/.test(text)) continue;
      const value = textValue(nodes.at(-1), text);
      nodes.push('#text');
      if (value !== undefined) this.take(value, index, text, {});
    }
    const hasBody = roles.flat().some((name) => PART_CLASSES.get(name) === 'body');
    // The outline is then around all that is drawn. That of an HTML card is its root's.
    if (!hasBody && !this.isCard) for (const slot of this.outsideParts) slot.affects = 'looks';
    const tail = markup.slice(this.copied);
    const key = JSON.stringify([slots.map(({ lead }) => lead), tail, roles]);
    return { structure: { key, slots, tail, nodes, hasBody }, values: this.values };
  }

  private get isCard(): boolean {
    return this.markup.startsWith(`<foreignObject><div ${HTML_CARD}>`);
  }

  /** Returns whether the tag is regular. */
  private startTag({ 3: name, 4: attributes, 5: selfClosing, index }: RegExpExecArray): boolean {
    const { open } = this;
    const tag = name.toLowerCase();
    const found = [...attributes.matchAll(ATTRIBUTE)];
    const seen = found.map(([, each]) => each.toLowerCase());
    if (seen.some((each, at) => each.startsWith('data-parked') || seen.indexOf(each) < at)) return false;
    const classes = found[seen.indexOf('class')];
    const roles = rolesIn(classes?.[2] ?? classes?.[3] ?? '');
    const isPart = roles.some((role) => PART_CLASSES.has(role)) || !!open.at(-1);
    const counts = isPart || (this.isCard ? open.length === 2 : FRAMES.has(tag));
    this.nodes.push(tag);
    this.roles.push(roles);
    for (const { 1: attribute, 2: double, 3: single, index: at } of found) {
      const written = double ?? single;
      const value = written === undefined ? undefined : attributeValue(tag, attribute, written);
      if (value === undefined) continue;
      const start = index + 1 + name.length + at + attribute.length + 2;
      const slot = this.take(value, start, written, {
        attribute,
        affects: counts ? effectOf(attribute) : undefined,
      });
      if (!counts && effectOf(attribute)) this.outsideParts.push(slot);
    }
    if (!selfClosing && !VOID.has(tag)) open.push(isPart && !this.isCard);
    return true;
  }

  private take(
    value: string,
    start: number,
    written: string,
    kind: Pick<Slot, 'attribute' | 'affects'>,
  ): Slot {
    const slot = { ...kind, node: this.nodes.length - 1, lead: this.markup.slice(this.copied, start) };
    this.copied = start + written.length;
    this.values.push(value);
    this.slots.push(slot);
    return slot;
  }
}

/** The values of markup that has the structure of `like`, which is much quicker to confirm than to find. */
function valuesLike(
  markup: string,
  { structure: { slots, nodes, tail }, values: before }: Split,
): string[] | undefined {
  const values: string[] = [];
  let at = 0;
  for (const { lead, node, attribute } of slots) {
    if (!markup.startsWith(lead, at)) return undefined;
    const start = at + lead.length;
    at = markup.indexOf(attribute ? lead[lead.length - 1] : '<', start);
    if (at < 0) at = markup.length;
    const [written, old] = [markup.slice(start, at), before[values.length]];
    const value =
      written === old && !old.includes('&')
        ? old
        : attribute
          ? attributeValue(nodes[node], attribute, written)
          : textValue(nodes[node - 1], written);
    if (value === undefined) return undefined;
    if (attribute === 'class' && value !== old && `${rolesIn(value)}` !== `${rolesIn(old)}`) return undefined;
    values.push(value);
  }
  return markup.length === at + tail.length && markup.endsWith(tail) ? values : undefined;
}

/** `like` is an output that is likely to have the same structure. Markup that is not regular has no values. */
export function splitMarkup(markup: string, like?: Split): Split {
  const values = like && valuesLike(markup, like);
  if (values) return { structure: like.structure, values };
  const whole = { key: `whole ${markup}`, slots: [], tail: markup, nodes: [], hasBody: false };
  return new Splitter(markup).split() ?? { structure: whole, values: [] };
}

/** Whether two outputs of one structure differ in a value that has this effect. */
export function differIn(effect: Slot['affects'], a: Split, b: Split): boolean {
  return a.structure.slots.some(
    ({ affects }, index) => affects === effect && a.values[index] !== b.values[index],
  );
}

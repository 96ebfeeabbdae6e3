/** What the SVG of nodes, links and clusters have in common. */
import { LINE_HEIGHT, type TextBlock } from '../../geometry/body.js';
import { round } from '../../geometry/box.js';
import type { Label } from '../../model/graph.js';
import { createSvg, named } from '../dom.js';
import { publicItem, type LabelSide, type SceneItem } from '../../scene/items.js';
import type { DrawContext } from '../draw-context.js';

/** Gives an item's group its `part` and `class`: its kind, its type and its states. */
export function nameGroup(group: Element, item: SceneItem, states: string): void {
  const type = item.item.type?.trim().replace(/\s+/g, '-');
  const kind = publicItem(item) === item ? item.kind : 'cluster collapsed';
  const words = `${kind}${type ? ` type-${type}` : ''}${states}`;
  group.setAttribute('part', words);
  group.setAttribute('class', type ? `${words} ${type}` : words);
}

export function statesIn({ scene, still }: DrawContext, item: SceneItem): string {
  return still ? '' : scene.states.statesOf(item);
}

/** A template's output for the item. An export gets a copy. */
export function drawingFor({ still }: DrawContext, { drawing }: SceneItem): SVGGElement | undefined {
  return still ? (drawing?.cloneNode(true) as SVGGElement | undefined) : drawing;
}

/** A group like the item's own, in which a drawing gets the styles that it will have there. */
export function emptyGroupOf(item: SceneItem, ...children: Element[]): SVGGElement {
  const group = createSvg('g', { 'data-id': item.id, 'data-templated': '' }, ...children);
  nameGroup(group, item, '');
  return group;
}

/** The baseline's depth below the middle of a line, in ems. */
const BASELINE = 0.35;

/** Text whose first letter is of a script that runs from right to left. */
const RIGHT_TO_LEFT = /^\P{L}*(?=\p{L})[\u0590-\u08ff\ufb1d-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** The `text-anchor` that puts a label's left end (`start`), middle or right end on its origin. */
export function anchorOf(text: Element, align: LabelSide['align']): string {
  return text.hasAttribute('direction') ? { start: 'end', middle: 'middle', end: 'start' }[align] : align;
}

/** Scales an item's group, whose coordinates are in the scene's `pathUnit`. */
export function pathTransform({ scene: { pathUnit } }: DrawContext): string | undefined {
  return pathUnit === 1 ? undefined : `scale(${pathUnit})`;
}

/** A label whose lines are centred, from top to bottom, on the origin. */
export function createLabel(part: string, label: Label, { lines }: Pick<TextBlock, 'lines'>): SVGTextElement {
  const first = `${round(BASELINE - ((lines.length - 1) * LINE_HEIGHT) / 2)}em`;
  const direction = RIGHT_TO_LEFT.test(label.text) ? 'rtl' : undefined;
  const text = createSvg('text', { ...named(part), opacity: label.opacity, direction });
  if (lines.length === 1) {
    text.setAttribute('dy', first);
    text.textContent = lines[0];
  } else {
    let rest = label.text;
    lines.forEach((line, index) => {
      rest = rest.slice(rest.indexOf(line) + line.length);
      // The space at a break is kept, so that the text reads whole when it is copied or spoken.
      const space = /^\s/.test(rest) && index < lines.length - 1 ? ' ' : '';
      text.append(createSvg('tspan', { x: 0, dy: index ? `${LINE_HEIGHT}em` : first }, line + space));
    });
  }
  if (label.color) text.style.fill = label.color;
  if (label.borderColor) text.style.stroke = label.borderColor;
  if (label.fontSize) text.style.fontSize = `${label.fontSize}px`;
  return text;
}

/** Writes attributes only when they differ from what was last written, since each write costs a style pass. */
export class Written {
  private readonly values: Record<string, unknown> = {};

  /** Records a value, and tells whether it is new. */
  changed(key: string, value: unknown): boolean {
    if (this.values[key] === value) return false;
    this.values[key] = value;
    return true;
  }
}

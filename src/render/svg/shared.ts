/** What the SVG of nodes, links and clusters have in common. */
import { createSvg } from '../dom.js';
import { publicItem, type SceneItem } from '../../scene/items.js';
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
export function emptyGroupOf(
  item: SceneItem,
  states = '',
  drawing?: Element,
  isSlotted = false,
): SVGGElement {
  const group = createSvg('g', { 'data-id': item.id, 'data-templated': isSlotted ? 'slot' : '' });
  nameGroup(group, item, states);
  if (drawing) group.append(drawing);
  return group;
}

/** Scales an item's group, whose coordinates are in the scene's `pathUnit`. */
export function pathTransform({ scene: { pathUnit } }: DrawContext): string | undefined {
  return pathUnit === 1 ? undefined : `scale(${pathUnit})`;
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

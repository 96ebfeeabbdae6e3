/** The labels that show because of what the user points at or has selected. */
import { overlap, type RotatedRect } from '../../geometry/label-space.js';
import type { SceneItem, SceneLink, SceneNode } from '../items.js';
import {
  linkOption,
  MAX_TRIED,
  nodeOptions,
  padded,
  type LabelContext,
  type PlacedLabel,
  type PlacedLabels,
} from './candidates.js';
import { centreXOf, outsideLabel } from './sides.js';
import type { Scene } from '../scene.js';

/** A label that is asked for shows even where only a part of it can be seen. */
function askedOptions(context: LabelContext, node: SceneNode, centreX: number): PlacedLabel[] {
  const seen = nodeOptions(context, node, centreX);
  return seen.length > 0 ? seen : nodeOptions({ ...context, limit: undefined }, node, centreX);
}

/** Adds the labels of `items`, earlier ones first, and hides what is in their way. The rest stay where they are. */
export function revealLabels(
  context: LabelContext,
  resting: PlacedLabels,
  items: readonly SceneItem[],
): PlacedLabels {
  if (items.length === 0) return resting;
  const placed = new Map(resting);
  const revealed = new Map<SceneItem, PlacedLabel>();
  const centreX = centreXOf(context.scene.nodes);
  const inWay = (labels: PlacedLabels, option: RotatedRect): SceneItem[] =>
    [...labels].filter(([, other]) => overlap(option, other)).map(([item]) => item);
  for (const item of items.slice(0, MAX_TRIED / 4)) {
    const current = placed.get(item);
    // A link's label that has shrunk with its diagram is shown at full size.
    if (current && !(item.kind === 'link' && current.scale! < 1)) {
      revealed.set(item, current);
      continue;
    }
    const options =
      item.kind === 'node'
        ? askedOptions(context, item, centreX)
        : [
            item.kind === 'link'
              ? linkOption(context, item)
              : context.scene.features.clusters!.labelOf(item, context.zoom),
          ];
    const [best] = options
      .filter((option) => option !== undefined)
      .filter((option) => inWay(revealed, padded(option)).length === 0)
      .map((option) => ({ option: { ...option, covers: true }, hides: inWay(placed, padded(option)) }))
      .sort((a, b) => a.hides.length - b.hides.length);
    if (!best) continue;
    for (const other of best.hides) placed.delete(other);
    placed.set(item, best.option);
    revealed.set(item, best.option);
  }
  return placed;
}

/** The items whose labels show because of what the user is doing. */
export function itemsToReveal({ states: { hovered, focused, selected, highlight } }: Scene): SceneItem[] {
  const pointed = [hovered, focused].filter((item) => item !== undefined);
  const linksOf = (items: SceneItem[]): SceneLink[] =>
    items.flatMap((item) => (item.kind === 'node' ? item.links : []));
  const showsOnHover = (item: SceneItem): boolean =>
    item.kind !== 'link' || item.style.labelVisibility !== 'selection';
  const neighbours = hovered?.kind === 'node' ? hovered.links.map((link) => link.otherEnd(hovered)) : [];
  const items = [
    ...pointed.filter(showsOnHover),
    ...selected,
    ...(highlight
      ? [...highlight].filter((item) => item.shown && showsOnHover(item))
      : [...neighbours, ...linksOf(pointed).filter(showsOnHover), ...linksOf([...selected])]),
  ];
  return [...new Set(items)].filter((item) => item.placed && outsideLabel(item));
}

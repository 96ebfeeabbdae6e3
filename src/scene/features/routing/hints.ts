/** Checks what a file's `layout` asks of layers and links, and finds the items that it names. */
import type { LayerHints, LinkHint } from '../../../layout/types.js';
import { COMPASS_POINTS, RANK_KINDS, type StoredLayout } from '../../../model/data.js';
import { quote, type Report } from '../../../support/problems.js';
import { check, choiceKind, fieldsOf, FLAG, numberKind, TEXT } from '../../../support/value-checks.js';
import type { SceneLink } from '../../items.js';
import type { LayoutItems } from '../../layout/input.js';
import type { Scene } from '../../scene.js';
import type { Group } from './groups.js';

const MIN_LENGTH = numberKind('a number from 0 to 100', 0, 100);
const WEIGHT = numberKind('a number from 0 to 1,000,000', 0, 1e6);
/** The weight of a link between aligned nodes, and the most that any counts. */
const ALIGNED = 20;
const MAX_WEIGHT = 1000;

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** Gives each link the sides and the clusters that it is to end on. */
export function markLinkEnds(
  { links, linkById, clusters }: Scene,
  layout: StoredLayout | undefined,
  report: Report,
): void {
  for (const link of links) if (link.ends) link.ends = undefined;
  for (const entry of listOf(layout?.links).map(fieldsOf)) {
    const link = linkById.get(String(entry.id));
    if (!link?.shown) continue;
    const [source, target] = (['source', 'target'] as const).map((end) => {
      const cluster =
        entry[`${end}Cluster`] === undefined ? undefined : clusters.get(String(entry[`${end}Cluster`]));
      const holdsOnlyIt =
        cluster?.shown &&
        cluster.drawn.includes(link[end]) &&
        !cluster.drawn.includes(link.otherEnd(link[end]));
      return {
        side: check(
          choiceKind(COMPASS_POINTS),
          entry[`${end}Side`],
          `${end}Side`,
          `link ${quote(link.id)}`,
          report,
        ),
        cluster: holdsOnlyIt ? cluster : undefined,
      };
    });
    link.ends = { source, target };
  }
}

/** An id that is not drawn now is passed over, since it may be filtered out. */
export function hintsOf(
  { graph: { layout }, nodeById, linkById }: Scene,
  { links, indices }: LayoutItems,
  groups: Group[],
  report: Report,
): LayerHints | undefined {
  if (!layout) return undefined;
  const nodesOf = (ids: unknown): number[] =>
    listOf(ids).flatMap((id) => indices.get(nodeById.get(TEXT.read(id)!)!) ?? []);
  const hints = new Map<SceneLink | undefined, LinkHint>();
  const alignment = new Map(
    listOf(layout.aligned).flatMap((ids, list) => nodesOf(ids).map((node) => [node, list])),
  );
  for (const link of alignment.size > 0 ? links : []) {
    const [from, to] = [link.source, link.target].map((end) => alignment.get(indices.get(end)!));
    if (from !== undefined && from === to) hints.set(link, { weight: ALIGNED });
  }
  for (const entry of listOf(layout.links).map(fieldsOf)) {
    const link = linkById.get(String(entry.id));
    const where = `link ${quote(entry.id)}`;
    const [minLength, weight] = [
      check(MIN_LENGTH, entry.minLength, 'minLength', where, report),
      check(WEIGHT, entry.weight, 'weight', where, report),
    ];
    const [sourceGroup, targetGroup] = [link?.ends?.source, link?.ends?.target]
      .map((end) => end?.cluster && groups.indexOf(end.cluster))
      .map((group) => (group === -1 ? undefined : group));
    hints.set(link, {
      minLength: minLength && Math.round(minLength),
      weight: weight === undefined ? hints.get(link)?.weight : Math.min(weight, MAX_WEIGHT),
      isFree: check(FLAG, entry.constraint, 'constraint', where, report) === false,
      sourceGroup,
      targetGroup,
    });
  }
  return {
    links: new Map(links.flatMap((link, index) => (hints.has(link) ? [[index, hints.get(link)!]] : []))),
    ordered: new Set(nodesOf(layout.ordered)),
    ranks: listOf(layout.ranks)
      .map(fieldsOf)
      .map(({ kind, nodes }, index) => ({
        kind: check(choiceKind(RANK_KINDS), kind, 'kind', `layout.ranks[${index}]`, report) ?? 'same',
        nodes: nodesOf(nodes),
      })),
  };
}

/** What the colours, sizes and types in use stand for, for the legend and for exports. */
import { outlinePath } from '../geometry/outline.js';
import { shapeOutline } from '../geometry/shapes.js';
import { groupBy } from '../support/group-by.js';
import type { SceneLink, SceneNode } from './items.js';
import { explain, namesOf } from './legend-captions.js';
import { legendKey } from './legend-key.js';
import type { Tick } from './features/scales/numbers.js';
import type { Scene } from './scene.js';
import type { Theme } from './theme.js';

export interface LegendEntry {
  key: string;
  label: string;
  count: number;
  /** A path around the origin, 12 across, with its paint. */
  swatch: Record<string, string | number>;
}

/** A scale of numbers: a ramp, or else sample sizes of nodes or of links. */
export interface Guide {
  kind: 'node' | 'link';
  ticks: Tick[];
  leastScale?: number;
  colorAt?(place: number): string;
}

export interface LegendSection {
  title?: string;
  guide?: Guide;
  entries: LegendEntry[];
}

export interface LegendContext {
  scene: Scene;
  theme: Theme;
  translate(key: 'other' | 'noValue'): string;
  /** The attribute, whose text may tell which field the colours go by. */
  nodeColor?: unknown;
}

type Member = SceneNode | SceneLink;

const MAX_ENTRIES = 200;
const SWATCH = 11;

function swatchOf(item: Member, theme: Theme): LegendEntry['swatch'] {
  if (item.kind === 'node') {
    const { color, shape } = item.style;
    const stroke = theme.isFaint(color) ? theme.values.neutral : 'none';
    return { d: outlinePath(shapeOutline(shape, SWATCH, SWATCH)), fill: color, stroke };
  }
  const { color, tinted, dashes } = item.style;
  return {
    d: 'M-7,0H7',
    stroke: (!tinted && color) || theme.values.link,
    'stroke-width': 2,
    'stroke-dasharray': dashes?.length ? (dashes[0] ? '4 2' : '2 2') : 'none',
  };
}

/** Nodes that no scale colours go by their group, and by what explains a colour of their own. */
function nodeCaptions(sets: SceneNode[][], { translate, nodeColor }: LegendContext): [string[], string?] {
  const groups = sets.map(([{ item, cluster }]) => item.group ?? item.type ?? cluster?.item.label);
  const isUnnamed = (index: number): boolean =>
    sets[index][0].style.ownColor! && (!groups[index] || groups.indexOf(groups[index]) < index);
  const reason = sets.some((_, index) => isUnnamed(index)) ? explain(sets, `${nodeColor ?? ''}`) : undefined;
  const captions = sets.map((nodes, index) => {
    const caption = [groups[index], reason?.captions[index]].filter(Boolean).join(' · ');
    return (
      caption || (!reason && sets.length > 1 && isUnnamed(index) && namesOf(nodes)) || translate('other')
    );
  });
  return [captions, reason?.field];
}

/** Counts what passes the page's own filters. */
export function legendOf(context: LegendContext): LegendSection[] {
  const { scene, theme, translate } = context;
  const {
    afterPageFilters,
    features: { scales },
  } = scene;
  const rank = ({ label }: LegendEntry): number => [translate('other'), translate('noValue')].indexOf(label);
  const setsOf = <T extends Member>(items: T[]): T[][] =>
    [...groupBy(items, (item) => legendKey(scene, item)).values()]
      .sort((a, b) => b.length - a.length)
      .slice(0, MAX_ENTRIES);
  const entriesOf = (sets: Member[][], labels: string[]): LegendEntry[] =>
    sets
      .map(({ 0: first, length: count }, index) => ({
        key: legendKey(scene, first),
        label: labels[index],
        count,
        swatch: swatchOf(first, theme),
      }))
      .sort((a, b) => rank(a) - rank(b) || a.label.localeCompare(b.label, undefined, { numeric: true }));

  const sections = (['node', 'link'] as const).flatMap((kind): LegendSection[] => {
    const [colors, sizes] = [scales?.colors[kind], scales?.sizes[kind]];
    const items: Member[] = afterPageFilters[`${kind}s`];
    const categoryOf = (item: Member): string | undefined => scales?.categoryOf(item);
    const scaled = setsOf(items.filter((item) => (categoryOf(item) ?? 'ramp') !== 'ramp'));
    const names = scaled
      .map(([first]) => categoryOf(first)!)
      .map((name) => (name[0] === '=' ? name.slice(1) : translate(name as 'other' | 'noValue')));
    const isListed = (item: Member): boolean =>
      !categoryOf(item) && (item.kind === 'node' || (item.item.type !== undefined && !item.style.hidden));
    const rest = setsOf(items.filter(isListed));
    const [captions, title] =
      kind === 'node' ? nodeCaptions(rest as SceneNode[][], context) : [rest.map(([{ item }]) => item.type!)];
    // Beside a scale, one entry for all nodes would say nothing.
    const isIdle = scales && rest[0]?.length === items.length && captions[0] === translate('other');
    return [
      {
        title: colors?.title,
        guide: colors?.ramp && { kind, ...colors.ramp },
        entries: entriesOf(scaled, names),
      },
      { title, entries: isIdle ? [] : entriesOf(rest, captions) },
      {
        title: sizes?.title === colors?.title ? undefined : sizes?.title,
        guide: sizes && { kind, ...sizes },
        entries: [],
      },
    ];
  });
  return sections.filter(({ guide, entries }) => guide ?? entries.length > 0);
}

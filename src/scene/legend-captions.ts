/** Finds words for colours that the data or `node-color` gives, since a colour's code explains nothing. */
import { valueNamed } from '../model/variables.js';
import type { SceneNode } from './items.js';

/** These name a node or its group, and so are no reason for a colour of its own. */
const NO_REASON = /^(id|group|type)$/;
const COLOR_CODE = /^(#[\da-f]{3,8}$|(rgb|hsl|ok|var)\w*\()/i;
const MAX_LISTED = 3;

/** Numbers that measure something, in few digits. */
export function formatNumber(value: number, digits = 3): string {
  const size = Math.abs(value);
  const isExtreme = size >= 1e15 || (size > 0 && size < 1e-4);
  return value.toLocaleString(undefined, {
    notation: isExtreme ? 'scientific' : size >= 1e5 ? 'compact' : undefined,
    maximumSignificantDigits: Math.max(digits, size < 1e5 ? `${Math.round(size)}`.length : 0),
    // A year has no separator.
    useGrouping: size >= 1e4,
  });
}

function listOf(values: unknown[]): string {
  if (values.length > 2 && values.every((value) => typeof value === 'number')) {
    values.sort((a, b) => a - b);
    return `${formatNumber(values[0])} – ${formatNumber(values.at(-1)!)}`;
  }
  return values.slice(0, MAX_LISTED).join(', ') + (values.length > MAX_LISTED ? ', …' : '');
}

function valuesOf(nodes: readonly SceneNode[], field: string): unknown[] {
  const values = nodes.map(({ item }) => valueNamed(item, field) ?? '');
  return [...new Set(values)].filter((value) => value !== '');
}

/**
 * Captions for sets of nodes that each have one colour, the largest set first, from the field that tells them
 * apart. That is one that the accessor's `source` names, or else one with a single value in each set.
 */
export function explain(
  sets: SceneNode[][],
  source: string,
): { field: string; captions: string[] } | undefined {
  const words: string[] = source.match(/[\p{L}\w]+/gu) ?? [];
  const fields = new Set([...words, ...sets.flatMap(([{ item }]) => Object.keys(item.data))]);
  for (const field of fields) {
    if (NO_REASON.test(field)) continue;
    const values = sets.map((nodes) => valuesOf(nodes, field));
    const all = values.flat();
    // Among single nodes, any field would seem to be the reason.
    const fits = words.includes(field)
      ? all.length > 0
      : sets[1] && sets[0][1] && values.every(({ length }) => length === 1);
    const areWords = all.every(
      (value) =>
        typeof value !== 'object' && !COLOR_CODE.test(`${value}`) && value !== sets[0][0].style.color,
    );
    if (fits && areWords && new Set(all).size === all.length) return { field, captions: values.map(listOf) };
  }
}

/** Where nothing explains a colour, its caption tells which nodes have it. */
export function namesOf(nodes: readonly SceneNode[]): string {
  return listOf(nodes.map(({ item }) => item.label.text));
}

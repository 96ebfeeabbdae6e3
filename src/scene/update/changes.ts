/** The one value that says what has changed since the last pass. It is never modified. */
import type { UpdateCause } from '../../layout/run/cause.js';
import type { SceneLink, SceneNode } from '../items.js';

export interface Changes extends Readonly<UpdateCause> {
  /** The nodes that have come or gone, or have other fields or links. */
  readonly nodes?: ReadonlySet<SceneNode>;
  /** The links that have come, or have other fields. */
  readonly links?: ReadonlySet<SceneLink>;
  /** What is out of date besides those: the styles of all nodes, the styles of all items, or everything. */
  readonly scope?: 'node styles' | 'styles' | 'all';
  /** An item looks different in more than its label. */
  readonly restyled?: boolean;
}

export const NOTHING: Changes = {};
export const EVERYTHING: Changes = { scope: 'all' };

/** The values of each key that is not a flag, from the weakest up. A stronger one calls for all that a weaker one does. */
const RANKS = {
  resized: { data: 1, measured: 2, settings: 3 },
  asked: { reheat: 1, fresh: 2 },
  scope: { 'node styles': 1, styles: 2, all: 3 },
} satisfies { [Key in 'resized' | 'asked' | 'scope']: Record<NonNullable<Changes[Key]>, number> };

function unionOf<T>(sets: ReadonlySet<T>[]): ReadonlySet<T> {
  if (sets.length === 1) return sets[0];
  const union = new Set<T>();
  for (const set of sets) for (const item of set) union.add(item);
  return union;
}

/** Nothing is ever taken back, so the order of the list does not matter. */
export function mergeChanges(list: readonly Changes[]): Changes {
  const merged: Record<string, unknown> = {};
  const sets: Record<string, ReadonlySet<unknown>[]> = {};
  for (const changes of list)
    for (const [key, value] of Object.entries(changes)) {
      const ranks: Record<string, number> | undefined = RANKS[key as keyof typeof RANKS];
      if (value instanceof Set) (sets[key] ??= []).push(value);
      else if (value && !(ranks && ranks[merged[key] as string] > ranks[value])) merged[key] = value;
    }
  for (const key in sets) merged[key] = unionOf(sets[key]);
  return merged;
}

/** Whether anything may have a new position, size or look. If not, only labels and the content of cards differ. */
export function affectsGeometry({ scope, structure, moved, resized, restyled }: Changes): boolean {
  return !!(scope || structure || moved || resized || restyled);
}

/** Accessors: settings that are a constant, or that are worked out for each item. */
import type { GraphLink, GraphNode } from './graph.js';
import { error, messageOf, quote, type Report } from '../support/problems.js';
import { check, isUnset, TEXT, type Kind } from '../support/value-checks.js';
import { valueNamed } from './variables.js';

/** What a caller gives: a constant, text with nunjucks in it, or a function of the item and its index in the data. */
export type Accessor<Item, T> =
  T | string | ((item: Item, index: number) => T | string | null | undefined) | null;

/** An accessor whose value counts by its truth. */
export type Predicate<Item> = string | ((item: Item, index: number) => unknown) | null;

export type Item = GraphNode | GraphLink;

/** An accessor whose expression, if it had one, has been compiled. Neither part is checked yet. */
export interface Setting {
  /** How messages name it: `attribute link-distance`. */
  where: string;
  constant?: unknown;
  evaluate?: (item: Item) => unknown;
}

export function isExpression(value: unknown): value is string {
  return typeof value === 'string' && /\{[{%]/.test(value);
}

export function isLink(item: Item): item is GraphLink {
  return 'source' in item;
}

export function nameOf(item: Item): string {
  return `${isLink(item) ? 'link' : 'node'} ${quote(item.id)}`;
}

/** For a setting such as `cluster-by`, where a constant would say nothing, and so names a field or a variable. */
export function byName(setting: Setting | undefined): Setting | undefined {
  const name = TEXT.read(setting?.constant);
  return name === undefined ? setting : { where: setting!.where, evaluate: (item) => valueNamed(item, name) };
}

/** The value of a setting that is not worked out for each item. */
export function constantOf<T>(setting: Setting | undefined, kind: Kind<T>, report: Report): T | undefined {
  return setting && check(kind, setting.constant, 'value', setting.where, report);
}

/**
 * Gives each item its value: the expression's or function's where that gives one, else the item's `own`, else
 * the constant. Only the first item for which the setting fails is reported, since the cause is one.
 */
export function resolver<T>(
  setting: Setting | undefined,
  kind: Kind<T>,
  report: Report,
): (item: Item, own?: T) => T | undefined {
  const constant = constantOf(setting, kind, report);
  if (!setting?.evaluate) return (_item, own) => own ?? constant;
  const { evaluate, where } = setting;
  let failed = false;
  const reportOnce: Report = (problem) => {
    if (!failed) report({ ...problem, where });
    failed = true;
  };
  return (item, own) => {
    try {
      const value = evaluate(item);
      if (isUnset(value)) return own;
      return (
        kind.read(value) ?? check(kind, value, 'value', `${where} for ${nameOf(item)}`, reportOnce) ?? own
      );
    } catch (thrown) {
      reportOnce(error('accessor-failed', `The ${where} failed for ${nameOf(item)}: ${messageOf(thrown)}`));
      return own;
    }
  };
}

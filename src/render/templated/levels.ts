/** Levels of detail: which of an item's templates serves at a zoom. */
import { equal } from '../../support/plain.js';
import type { TemplateSpec } from '../template-spec.js';
import { TemplateOutput } from './template-output.js';
import type { CompiledTemplate } from './template-store.js';

function isLimited({ minZoom, maxZoom }: TemplateSpec): boolean {
  return minZoom !== undefined || maxZoom !== undefined;
}

export function servesAt({ minZoom = 0, maxZoom = Infinity }: TemplateSpec, zoom: number): boolean {
  return zoom >= minZoom && zoom < maxZoom;
}

/** The templates that can serve an item at some zoom, best first: its own, and then the fallbacks. */
export function candidates(
  own: readonly CompiledTemplate[],
  fallbacks: readonly CompiledTemplate[],
): CompiledTemplate[] {
  // Of two ranges that both hold the zoom, the one that starts later or ends sooner is the more particular.
  const particular = (a: CompiledTemplate, b: CompiledTemplate): number =>
    (b.spec.minZoom ?? 0) - (a.spec.minZoom ?? 0) || (a.spec.maxZoom ?? 1e9) - (b.spec.maxZoom ?? 1e9);
  const all =
    own.length === 0
      ? []
      : [...own].sort(particular).concat(own === fallbacks ? [] : [...fallbacks].sort(particular));
  // The list ends where every zoom is served.
  let servedUpTo = 0;
  const end = all.findIndex((entry, index) => {
    for (const { spec } of all
      .slice(0, index + 1)
      .sort((a, b) => (a.spec.minZoom ?? 0) - (b.spec.minZoom ?? 0))) {
      if ((spec.minZoom ?? 0) <= servedUpTo) servedUpTo = Math.max(servedUpTo, spec.maxZoom ?? Infinity);
    }
    return !isLimited(entry.spec) || servedUpTo === Infinity;
  });
  return end < 0 ? all : all.slice(0, end + 1);
}

/** Drawings for `entries`, keeping those of `before` whose source is the same. */
export function drawingsFor(
  entries: readonly CompiledTemplate[],
  before: readonly TemplateOutput[] | undefined,
  subject: string,
): TemplateOutput[] {
  return entries.map((entry, index) => {
    const old = before?.[index];
    const same =
      old && old.entry.template === entry.template && equal(old.entry.spec.builder, entry.spec.builder);
    if (!same) return new TemplateOutput(entry, subject);
    old.entry = entry;
    return old;
  });
}

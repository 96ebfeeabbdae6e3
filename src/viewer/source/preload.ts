/** Requests the code that a source is known to need, beside the source itself. */
import { DECODING } from '../../formats/lazy.js';
import { DETECTION } from '../../formats/parse.js';
import { baseName, extensionOf } from '../../formats/place.js';
import { ALIASES, JSON_DIALECTS, READERS, WORKBOOKS } from '../../formats/registry.js';
import { TABLES } from '../../formats/table/part.js';
import { LAYOUT_PART } from '../../layout/registry.js';
import { FORCE_PART } from '../../layout/force/tags/registry.js';
import { OVERLAY_PART } from '../../overlays/registry.js';
import { FEATURES } from '../../scene/features/registry.js';
import type { Part } from '../../support/part.js';

/** Most DOT and Mermaid files are layered diagrams, and many have groups, a title or tooltips. */
const FOR_DIAGRAMS = [
  LAYOUT_PART,
  FORCE_PART,
  OVERLAY_PART,
  ...[FEATURES.routing, FEATURES.shapes, FEATURES.clusters].map(({ part }) => part),
];

function partsFor(format: string): Part<unknown>[] {
  if (format === 'xlsx') return [DETECTION, DECODING, WORKBOOKS];
  if (format === 'cytoscape' || format === 'canvas') return [DETECTION, JSON_DIALECTS];
  const reader = READERS.get(/^(txt|edges|tab)$/.test(format) ? 'csv' : format);
  if (!reader) return [];
  return [DETECTION, reader.part, ...(format === 'dot' || format === 'mermaid' ? FOR_DIAGRAMS : [])];
}

/** `name` is the file's URL or name, and `format` is the attribute. A wrong guess costs only the download. */
export function preloadReader(name: string | undefined, format?: string): void {
  const word =
    String(format ?? '')
      .trim()
      .toLowerCase() || extensionOf(name);
  for (const part of partsFor(ALIASES.get(word) ?? word)) part.preload();
  if (/\.gz$/i.test(baseName(name))) DECODING.preload();
}

export function preloadNodeTable(name: string): void {
  for (const part of [DETECTION, TABLES]) part.preload();
  preloadReader(name);
}

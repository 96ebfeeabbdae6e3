/** From a source to loose node-link data. Plain JSON ends here, and all else loads more code. */
import { contentOf } from './decode.js';
import { hasMoreLists, isPlain } from './json/plain.js';
import { JSON_START, located, parseJson } from './json/read.js';
import { readerPart } from './lazy.js';
import { JSON_DIALECTS } from './registry.js';
import type { ReadContext, GraphSource, Parsed } from './types.js';

export const DETECTION = readerPart('readers', () => import('./readers.js'));

export async function parse(source: GraphSource, context: ReadContext): Promise<Parsed & { format: string }> {
  const { options, report } = context;
  const content = await contentOf(source, context);
  const text = typeof content === 'string' ? content : undefined;
  let value: unknown = text === undefined ? content : undefined;
  if ((options.format ?? 'json') === 'json') {
    if (text && JSON_START.test(text)) value = await parseJson(text, report);
    if (isPlain(value, options)) {
      if (hasMoreLists(value)) await (await DETECTION.loadOrReport(report))?.checkNested(value, context);
      return located({ data: value }, value, text);
    }
    if (value !== undefined && !(value instanceof Uint8Array)) JSON_DIALECTS.preload();
  }
  return (await DETECTION.require()).dispatch(text, value, context);
}

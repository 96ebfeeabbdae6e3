/** JSON, as text or parsed, in any dialect. */
import type { SourceLocation, Report } from '../../support/problems.js';
import { isRecord } from '../../support/value-checks.js';
import { lazy } from '../lazy.js';
import type { ReadContext, Converted, JsonPath, ListName, Parsed } from '../types.js';
import { isPlain } from './plain.js';

const LONG_INTEGER = /[:,[]\s*-?\d{16,}\s*[,}\]]/;

const scanner = (): Promise<typeof import('./scan.js')> => lazy('JSON checker', import('./scan.js'));

export async function parseJson(text: string, report: Report): Promise<unknown> {
  let failure: unknown;
  try {
    if (!LONG_INTEGER.test(text)) return JSON.parse(text);
  } catch (thrown) {
    failure = thrown;
  }
  const { parseCarefully } = await scanner().catch((thrown: unknown) => Promise.reject(failure ?? thrown));
  return parseCarefully(text, report);
}

/** `text` is what `value` was parsed from, if anything. `format` is a dialect, or `json` to detect one. */
export async function readJson(
  value: unknown,
  text: string | undefined,
  format: string,
  context: ReadContext,
): Promise<Parsed> {
  const { data, pathOf, format: told = 'json' }: Converted =
    (!format || format === 'json') && isPlain(value, context.options)
      ? { data: value }
      : await (await lazy('JSON detection', import('./detect.js'))).convert(value, format, context);
  const usualPath = (list: ListName, index: number): JsonPath => [
    list === 'links' && isRecord(value) && !value.links ? 'edges' : list,
    index,
  ];
  let find: ((path: JsonPath) => SourceLocation | undefined) | undefined;
  return {
    data,
    format: told,
    async placeOf(list, index) {
      const path = (pathOf ?? usualPath)(list, index);
      if (text === undefined || !path) return undefined;
      find ??= (await scanner()).lineFinder(text);
      return find(path);
    },
  };
}

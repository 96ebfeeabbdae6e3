/** Parses JSON, and finds the lines of its entries. */
import type { SourceLocation, Report } from '../../support/problems.js';
import { runInSlices } from '../../support/slices.js';
import { isRecord } from '../../support/value-checks.js';
import { DECODING } from '../lazy.js';
import type { Converted, JsonPath, ListName, Parsed } from '../types.js';

/** The start of JSON, as against a table whose first cell is `[a]` or `{a}`. */
export const JSON_START = /^\s*(\{\s*["}]|\[\s*[{["\]])/;
/** In characters. Parsing this much takes about a frame. */
const LARGE = 2_000_000;
const LONG_INTEGER = /[:,[]\s*-?\d{16,}\s*[,}\]]/;

async function parseInSlices(text: string, report: Report): Promise<unknown> {
  const part = text.length > LARGE && (await DECODING.loadOrReport(report));
  return (part && (await runInSlices(part.parseInPieces(text)))) || JSON.parse(text);
}

export async function parseJson(text: string, report: Report): Promise<unknown> {
  let failure: unknown;
  try {
    if (!LONG_INTEGER.test(text)) return await parseInSlices(text, report);
  } catch (thrown) {
    failure = thrown;
  }
  const { parseCarefully } = await DECODING.require().catch((thrown: unknown) =>
    Promise.reject(failure ?? thrown),
  );
  return parseCarefully(text, report);
}

/** Adds the lines that entries stand in. `text` is what `value` was parsed from, if anything. */
export function located(
  { data, pathOf, format = 'json' }: Converted,
  value: unknown,
  text: string | undefined,
): Parsed & { format: string } {
  const usualPath = (list: ListName, index: number): JsonPath => [
    list === 'links' && isRecord(value) && !value.links ? 'edges' : list,
    index,
  ];
  let find: ((path: JsonPath) => SourceLocation | undefined) | undefined;
  return {
    data,
    format,
    async placeOf(list, index) {
      const path = (pathOf ?? usualPath)(list, index);
      if (text === undefined || !path) return undefined;
      find ??= (await DECODING.require()).lineFinder(text);
      return find(path);
    },
  };
}

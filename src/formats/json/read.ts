/** Parses JSON, and finds the lines of its entries. */
import type { SourceLocation, Report } from '../../support/problems.js';
import { isRecord } from '../../support/value-checks.js';
import { lazy } from '../lazy.js';
import type { Converted, JsonPath, ListName, Parsed } from '../types.js';

/** The start of JSON, as against a table whose first cell is `[a]` or `{a}`. */
export const JSON_START = /^\s*(\{\s*["}]|\[\s*[{["\]])/;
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
      find ??= (await scanner()).lineFinder(text);
      return find(path);
    },
  };
}

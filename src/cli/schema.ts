/** Checks JSON files against a JSON Schema. */
import { Validator, type OutputUnit, type Schema, type SchemaDraft } from '@cfworker/json-schema';
import { contentOf } from '../formats/decode.js';
import { lineFinder, parseCarefully } from '../formats/json/scan.js';
import { placed } from '../formats/place.js';
import type { ReadOptions } from '../formats/read.js';
import { error, GraphError, messageOf, ProblemList, type Problem } from '../support/problems.js';
import { schemaErrors } from '../support/schema-errors.js';
import { isRecord } from '../support/value-checks.js';
import { readBytes } from './files.js';
import { UsageError } from './options.js';

/** Gives undefined for a file that is not JSON. */
export type SchemaCheck = (bytes: Uint8Array, options: ReadOptions) => Promise<Problem[] | undefined>;

const DRAFTS: [address: RegExp, draft: SchemaDraft][] = [
  [/draft-0[34]|json-schema\.org\/schema/, '4'],
  [/draft-0[67]/, '7'],
  [/2019-09/, '2019-09'],
];

/** Reading the graph has reported all that decoding and parsing have to say. */
async function jsonOf(bytes: Uint8Array, options: ReadOptions): Promise<{ text: string; value: unknown }> {
  const report = (): void => {};
  const text = await contentOf(bytes, { options, report });
  if (typeof text !== 'string') throw new Error('The file is a ZIP archive.');
  return { text, value: parseCarefully(text, report) };
}

/** The validator also lists each object around a wrong value, which would say the same thing again. */
function causesOf(units: OutputUnit[]): OutputUnit[] {
  const isWrapper = /^(properties|patternProperties|items|prefixItems|additionalItems|\$ref|allOf|if|false)$/;
  const causes = units.filter(({ keyword }) => !isWrapper.test(keyword));
  return causes.length > 0 ? causes : units;
}

function problemsOf(units: OutputUnit[], text: string, name: string | undefined): Problem[] {
  const list = new ProblemList();
  for (const { instanceLocation, error: cause } of causesOf(units)) {
    const pointer = decodeURI(instanceLocation.slice(1));
    list.report(error('schema', `${pointer || 'The top level'} does not fit the schema. ${cause}`, pointer));
  }
  const find = lineFinder(text);
  return list.all.map((problem) => {
    const path = problem.where?.split('/').slice(1);
    const place = path && find(path.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~')));
    return placed({ ...problem, ...place }, name);
  });
}

export async function loadSchema(path: string): Promise<SchemaCheck> {
  const unusable = (thrown: unknown): UsageError => {
    const line = thrown instanceof GraphError && thrown.problem.line;
    return new UsageError(
      `The schema ${path}${line ? `:${line}` : ''} cannot be used. ${messageOf(thrown).split(/\n|\s+Absolute URI/)[0]}`,
    );
  };
  let validator: Validator;
  try {
    const { value } = await jsonOf(await readBytes(path), {});
    if (!isRecord(value) && typeof value !== 'boolean') throw new Error('A schema is a JSON object.');
    const address = isRecord(value) ? String(value.$schema) : '';
    validator = new Validator(
      value as Schema,
      DRAFTS.find(([pattern]) => pattern.test(address))?.[1] ?? '2020-12',
      false,
    );
  } catch (thrown) {
    throw unusable(thrown);
  }
  return async (bytes, options) => {
    const json = await jsonOf(bytes, options).catch(() => undefined);
    try {
      return json && problemsOf(schemaErrors(validator, json.value), json.text, options.name);
    } catch (thrown) {
      throw unusable(thrown);
    }
  };
}

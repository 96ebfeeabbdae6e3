/** Checks each node's `payload` against its template's JSON Schema. This loads only when a template has one. */
import { Validator, type OutputUnit, type Schema } from '@cfworker/json-schema';
import type { GraphNode } from '../../model/graph.js';
import { error, messageOf, quote, type Problem, type Report } from '../../support/problems.js';
import { schemaErrors } from '../../support/schema-errors.js';
import type { TemplateSpec } from '../template-spec.js';
import { whenTried, type TemplateFiles } from '../template-files.js';

const DRAFTS = [
  ['draft-04', '4'],
  ['draft-0', '7'],
  ['2019-09', '2019-09'],
] as const;

/** The validator also lists each keyword on the way down to a failure. */
function causesOf(errors: OutputUnit[]): OutputUnit[] {
  const onTheWay = new Set<string>();
  for (const { instanceLocation: path } of errors) {
    for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
      if (onTheWay.has(path.slice(0, end))) break;
      onTheWay.add(path.slice(0, end));
    }
  }
  return errors.filter(
    ({ instanceLocation, keyword }) => keyword === 'required' || !onTheWay.has(instanceLocation),
  );
}

/** Reports each way in which a node fails a schema, and returns how many there are. */
export type PayloadCheck = (node: GraphNode, report: Report) => number;

function checkWith(validator: Validator, spec: TemplateSpec): PayloadCheck {
  return (node, report) => {
    try {
      const causes = causesOf(schemaErrors(validator, node.data.payload ?? {}));
      for (const { instanceLocation, error: cause } of causes) {
        const path = `payload${decodeURIComponent(instanceLocation.slice(1))}`;
        const where = `node ${quote(node.id)}`;
        const message = `The ${path} of ${where} does not match its schema: ${cause}`;
        report(error('invalid-payload', message, `${where}, ${path}`));
      }
      return causes.length;
    } catch (thrown) {
      report(unusable(spec, thrown));
      return 0;
    }
  };
}

/** Each of `specs` has a schema. One that cannot be used is reported, and gets no check. */
export async function loadChecks(
  specs: readonly TemplateSpec[],
  files: TemplateFiles,
  report: Report,
): Promise<Map<TemplateSpec, PayloadCheck>> {
  const checks = new Map<TemplateSpec, PayloadCheck>();
  const load = async (spec: TemplateSpec): Promise<void> => {
    let text = typeof spec.schema === 'string' ? spec.schema : JSON.stringify(spec.schema);
    if (!/^\s*([{[]|true\s*$|false\s*$)/.test(text)) {
      const file = files.get(text.trim());
      await whenTried(file);
      if (file.problem) return report(file.problem);
      text = file.value!;
    }
    const schema = JSON.parse(text) as Schema;
    const draft = DRAFTS.find(([mark]) => schema.$schema?.includes(mark))?.[1] ?? '2020-12';
    checks.set(spec, checkWith(new Validator(schema, draft, false), spec));
  };
  await Promise.all(specs.map((spec) => load(spec).catch((thrown) => report(unusable(spec, thrown)))));
  return checks;
}

function unusable({ where }: TemplateSpec, thrown: unknown): Problem {
  return error(
    'invalid-schema',
    `The schema of the ${where} cannot be used: ${messageOf(thrown).split('\n')[0]}`,
    where,
  );
}

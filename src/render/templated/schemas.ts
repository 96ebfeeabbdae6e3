/** Checks each node's `payload` against its template's JSON Schema. The validator loads only when one has a schema. */
import type { Schema, Validator } from '@cfworker/json-schema';
import type { GraphNode } from '../../model/graph.js';
import { loadPart } from '../../support/load-part.js';
import { error, messageOf, quote, type Problem, type Report } from '../../support/problems.js';
import type { TemplateSpec } from '../template-spec.js';
import type { Files } from './files.js';

const DRAFTS = [
  ['draft-04', '4'],
  ['draft-0', '7'],
  ['2019-09', '2019-09'],
] as const;

export class Schemas {
  private validators = new Map<TemplateSpec, Validator>();

  /** Gives a function that puts the loaded schemas to use. */
  async load(specs: readonly TemplateSpec[], files: Files, report: Report): Promise<() => void> {
    const validators = new Map<TemplateSpec, Validator>();
    const load = async (spec: TemplateSpec): Promise<void> => {
      let text = typeof spec.schema === 'string' ? spec.schema : JSON.stringify(spec.schema);
      if (!/^\s*([{[]|true\s*$|false\s*$)/.test(text)) {
        const file = files.get(text.trim());
        await file.loading;
        if (file.problem) return report(file.problem);
        text = file.text!;
      }
      const schema = JSON.parse(text) as Schema;
      const part = await loadPart('schemas', import('@cfworker/json-schema'), report);
      if (!part) return;
      const draft = DRAFTS.find(([mark]) => schema.$schema?.includes(mark))?.[1] ?? '2020-12';
      validators.set(spec, new part.Validator(schema, draft, false));
    };
    const checked = specs.filter((spec) => spec.schema);
    await Promise.all(checked.map((spec) => load(spec).catch((thrown) => report(unusable(spec, thrown)))));
    return () => (this.validators = validators);
  }

  /** Reports each way in which the node fails the schema, and returns how many there are. */
  check(node: GraphNode, spec: TemplateSpec, report: Report): number {
    try {
      const errors = this.validators.get(spec)?.validate(node.data.payload ?? {}).errors ?? [];
      // The validator also lists each keyword on the way down to a failure.
      const causes = errors.filter(
        (outer) =>
          !errors.some(
            (inner) =>
              inner !== outer &&
              inner.instanceLocation.startsWith(`${outer.instanceLocation}/`) &&
              outer.keyword !== 'required',
          ),
      );
      for (const { instanceLocation, error: cause } of causes) {
        const path = `payload${decodeURIComponent(instanceLocation.slice(1))}`;
        const where = `node ${quote(node.id)}`;
        report(
          error(
            'invalid-payload',
            `The ${path} of ${where} does not match its schema: ${cause}`,
            `${where}, ${path}`,
          ),
        );
      }
      return causes.length;
    } catch (thrown) {
      report(unusable(spec, thrown));
      return 0;
    }
  }
}

function unusable({ where }: TemplateSpec, thrown: unknown): Problem {
  return error(
    'invalid-schema',
    `The schema of the ${where} cannot be used: ${messageOf(thrown).split('\n')[0]}`,
    where,
  );
}

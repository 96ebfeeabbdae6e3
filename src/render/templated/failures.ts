/** Makes one problem of a template's failures for many items. */
import { groupBy } from '../../support/group-by.js';
import { error, quote, type Problem } from '../../support/problems.js';
import type { TemplateOutput } from './template-output.js';

export function failuresOf(drawings: readonly TemplateOutput[]): Problem[] {
  const placeOf = ({ entry, failure }: TemplateOutput): string =>
    [entry.spec.where, failure!.code, failure!.where ?? failure!.message].join();
  return [
    ...groupBy(
      drawings.filter(({ failure }) => failure),
      placeOf,
    ).values(),
  ].map((failed) => {
    const [{ entry, failure, subject }] = failed;
    const { code, message, line, column } = failure!;
    // The line is that of the template that holds the fault, which may be one that this one includes.
    const name = /^template (".*"), line/.exec(failure!.where ?? '')?.[1];
    const where =
      name && name !== quote(entry.spec.name) ? `<graph-template name=${name}>` : entry.spec.where;
    const others = failed.length - 1;
    const items =
      others === 0 ? subject : `${failed.length.toLocaleString('en')} items, first for ${subject}`;
    return error(code, `In the ${where}, for ${items}: ${message}`, { where, line, column });
  });
}

/** Finds the fields that a template prints, and that none of its items has. */
import type { Fields } from '../../../model/data.js';
import { NODE_VARIABLES } from '../../../model/variables.js';
import { quote, warning, type Problem } from '../../../support/problems.js';
import { likelyName } from '../../../support/spelling.js';
import type { CompiledTemplate } from '../template-store.js';

/** The names of a few items are enough to suggest one from. */
const SAMPLE = 200;
/** The language's own variables, and the fields of the data format, which every item may leave out. */
const ALWAYS_KNOWN = [
  ...'loop caller super range cycler joiner type group tooltip href image payload'.split(' '),
  ...NODE_VARIABLES,
];

/** `variables` are those that the items have besides their fields. `kind` is also the variable for the whole item. */
export function unknownFields(
  { template, spec: { where, kind } }: CompiledTemplate,
  items: readonly Fields[],
  variables: string[],
): Problem[] {
  // Another template may define the names that this one prints.
  if (!template || template.survey.partials.length > 0 || items.length === 0) return [];
  const fieldOf = (path: string): string => {
    const [first, second] = path.split('.');
    return first === kind && second ? second : first;
  };
  const known = new Set([...variables, ...ALWAYS_KNOWN, ...template.survey.handles.map(fieldOf)]);
  return template.survey.prints.flatMap(({ path, line, isGuarded }) => {
    const name = fieldOf(path);
    if (known.has(name) || items.some((fields) => name in fields)) return [];
    const meant = likelyName(name, [...new Set(items.slice(0, SAMPLE).flatMap(Object.keys)), ...variables]);
    if (isGuarded && !meant) return [];
    known.add(name);
    const advice = meant ? `Did you mean ${quote(meant)}?` : `If it is optional, write {{ ${path} or '' }}.`;
    const message = `In the ${where}, line ${line} prints ${quote(name)}, but no ${kind} has such a field. ${advice}`;
    return warning('unknown-field', message, { where, line });
  });
}

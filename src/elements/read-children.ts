/** Reads the `<graph-force>` and `<graph-template>` children of a `<graph-view>` into plain values. */
import { SLOT_PREFIX } from '../render/template-spec.js';
import { Part } from '../support/part.js';
import { isUnset } from '../support/value-checks.js';
import type { Children } from '../viewer/attributes.js';
import { GraphChild } from './child.js';
import type { GraphForce } from './graph-force.js';
import type { GraphTemplate } from './graph-template.js';
import { misspeltAttributes } from './misspelt-attributes.js';

const TEMPLATES = new Part('templates', () => import('./templates.js'));
const SCHEMAS = new Part('schemas', () => import('../render/templated/schemas.js'));

/** The children with one tag name, also inside wrappers. */
function childrenOf<T extends GraphChild>(host: Element, tag: string): T[] {
  return [...host.querySelectorAll(tag)].filter((child) => child instanceof GraphChild) as T[];
}

export function readChildren(host: Element): Children {
  const templates = childrenOf<GraphTemplate>(host, 'graph-template');
  const forces = childrenOf<GraphForce>(host, 'graph-force');
  return {
    problems: [host, ...templates].flatMap(misspeltAttributes),
    forces: forces.map((force) => force.toAttributes()),
    templates: templates.map(({ builder, source, src, textContent }) =>
      src && !builder && isUnset(source) ? { src: String(src) } : { text: source ?? textContent },
    ),
    slots: new Set(
      [...host.children].flatMap(({ slot }) =>
        slot.startsWith(SLOT_PREFIX) ? slot.slice(SLOT_PREFIX.length) : [],
      ),
    ),
    templateParts: templates.some(({ schema }) => schema) ? [TEMPLATES, SCHEMAS] : [TEMPLATES],
    readTemplates(report) {
      if (!TEMPLATES.value) return undefined;
      const { Templates, specOf } = TEMPLATES.value;
      const specs = templates.flatMap((template) => specOf(template, report) ?? []);
      return { Templates, specs, loadChecks: SCHEMAS.value?.loadChecks };
    },
  };
}

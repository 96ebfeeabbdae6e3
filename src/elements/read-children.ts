/** Reads the `<graph-force>` and `<graph-template>` children of a `<graph-view>` into plain values. */
import { loadPart } from '../support/load-part.js';
import type { Children } from '../viewer/attributes.js';
import { GraphChild } from './child.js';
import type { GraphForce } from './graph-force.js';
import type { GraphTemplate } from './graph-template.js';

let templating: typeof import('./read-template/lazy-entry.js') | undefined;

/** The children of a `<graph-view>` with one tag name, also inside wrappers, once they have taken their properties. */
async function childrenOf<T extends GraphChild>(host: Element, tag: string): Promise<T[]> {
  const children = [...host.querySelectorAll(tag)].filter((child) => child instanceof GraphChild) as T[];
  // Properties that were set before the script loaded are restored in the first update.
  await Promise.all(
    children.filter((child) => child.isConnected && !child.hasUpdated).map((child) => child.updateComplete),
  );
  return children;
}

export async function readChildren(host: Element): Promise<Children> {
  const forces = await childrenOf<GraphForce>(host, 'graph-force');
  const templates = await childrenOf<GraphTemplate>(host, 'graph-template');
  return {
    forces: forces.map((force) => force.toAttributes()),
    templateKinds: templates.map(({ kind }) => kind),
    async readTemplates(report) {
      templating ??= await loadPart('templates', import('./read-template/lazy-entry.js'), report);
      if (!templating) return undefined;
      const { Templates, specOf } = templating;
      return { Templates, specs: templates.flatMap((template) => specOf(template, report) ?? []) };
    },
  };
}

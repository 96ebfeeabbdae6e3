/** The `graph-view` entry: registers the elements. It is safe to import in Node, and to load twice. */
import { GraphForce } from './elements/graph-force.js';
import { GraphTemplate } from './elements/graph-template.js';
import { GraphView } from './elements/graph-view.js';

export { GraphForce, GraphTemplate, GraphView };
export * from './model/index.js';
export type { GraphChange, GraphEventMap, GraphPointerDetail, ItemReference } from './viewer/events.js';
export type { SelectionInput } from './elements/arguments.js';
export type { PathOptions } from './analysis/shortest-path.js';
export type { View } from './geometry/view.js';
export type { GraphSelection } from './interaction/selection.js';
export type { Strings } from './interaction/strings.js';
export type { TemplateBuilder } from './render/template-spec.js';

// The children come first, so that they are ready when their parent looks at them.
const ELEMENTS = { 'graph-template': GraphTemplate, 'graph-force': GraphForce, 'graph-view': GraphView };

if (typeof customElements !== 'undefined') {
  for (const [tag, element] of Object.entries(ELEMENTS))
    if (!customElements.get(tag)) customElements.define(tag, element);
}

declare global {
  interface HTMLElementTagNameMap {
    'graph-view': GraphView;
    'graph-template': GraphTemplate;
    'graph-force': GraphForce;
  }
}

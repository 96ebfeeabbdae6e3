import type { Fields } from '../model/data.js';
import type { Problem } from '../support/problems.js';

export const TEMPLATE_KINDS = [
  'node',
  'link',
  'cluster',
  'tooltip',
  'details',
  'icon',
  'defs',
  'style',
] as const;
export type TemplateKind = (typeof TEMPLATE_KINDS)[number];

/** A child of the element whose `slot` is this and a node's id is that node's drawing. */
export const SLOT_PREFIX = 'node:';

/** Draws an item without nunjucks. It is given what a template sees, and returns an SVG or an HTML element. */
export type TemplateBuilder<Context = Fields> = (context: Context) => SVGElement | HTMLElement;

/** A `<graph-template>` as plain data. */
export interface TemplateSpec {
  kind: TemplateKind;
  type?: string;
  name?: string;
  /** How messages name it: `template type="service"`. */
  where: string;
  /** The first of these three that is set is the source. */
  builder?: TemplateBuilder;
  text?: string;
  src?: string;
  /** A JSON Schema: the object, its JSON, or a URL. */
  schema?: string | object;
  minZoom?: number;
  maxZoom?: number;
  /** Fills in what a node's own `definition` leaves out. */
  definition: Fields;
  /** Set where the source is known to be unusable. */
  fault?: Problem;
}

/** What a viewer reads of its element and that element's children. A value that is `unknown` is checked where it is used. */
import type { ReadOptions } from '../formats/read.js';
import type { Strings } from '../interaction/strings.js';
import type { Fields, StoredLink, StoredNode } from '../model/data.js';
import type { Templates, TemplateSettings } from '../render/templated/index.js';
import type { STYLE_ACCESSORS } from '../scene/item-style.js';
import type { Part } from '../support/part.js';
import type { Problem, Report } from '../support/problems.js';
import type { Filter } from '../templates/types.js';

export const READ_OPTIONS = [
  'format',
  'sourceField',
  'targetField',
  'idField',
  'parentField',
  'nodesKey',
  'linksKey',
  'encoding',
  'decimal',
] as const;

export const LAYOUT_PARAMS = [
  'linkDistance',
  'linkStrength',
  'linkIterations',
  'charge',
  'gravity',
  'collidePadding',
  'collideStrength',
  'collideIterations',
  'noCollide',
  'velocityDecay',
  'alphaDecay',
  'seed',
  'bounded',
  'layout',
  'direction',
  'layerGap',
  'nodeGap',
  'nodeLayer',
] as const;

type Unchecked =
  | (typeof LAYOUT_PARAMS | typeof STYLE_ACCESSORS)[number]
  | 'nodesize'
  | 'nodeLabels'
  | 'linkShape'
  | 'linkRouting'
  | 'clusterShape'
  | 'linkLabels'
  | 'clusterBy'
  | 'nodeFilter'
  | 'linkFilter'
  | 'theme'
  | 'renderer'
  | 'images'
  | 'minZoom'
  | 'maxZoom'
  | 'zoomDensity'
  | 'wheel'
  | 'snap'
  | 'openDepth'
  | 'controls'
  | 'legend'
  | 'search'
  | 'details'
  | 'minimap';
type Flag =
  | 'bounded'
  | 'directed'
  | 'hideUnlinked'
  | 'editable'
  | 'collapsible'
  | 'sticky'
  | 'noZoom'
  | 'noPan'
  | 'noDrag';
type Url = 'src' | 'nodesSrc' | 'templateBase' | 'iconBase';

export type ViewerAttributes = Partial<Record<Unchecked, unknown> & Record<Url, string>> &
  Record<Flag, boolean> &
  Pick<ReadOptions, (typeof READ_OPTIONS)[number]> & {
    strings?: Partial<Strings>;
    helpers?: Fields;
    filters?: Record<string, Filter>;
    canLink?: (source: StoredNode, target: StoredNode, link?: StoredLink) => unknown;
    canContain?: (container: StoredNode, child: StoredNode) => unknown;
  };

export type ViewerElement = HTMLElement & ViewerAttributes;

/** Fired on the element, without bubbling, when a property of one of its children has changed. */
export const CHILD_CHANGE = 'graph-view-child-change';

/** A `<graph-force>` as plain data. */
export interface ForceAttributes {
  type: string;
  where: string;
  params: Record<string, unknown>;
}

export interface Children {
  /** What is wrong with the names of attributes, on the element and on its children. */
  problems: Problem[];
  forces: ForceAttributes[];
  /** What each `<graph-template>` is known to need before its code has loaded: its file, or what its text names. */
  templates: { src?: string; text?: string }[];
  /** The ids of the nodes that a child draws. */
  slots: Set<string>;
  /** The code that `readTemplates` needs. */
  templateParts: Part<unknown>[];
  /** Undefined if that code has failed to load. */
  readTemplates(
    report: Report,
  ): (Pick<TemplateSettings, 'specs' | 'loadChecks'> & { Templates: typeof Templates }) | undefined;
}

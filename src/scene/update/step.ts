/** What the steps of a pass are given, and the form that they share. */
import type { Fields } from '../../model/data.js';
import type { Filters, Subgraph } from '../../model/filter.js';
import type { Graph, GraphNode } from '../../model/graph.js';
import type { Report } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import type { StyleSettings } from '../item-style.js';
import type { SceneNode } from '../items.js';
import type { ActiveFeatures, Scene } from '../scene.js';
import type { SceneSettings } from '../settings.js';
import type { Theme } from '../theme.js';
import type { Changes } from './changes.js';

/** A pass goes through these in order. In each, the scene's own step comes first, and then those of the features. */
export const STAGES = [
  'sync',
  'analyse',
  'filter',
  'connect',
  'style',
  'measure',
  'place',
  'finish',
] as const;

export interface PassInput {
  readonly scene: Scene;
  readonly theme: Theme;
  readonly graph: Graph;
  /** The graph is another one, even if its ids are the same. */
  readonly reset?: boolean;
  readonly settings: SceneSettings;
  /** The features that this pass uses, each with a function that creates it. */
  readonly features: Partial<Record<keyof ActiveFeatures, () => Feature>>;
  readonly filters: Filters;
  readonly styles: StyleSettings;
  readonly report: Report;
  clusterOf(node: GraphNode): string | undefined;
  /** Applies the user's choices to what the page's filters have left. */
  narrow?(part: Subgraph, isFresh: boolean): Subgraph;
}

/**
 * A step yields the changes that it finds or causes, and later steps see them. One that cannot work on a part of the
 * graph yields `EVERYTHING`. A bare `yield` lets the page do other work.
 */
export type Updates = Generator<Changes | void, void, void>;
export type Step = (input: PassInput, changes: Changes) => Updates;

/** The steps that a feature adds to a pass, if any. `remove` takes all that it has added off the scene's items. */
export type Feature = object & Partial<Record<(typeof STAGES)[number], Step> & { remove(): void }>;

/** What the scene asks of the templates, which need a page to be measured in. */
export interface TemplateMeasurer {
  measure: Step;
  /** Runs the templates of some nodes again, and gives the nodes their shapes. */
  measureNodes(nodes: readonly SceneNode[]): Steps<unknown>;
  /** What the node's template gives its `definition`. */
  baseDefinition(node: SceneNode): Fields | undefined;
}

declare module '../scene.js' {
  interface ActiveFeatures {
    templates?: TemplateMeasurer;
  }
}

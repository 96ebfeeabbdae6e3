/** The settings that decide how a graph is drawn, and which features it uses. */
import type { Direction, LayoutName, LinkShape } from '../model/data.js';
import type { Metric } from '../model/graph.js';

export const SCALE_ACCESSORS = ['colorBy', 'sizeBy', 'linkColorBy', 'linkWidthBy'] as const;

export interface DiagramSettings {
  layout?: LayoutName;
  direction?: Direction;
  linkShape?: LinkShape;
  linkRouting?: 'around' | 'direct';
  clusterShape?: 'hull' | 'box';
}

/** The accessors among them are as the page gave them, and not compiled. */
export interface SceneSettings
  extends
    DiagramSettings,
    Partial<Record<(typeof SCALE_ACCESSORS)[number] | 'clusterBy' | 'nodeShape', unknown>> {
  collapsible?: boolean;
  openDepth?: number;
  /** The measures that an accessor or a template reads. */
  measures?: Metric[];
  hasTemplates?: boolean;
  hasContainerTemplates?: boolean;
  /** The value of `zoom-density`. */
  density?: number;
}

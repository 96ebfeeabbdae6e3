import type { CSSResult, TemplateResult } from 'lit';
import type { Camera } from '../interaction/camera.js';
import type { DragActions } from '../interaction/drag-nodes.js';
import type { Dragger } from '../interaction/dragger.js';
import type { Commands } from '../interaction/editing/types.js';
import type { Keyboard } from '../interaction/keyboard.js';
import type { Pointing } from '../interaction/pointing.js';
import type { Selection } from '../interaction/selection.js';
import type { Translate, Strings } from '../interaction/strings.js';
import type { Viewport } from '../interaction/viewport.js';
import type { Part } from '../support/part.js';
import type { Problem } from '../support/problems.js';
import type { SceneItem, SceneNode } from '../scene/items.js';

export const CORNERS = ['top-left', 'top-right', 'bottom-left', 'bottom-right'] as const;
export type Corner = (typeof CORNERS)[number];

/** The element's input, for an overlay that adds to it. */
export interface Input {
  pointing: Pointing;
  dragger: Dragger;
  keyboard: Keyboard;
  selection: Selection;
  dragActions: DragActions;
  /** What a double click on a node or a link does, if anything. */
  open?: (item: SceneItem) => void;
}

/** What an overlay may see and do. */
export interface OverlayHost {
  element: HTMLElement & {
    directed: boolean;
    strings?: Partial<Strings>;
    noZoom: boolean;
    noPan: boolean;
    sticky: boolean;
    collapsible: boolean;
    nodeColor?: unknown;
    nodeLabel?: unknown;
    linkLabel?: unknown;
  };
  input: Input;
  camera: Camera;
  viewport: Viewport;
  commands: Commands;
  translate: Translate;
  /** Renders the overlays again. */
  update(): void;
  /** Counts a task among what `whenSettled()` waits for. */
  track(task: Promise<unknown>): void;
  /** Undefined if the part fails to load, which is a problem until it has loaded. */
  load<T>(part: Part<T>): Promise<T | undefined>;
  /** What was wrong with the text that was last pasted. */
  pasted(problems: Problem[]): void;
  fit(): void;
  isPaused(): boolean;
  setPaused(paused: boolean): void;
  setFolded(node: SceneNode, folded: boolean): void;
  /** Opens the clusters and folds around a node, selects it and flies to it. */
  reveal(node: SceneNode): void;
  /** The legend's keys whose items are hidden. */
  hidden: ReadonlySet<string>;
  toggleHidden(key: string): void;
  /** The output of the item's template of that kind, if it has one. */
  htmlOf(item: SceneItem, kind: 'tooltip' | 'details'): string | Element | undefined;
  /** Undefined where it has failed, with a problem. */
  picture(): Promise<Blob | undefined>;
}

export interface Overlay {
  /** What stands in its corner, and what lies loose over the picture. */
  render?(corner: Corner): TemplateResult;
  renderLoose?(): TemplateResult | undefined;
  /** The graph or its styles have changed. */
  changed?(): void;
  /** Nodes have new targets. */
  moved?(): void;
  /** All work is done. */
  rested?(): void;
  /** A frame has been drawn. */
  drawn?(): void;
}

/** The file of one overlay. The signal aborts when the overlay is no longer wanted. */
export interface OverlayModule {
  styles: CSSResult;
  create(host: OverlayHost, signal: AbortSignal): Overlay;
}

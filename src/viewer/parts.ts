import type { GraphSource } from '../formats/read.js';
import type { Selection } from '../interaction/selection.js';
import type { Translate } from '../interaction/strings.js';
import type { Viewport } from '../interaction/viewport.js';
import type { Renderer } from '../render/renderer.js';
import type { Scene } from '../scene/scene.js';
import type { Children, ViewerElement } from './attributes.js';
import type { Editor } from './editing/editor.js';
import type { Emit } from './events.js';
import type { FrameLoop } from './frames/frame-loop.js';
import type { LayoutController } from './layout/layout-controller.js';
import type { LayoutDrag } from './layout/layout-drag.js';
import type { OverlayController } from './overlays/overlay-controller.js';
import type { PendingWork } from './pending-work.js';
import type { ProblemStore } from './problem-store.js';
import type { UserFilters } from './user-filters.js';
import type { ViewOptions } from './update/settings.js';
import type { UpdateQueue } from './update/update-queue.js';

/** What the element gives its viewer. */
export interface ViewerHost {
  element: ViewerElement;
  frame: HTMLElement;
  translate: Translate;
  data(): GraphSource | null | undefined;
  readChildren(): Children;
  showHint(): void;
  /** What the overlays show has changed. */
  statusChanged(): void;
  /** Renders the overlays at once, so that they can be measured. */
  renderNow(): void;
  /** The scene has been brought up to date. */
  applied(): void;
}

/** The parts of a viewer, for input, overlays and exports, which each reach across several. */
export interface ViewerParts {
  scene: Scene;
  renderer: Renderer;
  frames: FrameLoop;
  viewport: Viewport;
  layout: LayoutController;
  drag: LayoutDrag;
  selection: Selection;
  userFilters: UserFilters;
  updates: UpdateQueue;
  editor: Editor;
  overlays: OverlayController;
  problems: ProblemStore;
  pending: PendingWork;
  options: ViewOptions;
  emit: Emit;
  translate: Translate;
  setPaused(paused: boolean): void;
}

/** Takes the scene and the layout through one pass. */
import type { Renderer } from '../../render/renderer.js';
import { factoriesOf } from '../../scene/features/registry.js';
import type { Scene } from '../../scene/scene.js';
import type { NodeStyle } from '../../scene/styles.js';
import { mergeChanges, type Changes } from '../../scene/update/changes.js';
import { Pass } from '../../scene/update/pass.js';
import { equal } from '../../support/plain.js';
import { ProblemList, type Problem } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import type { ViewerElement } from '../attributes.js';
import type { FrameLoop } from '../frames/frame-loop.js';
import type { LayoutController } from '../layout/layout-controller.js';
import type { LayoutPlan } from '../layout/plan.js';
import type { ProblemStore } from '../problem-store.js';
import type { UserFilters } from '../user-filters.js';
import { tableOf } from './settings.js';
import type { Setup } from './setup.js';

export interface PassHost {
  element: ViewerElement;
  scene: Scene;
  renderer: Renderer;
  frames: FrameLoop;
  layout: LayoutController;
  userFilters: UserFilters;
  problems: ProblemStore;
}

/** What the layout takes the view to be while the element is hidden. */
const UNSEEN_SIZE = { width: 900, height: 480 };

/** What the page has changed without saying so, as it differs from the `last` pass. */
export function changesIn(
  setup: Setup,
  last: Setup | undefined,
  changes: Changes,
  { scene, renderer, problems }: PassHost,
): Changes {
  const { graph, options, accessors, sizeKey } = setup;
  // At other times, the element's observers tell of a new theme.
  if (changes.scope === 'all') renderer.theme.refresh(options.theme);
  return mergeChanges([
    { settings: accessors.layoutKey !== last?.accessors.layoutKey },
    equal(sizeKey, last?.sizeKey) ? {} : { resized: 'settings', scope: 'all' },
    // Only a pass over all items can tell that a problem is gone.
    problems.of('attributes').length > 0 ? { scope: 'all' } : {},
    // The page's own functions may give other values with new data, even for the same fields.
    graph !== scene.graph && accessors.readsMore ? { scope: 'styles' } : {},
  ]);
}

export class ViewerPass {
  private readonly pass: Pass;
  private readonly found = new ProblemList();
  private readonly env;

  constructor(
    private readonly host: PassHost,
    private readonly setup: Setup,
    reset: boolean,
    changes: Changes,
  ) {
    const { element, scene, renderer, frames, userFilters } = host;
    const { graph, accessors, settings, templates } = setup;
    const { report } = this.found;
    setup.problems.forEach(report);
    const view = frames.camera.visible ? frames.camera.size : UNSEEN_SIZE;
    this.env = {
      helpers: tableOf(element, 'helpers'),
      filters: tableOf(element, 'filters'),
      defaults: { view, theme: renderer.theme.values.name },
    };
    const { filters, clusterOf } = accessors.filterSettings(this.env, report);
    this.pass = new Pass(
      {
        ...{ scene, graph, reset, settings, filters, clusterOf, report },
        theme: renderer.theme,
        features: {
          ...factoriesOf(setup.features, scene, renderer.theme),
          ...(templates && { templates: () => templates }),
        },
        styles: accessors.styleSettings(this.env, report),
        narrow: (part, isFresh) => userFilters.narrow(part, filters.hideUnlinked, isFresh),
      },
      changes,
    );
  }

  /** All that is known to have changed so far. */
  get changes(): Changes {
    return this.pass.changes;
  }

  get problems(): Problem[] {
    return this.found.all;
  }

  *run(): Steps<LayoutPlan> {
    const { scene, layout } = this.host;
    const { accessors } = this.setup;
    const { report } = this.found;
    yield* this.pass.run();
    const styleOf = ({ id }: { id: string }): NodeStyle | undefined => scene.nodeById.get(id)?.style;
    const settings = accessors.layoutSettings(this.env.defaults.view, { ...this.env, styleOf }, report);
    return yield* layout.plan({ settings, changes: this.changes, report, readsItems: accessors.readsItems });
  }
}

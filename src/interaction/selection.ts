import type { SceneItem } from '../scene/items.js';
import type { Scene } from '../scene/scene.js';

/** The ids of what is selected. A node and a link may have the same id, so they are listed apart. */
export interface GraphSelection {
  nodes: string[];
  links: string[];
}

export function idsOf(items: Iterable<SceneItem>): GraphSelection {
  const of = (kind: string): string[] => [...items].filter((item) => item.kind === kind).map(({ id }) => id);
  return { nodes: of('node'), links: of('link') };
}

export class Selection {
  private announced = '[[],[]]';

  constructor(
    private readonly scene: Scene,
    private readonly changed: (selection: GraphSelection) => void,
  ) {}

  get ids(): GraphSelection {
    return idsOf(this.scene.states.selected);
  }

  set(items: readonly SceneItem[]): void {
    const { states } = this.scene;
    states.selected.clear();
    for (const item of items) if (this.scene.owns(item)) states.selected.add(item);
    this.announce();
  }

  toggle(item: SceneItem): void {
    const { states } = this.scene;
    this.set(
      states.isSelected(item)
        ? [...states.selected].filter((other) => other !== item)
        : [...states.selected, item],
    );
  }

  /** Tells of a change since the last time, also one made by an item leaving the graph. */
  announce(): void {
    const { ids } = this;
    const key = JSON.stringify(Object.values(ids));
    if (key === this.announced) return;
    this.announced = key;
    this.changed(ids);
  }
}

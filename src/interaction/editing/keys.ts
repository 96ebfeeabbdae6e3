/** Every edit, by keyboard. */
import { sizeOf } from '../../geometry/box.js';
import type { SceneItem, SceneLink, SceneNode } from '../../scene/items.js';
import { nodesMovedBy, snapTo } from '../drag-nodes.js';
import { ARROWS, type Keyboard, type KeyHandler } from '../keyboard.js';
import type { Pointing } from '../pointing.js';
import type { Translate } from '../strings.js';
import type { Aim, Operations } from './operations.js';

/** Graph units of one move or one step in size, where there is no grid. */
const STEP = 10;

export interface EditKeyActions {
  rename(item: SceneNode | SceneLink): void;
  duplicate(items: SceneItem[]): boolean;
  select(items: SceneItem[]): void;
}

export class EditKeys {
  /** An edit that waits for the user to go to a node and press Enter. */
  private aim?: Aim;

  constructor(
    private readonly pointing: Pointing,
    private readonly keyboard: Keyboard,
    private readonly operations: Operations,
    private readonly translate: Translate,
    private readonly actions: EditKeyActions,
  ) {}

  readonly handler: KeyHandler = (event, focused) => {
    const { operations } = this;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    if (this.aim && (key === 'Escape' || key === 'Enter' || key === ' '))
      return this.endAim(key === 'Escape' ? undefined : focused);
    if (event.ctrlKey || event.metaKey) {
      if (key === 'a' && !event.altKey && !event.shiftKey) return this.selectAll();
      if (key === 'd' && !event.altKey && !event.shiftKey) return this.actions.duplicate(operations.chosen);
      if (key !== 'z' && key !== 'y') return false;
      this.stop();
      return this.report(
        key === 'y' || event.shiftKey ? operations.commands.redo() : operations.commands.undo(),
      );
    }
    if (this.aim) return false;
    const { selected, focused: marked } = this.pointing.scene.states;
    const item = marked ?? [...selected][0];
    if (key === 'Delete' || key === 'Backspace') {
      const items = operations.chosen;
      return items.length > 0 && this.report(operations.delete(items));
    }
    if (item && event.shiftKey && Object.hasOwn(ARROWS, key)) return this.nudge(item, key, event.altKey);
    return this.pointing.scene.owns(item) && !event.altKey && this.command(key, item);
  };

  stop(): void {
    if (!this.aim) return;
    this.aim = undefined;
    this.operations.bar();
    this.pointing.redraw();
  }

  private selectAll(): true {
    const { nodes, links, states } = this.pointing.scene;
    this.actions.select([...nodes, ...links]);
    this.keyboard.announce(`${states.selected.size} ${this.translate('selected')}`);
    return true;
  }

  private command(key: string, item: SceneNode | SceneLink): boolean {
    const { operations } = this;
    if (key === 'F2') return (this.actions.rename(item), true);
    if (item.kind === 'link')
      return (
        (key === 's' || key === 't') &&
        this.beginAim(operations.reconnect(item, key === 's' ? 'source' : 'target'))
      );
    if (key === 'l') return this.beginAim(operations.linkFrom(item));
    const nodes = nodesMovedBy(this.pointing.scene, item);
    if (key === 'i')
      return this.beginAim({
        accepts: (node) => operations.fitInto(node, nodes),
        finish: (node) => operations.putInto(node, nodes),
      });
    if (key !== 'o' || !item.parent) return false;
    const outer = item.parent.parent;
    return this.report(operations.fitInto(outer, nodes) && operations.putInto(outer, nodes));
  }

  private nudge(item: SceneItem, key: string, resizes: boolean): boolean {
    const { operations } = this;
    const grid = operations.grid();
    const step = grid || STEP * this.pointing.scene.pathUnit;
    const [dx, dy] = [ARROWS[key].x * step, ARROWS[key].y * step];
    if (item.kind === 'link') return false;
    if (resizes) {
      if (item.kind !== 'node' || !operations.canResize(item)) return false;
      const { width, height } = sizeOf(item.geometry.outline.box);
      return this.report(operations.resize(item, { width: width + dx, height: height + dy }));
    }
    const nodes = nodesMovedBy(this.pointing.scene, item);
    const lead = nodes.find((node) => node === item) ?? nodes[0];
    const way = (from: number, by: number): number => (grid ? snapTo(grid, from + by) - from : by);
    const [x, y] = [way(lead?.targetX, dx), way(lead?.targetY, dy)];
    return this.report(
      operations.move(new Map(nodes.map((node) => [node, { x: node.targetX + x, y: node.targetY + y }]))),
    );
  }

  private beginAim(aim: Aim): boolean {
    this.aim = aim;
    this.operations.bar(aim.accepts);
    this.keyboard.announce(this.translate('chooseTarget'));
    this.pointing.redraw();
    return true;
  }

  private endAim(item: SceneItem | undefined): boolean {
    const aim = this.aim!;
    if (item && (item.kind !== 'node' || !aim.accepts(item))) return this.report(false);
    this.stop();
    if (item) return this.report(aim.finish(item));
    this.keyboard.announce(this.translate('cancelled'));
    return true;
  }

  private report(made: boolean): true {
    this.keyboard.announce(this.translate(made ? 'done' : 'notAllowed'));
    return true;
  }
}

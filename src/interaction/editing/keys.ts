/** Every edit, by keyboard. */
import { sizeOf } from '../../geometry/box.js';
import type { SceneItem, SceneLink, SceneNode } from '../../scene/items.js';
import { nodesMovedBy } from '../drag-nodes.js';
import { ARROWS, type Keyboard, type KeyHandler } from '../keyboard.js';
import type { Pointing } from '../pointing.js';
import type { Say } from '../strings.js';
import type { Aim, Operations } from './operations.js';

/** Graph units of one move or one step in size. */
const STEP = 10;

export class EditKeys {
  /** An edit that waits for the reader to go to a node and press Enter. */
  private aim?: Aim;

  constructor(
    private readonly pointing: Pointing,
    private readonly keyboard: Keyboard,
    private readonly operations: Operations,
    private readonly say: Say,
    private readonly rename: (item: SceneNode | SceneLink) => void,
  ) {}

  readonly handler: KeyHandler = (event, focused) => {
    const { operations } = this;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    if (this.aim && (key === 'Escape' || key === 'Enter' || key === ' '))
      return this.endAim(key === 'Escape' ? undefined : focused);
    if (event.ctrlKey || event.metaKey) {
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
      // What the keyboard is on wins over a selection elsewhere, since that is what the reader has just heard of.
      const items = marked && !selected.has(marked as SceneNode) ? [marked] : [...selected];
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

  private command(key: string, item: SceneNode | SceneLink): boolean {
    const { operations } = this;
    if (key === 'F2') return (this.rename(item), true);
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
    const step = STEP * this.pointing.scene.pathUnit;
    const [dx, dy] = [ARROWS[key].x * step, ARROWS[key].y * step];
    if (item.kind === 'link') return false;
    if (resizes) {
      if (item.kind !== 'node' || !operations.canResize(item)) return false;
      const { width, height } = sizeOf(item.shape.outline.box);
      return this.report(operations.resize(item, { width: width + dx, height: height + dy }));
    }
    const nodes = nodesMovedBy(this.pointing.scene, item);
    return this.report(
      operations.move(new Map(nodes.map((node) => [node, { x: node.targetX + dx, y: node.targetY + dy }]))),
    );
  }

  private beginAim(aim: Aim): boolean {
    this.aim = aim;
    this.operations.bar(aim.accepts);
    this.keyboard.announce(this.say('chooseTarget'));
    this.pointing.redraw();
    return true;
  }

  private endAim(item: SceneItem | undefined): boolean {
    const aim = this.aim!;
    if (item && (item.kind !== 'node' || !aim.accepts(item))) return this.report(false);
    this.stop();
    if (item) return this.report(aim.finish(item));
    this.keyboard.announce(this.say('cancelled'));
    return true;
  }

  private report(made: boolean): true {
    this.keyboard.announce(this.say(made ? 'done' : 'notAllowed'));
    return true;
  }
}

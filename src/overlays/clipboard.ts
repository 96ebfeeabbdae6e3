/** Copy, cut, paste and duplicate. The browser's own events carry the text, so no permission is asked for. */
import { readGraph } from '../formats/read.js';
import { visibleBox } from '../geometry/view.js';
import { fragmentOf, itemsToAdd, type Fragment } from '../interaction/editing/fragment.js';
import type { Operations } from '../interaction/editing/operations.js';
import { ownId } from '../model/identity.js';
import type { SceneItem } from '../scene/items.js';
import { problemOf, type Problem } from '../support/problems.js';
import type { OverlayHost } from './types.js';

/** Pixels from a copy to its original, along each axis. */
const OFFSET = 24;

export class Clipboard {
  /** What was last copied here. Pasted here, it goes back into its containers. */
  private copied?: Pick<Fragment, 'homes'> & { text: string };

  constructor(
    private readonly host: OverlayHost,
    private readonly operations: Operations,
    private readonly signal: AbortSignal,
  ) {
    const { ownerDocument, shadowRoot } = host.element;
    // Where no text is selected, some browsers send these to the body and not to what has the focus.
    const listen = (type: string, act: (data: DataTransfer) => boolean): void =>
      ownerDocument.addEventListener(
        type,
        (event) => {
          if (event.defaultPrevented || !shadowRoot!.activeElement?.matches('.picture')) return;
          if (act((event as ClipboardEvent).clipboardData!)) event.preventDefault();
        },
        { signal },
      );
    listen('copy', (data) => this.copy(data));
    listen('cut', (data) => this.copy(data) && (this.tell(operations.delete(operations.chosen)), true));
    listen('paste', (data) => (host.track(this.paste(data.getData('text/plain'))), true));
    // WebKit fires the events above only after these have been cancelled.
    for (const type of ['beforecopy', 'beforecut']) listen(type, () => !!this.take(operations.chosen));
    listen('beforepaste', () => true);
  }

  /** Returns whether there was anything to duplicate. */
  duplicate(items: readonly SceneItem[]): boolean {
    const fragment = this.take(items);
    if (fragment) this.add(fragment);
    return !!fragment;
  }

  private take(items: readonly SceneItem[]): Fragment | undefined {
    const { scene } = this.host.input.pointing;
    const nodes = this.operations.nodesOf(items);
    return nodes.length > 0 ? fragmentOf(scene, nodes) : undefined;
  }

  private copy(data: DataTransfer): boolean {
    const fragment = this.take(this.operations.chosen);
    if (!fragment) return false;
    this.copied = { homes: fragment.homes, text: JSON.stringify(fragment.graph) };
    data.setData('text/plain', this.copied.text);
    this.host.input.keyboard.announce(this.host.translate('copied'));
    return true;
  }

  private async paste(text: string): Promise<void> {
    const { host, copied, signal } = this;
    if (!text.trim()) return;
    let problems: Problem[];
    try {
      // Other formats would take any sentence for a list of links.
      const read = await readGraph(text, { format: 'json', name: 'the pasted text', signal });
      ({ problems } = read);
      if (!signal.aborted)
        this.add({ graph: read.graph, homes: copied?.text === text ? copied.homes : undefined });
    } catch (thrown) {
      problems = signal.aborted ? [] : [problemOf(thrown, 'unreadable', 'The text could not be pasted')];
      this.tell(false);
    }
    host.pasted(problems);
  }

  private add(fragment: Fragment): void {
    const { camera, commands, element, input } = this.host;
    const { scene } = input.pointing;
    const grid = input.dragActions.grid();
    const step = grid ? Math.ceil(OFFSET / (grid / scene.unit)) * grid : OFFSET * scene.unit;
    const items = itemsToAdd(scene, fragment, visibleBox(camera.view, camera.size), step);
    const isMade = commands.add(items, 'paste');
    this.tell(isMade);
    if (!isMade) return;
    const added = new Set(items.nodes.map(({ id }) => id));
    const nodes = [...added].flatMap((id) => scene.nodeById.get(id) ?? []);
    const folded = fragment.graph.layout?.folded;
    // Without buttons, the user could not get at what is folded away.
    if (element.collapsible && Array.isArray(folded)) {
      const ids = new Set(folded.map(ownId));
      fragment.graph.nodes.forEach(({ id }, index) => {
        const copy = scene.nodeById.get(items.nodes[index].id);
        if (copy) copy.folded = ids.has(id);
      });
    }
    const outermost = nodes.filter(({ item }) => !added.has(item.parent!));
    input.selection.set(outermost);
    input.keyboard.startFrom(outermost[0]);
  }

  private tell(isMade: boolean): void {
    this.host.input.keyboard.announce(this.host.translate(isMade ? 'done' : 'notAllowed'));
  }
}

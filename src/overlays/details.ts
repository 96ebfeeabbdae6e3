/** The fields and the neighbours of the selected item, or the path between two selected nodes. */
import { html, nothing, type TemplateResult } from 'lit';
import { pathSteps } from '../analysis/shortest-path.js';
import { holds } from '../geometry/box.js';
import { nameOfNode } from '../interaction/describe.js';
import { actionName, pressedOn } from '../interaction/pointing.js';
import { translatorFor, type DetailsStrings } from '../interaction/strings.js';
import type { Metric } from '../model/graph.js';
import { NODE_VARIABLES } from '../model/variables.js';
import type { SceneItem, SceneLink, SceneNode } from '../scene/items.js';
import { groupBy } from '../support/group-by.js';
import { runInSlices } from '../support/slices.js';
import { isUnset, NUMBER, TEXT } from '../support/value-checks.js';
import { icon } from './toolbar.js';
import type { Overlay, OverlayHost } from './types.js';
import { MARKUP } from './markup-part.js';

export { styles } from './details-styles.js';

const STRINGS: DetailsStrings = {
  details: 'Details',
  close: 'Close',
  neighbors: 'Neighbours: {count}',
  more: 'Show more',
  showPath: 'Show the path',
  noPath: 'No path',
};
/** How many nodes are listed at first, and how many characters of a value are shown. */
const PAGE = 30;
const LONGEST_VALUE = 1000;

/** The fields but for the position, and then the measures that are in use. */
function fieldRows({ item }: SceneNode | SceneLink): TemplateResult[] {
  const measures = (NODE_VARIABLES.slice(3) as Metric[]).map((name) => {
    const value = 'degree' in item ? item[name] : undefined;
    return [name, value! % 1 ? +value!.toPrecision(4) : value] as const;
  });
  return [...Object.entries(item.data), ...measures]
    .filter(([name, value]) => !isUnset(value) && !/^f?[xy]$/.test(name))
    .map(([name, value]) => {
      const text = TEXT.read(value) ?? JSON.stringify(value) ?? '';
      return html`<dt>${name}</dt>
        <dd>${text.slice(0, LONGEST_VALUE)}${text[LONGEST_VALUE] && '…'}</dd>`;
    });
}

/** What a link is, as seen from one of its ends: its label or weight, and the way that it leads. */
function noteOn({ item, style, source }: SceneLink, from: SceneNode): string {
  const arrows = style?.arrows;
  const isOneWay = arrows === 'head' || arrows === 'tail';
  const arrow = isOneWay ? ((arrows === 'head') === (source === from) ? '→' : '←') : '';
  return `${style?.label?.text ?? TEXT.read(item.data.weight) ?? ''} ${arrow}`.trim();
}

export function create(host: OverlayHost, signal: AbortSignal): Overlay {
  const { pointing, selection, keyboard } = host.input;
  const { scene, renderer } = pointing;
  const { states } = scene;
  const translate = translatorFor(() => ({ ...STRINGS, ...host.element.strings }));
  const panel = (): HTMLElement | null => host.element.shadowRoot!.querySelector('.overlays .details');
  let items: (SceneNode | SceneLink)[] = [];
  /** The neighbours or the path, each node with a note. Unset until it is worked out. */
  let listed: [SceneNode, string][] | undefined;
  let [limit, isNew, wantsPath] = [PAGE, false, false];
  let templated: Node | undefined;
  /** Until the graph changes, it does not move to make room, since that would spoil a double click. */
  let openedOn: unknown;
  let path: SceneItem[] = [];

  /** A highlight that the page has set since the last path gives way only to another path. */
  const showPath = (next: SceneItem[] = []): void => {
    if (next[0] || [...(states.highlight ?? [])].every((item) => path.includes(item)))
      states.setHighlight(next);
    path = next;
    pointing.redraw();
  };
  signal.addEventListener('abort', () => showPath());

  /** Goes by the links that are drawn, and against their arrows only where it must. */
  const findPath = async (ends = items): Promise<void> => {
    const { graph, all } = scene;
    const search = (bothWays: boolean): ReturnType<typeof pathSteps> =>
      pathSteps(graph, ends, host.element.directed, bothWays, ({ index }) =>
        all.links[index].shown ? 1 : -1,
      );
    const found = (await runInSlices(search(false))) ?? (await runInSlices(search(true)));
    if (ends !== items || graph !== scene.graph || signal.aborted) return;
    const [nodes, links] = [
      found?.nodes.map(({ index }) => all.nodes[index]) ?? [],
      found?.links.map(({ index }) => all.links[index]) ?? [],
    ];
    showPath([...nodes, ...links]);
    listed = nodes.map((node, i) => [node, links[i] ? noteOn(links[i], node) : '']);
    keyboard.announce(nodes.map(nameOfNode).join(', ') || translate('noPath'));
    host.update();
  };

  const neighborsOf = (node: SceneNode): [SceneNode, string][] => {
    const isListed = (link: SceneLink): boolean =>
      (link.source === node) !== (link.target === node) && !link.otherEnd(node).invisible;
    const weightOf = ({ item }: SceneLink): number => NUMBER.read(item.data.weight) ?? 1;
    const links = (scene.features.folding?.present ?? scene.afterUserFilters).links
      .filter(isListed)
      .sort((a, b) => weightOf(b) - weightOf(a));
    return [...groupBy(links, (link) => link.otherEnd(node))].map(([other, between]) => [
      other,
      between
        .slice(0, 3)
        .map((link) => noteOn(link, node))
        .join(' '),
    ]);
  };

  const fill = async (shown = items): Promise<void> => {
    const output = host.htmlOf(shown[0], 'details');
    if (typeof output !== 'string') return void (templated = output);
    const holder = (templated ??= document.createElement('div')) as Element;
    const part = await host.load(MARKUP);
    if (shown !== items) return;
    const fresh = holder.cloneNode() as Element;
    if (part) fresh.append(part.tooltipMarkup(output, renderer.theme.allowsImage, true));
    // The same content stays, so that a button in it keeps the focus.
    if (!fresh.isEqualNode(holder)) templated = part && fresh;
    host.update();
  };

  const refresh = (): void => {
    items = [...states.selected];
    const [item] = items;
    if (items.length === 1) {
      listed = item.kind === 'node' ? neighborsOf(item) : [item.source, item.target].map((end) => [end, '']);
      host.track(fill());
    } else if (wantsPath) host.track(findPath());
  };

  /** Brings a selected node that is under the panel to the middle. */
  const uncover = (): void => {
    const [box, node] = [panel()?.getBoundingClientRect(), items.at(-1)];
    const { camera, viewport, element } = host;
    if (!box || node?.kind !== 'node' || element.noPan || camera.moving) return;
    if (!holds(box, viewport.toClient(node))) return;
    camera.following = false;
    camera.moveTo({ x: node.x, y: node.y, zoom: camera.view.zoom }, true);
  };

  const close = (): void => {
    selection.set([]);
    keyboard.focus();
  };
  /** The button that was pressed is about to go, so the panel takes the focus. */
  const pressing = (act: () => void) => (): void => {
    act();
    panel()!.focus({ preventScroll: true });
    host.update();
  };
  const button = (text: string, act: () => void): TemplateResult =>
    html`<button type="button" @click=${pressing(act)}>${text}</button>`;
  const follow = (node: SceneNode): void => {
    keyboard.startFrom(node);
    host.reveal(node);
    keyboard.announce(nameOfNode(node));
  };
  const onClick = (event: MouseEvent): void => {
    const pressed = pressedOn(event, '[data-action]');
    if (pressed) pointing.emit('graph-action', items[0], event, actionName(pressed));
  };

  const content = (): TemplateResult => {
    const [item, second] = items;
    const ends = (item.kind === 'link' ? [item.source, item.target] : items) as SceneNode[];
    const count = listed?.length;
    const offer = (): unknown =>
      button(translate('showPath'), () => {
        wantsPath = true;
        refresh();
      });
    const summary = second
      ? count
        ? translate(count === 2 ? 'oneLink' : 'links', { count: count - 1 })
        : listed
          ? translate('noPath')
          : offer()
      : item.kind === 'node'
        ? translate('neighbors', { count: count! })
        : '';
    const rows = listed?.slice(0, limit).map(
      ([node, note]) =>
        html`<li>
          <button type="button" part="details-entry" @click=${pressing(() => follow(node))}>
            <span>${nameOfNode(node)}</span> <span class="note">${note}</span>
          </button>
        </li>`,
    );
    return html`<strong>${ends.map(nameOfNode).join(' – ')}</strong>
      <dl>${second ? nothing : fieldRows(item)}</dl>
      <p>${summary}</p>
      <ul>
        ${rows}
      </ul>
      ${count! > limit ? button(translate('more'), () => (limit *= 4)) : nothing}`;
  };

  return {
    changed() {
      if (isCurrent()) refresh();
    },
    drawn() {
      if (isNew) uncover();
      isNew = false;
    },
    render() {
      if (!isCurrent() && scene.ready) {
        [limit, isNew, wantsPath, openedOn] = [PAGE, true, false, scene.graph];
        templated = listed = undefined;
        showPath();
        refresh();
        panel()?.scrollTo(0, 0);
      }
      const isPair = items.length === 2 && items.every(({ kind }) => kind === 'node');
      if (items.length !== 1 && !isPair) return html``;
      return html`<div
        class="panel details ${openedOn === scene.graph ? 'floating' : ''}"
        part="details"
        role="group"
        tabindex="-1"
        aria-label=${translate('details')}
        @click=${onClick}
        @keydown=${({ key }: KeyboardEvent) => key === 'Escape' && close()}
      >
        <button type="button" class="close" aria-label=${translate('close')} @click=${close}>
          ${icon('M4 4l8 8M12 4l-8 8')}
        </button>
        ${templated ?? content()}
      </div>`;
    },
  };

  function isCurrent(): boolean {
    return items.length === states.selected.size && items.every((item) => states.isSelected(item));
  }
}

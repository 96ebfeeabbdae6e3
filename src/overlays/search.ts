/** Finds a node by its label or id, ignoring case and accents. */
import { css, html, nothing } from 'lit';
import { nameOfNode } from '../interaction/describe.js';
import type { SceneNode } from '../scene/items.js';
import { groupOf } from '../scene/item-style.js';
import { normalizeText } from '../support/normalize-text.js';
import { icon, toolbarStyles } from './toolbar.js';
import type { Overlay, OverlayHost } from './types.js';

const MAX_SUGGESTIONS = 8;
/** Choosing a node makes its name the query, and a search for a long text can take quadratic time. */
const LONGEST_QUERY = 200;
/** Letters that Unicode does not take apart into a base and an accent. */
const LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ς: 'σ',
};

export const styles = css`
  ${toolbarStyles}
  :where(.overlays) .search {
    position: relative;
    z-index: 1;
    display: flex;
    flex: none;
    align-items: center;
    gap: 6px;
    width: 200px;
    padding-inline-start: 9px;
  }
  :where(.overlays) .search:focus-within {
    outline: 2px solid var(--_accent);
  }
  :where(:host > .frame) > .overlays .search input {
    flex: 1;
    min-width: 0;
    height: 32px;
    padding: 0;
    border: 0;
    outline: 0;
    color: inherit;
    background: none;
    font: inherit;
  }
  :where(.overlays) .search input::placeholder {
    color: var(--_muted);
  }
  :where(.overlays) .search .list {
    position: absolute;
    inset: calc(100% + 5px) -1px auto;
    margin: 0;
    padding: 3px;
    list-style: none;
  }
  [data-corner^='bottom'] .search .list {
    inset: auto -1px calc(100% + 5px);
  }
  :where(.overlays) .search li {
    display: flex;
    justify-content: space-between;
    gap: 8px;
    padding: 4px 7px;
    border-radius: 5px;
    cursor: pointer;
  }
  :where(.overlays) .search li span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  :where(.overlays) .search li .group {
    flex-shrink: 9;
    color: var(--_muted);
  }
  :where(.overlays) .search li:hover,
  :where(.overlays) .search [aria-selected='true'] {
    outline: 1px solid transparent;
    background: color-mix(in srgb, var(--_accent) 12%, transparent);
  }
  :where(.overlays) .search p.list {
    padding: 7px 10px;
    color: var(--_muted);
  }
`;

function fold(text: string): string {
  return normalizeText(text, 'NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[ßæœøłđðþıς]/g, (letter) => LETTERS[letter]);
}

/** Lower is better: the whole name, its start, the start of a word, anywhere, and last the id. */
function rankOf(query: string, name: string, id: string): number {
  const at = name.indexOf(query);
  if (at < 0) return id.includes(query) ? 4 : Infinity;
  return name === query ? 0 : at === 0 ? 1 : /[^\p{L}\d]/u.test(name[at - 1]) ? 2 : 3;
}

export function create(host: OverlayHost): Overlay {
  const { translate } = host;
  const { scene } = host.input.pointing;
  let index: { node: SceneNode; name: string; id: string }[] | undefined;
  let [query, active, open] = ['', 0, false];
  let found: SceneNode[] = [];

  const find = (): void => {
    index ??= (scene.features.folding?.present ?? scene.afterUserFilters).nodes
      .filter((node) => !node.invisible)
      .map((node) => ({ node, name: fold(nameOfNode(node)), id: fold(node.id) }));
    const wanted = fold(query.trim()).slice(0, LONGEST_QUERY);
    const ranked = index
      .map(({ node, name, id }) => ({ node, rank: rankOf(wanted, name, id) }))
      .filter(({ rank }) => rank < Infinity);
    ranked.sort((a, b) => a.rank - b.rank || b.node.item.degree - a.node.item.degree);
    found = ranked.slice(0, MAX_SUGGESTIONS).map(({ node }) => node);
    active = Math.min(active, Math.max(0, found.length - 1));
  };
  const show = (shown: boolean): void => {
    open = shown && query.trim() !== '';
    if (open) find();
    host.update();
  };
  const choose = (node: SceneNode): void => {
    query = nameOfNode(node);
    show(false);
    host.reveal(node);
  };
  const onInput = (event: InputEvent): void => {
    [query, active] = [(event.target as HTMLInputElement).value, 0];
    show(true);
  };
  const onKey = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing) return;
    if (step) {
      if (open) active = (active + step + found.length) % (found.length || 1);
      show(true);
    } else if (event.key === 'Enter') {
      show(true);
      if (open && found[active]) choose(found[active]);
    } else if (event.key === 'Escape' && query) {
      if (!open) query = '';
      show(false);
    } else return;
    event.preventDefault();
  };

  return {
    changed() {
      index = undefined;
      if (open) find();
    },
    render() {
      const listed = open && found.length > 0;
      const options = found.map(
        (node, at) =>
          html`<li
            id="option-${at}"
            part="search-option"
            role="option"
            aria-selected=${at === active}
            @click=${() => choose(node)}
          >
            <span>${nameOfNode(node)}</span><span class="group">${groupOf(node)}</span>
          </li>`,
      );
      // A press on the list must not take the focus, whose loss closes it.
      const keepFocus = (event: Event): void => event.preventDefault();
      return html`<div class="panel search" part="search">
        ${icon('M2.5 7a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0M10.5 10.5l3 3')}
        <input
          part="search-input"
          role="combobox"
          autocomplete="off"
          spellcheck="false"
          aria-autocomplete="list"
          aria-controls="options"
          aria-label=${translate('search')}
          placeholder=${translate('search')}
          aria-expanded=${listed}
          aria-activedescendant=${listed ? `option-${active}` : nothing}
          .value=${query}
          @input=${onInput}
          @keydown=${onKey}
          @blur=${() => show(false)}
        />
        <ul
          id="options"
          class="panel list"
          role="listbox"
          aria-label=${translate('search')}
          ?hidden=${!listed}
          @mousedown=${keepFocus}
        >
          ${listed ? options : nothing}
        </ul>
        ${open && !listed ? html`<p class="panel list" role="status">${translate('noMatch')}</p>` : nothing}
      </div>`;
    },
  };
}

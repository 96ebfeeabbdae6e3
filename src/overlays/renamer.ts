import { css } from 'lit';
import { clamp } from '../geometry/box.js';
import { toScreen } from '../geometry/view.js';
import type { Operations } from '../interaction/editing/operations.js';
import { middleOf } from '../interaction/keyboard.js';
import type { SceneItem, SceneLink, SceneNode } from '../scene/items.js';
import type { OverlayHost } from './types.js';

const FIELD = { width: 160, height: 28 };

export const renamerStyles = css`
  :where(.overlays) .rename {
    position: absolute;
    top: 0;
    left: 0;
    width: ${FIELD.width}px;
    height: ${FIELD.height}px;
    padding: 0 8px;
    font: inherit;
    text-align: center;
  }
`;

/** A text field over an item. Enter or leaving it keeps the text, and Escape drops it. */
export class Renamer {
  readonly field = Object.assign(document.createElement('input'), {
    className: 'panel rename',
    hidden: true,
  });
  private item?: SceneNode | SceneLink;

  constructor(
    private readonly host: OverlayHost,
    private readonly operations: Operations,
  ) {
    const { field } = this;
    field.part.add('rename');
    field.addEventListener('blur', () => this.close(true));
    field.addEventListener('keydown', (event) => {
      if ((event.key !== 'Enter' && event.key !== 'Escape') || event.isComposing) return;
      event.preventDefault();
      this.close(event.key === 'Enter');
      host.input.keyboard.focus();
    });
  }

  readonly open = (item: SceneItem | undefined): void => {
    if (!this.host.input.pointing.scene.owns(item)) return;
    const { field } = this;
    this.item = item;
    field.value = field.defaultValue = item.style.label?.text || (item.item.label?.text ?? '');
    Object.assign(field, { hidden: false, ariaLabel: this.host.translate('rename') });
    this.place();
    field.focus({ preventScroll: true });
    field.select();
  };

  place(): void {
    const { item, host } = this;
    if (!item) return;
    if (!item.shown && host.input.pointing.scene.ready) return this.close(false);
    const { view, size } = host.camera;
    const middle = middleOf(host.input.pointing.scene, item);
    const isContainer = item.kind === 'node' && item.size;
    const { x, y } = toScreen(
      view,
      size,
      isContainer ? { x: middle.x, y: middle.y + item.geometry.outline.box.top + 16 } : middle,
    );
    const [left, top] = [
      clamp(x - FIELD.width / 2, 0, size.width - FIELD.width),
      clamp(y - FIELD.height / 2, 0, size.height - FIELD.height),
    ];
    this.field.style.translate = `${left}px ${top}px`;
  }

  private close(keep: boolean): void {
    const { item, field } = this;
    this.item = undefined;
    field.hidden = true;
    if (item && keep && field.value !== field.defaultValue)
      this.operations.rename(item, field.value, this.labelField(item));
  }

  /** The field that an accessor such as `{{ title }}` takes the label from. */
  private labelField({ kind }: SceneNode | SceneLink): string | undefined {
    return /^\s*\{\{\s*(?!id\b|label\b)(\w+)\s*\}\}\s*$/.exec(String(this.host.element[`${kind}Label`]))?.[1];
  }
}

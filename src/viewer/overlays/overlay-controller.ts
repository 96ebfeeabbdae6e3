/** Makes the overlays that the page asks for, and tells where they lie. */
import type { Box } from '../../geometry/box.js';
import { addSheet } from '../../render/adopted-sheets.js';
import type { Part } from '../../support/part.js';
import type { Report } from '../../support/problems.js';
import { check, choiceKind } from '../../support/value-checks.js';
import { isWanted, OVERLAYS, type OverlayName } from '../../overlays/registry.js';
import {
  CORNERS,
  type Corner,
  type Overlay,
  type OverlayHost,
  type OverlayModule,
} from '../../overlays/types.js';

const CORNER = choiceKind(CORNERS);

/** For each overlay: a corner, bare (`''` or true), or off. */
type Wishes = Partial<Record<OverlayName, unknown>>;

interface Active {
  overlay: Overlay;
  corner: Corner;
  end: AbortController;
}

export class OverlayController {
  private readonly active = new Map<OverlayName, Active>();

  constructor(
    private readonly host: OverlayHost,
    private readonly frame: HTMLElement,
  ) {}

  /** Makes the overlays whose code is there. Returns the parts that are wanted and have not loaded. */
  sync(wishes: Wishes, report: Report): Part<unknown>[] {
    const missing: Part<unknown>[] = [];
    for (const name of Object.keys(OVERLAYS) as OverlayName[]) {
      const [wish, type] = [wishes[name], OVERLAYS[name]];
      if (!isWanted(wish)) {
        this.remove(name);
        continue;
      }
      const isBare = wish === true || wish === 'true' || wish === name;
      const corner =
        (isBare ? undefined : check(CORNER, wish, 'value', `attribute ${name}`, report)) ?? type.corner;
      const [active, module] = [this.active.get(name), type.module()];
      if (active) active.corner = corner;
      else if (module) this.create(name, module, corner);
      else missing.push(type.part);
    }
    return missing;
  }

  /** Ends them all. The next `sync` makes them again. */
  stop(): void {
    for (const name of this.active.keys()) this.remove(name);
  }

  has(name: OverlayName): boolean {
    return this.active.has(name);
  }

  notify(hook: 'changed' | 'moved' | 'rested' | 'drawn'): void {
    for (const { overlay } of this.active.values()) overlay[hook]?.();
  }

  /** With a place for each overlay, so that one that comes or goes does not disturb the others. */
  inCorner(corner: Corner): unknown[] {
    return this.each((active) => (active.corner === corner ? active.overlay.render?.(corner) : undefined));
  }

  loose(): unknown[] {
    return this.each(({ overlay }) => overlay.renderLoose?.());
  }

  /** The boxes that a fitted graph must keep out of, in the element's own pixels. */
  obstacles(): Box[] {
    const panels = this.frame.querySelectorAll<HTMLElement>('[data-corner] > :not(.problems, .floating)');
    return [...panels].map(({ offsetLeft: left, offsetTop: top, offsetWidth, offsetHeight }) => ({
      left,
      top,
      right: left + offsetWidth,
      bottom: top + offsetHeight,
    }));
  }

  private create(name: OverlayName, module: OverlayModule, corner: Corner): void {
    addSheet(this.frame.getRootNode() as ShadowRoot, module.styles);
    const end = new AbortController();
    this.active.set(name, { overlay: module.create(this.host, end.signal), corner, end });
  }

  private each(render: (active: Active) => unknown): unknown[] {
    return (Object.keys(OVERLAYS) as OverlayName[]).map(
      (name) => this.active.get(name) && render(this.active.get(name)!),
    );
  }

  private remove(name: OverlayName): void {
    this.active.get(name)?.end.abort();
    this.active.delete(name);
  }
}

/** Loads the overlays that the page asks for, and no others, and tells where they lie. */
import type { Box } from '../../geometry/box.js';
import { addSheet } from '../../render/adopted-sheets.js';
import type { Report } from '../../support/problems.js';
import { check, choiceKind } from '../../support/value-checks.js';
import { OVERLAYS, type OverlayName } from '../../overlays/registry.js';
import { CORNERS, type Corner, type Overlay, type OverlayHost } from '../../overlays/types.js';
import { loadPart } from '../../support/load-part.js';

const CORNER = choiceKind(CORNERS);

interface Active {
  overlay: Overlay;
  corner: Corner;
  end: AbortController;
}

export class OverlayController {
  private readonly active = new Map<OverlayName, Active>();
  private stops = 0;

  constructor(
    private readonly host: OverlayHost,
    private readonly frame: HTMLElement,
  ) {}

  /** Each wish is a corner, bare (`''` or true), or off. */
  async sync(wishes: Record<OverlayName, unknown>, report: Report): Promise<void> {
    const { stops } = this;
    const load = async (name: OverlayName): Promise<void> => {
      const wish = wishes[name] ?? false;
      if (wish === false || wish === 'false') return this.remove(name);
      const isBare = wish === true || wish === 'true' || wish === name;
      const corner =
        (isBare ? undefined : check(CORNER, wish, 'value', `attribute ${name}`, report)) ??
        OVERLAYS[name].corner;
      if (this.active.has(name)) return void (this.active.get(name)!.corner = corner);
      const module = await loadPart(name, OVERLAYS[name].load(), report);
      if (!module || stops !== this.stops) return;
      addSheet(this.frame.getRootNode() as ShadowRoot, module.styles);
      const end = new AbortController();
      this.active.set(name, { overlay: module.create(this.host, end.signal), corner, end });
    };
    await Promise.all((Object.keys(OVERLAYS) as OverlayName[]).map(load));
  }

  /** Ends them all. The next `sync` makes them again. */
  stop(): void {
    this.stops++;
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

/** Notices when a drawing that is shown no longer has the size that was measured. */
import type { SceneNode } from '../../scene/items.js';
import { isA, queryFlat, windowOf } from '../dom.js';
import { htmlCardIn } from './html-card.js';
import { PARTS } from './parts.js';
import type { TemplateOutput } from './template-output.js';

/** In pixels. Text is laid out a little differently at each zoom. */
const TOLERANCE = 0.6;

/** A few numbers that change if a drawing's outline, anchors or bounds do. They are quick to read after a layout. */
export function fingerprintOf(holder: SVGGElement): number[] {
  const card = htmlCardIn(holder);
  const parts = card ? queryFlat(card, PARTS) : holder.querySelectorAll(PARTS);
  const numbers: number[] = [];
  for (const element of [card ?? holder, ...parts]) {
    if (isA(element, SVGGraphicsElement)) {
      const { x, y, width, height } = element.getBBox();
      numbers.push(x, y, width, height);
    } else if (isA(element, HTMLElement)) {
      // An offset is from the nearest positioned element, which may lie outside the card and move.
      const isInside = element !== card && holder.contains(element.offsetParent);
      numbers.push(
        element.offsetWidth,
        element.offsetHeight,
        isInside ? element.offsetLeft : 0,
        isInside ? element.offsetTop : 0,
      );
    }
  }
  return numbers;
}

export interface Watched {
  node: SceneNode;
  drawing: TemplateOutput;
}

export class SizeWatch {
  /** By the HTML element that is observed. */
  private readonly observed = new Map<Element, Watched>();
  private readonly fingerprints = new WeakMap<TemplateOutput, number[]>();
  private observer?: ResizeObserver;

  constructor(private readonly mayHaveChanged: (watched: Watched[]) => void) {}

  /** The drawings with HTML, whose size can change with no update of the graph. */
  get withHtml(): Watched[] {
    return [...this.observed.values()];
  }

  remember(drawing: TemplateOutput, fingerprint: number[]): void {
    this.fingerprints.set(drawing, fingerprint);
  }

  hasChanged({ drawing }: Watched): boolean {
    if (!drawing.exact || !drawing.element?.isConnected) return false;
    const [before = [], now] = [this.fingerprints.get(drawing), fingerprintOf(drawing.element)];
    return (
      before.length !== now.length || now.some((value, index) => Math.abs(value - before[index]) > TOLERANCE)
    );
  }

  /** Observes a drawing's HTML, if it has any, until that leaves the document. */
  observe(watched: Watched): void {
    const holder = watched.drawing.element!;
    const target = htmlCardIn(holder) ?? holder.querySelector('foreignObject > *');
    if (!target || this.observed.has(target)) return;
    this.observer ??= new (windowOf(holder).ResizeObserver)((entries) => this.resized(entries));
    this.observed.set(target, watched);
    this.observer.observe(target, { box: 'border-box' });
  }

  /** Lets go of the elements that are not shown any more. */
  prune(): void {
    for (const target of this.observed.keys()) {
      if (target.isConnected) continue;
      this.observer!.unobserve(target);
      this.observed.delete(target);
    }
  }

  stop(): void {
    this.observer?.disconnect();
    this.observer = undefined;
    this.observed.clear();
  }

  private resized(entries: ResizeObserverEntry[]): void {
    this.mayHaveChanged(entries.flatMap(({ target }) => this.observed.get(target) ?? []));
  }
}

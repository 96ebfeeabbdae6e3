/** Notices when a drawing that is shown no longer has the size that was measured. */
import type { SceneNode } from '../../scene/items.js';
import { isA, queryFlat, windowOf } from '../dom.js';
import { htmlCardIn } from './html-card.js';
import { PARTS } from './parts.js';
import type { TemplateOutput } from './template-output.js';

/** In pixels. Text is laid out a little differently at each zoom. */
const TOLERANCE = 0.6;

function partsIn(holder: SVGGElement): Element[] {
  return holder.querySelector('slot') ? queryFlat(holder, PARTS) : [...holder.querySelectorAll(PARTS)];
}

/** A few numbers that change if a drawing's outline, anchors or bounds do. They are quick to read after a layout. */
export function fingerprintOf(holder: SVGGElement, parts = partsIn(holder)): number[] {
  const card = htmlCardIn(holder);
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
  private readonly fingerprints = new WeakMap<
    TemplateOutput,
    { numbers: number[]; parts?: Element[]; html?: Element | null }
  >();
  private observer?: ResizeObserver;

  constructor(private readonly mayHaveChanged: (watched: Watched[]) => void) {}

  /** The drawings with HTML, whose size can change with no update of the graph. */
  get withHtml(): Watched[] {
    return [...this.observed.values()];
  }

  remember(drawing: TemplateOutput, numbers: number[]): void {
    const holder = drawing.element!;
    const html = htmlCardIn(holder) ?? holder.querySelector('foreignObject > *');
    // The page may change what is in a slot at any time.
    this.fingerprints.set(drawing, {
      numbers,
      html,
      parts: holder.querySelector('slot') ? undefined : partsIn(holder),
    });
  }

  hasChanged({ drawing }: Watched): boolean {
    if (!drawing.exact || !drawing.element?.isConnected) return false;
    const { numbers: before, parts } = this.fingerprints.get(drawing)!;
    const now = fingerprintOf(drawing.element, parts);
    return (
      before.length !== now.length || now.some((value, index) => Math.abs(value - before[index]) > TOLERANCE)
    );
  }

  /** Observes a drawing's HTML, if it has any, until that leaves the document. */
  observe(watched: Watched): void {
    const target = this.fingerprints.get(watched.drawing)?.html;
    if (!target || this.observed.has(target)) return;
    this.observer ??= new (windowOf(target).ResizeObserver)((entries) => this.resized(entries));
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

/** A diagram's last few layouts, so that lifting a filter or opening a fold brings back the very same picture. */
import { sameDiagram } from '../../../layout/run/diagram-mode.js';
import type { LayoutInput, LayoutResult } from '../../../layout/types.js';
import type { ItemSet } from '../../items.js';
import { equal, sameList } from '../../../support/plain.js';

const MAX_RESULTS = 8;
const SETTINGS = ['layout', 'direction', 'seed', 'bounded', 'dragged'] as const;

interface Run {
  items: ItemSet;
  input: LayoutInput;
}

function isSame(a: Run, b: Run): boolean {
  return (
    sameList(a.items.nodes, b.items.nodes) &&
    sameList(a.items.links, b.items.links) &&
    (['fx', 'fy', 'focus'] as const).every((key) => equal(a.input[key], b.input[key])) &&
    SETTINGS.every((key) => a.input[key] === b.input[key]) &&
    sameDiagram(a.input, b.input, false)
  );
}

export class PastResults {
  /** The latest comes first. */
  private runs: (Run & { result: LayoutResult })[] = [];

  add(run: Run, result: LayoutResult): void {
    const others = this.runs.filter((each) => !isSame(each, run));
    // The oldest is most often that of the whole graph, so it is the next one that goes.
    if (others.length >= MAX_RESULTS) others.splice(-2, 1);
    this.runs = [{ ...run, result }, ...others];
  }

  find(run: Run): LayoutResult | undefined {
    return this.runs.find((each) => isSame(each, run))?.result;
  }

  clear(): void {
    this.runs = [];
  }
}

/** Sanitises each structure once. Other outputs with that structure are copies with their own values. */
import { Memo } from '../../../support/memo.js';
import { sanitize, type Sanitized, type Surroundings } from '../sanitize/index.js';
import { agrees, nodesIn, writeValues } from './slots.js';
import type { Split } from './split.js';

/** How many structures are remembered at least. */
const ROOM = 64;

interface Blueprint {
  sanitized: Sanitized;
  values: string[];
  /** The index of each sheet's parent among the nodes, or -1 for the holder. */
  sheetParents: number[];
}

function copyOf({ sanitized, values, sheetParents }: Blueprint, split: Split): Sanitized {
  const holder = sanitized.holder.cloneNode(true) as SVGGElement;
  const nodes = nodesIn(holder);
  writeValues(split, values, nodes);
  const sheets = sanitized.sheets.map(({ css }, index) => ({
    css,
    parent: (nodes[sheetParents[index]] ?? holder) as Element,
  }));
  return { holder, sheets, removed: [...sanitized.removed] };
}

export class Blueprints {
  private readonly byStructure = new Memo<{ blueprint?: Blueprint }>(
    () => ({}),
    () => ROOM,
  );

  /** For a change of the sanitiser's rules. */
  clear(): void {
    this.byStructure.clear();
  }

  /** `isPatchable` says whether the split's slots can be written to. */
  instantiate(
    markup: string,
    split: Split,
    surroundings: Surroundings,
  ): Sanitized & { isPatchable: boolean } {
    const entry = this.byStructure.get(split.structure.key);
    if (!entry.blueprint) {
      const sanitized = sanitize(markup, surroundings);
      const nodes = nodesIn(sanitized.holder);
      if (!agrees(split, nodes)) return { ...sanitized, isPatchable: false };
      const sheetParents = sanitized.sheets.map(({ parent }) => nodes.indexOf(parent));
      entry.blueprint = { sanitized, values: split.values, sheetParents };
    }
    return { ...copyOf(entry.blueprint, split), isPatchable: true };
  }
}

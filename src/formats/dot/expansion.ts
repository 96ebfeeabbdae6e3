/** Charges for the attributes that nodes and edges share, before each gets a copy of them. */
import { eachInSteps, type Steps } from '../../support/slices.js';
import { FIELD_SIZE, type Expansion } from '../shared/expansion.js';
import type { DotAttributes, DotGraph } from './parse.js';

/** Each of these starts a line or a cell of a label. */
const DIVIDERS = /[|<\\\n]/g;
/** Such a part has a text, an alignment and a port. */
const PART_SIZE = 3 * FIELD_SIZE;
const NAME_ESCAPES = /\\[NGETH]/g;

/** `nameLength` is the most that an escape such as `\N` can stand for. */
export function chargeItem(attributes: DotAttributes, nameLength: number, expansion: Expansion): void {
  for (const [key, { text }] of attributes) {
    const parts = text.match(DIVIDERS)?.length ?? 0;
    const names = parts > 0 ? (text.match(NAME_ESCAPES)?.length ?? 0) : 0;
    expansion.charge(
      key.length + text.length + FIELD_SIZE + parts * PART_SIZE + names * nameLength,
      'default attributes',
    );
  }
}

export function* chargeAttributes({ root, nodes, edges }: DotGraph, expansion: Expansion): Steps {
  const rootLength = root.name?.length ?? 0;
  yield* eachInSteps([...nodes.values()], ({ attributes, name }) =>
    chargeItem(attributes, rootLength + name.length, expansion),
  );
  yield* eachInSteps(edges, ({ attributes, tail, head }) =>
    chargeItem(attributes, rootLength + tail.name.length + head.name.length, expansion),
  );
}

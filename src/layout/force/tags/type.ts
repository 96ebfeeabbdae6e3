/** A type of `<graph-force>`: which parameters it takes, and how it becomes a d3 force. */
import { numberKind, type Kind } from '../../../support/value-checks.js';
import type { BodyForce, ForceContext } from '../force-context.js';

export interface ForceType {
  /** Whether its items are links. Otherwise they are nodes. */
  onLinks?: boolean;
  /** Parameters that may differ from item to item. */
  each: Record<string, Kind<number>>;
  /** Parameters that are one number for the whole force. */
  once?: Record<string, Kind<number>>;
  /** Whether it sends nodes to places of the author's choice, so that the picture may not be turned or packed. */
  places?: boolean;
  /** Unless its `strength` is given, it does not act along a steered direction. It must have `steps`. */
  yieldsToSteering?: boolean;
  /** Moves a node, given by its place in the input, to where the force wants it, as a start. */
  aim?(context: ForceContext, node: number): void;
  /** Gives nothing where the force would do nothing. */
  create(context: ForceContext): BodyForce | undefined;
}

const COUNT = numberKind('a whole number from 0 to 100', 0, 100);

export const ITERATIONS: Kind<number> = {
  ...COUNT,
  read(value) {
    const count = COUNT.read(value);
    return Number.isInteger(count) ? count : undefined;
  },
};

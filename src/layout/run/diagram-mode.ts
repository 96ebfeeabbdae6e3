/** When a layout runs that has made room for every label and link, and so must answer any change in those. */
import { equal } from '../../support/plain.js';
import type { LayoutInput, StartMode } from '../types.js';
import type { UpdateCause } from './cause.js';
import type { PolicyState } from './choose-mode.js';

/** Pixels by which measurements may waver. */
const NOISE = 0.25;

export function sameDiagram(a: LayoutInput, b: LayoutInput, withPadding: boolean): boolean {
  const sizesOf = (input: LayoutInput): number[] => [
    ...[input.halfWidth, input.halfHeight, input.labelWidth, input.labelHeight].flatMap((column) => [
      ...column,
    ]),
    ...[...input.nodeLabels].flatMap(([node, { width, height }]) => [node, width, height]),
    ...[...input.sourcePorts, ...input.targetPorts].flatMap(([link, ports]) => [
      link,
      ...ports.flatMap(({ x, y }) => [x, y]),
    ]),
    ...[...input.groupOf].flat(),
    // A template's padding may follow the size that the layout gives it, and the two must not chase each other.
    ...input.groups.flatMap(({ parent, minSize, padding }) => [
      parent,
      minSize.width,
      ...(withPadding ? Object.values(padding) : []),
    ]),
  ];
  const hintsOf = ({ hints }: LayoutInput): unknown[] => [
    hints?.ranks ?? [],
    [...(hints?.links ?? [])],
    [...(hints?.ordered ?? [])],
  ];
  const [before, now] = [a, b].map(sizesOf);
  return (
    (['layerGap', 'nodeGap', 'nodeLayer', 'linkShape'] as const).every((key) => equal(a[key], b[key])) &&
    equal(hintsOf(a), hintsOf(b)) &&
    before.length === now.length &&
    before.every((size, i) => Math.abs(size - now[i]) < NOISE)
  );
}

/** Amends the `mode` that any layout would take. `isLaidOut` is whether the picture is the layout's own. */
export function diagramMode(
  mode: StartMode | undefined,
  { input: before, asGiven }: PolicyState,
  input: LayoutInput,
  cause: UpdateCause,
  isLaidOut: boolean,
): StartMode | undefined {
  if (mode === 'fresh' || cause.fresh || !before) return mode;
  if (mode && mode !== 'hold' && before.direction !== input.direction) return 'fresh';
  if (input.x.some(Number.isNaN)) return 'local';
  // An undo, and data that places every node, have said where all things are.
  if (cause.restored || (cause.opened && mode === 'hold') || (asGiven && cause.moved && !cause.edited))
    return mode && 'hold';
  const hasOtherItems = cause.structure || cause.filtered;
  if (asGiven && !cause.settings && (!isLaidOut || (cause.resized === 'measured' && !hasOtherItems)))
    return mode;
  return hasOtherItems || !sameDiagram(before, input, !!cause.resized) ? 'local' : mode;
}

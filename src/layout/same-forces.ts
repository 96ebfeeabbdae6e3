import type { LayoutInput } from './types.js';

function equal(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return Object.is(a, b) || a === b;
  const [left, right] = [a, b].map((value) =>
    ArrayBuffer.isView(value) || Array.isArray(value) ? (value as unknown[]) : Object.entries(value),
  );
  return left.length === right.length && left.every((value, i) => equal(value, right[i]));
}

function usesView({ bounded, forces }: LayoutInput): boolean {
  const isOpen = (values: object): boolean => ['x0', 'y0', 'x1', 'y1'].some((edge) => !(edge in values));
  return bounded || forces.some(({ type, values }) => type === 'boundary' && isOpen(values));
}

const COMPARED = [
  'count',
  'layout',
  'seed',
  'velocityDecay',
  'alphaDecay',
  'bounded',
  'source',
  'target',
  'focus',
  'cluster',
  'forces',
] as const;

/** Whether two inputs have one structure and the same given settings. Positions, pins and sizes do not count. */
export function sameForces(a: LayoutInput, b: LayoutInput): boolean {
  return (
    COMPARED.every((key) => equal(a[key], b[key])) &&
    (a.layout !== 'layered' || a.direction === b.direction) &&
    (!usesView(a) || equal(a.view, b.view))
  );
}

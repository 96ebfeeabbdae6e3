import { hasLayers } from '../../model/data.js';
import { equal } from '../../support/plain.js';
import type { LayoutInput } from '../types.js';
import { EDGES } from '../common/bounds.js';

function usesView({ bounded, forces }: LayoutInput): boolean {
  const isOpen = (values: object): boolean => EDGES.some((edge) => !(edge in values));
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
    (!hasLayers(a.layout) || a.direction === b.direction) &&
    (!usesView(a) || equal(a.view, b.view))
  );
}

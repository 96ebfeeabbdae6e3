/** Names that let one piece of code serve both axes. */
export type Axis = 'x' | 'y';

export const AXES = ['x', 'y'] as const;
export const OTHER = { x: 'y', y: 'x' } as const;
export const LOW = { x: 'left', y: 'top' } as const;
export const HIGH = { x: 'right', y: 'bottom' } as const;

/** Pixels within which two coordinates are the same. */
export const SAME = 0.05;

export function isSame(a: number, b: number): boolean {
  return Math.abs(a - b) < SAME;
}

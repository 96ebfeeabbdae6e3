/** The classes that mark the parts of a drawing that are measured. */

/** In order of preference. */
export const BODY_CLASSES = ['body', 'gly-body', 'background'];

export const PART_CLASSES = new Map<string, 'body' | 'anchor' | 'area'>([
  ...BODY_CLASSES.map((name) => [name, 'body'] as const),
  ['anchor', 'anchor'],
  ['components', 'area'],
  ['components-background', 'area'],
]);

export const PARTS = [...PART_CLASSES.keys()].map((name) => `.${name}`).join();

/** Leaves out the parts of libraries that are never called, but that a bundler cannot prove unused. */

/** Those that d3-zoom, d3-drag and src/interaction call. */
const SELECTION_METHODS = [
  'constructor',
  'call',
  'datum',
  'each',
  'filter',
  'node',
  'on',
  'property',
  'style',
];

/** For each file, `[pattern, replacement]` pairs. */
const CUTS = {
  // The camera does its own easing, so no transition is ever started, and there is none to interrupt.
  'd3-zoom/dist/d3-zoom.mjs': [
    [/import \{ interrupt \} from 'd3-transition';/, 'const interrupt = () => {};'],
    [/import \{ interpolateZoom \} from 'd3-interpolate';/, 'const interpolateZoom = null;'],
  ],
  'd3-selection/dist/d3-selection.mjs': [
    [
      /(?<=Selection\.prototype = selection\.prototype = \{)[^}]+/,
      (methods) => methods.split(',').filter((line) => SELECTION_METHODS.includes(line.split(':')[0].trim())),
    ],
  ],
};

export const trimLibraries = {
  name: 'trim-libraries',
  transform(source, id) {
    const file = Object.keys(CUTS).find((name) => id.replaceAll('\\', '/').endsWith(`/${name}`));
    return CUTS[file]?.reduce((code, [pattern, replacement]) => {
      if (!pattern.test(code)) this.error(`${file} has changed, and no longer matches ${pattern}.`);
      return code.replace(pattern, replacement);
    }, source);
  },
};

/** Leaves out the parts of libraries that are never called, but that a bundler cannot prove unused. */

/** Keeps only the named entries of an object literal's inside. */
const only = (names) => (entries) =>
  entries
    .split(',')
    .filter((entry) => names.includes(entry.split(':')[0].trim()))
    .join();

/** For each file, `[pattern, replacement]` pairs. */
const CUTS = {
  // The camera does its own easing, so no transition is ever started, and there is none to interrupt.
  'd3-zoom/dist/d3-zoom.mjs': [
    [/import \{ interrupt \} from 'd3-transition';/, 'const interrupt = () => {};'],
    [/import \{ interpolateZoom \} from 'd3-interpolate';/, 'const interpolateZoom = null;'],
  ],
  // The methods that d3-zoom, d3-drag and src/interaction call.
  'd3-selection/dist/d3-selection.mjs': [
    [
      /(?<=Selection\.prototype = selection\.prototype = \{)[^}]+/,
      only(['constructor', 'call', 'datum', 'each', 'filter', 'node', 'on', 'property', 'style']),
    ],
  ],
  // The readers know only RGB and HSL.
  'd3-color/dist/d3-color.mjs': [[/^define\((Lab|Hcl|Cubehelix),[^]*?^\}\)\);/gm, '']],
  // What its filters and src/templates use. The rest serves compiled templates, of which there are none.
  'nunjucks/src/runtime.js': [
    [
      /(?<=^module\.exports = \{)[^}]+/m,
      only(['SafeString', 'copySafeness', 'makeMacro', 'markSafe', 'suppressValue']),
    ],
  ],
};

export const trimLibraries = {
  name: 'trim-libraries',
  transform(source, id) {
    const file = Object.keys(CUTS).find((name) => id.replaceAll('\\', '/').endsWith(`/${name}`));
    return CUTS[file]?.reduce((code, [pattern, replacement]) => {
      if (code.search(pattern) < 0) this.error(`${file} has changed, and no longer matches ${pattern}.`);
      return code.replace(pattern, replacement);
    }, source);
  },
};

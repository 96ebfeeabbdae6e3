/** Leaves out the parts of libraries that are never called, but that a bundler cannot prove unused. */
import { selection } from 'd3-selection';
import { findUses } from './uses.js';

/** The methods that d3-zoom, d3-drag and the gestures call. */
const SELECTION = ['constructor', 'call', 'datum', 'each', 'filter', 'node', 'on', 'property', 'style'];
/** What nunjucks' filters and src/templates use. The rest serves compiled templates, of which there are none. */
const RUNTIME = ['SafeString', 'copySafeness', 'makeMacro', 'markSafe', 'suppressValue'];

/**
 * Keeps only the named entries of an object literal's inside.
 * @param {string[]} names
 * @returns {(entries: string) => string}
 */
const only = (names) => (entries) =>
  entries
    .split(',')
    .filter((entry) => names.includes(entry.split(':')[0].trim()))
    .join();

/**
 * For each file, `[pattern, replacement]` pairs.
 * @type {Record<string, [RegExp, string | ((match: string) => string)][]>}
 */
const CUTS = {
  // The camera does its own easing, so no transition is ever started, and there is none to interrupt.
  'd3-zoom/dist/d3-zoom.mjs': [
    [/import \{ interrupt \} from 'd3-transition';/, 'const interrupt = () => {};'],
    [/import \{ interpolateZoom \} from 'd3-interpolate';/, 'const interpolateZoom = null;'],
  ],
  'd3-selection/dist/d3-selection.mjs': [
    [/(?<=Selection\.prototype = selection\.prototype = \{)[^}]+/, only(SELECTION)],
  ],
  // The layout stops a simulation as soon as it is made, and ticks it by hand.
  'd3-force/dist/d3-force.mjs': [
    [/import \{ timer \} from 'd3-timer';/, 'const timer = () => ({ stop() {} });'],
  ],
  // The readers know only RGB and HSL.
  'd3-color/dist/d3-color.mjs': [[/^define\((Lab|Hcl|Cubehelix),[^]*?^\}\)\);/gm, '']],
  // Tables are only split into rows.
  'd3-dsv/dist/d3-dsv.mjs': [
    [/(?<=^ {2}return \{)\s+parse: parse,[^}]+/m, only(['parseRows'])],
    [/^(var csv = [^]*?^var tsvFormatValue|const fixtz) = .*/gm, (lines) => lines.replace(/ = .*/g, ' = 0;')],
  ],
  // These serve nunjucks' compiler and its environment.
  'nunjucks/src/lib.js': [[/^_exports\.(_prettifyError|without|each|asyncIter|asyncFor|_values) = .*/gm, '']],
  'nunjucks/src/nodes.js': [
    [/printNodes: printNodes/, ''],
    [/^ {2}_proto\.(findAll|iterFields) = [^]*?^ {2}\};/gm, ''],
  ],
  'nunjucks/src/object.js': [[/EmitterObj: EmitterObj/, '']],
  'nunjucks/src/runtime.js': [[/(?<=^module\.exports = \{)[^}]+/m, only(RUNTIME)]],
};

/**
 * What no longer works after the cuts.
 * @type {import('./uses.js').Forbidden}
 */
const GONE = {
  imports: {
    'd3-transition': () => true,
    'd3-dsv': (name) => name !== 'dsvFormat',
    'nunjucks/src/lib.js': () => true,
    'nunjucks/src/nodes.js': () => true,
    'd3-color': (name) => ['lab', 'gray', 'hcl', 'lch', 'cubehelix'].includes(name),
    'nunjucks/src/runtime.js': (name) => !RUNTIME.includes(name),
  },
  members: [
    {
      library: 'd3-selection',
      type: 'Selection',
      names: [...Object.keys(selection.prototype), 'transition', 'interrupt', 'Symbol.iterator'].filter(
        (name) => !SELECTION.includes(name),
      ),
    },
    {
      library: 'd3-dsv',
      type: 'DSV',
      names: ['parse', 'format', 'formatBody', 'formatRows', 'formatRow', 'formatValue'],
    },
    { library: 'd3-force', type: 'Simulation', names: ['restart'] },
    {
      // Each of these starts, interrupts or sets up a transition.
      library: 'd3-zoom',
      type: 'ZoomBehavior',
      names: ['transform', 'translateBy', 'translateTo', 'scaleBy', 'scaleTo', 'duration', 'interpolate'],
    },
  ],
};

/** @type {(id: string, file: string) => boolean} */
const isFile = (id, file) => id.replaceAll('\\', '/').endsWith(`/${file}`);

/** @type {import('rolldown').Plugin} */
export const trimLibraries = {
  name: 'trim-libraries',
  transform(source, id) {
    const file = Object.keys(CUTS).find((name) => isFile(id, name));
    return CUTS[file]?.reduce((code, [pattern, replacement]) => {
      if (code.search(pattern) < 0) this.error(`${file} has changed, and no longer matches ${pattern}.`);
      return code.replace(pattern, replacement);
    }, source);
  },
};

/**
 * For a bundle that holds all of the source. It fails where a cut was not made, and where the source needs what
 * was cut, which neither the type check nor a test of the source would notice.
 * @type {import('rolldown').Plugin}
 */
export const checkCuts = {
  name: 'check-cuts',
  buildEnd(error) {
    if (error) return;
    const ids = [...this.getModuleIds()];
    const unseen = Object.keys(CUTS).filter((file) => !ids.some((id) => isFile(id, file)));
    const sources = ids.filter((id) => id.endsWith('.ts') && !id.includes('node_modules'));
    const faults = [
      ...unseen.map((file) => `${file} is to be trimmed, but the bundle has no such file.`),
      ...findUses(sources, GONE).map((use) => `${use}, which scripts/bundle/trim.js cuts.`),
    ];
    if (faults.length > 0) this.error(faults.join('\n'));
  },
};

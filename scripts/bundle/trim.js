/** Leaves out the parts of libraries that are never called, but that a bundler cannot prove unused. */
import { selection } from 'd3-selection';
import { findUses } from './uses.js';

/** The methods that d3-zoom, d3-drag and the gestures call. */
const SELECTION = ['constructor', 'call', 'datum', 'each', 'filter', 'node', 'on', 'property', 'style'];
/** What nunjucks' filters and src/templates use. The rest serves compiled templates, of which there are none. */
const RUNTIME = ['SafeString', 'copySafeness', 'makeMacro', 'markSafe', 'suppressValue'];
/** What the XML reader imports. */
const XML = ['parseXml', 'XmlElement', 'XmlError', 'XmlText'];
/** Each of these starts, interrupts or sets up a transition. */
const ZOOM = ['transform', 'translateBy', 'translateTo', 'scaleBy', 'scaleTo', 'duration', 'interpolate'];
/** Other methods that nothing calls: of d3-zoom's behaviour and transform, a simulation and a colour. */
const ZOOM_OPTIONS = ['extent', 'translateExtent', 'constrain', 'tapDistance'];
const TRANSFORM = ['applyX', 'applyY', 'rescaleX', 'rescaleY'];
const SIMULATION = ['restart', 'on', 'find'];
const COLOR = ['brighter', 'darker', 'clamp', 'displayable', 'formatHsl'];

/**
 * Matches functions from their first line to the brace that closes them at the same indentation.
 * @param {number} indent
 * @param {string} start A pattern for how the first line starts, where `NAME` stands for any of the names.
 * @param {string[]} names
 * @returns {RegExp}
 */
const functions = (indent, start, names) =>
  new RegExp(
    `^ {${indent}}${start.replace('NAME', `(${names.join('|')})`)}[^]*?^ {${indent}}\\}[,;]?$`,
    'gm',
  );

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
    [functions(2, 'zoom\\.NAME = ', [...ZOOM, ...ZOOM_OPTIONS]), ''],
    [functions(2, 'NAME: ', TRANSFORM), ''],
    // A double click belongs to the items, and the source takes this listener off.
    [/\.on\("dblclick\.zoom", dblclicked\)/, ''],
  ],
  'd3-selection/dist/d3-selection.mjs': [
    [/(?<=Selection\.prototype = selection\.prototype = \{)[^}]+/, only(SELECTION)],
    [functions(0, 'NAME\\.prototype = ', ['EnterNode', 'ClassList', 'Local']), ''],
  ],
  // The layout stops a simulation as soon as it is made, and ticks it by hand.
  'd3-force/dist/d3-force.mjs': [
    [/import \{ timer \} from 'd3-timer';/, 'const timer = () => ({ stop() {} });'],
    [/timer\(step\),\s+event = dispatch\("tick", "end"\)/, 'timer()'],
    [functions(4, 'NAME: ', SIMULATION), ''],
  ],
  // The readers know only RGB and HSL.
  'd3-color/dist/d3-color.mjs': [
    [/^define\((Lab|Hcl|Cubehelix),[^]*?^\}\)\);/gm, ''],
    [functions(2, 'NAME\\(', COLOR), ''],
    [/formatHsl: color_formatHsl,/, ''],
  ],
  // The XML reader copies the tree into its own. As a module, the file needs no helpers to export its classes.
  '@rgrove/parse-xml/dist/browser.js': [
    [functions(2, 'NAME\\(', ['toJSON']), ''],
    [/^__export\(src_exports[^]*?^module\.exports = .*/m, `export { ${XML} };`],
  ],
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
    'd3-selection': (name) => name === 'local',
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
    { library: 'd3-force', type: 'Simulation', names: SIMULATION },
    ...['RGBColor', 'HSLColor'].map((type) => ({ library: 'd3-color', type, names: COLOR })),
    ...['XmlNode', 'XmlDocument', 'XmlElement', 'XmlText'].map((type) => ({
      library: 'parse-xml',
      type,
      names: ['toJSON'],
    })),
    { library: 'd3-zoom', type: 'ZoomTransform', names: TRANSFORM },
    { library: 'd3-zoom', type: 'ZoomBehavior', names: [...ZOOM, ...ZOOM_OPTIONS] },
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

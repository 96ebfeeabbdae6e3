import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A folder of src/ imports only from those before it. */
const CORE = ['support', 'model', 'formats', 'geometry', 'analysis', 'layout', 'templates', 'scene'];
const LAYERS = [...CORE, 'render', 'interaction', 'overlays', 'viewer', 'elements', 'cli'];
const DOM_FREE = [...CORE, 'cli'];
const DOM_GLOBALS = ['window', 'document', 'DOMParser', 'HTMLElement', 'SVGElement', 'getComputedStyle'];

function layerRules(layer, index) {
  const later = LAYERS.slice(index + 1);
  // Covers import, export-from and import(); `\x2f` is a slash, which a selector cannot hold.
  const target = `/^(\\.\\.\\x2f)+(${[...later.map((name) => `${name}\\x2f`), 'index\\.js', 'core\\.js'].join('|')})/`;
  const message = `src/${layer} may import only from: ${LAYERS.slice(0, index + 1).join(', ')}.`;
  return {
    files: [`src/${layer}/**/*.ts`],
    rules: {
      'no-restricted-syntax': ['error', { selector: `[source.value=${target}]`, message }],
      'no-restricted-globals': DOM_FREE.includes(layer) ? ['error', ...DOM_GLOBALS] : 'off',
    },
  };
}

export default typescript.config(
  { ignores: ['dist', 'types', '**/node_modules', 'test/frameworks/.scratch'] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { 'no-eval': 'error', 'no-implied-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['src/**/*.ts'],
    extends: [
      typescript.configs.recommended,
      lit.configs['flat/recommended'],
      wc.configs['flat/recommended'],
    ],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  ...LAYERS.map(layerRules),
  { files: ['test/**/*.js'], languageOptions: { globals: globals.mocha } },
);

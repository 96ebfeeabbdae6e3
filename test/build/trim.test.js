/** The build refuses to cut libraries blindly. */
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { before, describe, test } from 'node:test';
import { build } from 'rolldown';
import { checkCuts, trimLibraries } from '../../scripts/bundle/trim.js';

const IMPORTS = `
import { parseXml } from '@rgrove/parse-xml';
import * as colors from 'd3-color';
import { dsvFormat } from 'd3-dsv';
import { forceSimulation } from 'd3-force';
import { select } from 'd3-selection';
import { zoom } from 'd3-zoom';
import parser from 'nunjucks/src/parser.js';
import runtime from 'nunjucks/src/runtime.js';
export const body = select(document.body);
export const behavior = zoom<HTMLElement, unknown>();
export const kept = [colors.hsl('red'), runtime.markSafe, body.call(behavior).style('color', null).node()];
export const others = [dsvFormat(',').parseRows(''), forceSimulation().stop(), parser];
export const [xml, simulation, red] = [parseXml('<a/>'), forceSimulation(), colors.rgb('red')];
export const namesakes = [new Set().size, document.body.remove(), { transform: 1 }.transform];
`;

/** Bundles some files, and gives the build's complaint, or '' where it has none. */
async function complaintAbout(files, plugins = []) {
  const folder = mkdtempSync(join(tmpdir(), 'graph-view-'));
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  for (const [name, code] of Object.entries(files)) writeFileSync(join(folder, name), code);
  try {
    const input = Object.keys(files).map((name) => join(folder, name));
    await build({
      input,
      plugins: [...plugins, trimLibraries, checkCuts],
      write: false,
      checks: { pluginTimings: false },
    });
    return '';
  } catch (error) {
    return stripVTControlCharacters(error.message);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

test('source that uses only what is kept builds', async () => {
  assert.equal(await complaintAbout({ 'main.ts': IMPORTS }), '');
});

test('the build fails where a file that is to be trimmed is never seen', async () => {
  const complaint = await complaintAbout({ 'main.ts': "export { select } from 'd3-selection';" });
  for (const file of ['d3-zoom/dist/d3-zoom.mjs', 'd3-color/dist/d3-color.mjs', 'nunjucks/src/runtime.js'])
    assert.ok(complaint.includes(`${file} is to be trimmed, but the bundle has no such file`), complaint);
  assert.doesNotMatch(complaint, /d3-selection\.mjs/);
});

test('the build fails where a library no longer matches its cut', async () => {
  const newVersion = {
    name: 'new-version',
    transform: (code) => code.replaceAll('interpolateZoom', 'other'),
  };
  assert.match(await complaintAbout({ 'main.ts': IMPORTS }, [newVersion]), /d3-zoom\.mjs has changed/);
});

describe('the build fails where the source uses what is cut:', () => {
  const USES = [
    ["body.attr('id', 'a');", 'attr of d3-selection'],
    ["body.on('click', null)['classed']('a', true);", 'classed of d3-selection'],
    ['(body as typeof body | undefined)?.remove();', 'remove of d3-selection'],
    ['export const { append } = body;', 'append of d3-selection'],
    ['export const all = [...body];', 'Symbol.iterator of d3-selection'],
    ['body.transition();', 'transition of d3-selection'],
    ['body.call(behavior.scaleBy, 2);', 'scaleBy of d3-zoom'],
    ['behavior.duration(100);', 'duration of d3-zoom'],
    ['behavior.translateExtent();', 'translateExtent of d3-zoom'],
    ["import { zoomIdentity } from 'd3-zoom'; zoomIdentity.applyX(1);", 'applyX of d3-zoom'],
    ["export { local } from 'd3-selection';", 'local of d3-selection'],
    ["simulation.on('tick', null);", 'on of d3-force'],
    ['red.darker();', 'darker of d3-color'],
    ["colors.color('red')?.brighter();", 'brighter of d3-color'],
    ['xml.root?.toJSON();', 'toJSON of parse-xml'],
    ["import 'd3-transition';", 'the effects of d3-transition'],
    ["import { lab as space } from 'd3-color'; space('red');", 'lab of d3-color'],
    ["export { cubehelix } from 'd3-color';", 'cubehelix of d3-color'],
    ["import * as colors from 'd3-color'; colors.hcl('red');", 'hcl of d3-color'],
    [
      "import runtime from 'nunjucks/src/runtime.js'; new runtime.Frame();",
      'Frame of nunjucks/src/runtime.js',
    ],
    ['export const { memberLookup } = runtime;', 'memberLookup of nunjucks/src/runtime.js'],
  ];
  let complaint;
  before(async () => {
    const lines = [
      ...USES.map(([code]) => code),
      "import { behavior, body, red, simulation, xml } from './main.js';",
    ];
    complaint = await complaintAbout({ 'main.ts': IMPORTS, 'other.ts': lines.join('\n') });
  });
  for (const [index, [, use]] of USES.entries())
    test(use, () => assert.ok(complaint.includes(`other.ts:${index + 1} uses ${use}, which`), complaint));
});

/** The bundles shorten a property's name only where nothing outside the source can tell. */
import assert from 'node:assert/strict';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';
import { findInnerNames } from '../../scripts/bundle/inner-names.js';
import { shortNames, shortNamesFor } from '../../scripts/bundle/short-names.js';

/** Each piece of source shows `aKept` to the outside in one way. It is renamed for each piece. */
const KEPT = {
  'an exported type': 'export interface Options$ { list: { aKept: number }[] }',
  'the result of an exported function': 'export const make$ = async () => new Map([[1, { aKept: 1 }]]);',
  'the argument of a callback': 'export function each$(visit: (item: { aKept: 1 }) => void) {}',
  'a private member of an exported class': 'export class View$ { private aKept = 1; }',
  'more than an exported type says':
    'const full$ = { x: 1, aKept: 1 }; export const give$ = (): { x: number } => full$;',
  'a name of the DOM': 'class Own$ { handleEvent() {} }',
  'a word of a string': "const own$ = { aKept: 1 }; 'one aKept two'.split(' ');",
  'what is written as JSON': 'JSON.stringify([{ inner$: { aKept: 1 } }]);',
  'what is read from JSON': "const read$: { aKept?: number } = JSON.parse('{}');",
  'what is fetched':
    'async function get$(response: Response): Promise<{ aKept: 1 }> { return response.json(); }',
  'a message to a worker': 'class Job$ { aKept = 1; } postMessage(new Job$());',
  'a cast': 'const cast$ = (value: unknown) => value as { aKept: 1 };',
  'a type guard': 'const is$ = (value: unknown): value is { aKept: 1 } => true;',
  'listed keys': 'Object.keys({ aKept: 1 });',
  'listed entries': 'const own$ = { aKept: 1 }; Object.entries(own$);',
  'a loop over keys': 'for (const key in { aKept: 1 });',
  'a computed key': 'const table$ = { aKept: 1 }; table$[location.hash as keyof typeof table$];',
  'a test for a computed key': 'location.hash in { aKept: 1 };',
  'a dictionary': 'const table$: Record<string, number> = { aKept: 1 };',
  "a dictionary's field": 'const own$ = { aKept: 1 }; (({ aKept }: Record<string, unknown>) => aKept)({});',
  'a dictionary that is spread': 'const mix$ = (given: Record<string, 1>) => ({ aKept: 1, ...given });',
  'what is added to a dictionary': 'const add$ = (to: Record<string, 1>) => Object.assign(to, { aKept: 1 });',
  'what a template variable gives':
    'const variables$: Record<string, () => unknown> = { a: () => ({ aKept: 1 }) };',
  'a map of anything': 'new Map<string, unknown>().set(location.hash, { aKept: 1 });',
  'a map as a list of anything': 'const all$: Iterable<unknown> = new Map([[1, { aKept: 1 }]]);',
  'a generic function':
    'write$({ aKept: 1 }); function write$<T>(value: T) { return JSON.stringify(value); }',
  'a generic reader': "const read$ = <T>(): T => JSON.parse(''); read$<{ aKept: 1 }>();",
  'a generic class':
    'class Log$<T> { add(value: T) { postMessage(value); } } new Log$<{ aKept: 1 }>().add(null!);',
  'what a generator yields': 'function* all$(): Generator<unknown> { yield* [{ aKept: 1 }]; }',
  'a method that takes more than its interface':
    'interface Sink$ { put(value: { aKept: 1 }): void } class Out$ implements Sink$ { put(value: unknown) {} }',
  'an export of a lazy part': "const own$ = { lazyExport: 1 }; import('./part.js');",
};
const OTHER_NAMES = { 'a name of the DOM': 'handleEvent', 'an export of a lazy part': 'lazyExport' };

const PROGRAM = `
import { Counter } from './counter.js';
export async function run() {
  const { lazyExport } = await import('./part.js');
  const stepSize = 2;
  const counter = new Counter({ stepSize });
  const kept = [counter].filter((one) => one.innerOptions);
  return JSON.stringify({ grandTotal: lazyExport(kept[0]) });
}`;
const FILES = {
  'main.ts': PROGRAM,
  'counter.ts': `export class Counter {
    private runningTotal = 1;
    constructor(readonly innerOptions: { stepSize: number }) {}
    countUp() { const { stepSize } = this.innerOptions; return (this.runningTotal += stepSize); }
  }`,
  'part.ts': `import type { Counter } from './counter.js';
    export const lazyExport = (counter?: Counter) => counter?.countUp();`,
  'kept.ts': Object.values(KEPT)
    .map((code, index) => code.replace(/aKept|\w+\$/g, (name) => name + index))
    .join('\n'),
};

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'graph-view-')));
after(() => rmSync(folder, { recursive: true }));
for (const [name, code] of Object.entries(FILES)) writeFileSync(join(folder, name), code);
const { inner, taken, whyKept } = findInnerNames([join(folder, 'main.ts'), join(folder, 'kept.ts')]);

Object.keys(KEPT).forEach((way, index) => {
  test(`a name stays for ${way}`, () => {
    const name = OTHER_NAMES[way] ?? `aKept${index}`;
    assert.deepEqual([inner.has(name), taken.has(name)], [false, true]);
  });
});

test('the place that keeps a name can be asked for', () => {
  const line = Object.keys(KEPT).indexOf('listed keys');
  assert.ok(whyKept(`aKept${line}`).endsWith(`kept.ts:${line + 1}`));
  assert.equal(whyKept('countUp'), undefined);
});

test('inner names are gone from a bundle, whose parts still agree', async () => {
  const { output } = await build({
    input: join(folder, 'main.ts'),
    plugins: [shortNames(shortNamesFor(inner, taken))],
    output: {
      dir: join(folder, 'out'),
      minify: true,
      entryFileNames: 'main.mjs',
      chunkFileNames: 'part.mjs',
    },
    checks: { pluginTimings: false },
  });
  assert.equal(output.length, 2);
  for (const { code } of output) assert.doesNotMatch(code, /runningTotal|innerOptions|stepSize|countUp/);
  const { run } = await import(pathToFileURL(join(folder, 'out', 'main.mjs')));
  assert.equal(await run(), '{"grandTotal":3}');
});

test('the most used name gets the shortest, and none gets one that is in use', () => {
  const counts = new Map(Object.entries({ rare: 1, frequent: 9, n: 5 }));
  assert.deepEqual(shortNamesFor(counts, new Set(['e'])), { frequent: 't', rare: 'r' });
});

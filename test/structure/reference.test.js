/** Holds the manual's lists of problem codes and of interface text against the source. */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';

const read = (path) => readFileSync(path, 'utf8');
const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const sorted = (names) => [...new Set(names)].sort();
const sources = readdirSync('src', { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => read(join('src', path)));
const source = sources.join('\n');

/** The keys of each object that a constant of this name holds. */
const keysOf = (name, text = source) =>
  all(text, new RegExp(`const ${name}\\b.*= {\\n([^]*?)^}`, 'gm')).flatMap((body) =>
    all(body, /^ {2}(\w+):/gm),
  );

function* nodesOf(node) {
  yield node;
  const children = [];
  ts.forEachChild(node, (child) => void children.push(child));
  for (const child of children) yield* nodesOf(child);
}

/** Every string that is given to something named `code`: a parameter of any function, a property or a variable. */
function problemCodes() {
  const nodes = sources.flatMap((text) => [
    ...nodesOf(ts.createSourceFile('', text, ts.ScriptTarget.Latest, true)),
  ]);
  const named = nodes.filter(({ name }) => name?.text === 'code');
  const parameters = named.filter(ts.isParameter).map((parameter) => {
    const { parent: owner } = parameter;
    return [(owner.name ?? owner.parent.name)?.text, owner.parameters.indexOf(parameter)];
  });
  const passed = nodes.filter(ts.isCallOrNewExpression).flatMap((call) => {
    const { name, text = name?.text } = call.expression;
    return parameters
      .filter(([owner]) => owner && owner === text)
      .map(([, index]) => call.arguments?.[index]);
  });
  const literals = [...passed, ...named.map(({ initializer }) => initializer)].filter(
    (value) => value && ts.isStringLiteral(value) && /^[a-z-]+$/.test(value.text),
  );
  return [
    ...literals.map(({ text }) => text),
    ...all(source, /const \[code, \w+\] =([^;]*);/g).flatMap((choices) => all(choices, /\['([a-z-]+)'/g)),
    ...sources
      .filter((text) => text.includes('`limit-${'))
      .flatMap((text) => keysOf('\\w*WORDS', text).map((limit) => `limit-${limit}`)),
  ];
}

test('docs/problems.md has a cause and a remedy for every problem code, and for no other', () => {
  const rows = all(read('docs/problems.md'), /^\| (`.*?`) \| [^|]+ \| [^|]+ \|$/gm);
  assert.deepEqual(sorted(rows.flatMap((codes) => all(codes, /`(.*?)`/g))), sorted(problemCodes()));
});

test('the API reference has every key of strings', () => {
  const [, section] = read('docs/api.md').split('## Interface text');
  const keys = keysOf('STRINGS');
  assert.ok(keys.includes('zoomIn') && keys.includes('noPath'));
  assert.deepEqual(sorted(all(section, /^\| `(\w+)` \| \S.* \|$/gm)), sorted(keys));
});
